import { dimensionOf, evaluatorOf } from './evaluate';
import { parseExpression, type Expression } from './expression';
import { formatUnit, type DecimalMark } from './format';
import { fill, text, type Text } from './text';
import { DIMENSIONLESS, DimensionError, findUnit, fromBase, sameDimension, unitOf, type Unit } from './units';

export type Reading = { readonly ok: true; readonly value: number } | { readonly ok: false; readonly message: Text };

const MAX_LENGTH = 200;
/** f'c in MPa for each kg/cm2 of cube strength, as Indonesian practice converts it. */
const CUBE_TO_CYLINDER = 0.083;

const messages = {
  empty: text('Enter a number.', 'Isi dengan angka.'),
  unreadable: text('"{typed}" is not a number.', '"{typed}" bukan angka.'),
  unknownUnit: text('"{name}" is not a known unit.', 'Satuan "{name}" tidak dikenal.'),
  wrongUnit: text('"{typed}" cannot be converted to {unit}.', '"{typed}" tidak dapat dikonversi ke {unit}.'),
  noUnit: text('This field takes a plain number, without a unit.', 'Isian ini berupa angka tanpa satuan.'),
  mixed: text(
    'Give every term of "{typed}" a unit of the same kind, or none.',
    'Beri setiap suku pada "{typed}" satuan sejenis, atau tanpa satuan.',
  ),
  notFinite: text('"{typed}" has no finite value.', '"{typed}" tidak bernilai hingga.'),
};

/** Digits with points and commas as plain decimal digits, or undefined when they make no number. */
function plainDigits(digits: string, mark: DecimalMark): string | undefined {
  const separators = digits.match(/[.,]/g) ?? [];
  const last = separators.at(-1);
  if (last === undefined) return digits;
  const inThousands = (whole: string, separator: string): boolean =>
    new RegExp(`^[1-9]\\d{0,2}([${separator}]\\d{3})+$`).test(whole);
  // Only 1.250 and 1,250 could be either, and there the user's setting decides.
  if (inThousands(digits, last) && (separators.length > 1 || last !== mark)) return digits.replaceAll(last, '');
  const at = digits.lastIndexOf(last);
  const whole = digits.slice(0, at);
  if (separators.length > 1 && !inThousands(whole, last === '.' ? ',' : '.')) return undefined;
  return `${whole.replace(/[.,]/g, '')}.${digits.slice(at + 1)}`;
}

function normalise(typed: string): string {
  return typed
    .replace(/(?<=[a-zA-Z])[²³⁴]/g, (power) => power.normalize('NFKC'))
    .replace(/(?<=[a-zA-Z])\^(?=\d)/g, '')
    .replace(/(?<=[a-zA-Z])[.·](?=[a-zA-Z])/g, '')
    .replace(/[−–]/g, '-')
    .replace(/×|(?<=[\d\s)])x(?=[\d\s(])/g, '*')
    .replace(/(?<=(?<![\d.,a-zA-Z])\d{1,3})\s(?=\d{3}(?!\d))/g, '')
    .replace(/^[=+]\s*/, '');
}

function namesUnit(part: Expression): boolean {
  if (part.type === 'binary') return namesUnit(part.left) || namesUnit(part.right);
  return part.type === 'negate' ? namesUnit(part.argument) : part.type === 'number' && part.unit !== undefined;
}

function mixesTerms(part: Expression): boolean {
  if (part.type !== 'binary') return part.type === 'negate' && mixesTerms(part.argument);
  const { operator, left, right } = part;
  const isSum = operator === '+' || operator === '-';
  return (isSum && namesUnit(left) !== namesUnit(right)) || mixesTerms(left) || mixesTerms(right);
}

function toField(source: string, unit: Unit, hasUnit: boolean, refuse: (message: Text) => Reading): Reading {
  try {
    const expression = parseExpression(source);
    const dimension = dimensionOf(expression, []) ?? DIMENSIONLESS;
    // Degrees and per cent have no dimension, so `30 deg + 5` would pass that test, with the 5 in radians.
    const isScaledRatio = unit.factor !== 1 && sameDimension(unit.dimension, DIMENSIONLESS);
    if (isScaledRatio && mixesTerms(expression)) return refuse(messages.mixed);
    if (hasUnit && !sameDimension(dimension, unit.dimension))
      return refuse(unit.name === '-' ? messages.noUnit : messages.wrongUnit);
    const result = evaluatorOf(expression)([]);
    const value = Number((hasUnit ? fromBase(result, unit) : result).toPrecision(15));
    return Number.isFinite(value) ? { ok: true, value } : refuse(messages.notFinite);
  } catch (error) {
    if (error instanceof DimensionError) return refuse(messages.mixed);
    if (error instanceof SyntaxError) return refuse(messages.unreadable);
    throw error;
  }
}

/**
 * Reads what a person types into a field: either decimal mark, units (`16 m`, `20 t`), a concrete
 * grade (`K-300`) and arithmetic. The value is in the field's unit.
 */
export function readNumber(input: string, fieldUnit: string, mark: DecimalMark): Reading {
  const typed = input.trim();
  const refuse = (message: Text, name = ''): Reading => ({
    ok: false,
    message: fill(message, { typed: typed.slice(0, 40), name, unit: formatUnit(fieldUnit) }),
  });
  if (typed === '') return refuse(messages.empty);
  if (typed.length > MAX_LENGTH) return refuse(messages.unreadable);

  const grade = /^K\s*-?\s*(\d{2,4})$/i.exec(typed)?.[1];
  if (grade) return toField(`${grade} * ${CUBE_TO_CYLINDER}[MPa]`, unitOf(fieldUnit), true, refuse);

  const terms = /(\d[\d.,]*|[.,]\d+)([eE][-+]?\d+)?(?:\s*(%|[a-zA-Z]+\d?(?:\/[a-zA-Z]+\d?)*))?|([-+*/^()])|(\S)/g;
  const tokens: string[] = [];
  let hasUnit = false;
  for (const [, digits, exponent = '', name, operator] of normalise(typed).matchAll(terms)) {
    const token = operator ?? (digits && plainDigits(digits, mark));
    if (!token) return refuse(messages.unreadable);
    if (name && !findUnit(name)) return refuse(messages.unknownUnit, name);
    hasUnit ||= name !== undefined;
    tokens.push(token + exponent.toLowerCase() + (name ? `[${name}]` : ''));
  }
  return toField(tokens.join(' '), unitOf(fieldUnit), hasUnit, refuse);
}
