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
