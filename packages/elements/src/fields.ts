import type { Choice, Quantity, Text } from '@bentang/sheet';

// Declarations of inputs. They are plain data: the browser builds its forms from them.

interface Described {
  readonly label: Text;
  readonly help?: Text;
}

interface Leaf extends Described {
  /** A file may leave it out, and then gets `initial`. An input added to a released kind must be optional. */
  readonly optional?: boolean;
}

/** A factored force in a member. `axial` is positive in compression; the others are magnitudes. */
export type MemberDemand =
  | 'axial'
  | 'compression'
  | 'tension'
  | 'axialSize'
  | 'shear'
  | 'minorShear'
  | 'moment'
  | 'sagging'
  | 'hogging'
  | 'minorMoment';
/** An unfactored load on a support. `momentX` turns as a force along x does. */
export type SupportDemand = 'down' | 'alongX' | 'alongY' | 'momentX' | 'momentY';
export type Demand = MemberDemand | SupportDemand;

export interface NumberField extends Leaf {
  readonly type: 'number';
  readonly symbol: string;
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  readonly integer?: boolean;
  readonly initial: number;
  /** What it takes from an imported table of forces. */
  readonly takes?: Demand;
}

export interface ChoiceField<Option extends string = string> extends Leaf {
  readonly type: 'choice';
  readonly options: readonly { readonly value: Option; readonly label: Text }[];
  readonly initial: Option;
}

export interface TextField extends Leaf {
  readonly type: 'text';
  readonly maxLength: number;
  readonly initial: string;
}

/** Holds the id of another element, and reads as that element's outputs. */
export interface LinkField<Outputs = unknown> extends Leaf {
  readonly type: 'link';
  readonly kinds: readonly string[];
  /** Never set: it carries the type. */
  readonly outputs?: [Outputs];
}

export interface GroupField<F extends Fields = Fields> extends Described {
  readonly type: 'group';
  readonly fields: F;
}

/** A group whose other inputs depend on the choice named `key`. */
export interface VariantField<Key extends string = string, V extends Variants = Variants> extends Described {
  readonly type: 'variant';
  readonly key: Key;
  readonly choice: ChoiceField;
  readonly variants: V;
}

export interface TableField<C extends Columns = Columns> extends Described {
  readonly type: 'table';
  readonly columns: C;
  readonly maxRows: number;
  /** Never set: a table that a file leaves out is empty. */
  readonly optional?: never;
  /** The import that fills it. A log also fills the `layers` beside it, and a model all the tables beside it. */
  readonly takes?: 'spt' | 'cpt' | 'layers' | 's2k';
  /** The rows of a new element. */
  readonly initial?: readonly Readonly<Record<string, number | string>>[];
}

export type CellField = NumberField | ChoiceField | TextField;
export type Field = CellField | LinkField | GroupField | VariantField | TableField;
export interface Fields {
  readonly [name: string]: Field;
}
export type Columns = Readonly<Record<string, CellField>>;
export interface Variants {
  readonly [option: string]: { readonly label: Text; readonly fields: Fields };
}

type VariantValue<Key extends string, V extends Variants> = {
  [Option in keyof V & string]: Readonly<Record<Key, Option>> & { readonly choice: Choice<Option> } & InputsOf<
      V[Option]['fields']
    >;
}[keyof V & string];

type ValueOf<F> = F extends NumberField
  ? Quantity
  : F extends ChoiceField<infer Option>
    ? Choice<Option>
    : F extends TextField
      ? string
      : F extends LinkField<infer Outputs>
        ? Outputs
        : F extends GroupField<infer Inner>
          ? InputsOf<Inner>
          : F extends VariantField<infer Key, infer V>
            ? VariantValue<Key, V>
            : F extends TableField<infer C>
              ? readonly InputsOf<C>[]
              : never;

/** What a calculation receives for its declarations. */
export type InputsOf<F> = { readonly [Name in keyof F]: ValueOf<F[Name]> };

type NumberOptions = Omit<NumberField, 'type' | 'symbol' | 'unit' | 'label'>;

export function number(symbol: string, unit: string, label: Text, options: NumberOptions): NumberField {
  return { type: 'number', symbol, unit, label, ...options };
}

export function count(symbol: string, label: Text, options: NumberOptions): NumberField {
  return number(symbol, '-', label, { ...options, integer: true });
}

export function choice<Option extends string>(
  label: Text,
  labels: Readonly<Record<Option, Text>>,
  options: Omit<ChoiceField<NoInfer<Option>>, 'type' | 'label' | 'options'>,
): ChoiceField<Option> {
  const values = Object.keys(labels) as Option[];
  return { type: 'choice', label, options: values.map((value) => ({ value, label: labels[value] })), ...options };
}

/** A choice that a file may leave out. Its first option is then taken. */
export function setting<Option extends string>(
  label: Text,
  labels: Readonly<Record<Option, Text>>,
  help?: Text,
): ChoiceField<Option> {
  const [initial] = Object.keys(labels) as [Option];
  return choice(label, labels, { initial, help, optional: true });
}

export function words(label: Text, help?: Text): TextField {
  return { type: 'text', label, help, maxLength: 500, initial: '' };
}

interface Linkable<Outputs> {
  readonly id: string;
  readonly outputs?: [Outputs];
}

/** Of several kinds, the link reads as the outputs that they share. */
export function link<Outputs>(
  kind: Linkable<Outputs> | readonly Linkable<Outputs>[],
  label: Text,
  help?: Text,
): LinkField<Outputs> {
  return { type: 'link', kinds: [kind].flat().map(({ id }) => id), label, help };
}

export function optionalLink<Outputs>(
  kind: Linkable<Outputs>,
  label: Text,
  help?: Text,
): LinkField<Outputs | undefined> {
  return { ...link(kind, label, help), optional: true };
}

export function group<F extends Fields>(label: Text, fields: F, help?: Text): GroupField<F> {
  return { type: 'group', label, help, fields };
}

export function variant<Key extends string, V extends Variants>(
  label: Text,
  selector: Described & { readonly key: Key; readonly initial: NoInfer<keyof V & string> },
  variants: V,
): VariantField<Key, V> {
  const { key, ...described } = selector;
  const options = Object.entries(variants).map(([value, option]) => ({ value, label: option.label }));
  return { type: 'variant', label, key, choice: { type: 'choice', options, ...described }, variants };
}

export function table<C extends Columns>(
  label: Text,
  columns: C,
  help?: Text,
  rows: Partial<Pick<TableField, 'maxRows' | 'initial' | 'takes'>> = {},
): TableField<C> {
  return { type: 'table', label, help, columns, maxRows: 200, ...rows };
}

/** The same input, marked as one that an import fills. */
export function taking<F extends NumberField | TableField>(takes: NonNullable<F['takes']>, field: F): F {
  return { ...field, takes };
}

/** The inputs of a variant that apply for `option`, its own choice first. */
export function activeFields(field: VariantField, option: unknown): Fields {
  const chosen = field.choice.options.find(({ value }) => value === option);
  return { [field.key]: field.choice, ...(chosen && field.variants[chosen.value]?.fields) };
}

/** Every input that a variant can have, whichever option is chosen. */
export function allFields(field: VariantField): Fields {
  return Object.values(field.variants).reduce<Fields>((all, { fields }) => ({ ...all, ...fields }), {
    [field.key]: field.choice,
  });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The inputs of a new element or row. `linkTo` picks an element of one of the given kinds. */
export function initialInputs(
  fields: Fields,
  linkTo?: (kinds: readonly string[]) => string | undefined,
): Record<string, unknown> {
  const initial = (field: Field): unknown => {
    switch (field.type) {
      case 'link':
        return field.optional ? null : (linkTo?.(field.kinds) ?? null);
      case 'group':
        return initialInputs(field.fields, linkTo);
      case 'variant':
        return initialInputs(activeFields(field, field.choice.initial), linkTo);
      case 'table':
        return field.initial?.map((row) => ({ ...initialInputs(field.columns), ...row })) ?? [];
      default:
        return field.initial;
    }
  };
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, initial(field)]));
}
