import type { NumberField, TextField } from '@bentang/elements/fields';
import { readNumber, type DecimalMark, type Text } from '@bentang/sheet';

/** What typed text puts in a cell. */
export interface Entry {
  /** Text that is no number is stored as it is: it is not lost, and it can never be calculated with. */
  readonly value: string | number | null;
  /** Fit to share before the typing is done. On the way to 1800, the 1 and the 18 are not. */
  readonly plausible: boolean;
  readonly unreadable?: Text;
}

export function entryOf(field: NumberField | TextField, typed: string, mark: DecimalMark): Entry {
  if (field.type === 'text') return { value: typed, plausible: typed.trim() !== '' };
  if (typed.trim() === '') return { value: null, plausible: false };
  const reading = readNumber(typed, field.unit, mark);
  if (!reading.ok) return { value: typed, plausible: false, unreadable: reading.message };
  const { value } = reading;
  return { value, plausible: value >= field.min && value <= field.max && (!field.integer || Number.isInteger(value)) };
}

/** Every digit and no grouping, so that reading it back gives the same number. */
export function cellText(value: unknown, mark: DecimalMark): string {
  if (typeof value === 'number') return String(value).replace('.', mark);
  return typeof value === 'string' ? value : '';
}
