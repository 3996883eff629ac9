import { readFileSync, statSync } from 'node:fs';
import { InputError } from '@bentang/project';

const MAX_BYTES = 50 * 1024 * 1024;

/** Windows tools save JSON as UTF-16 or with a byte-order mark. JSON starts in ASCII, so a zero byte shows UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function lineOf(source: string, error: unknown): string {
  const position = /position (\d+)/.exec(String(error))?.[1];
  return position ? ` on line ${source.slice(0, Number(position)).split('\n').length}` : '';
}

function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size <= MAX_BYTES) return readFileSync(path);
  } catch (error) {
    const missing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    throw new InputError(`Cannot read ${path}: ${missing ? 'there is no such file' : String(error)}.`);
  }
  throw new InputError(`${path} is larger than ${MAX_BYTES / 1024 / 1024} MB.`);
}

export function readJson(path: string): unknown {
  const bytes = readBytes(path);
  let source: string;
  try {
    source = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${path} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new InputError(
      `${path} is not valid JSON${lineOf(source, error)}: ${error instanceof Error ? error.message : ''}`,
    );
  }
}
