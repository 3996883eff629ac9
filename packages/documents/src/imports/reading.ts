import { fill, text, type Text } from '@bentang/sheet';

type Values = Parameters<typeof fill>[1];

export interface Option<Value extends string = string> {
  readonly value: Value;
  readonly label: Text;
}

/** Something that the file does not settle. It is open while nothing is chosen. */
export interface Question {
  readonly id: string;
  readonly label: Text;
  readonly options: readonly Option[];
  readonly many?: boolean;
  readonly chosen: readonly string[];
}

export type Answers = Readonly<Record<string, readonly string[]>>;

export class ImportProblem extends Error {
  override name = 'ImportProblem';
  constructor(readonly words: Text) {
    super(words.en);
  }
}

export function refuse(message: Text, values: Values = {}): never {
  throw new ImportProblem(fill(message, values));
}

export const optionsOf = (names: Iterable<string>): Option[] =>
  [...new Set(names)].map((value) => ({ value, label: text(value) }));

export const labelled = <Value extends string>(labels: Readonly<Record<Value, Text>>): Option<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

/** A few of many, for a message. */
export function some(names: readonly (string | number)[], most = 8): string {
  return names.slice(0, most).join(', ') + (names.length > most ? `, … (${names.length})` : '');
}

/** A cell as a message quotes it. */
export const quote = (cell: string | number): string => String(cell).replace(/^(.{40}).+$/s, '$1…');

/** What one pass over a file has to tell and to ask. An answer leads to another pass. */
export class Reading {
  readonly notes: Text[] = [];
  /** What was left out or approximated. */
  readonly warnings: Text[] = [];
  readonly questions: Question[] = [];

  constructor(private readonly answers: Answers = {}) {}

  note(message: Text, values: Values = {}): void {
    this.notes.push(fill(message, values));
  }

  warn(message: Text, values: Values = {}): void {
    this.warnings.push(fill(message, values));
  }

  ask<Value extends string>(
    id: string,
    label: Text,
    options: readonly Option<Value>[],
    otherwise?: NoInfer<Value>,
  ): Value | undefined {
    const value = options.find((option) => option.value === this.answers[id]?.[0])?.value ?? otherwise;
    if (!this.questions.some((question) => question.id === id))
      this.questions.push({ id, label, options, chosen: value === undefined ? [] : [value] });
    return value;
  }

  askMany(id: string, label: Text, options: readonly Option[], otherwise: readonly string[]): ReadonlySet<string> {
    const wanted = new Set(this.answers[id] ?? otherwise);
    const chosen = options.map(({ value }) => value).filter((value) => wanted.has(value));
    this.questions.push({ id, label, options, many: true, chosen });
    return new Set(chosen);
  }
}
