import { decimalMarkOf, groupDigits } from '@bentang/sheet';
import { quantitiesOf, unitNames } from '../quantities';
import type { Source } from '../source';
import { sayIn } from '../words';
import { muted, paragraph, table, titled, type Block } from './blocks';

type Entry = string | number;

/** For the report and the workbook alike. The first row of each table is its head. */
export interface Takeoff {
  readonly notes: readonly string[];
  readonly bill: readonly (readonly Entry[])[];
  readonly bars: readonly (readonly Entry[])[];
}

export function takeoffOf({ project, results, language }: Source): Takeoff {
  const say = sayIn(language);
  const { rows, bars, cost, omitted, elements } = quantitiesOf(project, results);
  const sums = cost
    ? (['direct', 'overhead', 'tax', 'total'] as const).map((name) => [say(name), '', '', '', '', cost[name]])
    : [];
  return {
    notes: [
      say('quantitiesAbout'),
      ...omitted.map(({ name, reason }) => say('omitted', { name, reason })),
      ...elements.flatMap(({ name, notes }) =>
        notes.length > 0 ? `${name}: ${notes.map((note) => note[language]).join(' ')}` : [],
      ),
      ...(cost?.unpriced ? [say('unpriced', { count: cost.unpriced })] : []),
    ],
    bill: [
      say('billHead').split('|'),
      ...rows.map((row) => [
        row.name[language],
        row.grade,
        row.amount,
        unitNames[row.unit][language],
        row.price ?? '',
        row.cost ?? '',
      ]),
      ...sums,
    ].map((row) => row.slice(0, cost ? undefined : 4)),
    bars: [
      say('barsHead').split('|'),
      ...bars.map((bar) => [
        bar.elementName,
        bar.mark,
        `${bar.part[language]}: ${bar.name[language]}`,
        bar.shape[language],
        bar.diameter,
        bar.count,
        bar.length,
        bar.mass,
      ]),
    ],
  };
}

export function quantitiesChapter(source: Source): Block[] {
  const say = sayIn(source.language);
  const { notes, bill, bars } = takeoffOf(source);
  const shown = (entry: Entry): string =>
    typeof entry === 'string'
      ? entry
      : groupDigits(String(Number(entry.toFixed(entry < 1000 ? 2 : 0))), decimalMarkOf[source.language], '\u202f');
  const printed = ([head = [], ...rows]: Takeoff['bill'], widths: number[], right: number[]): Block[] =>
    table(
      { widths: widths.slice(0, head.length), right, head: head.map(shown) },
      rows.map((row) => row.map(shown)),
    );
  if (bill.length === 1) return [];
  return [
    { type: 'heading', level: 1, text: say('quantities'), startsPage: true },
    ...notes.map((note) => paragraph(muted(note))),
    ...printed(bill, [30, 20, 12, 8, 14, 16], [2, 4, 5]),
    ...titled(2, say('bars'), printed(bars, [20, 6, 30, 10, 8, 8, 9, 9], [1, 4, 5, 6, 7])),
  ];
}
