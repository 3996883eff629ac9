export type DecimalMark = '.' | ',';

const NARROW_SPACE = '\u202f';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export interface NumberParts {
  readonly digits: string;
  /** A power of ten, for very large and very small numbers. */
  readonly exponent?: number;
}

/** Rounds to significant digits, but never drops a digit before the decimal mark. */
export function numberParts(value: number, significant: number): NumberParts {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e7 || size < 1e-3)) {
    const [mantissa, exponent] = value.toExponential(significant - 1).split('e');
    return { digits: String(Number(mantissa)), exponent: Number(exponent) };
  }
  const rounded = size >= 10 ** significant ? Math.round(value) : Number(value.toPrecision(significant));
  return { digits: String(rounded) };
}

/** Thousands are set apart by a space: a point or comma there would be misread in one language. */
export function groupDigits(digits: string, mark: string, space: string): string {
  const [whole = '', fraction] = digits.split('.');
  const grouped = /\d{5}/.test(whole) ? whole.replace(/\B(?=(\d{3})+$)/g, space) : whole;
  return fraction === undefined ? grouped : grouped + mark + fraction;
}

function superscript(digits: string): string {
  return digits.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit))).replace('-', '⁻');
}

export function formatNumber(value: number, mark: DecimalMark = '.', significant = 5): string {
  const { digits, exponent } = numberParts(value, significant);
  const plain = groupDigits(digits, mark, NARROW_SPACE);
  return exponent === undefined ? plain : `${plain}×10${superscript(String(exponent))}`;
}

/** Two decimals. A failing ratio never rounds down to 1.00. */
export function formatRatio(ratio: number, mark: DecimalMark = '.'): string {
  if (ratio >= 1000) return formatNumber(ratio, mark, 3);
  return (ratio > 1 ? Math.max(ratio, 1.01) : ratio).toFixed(2).replace('.', mark);
}

/** `kN/m3` as `kN/m³`; a pure number has no unit. */
export function formatUnit(unit: string): string {
  return unit === '-' ? '' : unit.replace(/(?<=[a-zA-Z])\d+/g, superscript);
}

export function formatQuantity(value: number, unit: string, mark: DecimalMark = '.', significant = 5): string {
  return `${formatNumber(value, mark, significant)} ${formatUnit(unit)}`.trim();
}
