import { readFileSync, statSync } from 'node:fs';
import { InputError, parseJson } from '@bentang/project';

const MAX_BYTES = 50 * 1024 * 1024;

export function readBytes(path: string, maxBytes = MAX_BYTES): Uint8Array {
  try {
    if (statSync(path).size <= maxBytes) return readFileSync(path);
  } catch (error) {
    const missing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    throw new InputError(`Cannot read ${path}: ${missing ? 'there is no such file' : String(error)}.`);
  }
  throw new InputError(`${path} is larger than ${maxBytes / 1024 / 1024} MB.`);
}

export function readJson(path: string): unknown {
  return parseJson(readBytes(path), path);
}
