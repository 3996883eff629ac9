/** Brings a part of the page into view, and tints it for a moment. */
export function flash(node: Element): void {
  node.scrollIntoView({ block: 'center' });
  node.animate({ backgroundColor: ['#fde9a8', '#fde9a8', 'transparent'] }, 1600);
}
