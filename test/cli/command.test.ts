import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import reference from '../reference/analysis.json';
import { published, revised } from '../support/examples';

const PUBLISHED = 'examples/tangerang-plate-girder.json';
const folder = mkdtempSync(join(tmpdir(), 'bentang-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function bentang(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/bentang.js', ...args], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  return { status, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined };
}

function file(content: string | Buffer | object) {
  const path = join(folder, 'input.json');
  writeFileSync(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return path;
}

const byId = (items, id: string) => items.find((item) => item.id === id);

describe('bentang check --claims', () => {
  it('adds the findings, and leaves the exit code to the checks', () => {
    const { status, json } = bentang('check', file({ ...revised, claims: published.claims }), '--claims', '--json');
    expect([status, Object.keys(json)]).toEqual([0, ['engine', 'seconds', 'elements', 'claims']]);
    expect(byId(json.claims, 'moment.MTD')).toMatchObject({ state: 'differs', claimed: 476.224, earliest: true });
  });
});

describe('bentang export', () => {
  it('writes the format that the path or --to names', () => {
    const [report, model] = [join(folder, 'report.PDF'), join(folder, 'model.step')];
    const { status, json } = bentang('export', file(published), '--out', report, '--summary', '--lang', 'id', '--json');
    expect([status, json]).toMatchObject([0, { format: 'pdf', failing: 3, warnings: [] }]);
    expect(readFileSync(report, 'latin1')).toMatch(/^%PDF-/);
    expect(bentang('export', file(published), '--out', model, '--to', 'ifc').status).toBe(0);
    expect(readFileSync(model, 'utf8')).toContain('IFC4X3');
  });

  it.each([
    [['--out', 'a.txt'], /must be one of: pdf, docx/],
    [['--out', join(folder, 'input.json'), '--to', 'dxf'], /not be the project file/],
    [['--out', join(folder, 'none', 'a.dxf')], /no such folder/],
    [['--out', join(folder, 'a.dxf'), '--element', 'pier'], /no element "pier"/],
  ])('refuses %j', (args, message) => {
    expect(bentang('export', file(published), ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('bentang check', () => {
  it('gives the published design as JSON, and exits with 1', () => {
    const { status, json } = bentang('check', PUBLISHED, '--json');
    expect(status).toBe(1);
    expect(json).toMatchObject({ engine: expect.any(String), seconds: expect.any(Number) });
    const girder = byId(json.elements, 'girder');
    expect(girder).toMatchObject({ kind: 'plate-girder', status: 'ok', problems: [] });
    expect(byId(girder.values, 'section.Ix')).toMatchObject({ value: expect.closeTo(1.8966e10, -6), unit: 'mm4' });
    expect(byId(girder.checks, 'shear.end-panel')).toMatchObject({
      title: 'Shear in the end panel',
      clause: 'SNI 03-1729-2002 8.8',
      demand: expect.closeTo(465.2, 1),
      capacity: expect.closeTo(403.4, 1),
      unit: 'kN',
      ratio: expect.closeTo(1.153, 3),
      verdict: 'fail',
      fingerprint: expect.stringMatching(/^[0-9a-f]{32}/),
    });
  });

  it('prints a table in either language', () => {
    expect(bentang('check', PUBLISHED).stdout).toMatch(/shear\.end-panel +465\.2 +403\.4 +kN +1\.15 +FAIL/);
    expect(bentang('check', PUBLISHED, '--lang', 'id').stdout).toMatch(
      /shear\.end-panel +465,2 +403,4 +kN +1,15 +GAGAL/,
    );
  });

  it('exits with 0 once nothing fails', () => {
    expect(bentang('check', 'examples/tangerang-plate-girder-revised.json').status).toBe(0);
    const mended = [
      'stiffeners.endPanel=1.8 m',
      'stiffeners.interiorPanels=6',
      'bearingStiffeners.width=190',
      'weld.leg=6',
    ].flatMap((each) => ['--set', `girder.${each}`]);
    expect(bentang('check', PUBLISHED, ...mended).status).toBe(0);
  });

  it('exits with 2 on invalid input, and still calculates what does not depend on it', () => {
    const { status, json } = bentang('check', PUBLISHED, '--json', '--set', 'girder.web.thickness=-8');
    expect(status).toBe(2);
    const having = (status: string) => json.elements.filter((each) => each.status === status).map(({ id }) => id);
    expect(['ok', 'invalid', 'blocked'].map(having)).toEqual([
      ['basis', 'deck', 'loads', 'slab', 'earthquake'],
      ['girder'],
      ['volumes', 'bearing', 'abutment', 'footing'],
    ]);
    expect(byId(json.elements, 'girder').problems).toEqual([
      { path: 'web.thickness', message: 'Web thickness must be from 4 to 150 mm, not -8.' },
    ]);
  });

  it.each([
    ['a byte order mark', (text: string) => `\ufeff${text}`],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('reads a file with %s', (_what, encode) => {
    expect(bentang('check', file(encode(readFileSync(PUBLISHED, 'utf8')))).status).toBe(1);
  });

  it.each([
    ['a missing file', () => [join(folder, 'none.json')], /none\.json/],
    ['a file cut short', () => [file('{"format": 1,')], /JSON/],
    ['a later format', () => [file({ ...published, format: 2 })], /format/],
    [
      'two elements with one id',
      () => [file({ ...published, elements: [...published.elements, published.elements[1]] })],
      /deck/,
    ],
    ['an unknown element', () => [PUBLISHED, '--set', 'beam.span=3'], /beam/],
    ['an unknown option', () => [PUBLISHED, '--fast'], /--fast/],
  ])('names the cause for %s', (_what, args, cause) => {
    expect(bentang('check', ...args(), '--json')).toMatchObject({
      status: 2,
      json: { error: 'invalid', message: expect.stringMatching(cause) },
    });
  });
});

describe('bentang kinds', () => {
  it('prints schemas, with units, that accept the examples and refuse a value out of range', () => {
    const { status, json } = bentang('kinds', '--json');
    expect(status).toBe(0);
    expect(byId(json.kinds, 'plate-girder').schema.properties.web.properties.depth).toMatchObject({
      type: 'number',
      unit: 'mm',
    });
    const accepts = (kind: string, inputs: object) =>
      z.fromJSONSchema(byId(json.kinds, kind).schema).safeParse(inputs).success;
    for (const { kind, inputs } of [...published.elements, ...revised.elements])
      expect(accepts(kind, inputs), kind).toBe(true);
    expect(accepts('road-deck', { ...published.elements[1].inputs, span: 0 })).toBe(false);
  });
});

describe('bentang analyse', () => {
  const [{ beam, vehicle, expected }] = reference.movingLoads;

  it('gives the envelope in the shape of the reference cases, with its time', () => {
    const { status, json } = bentang('analyse', file({ beam, vehicle }), '--json', '--repeat', '3');
    expect(status).toBe(0);
    expect(json.seconds).toBeGreaterThan(0);
    for (const table of ['stations', 'reactions'])
      expect(json[table].map(Object.keys)).toEqual(expected[table].map(Object.keys));
  });

  it.each([
    [{ beam: { ...beam, spans: [-1] }, vehicle }, /beam\.spans/],
    [{ beam: { spans: [10, 10], EI: [1] }, vehicle }, /beam\.EI/],
    [{ beam, vehicle: { axleLoads: [10, 10], spacings: [] } }, /vehicle\.spacings/],
  ])('names the field of bad input', (input, field) => {
    expect(bentang('analyse', file(input), '--json')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(field),
    });
  });
});
