import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@bentang/project';
import { fileArgument, type Arguments } from './command';

/** The same under any link to the file. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? resolve(path) : `${dev} ${ino}`;
  } catch {
    return resolve(path);
  }
}

export function outOption(args: Arguments): string {
  const { out } = args.values;
  if (typeof out !== 'string' || out === '') throw new InputError('--out must name the file to write.');
  if (identityOf(out) === identityOf(fileArgument(args)))
    throw new InputError('--out must not be the project file itself.');
  return out;
}

export function write(path: string, content: Uint8Array | string): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    const isLost = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    throw new InputError(`Cannot write ${path}: ${isLost ? 'there is no such folder' : String(error)}.`);
  }
}
