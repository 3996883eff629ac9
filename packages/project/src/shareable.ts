import { isRecord, kinds, type Fields } from '@bentang/elements';
import { isInputName, MAX_DEPTH } from './document/cells';
import { InputError, parseProject } from './file';
import { fieldAt } from './inputs';
import type { ProjectFile } from './project';

/** The place and the cause of the first thing in `value` that a cell cannot hold. */
function misfitIn(value: unknown, fields: Fields, path: readonly string[]): string | undefined {
  const at = (cause: string, ...below: string[]): string => `${[...path, ...below].join('.')}: ${cause}`;
  if (path.length > MAX_DEPTH) return at('no input lies this deep');
  if (typeof value === 'boolean') return at(`must be a number or text, not ${value}`);
  if (typeof value === 'number' && !Number.isFinite(value)) return at('is too large a number');
  if (typeof value !== 'object' || value === null) return undefined;

  const [members, isList] = [Object.entries(value), Array.isArray(value)];
  if (members.length === 0 && path.length > 0) {
    const type = fieldAt(fields, path.join('.'))?.type;
    const isRow = type === 'table' && /^\d+$/.test(path.at(-1) ?? '');
    const fits = isList ? type === 'table' : isRow || type === 'group' || type === 'variant';
    if (!fits) return at(`this element has no such ${isList ? 'table' : 'group of inputs'}`);
  }
  for (const [name, member] of members) {
    if (isList && !isRecord(member)) return at('a row must be a group of inputs', name);
    if (!isInputName(name)) return at('no input has such a name', name.slice(0, 40));
    const misfit = misfitIn(member, fields, [...path, name]);
    if (misfit) return misfit;
  }
  return undefined;
}

/**
 * A file that is to become a shared document. That has no place for a misshapen input, and with the input dropped
 * its element could pass on a default. So the file is refused.
 */
export function parseShareable(data: unknown): ProjectFile {
  const file = parseProject(data);
  for (const [i, { kind, inputs }] of file.elements.entries()) {
    const misfit = misfitIn(inputs, kinds.find(({ id }) => id === kind)?.inputs ?? {}, []);
    if (misfit) throw new InputError(`elements.${i}.inputs.${misfit}`);
  }
  return file;
}
