import { startEmbeddedDatabase } from '../../db/embedded';
import { ensureServerBuilt } from '../../scripts/setup.js';
import { newDataDir, removeDataDir } from './serve';

/** One PostgreSQL for the whole run. Each test file makes its own database in it. */
export default async function setup(project) {
  await ensureServerBuilt();
  const dataDir = newDataDir();
  const postgres = await startEmbeddedDatabase(dataDir);
  project.provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.stop();
    removeDataDir(dataDir);
  };
}
