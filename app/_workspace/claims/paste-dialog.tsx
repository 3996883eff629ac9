import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { agreementOf, CLAIM_LENGTHS, counterpartsOf, keyOfClaim, readClaimBlock } from '@bentang/project/claims';
import { slipHint, type Counterpart } from '@bentang/project/claims';
import { formatQuantity } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { useDraft } from '../../_lib/use-draft';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Select } from '../../_ui/select';
import { NUMBER, Table } from '../../_ui/table';
import { useWorkspace } from '../context';
import { useElementResult } from '../live/use-results';
import { FindingBadge } from './finding-badge';
import { useClaimEdits, useClaims } from './use-claims';

/** More wait in the box for the next turn. */
const LINES_AT_ONCE = 200;

export function PasteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('claims');
  const { language, mark } = usePreferences();
  const { project, content, overview } = useWorkspace();
  const [element, setElement] = useState(
    (overview?.elements.find(({ checks }) => checks.length > 0) ?? content.elements[0])?.id ?? '',
  );
  const [block, setBlock] = useDraft(`claims/${project.id}`);
  const { claims = [] } = useClaims();
  const [picks, setPicks] = useState<Readonly<Record<string, string>>>({});
  const summary = overview?.elements.find(({ id }) => id === element);
  const { data: result, error: unloaded } = useElementResult(project.id, summary);
  const pasted = useMemo(
    () => readClaimBlock(block, result ? counterpartsOf(element, result) : []),
    [block, element, result],
  );

  const taken = new Set<string>();
  const rows = pasted.slice(0, LINES_AT_ONCE).map((row, i) => {
    const { candidates, printed, name } = row;
    const at = `${element}/${i}/${name}`;
    const subject = candidates.length === 1 ? candidates[0] : candidates.find((each) => keyOfClaim(each) === picks[at]);
    const finding = subject && agreementOf(printed, mark, subject);
    const key = subject && keyOfClaim(subject);
    const fault =
      (candidates.length === 0 && t('unknownName')) ||
      (!key && t('ambiguous', { count: candidates.length })) ||
      (finding?.state === 'unreadable' && finding.message[language]) ||
      (key && taken.has(key) && t('repeated')) ||
      ((printed.length > CLAIM_LENGTHS.printed || row.note.length > CLAIM_LENGTHS.note) && t('tooLong'));
    if (key && !fault) taken.add(key);
    const before = claims.find((each) => each.key === key)?.claim.printed;
    const remarks = [finding && slipHint(finding, language), before && t('replaces', { before })];
    return { ...row, at, subject, finding, fault, remarks: remarks.filter(Boolean).join(' ') };
  });
  const entered = rows.flatMap(({ subject, fault, printed, note }) =>
    subject && !fault ? { element, on: subject.on, id: subject.id, printed, mark, note } : [],
  );
  const left = pasted.filter((_, i) => rows[i]?.fault !== false).map(({ line }) => line);
  const { save, isPending, error } = useClaimEdits(() => {
    setBlock(left.join('\n'));
    setPicks({});
    if (left.length === 0) onClose();
  });

  const described = ({ sectionTitle, label, value, unit, id }: Counterpart, isOneOfSeveral = true): string =>
    [sectionTitle?.[language], label[language]].filter(Boolean).join(' › ') +
    (value === null ? '' : ` = ${formatQuantity(value, unit, mark)}`) +
    (isOneOfSeveral ? ` (${id})` : '');
  return (
    <Dialog wide title={t('paste')} description={t('pasteAbout')} onClose={onClose}>
      <div className="grid grid-cols-1 gap-3">
        <Select
          label={t('element')}
          className="max-w-xs"
          value={element}
          options={content.elements.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={setElement}
        />
        <textarea
          aria-label={t('lines')}
          placeholder={t('example')}
          rows={5}
          wrap="off"
          spellCheck={false}
          className="control py-1.5 font-mono text-xs"
          value={block}
          onChange={({ target }) => setBlock(target.value)}
        />
        {summary && summary.status !== 'ok' && <Notice tone="warn">{t('noResult')}</Notice>}
        {result && rows.length > 0 && (
          <Table label={t('preview')} heads={[[t('name')], [t('printed'), true], [t('matches')], [t('finding')]]}>
            {rows.map(({ at, name, printed, candidates, subject, finding, fault, remarks }) => (
              <tr key={at}>
                <td className="wrap-anywhere">{name}</td>
                <td className={NUMBER}>{printed}</td>
                <td className="w-1/2">
                  {candidates.length > 1 ? (
                    <Select
                      label={t('matchOf', { name })}
                      value={picks[at] ?? ''}
                      options={[
                        { value: '', label: t('choose') },
                        ...candidates.map((each) => ({ value: keyOfClaim(each), label: described(each) })),
                      ]}
                      onChange={(key) => setPicks({ ...picks, [at]: key })}
                    />
                  ) : (
                    subject && described(subject, false)
                  )}
                </td>
                <td className="text-xs text-muted">
                  {fault ? <span className="text-warn">{fault}</span> : finding && <FindingBadge finding={finding} />}
                  <p>{remarks}</p>
                </td>
              </tr>
            ))}
          </Table>
        )}
        {entered.length > 0 && left.length > 0 && <Notice tone="info">{t('left', { count: left.length })}</Notice>}
        <ErrorNotice error={error ?? unloaded} />
        <DialogActions>
          <Button tone="primary" disabled={isPending || entered.length === 0} onClick={() => save({ entered })}>
            {t('saveCount', { count: entered.length })}
          </Button>
        </DialogActions>
      </div>
    </Dialog>
  );
}
