import { encode } from 'uqr';
import { inputsHash, tallyOf, type ElementResult } from '@bentang/project';
import type { Picture, Primitive } from '../pictures/picture';
import { releaseOf, type Part, type Source } from '../source';
import { sayIn, statusOf, timeOf } from '../words';
import { muted, paragraph, table, type Block, type Cell } from './blocks';

const QR_MODULE = 3;

function qrPicture(address: string): Picture {
  const { data, size } = encode(address, { ecc: 'M', border: 2 });
  const square = (x: number, y: number): Primitive => ({
    type: 'path',
    fill: '#000',
    points: (
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ] as const
    ).map(([dx, dy]) => [(x + 1.03 * dx) * QR_MODULE, (y + 1.03 * dy) * QR_MODULE]),
  });
  const primitives = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? square(x, y) : [])));
  return { width: size * QR_MODULE, height: size * QR_MODULE, primitives, marks: [] };
}

export function tallyWords({ language }: Source, results: readonly ElementResult[]): string {
  const [say, tally] = [sayIn(language), { ...tallyOf(results) }];
  return say('tally', tally) + (tally.withoutResult > 0 ? ` ${say('withoutResult', tally)}` : '');
}

/** A document of some elements must not read as a verdict on them all. */
export function extentWords(source: Source, parts: readonly Part[]): string | undefined {
  const [shown, all] = [parts.length, source.results.length];
  return shown < all
    ? sayIn(source.language)('partial', { shown, all, tally: tallyWords(source, source.results) })
    : undefined;
}

export function coverOf(source: Source, parts: readonly Part[]): Block[] {
  const say = sayIn(source.language);
  const results = parts.map(({ result }) => result);
  const { failing, withoutResult } = tallyOf(results);
  const facts: (readonly [string, Cell | undefined])[] = [
    [say('status'), { text: statusOf(source), isBold: true }],
    [say('result'), { text: tallyWords(source, results), tone: failing + withoutResult > 0 ? 'fail' : undefined }],
    [say('extent'), extentWords(source, parts)],
    ...source.signOffs.map(
      ({ by, at, note }) => [say('signedOff'), `${by}, ${timeOf(at)}${note && `: ${note}`}`] as const,
    ),
    [say('made'), timeOf(source.madeAt)],
    [say('engine'), `Bentang ${source.engine}`],
    [say('inputsHash'), inputsHash(source.project)],
  ];
  const revisions = table(
    { widths: [10, 10, 22, 20, 38], head: say('revisionsHead').split('|') },
    source.versions.flatMap(({ number, release, ...version }) => {
      const { at, by, note } = release ?? version;
      return release || number === source.version
        ? [[release?.revision ?? say('draft'), String(number), timeOf(at), by, note || version.note]]
        : [];
    }),
  );
  const record = releaseOf(source) && source.record;
  return [
    ...table(
      { widths: [28, 72] },
      facts.flatMap(([name, value]) => (value ? [[muted(name), value]] : [])),
    ),
    ...(revisions.length > 0 ? [paragraph({ text: say('revisions'), isBold: true }), ...revisions] : []),
    ...(record ? [{ type: 'figure', picture: qrPicture(record), caption: record } as const] : []),
  ];
}
