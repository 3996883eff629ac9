import type { Book } from './book';
import { isWorse, judge, type Case, type Check, type JudgedCase, type Outcome } from './check';
import { checkFormula, empiricalUnits, formulaOf, runEmpirical, runFormula, type Operand } from './formula';
import { CalculationProblem, problemAt } from './problem';
import type { Choice, Factor, Formula, Origin, Provision, Quantity, Test } from './quantity';
import { remembered } from './remembered';
import type { TableRow } from './table';
import { fill, text, type Text } from './text';
import { toBase, unitOf } from './units';

type Tag = (strings: TemplateStringsArray, ...operands: Operand[]) => Quantity;

export interface Solution {
  /** A stable name for the method: it is part of the fingerprint. */
  readonly method: string;
  readonly description: Text;
  readonly inputs: readonly Quantity[];
  readonly value: number;
  /** The size of such values in this model. A result under 1e-9 of it is noise and becomes zero. */
  readonly scale?: number;
  readonly see?: string;
}

interface Context {
  readonly prefix: string;
  readonly section: string;
  readonly provision?: Provision;
  readonly given: readonly Quantity[];
  readonly tracing: boolean;
}

const FACTORS = text('Load and resistance factors', 'Faktor beban dan tahanan');
const NO_VALUE = text(
  '{label} has no finite value for these inputs: they are outside the range of its formula.',
  '{label} tidak bernilai hingga untuk masukan ini: masukan berada di luar rentang rumusnya.',
);

const symbolIds = new Map<string, string>();
const symbolIdOf = (symbol: string): string => symbol.replace(/[^a-zA-Z0-9]/g, '');
const factorIds = new Map<string, string>();
const factorIdOf = (id: string): string => `factor.${id}`;

/**
 * Writes steps and checks into a book. A sheet is immutable: `section`, `scope`, `under` and `given`
 * return another view of the same book.
 *
 * A symbol is written as `phi M_n` or `f_cr,LTB`; its step's id is the scope plus `phiMn`, `fcrLTB`.
 */
export class Sheet {
  constructor(
    private readonly book: Book,
    private readonly context: Context = { prefix: '', section: '', given: [], tracing: true },
  ) {}

  /** A titled part of the calculation. Its id starts the id of each step and check in it. */
  section(id: string, title: Text): Sheet {
    this.book.sections.set(id, title);
    return this.with({ prefix: `${id}.`, section: id });
  }

  /** Keeps apart steps that share a symbol. */
  scope(id: string): Sheet {
    return this.context.tracing ? this.with({ prefix: `${this.context.prefix}${id}.` }) : this;
  }

  under(provision: Provision): Sheet {
    return this.context.tracing ? this.with({ provision }) : this;
  }

  /** For work that an `if` on a choice selects, so that it is known to rest on that choice. */
  given(...facts: Quantity[]): Sheet {
    return this.context.tracing ? this.with({ given: [...this.context.given, ...facts] }) : this;
  }

  /** The same expressions with nothing written down, for the many points of a plot. Its values have no id or provision of their own. */
  untraced(): Sheet {
    return this.context.tracing ? this.with({ tracing: false }) : this;
  }

  /** If so, plots that take long may be left out. */
  get isBrief(): boolean {
    return this.book.isBrief;
  }

  get tracing(): boolean {
    return this.context.tracing;
  }

  input(path: string, symbol: string, unit: string, label: Text, value: number): Quantity {
    const origin: Origin = { kind: 'input', path };
    return this.record(this.make(`input.${path}`, symbol, unit, label, toBase(value, unitOf(unit)), origin));
  }

  choice<Option extends string>(path: string, label: Text, option: Option, optionLabel: Text): Choice<Option> {
    const origin: Origin = { kind: 'choice', path, option, optionLabel };
    return this.record({ ...this.make(`input.${path}`, '', '-', label, 0, origin), option });
  }

  constant(symbol: string, unit: string, label: Text, value: number): Quantity {
    return this.write(symbol, unit, label, toBase(value, unitOf(unit)), { kind: 'constant' });
  }

  /** The standard's value, or the project's override of it. Written once, however often it is used. */
  factor({ id, symbol, label, value, provision }: Factor): Quantity {
    const known = this.book.steps.get(remembered(factorIds, id, factorIdOf));
    if (known) return known;
    const chosen = this.book.overrides.get(id);
    const override = chosen && { standardValue: value, reason: chosen.reason };
    const sheet = this.section('factor', FACTORS).with({ provision, given: [], tracing: true });
    const origin: Origin = { kind: 'factor', factor: id, override };
    return sheet.record(sheet.make(factorIdOf(id), symbol, '-', label, chosen?.value ?? value, origin));
  }

  /** Replaces a factor here and in every element that links here. */
  override(factor: Factor, value: Quantity, reason: string): void {
    this.book.overrides.set(factor.id, { value: value.base, reason });
  }

  step(symbol: string, unit: string, label: Text): Tag {
    return (strings, ...operands) => {
      const formula = formulaOf(strings, operands);
      return this.write(symbol, unit, label, runFormula(formula, unitOf(unit)), { kind: 'formula', formula });
    };
  }

  /** A formula that holds only in the `stated` units, such as 4700 √f'c in MPa. */
  empirical(symbol: string, unit: string, label: Text, stated: readonly string[]): Tag {
    return (strings, ...operands) => {
      const formula = formulaOf(strings, operands);
      const units = empiricalUnits(formula, stated);
      const base = runEmpirical(formula, units, unitOf(unit));
      return this.write(symbol, unit, label, base, { kind: 'formula', formula, units });
    };
  }

  /** The formula of the first condition that holds, or else the last one. */
  piecewise(
    symbol: string,
    unit: string,
    label: Text,
    pieces: readonly [...(readonly [when: Formula, then: Formula])[], Formula],
  ): Quantity {
    const tests: Test[] = [];
    let formula: Formula | undefined;
    for (const piece of pieces) {
      const [when, then] = 'source' in piece ? [undefined, piece] : piece;
      // Every piece is checked, so that a slip in a rare branch shows on the first run.
      checkFormula(then, unitOf(unit));
      if (formula) continue;
      const test = when && this.test(label, when);
      if (test) tests.push(test);
      if (!test || test.held) formula = then;
    }
    if (!formula) throw new Error(`${symbol} has no last piece`);
    return this.write(symbol, unit, label, runFormula(formula, unitOf(unit)), { kind: 'formula', formula, tests });
  }

  /** Records whether a condition holds, as 1 or 0, for work that will be `given` it. */
  condition(id: string, label: Text, condition: Formula): Quantity {
    const test = this.test(label, condition);
    return this.record(
      this.make(this.context.prefix + id, '', '-', label, Number(test.held), { kind: 'condition', test }),
    );
  }

  /** Records a condition and runs one side. All that is written on that side rests on the condition. */
  branch<T>(id: string, label: Text, condition: Formula, sides: Record<'yes' | 'no', (s: Sheet) => T>): T {
    const fact = this.condition(id, label, condition);
    return sides[fact.base === 1 ? 'yes' : 'no'](this.given(fact));
  }

  lookup(symbol: string, unit: string, label: Text, { value, ...row }: TableRow): Quantity {
    return this.write(symbol, unit, label, toBase(value, unitOf(unit)), { kind: 'lookup', ...row });
  }

  /** A result of a solver or an iteration. */
  solved(symbol: string, unit: string, label: Text, { value, scale = 0, ...how }: Solution): Quantity {
    const snapped = Math.abs(value) < 1e-9 * scale ? 0 : value;
    return this.write(symbol, unit, label, toBase(snapped, unitOf(unit)), { kind: 'solver', ...how });
  }

  /** Stops with a problem on `blamed` unless the condition holds: the range of a formula. */
  require(condition: Formula, blamed: Quantity, message: Text): void {
    if (!this.test(blamed.label, condition).held) throw new CalculationProblem(problemAt(blamed, message));
  }

  check(id: string, title: Text, compare: (s: Sheet) => Outcome): void {
    this.addCheck(id, title, compare(this.scope(id)));
  }

  /** One check over many cases: each is judged with tracing off, then the worst is traced. */
  governing<C extends Case>(
    id: string,
    title: Text,
    cases: readonly C[],
    compare: (s: Sheet, item: C) => Outcome,
  ): readonly JudgedCase[] {
    const scoped = this.scope(id);
    const untraced = scoped.untraced();
    const tried = cases.map((item) => {
      const outcome = compare(untraced, item);
      const { verdict, ratio } = judge(outcome);
      const tieBreak = 'verdict' in outcome ? 0 : (outcome.tieBreak?.base ?? 0);
      return { judged: { label: item.label, verdict, ratio }, tieBreak };
    });
    const all = tried.map(({ judged }) => judged);
    const { judged: worst } = tried.reduce((found, next) => {
      if (isWorse(next.judged, found.judged)) return next;
      const isNearer = next.tieBreak - found.tieBreak > 1e-10 * Math.abs(found.tieBreak);
      return isNearer && !isWorse(found.judged, next.judged) ? next : found;
    });
    const { focus } = this.book;
    const traced = this.tracing && focus?.check === this.context.prefix + id ? focus.index : all.indexOf(worst);
    const item = cases[traced];
    if (!item) throw new RangeError(`The check ${id} has no case ${traced}`);
    this.addCheck(id, title, compare(scoped, item), { all, traced });
    return all;
  }

  private addCheck(id: string, title: Text, outcome: Outcome, cases?: Check['cases']): void {
    const { prefix, section, given, tracing } = this.context;
    if (tracing) this.book.addCheck({ id: prefix + id, section, title, outcome, given, cases });
  }

  private with(change: Partial<Context>): Sheet {
    const { context } = this;
    return new Sheet(this.book, {
      prefix: change.prefix ?? context.prefix,
      section: change.section ?? context.section,
      provision: change.provision ?? context.provision,
      given: change.given ?? context.given,
      tracing: change.tracing ?? context.tracing,
    });
  }

  private test(label: Text, condition: Formula): Test {
    const { source, operands } = condition;
    return { source, operands, held: finite(runFormula(condition, undefined), label) === 1 };
  }

  private write(symbol: string, unit: string, label: Text, base: number, origin: Origin): Quantity {
    const id = this.context.tracing ? this.context.prefix + remembered(symbolIds, symbol, symbolIdOf) : symbol;
    return this.record(this.make(id, symbol, unit, label, base, origin));
  }

  private make(id: string, symbol: string, unit: string, label: Text, base: number, origin: Origin): Quantity {
    const { section, provision, given } = this.context;
    const { element } = this.book;
    return {
      element,
      id,
      section,
      symbol,
      label,
      unit: unitOf(unit),
      base: finite(base, label),
      origin,
      provision,
      given,
      fingerprint: undefined,
      caveats: undefined,
    };
  }

  private record<Q extends Quantity>(quantity: Q): Q {
    if (this.context.tracing) this.book.addStep(quantity);
    return quantity;
  }
}

function finite(value: number, label: Text): number {
  if (!Number.isFinite(value)) throw new CalculationProblem({ path: '', message: fill(NO_VALUE, { label }) });
  // Adding zero turns -0 into 0.
  return value + 0;
}
