import { join } from 'node:path';
import { connect, migrateDatabase, type Connections } from '../db/client';
import type { Cleanup } from './cleanup';
import { log } from './log';
import { root } from './root';
import { Calculator } from './runs/calculator';
import type { Settings } from './settings';

/** What a web instance and a worker both stand on. */
export interface Base extends Connections {
  readonly calculator: Calculator;
}

export async function startBase(databaseUrl: string, settings: Settings, cleanup: Cleanup): Promise<Base> {
  const { db, pool } = connect(databaseUrl, (error) => log.warn({ err: error }, 'A database connection failed'));
  cleanup.add(() => pool.end());
  await migrateDatabase(pool, join(root, 'db/migrations'));
  const calculator = new Calculator({
    seconds: settings.BENTANG_CALCULATION_SECONDS,
    megabytes: settings.BENTANG_CALCULATION_MB,
  });
  cleanup.add(() => calculator.close());
  return { db, pool, calculator };
}
