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
const QUICK = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

export function pack(result: ElementResult): PackedResult & { readonly jsonBytes: number } {
  const json = new TextEncoder().encode(JSON.stringify(result));
  const hash = createHash('sha256').update(json).digest('hex');
  return { hash, encoding: 'brotli', result: brotliCompressSync(json, QUICK), jsonBytes: json.length };
}

export async function unpack({ encoding, result }: PackedResult): Promise<ElementResult> {
  const json = encoding === 'brotli' ? await promisify(brotliDecompress)(result) : result;
  return JSON.parse(new TextDecoder().decode(json)) as ElementResult;
}
