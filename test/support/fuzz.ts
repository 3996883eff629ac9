import fc from 'fast-check';
import type { ElementResult } from '@bentang/project';

export const runs = (quick: number, thorough = 30 * quick) => ({ numRuns: process.env.THOROUGH ? thorough : quick });

export function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

/** What no input may lead to: a problem that names no input, a number that is not finite, or a pass without grounds. */
export function faultsOf({ id, status, problems, checks, drawings, plots, physical }: ElementResult): string[] {
  const isGroundless = ({ verdict, demand, capacity, ratio }: (typeof checks)[number]) =>
    verdict === 'pass' && !(status === 'ok' && demand! >= 0 && capacity! >= 0 && ratio !== null && ratio <= 1);
  // A step refuses a value that is not finite. These are the numbers that are not steps.
  const ratios = checks.map(({ ratio, cases }) => [ratio, cases?.all.map((each) => each.ratio)]);
  return [
    ...problems.filter(({ path }) => path === '').map(({ message }) => message.en),
    ...(status !== 'ok' && problems.length === 0 ? ['no result, and no problem'] : []),
    ...checks.filter(isGroundless).map((check) => `${check.id} passes without grounds`),
    ...Object.entries({ ratios, drawings, plots, physical }).flatMap(([name, part]) =>
      isFinite(part) ? [] : `a number in its ${name} is not finite`,
    ),
  ].map((fault) => `${id}: ${fault}`);
}

/** Names that every JavaScript object answers to. */
export const INHERITED = ['__proto__', 'constructor', 'toString', 'hasOwnProperty'];

const word = fc.oneof(
  fc.constantFrom(
    '',
    '0',
    '-0',
    '-1',
    '1e308',
    '-1e308',
    '1e-320',
    '1e999',
    'NaN',
    'Infinity',
    '1.250',
    '1,250',
    '9'.repeat(30),
  ),
  fc.constantFrom('"', ',', ';', '\t', '\n', '=', '/', '-', '>', '_', '(', '{line}', '$&', '50/0', '0-0', ...INHERITED),
  fc.string({ unit: 'binary', maxLength: 4 }),
);

/** `sample` with a few of its words or lines replaced, moved, repeated or lost. */
export function garbled(sample: string): fc.Arbitrary<string> {
  const change = fc.tuple(
    fc.constantFrom('word', 'word', 'word', 'copy', 'lose', 'repeat', 'cut'),
    fc.nat(),
    fc.nat(),
    word,
  );
  return fc.noBias(fc.array(change, { minLength: 1, maxLength: 4 })).map((changes) =>
    changes.reduce((text, [how, a, b, replacement]) => {
      const [words, lines] = [text.split(/([^\w.-]+)/), text.split('\n')];
      const wordAt = (place: number) => 2 * (place % Math.ceil(words.length / 2));
      if (how === 'word') return words.with(wordAt(a), replacement).join('');
      if (how === 'copy') return words.with(wordAt(a), words[wordAt(b)]!).join('');
      if (how === 'lose') return lines.toSpliced(a % lines.length, 1).join('\n');
      if (how === 'repeat') return lines.toSpliced(a % lines.length, 0, lines[b % lines.length]!).join('\n');
      return text.slice(0, a % (text.length + 1));
    }, sample),
  );
}

const pathsIn = (value: unknown): string[][] =>
  value instanceof Object
    ? Object.entries(value).flatMap(([key, member]) => [[key], ...pathsIn(member).map((rest) => [key, ...rest])])
    : [];

function replaced(value, [key, ...rest]: string[], change: (entry: [string, unknown]) => [string, unknown][]) {
  if (!(value instanceof Object)) return value;
  const entries = Object.entries(value).flatMap((entry) => {
    if (entry[0] !== key) return [entry];
    return rest.length === 0 ? change(entry) : [[key, replaced(entry[1], rest, change)]];
  });
  return Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
}

/** `sample` with a few of its members replaced, renamed, repeated or lost. */
export function reshaped(sample: unknown): fc.Arbitrary<unknown> {
  const value = fc.oneof(
    word,
    fc.constantFrom(0, -1, 1e308, 1e-320, null, true, [], {}, [1], [[]], [{}]),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const how = fc.constantFrom('replace', 'replace', 'rename', 'repeat', 'lose');
  const change = fc.tuple(fc.constantFrom(...pathsIn(sample)), how, word, value);
  return fc.noBias(fc.array(change, { minLength: 1, maxLength: 2 })).map((changes) =>
    changes.reduce(
      (current, [path, action, name, other]) =>
        replaced(current, path, ([key, member]) => {
          if (action === 'replace') return [[key, other]];
          if (action === 'rename') return [[name, member]];
          return action === 'lose'
            ? []
            : [
                [key, member],
                [name, member],
              ];
        }),
      sample,
    ),
  );
}
