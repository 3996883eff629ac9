import { existsSync } from 'node:fs';
import { EXIT, readBytes, type Report } from '@bentang/cli';
import { decodeText, InputError } from '@bentang/project';
import { connect } from '../../db/client';
import { visitEmbeddedDatabase } from '../../db/embedded';
import { projects } from '../../db/schema';
import { Cleanup } from '../cleanup';
import { readSettings } from '../settings';
import { verifyChain, type Verification } from './chain';
import { fromCsv } from './csv';
import { verifyLog } from './log';

const MAX_CSV_BYTES = 400 * 1024 * 1024;

interface Verified extends Verification {
  readonly project: string;
  readonly name: string;
}

async function verifyFile(path: string): Promise<Verified[]> {
  const entries = fromCsv(decodeText(readBytes(path, MAX_CSV_BYTES), path), path);
  return [{ project: entries[0]?.projectId ?? '', name: path, ...(await verifyChain(entries)) }];
}

async function verifyDatabase(cleanup: Cleanup): Promise<Verified[]> {
  const settings = readSettings(process.env);
  let url = settings.DATABASE_URL;
  if (!url) {
    if (!existsSync(settings.BENTANG_DATA_DIR))
      throw new InputError(
        `There is no database in ${settings.BENTANG_DATA_DIR}. Set BENTANG_DATA_DIR or DATABASE_URL.`,
      );
    const embedded = await visitEmbeddedDatabase(settings.BENTANG_DATA_DIR);
    cleanup.add(() => embedded.stop());
    url = embedded.url;
  }
  const { db, pool } = connect(url, () => undefined);
  cleanup.add(() => pool.end());
  const verified: Verified[] = [];
  for (const { id, name } of await db.select().from(projects).orderBy(projects.createdAt))
    verified.push({ project: id, name, ...(await verifyLog(db, id)) });
  return verified;
}

function lineOf({ name, head, brokenAt }: Verified): string {
  const finding =
    brokenAt === null
      ? `whole, ${head.number} entries, ending in ${head.hash}`
      : `BROKEN: entry ${brokenAt} is changed or missing`;
  return `${name.replace(/\p{Cc}/gu, ' ')}: ${finding}`;
}

/** `bentang verify`: an exported log, or without a file every project's. */
export async function verify(file: string | undefined): Promise<Report> {
  const cleanup = new Cleanup();
  const logs = await (file === undefined ? verifyDatabase(cleanup) : verifyFile(file)).finally(() => cleanup.run());
  return {
    exitCode: logs.every(({ brokenAt }) => brokenAt === null) ? EXIT.ok : EXIT.failing,
    json: { logs },
    text: logs.map(lineOf).join('\n') || 'There is no project.',
  };
}
