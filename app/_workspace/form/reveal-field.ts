import { flash } from '../flash';

/** Goes to an input, or to a group of them, of the element on screen. */
export function revealField(key: string): void {
  const node = document.querySelector(`[data-field="${CSS.escape(key)}"]`);
  if (!node) return;
  flash(node);
  node.querySelector<HTMLElement>('input, select')?.focus({ preventScroll: true });
}
