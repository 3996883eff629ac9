import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface FoldProps {
  readonly title: string;
  readonly count: number;
  readonly open?: boolean;
  /** The ids of what is inside, by which it can be found while it is closed. */
  readonly holds?: readonly string[];
  readonly children: ReactNode;
}

/** Its content is rendered only while it is open, since typesetting hundreds of steps is slow. */
export function Fold({ title, count, open: initiallyOpen = false, holds, children }: FoldProps): ReactNode {
  const [open, setOpen] = useState(initiallyOpen);
  return (
    <div data-holds={holds?.join(' ')}>
      <button
        type="button"
        aria-expanded={open}
        className="flex w-full items-center gap-1 py-1.5 text-left font-medium hover:text-accent"
        onClick={() => setOpen(!open)}
      >
        <ChevronRight size={13} className={open ? 'rotate-90 text-muted' : 'text-muted'} />
        {title}
        <span className="ml-1 text-xs font-normal text-muted">{count}</span>
      </button>
      {open && <div className="pb-2 pl-4">{children}</div>}
    </div>
  );
}

/** Opens the fold that holds `id`, and tells whether there is one. Its content is on the page by the next frame. */
export function unfold(within: ParentNode, id: string): boolean {
  const toggle = within.querySelector<HTMLElement>(`[data-holds~="${CSS.escape(id)}"] > button`);
  if (toggle?.ariaExpanded === 'false') toggle.click();
  return toggle !== null;
}
