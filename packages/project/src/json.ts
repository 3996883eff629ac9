import { InputError } from './input-error';

/** Windows tools save text as UTF-16 or with a byte-order mark. Our files start in ASCII, so a zero byte shows UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** `name` is the file's, for the message. */
export function decodeText(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
}

export function parseJson(bytes: Uint8Array, name: string): unknown {
  const source = decodeText(bytes, name);
  try {
    return JSON.parse(source);
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(/\s+/g, ' ') : '';
    const position = /position (\d+)/.exec(cause)?.[1];
    const line = position ? ` on line ${source.slice(0, Number(position)).split('\n').length}` : '';
    throw new InputError(`${name} is not valid JSON${line}: ${cause}`);
  }
}
