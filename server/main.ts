import { startEmbeddedDatabase } from '../db/embedded';
import { shareAuthenticator } from './auth/bridge';
import { causesOf } from './causes';
import { Cleanup } from './cleanup';
import { openPort, platformHandlers } from './http';
import { log } from './log';
import { startPages } from './pages';
import { startPlatform } from './platform';
import { seedFirstStart, type SeededAccount } from './projects/seed';
import { readSettings, type Settings } from './settings';
import { stopRequested } from './stop';

const STOP_LIMIT_MS = 15_000;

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

async function start(settings: Settings, cleanup: Cleanup): Promise<void> {
  const listener = await openPort(settings.PORT, settings.HOST);
  cleanup.add(() => listener.close());
  const address = `http://${settings.HOST.includes(':') ? `[${settings.HOST}]` : settings.HOST}:${listener.port}`;
  process.env.NEXTAUTH_URL = settings.BENTANG_URL ?? address;

  const platform = await startPlatform(await databaseUrlOf(settings, cleanup), settings, cleanup);
  shareAuthenticator(platform.authenticator);
  const pages = await startPages(
    { dev: process.env.NODE_ENV === 'development', hostname: settings.HOST, port: listener.port },
    cleanup,
  );
  const accounts = settings.DATABASE_URL ? [] : await seedFirstStart(platform.db, settings.BENTANG_EXAMPLES);
  if (accounts.length > 0) console.log(describeAccounts(accounts));

  listener.use(platformHandlers(platform, pages));
  // On the way down, the port closes first.
  cleanup.add(() => listener.close());
  console.log(`\nBentang is ready at ${address}`);
}

/** Runs the platform until it is told to stop. Gives the exit code. */
export async function serve(): Promise<number> {
  const settings = readSettings(process.env);
  log.level = settings.BENTANG_LOG_LEVEL;
  const cleanup = new Cleanup();
  const stop = stopRequested();
  try {
    await start(settings, cleanup);
    await stop;
    return 0;
  } catch (error) {
    console.error(`Bentang could not start: ${causesOf(error).join('\n  ')}`);
    return 1;
  } finally {
    setTimeout(() => process.exit(1), STOP_LIMIT_MS).unref();
    await cleanup.run();
  }
}
