import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { initialInputs, kinds } from '@bentang/elements';
import { linkTo, placesOf } from '../../../../test/support/fields';
import { garbled, INHERITED, isFinite, runs } from '../../../../test/support/fuzz';
import { placed, read, sample, workbook } from '../../../../test/support/imports';
import { ImportProblem, openSource, previewImport, readContents, targetsOf, type Format, type Preview } from '.';

const SAMPLES = [
  ['spt', 'spt-log.csv'],
  ['cpt', 'cpt-log.csv'],
  ['forces', 'frame-forces.csv'],
  ['forces', 'joint-reactions.csv'],
  ['s2k', 'portal.s2k'],
] as const;

/** Every place in every kind that takes a file, under any option of a variant. */
const targets = kinds.flatMap(({ inputs }) => {
  const start = initialInputs(inputs, linkTo);
  const all = placesOf(inputs).flatMap(({ field, place }) =>
    'takes' in field && field.takes ? targetsOf(inputs, place(start, field.initial)) : [],
  );
  return [...new Map(all.map((each) => [[each.format, each.path, Object.keys(each.fields)].join(), each])).values()];
});

/** Answers each open question, until there is a result or a problem that no answer solves. */
function settled(preview: (answers) => Preview<unknown>, pick: number) {
  const answers = {};
  for (;;) {
    const { result, problem, questions } = preview(answers);
    const open = questions.find(({ id, chosen, options }) => !chosen[0] && options[0] && !(id in answers));
    if (!open) return { result, problem };
    answers[open.id] = [open.options[pick % open.options.length]!.value];
  }
}

async function expectFiniteOrRefused(format: Format, bytes: Uint8Array, pick = 0) {
  const source = await openSource(bytes).catch((error) => void expect(error).toBeInstanceOf(ImportProblem));
  if (!source) return;
  const fitting = targets.filter((target) => target.format === format);
  for (const { result, problem } of [
    settled((answers) => readContents(format, source, answers), pick),
    settled((answers) => previewImport(source, fitting[pick % fitting.length]!, answers), pick >> 8),
  ]) {
    expect(result === undefined).toBe(problem !== undefined);
    // JSON would write a number that is not finite as null, and drop a function or an undefined.
    const isPlain = (value): boolean =>
      value instanceof Object ? typeof value === 'object' && Object.values(value).every(isPlain) : isFinite(value);
    expect(isPlain(result)).toBe(true);
  }
}

describe('an import', () => {
  it.each(SAMPLES)('of %s gives finite numbers or a problem, however %s is garbled', async (format, name) => {
    await fc.assert(
      fc.asyncProperty(garbled(sample(name)), fc.noBias(fc.nat()), (text, pick) =>
        expectFiniteOrRefused(format, strToU8(text), pick),
      ),
      runs(100, 8000),
    );
  });

  it('of a workbook does too, with its bytes or its XML damaged', async () => {
    const bytes = readFileSync(new URL('../../../../test/samples/spt-log.xlsx', import.meta.url));
    const parts = unzipSync(bytes);
    const damaged = fc.oneof(
      fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)).map(([at, byte]) => Uint8Array.from(bytes).with(at, byte)),
      ...Object.entries(parts).map(([name, xml]) =>
        garbled(strFromU8(xml)).map((text) => zipSync({ ...parts, [name]: strToU8(text) })),
      ),
    );
    await fc.assert(
      fc.asyncProperty(damaged, (file) => expectFiniteOrRefused('spt', file)),
      runs(30, 1000),
    );
  });

  it('does not hang on a long run of line ends', async () => {
    const { result } = await read('s2k', sample('portal.s2k') + '\r'.repeat(1_000_000));
    expect(result).toEqual((await read('s2k', sample('portal.s2k'))).result);
  });

  it('keeps text as text', async () => {
    const markup = ['=1+1', '@SUM(A1)', '<img src=x onerror=alert(1)>', '#read(x)', '${x}', '{line}', '$&', '\\input'];
    for (const words of [...markup, ...INHERITED]) {
      const escaped = words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      const log = [
        ['Depth (m)', 'N', 'Soil'],
        [1, 2, escaped],
      ];
      for (const file of [`Depth (m);N;Soil\n1;2;${words}`, workbook({ Log: log })])
        expect((await read('spt', file)).result?.rows[0]).toMatchObject({ soil: words });
      expect((await read('spt', `Depth (m);N\n1;${words}`)).problem?.en).toContain(words);
      const { set } = await placed(
        'frame',
        's2k',
        sample('portal.s2k').replaceAll('=WIND', () => `="${words}"`),
      );
      expect(set.cases.map(({ name }) => name)).toContain(words);
    }
  });
});
