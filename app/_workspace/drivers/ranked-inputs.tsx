import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { NumberField } from '@bentang/elements/fields';
import type { InputRef, Ranking, Trial } from '@bentang/project';
import { fieldAt, nameOf } from '@bentang/project/document';
import { formatRatio } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { classes } from '../../_ui/classes';
import { Notice } from '../../_ui/notice';
import { Select } from '../../_ui/select';
import { NUMBER, Table } from '../../_ui/table';
import { useWorkspace } from '../context';
import { useInputWords } from '../versions/use-input-words';

const SHOWN = 10;

interface InputName {
  readonly label: string;
  readonly written: (value: number) => string;
  readonly field: NumberField | undefined;
}

export function useInputName(): (input: InputRef) => InputName {
  const { content, kinds } = useWorkspace();
  const inWords = useInputWords();
  return ({ element, path }) => {
    const kind = content.elements.find(({ id }) => id === element)?.kind;
    const field = fieldAt(kinds.find(({ id }) => id === kind)?.inputs ?? {}, path);
    return { ...inWords(kind, path), field: field?.type === 'number' ? field : undefined };
  };
}

function Tried({ trial, written }: { trial: Trial | undefined; written: InputName['written'] }): ReactNode {
  const t = useTranslations('drivers');
  const { language, mark } = usePreferences();
  if (!trial) return <td className={NUMBER}>–</td>;
  const { value, state, ratio, reason } = trial;
  return (
    <td className={NUMBER} title={reason?.[language]}>
      <span className={classes(state === 'fail' && 'font-semibold text-fail', ratio === null && 'text-xs')}>
        {ratio === null ? t(`states.${state}`) : formatRatio(ratio, mark)}
      </span>
      <span className="block text-xs text-muted">{written(value)}</span>
    </td>
  );
}

interface RankedInputsProps {
  readonly ranking: Ranking;
  readonly elementId: string;
  readonly picked: InputRef | undefined;
  readonly onPick: (input: InputRef) => void;
}

export function RankedInputs({
  ranking: { inputs, untried },
  elementId,
  picked,
  onPick,
}: RankedInputsProps): ReactNode {
  const t = useTranslations('drivers');
  const { mark } = usePreferences();
  const { content } = useWorkspace();
  const named = useInputName();
  const top = inputs.filter(({ matters }) => matters).slice(0, SHOWN);
  const greatest = Math.abs(top[0]?.effect ?? 0);
  const chosen = inputs.findIndex(({ element, path }) => element === picked?.element && path === picked.path);
  return (
    <div className="grid grid-cols-1 gap-2">
      {top.length === 0 && <Notice tone="info">{t('none')}</Notice>}
      {top.length > 0 && (
        <Table label={t('ranked')} heads={[[t('input')], [t('effect'), true], [t('lower'), true], [t('higher'), true]]}>
          {top.map((input, i) => {
            const { element, value, effect, lower, higher } = input;
            const { label, written } = named(input);
            return (
              <tr key={i} className={classes('relative', i === chosen ? 'bg-accent-wash' : 'hover:bg-wash')}>
                <td>
                  <button
                    type="button"
                    aria-pressed={i === chosen}
                    className="text-left font-medium after:absolute after:inset-0"
                    onClick={() => onPick(input)}
                  >
                    {label}
                  </button>
                  <span className="block text-xs text-muted">
                    {written(value)}
                    {element !== elementId && ` · ${nameOf(content, element)}`}
                  </span>
                </td>
                <td className={NUMBER}>
                  {effect === null ? '–' : (effect < 0 ? '−' : '+') + Math.abs(effect).toFixed(3).replace('.', mark)}
                  <span
                    className="mt-1 ml-auto block h-1 rounded-xs bg-accent/70"
                    style={{ width: `${(4.5 * Math.abs(effect ?? 0)) / (greatest || 1)}rem` }}
                  />
                </td>
                <Tried trial={lower} written={written} />
                <Tried trial={higher} written={written} />
              </tr>
            );
          })}
        </Table>
      )}
      {untried > 0 && <Notice tone="warn">{t('untried', { count: untried })}</Notice>}
      <Select
        label={t('other')}
        value={chosen < top.length ? -1 : chosen}
        options={[
          { value: -1, label: t('others', { count: inputs.length - top.length }) },
          ...inputs
            .map((input, value) => ({ value, label: `${nameOf(content, input.element)} › ${named(input).label}` }))
            .slice(top.length),
        ]}
        onChange={(index) => inputs[index] && onPick(inputs[index])}
      />
    </div>
  );
}
