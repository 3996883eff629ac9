import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CheckChange, Proposal } from '@bentang/project';
import { nameOf } from '@bentang/project/document';
import { formatRatio } from '@bentang/sheet';
import { isSettled } from '@/server/review/state';
import { usePreferences } from '../../_i18n/provider';
import { Fold } from '../../_ui/fold';
import { Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { ChangeTable, QuantityTable, RatioTable } from './proposal-tables';

/** A check's title as the lists have it, with its section where several share one. */
function useTitle(): (elementId: string, check: CheckChange) => string {
  const language = useLocale();
  const { overview } = useWorkspace();
  return (elementId, check) =>
    (overview?.elements.find(({ id }) => id === elementId)?.checks.find(({ id }) => id === check.id) ?? check).title[
      language
    ];
}

function Outcome({ proposal }: { proposal: Proposal }): ReactNode {
  const t = useTranslations('sizing');
  const { mark, language } = usePreferences();
  const { content } = useWorkspace();
  const titleOf = useTitle();
  const { elementId, passes, method, designs, trials, changes, checks, binding, held, linked, note } = proposal;
  const titles = (of: string, some: readonly CheckChange[]): string =>
    some.map((check) => titleOf(of, check)).join('; ');
  const how = t(`methods.${method}`, { designs, trials });
  if (!passes) {
    const [first] = binding;
    const check = checks.find(({ id }) => id === first?.id);
    const ratio = check?.after?.ratio ? formatRatio(check.after.ratio, mark) : '∞';
    return (
      <Notice tone="fail">
        <strong className="font-semibold">
          {check ? t('binds', { title: titleOf(elementId, check), ratio }) : t('noResult')}
        </strong>{' '}
        {first?.isFixed && t('fixed')} {how} {held.length > 0 && t('freeMore')}
      </Notice>
    );
  }
  const lapsed = checks.filter(({ hasLapsed }) => hasLapsed);
  const unchecked = checks.filter(({ after }) => after?.verdict === 'not-checked');
  const warnings = [
    ...linked.flatMap(({ id, status, broken }) => {
      const name = nameOf(content, id);
      if (status.after !== 'ok') return t('lost', { name });
      return broken.length > 0 ? t('broken', { name, titles: titles(id, broken) }) : [];
    }),
    lapsed.length > 0 && t('lapsed', { titles: titles(elementId, lapsed) }),
    unchecked.length > 0 && t('unchecked', { titles: titles(elementId, unchecked) }),
    changes.length > 0 && note?.[language],
  ];
  return (
    <>
      <Notice tone="info">
        <strong className="font-semibold">
          {t(changes.length > 0 ? 'found' : 'already', { target: formatRatio(proposal.target, mark) })}
        </strong>{' '}
        {how}
      </Notice>
      {warnings.map(
        (warning) =>
          warning && (
            <Notice key={warning} tone="warn">
              {warning}
            </Notice>
          ),
      )}
    </>
  );
}

function Approvals({ reopened }: Pick<Proposal, 'reopened'>): ReactNode {
  const t = useTranslations('sizing');
  const language = useLocale();
  const { overview, content } = useWorkspace();
  const approved = (overview?.elements ?? []).flatMap(({ id, checks }) =>
    checks
      .filter(
        (check) =>
          (isSettled(check) || check.approvals > 0) &&
          reopened.some((each) => each.elementId === id && each.checkId === check.id),
      )
      .map((check) => ({ key: `${id}/${check.id}`, name: `${nameOf(content, id)} › ${check.title[language]}` })),
  );
  if (approved.length === 0) return <p className="text-muted">{t('noApprovals')}</p>;
  return (
    <Fold title={t('approvals')} count={approved.length}>
      <ul className="grid gap-0.5">
        {approved.map(({ key, name }) => (
          <li key={key}>{name}</li>
        ))}
      </ul>
    </Fold>
  );
}

export function ProposalView({ proposal }: { proposal: Proposal }): ReactNode {
  const t = useTranslations('sizing');
  const { content } = useWorkspace();
  const titleOf = useTitle();
  const { elementId, passes, changes, checks, binding, linked, target } = proposal;
  const mattersMost = ({ before, after }: CheckChange): number =>
    (before?.verdict === 'fail' ? 10 : 0) + (after?.ratio ?? 0);
  const shown = passes
    ? checks
        .filter(
          ({ before, after }) =>
            (before?.ratio ?? after?.ratio ?? null) !== null || before?.verdict !== 'not-applicable',
        )
        .toSorted((a, b) => mattersMost(b) - mattersMost(a))
    : binding.flatMap(({ id }) => checks.filter((check) => check.id === id));
  const after = t(passes ? 'after' : 'nearest');
  return (
    <div className="grid grid-cols-1 gap-3">
      <Outcome proposal={proposal} />
      <div className="grid grid-cols-1 items-start gap-3 lg:grid-cols-2">
        <div className="grid grid-cols-1 gap-3 empty:hidden">
          {passes && changes.length > 0 && <Approvals reopened={proposal.reopened} />}
          {changes.length > 0 && <ChangeTable proposal={proposal} after={after} />}
          {passes && changes.length > 0 && <QuantityTable proposal={proposal} />}
        </div>
        <div className="grid grid-cols-1 gap-3">
          {passes && linked.length > 0 && (
            <RatioTable
              label={t('linked')}
              after={after}
              rows={linked.map(({ id, worst }) => ({ id, name: nameOf(content, id), ...worst }))}
            />
          )}
          <RatioTable
            label={t('check')}
            after={after}
            rows={shown.map((check) => ({
              ...check,
              name: titleOf(elementId, check),
              remark: check.limit > target ? t('rule') : undefined,
            }))}
          />
        </div>
      </div>
    </div>
  );
}
