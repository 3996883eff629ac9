import type { ProjectFile } from '@bentang/project';
import { listTemplates } from '../server/projects/templates';
import { installation, type Installation } from '../test/support/installation';
import { newDataDir, removeDataDir, serve, type Served } from '../test/support/serve';

/** Runs the production server and its PostgreSQL, in processes of their own, on an empty data folder. */
export async function withServer<Result>(work: (served: Served) => Promise<Result>): Promise<Result> {
  const dataDir = newDataDir();
  const served = await serve({ BENTANG_DATA_DIR: dataDir, BENTANG_EXAMPLES: 'tangerang,gempolsewu' });
  try {
    return await work(served);
  } finally {
    await served.stop();
    removeDataDir(dataDir);
  }
}

export interface Instance {
  readonly site: Installation;
  readonly url: string;
  readonly pid: number;
}

/** One `bentang serve`, which also calculates, on a database without accounts or examples. */
export async function withInstance<Result>(work: (instance: Instance) => Promise<Result>): Promise<Result> {
  const site = await installation();
  try {
    const { url, pid = NaN } = await site.start('serve');
    return await work({ site, url, pid });
  } finally {
    await site.remove();
  }
}

export function tangerang(): ProjectFile {
  const template = listTemplates().find(({ id }) => id === 'tangerang-plate-girder');
  if (!template) throw new Error('The Tangerang example is missing');
  return template.project;
}
