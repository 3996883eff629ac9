import { PRECEDENCE, type Expression, type FunctionName, type Operator } from './expression';
import { groupDigits, numberParts, type DecimalMark } from './format';
import { expressionOf } from './formula';
import type { Formula } from './quantity';
import type { StepRecord } from './records';
import type { Language } from './text';
import { convert } from './units';

const GREEK =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega|Delta|Sigma|Omega)$/;

/** `phi M_n` as `\phi\,M_{\mathrm{n}}`. Spaces part the letters, and `_` starts a subscript. */
export function symbolLatex(symbol: string): string {
  const word = (letters: string, upright: boolean): string => {
    if (GREEK.test(letters)) return `\\${letters}`;
    return upright || /[a-zA-Z]{2}/.test(letters) ? `\\mathrm{${letters}}` : letters;
  };
  const parts = symbol.split(' ').map((part) => {
    const [name = '', subscript] = part.split('_');
    return word(name, false) + (subscript === undefined ? '' : `_{${word(subscript, true)}}`);
  });
  return parts.join(' ');
}

function unitLatex(unit: string): string {
  if (unit === '-') return '';
  return `\\,\\mathrm{${unit.replace(/(?<=[a-zA-Z])(\d)/g, '^{$1}').replace('%', '\\%')}}`;
}

const markLatex = (mark: DecimalMark): string => (mark === ',' ? '{,}' : '.');

export function quantityLatex(value: number, unit: string, mark: DecimalMark): string {
  const { digits, exponent } = numberParts(value, 5);
  const power = exponent === undefined ? '' : `{\\times}10^{${exponent}}`;
  return groupDigits(digits, markLatex(mark), '\\,') + power + unitLatex(unit);
}

export interface LatexOptions {
  readonly mark: DecimalMark;
  readonly language: Language;
  readonly stepOf: (id: string) => StepRecord;
  /** Wraps each operand, to make it a link. */
  readonly decorate?: (latex: string, id: string) => string;
}

/** Typeset text, with how tightly it binds, so that its parent knows when to bracket it. */
interface Piece {
  readonly latex: string;
  readonly binding: number;
}

const ATOM = 9;
/** A fraction or a number with a unit: whole in a product, bracketed under a power. */
const COMPOUND = PRECEDENCE['^'];

const SIGNS: Partial<Record<Operator, string>> = { '<=': '\\le', '>=': '\\ge' };
const WORDS = { and: { en: 'and', id: 'dan' }, or: { en: 'or', id: 'atau' } } as const;
const FENCES: Partial<Record<FunctionName, readonly [string, string]>> = {
  sqrt: ['\\sqrt{', '}'],
  abs: ['\\left|', '\\right|'],
  ceil: ['\\left\\lceil ', '\\right\\rceil '],
  floor: ['\\left\\lfloor ', '\\right\\rfloor '],
  log10: ['\\log_{10}\\left(', '\\right)'],
  atan: ['\\arctan\\left(', '\\right)'],
};

const bracket = ({ latex, binding }: Piece, least: number): string =>
  binding < least ? `\\left(${latex}\\right)` : latex;

function typeset(root: Expression, operand: (index: number) => Piece, times: boolean, options: LatexOptions): string {
  const binary = (operator: Operator, left: Piece, right: Piece): Piece => {
    const binding = PRECEDENCE[operator];
    if (operator === '/') return { latex: `\\frac{${left.latex}}{${right.latex}}`, binding: COMPOUND };
    if (operator === '^') return { latex: `{${bracket(left, ATOM)}}^{${right.latex}}`, binding };
    const first = bracket(left, binding);
    const signed = right.binding === PRECEDENCE.negate && binding >= PRECEDENCE['+'];
    const second = bracket(right, signed ? ATOM : binding + Number(operator === '-'));
    if (operator === '*') {
      // Side by side, 2 and a fraction would read as a mixed number.
      const explicit = times || /^\{?\d/.test(second) || (/\d$/.test(first) && second.startsWith('\\frac'));
      return { latex: `${first}${explicit ? ' \\times ' : '\\,'}${second}`, binding };
    }
    const sign =
      operator === 'and' || operator === 'or'
        ? `\\;\\text{ ${WORDS[operator][options.language]} }\\;\\allowbreak`
        : (SIGNS[operator] ?? operator);
    return { latex: `${first} ${sign} ${second}`, binding };
  };

  const piece = (node: Expression): Piece => {
    switch (node.type) {
      case 'number': {
        const digits = node.digits.replace('.', markLatex(options.mark));
        return { latex: digits + unitLatex(node.unit?.name ?? '-'), binding: node.unit ? COMPOUND : ATOM };
      }
      case 'pi':
        return { latex: '\\pi', binding: ATOM };
      case 'operand':
        return operand(node.index);
      case 'negate':
        return { latex: `-${bracket(piece(node.argument), COMPOUND)}`, binding: PRECEDENCE.negate };
      case 'binary':
        return binary(node.operator, piece(node.left), piece(node.right));
      case 'call': {
        const [open, close] = FENCES[node.name] ?? [`\\${node.name}\\left(`, '\\right)'];
        const args = node.args.map((argument) => piece(argument).latex).join(options.mark === ',' ? ';\\;' : ',\\;');
        return { latex: open + args + close, binding: ATOM };
      }
    }
  };
  return piece(root).latex;
}

export interface FormulaLatex {
  readonly symbols: string;
  readonly numbers: string;
}

/** A formula in symbols and in numbers. `units` are those of an empirical formula. */
export function formulaLatex(
  { source, operands }: Formula<string>,
  options: LatexOptions,
  units?: readonly string[],
): FormulaLatex {
  const { stepOf, mark, decorate = (latex): string => latex } = options;
  const operand =
    (show: (step: StepRecord, index: number) => Piece) =>
    (index: number): Piece => {
      const step = stepOf(operands[index] ?? '');
      const { latex, binding } = show(step, index);
      return { latex: decorate(latex, step.id), binding };
    };
  const symbol = operand((step) => ({
    latex: symbolLatex(step.symbol),
    binding: /[ /]/.test(step.symbol) ? COMPOUND : ATOM,
  }));
  const number = operand(({ value, unit }, index) => {
    const stated = units?.[index];
    const latex =
      stated === undefined ? quantityLatex(value, unit, mark) : quantityLatex(convert(value, unit, stated), '-', mark);
    if (value < 0) return { latex, binding: PRECEDENCE.negate };
    return { latex, binding: /times|mathrm/.test(latex) ? COMPOUND : ATOM };
  });
  const expression = expressionOf(source);
  return { symbols: typeset(expression, symbol, false, options), numbers: typeset(expression, number, true, options) };
}

/** The sides of a step's equation: symbol, formula, numbers and result, less any that say nothing new. */
export function stepLatex(step: StepRecord, options: LatexOptions): string[] {
  const { origin } = step;
  const symbol = symbolLatex(step.symbol);
  const result = quantityLatex(step.value, step.unit, options.mark);
  if (origin.kind !== 'formula') return [symbol, result];
  const { symbols, numbers } = formulaLatex(origin.formula, options, origin.units);
  const { type } = expressionOf(origin.formula.source);
  if (type === 'number') return [symbol, result];
  return type === 'operand' || origin.formula.operands.length === 0
    ? [symbol, symbols, result]
    : [symbol, symbols, numbers, result];
}
