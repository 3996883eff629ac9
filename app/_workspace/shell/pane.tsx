import type { ReactNode } from 'react';

export function PaneHeader({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-10 shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b px-3 py-1">{children}</div>
  );
}
