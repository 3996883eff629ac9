import { nameOf } from '@bentang/project';
import { formatUnit, isGiven, unitOf, type Formula, type StepRecord, type Test } from '@bentang/sheet';
import { clauseOf } from '../report/checks';
import { stepFinder } from '../report/working';
import type { Part, Source } from '../source';
import { sayIn } from '../words';
import type { Cell, Row } from './file';
import { literalText, scaled, spreadsheetFormula } from './formula';

/** The columns of a step. Formulas work in base units, as the engine does. */
export const [VALUE, WARNING, BASE, EXPORTED, CHANGED, STALE] = ['C', 'F', 'H', 'I', 'J', 'K'] as const;

/** Where an element's steps stand. */
export interface Placed extends Part {
  readonly name: string;
  /** Steps and the titles between them, from `FIRST_ROW` down. */
  readonly entries: readonly (StepRecord | string)[];
  readonly rowOf: ReadonlyMap<string, number>;
  readonly lastGivenRow: number;
}

export const FIRST_ROW = 4;

export function place({ language }: Source, part: Part, name: string): Placed {
  const say = sayIn(language);
  const { steps, sections } = part.result;
  const [given, worked] = [steps.filter(isGiven), steps.filter((step) => !isGiven(step))];
  const entries = [
    ...[say('inputs'), ...given],
    ...[...new Set(worked.map(({ section }) => section))].flatMap((section) => [
      sections.find(({ id }) => id === section)?.title[language] ?? say('general'),
      ...worked.filter((step) => step.section === section),
    ]),
  ];
  const rowOf = new Map(entries.flatMap((entry, i) => (typeof entry === 'string' ? [] : [[entry.id, FIRST_ROW + i]])));
  return { ...part, name, entries, rowOf, lastGivenRow: FIRST_ROW + given.length };
}

/** A step's cell, as another sheet names it. */
export const cellIn = ({ name, rowOf }: Placed, column: string, id: string): string =>
  `'${name}'!${column}${rowOf.get(id)}`;

/** How a step gets its value. */
interface Wiring {
  /** In base units. Without it the value is typed. */
  readonly formula?: string;
  readonly style?: Cell['style'];
  readonly source: string;
  /** When it is no longer to be trusted, and what the sheet then says. */
  readonly warning?: readonly [condition: string, words: string];
  /** Cells that are 1 when something that it rests on is out of date. */
  readonly rests: readonly string[];
}

export function stepRows(source: Source, own: Placed, all: readonly Placed[]): Row[] {
  const { language } = source;
  const [say, stepOf] = [sayIn(language), stepFinder(own.result.steps)];
  const cell = (column: string, id: string): string => column + String(own.rowOf.get(id));
  const cells = (column: string, ids: readonly string[]): string[] => [...new Set(ids)].map((id) => cell(column, id));
  const anyChanged = (ids: readonly string[]): string =>
    `${ids.length > 0 ? cells(CHANGED, ids).join('+') : `SUM(${CHANGED}${FIRST_ROW}:${CHANGED}${own.lastGivenRow})`}>0`;
  const live = ({ source: written, operands }: Formula<string>, units?: readonly string[]): string =>
    spreadsheetFormula(written, (i) => {
      const { factor } = unitOf(units?.[i] ?? '-');
      return factor === 1 ? cell(BASE, operands[i] ?? '') : `(${scaled(cell(BASE, operands[i] ?? ''), '/', factor)})`;
    });
  const inSymbols = ({ source: written, operands }: Formula<string>): string =>
    written.replace(/\$(\d+)/g, (_, i: string) => stepOf(operands[Number(i)] ?? '').symbol);
  const testWords = (test: Test<string>): string => `${inSymbols(test)} ${say(test.held ? 'holds' : 'doesNotHold')}`;
  // A value that sits on its limit must not turn on noise alone.
  const turned = (tests: readonly Test<string>[]): Wiring['warning'] => [
    `AND(${anyChanged(tests.flatMap(({ operands }) => operands))},OR(${tests.map((test) => (test.held ? `NOT(${live(test)})` : live(test))).join(',')}))`,
    say('otherBranch'),
  ];
  const fixed = (what: string, ids: readonly string[]): Wiring => ({
    style: 'fixed',
    source: say('fixed', { what }),
    warning: [anyChanged(ids), say('stale')],
    rests: cells(STALE, ids),
  });

  function wiringOf({ id, origin, unit }: StepRecord): Wiring {
    switch (origin.kind) {
      case 'input':
        return { style: 'input', source: `${say('input')}: ${origin.path}`, rests: [] };
      case 'choice':
        return { ...fixed(say('choice'), [id]), rests: [] };
      case 'constant':
      case 'factor':
        return {
          style: 'input',
          source: origin.kind === 'factor' && origin.override ? say('overridden', { ...origin.override }) : '',
          rests: [],
        };
      case 'link': {
        const [other, from] = [
          all.find(({ element }) => element.id === origin.element),
          nameOf(source.project, origin.element),
        ];
        if (!other?.rowOf.has(origin.step)) return { style: 'fixed', source: say('fixed', { what: from }), rests: [] };
        return { formula: cellIn(other, BASE, origin.step), source: from, rests: [cellIn(other, STALE, origin.step)] };
      }
      case 'lookup':
        return fixed(`${origin.table[language]}: ${origin.row[language]}`, origin.keys);
      case 'solver':
        return fixed(origin.description[language], origin.inputs);
      case 'condition':
        return {
          style: 'fixed',
          source: say('branch', { what: inSymbols(origin.test) }),
          warning: turned([origin.test]),
          rests: cells(STALE, origin.test.operands),
        };
      case 'formula': {
        const { formula, tests = [], units } = origin;
        return {
          formula: units ? scaled(`(${live(formula, units)})`, '*', unitOf(unit).factor) : live(formula),
          source:
            inSymbols(formula) +
            (tests.length > 0 ? `. ${say('branch', { what: tests.map(testWords).join('; ') })}` : ''),
          warning: tests.length > 0 ? turned(tests) : undefined,
          rests: cells(
            STALE,
            [formula, ...tests].flatMap(({ operands }) => operands),
          ),
        };
      }
    }
  }

  function rowOf(step: StepRecord): Row {
    const { id, origin, value } = step;
    const { formula, style, source: from, warning, rests } = wiringOf(step);
    const [typed, base, exported] = [VALUE, BASE, EXPORTED].map((column) => cell(column, id)) as [
      string,
      string,
      string,
    ];
    const { factor } = unitOf(step.unit);
    const words =
      origin.kind === 'condition'
        ? say(origin.test.held ? 'holds' : 'doesNotHold')
        : 'optionLabel' in origin
          ? origin.optionLabel?.[language]
          : undefined;
    const stale = [...(warning ? [`(${cell(WARNING, id)}<>"")`] : []), ...rests, ...cells(STALE, step.given ?? [])];
    const helper = (cached: string | number, written?: string): Cell => ({
      value: cached,
      formula: written,
      style: 'muted',
    });
    return [
      step.label[language],
      step.symbol,
      { value: words ?? value, formula: formula && words === undefined ? scaled(base, '/', factor) : undefined, style },
      formatUnit(step.unit),
      { value: from, style: 'muted' },
      { value: '', formula: warning && `IF(${warning[0]},${literalText(warning[1])},"")`, style: 'warning' },
      clauseOf(step.provision),
      helper(value * factor, formula ?? (words === undefined ? scaled(typed, '*', factor) : undefined)),
      helper(words ?? value * factor),
      helper(
        0,
        `IF(${words === undefined ? `ABS(${base}-${exported})>1E-9*ABS(${exported})+${1e-9 * factor}` : `${typed}<>${exported}`},1,0)`,
      ),
      helper(0, stale.length > 0 ? `MIN(1,${stale.join('+')})` : undefined),
    ];
  }

  return own.entries.map((entry) => (typeof entry === 'string' ? [{ value: entry, style: 'bold' }] : rowOf(entry)));
}
