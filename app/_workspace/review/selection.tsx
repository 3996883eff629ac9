import { BadgeCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import {
  awaitsMe,
  isApprovable,
  keyOfCheck,
  type CheckRef,
  type ReviewedCheck,
  type ReviewedElement,
} from '@/server/review/state';
import { Button } from '../../_ui/button';
import { ErrorNotice } from '../../_ui/notice';
import { useDecide, useRights } from './use-decide';

export type ListedCheck = ReviewedCheck & CheckRef;

export function listed(elements: readonly ReviewedElement[]): ListedCheck[] {
  return elements.flatMap(({ id, checks }) => checks.map((check) => ({ ...check, elementId: id, checkId: check.id })));
}

/** A deviation, or a check on which changes are requested, is decided alone and never in bulk. */
const isSelectable = (check: ListedCheck): boolean =>
  isApprovable(check) && awaitsMe(check) && check.review !== 'changes-requested';

export interface Selection {
  /** Only of those shown: what a filter hides is never approved. */
  readonly chosen: readonly ListedCheck[];
  readonly has: (check: ListedCheck) => boolean;
  readonly toggle: (checks: readonly ListedCheck[]) => void;
  readonly clear: () => void;
}

/** Nothing for a user who cannot approve here. */
export function useSelection(shown: readonly ListedCheck[]): Selection | undefined {
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const { mayApprove } = useRights();
  const has = (check: ListedCheck): boolean => ticked.has(keyOfCheck(check)) && isSelectable(check);
  if (!mayApprove) return undefined;
  return {
    has,
    chosen: ticked.size > 0 ? shown.filter(has) : [],
    clear: () => setTicked(new Set()),
    toggle(checks) {
      const selectable = checks.filter(isSelectable);
      const [next, act] = [new Set(ticked), selectable.every(has) ? 'delete' : 'add'] as const;
      for (const check of selectable) next[act](keyOfCheck(check));
      setTicked(next);
    },
  };
}

export function TickBox({
  label,
  checks,
  selection,
}: {
  label: string;
  checks: readonly ListedCheck[];
  selection: Selection | undefined;
}): ReactNode {
  if (!selection) return null;
  const selectable = checks.filter(isSelectable);
  return (
    <label className="-mr-1.5 flex items-center self-stretch pr-1.5 pl-3">
      <input
        type="checkbox"
        aria-label={label}
        className="size-3.5 shrink-0 disabled:opacity-40 pointer-coarse:size-5"
        disabled={selectable.length === 0}
        checked={selectable.length > 0 && selectable.every(selection.has)}
        onChange={() => selection.toggle(selectable)}
      />
    </label>
  );
}

export function ApproveBar({ selection: { chosen, clear } }: { selection: Selection }): ReactNode {
  const t = useTranslations('review');
  const { decide, isPending, error } = useDecide(clear);
  if (chosen.length === 0) return null;
  return (
    <div className="sticky bottom-0 z-20 mt-auto grid gap-2 border-t bg-white px-3 py-2 shadow-[0_-4px_12px_rgb(0_0_0/0.06)]">
      <ErrorNotice error={error} />
      <div className="flex items-center gap-2">
        <span className="flex-1 text-muted">{t('eachRecorded')}</span>
        <Button tone="quiet" onClick={clear}>
          {t('clear')}
        </Button>
        <Button tone="approve" icon={BadgeCheck} disabled={isPending} onClick={() => decide('approved', chosen, '')}>
          {t('approveMany', { count: chosen.length })}
        </Button>
      </div>
    </div>
  );
}
