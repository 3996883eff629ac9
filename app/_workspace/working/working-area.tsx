import { createContext, useMemo, type ReactNode } from 'react';
import type { ElementResult } from '@bentang/project/result';
import { cellsOf, keyOfPath } from '@bentang/project/document';
import type { LatexOptions, StepRecord } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { useProvided } from '../../_lib/use-provided';
import { useWorkspace } from '../context';
import { revealField } from '../form/reveal-field';
import { useHref, visit } from '../navigation';
import { revealStep } from './reveal-step';

const LatexContext = createContext<Required<LatexOptions> | undefined>(undefined);

export const useLatex = (): Required<LatexOptions> => useProvided(LatexContext);

/** Steps typeset inside this have live symbols: a click goes to the step or the input that gave the value. */
export function WorkingArea({ result, children }: { result: ElementResult; children: ReactNode }): ReactNode {
  const { language, mark } = usePreferences();
  const { doc, place } = useWorkspace();
  const href = useHref();
  const options = useMemo<Required<LatexOptions>>(() => {
    const indexOf = new Map(result.steps.map(({ id }, index) => [id, index]));
    const stepOf = (id: string): StepRecord => {
      const step = result.steps[indexOf.get(id) ?? -1];
      if (!step) throw new Error(`The result has no step ${id}`);
      return step;
    };
    return { language, mark, stepOf, decorate: (latex, id) => `\\htmlData{operand=${indexOf.get(id)}}{${latex}}` };
  }, [result, language, mark]);

  function goTo({ id, origin }: StepRecord): void {
    if (origin.kind === 'link')
      return visit(
        href({ element: origin.element, ...(origin.path ? { field: origin.path } : { step: origin.step }) }),
      );
    if ('path' in origin && place.view) return visit(href({ element: result.id, field: origin.path }));
    if ('path' in origin) return revealField(keyOfPath(cellsOf(doc, result.id), origin.path));
    if (!revealStep(id)) visit(href({ element: result.id, step: id }));
  }

  const operandAt = (target: EventTarget): [HTMLElement, StepRecord] | [] => {
    const node = target instanceof Element ? target.closest<HTMLElement>('[data-operand]') : null;
    const step = result.steps[Number(node?.dataset.operand)];
    return node && step ? [node, step] : [];
  };
  return (
    <div
      onClick={({ target }) => {
        const [, step] = operandAt(target);
        if (step) goTo(step);
      }}
      onPointerOver={({ target }) => {
        const [node, step] = operandAt(target);
        if (node && step) node.title = step.label[language];
      }}
    >
      <LatexContext value={options}>{children}</LatexContext>
    </div>
  );
}
