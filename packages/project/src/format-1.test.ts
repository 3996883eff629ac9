import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Doc } from 'yjs';
import { readDocument, writeDocument } from './document';
import { evaluateProject, parseJson, parseShareable } from './index';

const folder = new URL('../../../test/fixtures/format-1/projects/', import.meta.url);

/** The shared document does not tell an empty table from none, and keeps `assumed` as a set. */
const asShared = (elements: unknown) =>
  JSON.parse(JSON.stringify(elements), (key, value) => {
    if (!Array.isArray(value)) return value;
    return value.length === 0 ? undefined : key === 'assumed' ? value.sort() : value;
  });

it.each(readdirSync(folder))('opens %s, a file of format 1, whole', (name) => {
  const bytes = readFileSync(new URL(name, folder));
  const project = parseShareable(parseJson(bytes, name));
  expect(project).toMatchObject(JSON.parse(bytes.toString()));
  const doc = new Doc();
  writeDocument(doc, project);
  expect(readDocument(doc).elements).toMatchObject(asShared(project.elements));
  // A revised file has the published one's elements, and other tests calculate an example that is still the same.
  const example = new URL(`../../../examples/${name}`, import.meta.url);
  const isCovered = name.includes('revised') || (existsSync(example) && readFileSync(example).equals(bytes));
  if (isCovered && !process.env.THOROUGH) return;
  const results = evaluateProject(project).map(({ id, status, problems }) => ({ id, status, problems }));
  expect(results).toEqual(project.elements.map(({ id }) => ({ id, status: 'ok', problems: [] })));
});
