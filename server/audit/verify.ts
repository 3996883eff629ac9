import { EXIT, readBytes, type Report } from '@bentang/cli';
import { decodeText } from '@bentang/project';
import { projects } from '../../db/schema';
import { withDatabase, type OpenDatabase } from '../open-database';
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

async function verifyDatabase({ db }: OpenDatabase): Promise<Verified[]> {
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
  const logs = await (file === undefined ? withDatabase(verifyDatabase) : verifyFile(file));
  return {
    exitCode: logs.every(({ brokenAt }) => brokenAt === null) ? EXIT.ok : EXIT.failing,
    json: { logs },
    text: logs.map(lineOf).join('\n') || 'There is no project.',
  };
}
