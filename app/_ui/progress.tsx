import type { ReactNode } from 'react';

interface ProgressProps {
  /** Says in words what the bar shows. */
  readonly label: string;
  readonly total: number;
  readonly parts: readonly (readonly [count: number, colour: string])[];
}

export function Progress({ label, total, parts }: ProgressProps): ReactNode {
  return (
    <div className="grid gap-1">
      <div aria-hidden className="flex h-1.5 gap-px overflow-hidden rounded-full bg-ink/10">
        {parts.map(
          ([count, colour]) =>
            count > 0 && <span key={colour} className={colour} style={{ width: `${(100 * count) / total}%` }} />,
        )}
      </div>
      <p className="text-xs text-muted">{label}</p>
    </div>
  );
}
