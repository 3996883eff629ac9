import {
  decimalMarkOf,
  formatUnit,
  groupDigits,
  CONNECTIVES,
  type FunctionName,
  type Language,
  type Notation,
  type Sign,
} from '@bentang/sheet';

// A line of mathematics can break between its parts, but not inside a fraction, a root or brackets.

/** In characters, of which a line holds about 110. */
const WIDEST = 75;

export function widthOf(written: Notation): number {
  switch (written.type) {
    case 'symbol':
      return 0.9 * written.symbol.length + 0.5;
    case 'number':
      return (
        written.digits.length +
        (written.exponent === undefined ? 0 : 6) +
        (written.unit === '-' ? 0 : 1.4 * written.unit.length + 0.5)
      );
    case 'sign':
      return written.sign === 'beside' ? 0.5 : 2.6;
    case 'row':
      return written.parts.reduce((total, part) => total + widthOf(part), 0);
    case 'fraction':
      return Math.max(widthOf(written.above), widthOf(written.below)) + 1;
    case 'power':
      return widthOf(written.base) + widthOf(written.exponent);
    case 'call':
      return widthOf(written.body) + (written.name?.length ?? 0) + 3;
    case 'operand':
      return widthOf(written.body);
  }
}

export const FENCES: Partial<Record<FunctionName, readonly [string, string]>> = {
  abs: ['|', '|'],
  ceil: ['⌈', '⌉'],
  floor: ['⌊', '⌋'],
};

export const functionName = (name: FunctionName | undefined): string =>
  ({ sqrt: '√', log10: 'log', atan: 'arctan' })[name as string] ?? (!name || name in FENCES ? '' : name);

/** The parts of a line. What is too wide for one is written out, with its brackets and strokes as plain marks. */
export function breakable(written: Notation): (Notation | string)[] {
  if (written.type === 'row') return written.parts.flatMap(breakable);
  if (widthOf(written) <= WIDEST) return [written];
  const bracketed = (part: Notation): (Notation | string)[] =>
    part.type === 'row' || part.type === 'fraction' ? ['(', ...breakable(part), ')'] : breakable(part);
  switch (written.type) {
    case 'fraction':
      return ['(', ...bracketed(written.above), '/', ...bracketed(written.below), ')'];
    case 'power':
      return [...bracketed(written.base), '^', ...bracketed(written.exponent)];
    case 'call': {
      const [open, close] = (written.name && FENCES[written.name]) ?? '()';
      return [functionName(written.name) + open, ...breakable(written.body), close ?? ''];
    }
    default:
      return [written];
  }
}

const SIGNS: Partial<Record<Sign, string>> = {
  '<=': '≤',
  '>=': '≥',
  '*': '×',
  '-': '−',
  negate: '−',
  beside: '\u2009',
};

export function signWords(sign: Sign, language: Language): string {
  if (sign === 'and' || sign === 'or') return `  ${CONNECTIVES[sign][language]}  `;
  if (sign === 'comma') return decimalMarkOf[language] === ',' ? '; ' : ', ';
  return SIGNS[sign] ?? sign;
}

/** Its digits, its power of ten and its unit, as they are printed. */
export function numberWords(
  { digits, exponent, unit, isLiteral }: Extract<Notation, { type: 'number' }>,
  language: Language,
): [string, string, string] {
  const plain = groupDigits(digits, decimalMarkOf[language], isLiteral ? '' : '\u2009');
  return [
    plain.replace('-', '−'),
    String(exponent ?? '').replace('-', '−'),
    unit === '-' ? '' : `\u2009${formatUnit(unit)}`,
  ];
}
