import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';

export function Time({ at }: { at: string }): ReactNode {
  const format = useFormatter();
  return (
    <time dateTime={at} className="whitespace-nowrap">
      {format.dateTime(new Date(at), { dateStyle: 'medium', timeStyle: 'short', hour12: false })}
    </time>
  );
}
