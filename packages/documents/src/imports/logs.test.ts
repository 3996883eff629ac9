import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { placed, read, sample, workbook } from '../../../../test/support/imports';
import { IMPORT_LIMITS } from '.';
import { soilOf } from './soil';

const pairs = async (...given: [string | Uint8Array, Record<string, string[]>?]) => {
  const { result, problem } = await read('spt', ...given);
  return result?.rows.map(({ depth, n }) => [depth, n]) ?? problem?.en;
};

describe('an SPT log', () => {
  it('reads the same however it was saved', async () => {
    const saved = fc.record({
      blows: fc.array(fc.integer({ min: 0, max: 60 }), { minLength: 1, maxLength: 12 }),
      encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'win1252'),
      addBOM: fc.boolean(),
      form: fc.constantFrom([',', '.'], [';', ','], [';', '.'], ['\t', ','], ['\t', '.']),
      end: fc.constantFrom('\n', '\r\n', '\r', '\r\n\r\n'),
      title: fc.constantFrom([], ['Data SPT, Jembatan – BH 1', '']),
      header: fc.constantFrom(['Depth (m)', 'N-SPT'], ['KEDALAMAN', 'NILAI N'], ['depth_m', 'n']),
      ranges: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(
        saved,
        async ({ blows, encoding, addBOM, form: [separator, mark], end, title, header, ranges }) => {
          const rows = blows.map((n, i) => [1.5 * (i + 1), n]);
          const written = (depth: number) => depth.toFixed(2).replace('.', mark);
          const lines = rows.map(([depth, n]) => [
            ranges ? `${written(depth)} – ${written(depth + 0.45)}` : written(depth),
            n,
          ]);
          const content = [...title, ...[header, ...lines].map((line) => line.join(separator))].join(end);
          expect(await pairs(iconv.encode(content, encoding, { addBOM }))).toEqual(rows);
        },
      ),
    );
  });

  it.each([
    [
      'a title that starts like a header',
      'Borehole;BH-1\nNo;Depth;N\n-;-;-\n1;2;4\n2;4;9',
      [
        [2, 4],
        [4, 9],
      ],
    ],
    [
      'refusals',
      'Depth;N\n1;>50\n2;50/10\n3;2/60\n4;WOH',
      [
        [1, 50],
        [2, 50],
        [3, 1],
        [4, 0],
      ],
    ],
    ['a header of two rows', 'Kedalaman;SPT;;;\n(cm);N1;N2;N3;N\n150;1;2;3;5', [[1.5, 5]]],
    [
      'drives without their sum',
      'Dari;Sampai;N1;N2;N3\n2;2,45;1;2;3\n4;4,45;30;50/5;',
      [
        [2, 5],
        [4, 50],
      ],
    ],
    [
      'ranges of soil',
      'Depth;N\n0 - 2;4\n2 - 5;9',
      [
        [2, 4],
        [5, 9],
      ],
    ],
    [
      'three decimals',
      'Depth;N\n1,500;4\n3,000;9',
      [
        [1.5, 4],
        [3, 9],
      ],
    ],
    [
      'a pasted block without a header',
      '1,5\t4\n3\t9',
      [
        [1.5, 4],
        [3, 9],
      ],
    ],
  ])('reads %s', async (_, file, rows) => expect(await pairs(file)).toEqual(rows));

  it.each([
    ['Depth,N\n1,5,2\n3,0,4', /^Row 2 has more cells/],
    ['Title\n\nDepth;N\n1;2\n2;many', /^Row 5, N: "many" is not a number/],
    ['Depth;N\n1;2\n;7', /^Row 3, Depth: the cell is empty/],
    ['Depth;N\n3;2\n2;7', /^Row 3: 2 m is not below/],
    ['Depth;N\n1;Oct-50', /^Row 2, N: the spreadsheet has made a date/],
    ['Depth;N;N\n1;2;3', /^Row 1 has several columns/],
    ['Depth;N;Soil\n1;2;"Clay\n2;3;Sand', /^Row 2: a quotation mark/],
    ['BH;Depth;N\nA;1;2\nB;1;3', /several holes: A, B/],
    ['Name;Price\nA;1', /^No header names a depth/],
  ])('names the row and the cause in %j', async (file, cause) => expect(await pairs(file)).toMatch(cause));

  it('is found in a workbook, which asks for the sheet when there are two', async () => {
    const log = (n: number) => [['Bor log'], ['Kedalaman (m)', 'Nilai N'], [1.5, n], ['3,00 - 3,45', '50/10']];
    const file = workbook({ Cover: [['Laporan']], 'BH-1': log(4), 'BH-2': log(7) });
    expect(await pairs(file)).toMatch(/several such tables: BH-1, BH-2/);
    expect(await pairs(file, { table: ['BH-2'] })).toEqual([
      [1.5, 7],
      [3, 50],
    ]);
  });

  it('gives layers from its soil column, and asks about a soil that it cannot class', async () => {
    const file = sample('spt-log.csv');
    expect(
      (await placed('soil-profile', 'spt', file)).set.layers.map(({ bottom, soil }) => `${bottom} ${soil}`),
    ).toEqual(['4.5 clay', '7.5 clay', '9 silt', '10.5 sand', '12 sand']);
    const filled = file.replace('Soft clay', 'Urugan');
    expect((await placed('soil-profile', 'spt', filled)).problem).toMatch(/not clear in: urugan/);
    expect((await placed('soil-profile', 'spt', filled, { 'soil.urugan': ['gravel'] })).set.layers[0]).toMatchObject({
      bottom: 1.5,
      soil: 'gravel',
    });
    const described = ['Lempung berpasir', 'pasir kelanauan', 'Clay with sand', 'SM', 'batu pasir', 'sand and clay'];
    expect(described.map(soilOf)).toEqual(['clay', 'sand', 'clay', 'sand', undefined, undefined]);
  });
});

describe('a CPT log', () => {
  it('is converted to kPa, and takes the place of a new element’s made-up SPT log but not of a real one', async () => {
    const { set } = await placed('soil-profile', 'cpt', sample('cpt-log.csv'));
    expect(set.cpt[1]).toEqual({ depth: 0.4, qc: 1176.798, fs: 47.07192 });
    expect(set.spt).toEqual([]);
    expect(
      (await placed('soil-profile', 'cpt', sample('cpt-log.csv'), {}, { spt: [{ depth: 1, n: 3 }] })).set.spt,
    ).toBeUndefined();
  });

  it('reads a sondir sheet in Windows-1252, and says that the code page is assumed', async () => {
    const file = 'Kedalaman (m);Perlawanan konus (qc) (kg/cm²);Rf (%);Jenis tanah\n0,2;10;2;Lempung – lunak';
    const { result, warnings } = await read('cpt', iconv.encode(file, 'win1252'));
    expect(result?.rows).toEqual([{ depth: 0.2, qc: 980.665, fs: 19.6133, soil: 'Lempung - lunak' }]);
    expect(warnings[0]?.en).toMatch(/Windows-1252 is assumed/);
  });

  it('guesses neither a unit nor a decimal mark', async () => {
    expect((await read('cpt', 'Depth;qc;fs\n1;20;1')).problem?.en).toMatch(/"qc" has no unit/);
    expect((await read('cpt', 'Depth;qc (MPa);fs (kg/cm)\n1;20;1')).problem?.en).toMatch(/not a pressure/);
    const file = 'Depth;qc (kPa);fs (kPa)\n1;1.250;20';
    expect((await read('cpt', file)).problem?.en).toMatch(/^Row 2, qc \(kPa\): in "1.250"/);
    expect((await read('cpt', file, { decimal: ['comma'] })).result?.rows[0]?.qc).toBe(1250);
    expect((await read('cpt', `${file}\n1,2;900;20`)).result?.rows[0]?.qc).toBe(1250);
  });

  it('is averaged to fit the table, and says so', async () => {
    const lines = Array.from({ length: 1000 }, (_, i) => `${(i + 1) / 50},${i % 2 ? 3 : 1},40`);
    const { set, warnings } = await placed('soil-profile', 'cpt', ['z,qc MPa,fs kPa', ...lines].join('\n'));
    expect([set.cpt.length, set.cpt.at(-1)]).toEqual([500, { depth: 20, qc: 2000, fs: 40 }]);
    expect(warnings).toMatch(/every 2 readings are averaged/);
  });
});

describe('a file that is too large', () => {
  it('is refused by its size, or by the span of its cells', async () => {
    await expect(read('spt', new Uint8Array(IMPORT_LIMITS.bytes + 1))).rejects.toThrow(/larger than 8 MB/);
    const far = workbook({ A: [] }, '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');
    await expect(read('spt', far)).rejects.toThrow(/spans more than/);
  });

  it('is refused by what it unpacks to, whatever size it states', async () => {
    const packed = deflateRawSync(Buffer.alloc(IMPORT_LIMITS.unpacked + 1));
    const header = Buffer.alloc(30);
    header.writeUInt32LE(0x04034b50);
    header.writeUInt16LE(8, 8);
    header.writeUInt32LE(packed.length, 18);
    header.writeUInt16LE(5, 26);
    const emptyDirectory = Buffer.from(`504b0506${'00'.repeat(18)}`, 'hex');
    await expect(read('spt', Buffer.concat([header, Buffer.from('a.xml'), packed, emptyDirectory]))).rejects.toThrow(
      /unpacks to more than 40 MB/,
    );
  });
});
