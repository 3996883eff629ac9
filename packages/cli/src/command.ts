import type { ParseArgsConfig } from 'node:util';
import { InputError } from '@bentang/project';
import { languages, type Language } from '@bentang/sheet';

export const EXIT = { ok: 0, failing: 1, invalid: 2 } as const;

/** What a command has to say. It prints nothing itself. */
export interface Report {
  readonly exitCode: number;
  readonly json: unknown;
  readonly text: string;
}

export interface Arguments {
  readonly positionals: readonly string[];
  readonly values: Readonly<Record<string, unknown>>;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly options: ParseArgsConfig['options'];
  run(args: Arguments): Report | Promise<Report>;
}

export function fileArgument({ positionals }: Arguments): string {
  const [file, extra] = positionals;
  if (file === undefined) throw new InputError('Name the file to read.');
  if (extra !== undefined) throw new InputError(`One file at a time: "${extra}" is one too many.`);
  return file;
}

export function languageOption({ values }: Arguments): Language {
  const language = languages.find((candidate) => candidate === (values.lang ?? 'en'));
  if (!language) throw new InputError(`--lang must be ${languages.join(' or ')}.`);
  return language;
}

/** Left-aligned columns, except those whose index is in `right`. */
export function columns(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const width = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_, column) => width(column));
  return rows.map((row) =>
    row
      .map((cell, i) => (right.includes(i) ? cell.padStart(widths[i] ?? 0) : cell.padEnd(widths[i] ?? 0)))
      .join('  ')
      .trimEnd(),
  );
}
