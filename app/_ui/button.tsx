import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

const tones = {
  plain: 'border-edge bg-white hover:bg-wash',
  quiet: 'border-transparent text-muted hover:bg-ink/5 hover:text-ink',
  primary: 'border-accent bg-accent text-white hover:brightness-115',
  approve: 'border-pass bg-pass text-white hover:brightness-110',
  danger: 'border-fail bg-fail text-white hover:brightness-110',
};

export type ButtonTone = keyof typeof tones;

export function buttonClasses(tone: ButtonTone): string {
  return classes(
    'inline-flex min-h-7 pointer-coarse:min-h-9 shrink-0 items-center justify-center gap-1.5 rounded-md border px-2.5 font-medium whitespace-nowrap',
    'focus-visible:outline-offset-1 disabled:pointer-events-none disabled:opacity-45',
    tones[tone],
  );
}

interface ButtonProps extends ComponentProps<'button'> {
  readonly tone?: ButtonTone;
  readonly icon?: LucideIcon;
}

export function Button({ tone = 'plain', icon: Icon, className, children, ...props }: ButtonProps): ReactNode {
  return (
    <button type="button" className={classes(buttonClasses(tone), className)} {...props}>
      {Icon && <Icon size={14} />}
      {children}
    </button>
  );
}

export function IconButton({ label, className, ...props }: ButtonProps & { label: string }): ReactNode {
  return (
    <Button
      tone="quiet"
      aria-label={label}
      title={label}
      className={classes('w-7 px-0! pointer-coarse:w-9', className)}
      {...props}
    />
  );
}
