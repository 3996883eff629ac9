import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '@bentang/project';
import { BACKUP_FORMAT, headerSchema, recordSchema, type BackupRecord, type Contents, type Header } from './format';

const GZIP_START = Buffer.from([0x1f, 0x8b]);
const NEWLINE = 0x0a;
/** About the longest string that Node can hold. */
const MAX_LINE_BYTES = 500_000_000;

const damaged = (path: string, cause: string): InputError =>
  new InputError(`${path} is damaged: ${cause}. Use another copy, or an earlier backup.`);

/** A browser or an archiver may have unpacked the file, which does no harm. */
async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  try {
    const file = await open(path);
    try {
      const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0);
      const stream = file.createReadStream({ start: 0, autoClose: false });
      yield* buffer.equals(GZIP_START) ? pipeline(stream, createGunzip(), () => undefined) : stream;
    } finally {
      await file.close();
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw damaged(path, 'it is cut short');
    if (code?.startsWith('Z_')) throw damaged(path, 'it cannot be unpacked');
    throw new InputError(`Cannot read ${path}: ${code === 'ENOENT' ? 'there is no such file' : message}.`);
  }
}

/** Each line keeps its ending, which the checksum covers. */
async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let [parts, length]: [Buffer[], number] = [[], 0];
  for await (let chunk of bytesOf(path)) {
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
      yield Buffer.concat([...parts, chunk.subarray(0, end + 1)]);
      [parts, length, chunk] = [[], 0, chunk.subarray(end + 1)];
    }
    parts.push(chunk);
    length += chunk.length;
    if (length > MAX_LINE_BYTES) throw damaged(path, 'a line has no end');
  }
  if (length > 0) yield Buffer.concat(parts);
}

function jsonOf(line: Buffer): unknown {
  try {
    return JSON.parse(line.toString());
  } catch {
    return undefined;
  }
}

function headerOf(line: Buffer, path: string): Header {
  const value = jsonOf(line);
  const format = value instanceof Object && 'bentangBackup' in value ? value.bentangBackup : undefined;
  if (typeof format === 'number' && format > BACKUP_FORMAT)
    throw new InputError(
      `${path} is in format ${format}, which needs a newer Bentang; this one reads ${BACKUP_FORMAT}.`,
    );
  const { data } = headerSchema.safeParse(value);
  if (data) return data;
  // Without zero bytes, since PowerShell's redirection writes UTF-16.
  const wasOne = line.toString('latin1', 0, 100).replaceAll('\0', '').includes('bentangBackup');
  throw wasOne ? damaged(path, 'its first line was changed') : new InputError(`${path} is not a Bentang backup.`);
}

/** Reads no further than the first line. */
export async function readHeader(path: string): Promise<Header> {
  for await (const line of linesOf(path)) return headerOf(line, path);
  throw new InputError(`${path} is empty.`);
}

/** Passes each record to `use`. Nothing that it passed can be trusted until it returns. */
export async function readBackup(
  path: string,
  use?: (record: Exclude<BackupRecord, { sha256: string }>) => Promise<void>,
): Promise<Contents> {
  const [hash, rows] = [createHash('sha256'), new Map<string, number>()];
  let header: Header | undefined;
  let current: { table: string; columns: string[] } | undefined;
  let [number, isWhole] = [0, false];
  for await (const line of linesOf(path)) {
    number++;
    if (isWhole && line.toString().trim() === '') continue;
    if (isWhole) throw damaged(path, 'something follows its end');
    if (!header) {
      header = headerOf(line, path);
      hash.update(line);
      continue;
    }
    const { data: record } = recordSchema.safeParse(jsonOf(line));
    if (!record) throw damaged(path, line.at(-1) === NEWLINE ? `line ${number} cannot be read` : 'it is cut short');
    if ('sha256' in record) {
      if (record.sha256 !== hash.digest('hex')) throw damaged(path, 'its checksum does not match');
      isWhole = true;
      continue;
    }
    hash.update(line);
    if (Array.isArray(record)) {
      if (record.length !== current?.columns.length) throw damaged(path, `line ${number} does not fit its table`);
      rows.set(current.table, (rows.get(current.table) ?? 0) + 1);
    } else if ('table' in record) {
      current = record;
      rows.set(record.table, 0);
    }
    await use?.(record);
  }
  if (!header) throw new InputError(`${path} is empty.`);
  if (!isWhole) throw damaged(path, 'it is cut short');
  return { ...header, rows: Object.fromEntries(rows) };
}
