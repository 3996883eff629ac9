import Papa from 'papaparse';
import { InputError } from '@bentang/project';
import type { Entry } from './chain';

const COLUMNS = ['number', 'time', 'userName', 'action', 'detail', 'userId', 'projectId', 'hash'] as const;

/** A spreadsheet would run a name such as `=1+1`. It gets an apostrophe, as does one that starts with an apostrophe. */
const escapeFormulae = /^['=+\-@\t\r]/;

export async function toCsv(entries: AsyncIterable<Entry>): Promise<string> {
  const data: unknown[][] = [];
  for await (const entry of entries) data.push(COLUMNS.map((column) => entry[column]));
  // The byte-order mark tells Excel that it is UTF-8.
  return `\ufeff${Papa.unparse({ fields: [...COLUMNS], data }, { escapeFormulae })}\r\n`;
}

export function fromCsv(text: string, name: string): Entry[] {
  const { data, meta } = Papa.parse<Partial<Record<string, string>>>(text, {
    header: true,
    skipEmptyLines: 'greedy',
    transformHeader: (header) =>
      COLUMNS.find((column) => column.toLowerCase() === header.trim().toLowerCase()) ?? header,
  });
  const missing = COLUMNS.filter((column) => !meta.fields?.includes(column));
  if (missing.length > 0)
    throw new InputError(
      `${name} is not an audit log as Bentang exports it: line 1 lacks the columns ${missing.join(', ')}.`,
    );
  return data.map((row) => {
    const cells = Object.fromEntries(COLUMNS.map((column) => [column, row[column]?.replace(/^'/, '') ?? '']));
    return { ...(cells as Record<(typeof COLUMNS)[number], string>), number: Number(row.number) };
  });
}
