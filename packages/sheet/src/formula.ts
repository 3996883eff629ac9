import { dimensionOf, evaluatorOf, type Evaluator } from './evaluate';
import { isCondition, parseExpression, type Expression } from './expression';
import { valueIn, type Formula, type Quantity } from './quantity';
import { remembered } from './remembered';
import { assertDimension, DIMENSIONLESS, DimensionError, sameDimension, toBase, unitOf, type Unit } from './units';

/** A quantity, or a formula to splice in. A plain number is refused: it would have no trace. */
export type Operand = Quantity | Formula;

const isFormula = (operand: Operand): operand is Formula => 'source' in operand;

function sourceOf(strings: readonly string[], parts: readonly Operand[]): string {
  let count = 0;
  let source = strings[0] ?? '';
  for (const [i, part] of parts.entries()) {
    const offset = count;
    count += isFormula(part) ? part.operands.length : 1;
    source += isFormula(part)
      ? `(${part.source.replace(/\$(\d+)/g, (_, index: string) => `$${offset + Number(index)}`)})`
      : `$${offset}`;
    source += strings[i + 1] ?? '';
  }
  return source;
}

/** The sources that one call site has made, by what filled each of its slots in turn. */
interface Known {
  source?: string;
  afterQuantity?: Known;
  afterFormula?: Map<string, Known>;
}

function assemble(site: Known, parts: readonly Operand[], strings: () => readonly string[]): Formula {
  const operands: Quantity[] = [];
  let known = site;
  for (const part of parts) {
    if (isFormula(part)) {
      known = remembered((known.afterFormula ??= new Map<string, Known>()), part.source, () => ({}));
      for (const operand of part.operands) operands.push(operand);
    } else {
      known = known.afterQuantity ??= {};
      operands.push(part);
    }
  }
  return { source: (known.source ??= sourceOf(strings(), parts)), operands };
}

const callSites = new Map<TemplateStringsArray, Known>();

export function formulaOf(strings: TemplateStringsArray, parts: readonly Operand[]): Formula {
  return assemble(
    remembered(callSites, strings, () => ({})),
    parts,
    () => strings,
  );
}

/** A formula or condition that is not a step of its own. */
export function f(strings: TemplateStringsArray, ...parts: Operand[]): Formula {
  return formulaOf(strings, parts);
}

function listed(open: string, between: string, close: string): (terms: readonly Operand[]) => Formula {
  const site: Known = {};
  return (terms) => {
    const [first] = terms;
    if (!first) return f`0`;
    if (terms.length === 1) return f`${first}`;
    return assemble(site, terms, () => [open, ...terms.slice(1).map(() => between), close]);
  };
}

/** Each of these is zero where there are no terms. */
export const sum = listed('', ' + ', '');
export const greatest = listed('max(', ', ', ')');
export const least = listed('min(', ', ', ')');

/** A number that the code itself supplies, such as a row's place or a coefficient from a clause's table. */
export function literal(value: number, unit?: string): Formula {
  return { source: unit ? `${value}[${unit}]` : String(value), operands: [] };
}

interface Compiled {
  readonly expression: Expression;
  readonly run: Evaluator;
  readonly isCondition: boolean;
  /** The sets of units, result first, with which the dimensions have held. */
  readonly checked: (Unit | undefined)[][];
}

const compiledBySource = new Map<string, Compiled>();

function compileAnew(source: string): Compiled {
  const expression = parseExpression(source);
  return { expression, run: evaluatorOf(expression), isCondition: isCondition(expression), checked: [] };
}

const compile = (source: string): Compiled => remembered(compiledBySource, source, compileAnew);

export function expressionOf(source: string): Expression {
  return compile(source).expression;
}

function wasChecked({ checked }: Compiled, operands: readonly Quantity[], unit: Unit | undefined): boolean {
  for (const units of checked) {
    let same = units[0] === unit;
    for (let i = 0; same && i < operands.length; i++) same = units[i + 1] === operands[i]?.unit;
    if (same) return true;
  }
  return false;
}

/** Throws unless the formula gives `unit`, or is a condition where `unit` is undefined. */
export function checkFormula({ source, operands }: Formula, unit: Unit | undefined): Evaluator {
  const compiled = compile(source);
  if (wasChecked(compiled, operands, unit)) return compiled.run;
  const describe = (): string => source.replace(/\$(\d+)/g, (_, i: string) => operands[Number(i)]?.symbol ?? '?');
  if (compiled.isCondition !== (unit === undefined)) {
    throw new DimensionError(`"${describe()}" must ${unit ? 'not ' : ''}be a condition`);
  }
  try {
    const dimensions = operands.map((operand) => operand.unit.dimension);
    const dimension = dimensionOf(compiled.expression, dimensions);
    if (dimension && unit) assertDimension(dimension, unit.dimension, 'the result');
  } catch (cause) {
    throw new DimensionError(`In "${describe()}", ${cause instanceof Error ? cause.message : ''}`, { cause });
  }
  compiled.checked.push([unit, ...operands.map((operand) => operand.unit)]);
  return compiled.run;
}

/** The value in base units, or 1 and 0 for a condition. */
export function runFormula(formula: Formula, unit: Unit | undefined): number {
  return checkFormula(formula, unit)(formula.operands);
}

/** For each operand, the one of the `stated` units that it is read in. */
export function empiricalUnits({ operands }: Formula, stated: readonly string[]): string[] {
  return operands.map(({ unit, symbol }) => {
    if (sameDimension(unit.dimension, DIMENSIONLESS)) return '-';
    const name = stated.find((candidate) => sameDimension(unitOf(candidate).dimension, unit.dimension));
    if (name === undefined) throw new DimensionError(`An empirical formula states no unit for ${symbol}`);
    return name;
  });
}

export function runEmpirical({ source, operands }: Formula, units: readonly string[], unit: Unit): number {
  const numbers = operands.map((operand, i) => ({ base: valueIn(operand, units[i]) }));
  return toBase(compile(source).run(numbers), unit);
}
