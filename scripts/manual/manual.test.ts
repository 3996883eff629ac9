import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { allProvisions } from '@bentang/standards';
import { DOCS, generatedPages, newElements } from './pages';

const results = newElements();
const paths = readdirSync(DOCS, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.md'));
const written = new Map([...paths, '../README.md'].map((path) => [path, readFileSync(new URL(path, DOCS), 'utf8')]));

describe('the manual', () => {
  it('has the pages that the declarations give', () => {
    const generated = generatedPages(results);
    const all = new Set([...generated.keys(), ...paths.filter((path) => path.startsWith('elements/'))]);
    const stale = [...all].filter((path) => generated.get(path) !== written.get(path));
    expect(stale, 'Run `npm run docs`').toEqual([]);
  });

  it('lists every provision that a new element cites', () => {
    const key = ({ standard, clause, evidence }) => `${standard} ${clause}, ${evidence}`;
    const listed = new Set(allProvisions.map(key));
    const cited = results.flatMap(({ steps, checks }) =>
      [...steps, ...checks].flatMap(({ provision }) => provision ?? []),
    );
    expect([...new Set(cited.map(key))].filter((each) => !listed.has(each))).toEqual([]);
  });

  it('links only to pages that exist', () => {
    const broken = [...written].flatMap(([path, text]) =>
      [...text.matchAll(/(?<!\\)\]\((?!https?:)([^)#]+)/g)].flatMap(([, target]) =>
        existsSync(new URL(target, new URL(path, DOCS))) ? [] : `${path}: ${target}`,
      ),
    );
    expect(broken).toEqual([]);
  });
});
