import type pg from 'pg';
import { InputError } from '@bentang/project';
import { connect, type Database } from '../db/client';
import { hasEmbeddedDatabase, visitEmbeddedDatabase } from '../db/embedded';
import { causesOf } from './causes';
import { Cleanup } from './cleanup';
import { readSettings, type Settings } from './settings';

export interface OpenDatabase {
  readonly db: Database;
  readonly pool: pg.Pool;
}

async function embeddedUrl({ BENTANG_DATA_DIR: folder }: Settings, create: boolean, cleanup: Cleanup): Promise<string> {
  if (!create && !hasEmbeddedDatabase(folder))
    throw new InputError(`There is no database in ${folder}. Set BENTANG_DATA_DIR or DATABASE_URL.`);
  const embedded = await visitEmbeddedDatabase(folder);
  cleanup.add(() => embedded.stop());
  return embedded.url;
}

/**
 * For a command: runs `work` on the database that the settings name, whether or not Bentang is serving from it.
 * It does not migrate. With `create`, an embedded database that does not exist yet is made.
 */
export async function withDatabase<Result>(
  work: (database: OpenDatabase, settings: Settings) => Promise<Result>,
  { create = false } = {},
): Promise<Result> {
  const [settings, cleanup] = [readSettings(process.env), new Cleanup()];
  try {
    const database = connect(settings.DATABASE_URL ?? (await embeddedUrl(settings, create, cleanup)), () => undefined);
    cleanup.add(() => database.pool.end());
    await database.pool.query('select').catch((error: unknown) => {
      throw new InputError(`Cannot reach the database: ${causesOf(error).join('; ')}.`);
    });
    return await work(database, settings);
  } finally {
    await cleanup.run();
  }
}
