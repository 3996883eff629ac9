import { readInputs, type ElementKind, type LinkResolver, type Scene } from '@bentang/elements';
import { Book, CalculationProblem, fill, publish, Sheet, text } from '@bentang/sheet';
import type { BookOptions, Override, Problem } from '@bentang/sheet';
import type { ProjectElement } from './project';
import type { ElementResult } from './result';

export interface Evaluation {
  readonly result: ElementResult;
  readonly outputs?: unknown;
  /** In force here, and so in every element that links here. */
  readonly overrides?: ReadonlyMap<string, Override>;
}

export type Linked = Evaluation | 'missing' | 'cycle';

const messages = {
  missing: text(
    '{label} is linked to "{target}", which is not in the project.',
    '{label} ditautkan ke "{target}", yang tidak ada dalam proyek.',
  ),
  wrongKind: text(
    '{label} must be linked to a {kinds}, but "{target}" is a {kind}.',
    '{label} harus ditautkan ke {kinds}, tetapi "{target}" adalah {kind}.',
  ),
  cycle: text(
    '{label} is linked to "{target}", which itself depends on this element.',
    '{label} ditautkan ke "{target}", yang justru bergantung pada elemen ini.',
  ),
  blocked: text(
    '{label} is linked to "{target}", which has no result.',
    '{label} ditautkan ke "{target}", yang belum memiliki hasil.',
  ),
  fault: text(
    'A fault in Bentang stopped this calculation: {cause}',
    'Kesalahan pada Bentang menghentikan perhitungan ini: {cause}',
  ),
};

export function withoutResult(
  { id, kind }: ProjectElement,
  problems: readonly Problem[],
  blockedBy: readonly string[] = [],
): Evaluation {
  const status = blockedBy.length > 0 ? 'blocked' : 'invalid';
  const empty = { sections: [], steps: [], checks: [], highlights: [], drawings: [], plots: [], notCovered: [] };
  const own = problems.map(({ element, ...problem }) =>
    element === undefined || element === id ? problem : { element, ...problem },
  );
  return { result: { id, kind, status, problems: own, blockedBy, ...empty } };
}

const problemOf = (error: unknown): Problem =>
  error instanceof CalculationProblem
    ? error.problem
    : { path: '', message: fill(messages.fault, { cause: String(error) }) };

/** Never throws: whatever goes wrong becomes a problem of this element, and the rest of the project goes on. */
export function evaluateElement(
  element: ProjectElement,
  kind: ElementKind,
  linked: (id: string) => Linked,
  options?: Pick<BookOptions, 'focus' | 'isBrief'>,
  onStart?: () => void,
): Evaluation {
  const book = new Book(element.id, options);
  const s = new Sheet(book);
  const broken: Problem[] = [];
  const waiting: Problem[] = [];
  const blockedBy = new Set<string>();

  const resolve: LinkResolver = (path, { label, kinds }, target) => {
    const source = linked(target);
    if (typeof source === 'string') {
      broken.push({ path, message: fill(messages[source], { label, target }) });
    } else if (!kinds.includes(source.result.kind)) {
      broken.push({
        path,
        message: fill(messages.wrongKind, { label, target, kinds: kinds.join(', '), kind: source.result.kind }),
      });
    } else if (source.result.status !== 'ok') {
      waiting.push({ path, message: fill(messages.blocked, { label, target }) });
      for (const id of source.result.status === 'blocked' ? source.result.blockedBy : [target]) blockedBy.add(id);
    } else {
      for (const [factor, override] of source.overrides ?? []) book.overrides.set(factor, override);
      return source.outputs;
    }
    return undefined;
  };

  let sketch: (() => Scene | undefined) | undefined;
  const sketched = (problems: readonly Problem[]): Evaluation => {
    const { result } = withoutResult(element, problems);
    try {
      const scene = sketch?.();
      return { result: scene ? { ...result, scene } : result };
    } catch (error) {
      return withoutResult(element, [...problems, problemOf(error)]);
    }
  };

  try {
    const read = readInputs(s, kind.inputs, element.inputs, resolve);
    if (read.problems || broken.length > 0) return withoutResult(element, [...broken, ...(read.problems ?? [])]);
    if (waiting.length > 0) return withoutResult(element, waiting, [...blockedBy]);
    onStart?.();
    sketch = () => kind.sketch?.(read.inputs);
    const problems = kind.validate?.(read.inputs) ?? [];
    if (problems.length > 0) return sketched(problems);

    const {
      outputs,
      highlights = [],
      drawings = [],
      plots = [],
      scene,
      physical,
      prices,
      measures,
    } = kind.calculate(s, read.inputs);
    const result: ElementResult = {
      id: element.id,
      kind: kind.id,
      status: 'ok',
      problems: [],
      blockedBy: [],
      ...publish(book),
      highlights: highlights.map(({ id }) => id),
      drawings,
      plots,
      ...(scene && { scene }),
      ...(physical && { physical }),
      ...(prices && { prices }),
      ...(measures && { measures }),
      notCovered: kind.notCovered,
    };
    return { result, outputs, overrides: book.overrides };
  } catch (error) {
    return sketched([problemOf(error)]);
  }
}
