import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { brotliCompressSync, brotliDecompress, constants } from 'node:zlib';
import type { ElementResult } from '@bentang/project';

/** An element's result as it is stored and passed between processes. */
export interface PackedResult {
  /** Of its JSON. */
  readonly hash: string;
  readonly encoding: 'brotli' | 'json';
  readonly result: Uint8Array;
}

/** PostgreSQL's own compression takes several times as long, and an edit would wait for it. */
const QUICK = { params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 18 } };
const ITEMS_AT_ONCE = 50;

/** The text of `JSON.stringify`, with its lists in slices. */
function* piecesOf(result: ElementResult): Generator<string> {
  let before = '{';
  for (const [key, value] of Object.entries(result) as [string, unknown][]) {
    if (value === undefined) continue;
    yield `${before}${JSON.stringify(key)}:`;
    before = ',';
    if (!Array.isArray(value) || value.length === 0) {
      yield JSON.stringify(value);
      continue;
    }
    for (let at = 0; at < value.length; at += ITEMS_AT_ONCE) {
      yield at === 0 ? '[' : ',';
      yield JSON.stringify(value.slice(at, at + ITEMS_AT_ONCE)).slice(1, -1);
    }
    yield ']';
  }
  yield '}';
}

let scratch = Buffer.alloc(0);

/** Good until the next call. One long string and a new buffer for it cost three times as much, in fresh pages of memory. */
function jsonOf(result: ElementResult): Buffer {
  let length = 0;
  for (const piece of piecesOf(result)) {
    const most = length + 3 * piece.length;
    if (most > scratch.length) scratch = Buffer.concat([scratch], 2 * most);
    length += scratch.write(piece, length);
  }
  return scratch.subarray(0, length);
}

export function pack(result: ElementResult): PackedResult & { readonly jsonBytes: number } {
  const json = jsonOf(result);
  const hash = createHash('sha256').update(json).digest('hex');
  return { hash, encoding: 'brotli', result: brotliCompressSync(json, QUICK), jsonBytes: json.length };
}

export async function unpack({ encoding, result }: PackedResult): Promise<ElementResult> {
  const json = encoding === 'brotli' ? await promisify(brotliDecompress)(result) : result;
  return JSON.parse(new TextDecoder().decode(json)) as ElementResult;
}
