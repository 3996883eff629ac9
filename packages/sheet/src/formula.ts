import { dimensionOf, evaluate } from './evaluate';
import { isCondition, parseExpression, type Expression } from './expression';
import { valueIn, type Formula, type Quantity } from './quantity';
import { assertDimension, DIMENSIONLESS, DimensionError, sameDimension, toBase, unitOf, type Unit } from './units';

/** A quantity, or a formula to splice in. A plain number is refused: it would have no trace. */
export type Operand = Quantity | Formula;

const isFormula = (operand: Operand): operand is Formula => 'source' in operand;

function assemble(strings: readonly string[], parts: readonly Operand[]): Formula {
  const operands: Quantity[] = [];
  let source = strings[0] ?? '';
  for (const [i, part] of parts.entries()) {
    const offset = operands.length;
    if (isFormula(part)) {
      source += `(${part.source.replace(/\$(\d+)/g, (_, index: string) => `$${offset + Number(index)}`)})`;
      operands.push(...part.operands);
    } else {
      source += `$${offset}`;
      operands.push(part);
    }
    source += strings[i + 1] ?? '';
  }
  return { source, operands };
}

const sourceByCallSite = new WeakMap<TemplateStringsArray, string>();

/** A formula or condition that is not a step of its own. */
export function f(strings: TemplateStringsArray, ...parts: Operand[]): Formula {
  if (!parts.every((part): part is Quantity => !isFormula(part))) return assemble(strings, parts);
  const source = sourceByCallSite.get(strings) ?? assemble(strings, parts).source;
  sourceByCallSite.set(strings, source);
  return { source, operands: parts };
}

export function sum(terms: readonly Operand[]): Formula {
  return terms.length === 0 ? f`0` : assemble(['', ...terms.slice(1).map(() => ' + ')], terms);
}

interface Compiled {
  readonly expression: Expression;
  /** The units, result first, with which the dimensions last held. */
  checked?: readonly Unit[];
}

const compiledBySource = new Map<string, Compiled>();

function compile(source: string): Compiled {
  const compiled = compiledBySource.get(source) ?? { expression: parseExpression(source) };
  compiledBySource.set(source, compiled);
  return compiled;
}

export function expressionOf(source: string): Expression {
  return compile(source).expression;
}

/** Throws unless the formula gives `unit`, or is a condition where `unit` is undefined. */
export function checkFormula({ source, operands }: Formula, unit: Unit | undefined): Expression {
  const compiled = compile(source);
  const units = [unit ?? unitOf('-'), ...operands.map((operand) => operand.unit)];
  const describe = (): string => source.replace(/\$(\d+)/g, (_, i: string) => operands[Number(i)]?.symbol ?? '?');
  if (isCondition(compiled.expression) !== (unit === undefined)) {
    throw new DimensionError(`"${describe()}" must ${unit ? 'not ' : ''}be a condition`);
  }
  if (compiled.checked?.every((checked, i) => checked === units[i])) return compiled.expression;
  try {
    const dimensions = operands.map((operand) => operand.unit.dimension);
    const dimension = dimensionOf(compiled.expression, dimensions);
    if (dimension && unit) assertDimension(dimension, unit.dimension, 'the result');
  } catch (cause) {
    throw new DimensionError(`In "${describe()}", ${cause instanceof Error ? cause.message : ''}`, { cause });
  }
  compiled.checked = units;
  return compiled.expression;
}

/** The value in base units, or 1 and 0 for a condition. */
export function runFormula(formula: Formula, unit: Unit | undefined): number {
  return evaluate(
    checkFormula(formula, unit),
    formula.operands.map((operand) => operand.base),
  );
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
  const numbers = operands.map((operand, i) => valueIn(operand, units[i]));
  return toBase(evaluate(expressionOf(source), numbers), unit);
}
