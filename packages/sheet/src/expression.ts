import { findUnit, type Unit } from './units';

export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Relation = '<' | '<=' | '>' | '>=';
export type Operator = Arithmetic | Relation | 'and' | 'or';

/** The least and most arguments that each function takes. */
const ARITY = {
  sqrt: [1, 1],
  abs: [1, 1],
  ceil: [1, 1],
  floor: [1, 1],
  log10: [1, 1],
  ln: [1, 1],
  exp: [1, 1],
  sin: [1, 1],
  cos: [1, 1],
  tan: [1, 1],
  atan: [1, 1],
  min: [2, Infinity],
  max: [2, Infinity],
} as const;
export type FunctionName = keyof typeof ARITY;

/** The one tree that is evaluated, checked for dimensions and typeset. */
export type Expression =
  | { readonly type: 'number'; readonly digits: string; readonly value: number; readonly unit?: Unit }
  | { readonly type: 'pi' }
  | { readonly type: 'operand'; readonly index: number }
  | { readonly type: 'negate'; readonly argument: Expression }
  | { readonly type: 'binary'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly type: 'call'; readonly name: FunctionName; readonly args: readonly Expression[] };

export const PRECEDENCE: Readonly<Record<Operator | 'negate', number>> = {
  or: 1,
  and: 2,
  '<': 3,
  '<=': 3,
  '>': 3,
  '>=': 3,
  '+': 4,
  '-': 4,
  '*': 5,
  '/': 5,
  negate: 6,
  '^': 7,
};

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|\$\d+|\[[^\]]*\]|[a-z]\w*|[<>]=?|\S/g;

function isOperator(token: string | undefined): token is Operator {
  return token !== undefined && token !== 'negate' && Object.hasOwn(PRECEDENCE, token);
}

function isFunction(token: string): token is FunctionName {
  return Object.hasOwn(ARITY, token);
}

/**
 * Parses a formula: operands are `$0`, `$1`, and a number takes its unit as `1.8[m]`.
 * Stored versions hold formulas in this syntax, so it may grow but not change.
 */
export function parseExpression(source: string): Expression {
  const tokens = source.match(TOKEN) ?? [];
  let position = 0;

  function fail(): never {
    throw new SyntaxError(`Unexpected ${tokens[position - 1] ?? 'end'} in formula "${source}"`);
  }

  function expect(token: string | undefined): void {
    if (tokens[position++] !== token) fail();
  }

  function number(digits: string): Expression {
    const value = Number(digits);
    const suffix = tokens[position];
    if (!suffix?.startsWith('[')) return { type: 'number', digits, value };
    position++;
    return { type: 'number', digits, value, unit: findUnit(suffix.slice(1, -1)) ?? fail() };
  }

  function call(name: FunctionName): Expression {
    expect('(');
    const args = [binary(1)];
    while (tokens[position] === ',') {
      position++;
      args.push(binary(1));
    }
    expect(')');
    if (args.length < ARITY[name][0] || args.length > ARITY[name][1]) fail();
    return { type: 'call', name, args };
  }

  function primary(): Expression {
    const token = tokens[position++] ?? fail();
    if (/^\.?\d/.test(token)) return number(token);
    if (/^\$\d/.test(token)) return { type: 'operand', index: Number(token.slice(1)) };
    if (token === 'pi') return { type: 'pi' };
    if (token === '-') return { type: 'negate', argument: binary(PRECEDENCE.negate) };
    if (isFunction(token)) return call(token);
    if (token !== '(') fail();
    const inner = binary(1);
    expect(')');
    return inner;
  }

  function binary(least: number): Expression {
    let left = primary();
    for (;;) {
      const operator = tokens[position];
      if (!isOperator(operator) || PRECEDENCE[operator] < least) return left;
      position++;
      const right = binary(PRECEDENCE[operator] + (operator === '^' ? 0 : 1));
      left = { type: 'binary', operator, left, right };
    }
  }

  const expression = binary(1);
  expect(undefined);
  return expression;
}

export function isCondition(expression: Expression): boolean {
  return expression.type === 'binary' && PRECEDENCE[expression.operator] <= PRECEDENCE['<'];
}
