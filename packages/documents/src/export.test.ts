import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import DxfParser from 'dxf-parser';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { getDocumentProxy } from 'unpdf';
import { describe, expect, it, onTestFinished } from 'vitest';
import { initialInputs, kinds } from '@bentang/elements';
import { evaluateProject } from '@bentang/project';
import { rowOf, signOf, stepNotation, type Notation } from '@bentang/sheet';
import { changed, only, published, whole } from '../../../test/support/examples';
import { exportAs, type Source } from '.';
import { pdfOf } from './pdf';
import { reportOf } from './report';
import { stepFinder } from './report/working';
import { sheetNames } from './workbook/file';
import { spreadsheetFormula } from './workbook/formula';

const HOSTILE = '=1+1 #read("x") <script> $a$ \\';
const at = '2026-03-04T05:06:07.000Z';

const sourceOf = (project, more: Partial<Source> = {}): Source => ({
  ...{ project, results: evaluateProject(project), engine: 'test', language: 'en', madeAt: at },
  ...{ versions: [], reviews: {}, signOffs: [], ...more },
});
const named = (name: string) => ({
  ...published,
  name,
  elements: published.elements.map((each) => (each.id === 'deck' ? { ...each, name, notes: name } : each)),
});
const everyKind = {
  ...published,
  elements: kinds.map(({ id, inputs }) => ({
    id,
    kind: id,
    name: id,
    inputs: initialInputs(inputs, ([kind]) => kind),
  })),
};

const released: Partial<Source> = {
  version: 2,
  versions: [
    { number: 2, by: 'Designer', at, note: 'Second', release: { revision: 'A', by: 'Owner', at, note: 'For tender' } },
  ],
  reviews: {
    'girder/shear.end-panel': {
      state: 'accepted',
      decisions: [{ kind: 'accepted', by: 'Reviewer 1', at, note: 'Tested to failure' }],
    },
    'girder/flexure.composite': { state: 'outdated', decisions: [] },
  },
  signOffs: [{ by: 'Reviewer 2', at, note: '' }],
  record: 'https://bentang.example/projects/1?view=release&version=2',
};

/** The words of each page, and how far right they reach, in points. */
async function pagesOf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages: { words: string; right: number }[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const items = (await (await pdf.getPage(number)).getTextContent()).items.filter((item) => 'str' in item);
    const level = items.filter(({ str, transform }) => str.trim() && transform[1] === 0);
    pages.push({
      words: items
        .map(({ str }) => str)
        .join(' ')
        .replace(/\s+/g, ' '),
      right: Math.max(...level.map(({ transform, width }) => transform[4] + width)),
    });
  }
  return pages;
}

describe('the PDF report', () => {
  it('marks every page of a draft, puts failures before the working, and keeps names as text', async () => {
    const { bytes, warnings } = await exportAs('pdf', sourceOf(named(HOSTILE)), { elements: ['deck', 'girder'] });
    const pages = await pagesOf(bytes);
    const all = pages.map(({ words }) => words).join(' ');
    expect(warnings).toEqual([]);
    expect(pages.filter(({ words }) => !words.includes('DRAFT, not a submitted version'))).toEqual([]);
    expect(pages[0].words).toContain(HOSTILE);
    expect(pages[0].words).toContain('2 of 5 elements. In the whole project');
    expect(all.lastIndexOf('Checks that fail')).toBeLessThan(all.indexOf('Check: '));
    expect(all).toMatch(/1\.15 FAIL/);
  });

  it('names the revision and who decided, in Indonesian, once it is released', async () => {
    const { bytes } = await exportAs('pdf', sourceOf(published, { ...released, language: 'id' }), { summary: true });
    const all = (await pagesOf(bytes)).map(({ words }) => words).join(' ');
    expect(all).not.toContain('DRAF');
    for (const words of [
      'Revisi A, versi 2',
      'For tender',
      'Reviewer 2, 2026-03-04 05:06 UTC',
      'Tested to failure',
      released.record,
      '1,15 GAGAL',
    ])
      expect(all).toContain(words);
  });

  it('has an annex of claims when asked, in which a note stays text', async () => {
    const lost = { element: 'gone', on: 'step', id: 'a', printed: '1', note: HOSTILE };
    const source = sourceOf({ ...published, claims: [...published.claims, lost] });
    const { bytes, warnings } = await exportAs('pdf', source, { summary: true, claims: true });
    const all = (await pagesOf(bytes)).map(({ words }) => words).join(' ');
    expect(warnings).toEqual([]);
    for (const words of ['476.224 kNm 629.888 kNm −24% Differs', 'No such step', '#read("x")'])
      expect(all).toContain(words);
    expect(JSON.stringify(reportOf(source, { summary: true }))).not.toContain('476.224');
    await expect(exportAs('dxf', source, { claims: true })).rejects.toThrow('Only a report');
  });

  it('reports a character that it has no glyph for', async () => {
    const { bytes, warnings } = await exportAs('pdf', sourceOf(named('Jembatan 橋 é')), { summary: true });
    expect(warnings).toEqual([expect.stringMatching(/: U\+6A4B$/)]);
    expect((await pagesOf(bytes))[0].words).toContain('Jembatan [U+6A4B] é');
  });

  it('says why an element has no result', async () => {
    const { bytes } = await exportAs('pdf', sourceOf(changed(published, { 'girder.web.thickness': -1 })));
    expect((await pagesOf(bytes)).map(({ words }) => words).join(' ')).toMatch(
      /Elements without a result: \d.*web\.thickness: /,
    );
  });

  it('sets the longest formulas of every kind inside the margins', async () => {
    const source = sourceOf(everyKind);
    const longest = source.results.flatMap(({ steps }) => {
      const stepOf = stepFinder(steps);
      const written = steps.map((step): Notation =>
        rowOf(...stepNotation(step, stepOf).flatMap((side) => [signOf('='), side])),
      );
      return written
        .map((math) => ({ math, size: JSON.stringify(math).length }))
        .sort((a, b) => b.size - a.size)
        .slice(0, 2);
    });
    const body = longest.map(
      ({ math }) => ({ type: 'step', label: 'x'.repeat(300), clause: '', lines: [[{ math }]] }) as const,
    );
    const pages = await pagesOf(pdfOf({ ...reportOf(source, {}), body }).bytes);
    expect(pages.length).toBeGreaterThan(10);
    expect(Math.max(...pages.map(({ right }) => right))).toBeLessThan(557);
  });
});

describe('the Word report', () => {
  it('has native equations, pictures and the decisions, and keeps names as text', async () => {
    const files = unzipSync(
      (await exportAs('docx', sourceOf(named(HOSTILE), released), { elements: ['deck', 'girder'] })).bytes,
    );
    const body = strFromU8(files['word/document.xml']);
    expect(body.match(/<m:oMath>/g)!.length).toBeGreaterThan(300);
    for (const part of ['<m:f>', '<m:rad>', '<m:sSub>', 'Deviation accepted by Reviewer 1', '&lt;script&gt;'])
      expect(body).toContain(part);
    expect(body).not.toContain('<script>');
    expect(Object.keys(files).filter((path) => path.endsWith('.png')).length).toBeGreaterThan(3);
  });
});

describe('the drawings', () => {
  it('are at full size, dimensioned and on layers', async () => {
    const { bytes } = await exportAs('dxf', sourceOf({ ...whole.gempolsewu, name: `${HOSTILE}\n0\nEOF` }));
    const { entities, header } = new DxfParser().parseSync(strFromU8(bytes))!;
    expect(header.$INSUNITS).toBe(4);
    expect([...new Set(entities.map(({ layer }) => layer))]).toEqual(
      expect.arrayContaining(['CONCRETE', 'DIMENSIONS', 'BARS', 'TITLES']),
    );
    expect(entities[0]).toMatchObject({ text: expect.stringContaining('=1+1 #read("x") <script>') });
    expect(entities).toContainEqual(
      expect.objectContaining({ layer: 'NOTES', text: expect.stringMatching(/^T1: \d+ \/ \d+ \/ \d+$/) }),
    );
    const span = 1000 * (whole.gempolsewu.elements.find(({ id }) => id === 'deck')!.inputs.span as number);
    const lengths = entities.flatMap(({ layer, vertices }) =>
      layer === 'DIMENSIONS' && vertices ? Math.abs(vertices.at(-1).x - vertices[0].x) : [],
    );
    expect(lengths.some((length) => Math.abs(length - span) < 1)).toBe(true);
  });
});

function hasLibreOffice() {
  try {
    return execFileSync('soffice', ['--version']).length > 0;
  } catch {
    return false;
  }
}

/** Without the stored values, so that only a recalculation can give them. */
function recalculated(workbooks: Uint8Array[], edit: (xml: string, workbook: number) => string) {
  const folder = mkdtempSync(join(tmpdir(), 'bentang-workbook-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const paths = workbooks.map((bytes, i) => {
    const files = Object.entries(unzipSync(bytes)).map(([path, xml]) => [
      path,
      strToU8(edit(strFromU8(xml), i).replace(/<\/f><v>[^<]*<\/v>/g, '</f>')),
    ]);
    writeFileSync(join(folder, `${i}.xlsx`), zipSync(Object.fromEntries(files), { level: 1 }));
    return join(folder, `${i}.xlsx`);
  });
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', 'xlsx', '--outdir', join(folder, 'out'), ...paths], {
    stdio: 'ignore',
  });
  return Promise.all(paths.map((_, i) => readWorkbook(readFileSync(join(folder, 'out', `${i}.xlsx`)))));
}

describe('the workbook', () => {
  it.each([
    ['-$0^2', '(-(A^2))'],
    ['2^$0^3', '2^(A^3)'],
    ['$0 - ($0 - 1.5[m]) / ($0 * 2)', 'A-(A-1500)/(A*2)'],
    ['$0 < 1 or $0 > 2 and $0 <= pi', 'OR(A<1,AND(A>2,A<=PI()))'],
  ])('writes %s as %s', (source, written) => expect(spreadsheetFormula(source, () => 'A')).toBe(written));

  it('names its sheets as Excel allows', () => {
    expect(sheetNames(["a/b:'c'", 'A b C', 'History', '[]', 'x'.repeat(40), 'x'.repeat(41)])).toEqual([
      'a b c',
      'A b C 2',
      'History 2',
      '-',
      'x'.repeat(31),
      `${'x'.repeat(26)} 2`,
    ]);
  });

  it('keeps a name as text', async () => {
    const { bytes } = await exportAs('xlsx', sourceOf(named(HOSTILE)));
    expect((await readWorkbook(Buffer.from(bytes)))[0].data[0][0]).toBe(HOSTILE);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>1+1');
  });

  it.runIf(hasLibreOffice())(
    'agrees with the engine in LibreOffice, for a whole bridge and after an input changes',
    async () => {
      const [all, girder] = [sourceOf(whole.tangerang), sourceOf(only(published, 'basis', 'deck', 'loads', 'girder'))];
      const [allBook, girderBook] = await Promise.all(
        [all, girder].map(async (source) => (await exportAs('xlsx', source)).bytes),
      );
      const thickness = [0, 8.5, 30];
      const typed = (xml: string, i: number) =>
        xml.replace(/<row .*<\/row>/g, (row) =>
          i > 0 && row.includes('>Input: web.thickness<') ? row.replace(/<v>8<\/v>/, `<v>${thickness[i]}</v>`) : row,
        );
      const [same, nudged, thick] = await recalculated([allBook, girderBook, girderBook], typed);

      const stored = await readWorkbook(Buffer.from(allBook));
      const differing = stored.flatMap(({ sheet, data }, s) =>
        data.flatMap((row, r) =>
          row.flatMap((value, c) => {
            const found = same[s].data[r]?.[c] ?? null;
            const agrees =
              typeof value === 'number'
                ? Math.abs(Number(found) - value) <= 1e-8 * Math.abs(value) + 1e-6
                : (found || '') === (value || '');
            return agrees ? [] : [`${sheet} ${r + 1} ${row[0]} ${c}: ${value} became ${found}`];
          }),
        ),
      );
      expect(differing).toEqual([]);

      const endPanel = (source: Source) =>
        source.results.find(({ id }) => id === 'girder')!.checks.find(({ id }) => id === 'shear.end-panel')!;
      const rowIn = ([{ data }]: typeof same) => data.find((row) => row[1] === endPanel(girder).title.en)!;
      const engine = endPanel(sourceOf(changed(published, { 'girder.web.thickness': 8.5 })));
      expect(rowIn(nudged)[5]).toBeCloseTo(engine.ratio!, 9);
      expect([engine.verdict, rowIn(nudged)[6]]).toEqual(['pass', 'pass']);
      expect(nudged[0].data[3][0]).toMatch(/^Inputs have changed/);
      expect(rowIn(thick)[6]).toBe('RECALCULATE');
      expect(thick.flatMap(({ data }) => data.map((row) => row[5]))).toContain('The condition has turned');
    },
  );
});
