import { ChartSpline, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { InputRef } from '@bentang/project';
import type { CheckRecord } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Button } from '../../_ui/button';
import { Dialog } from '../../_ui/dialog';
import { Notice } from '../../_ui/notice';
import { Empty } from '../../_ui/page';
import { Stale } from '../../_ui/stale';
import { AidProgress } from '../aids/aid-progress';
import { useAid } from '../aids/use-aid';
import { Ratio } from '../checks/ratio';
import { RankedInputs, useInputName } from './ranked-inputs';
import { RangeForm, SweepView } from './sweep-view';

/** Opens the inputs that move a check's ratio, and a plot against any one of them. */
export function DriversButton({ elementId, record }: { elementId: string; record: CheckRecord }): ReactNode {
  const t = useTranslations('drivers');
  const { language } = usePreferences();
  const [rank, sweep, nameOf] = [useAid('rank'), useAid('sweep'), useInputName()];
  const [open, setOpen] = useState(false);
  const [picked, setPicked] = useState<InputRef>();
  const about = { elementId, checkId: record.id };

  function restart(isOpen: boolean): void {
    setOpen(isOpen);
    setPicked(undefined);
    sweep.reset();
    if (isOpen) rank.start(about);
    else rank.reset();
  }
  function plot({ element, path }: InputRef, range?: [number, number]): void {
    setPicked({ element, path });
    sweep.start({ ...about, input: { element, path }, range });
  }

  const isStale = rank.isStale || sweep.isStale;
  return (
    <>
      <Button
        tone="quiet"
        icon={ChartSpline}
        className="text-xs"
        disabled={rank.isBehind}
        onClick={() => restart(true)}
      >
        {t('title')}
      </Button>
      {open && (
        <Dialog wide title={t('title')} description={t('about')} onClose={() => restart(false)}>
          <div className="grid grid-cols-1 gap-3">
            <p className="flex flex-wrap items-center gap-x-3 font-medium">
              {record.title[language]}
              <Ratio {...(rank.result ?? record)} />
            </p>
            <AidProgress run={rank} />
            {isStale && <Notice tone="warn">{t('stale')}</Notice>}
            {(isStale || (!rank.isBusy && !rank.result)) && (
              <Button
                icon={RotateCw}
                className="justify-self-start"
                disabled={rank.isBehind}
                onClick={() => restart(true)}
              >
                {t('again')}
              </Button>
            )}
            {rank.result && (
              <Stale when={isStale} className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[6fr_5fr]">
                <RankedInputs ranking={rank.result} elementId={elementId} picked={picked} onPick={plot} />
                <section aria-label={t('plot')} aria-busy={sweep.isBusy} className="grid grid-cols-1 gap-2.5">
                  {!picked && <Empty icon={ChartSpline}>{t('pick')}</Empty>}
                  {picked && <h3 className="font-semibold">{t('against', { name: nameOf(picked).label })}</h3>}
                  <AidProgress run={sweep} />
                  {sweep.result && (
                    <SweepView
                      sweep={sweep.result}
                      mayUse={!isStale && !sweep.isBehind}
                      onUsed={() => restart(false)}
                    />
                  )}
                  {picked && (
                    <RangeForm
                      key={`${picked.element}.${picked.path}`}
                      field={nameOf(picked).field}
                      onPlot={(range) => plot(picked, range)}
                    />
                  )}
                </section>
              </Stale>
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}
