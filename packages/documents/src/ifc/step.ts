import { digest } from '@bentang/sheet';

/** Already in the syntax of ISO 10303-21. */
export interface Token {
  readonly step: string;
}

/** A number is a real; `undefined` is an attribute left out. */
export type Value = Token | string | number | undefined | readonly Value[];

export const enumerated = (name: string): Token => ({ step: `.${name}.` });
export const integer = (value: number): Token => ({ step: String(Math.round(value)) });
export const typed = (type: string, value: Value): Token => ({ step: `${type.toUpperCase()}(${written(value)})` });
export const DERIVED: Token = { step: '*' };

/** The longest that a label may be. */
const LABEL = 255;

export const label = (words: string): string => [...words].slice(0, LABEL).join('');

function escaped(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const hex = code.toString(16).toUpperCase();
  return code > 0xffff ? `\\X4\\${hex.padStart(8, '0')}\\X0\\` : `\\X2\\${hex.padStart(4, '0')}\\X0\\`;
}

export function written(value: Value): string {
  if (value === undefined) return '$';
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '$&$&').replace(/[^ -~]/gu, escaped)}'`;
  if (typeof value === 'number') return (Math.abs(value) < 5e-8 ? 0 : value).toFixed(7).replace(/0+$/, '');
  return 'step' in value ? value.step : `(${value.map(written).join(',')})`;
}

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

/** 128 bits in the 22 digits of a GlobalId. */
function globalId(hex: string): string {
  const padded = `0000${hex}`;
  const digits = Array.from({ length: 12 }, (_, i) => parseInt(padded.slice(3 * i, 3 * i + 3), 16));
  return digits
    .map((twelve) => DIGITS.charAt(twelve >> 6) + DIGITS.charAt(twelve & 63))
    .join('')
    .slice(2);
}

/** The data section of a file. */
export class Entities {
  readonly lines: string[] = [];
  private readonly known = new Map<string, Token>();

  /** `scope` keeps the ids of one project from those of another. */
  constructor(private readonly scope: string) {}

  add(type: string, ...values: Value[]): Token {
    const step = `#${this.lines.length + 1}`;
    this.lines.push(`${step}=${type.toUpperCase()}${written(values)};`);
    return { step };
  }

  /** For what has no identity: one entity serves wherever it is needed. */
  shared(type: string, ...values: Value[]): Token {
    const key = type + written(values);
    const token = this.known.get(key) ?? this.add(type, ...values);
    this.known.set(key, token);
    return token;
  }

  /** An object or a relation, whose GlobalId follows from `key` alone. */
  rooted(type: string, key: string, name: string | undefined, ...values: Value[]): Token {
    return this.add(type, globalId(digest([this.scope, key])), undefined, name && label(name), ...values);
  }
}
