import { formatUnit, unitOf } from '@bentang/sheet';
import { checksIn, clauseOf, titleOf } from '../report/checks';
import { extentWords } from '../report/cover';
import { takeoffOf, type Takeoff } from '../report/quantities';
import { problemsOf } from '../report/summary';
import { partsOf, type Source } from '../source';
import { sayIn, statusOf } from '../words';
import { sheetNames, workbookFile, type Row, type Worksheet } from './file';
import { literalText, scaled } from './formula';
import { BASE, cellIn, CHANGED, FIRST_ROW, place, STALE, stepRows, type Placed } from './steps';

const headOf = (words: string): Row => words.split('|').map((value) => ({ value, style: 'head' }));

function checkRows(source: Source, sheet: Placed): Row[] {
  const { language } = source;
  const say = sayIn(language);
  if (sheet.result.status !== 'ok')
    return [[sheet.element.name, { value: problemsOf(source, sheet), style: 'warning' }]];
  return checksIn([sheet]).map((located) => {
    const { steps, demand, capacity, unit, ratio, verdict, provision, reason, location } = located.check;
    const isStale = `${[0, ...steps.roots.map((id) => cellIn(sheet, STALE, id))].join('+')}>0`;
    const judged = (otherwise: string): Row[number] => ({
      value: say(verdict),
      formula: `IF(${isStale},${literalText(say('recalculate'))},${otherwise})`,
      style: verdict === 'fail' ? 'warning' : 'bold',
    });
    const [names, sources] = [
      [sheet.element.name, titleOf(source, located)],
      [clauseOf(provision), (reason ?? location)?.[language]],
    ];
    if (!steps.demand || !steps.capacity)
      return [...names, '', '', '', '', judged(literalText(say(verdict))), ...sources];
    const [asked, held] = [cellIn(sheet, BASE, steps.demand), cellIn(sheet, BASE, steps.capacity)];
    const { factor } = unitOf(unit);
    return [
      ...names,
      { value: demand ?? '', formula: scaled(asked, '/', factor) },
      { value: capacity ?? '', formula: scaled(held, '/', factor) },
      formatUnit(unit),
      {
        value: ratio ?? '',
        formula: `IF(${held}>0,${asked}/${held},IF(AND(${held}=0,${asked}=0),0,""))`,
        style: 'ratio',
      },
      judged(
        `IF(${asked}<0,${literalText(say('recalculate'))},IF(${asked}<=${held},${literalText(say('pass'))},${literalText(say('fail'))}))`,
      ),
      ...sources,
    ];
  });
}

function quantitiesSheet(source: Source, name: string): Worksheet {
  const { notes, bill, bars } = takeoffOf(source);
  const rowsOf = (rows: Takeoff['bill']): Row[] =>
    rows.map((row, i) => row.map((value) => ({ value, style: i === 0 ? 'head' : 'plain' })));
  const about = sayIn(source.language)('fixed', { what: name });
  return {
    name,
    widths: [34, 20, 40, 14, 16, 18, 12, 12],
    frozenRows: 1,
    rows: [[about], ...rowsOf(bill), [], ...notes.map((note) => [note]), [], ...rowsOf(bars)],
  };
}

/** A sheet of checks, then a sheet of steps for each element. */
export function workbookOf(source: Source, chosen?: readonly string[]): Uint8Array {
  const [say, parts] = [sayIn(source.language), partsOf(source, chosen)];
  const [first = '', last = '', ...names] = sheetNames([
    say('checks'),
    say('quantities'),
    ...parts.map(({ element }) => element.name),
  ]);
  const placed = parts.map((part, i) => place(source, part, names[i] ?? ''));
  const changes = placed.map(
    ({ name, entries }) => `SUM('${name}'!${CHANGED}${FIRST_ROW}:${CHANGED}${FIRST_ROW + entries.length})`,
  );
  const top: Row[] = [
    [{ value: source.project.name, style: 'bold' }],
    [[statusOf(source), extentWords(source, parts)].filter(Boolean).join('. ')],
    [{ value: say('workbookAbout'), style: 'muted' }],
    [
      {
        value: '',
        formula: `IF(${[0, ...changes].join('+')}>0,${literalText(say('workbookChanged'))},"")`,
        style: 'warning',
      },
    ],
    headOf(say('workbookChecksHead')),
  ];
  return workbookFile([
    {
      name: first,
      widths: [28, 48, 12, 12, 9, 8, 18, 32, 50],
      frozenRows: top.length,
      rows: [...top, ...placed.flatMap((sheet) => checkRows(source, sheet))],
    },
    ...placed.map((sheet): Worksheet => ({
      name: sheet.name,
      widths: [52, 12, 16, 9, 48, 28, 30, 14, 14, 10, 12],
      frozenRows: FIRST_ROW - 1,
      rows: [
        [{ value: sheet.element.name, style: 'bold' }],
        [statusOf(source)],
        headOf(say('workbookStepsHead')),
        ...stepRows(source, sheet, placed),
      ],
    })),
    ...(chosen ? [] : [quantitiesSheet(source, last)]),
  ]);
}
