import { isCondition, type Expression, type FunctionName, type Operator } from './expression';
import { assertDimension, combine, DIMENSIONLESS, DimensionError, toBase, type Dimension } from './units';

/** A count of 3.0000000000000004 is 3: noise must not add or drop a whole stud. */
const wholeSafe = (value: number): number => Number(value.toPrecision(13));

const FUNCTIONS: Readonly<Record<FunctionName, (...args: number[]) => number>> = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  log10: Math.log10,
  ln: Math.log,
  exp: Math.exp,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  atan: Math.atan,
  min: Math.min,
  max: Math.max,
  ceil: (value) => Math.ceil(wholeSafe(value)),
  floor: (value) => Math.floor(wholeSafe(value)),
};

const OPERATORS: Readonly<Record<Operator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  '<': (a, b) => Number(a < b),
  '<=': (a, b) => Number(a <= b),
  '>': (a, b) => Number(a > b),
  '>=': (a, b) => Number(a >= b),
  and: (a, b) => a && b,
  or: (a, b) => a || b,
};

export type Evaluator = (operands: readonly { readonly base: number }[]) => number;

/**
 * Gives the value in base units; a condition gives 1 or 0. Any part without a finite value makes the
 * whole NaN, so that neither a comparison nor `min` can hide a division by zero.
 */
export function evaluatorOf(expression: Expression): Evaluator {
  switch (expression.type) {
    case 'number': {
      const value = expression.unit ? toBase(expression.value, expression.unit) : expression.value;
      return () => value;
    }
    case 'pi':
      return () => Math.PI;
    case 'operand': {
      const { index } = expression;
      return (operands) => operands[index]?.base ?? NaN;
    }
    case 'negate': {
      const argument = evaluatorOf(expression.argument);
      return (operands) => -argument(operands);
    }
    case 'binary':
      return applied(OPERATORS[expression.operator], evaluatorOf(expression.left), evaluatorOf(expression.right));
    case 'call': {
      const apply = FUNCTIONS[expression.name];
      const args = expression.args.map(evaluatorOf);
      const [only] = args;
      // Only `min` and `max` take several arguments, and they can take them two at a time.
      if (!only || args.length > 1) return args.reduce((left, right) => applied(apply, left, right));
      return (operands) => {
        const value = only(operands);
        return Number.isFinite(value) ? apply(value) : NaN;
      };
    }
  }
}

function applied(apply: (a: number, b: number) => number, left: Evaluator, right: Evaluator): Evaluator {
  return (operands) => {
    const a = left(operands);
    const b = right(operands);
    return Number.isFinite(a) && Number.isFinite(b) ? apply(a, b) : NaN;
  };
}

/** The dimension of the result, or undefined for a bare 0, which fits any. Throws on a mismatch. */
export function dimensionOf(expression: Expression, operands: readonly Dimension[]): Dimension | undefined {
  const of = (part: Expression): Dimension => dimensionOf(part, operands) ?? DIMENSIONLESS;
  const common = (parts: readonly Expression[], context: string): Dimension | undefined => {
    const [first, ...rest] = parts.map((part) => dimensionOf(part, operands)).filter((found) => found !== undefined);
    if (first) for (const other of rest) assertDimension(other, first, context);
    return first;
  };
  const pure = (parts: readonly Expression[], context: string): Dimension => {
    for (const part of parts) assertDimension(of(part), DIMENSIONLESS, context);
    return DIMENSIONLESS;
  };

  switch (expression.type) {
    case 'number':
      return expression.unit?.dimension ?? (expression.value === 0 ? undefined : DIMENSIONLESS);
    case 'pi':
      return DIMENSIONLESS;
    case 'operand':
      return operands[expression.index];
    case 'negate':
      return dimensionOf(expression.argument, operands);
    case 'call': {
      const { name, args } = expression;
      if (name === 'sqrt') return combine(DIMENSIONLESS, common(args, name) ?? DIMENSIONLESS, 0.5);
      return name === 'min' || name === 'max' || name === 'abs' ? common(args, name) : pure(args, name);
    }
    case 'binary': {
      const { operator, left, right } = expression;
      if (operator === '*' || operator === '/') {
        // A sum with no terms is a bare 0, and stays one whatever it is multiplied by.
        const [a, b] = [dimensionOf(left, operands), dimensionOf(right, operands)];
        return operator === '*' ? a && b && combine(a, b, 1) : a && combine(a, b ?? DIMENSIONLESS, -1);
      }
      if (operator === '^') {
        pure([right], 'exponent');
        const power = evaluatorOf(right)([]);
        return Number.isNaN(power) ? pure([left], 'variable power') : combine(DIMENSIONLESS, of(left), power);
      }
      if ((operator === 'and' || operator === 'or') && !(isCondition(left) && isCondition(right))) {
        throw new DimensionError(`"${operator}" joins two conditions`);
      }
      const shared = common([left, right], `"${operator}"`);
      return isCondition(expression) ? DIMENSIONLESS : shared;
    }
  }
}
