import { useEffect, useRef, type RefObject } from 'react';

const SMALLEST = 0.65;

/** A fraction cannot break across lines, so a part that is wider than its line is set smaller. */
function shrinkToFit(line: HTMLElement | null): (() => void) | undefined {
  if (!line) return undefined;
  const observer = new ResizeObserver(() => {
    for (const part of line.querySelectorAll<HTMLElement>(':scope > span')) {
      const scale = Number.parseFloat(part.style.fontSize || '1');
      const fitting = Math.max(SMALLEST, Math.min(1, (0.98 * scale * line.clientWidth) / part.scrollWidth));
      if (part.scrollWidth > line.clientWidth) requestAnimationFrame(() => (part.style.fontSize = `${fitting}em`));
    }
  });
  // The parts too: they grow when the fonts arrive.
  for (const node of [line, ...line.children]) observer.observe(node);
  return () => observer.disconnect();
}

/** For a line whose parts are replaced when `content` changes. */
export function useShrinking(content: string): RefObject<HTMLDivElement | null> {
  const line = useRef<HTMLDivElement>(null);
  useEffect(() => shrinkToFit(line.current), [content]);
  return line;
}
