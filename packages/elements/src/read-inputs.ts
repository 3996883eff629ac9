import { fill, formatUnit, text, type Problem, type Sheet, type Text } from '@bentang/sheet';
import { activeFields, allFields, isRecord } from './fields';
import type {
  CellField,
  ChoiceField,
  Columns,
  Field,
  Fields,
  InputsOf,
  LinkField,
  NumberField,
  TableField,
  TextField,
  VariantField,
} from './fields';

const messages = {
  missing: text('{label} needs a value.', '{label} harus diisi.'),
  notNumber: text('{label} must be a number, not {value}.', '{label} harus berupa angka, bukan {value}.'),
  notWhole: text('{label} must be a whole number, not {value}.', '{label} harus bilangan bulat, bukan {value}.'),
  range: text(
    '{label} must be from {min} to {max}{unit}, not {value}.',
    '{label} harus antara {min} dan {max}{unit}, bukan {value}.',
  ),
  notOption: text(
    '{label} must be one of {options}, not {value}.',
    '{label} harus salah satu dari {options}, bukan {value}.',
  ),
  notText: text(
    '{label} must be text of at most {max} characters.',
    '{label} harus berupa teks, paling banyak {max} karakter.',
  ),
  notGroup: text(
    '{label} must be a group of inputs, not {value}.',
    '{label} harus berupa kelompok masukan, bukan {value}.',
  ),
  notTable: text(
    '{label} must be a list of at most {max} rows.',
    '{label} harus berupa daftar, paling banyak {max} baris.',
  ),
  noLink: text('{label} must be linked to an element.', '{label} harus ditautkan ke sebuah elemen.'),
  unknown: text(
    'There is no input named {value} here. The inputs are {names}.',
    'Tidak ada masukan bernama {value} di sini. Masukan yang ada: {names}.',
  ),
};

/** Gives the outputs of the linked element. The caller deals with a link that has none. */
export type LinkResolver = (path: string, field: LinkField, target: string) => unknown;

/** A table of thousands of rows, whose cells are read without becoming steps. No step of its element may use them. */
export interface UntracedTable<C extends Columns> extends TableField<C> {
  readonly untraced: true;
}

const quoted = (value: unknown): string | number =>
  typeof value === 'number' && Number.isFinite(value)
    ? value
    : (typeof value === 'number' ? String(value) : JSON.stringify(value)).slice(0, 40);
const isBlank = (value: unknown): value is null | undefined | '' =>
  value === undefined || value === null || value === '';
const join = (path: string, name: string | number): string => (path === '' ? String(name) : `${path}.${name}`);

class InputReader {
  constructor(
    private readonly s: Sheet,
    private readonly resolve: LinkResolver,
    readonly problems: Problem[] = [],
  ) {}

  /** `known` may be wider than `fields`: a variant keeps the inputs of the options not chosen. */
  group(fields: Fields, raw: Record<string, unknown>, path: string, known: Fields = fields): Record<string, unknown> {
    for (const name of Object.keys(raw).filter((key) => !Object.hasOwn(known, key))) {
      const message = fill(messages.unknown, { value: quoted(name), names: Object.keys(known).join(', ') });
      this.problems.push({ path: join(path, name), message });
    }
    return Object.fromEntries(
      Object.entries(fields).map(([name, field]) => [name, this.field(field, raw[name], join(path, name))]),
    );
  }

  private field(field: Field, raw: unknown, path: string): unknown {
    if (field.type === 'link') return this.link(field, raw, path);
    if (field.type === 'table') return this.table(field, raw ?? [], path);
    if (field.type !== 'group' && field.type !== 'variant') return this.cell(field, raw, path);
    const members = raw ?? {};
    if (!isRecord(members)) return this.refuse(field, path, messages.notGroup, { value: quoted(raw) });
    return field.type === 'group' ? this.group(field.fields, members, path) : this.variant(field, members, path);
  }

  private cell(field: CellField, raw: unknown, path: string): unknown {
    const value = raw === undefined && field.optional ? field.initial : raw;
    if (isBlank(value))
      return field.type === 'text' ? this.text(field, '', path) : this.refuse(field, path, messages.missing);
    if (field.type === 'number') return this.number(field, value, path);
    return field.type === 'choice' ? this.choice(field, value, path) : this.text(field, value, path);
  }

  private number(field: NumberField, value: unknown, path: string): unknown {
    const { symbol, unit, label, min, max } = field;
    if (typeof value !== 'number' || !Number.isFinite(value))
      return this.refuse(field, path, messages.notNumber, { value: quoted(value) });
    if (field.integer && !Number.isInteger(value)) return this.refuse(field, path, messages.notWhole, { value });
    if (value < min || value > max)
      return this.refuse(field, path, messages.range, { value, min, max, unit: ` ${formatUnit(unit)}`.trimEnd() });
    return this.s.input(path, symbol, unit, label, value);
  }

  private choice(field: ChoiceField, value: unknown, path: string): unknown {
    const option = field.options.find(
      (candidate) => candidate.value === (typeof value === 'number' ? String(value) : value),
    );
    if (option) return this.s.choice(path, field.label, option.value, option.label);
    return this.refuse(field, path, messages.notOption, {
      value: quoted(value),
      options: field.options.map((each) => each.value).join(', '),
    });
  }

  private text(field: TextField, value: unknown, path: string): unknown {
    if (typeof value !== 'string' || value.length > field.maxLength)
      return this.refuse(field, path, messages.notText, { max: field.maxLength });
    return value.trim() || (field.optional && field.initial === '' ? '' : this.refuse(field, path, messages.missing));
  }

  private link(field: LinkField, target: unknown, path: string): unknown {
    if (isBlank(target) && field.optional) return undefined;
    if (isBlank(target) || typeof target !== 'string') return this.refuse(field, path, messages.noLink);
    return this.resolve(path, field, target);
  }

  private variant(field: VariantField, raw: Record<string, unknown>, path: string): unknown {
    const values = this.group(activeFields(field, raw[field.key]), raw, path, allFields(field));
    return { ...values, [field.key]: raw[field.key], choice: values[field.key] };
  }

  private table(field: TableField, rows: unknown, path: string): unknown {
    if (!Array.isArray(rows) || rows.length > field.maxRows || !rows.every(isRecord)) {
      return this.refuse(field, path, messages.notTable, { max: field.maxRows });
    }
    const reader = 'untraced' in field ? new InputReader(this.s.untraced(), this.resolve, this.problems) : this;
    return rows.map((row, index) => reader.group(field.columns, row, join(path, index)));
  }

  private refuse(
    { label }: Field,
    path: string,
    message: Text,
    values: Record<string, string | number> = {},
  ): undefined {
    this.problems.push({ path, message: fill(message, { label, ...values }) });
    return undefined;
  }
}

export type ReadInputs<F> =
  { readonly inputs: InputsOf<F>; readonly problems?: undefined } | { readonly problems: readonly Problem[] };

/** Checks raw inputs against their declarations and writes them on the sheet. Reports every bad one. */
export function readInputs<F extends Fields>(
  s: Sheet,
  fields: F,
  raw: Record<string, unknown>,
  resolve: LinkResolver,
): ReadInputs<F> {
  const reader = new InputReader(s, resolve);
  const inputs = reader.group(fields, raw, '');
  return reader.problems.length > 0 ? { problems: reader.problems } : { inputs: inputs as InputsOf<F> };
}
