import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { evaluateProject } from '@bentang/project';
import { pack, unpack } from '../../server/runs/packing';
import { published } from '../support/examples';

it('packs a result as its JSON, under the hash of that', async () => {
  const broken = { id: 'broken', kind: 'φ \u{1F309} \ud800', name: '', inputs: {} };
  for (const result of evaluateProject({ elements: [broken, ...published.elements] })) {
    const [json, packed] = [JSON.stringify(result), pack(result)];
    expect(packed.hash).toBe(createHash('sha256').update(json).digest('hex'));
    expect(JSON.stringify(await unpack(packed))).toBe(json);
  }
});
