import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { FreeRange, Variable } from '@bentang/project';
import { Select } from '../../_ui/select';
import { NUMBER, Table } from '../../_ui/table';
import { useVariableWords } from './use-variable-words';

interface Choice extends Omit<FreeRange, 'id'> {
  readonly isFree?: boolean;
}

/** What the designer has changed, by the variable's id. */
export type Choices = Readonly<Record<string, Choice>>;

/** An element that has no variables of its own, such as a beam of a building, starts with those of the linked one. */
function isFree(variable: Variable, all: readonly Variable[], choices: Choices): boolean {
  return choices[variable.id]?.isFree ?? (variable.isUsual || !all.some(({ isUsual }) => isUsual));
}

export const freeRanges = (variables: readonly Variable[], choices: Choices): FreeRange[] =>
  variables
    .filter((each) => isFree(each, variables, choices))
    .map(({ id }) => ({ id, from: choices[id]?.from, to: choices[id]?.to }));

interface VariableTableProps {
  readonly elementId: string;
  readonly variables: readonly Variable[];
  readonly choices: Choices;
  readonly onChange: (choices: Choices) => void;
}

export function VariableTable({ elementId, variables, choices, onChange }: VariableTableProps): ReactNode {
  const t = useTranslations('sizing');
  const wordsFor = useVariableWords(elementId);
  const choose = (ids: readonly string[], change: Choice): void =>
    onChange({ ...choices, ...Object.fromEntries(ids.map((id) => [id, { ...choices[id], ...change }])) });
  const areAllFree = freeRanges(variables, choices).length === variables.length;
  const all = (
    <label className="flex items-center gap-2">
      <input
        type="checkbox"
        aria-label={t('freeAll')}
        checked={areAllFree}
        onChange={() =>
          choose(
            variables.map(({ id }) => id),
            { isFree: !areAllFree },
          )
        }
      />
      {t('variable')}
    </label>
  );
  return (
    <div className="max-h-[52vh] overflow-y-auto">
      <Table label={t('variables')} heads={[[all], [t('now'), true], [t('from')], [t('to')]]}>
        {variables.map((variable) => {
          const { id, current, values, part } = variable;
          const { label: name, written } = wordsFor(variable);
          const label = part === undefined ? name : `${name} (${part})`;
          const free = isFree(variable, variables, choices);
          const { from = values[0] ?? current, to = values.at(-1) ?? current } = choices[id] ?? {};
          const ranges = {
            from: [from, values.slice(0, values.indexOf(to) + 1 || undefined)],
            to: [to, values.slice(Math.max(0, values.indexOf(from)))],
          } as const;
          return (
            <tr key={id} className="h-9">
              <td>
                <label className="flex items-center gap-2">
                  <input type="checkbox" checked={free} onChange={() => choose([id], { isFree: !free })} />
                  {label}
                </label>
              </td>
              <td className={NUMBER}>{written(current)}</td>
              {(['from', 'to'] as const).map((end) => (
                <td key={end} className="w-44">
                  {free && (
                    <Select
                      label={`${label}: ${t(end)}`}
                      className="w-full"
                      value={ranges[end][0]}
                      options={ranges[end][1].map((value) => ({ value, label: written(value) }))}
                      onChange={(value) => choose([id], { [end]: value })}
                    />
                  )}
                </td>
              ))}
            </tr>
          );
        })}
      </Table>
    </div>
  );
}
