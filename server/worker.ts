import { InputError } from '@bentang/project';
import { startBase } from './base';
import { sendJson } from './listener';
import { runService } from './service';
import { readSettings } from './settings';
import { refuseUpgrade } from './sockets';
import { answerStatus, bearerOf } from './status';
import { startWork } from './work';

/** `bentang worker`: it takes jobs, and serves only its status. Gives the exit code. */
export function work(): Promise<number> {
  const { DATABASE_URL: databaseUrl } = readSettings(process.env);
  if (!databaseUrl) throw new InputError('DATABASE_URL: a worker needs the database that the web instances use.');
  return runService('The Bentang worker', async (settings, _at, cleanup) => {
    const { db, calculator } = await startBase(databaseUrl, settings, cleanup);
    await startWork(databaseUrl, calculator, settings, cleanup);
    const token = settings.BENTANG_METRICS_TOKEN;
    const watched = { db, mayScrape: token ? bearerOf(token) : () => true };
    return {
      request: async (request, response) =>
        answerStatus(watched, request, response) ?? sendJson(response, 404, { error: 'A worker serves no pages.' }),
      upgrade: (_request, socket) => refuseUpgrade(socket, 404),
    };
  });
}
