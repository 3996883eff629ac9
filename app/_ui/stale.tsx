import { useEffect, useState, type ComponentProps, type ReactNode } from 'react';

/** A quicker recalculation then neither flickers nor costs the browser two more paints. */
const PATIENCE_MS = 350;

/** Whether `isSo` has held for a moment. */
function useLasting(isSo: boolean): boolean {
  const [hasLasted, setHasLasted] = useState(isSo);
  if (hasLasted && !isSo) setHasLasted(false);
  useEffect(() => {
    if (!isSo) return undefined;
    const timer = setTimeout(() => setHasLasted(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [isSo]);
  return hasLasted && isSo;
}

interface StaleProps extends ComponentProps<'div'> {
  readonly when: boolean;
  readonly as?: 'div' | 'section' | 'span';
}

/** Dims results `when` they do not belong to the inputs on screen. */
export function Stale({ when, as: Tag = 'div', ...rest }: StaleProps): ReactNode {
  return <Tag {...rest} data-stale={when} data-dimmed={useLasting(when) || undefined} />;
}
