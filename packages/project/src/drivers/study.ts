import { kinds } from '@bentang/elements';
import { isRecord, type NumberField } from '@bentang/elements/fields';
import { CalculationProblem, parentsOf, text, type CheckRecord, type Text, type Verdict } from '@bentang/sheet';
import { Evaluator } from '../evaluator';
import { valuesOf } from '../inputs';
import { linksOf } from '../links';
import type { ProjectContent, ProjectElement } from '../project';
import type { ElementResult } from '../result';
import { withInput } from '../set-input';

export interface CheckRef {
  readonly elementId: string;
  readonly checkId: string;
}

export interface InputRef {
  readonly element: string;
  readonly path: string;
}

export interface NumberInput extends InputRef {
  readonly field: NumberField;
  readonly value: number;
  /** How many numbers its table holds. 0 outside a table. */
  readonly cells: number;
}

/** One real calculation. `invalid`: the check's element has no result. `absent`: it has, but not this check. */
export interface Trial {
  readonly value: number;
  readonly state: Verdict | 'invalid' | 'absent';
  readonly ratio: number | null;
  readonly reason?: Text;
}

/** What the job that runs a study lends it, since the engine has no clock. */
export interface Pace {
  readonly onProgress?: (progress: { done: number; total: number }) => void;
  readonly hasTime?: () => boolean;
}

const NO_CHECK = text('This check is not in the saved design.', 'Pemeriksaan ini tidak ada dalam desain tersimpan.');

export const refuse = (message: Text): CalculationProblem => new CalculationProblem({ path: '', message });

function numbersOf({ id: element, kind, inputs }: ProjectElement): NumberInput[] {
  const fields = kinds.find(({ id }) => id === kind)?.inputs ?? {};
  return valuesOf(fields, inputs).flatMap(([at, declared, held]) => {
    const rows: unknown[] = Array.isArray(held) ? held : [];
    const values =
      declared.type === 'table'
        ? rows.filter(isRecord).flatMap((row, i) => valuesOf(declared.columns, row, `${at}.${i}`))
        : [[at, declared, held] as const];
    const numbers = values.flatMap(([path, field, value]) =>
      field.type === 'number' && typeof value === 'number' ? { element, path, field, value } : [],
    );
    return numbers.map((each) => ({ ...each, cells: declared.type === 'table' ? numbers.length : 0 }));
  });
}

/** One check, calculated again and again with one input changed. Only what lies between the two is recalculated. */
export class Study {
  readonly check: CheckRecord;
  /** Of the check's element first, and then of those that it rests on, the nearest first. */
  readonly inputs: readonly NumberInput[];
  private readonly evaluator = new Evaluator();
  private readonly needed: ProjectContent;
  private readonly results: readonly ElementResult[];

  constructor(
    private readonly project: ProjectContent,
    private readonly ref: CheckRef,
  ) {
    const byId = new Map(project.elements.map((element) => [element.id, element]));
    const reached = new Set([byId.get(ref.elementId)]);
    for (const element of reached) for (const id of element ? linksOf(element, kinds) : []) reached.add(byId.get(id));
    this.needed = { elements: project.elements.filter((element) => reached.has(element)) };
    this.results = this.evaluator.evaluate(this.needed);
    const check = this.checkIn(this.results);
    if (!check) throw refuse(NO_CHECK);
    this.check = check;
    this.inputs = [...reached].flatMap((element) => (element ? numbersOf(element) : []));
  }

  /** The inputs that the check's working names, across links: element by element, those fewest steps away first. */
  traced(): Set<NumberInput> {
    const steps = new Map(
      this.results.flatMap(({ id: element, steps }) =>
        steps.map((step) => [`${element} ${step.id}`, { element, step }]),
      ),
    );
    const inputs = new Map(this.inputs.map((input) => [`${input.element} ${input.path}`, input]));
    const reached = new Set(this.check.steps.roots.map((root) => steps.get(`${this.ref.elementId} ${root}`)));
    const found: NumberInput[] = [];
    for (const each of reached) {
      if (!each) continue;
      const { element, step } = each;
      const { origin } = step;
      const input = origin.kind === 'input' && inputs.get(`${element} ${origin.path}`);
      if (input) found.push(input);
      if (origin.kind === 'link') reached.add(steps.get(`${origin.element} ${origin.step}`));
      for (const parent of parentsOf(step)) reached.add(steps.get(`${element} ${parent}`));
    }
    const order = [...new Set(this.inputs.map(({ element }) => element))];
    return new Set(found.sort((a, b) => order.indexOf(a.element) - order.indexOf(b.element)));
  }

  at(input: InputRef, value: number): Trial {
    const results = this.evaluator.evaluate(changed(this.needed, input, value));
    const check = this.checkIn(results);
    if (check) return { value, state: check.verdict, ratio: check.ratio, reason: check.reason };
    const reason = results.find(({ status }) => status === 'invalid')?.problems[0]?.message;
    return { value, state: reason ? 'invalid' : 'absent', ratio: null, reason };
  }

  /** The whole project's results, as it is and with the input changed. */
  whole(input: InputRef, value: number): [before: ElementResult[], after: ElementResult[]] {
    return [this.evaluator.evaluate(this.project), this.evaluator.evaluate(changed(this.project, input, value))];
  }

  private checkIn(results: readonly ElementResult[]): CheckRecord | undefined {
    return results.find(({ id }) => id === this.ref.elementId)?.checks.find(({ id }) => id === this.ref.checkId);
  }
}

function changed(project: ProjectContent, { element, path }: InputRef, value: number): ProjectContent {
  return withInput(project, `${element}.${path}`, String(value));
}
