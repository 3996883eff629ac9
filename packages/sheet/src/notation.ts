import { PRECEDENCE, type Expression, type FunctionName, type Operator } from './expression';
import { numberParts, type NumberParts } from './format';
import { expressionOf } from './formula';
import type { Formula } from './quantity';
import type { StepRecord } from './records';
import { convert } from './units';

/** `beside` is a product with no sign, and `comma` parts the arguments of a function. */
export type Sign = Exclude<Operator, '/' | '^'> | '=' | 'negate' | 'beside' | 'comma';

/** Mathematics as it is written, for the screen, the PDF and Word to set in their own ways. */
export type Notation =
  | { readonly type: 'symbol'; readonly symbol: string }
  /** A `literal` is one that a formula states, and is written as it stands. */
  | (NumberParts & { readonly type: 'number'; readonly unit: string; readonly isLiteral?: boolean })
  | { readonly type: 'sign'; readonly sign: Sign }
  | { readonly type: 'row'; readonly parts: readonly Notation[] }
  | { readonly type: 'fraction'; readonly above: Notation; readonly below: Notation }
  | { readonly type: 'power'; readonly base: Notation; readonly exponent: Notation }
  /** Without a name, plain brackets. */
  | { readonly type: 'call'; readonly name?: FunctionName; readonly body: Notation }
  | { readonly type: 'operand'; readonly id: string; readonly body: Notation };

export const GREEK: Readonly<Record<string, string>> = Object.fromEntries(
  'alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi ϕ chi χ psi ψ omega ω Delta Δ Sigma Σ Omega Ω'
    .split(/(?<=[^a-zA-Z]) /)
    .map((pair) => pair.split(' ') as [string, string]),
);

/** `phi M_n` is two letters, the second with a subscript. */
export function lettersOf(symbol: string): { name: string; subscript?: string }[] {
  return symbol.split(' ').map((part) => {
    const [name = '', subscript] = part.split('_');
    return { name, subscript };
  });
}

export const symbolOf = (symbol: string): Notation => ({ type: 'symbol', symbol });
export const numberOf = (value: number, unit: string): Notation => ({ type: 'number', ...numberParts(value, 5), unit });
export const signOf = (sign: Sign): Notation => ({ type: 'sign', sign });
export const rowOf = (...parts: Notation[]): Notation => ({
  type: 'row',
  parts: parts.flatMap((part) => (part.type === 'row' ? part.parts : part)),
});

/** With how tightly it binds, so that its parent knows when to bracket it. */
interface Piece {
  readonly written: Notation;
  readonly binding: number;
}

const ATOM = 9;
/** A fraction or a number with a unit: whole in a product, bracketed under a power. */
const COMPOUND = PRECEDENCE['^'];

const bracket = ({ written, binding }: Piece, least: number): Notation =>
  binding < least ? { type: 'call', body: written } : written;

const endOf = (written: Notation, at: 0 | -1): Notation =>
  (written.type === 'row' ? written.parts.at(at) : undefined) ?? written;

/** Side by side, 2 and 3 would read as 23, and 2 and a fraction as a mixed number. */
function needsTimes(first: Notation, second: Notation): boolean {
  const [last, next] = [endOf(first, -1), endOf(second, 0)];
  if ((next.type === 'power' ? next.base : next).type === 'number') return true;
  return last.type === 'number' && last.unit === '-' && next.type === 'fraction';
}

function write(root: Expression, operand: (index: number) => Piece, times: boolean): Notation {
  const binary = (operator: Operator, left: Piece, right: Piece): Piece => {
    const binding = PRECEDENCE[operator];
    if (operator === '/')
      return { written: { type: 'fraction', above: left.written, below: right.written }, binding: COMPOUND };
    if (operator === '^')
      return { written: { type: 'power', base: bracket(left, ATOM), exponent: right.written }, binding };
    const first = bracket(left, binding);
    const signed = right.binding === PRECEDENCE.negate && binding >= PRECEDENCE['+'];
    const second = bracket(right, signed ? ATOM : binding + Number(operator === '-'));
    const sign = operator === '*' && !times && !needsTimes(first, second) ? 'beside' : operator;
    return { written: rowOf(first, signOf(sign), second), binding };
  };

  const piece = (node: Expression): Piece => {
    switch (node.type) {
      case 'number':
        return {
          written: { type: 'number', digits: node.digits, unit: node.unit?.name ?? '-', isLiteral: true },
          binding: node.unit ? COMPOUND : ATOM,
        };
      case 'pi':
        return { written: symbolOf('pi'), binding: ATOM };
      case 'operand':
        return operand(node.index);
      case 'negate':
        return {
          written: rowOf(signOf('negate'), bracket(piece(node.argument), COMPOUND)),
          binding: PRECEDENCE.negate,
        };
      case 'binary':
        return binary(node.operator, piece(node.left), piece(node.right));
      case 'call': {
        const args = node.args.flatMap((argument, i) => [...(i > 0 ? [signOf('comma')] : []), piece(argument).written]);
        return { written: { type: 'call', name: node.name, body: rowOf(...args) }, binding: ATOM };
      }
    }
  };
  return piece(root).written;
}

export type StepOf = (id: string) => StepRecord;

/** A formula in symbols and in numbers. `units` are those of an empirical formula. */
export function formulaNotation(
  { source, operands }: Formula<string>,
  stepOf: StepOf,
  units?: readonly string[],
): Record<'symbols' | 'numbers', Notation> {
  const operand =
    (show: (step: StepRecord, index: number) => Piece) =>
    (index: number): Piece => {
      const step = stepOf(operands[index] ?? '');
      const { written, binding } = show(step, index);
      return { written: { type: 'operand', id: step.id, body: written }, binding };
    };
  const symbol = operand((step) => ({
    written: symbolOf(step.symbol),
    binding: /[ /]/.test(step.symbol) ? COMPOUND : ATOM,
  }));
  const number = operand(({ value, unit }, index) => {
    const stated = units?.[index];
    const [shown, name] = stated === undefined ? [value, unit] : [convert(value, unit, stated), '-'];
    const isBare = name === '-' && numberParts(shown, 5).exponent === undefined;
    return { written: numberOf(shown, name), binding: value < 0 ? PRECEDENCE.negate : isBare ? ATOM : COMPOUND };
  });
  const expression = expressionOf(source);
  return { symbols: write(expression, symbol, false), numbers: write(expression, number, true) };
}

/** The sides of a step's equation: symbol, formula, numbers and result, less any that say nothing new. */
export function stepNotation(step: StepRecord, stepOf: StepOf): Notation[] {
  const { origin } = step;
  const [symbol, result] = [symbolOf(step.symbol), numberOf(step.value, step.unit)];
  if (origin.kind !== 'formula') return [symbol, result];
  const { type } = expressionOf(origin.formula.source);
  if (type === 'number') return [symbol, result];
  const { symbols, numbers } = formulaNotation(origin.formula, stepOf, origin.units);
  return type === 'operand' || origin.formula.operands.length === 0
    ? [symbol, symbols, result]
    : [symbol, symbols, numbers, result];
}

export const CONNECTIVES = { and: { en: 'and', id: 'dan' }, or: { en: 'or', id: 'atau' } } as const;
