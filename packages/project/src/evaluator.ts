import { kinds as builtInKinds, type ElementKind } from '@bentang/elements';
import { fill, text, type Focus } from '@bentang/sheet';
import { evaluateElement, withoutResult, type Evaluation, type Linked } from './evaluate-element';
import { elementKey, type ProjectContent, type ProjectElement } from './project';
import type { ElementResult, Progress } from './result';

const messages = {
  unknownKind: text(
    'There is no kind of element named "{kind}". The kinds are {kinds}.',
    'Tidak ada jenis elemen bernama "{kind}". Jenis yang ada: {kinds}.',
  ),
  second: text(
    'A project has one {title}, and "{first}" is already that.',
    'Proyek hanya memiliki satu {title}, dan "{first}" sudah ada.',
  ),
};

interface Remembered extends Evaluation {
  readonly key: string;
  /** What each link gave when this was calculated. */
  readonly links: ReadonlyMap<string, Linked>;
}

/**
 * Calculates one project again and again. An element is recalculated only when its inputs or a linked
 * element changed; otherwise the same result object comes back.
 */
export class Evaluator {
  private remembered = new Map<string, Remembered>();

  /** With `isBrief`, results have verdicts and quantities, but no working or fingerprints. */
  constructor(
    private readonly kinds: readonly ElementKind[] = builtInKinds,
    private readonly options: { isBrief?: boolean } = {},
  ) {}

  /**
   * One result for each element, in the project's order. `onProgress` hears of each one that is calculated anew,
   * once its links have their results, and may throw a `CalculationProblem` to leave it without one.
   */
  evaluate({ elements }: ProjectContent, onProgress?: (progress: Progress) => void): ElementResult[] {
    const byId = new Map(elements.map((element) => [element.id, element]));
    const done = new Map<string, Remembered>();
    const underWay = new Set<string>();

    const linked = (id: string): Linked => {
      const element = byId.get(id);
      if (!element) return 'missing';
      return underWay.has(id) ? 'cycle' : visit(element);
    };
    const visit = (element: ProjectElement): Remembered => {
      let evaluation = done.get(element.id);
      if (!evaluation) {
        underWay.add(element.id);
        evaluation = this.reuseOrCalculate(element, elements, linked, () =>
          onProgress?.({ element: element.id, done: done.size, total: elements.length }),
        );
        underWay.delete(element.id);
        done.set(element.id, evaluation);
      }
      return evaluation;
    };

    const results = elements.map((element) => visit(element).result);
    this.remembered = done;
    return results;
  }

  /** An element's result with the working of a chosen case in place of the governing one. */
  trace(project: ProjectContent, elementId: string, focus: Focus): ElementResult | undefined {
    const usual = this.evaluate(project).find(({ id }) => id === elementId);
    const element = project.elements.find(({ id }) => id === elementId);
    const kind = this.kinds.find(({ id }) => id === element?.kind);
    const exists = usual?.checks.find(({ id }) => id === focus.check)?.cases?.all[focus.index];
    if (!element || !kind || !exists) return undefined;
    return evaluateElement(element, kind, (id) => this.remembered.get(id) ?? 'missing', { focus }).result;
  }

  private reuseOrCalculate(
    element: ProjectElement,
    all: readonly ProjectElement[],
    linked: (id: string) => Linked,
    onStart: () => void,
  ): Remembered {
    const kind = this.kinds.find(({ id }) => id === element.kind);
    const first = kind?.single ? all.find((other) => other.kind === kind.id) : element;
    if (!kind || first !== element) {
      const message = kind
        ? fill(messages.second, { title: kind.title, first: first?.id ?? '' })
        : fill(messages.unknownKind, { kind: element.kind, kinds: this.kinds.map(({ id }) => id).join(', ') });
      return { ...withoutResult(element, [{ path: '', message }]), key: '', links: new Map() };
    }

    const key = elementKey(element);
    const known = this.remembered.get(element.id);
    if (known?.key === key && [...known.links].every(([id, source]) => linked(id) === source)) return known;

    const links = new Map<string, Linked>();
    const noting = (id: string): Linked => {
      const source = linked(id);
      links.set(id, source);
      return source;
    };
    const evaluation = evaluateElement(element, kind, noting, this.options, onStart);
    return { ...evaluation, key, links };
  }
}

export function evaluateProject(project: ProjectContent): ElementResult[] {
  return new Evaluator().evaluate(project);
}
