import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { agreementOf, CLAIM_LENGTHS, keyOfClaim, slipHint } from '@bentang/project/claims';
import type { Claim, JudgedClaim } from '@bentang/project/claims';
import { formatQuantity } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { Form } from '../../_ui/form';
import { ErrorNotice } from '../../_ui/notice';
import { FindingBadge } from './finding-badge';
import { useClaimEdits, useClaims } from './use-claims';

export type Subject = NonNullable<JudgedClaim['counterpart']>;

interface FieldProps {
  readonly subject: Subject;
  readonly claim: Claim;
  readonly onChange: (claim: Claim) => void;
}

function ClaimField({ subject, claim, onChange }: FieldProps): ReactNode {
  const t = useTranslations('claims');
  const { language, mark } = usePreferences();
  const { label, value, unit } = subject;
  const finding = claim.printed.trim() === '' ? undefined : agreementOf(claim.printed, claim.mark ?? '.', subject);
  return (
    <fieldset className="grid min-w-0 grid-cols-[2fr_3fr] gap-x-2 gap-y-1">
      <legend className="mb-1 font-medium">{label[language]}</legend>
      <input
        aria-label={t('printedOf', { label: label[language] })}
        aria-invalid={finding?.state === 'unreadable'}
        placeholder={t('printed')}
        className="control tabular-nums"
        autoComplete="off"
        maxLength={CLAIM_LENGTHS.printed}
        value={claim.printed}
        onChange={({ target }) => onChange({ ...claim, printed: target.value.replace(/\s/g, ' '), mark })}
      />
      <input
        aria-label={t('noteOf', { label: label[language] })}
        placeholder={t('note')}
        className="control"
        autoComplete="off"
        maxLength={CLAIM_LENGTHS.note}
        value={claim.note}
        onChange={({ target }) => onChange({ ...claim, note: target.value.replace(/\s/g, ' ') })}
      />
      <p role="status" className="col-span-2 flex min-h-4 flex-wrap items-center gap-x-2 text-xs text-muted">
        {value !== null && t('ours', { value: formatQuantity(value, unit, mark, 6) })}
        {finding?.state === 'unreadable' && <span className="text-fail">{finding.message[language]}</span>}
        {finding && 'claimed' in finding && (
          <>
            <span>{t('readAs', { value: formatQuantity(finding.claimed, unit, mark, 6) })}</span>
            <FindingBadge finding={finding} />
            {slipHint(finding, language)}
          </>
        )}
      </p>
    </fieldset>
  );
}

/** For one step, or for the three numbers of a check. A value that is emptied is removed. */
export function ClaimDialog({ subjects, onClose }: { subjects: readonly Subject[]; onClose: () => void }): ReactNode {
  const t = useTranslations('claims');
  const { claims = [] } = useClaims();
  const { save, isPending, error } = useClaimEdits(onClose);
  const [drafts, setDrafts] = useState<Readonly<Record<string, Claim>>>({});
  const fields = subjects.map((subject) => {
    const [key, { element, on, id }] = [keyOfClaim(subject), subject];
    const standing = claims.find((each) => each.key === key)?.claim;
    return { key, subject, claim: drafts[key] ?? standing ?? { element, on, id, printed: '', note: '' } };
  });
  const changed = fields.filter(({ key }) => key in drafts);
  const filled = changed.filter(({ claim }) => claim.printed.trim() !== '');
  const isReadable = filled.every(
    ({ claim, subject }) => agreementOf(claim.printed, claim.mark ?? '.', subject).state !== 'unreadable',
  );
  const submit = (): void =>
    save({
      entered: filled.map(({ claim }) => claim),
      removed: changed.filter((field) => !filled.includes(field)).map(({ claim }) => claim),
    });
  return (
    <Dialog title={t('enter')} description={t('enterAbout')} onClose={onClose}>
      <Form onSubmit={submit}>
        {fields.map(({ key, ...field }) => (
          <ClaimField key={key} {...field} onChange={(claim) => setDrafts({ ...drafts, [key]: claim })} />
        ))}
        <ErrorNotice error={error} />
        <DialogActions>
          <Button type="submit" tone="primary" disabled={isPending || !isReadable}>
            {t('save')}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
