import { startEmbeddedDatabase } from '../db/embedded';
import { adviceOnAccounts } from './auth/advice';
import { shareAuthenticator } from './auth/bridge';
import type { Cleanup } from './cleanup';
import { platformHandlers } from './http';
import { startPages } from './pages';
import { startPlatform } from './platform';
import { seedFirstStart, type SeededAccount } from './projects/seed';
import { runService, type Start } from './service';
import type { Settings } from './settings';

function describeAccounts(accounts: readonly SeededAccount[]): string {
  const rows = accounts.map(({ name, email, password }) => `  ${name.padEnd(12)}${email.padEnd(24)}${password}`);
  return [
    '',
    'First start: these accounts share the example projects. Keep the passwords; they are not shown again.',
    '',
    ...rows,
  ].join('\n');
}

async function databaseUrlOf(settings: Settings, cleanup: Cleanup): Promise<string> {
  if (settings.DATABASE_URL) return settings.DATABASE_URL;
  const embedded = await startEmbeddedDatabase(settings.BENTANG_DATA_DIR);
  cleanup.add(() => embedded.stop());
  console.log(`The database is in ${embedded.home}`);
  return embedded.url;
}

const start: Start = async (settings, { port, address }, cleanup) => {
  process.env.NEXTAUTH_URL = settings.BENTANG_URL ?? address;
  const platform = await startPlatform(await databaseUrlOf(settings, cleanup), settings, cleanup);
  shareAuthenticator(platform.authenticator);
  const pages = await startPages(
    { dev: process.env.NODE_ENV === 'development', hostname: settings.HOST, port },
    cleanup,
  );
  const accounts = settings.DATABASE_URL ? [] : await seedFirstStart(platform.db, settings.BENTANG_EXAMPLES);
  if (accounts.length > 0) console.log(describeAccounts(accounts));
  for (const advice of await adviceOnAccounts(platform.db, settings)) console.log(`\n${advice}`);
  return platformHandlers(platform, pages);
};

/** `bentang serve`: a web instance. Gives the exit code. */
export const serve = (): Promise<number> => runService('Bentang', start);
