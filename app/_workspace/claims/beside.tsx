import { FileInput } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { createContext, use, useState, type ReactNode } from 'react';
import { checkCounterparts, claimFigures, claimRemarks, keyOfClaim, stepCounterparts } from '@bentang/project/claims';
import type { CheckRecord, StepRecord } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { classes } from '../../_ui/classes';
import { ClaimDialog, type Subject } from './claim-dialog';
import { FindingBadge } from './finding-badge';
import { useClaims } from './use-claims';

/** The element whose working is on screen. None for another case than the governing one, which claims are held against. */
export const ClaimedElement = createContext<string | undefined>(undefined);

function Claimed({ subjects }: { subjects: readonly Subject[] }): ReactNode {
  const t = useTranslations('claims');
  const { language, mark } = usePreferences();
  const { claims = [], isStale } = useClaims();
  const keys = subjects.map(keyOfClaim);
  return claims
    .filter(({ key }) => keys.includes(key))
    .map((judged) => {
      const { key, claim, finding } = judged;
      const [printed, , difference] = claimFigures(judged, mark);
      return (
        <p
          key={key}
          data-claim={key}
          data-stale={isStale}
          className={classes(
            'my-0.5 flex flex-wrap items-center gap-x-2 rounded px-2 py-1 text-xs wrap-anywhere',
            finding.state === 'differs' ? 'bg-fail-wash' : 'bg-wash',
          )}
        >
          <span className="font-medium">{t(`claimed.${claim.on}`, { printed })}</span>
          <FindingBadge finding={finding} />
          <span className="text-muted">
            {[difference, claimRemarks(judged, claims, language), claim.note].filter(Boolean).join(' · ')}
          </span>
        </p>
      );
    });
}

interface ButtonProps {
  readonly subjects: readonly Subject[];
  readonly label?: string;
  readonly className: string;
  readonly children?: ReactNode;
}

function ClaimButton({ subjects, label, className, children }: ButtonProps): ReactNode {
  const { mayEnter } = useClaims();
  const [open, setOpen] = useState(false);
  if (!mayEnter || subjects.length === 0) return null;
  return (
    <>
      <button
        type="button"
        aria-label={label}
        title={label}
        className={classes(
          'inline-flex items-center gap-1 rounded p-1 text-xs text-muted hover:bg-accent-wash',
          className,
        )}
        onClick={() => setOpen(true)}
      >
        <FileInput size={12} />
        {children}
      </button>
      {open && <ClaimDialog subjects={subjects} onClose={() => setOpen(false)} />}
    </>
  );
}

function useStepSubjects(step: StepRecord): Subject[] {
  const element = use(ClaimedElement);
  return element === undefined ? [] : stepCounterparts(element, [step]);
}

/** It shows while its `group/subject` is pointed at or has the focus. */
export function StepClaimButton({ step }: { step: StepRecord }): ReactNode {
  const t = useTranslations('claims');
  const { language } = usePreferences();
  return (
    <ClaimButton
      subjects={useStepSubjects(step)}
      label={t('enterFor', { label: step.label[language] })}
      className="absolute -mt-0.5 ml-5 opacity-0 group-focus-within/subject:opacity-100 group-hover/subject:opacity-100 pointer-coarse:opacity-60"
    />
  );
}

export function StepClaim({ step }: { step: StepRecord }): ReactNode {
  return <Claimed subjects={useStepSubjects(step)} />;
}

/** What is claimed of a check, above a row of buttons that `children` join. */
export function CheckClaims({ record, children }: { record: CheckRecord; children?: ReactNode }): ReactNode {
  const t = useTranslations('claims');
  const element = use(ClaimedElement);
  const subjects = element === undefined ? [] : checkCounterparts(element, [record]);
  return (
    <div>
      <Claimed subjects={subjects} />
      <div className="flex flex-wrap justify-end gap-x-2">
        {children}
        <ClaimButton subjects={subjects} className="">
          {t('enter')}
        </ClaimButton>
      </div>
    </div>
  );
}
