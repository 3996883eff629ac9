import { FileInput } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { createContext, use, useState, type ReactNode } from 'react';
import { checkCounterparts, claimFigures, claimRemarks, keyOfClaim, stepCounterparts } from '@bentang/project/claims';
import type { CheckRecord, StepRecord } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Button } from '../../_ui/button';
import { classes } from '../../_ui/classes';
import { Stale } from '../../_ui/stale';
import { ClaimDialog, type Subject } from './claim-dialog';
import { FindingBadge } from './finding-badge';
import { useClaims, type Claims } from './use-claims';

const BesideContext = createContext<Partial<Claims> & { readonly element?: string }>({});

/** Shows claims beside the working inside it. Without an `element` it shows none, as for a case that does not govern. */
export function WithClaims({ element, children }: { element: string | undefined; children: ReactNode }): ReactNode {
  return <BesideContext value={{ ...useClaims(), element }}>{children}</BesideContext>;
}

function Claimed({ subjects }: { subjects: readonly Subject[] }): ReactNode {
  const t = useTranslations('claims');
  const { language, mark } = usePreferences();
  const { claims = [], isStale = false } = use(BesideContext);
  const keys = subjects.map(keyOfClaim);
  return claims
    .filter(({ key }) => keys.includes(key))
    .map((judged) => {
      const { key, claim, finding } = judged;
      const [printed, , difference] = claimFigures(judged, mark);
      return (
        <Stale
          key={key}
          data-claim={key}
          when={isStale}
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
        </Stale>
      );
    });
}

function useStepSubjects(step: StepRecord): Subject[] {
  const { element } = use(BesideContext);
  return element === undefined ? [] : stepCounterparts(element, [step]);
}

/** It shows while its `group/subject` is pointed at or has the focus. */
export function StepClaimButton({ step }: { step: StepRecord }): ReactNode {
  const t = useTranslations('claims');
  const { language } = usePreferences();
  const { mayEnter } = use(BesideContext);
  const [open, setOpen] = useState(false);
  const subjects = useStepSubjects(step);
  if (!mayEnter || subjects.length === 0) return null;
  const label = t('enterFor', { label: step.label[language] });
  return (
    <>
      <button
        type="button"
        aria-label={label}
        title={label}
        className="absolute -mt-0.5 ml-6 rounded p-1 text-muted opacity-0 group-focus-within/subject:opacity-100 group-hover/subject:opacity-100 hover:bg-accent-wash pointer-coarse:opacity-60"
        onClick={() => setOpen(true)}
      >
        <FileInput size={12} />
      </button>
      {open && <ClaimDialog subjects={subjects} onClose={() => setOpen(false)} />}
    </>
  );
}

export function StepClaim({ step }: { step: StepRecord }): ReactNode {
  return <Claimed subjects={useStepSubjects(step)} />;
}

/** What is claimed of a check, above a row of buttons that `children` join. */
export function CheckClaims({ record, children }: { record: CheckRecord; children?: ReactNode }): ReactNode {
  const t = useTranslations('claims');
  const { element, mayEnter } = use(BesideContext);
  const [open, setOpen] = useState(false);
  const subjects = element === undefined ? [] : checkCounterparts(element, [record]);
  return (
    <div>
      <Claimed subjects={subjects} />
      <div className="flex flex-wrap justify-end">
        {children}
        {mayEnter && subjects.length > 0 && (
          <Button tone="quiet" icon={FileInput} className="text-xs" onClick={() => setOpen(true)}>
            {t('enter')}
          </Button>
        )}
        {open && <ClaimDialog subjects={subjects} onClose={() => setOpen(false)} />}
      </div>
    </div>
  );
}
