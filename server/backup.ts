import { statSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { EXIT, type Report } from '@bentang/cli';
import { InputError } from '@bentang/project';
import type { Contents } from '../db/backup/format';
import { readBackup, readHeader } from '../db/backup/read';
import { migrationsAround, restoreBackup } from '../db/backup/restore';
import { writeBackup } from '../db/backup/write';
import { migrateDatabase } from '../db/client';
import { withDatabase } from './open-database';
import { root } from './root';

const MIGRATIONS = join(root, 'db/migrations');

function summaryOf({ rows }: Contents): string {
  const counted = Object.entries({ project: rows.projects, version: rows.versions, account: rows.users });
  return counted.map(([what, count = 0]) => `${count} ${what}${count === 1 ? '' : 's'}`).join(', ');
}

/** A slip of the hand must not turn a project file into a backup. */
async function refuseToReplace(file: string): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (!existing || (existing.isFile() && existing.size === 0)) return;
  if (!existing.isFile()) throw new InputError(`${file} is not a file. Name the file to write.`);
  await readHeader(file).catch(() => {
    throw new InputError(`${file} exists and is not a backup, so it was left as it is. Choose another name.`);
  });
}

/** `bentang backup` */
export async function backup(file: string): Promise<Report> {
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  process.once('SIGINT', stop).once('SIGTERM', stop);
  try {
    await refuseToReplace(file);
    const contents = await withDatabase(({ pool }) => writeBackup(pool, file, stopping.signal));
    return {
      exitCode: EXIT.ok,
      json: { file, bytes: statSync(file).size, ...contents },
      text: `Wrote ${file}: ${summaryOf(contents)}.`,
    };
  } catch (error) {
    if (stopping.signal.aborted) throw new InputError(`Stopped: ${file} was not written.`);
    if (!(error instanceof pg.DatabaseError || (error instanceof Error && 'syscall' in error))) throw error;
    const isLost = 'code' in error && error.code === 'ENOENT';
    throw new InputError(`Cannot write ${file}: ${isLost ? 'there is no such folder' : error.message}.`);
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}

/** `bentang restore`. The whole file is checked before any database is opened or made. */
export async function restore(file: string, checkOnly: boolean): Promise<Report> {
  const contents = await readBackup(file);
  migrationsAround(contents, MIGRATIONS);
  const about = `${summaryOf(contents)}, as of ${contents.madeAt}`;
  if (checkOnly) return { exitCode: EXIT.ok, json: { file, ...contents }, text: `${file} is whole: ${about}.` };

  const restored = await withDatabase(
    async ({ pool }) => {
      const result = await restoreBackup(pool, file, contents, MIGRATIONS).catch((error: unknown) => {
        if (!(error instanceof pg.DatabaseError)) throw error;
        throw new InputError(`Nothing was restored. The database refused: ${error.message}.`);
      });
      // For the job queue, which is not in a backup.
      await migrateDatabase(pool, MIGRATIONS);
      return result;
    },
    { create: true },
  );
  const warnings = restored.leftOut.map((table) => `The table "${table}" is not Bentang's, and was left out.`);
  return { exitCode: EXIT.ok, json: { file, ...restored }, text: [`Restored ${about}.`, ...warnings].join('\n') };
}
