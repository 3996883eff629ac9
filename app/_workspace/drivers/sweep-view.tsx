import { Check, CircleSlash, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { NumberField } from '@bentang/elements/fields';
import type { Sweep } from '@bentang/project';
import { cellsOf, keyOfPath, nameOf, setCell } from '@bentang/project/document';
import { formatRatio, formatUnit, readNumber } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Badge } from '../../_ui/badge';
import { Button } from '../../_ui/button';
import { Form } from '../../_ui/form';
import { Notice } from '../../_ui/notice';
import { toast } from '../../_ui/toast';
import { useWorkspace } from '../context';
import { PlotView } from '../figures/plot-view';
import { useInputName } from './ranked-inputs';

const [WIDTH, HEIGHT] = [430, 170];
const NAMED = 4;

interface SweepViewProps {
  readonly sweep: Sweep;
  /** It was made from the inputs on screen. */
  readonly mayUse: boolean;
  readonly onUsed: () => void;
}

function Passing({ sweep: { input, present, passing, searched }, mayUse, onUsed }: SweepViewProps): ReactNode {
  const t = useTranslations('drivers');
  const { language } = usePreferences();
  const { doc, content, editable } = useWorkspace();
  const { label, written } = useInputName()(input);
  if (present.state === 'pass') return null;
  if (!passing)
    return <Notice tone="warn">{t('never', { from: written(searched[0]), to: written(searched[1]) })}</Notice>;
  const { value, harms } = passing;
  const names = harms.map(
    ({ element, title }) => `${nameOf(content, element)} › ${title?.[language] ?? t('states.invalid')}`,
  );
  function use(): void {
    setCell(doc, input.element, keyOfPath(cellsOf(doc, input.element), input.path), value);
    toast(t('used', { label, value: written(value) }));
    onUsed();
  }
  return (
    <>
      <div className="flex items-center justify-between gap-3 rounded-md border px-3 py-2">
        <p>
          <strong className="font-semibold">{t('passesAt', { value: written(value) })}</strong>{' '}
          <span className="text-muted">{t('now', { value: written(present.value) })}</span>
        </p>
        {editable && (
          <Button disabled={!mayUse} onClick={use}>
            {t('use')}
          </Button>
        )}
      </div>
      {harms.length > 0 && (
        <Notice tone="warn">
          {t('harms', {
            count: harms.length,
            names: names.slice(0, NAMED).join('; ') + (names.length > NAMED ? '; …' : ''),
          })}
        </Notice>
      )}
    </>
  );
}

export function SweepView(props: SweepViewProps): ReactNode {
  const t = useTranslations('drivers');
  const { language, mark } = usePreferences();
  const { input, plot, stretches, samples, ceiling } = props.sweep;
  const { written } = useInputName()(input);
  const jumps = samples.flatMap(({ value, ratio, toNext }, i) => {
    const next = samples[i + 1];
    if (toNext !== 'jump' || !next) return [];
    const [from = '', to = ''] = [ratio, next.ratio].map((each) => formatRatio(each ?? 0, mark));
    return t('jump', { from, to, before: written(value), after: written(next.value) });
  });
  return (
    <>
      <div>
        <PlotView plot={plot} width={WIDTH} height={HEIGHT} />
      </div>
      <Passing {...props} />
      <ul aria-label={t('stretches')} className="grid gap-1">
        {stretches.map(({ state, from, to, reason }) => (
          <li key={from} className="grid grid-cols-[7.5rem_1fr] items-baseline">
            <Badge
              tone={state === 'pass' || state === 'fail' ? state : 'warn'}
              icon={state === 'pass' ? Check : state === 'fail' ? X : CircleSlash}
            >
              {t(`states.${state}`)}
            </Badge>
            <span className="tabular-nums">
              {from === to ? written(from) : t('range', { from: written(from), to: written(to) })}
              {reason && <span className="block text-xs text-muted">{reason[language]}</span>}
            </span>
          </li>
        ))}
      </ul>
      <p className="text-xs text-muted">
        {[
          ...jumps.slice(0, NAMED),
          ...(jumps.length > NAMED ? [t('moreJumps', { count: jumps.length - NAMED })] : []),
          ...(ceiling ? [t('ceiling', { ceiling })] : []),
          t('dots', { count: samples.length }),
        ].join(' ')}
      </p>
    </>
  );
}

interface RangeFormProps {
  readonly field: NumberField | undefined;
  readonly onPlot: (range: [number, number]) => void;
}

export function RangeForm({ field, onPlot }: RangeFormProps): ReactNode {
  const t = useTranslations('drivers');
  const { language, mark } = usePreferences();
  const [fault, setFault] = useState('');
  const unit = field?.unit ?? '-';
  function submit(typed: (name: string) => string): void {
    const [from, to] = [readNumber(typed('from'), unit, mark), readNumber(typed('to'), unit, mark)];
    if (!from.ok) return setFault(`${t('from')}: ${from.message[language]}`);
    if (!to.ok) return setFault(`${t('to')}: ${to.message[language]}`);
    setFault('');
    onPlot([from.value, to.value]);
  }
  return (
    <Form className="grid grid-cols-[1fr_1fr_auto] gap-x-2 gap-y-1" onSubmit={submit}>
      {(['from', 'to'] as const).map((name) => (
        <input
          key={name}
          name={name}
          aria-label={t(name)}
          placeholder={`${t(name)} ${unit === '-' ? '' : `(${formatUnit(unit)})`}`}
          autoComplete="off"
          className="control tabular-nums"
        />
      ))}
      <Button type="submit">{t('plotRange')}</Button>
      <p role="alert" className="col-span-3 text-xs text-fail empty:hidden">
        {fault}
      </p>
    </Form>
  );
}
