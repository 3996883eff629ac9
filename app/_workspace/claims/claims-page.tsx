import { ClipboardPaste, FileSearch, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, useState, type ReactNode } from 'react';
import { claimFigures, claimLabel, claimRemarks, isEarliest, type JudgedClaim } from '@bentang/project/claims';
import { nameOf } from '@bentang/project/document';
import { symbolLatex } from '@bentang/sheet';
import type { Findings } from '@/server/claims/findings';
import { usePreferences } from '../../_i18n/provider';
import { Button, IconButton } from '../../_ui/button';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Empty, Page, Pending } from '../../_ui/page';
import { Segmented } from '../../_ui/segmented';
import { Stale } from '../../_ui/stale';
import { NUMBER, Table } from '../../_ui/table';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';
import type { Place } from '../place';
import { Tex } from '../working/tex';
import { ClaimDialog } from './claim-dialog';
import { FindingBadge } from './finding-badge';
import { PasteDialog } from './paste-dialog';
import { useClaimEdits, useClaims } from './use-claims';

const filters = {
  all: () => true,
  differing: ({ finding }) => finding.state === 'differs',
  earliest: isEarliest,
  other: ({ finding }) => !('claimed' in finding),
} satisfies Record<string, (judged: JudgedClaim) => boolean>;
type Filter = keyof typeof filters;

function placeOf({ claim: { element, on, id } }: JudgedClaim): Place {
  if (on !== 'step') return { element, check: id };
  return id.startsWith('input.') ? { element, field: id.slice('input.'.length) } : { element, step: id };
}

interface RowProps {
  readonly judged: Findings['claims'][number];
  readonly all: Findings['claims'];
  /** Absent for one who may not change claims. */
  readonly onRemove?: () => void;
}

function Row({ judged, all, onRemove }: RowProps): ReactNode {
  const t = useTranslations('claims');
  const { language, mark } = usePreferences();
  const [editing, setEditing] = useState(false);
  const { key, claim, counterpart, finding } = judged;
  const label = claimLabel(judged, language);
  return (
    <tr data-claim={key} className="align-baseline">
      <td className="wrap-anywhere">
        {counterpart ? (
          <PlaceLink to={placeOf(judged)} className="hover:underline">
            {label}
          </PlaceLink>
        ) : (
          label
        )}
        <p className="text-xs text-muted">
          {[counterpart?.sectionTitle?.[language], claim.note].filter(Boolean).join(' · ')}
        </p>
      </td>
      <td>{counterpart?.symbol && <Tex latex={symbolLatex(counterpart.symbol)} />}</td>
      {claimFigures(judged, mark).map((figure, i) => (
        <td key={i} className={NUMBER} title={i === 0 ? t('enteredBy', { name: claim.by }) : undefined}>
          {figure}
        </td>
      ))}
      <td className="w-1/4">
        <FindingBadge finding={finding} />
        <p className={isEarliest(judged) ? 'text-xs font-medium' : 'text-xs text-muted'}>
          {claimRemarks(judged, all, language)}
        </p>
      </td>
      {onRemove && (
        <td className="text-right align-middle whitespace-nowrap">
          {counterpart && <IconButton icon={Pencil} label={t('change', { label })} onClick={() => setEditing(true)} />}
          <IconButton icon={Trash2} label={t('remove', { label })} onClick={onRemove} />
          {editing && counterpart && <ClaimDialog subjects={[counterpart]} onClose={() => setEditing(false)} />}
        </td>
      )}
    </tr>
  );
}

export function ClaimsPage(): ReactNode {
  const t = useTranslations('claims');
  const { language, mark } = usePreferences();
  const { content } = useWorkspace();
  const { claims, query, isStale, mayEnter } = useClaims();
  const { save, error } = useClaimEdits();
  const [filter, setFilter] = useState<Filter>('all');
  const [pasting, setPasting] = useState(false);
  if (!claims) return <Pending query={query} />;

  const shown = claims.filter(filters[filter]);
  const first = claims.find(isEarliest);
  const [printed = '', ours = ''] = first ? claimFigures(first, mark) : [];
  const options = (Object.keys(filters) as Filter[])
    .map((value) => ({ value, count: claims.filter(filters[value]).length }))
    .filter(({ value, count }) => count > 0 || value === filter)
    .map(({ value, count }) => ({ value, label: `${t(`filters.${value}`)} ${count}` }));
  const actions = (
    <>
      {claims.length > 0 && <Segmented label={t('show')} value={filter} options={options} onChange={setFilter} />}
      {mayEnter && content.elements.length > 0 && (
        <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
          {t('paste')}
        </Button>
      )}
    </>
  );
  const heads = [
    [t('value')],
    [t('symbol')],
    [t('printed'), true],
    [t('bentang'), true],
    [t('difference'), true],
  ] as const;
  return (
    <Page title={t('title')} about={t('about')} actions={actions} wide>
      <Stale when={isStale} className="grid grid-cols-1 gap-3">
        <ErrorNotice error={error ?? query.error} />
        {first && (
          <Notice tone="warn">
            {t('startsAt')}{' '}
            <PlaceLink to={placeOf(first)} className="link">
              {nameOf(content, first.claim.element)} › {claimLabel(first, language)}
            </PlaceLink>
            . {t('against', { printed, ours: ours || '–' })}
          </Notice>
        )}
        {claims.length === 0 ? (
          <Empty icon={FileSearch}>{t('empty')}</Empty>
        ) : (
          <Table
            label={t('title')}
            heads={[...heads, [t('finding')], ...(mayEnter ? [[t('edit'), true] as const] : [])]}
          >
            {[...new Set(shown.map(({ claim }) => claim.element))].map((element) => (
              <Fragment key={element}>
                <tr className="bg-wash">
                  <th scope="rowgroup" colSpan={mayEnter ? 7 : 6} className="font-semibold">
                    {nameOf(content, element)}
                  </th>
                </tr>
                {shown
                  .filter(({ claim }) => claim.element === element)
                  .map((judged) => (
                    <Row
                      key={judged.key}
                      judged={judged}
                      all={claims}
                      onRemove={mayEnter ? () => save({ removed: [judged.claim] }) : undefined}
                    />
                  ))}
              </Fragment>
            ))}
          </Table>
        )}
      </Stale>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </Page>
  );
}
