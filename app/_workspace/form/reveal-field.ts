import { withoutRow } from '@bentang/project/document';
import { flash } from '../flash';

/** A long table has only some of its rows on the page. This event asks it for the row of a cell's key. */
export const SHOW_ROW = 'show-row';
const FRAMES_TO_WAIT = 10;

const nodeOf = (key: string, attribute = 'data-field'): HTMLElement | null =>
  document.querySelector(`[${attribute}="${CSS.escape(key)}"]`);

/** Goes to an input, a row or a group of the element on screen. `quietly` leaves out the tint. */
export function revealField(key: string, quietly = false): void {
  const reveal = (framesLeft: number): void => {
    const node = nodeOf(key);
    if (!node) return void (framesLeft > 0 && requestAnimationFrame(() => reveal(framesLeft - 1)));
    if (!quietly) flash(node);
    node.querySelector<HTMLElement>('input, select')?.focus({ preventScroll: !quietly });
  };
  if (!nodeOf(key)) nodeOf(withoutRow(key), 'data-table')?.dispatchEvent(new CustomEvent(SHOW_ROW, { detail: key }));
  reveal(FRAMES_TO_WAIT);
}
