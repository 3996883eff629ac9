import type { FunctionName } from './expression';
import { groupDigits, numberParts, type DecimalMark, type NumberParts } from './format';
import { CONNECTIVES, formulaNotation, GREEK, lettersOf, stepNotation, type Notation, type Sign } from './notation';
import type { Formula } from './quantity';
import type { StepRecord } from './records';
import type { Language } from './text';

/** `phi M_n` as `\phi M_{\mathrm{n}}`. Spaces part the letters, and `_` starts a subscript. */
export function symbolLatex(symbol: string): string {
  const word = (letters: string, upright: boolean): string => {
    if (Object.hasOwn(GREEK, letters)) return `\\${letters}`;
    return upright || /[a-zA-Z]{2}/.test(letters) ? `\\mathrm{${letters}}` : letters;
  };
  return lettersOf(symbol)
    .map(({ name, subscript }) => word(name, false) + (subscript === undefined ? '' : `_{${word(subscript, true)}}`))
    .join(' ');
}

function unitLatex(unit: string): string {
  if (unit === '-') return '';
  return `\\,\\mathrm{${unit.replace(/(?<=[a-zA-Z])(\d)/g, '^{$1}').replace('%', '\\%')}}`;
}

const markLatex = (mark: DecimalMark): string => (mark === ',' ? '{,}' : '.');

function numberLatex({ digits, exponent }: NumberParts, unit: string, mark: DecimalMark): string {
  const power = exponent === undefined ? '' : `{\\times}10^{${exponent}}`;
  return groupDigits(digits, markLatex(mark), '\\,') + power + unitLatex(unit);
}

export function quantityLatex(value: number, unit: string, mark: DecimalMark): string {
  return numberLatex(numberParts(value, 5), unit, mark);
}

export interface LatexOptions {
  readonly mark: DecimalMark;
  readonly language: Language;
  readonly stepOf: (id: string) => StepRecord;
  /** Wraps each operand, to make it a link. */
  readonly decorate?: (latex: string, id: string) => string;
}

const FENCES: Partial<Record<FunctionName, readonly [string, string]>> = {
  sqrt: ['\\sqrt{', '}'],
  abs: ['\\left|', '\\right|'],
  ceil: ['\\left\\lceil ', '\\right\\rceil '],
  floor: ['\\left\\lfloor ', '\\right\\rfloor '],
  log10: ['\\log_{10}\\left(', '\\right)'],
  atan: ['\\arctan\\left(', '\\right)'],
};

const SIGNS: Partial<Record<Sign, string>> = {
  '<=': ' \\le ',
  '>=': ' \\ge ',
  '*': ' \\times ',
  beside: '\\,',
  negate: '-',
};

function signLatex(sign: Sign, { mark, language }: LatexOptions): string {
  if (sign === 'and' || sign === 'or') return ` \\;\\text{ ${CONNECTIVES[sign][language]} }\\;\\allowbreak `;
  if (sign === 'comma') return mark === ',' ? ';\\;' : ',\\;';
  return SIGNS[sign] ?? ` ${sign} `;
}

function latexOf(written: Notation, options: LatexOptions): string {
  const of = (part: Notation): string => latexOf(part, options);
  switch (written.type) {
    case 'symbol':
      return symbolLatex(written.symbol);
    case 'number':
      return written.isLiteral
        ? written.digits.replace('.', markLatex(options.mark)) + unitLatex(written.unit)
        : numberLatex(written, written.unit, options.mark);
    case 'sign':
      return signLatex(written.sign, options);
    case 'row':
      return written.parts.map(of).join('');
    case 'fraction':
      return `\\frac{${of(written.above)}}{${of(written.below)}}`;
    case 'power':
      return `{${of(written.base)}}^{${of(written.exponent)}}`;
    case 'call': {
      const { name } = written;
      const [open, close] = (name && FENCES[name]) ?? [`${name ? `\\${name}` : ''}\\left(`, '\\right)'];
      return open + of(written.body) + close;
    }
    case 'operand':
      return options.decorate?.(of(written.body), written.id) ?? of(written.body);
  }
}

export interface FormulaLatex {
  readonly symbols: string;
  readonly numbers: string;
}

/** A formula in symbols and in numbers. `units` are those of an empirical formula. */
export function formulaLatex(formula: Formula<string>, options: LatexOptions, units?: readonly string[]): FormulaLatex {
  const { symbols, numbers } = formulaNotation(formula, options.stepOf, units);
  return { symbols: latexOf(symbols, options), numbers: latexOf(numbers, options) };
}

export function stepLatex(step: StepRecord, options: LatexOptions): string[] {
  return stepNotation(step, options.stepOf).map((side) => latexOf(side, options));
}
