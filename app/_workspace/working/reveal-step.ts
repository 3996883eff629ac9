import { unfold } from '../../_ui/fold';
import { flash } from '../flash';

/** Goes to a step, and tells whether the working on screen has it. */
export function revealStep(id: string): boolean {
  if (!unfold(document, id)) return false;
  requestAnimationFrame(() => {
    const node = document.querySelector(`[data-step="${CSS.escape(id)}"]`);
    if (node) flash(node);
  });
  return true;
}
