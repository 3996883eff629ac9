import { z } from 'zod';

// A backup is gzipped JSON, one record to a line: the header; each table, followed by its rows; the sequences; the end.
// docs/backup.md states this, and test/fixtures/format-1 holds every later release to it.

export const BACKUP_FORMAT = 1;

export const headerSchema = z.object({
  bentangBackup: z.literal(BACKUP_FORMAT),
  engine: z.string(),
  madeAt: z.string(),
  /** The times in the migrations' journal, of those that the database had. */
  migrations: z.array(z.number()).min(1),
});

export const recordSchema = z.union([
  // Each value is PostgreSQL's own text for it, so no type needs code here and no digit is lost.
  z.array(z.string().nullable()),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ sequence: z.string(), last: z.string() }),
  // Of every byte before this line.
  z.object({ sha256: z.string() }),
]);

export type Header = z.infer<typeof headerSchema>;
export type BackupRecord = z.infer<typeof recordSchema>;
export type Row = readonly (string | null)[];

export interface Contents extends Header {
  /** How many each table has. */
  readonly rows: Readonly<Record<string, number>>;
}

/** For one transaction: the text of a value must not depend on the server, and no time limit may cut the work short. */
export const SETTINGS = `
  set local search_path = public; set local datestyle = 'ISO, YMD'; set local intervalstyle = postgres;
  set local timezone = 'UTC'; set local extra_float_digits = 3; set local bytea_output = hex;
  set local statement_timeout = 0; set local lock_timeout = 0; set local idle_in_transaction_session_timeout = 0`;
