import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from './classes';

const tones = {
  muted: 'text-muted',
  pass: 'text-pass',
  fail: 'text-fail',
  warn: 'text-warn',
};

export type Tone = keyof typeof tones;

/** A state as an icon and words, so that colour is never all that tells it. */
export function Badge({
  tone,
  icon: Icon,
  children,
}: {
  tone: Tone;
  icon: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={classes('inline-flex items-center gap-1 text-xs font-medium whitespace-nowrap', tones[tone])}>
      <Icon size={13} className="shrink-0" />
      {children}
    </span>
  );
}
