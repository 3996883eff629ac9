import type { ReactNode } from 'react';

export function PageTitle({ parts = [] }: { parts?: readonly (string | undefined)[] }): ReactNode {
  return <title>{[...parts, 'Bentang'].filter(Boolean).join(' · ')}</title>;
}
