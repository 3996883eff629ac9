import { useMemo, type ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { formatQuantity, symbolLatex, type StepRecord } from '@bentang/sheet';
import { useWorkspace } from '../context';
import { Tex } from './tex';
import { useLatex } from './working-area';

/** Values without their working. Each leads to where it came from. */
export function ValueTable({ steps, all }: { steps: readonly StepRecord[]; all: readonly StepRecord[] }): ReactNode {
  const { language, mark } = useLatex();
  const { content } = useWorkspace();
  const indexOf = useMemo(() => new Map(all.map(({ id }, index) => [id, index])), [all]);
  return (
    <ul>
      {steps.map(({ id, label, symbol, value, unit, origin }) => {
        const option = 'optionLabel' in origin ? origin.optionLabel : undefined;
        return (
          <li key={id}>
            <button
              type="button"
              data-operand={indexOf.get(id)}
              className="grid w-full grid-cols-[1fr_4.5rem_9rem] items-baseline gap-2 rounded py-0.75 text-left hover:bg-accent-wash"
            >
              <span>
                {label[language]}
                {origin.kind === 'link' && (
                  <span className="text-xs text-muted"> · {nameOf(content, origin.element)}</span>
                )}
              </span>
              <span>{symbol && <Tex latex={symbolLatex(symbol)} />}</span>
              <span className="text-right tabular-nums">{option?.[language] ?? formatQuantity(value, unit, mark)}</span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
