import { collectDefaultMetrics } from 'prom-client';
import { causesOf } from './causes';
import { Cleanup } from './cleanup';
import { openPort, type Handlers } from './listener';
import { log } from './log';
import { registry } from './metrics';
import { readSettings, type Settings } from './settings';
import { stopRequested } from './stop';

const STOP_LIMIT_MS = 20_000;

/** Starts a service whose port is open already, and gives what answers there. */
export type Start = (settings: Settings, at: { port: number; address: string }, cleanup: Cleanup) => Promise<Handlers>;

/** Runs a web instance or a worker until it is told to stop. Gives the exit code. */
export async function runService(name: string, start: Start): Promise<number> {
  const settings = readSettings(process.env);
  log.level = settings.BENTANG_LOG_LEVEL;
  const cleanup = new Cleanup();
  const stop = stopRequested();
  try {
    const { HOST: host } = settings;
    const listener = await openPort(settings.PORT, host, settings.BENTANG_URL);
    cleanup.add(() => listener.close());
    const address = `http://${host.includes(':') ? `[${host}]` : host}:${listener.port}`;
    listener.use(await start(settings, { port: listener.port, address }, cleanup));
    // On the way down, the port closes first.
    cleanup.add(() => listener.close());
    collectDefaultMetrics({ register: registry });
    log.info({ address }, 'Started');
    console.log(`\n${name} is ready at ${address}`);
    await stop;
    log.info('Stopping');
    return 0;
  } catch (error) {
    console.error(`${name} could not start: ${causesOf(error).join('\n  ')}`);
    return 1;
  } finally {
    setTimeout(() => process.exit(1), STOP_LIMIT_MS).unref();
    await cleanup.run();
  }
}
