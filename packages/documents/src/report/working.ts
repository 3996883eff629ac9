import {
  decimalMarkOf,
  formatRatio,
  formulaNotation,
  isGiven,
  numberOf,
  rowOf,
  signOf,
  stepNotation,
  symbolOf,
  type Notation,
  type StepOf,
  type StepRecord,
  type Test,
} from '@bentang/sheet';
import type { Part, Source } from '../source';
import { sayIn } from '../words';
import { muted, titled, type Block, type Line, type Span } from './blocks';
import { checksIn, clauseOf, reviewLine, verdictOf, type Located } from './checks';

export function stepFinder(steps: readonly StepRecord[]): StepOf {
  const byId = new Map(steps.map((step) => [step.id, step]));
  return (id) => {
    const step = byId.get(id);
    if (!step) throw new Error(`The result has no step ${id}`);
    return step;
  };
}

const equation = (sides: readonly Notation[]): Notation =>
  rowOf(...sides.flatMap((side, i) => (i > 0 ? [signOf('='), side] : side)));
const stated = ({ symbol, value, unit }: StepRecord): Notation =>
  equation([...(symbol ? [symbolOf(symbol)] : []), numberOf(value, unit)]);

function stepBlock({ language }: Source, step: StepRecord, stepOf: StepOf): Block {
  const say = sayIn(language);
  const { origin } = step;
  const condition = (test: Test<string>): Line => {
    const { symbols, numbers } = formulaNotation(test, stepOf);
    return [
      { math: symbols },
      muted(`  ${say('thatIs')}  `),
      { math: numbers },
      muted(`  ${say(test.held ? 'holds' : 'doesNotHold')}`),
    ];
  };
  const source = (): Span | undefined => {
    if (origin.kind === 'lookup') return muted(`${origin.table[language]}: ${origin.row[language]}`);
    if (origin.kind === 'solver') return muted(origin.description[language]);
    if (origin.kind === 'factor' && origin.override)
      return { text: say('overridden', { ...origin.override }), tone: 'warn' };
    const units = new Set(origin.kind === 'formula' ? origin.units?.filter((unit) => unit !== '-') : []);
    return units.size > 0 ? muted(say('empirical', { units: [...units].join(', ') })) : undefined;
  };
  const note = source();
  const lines: Line[] =
    origin.kind === 'condition'
      ? [condition(origin.test)]
      : [
          ...((origin.kind === 'formula' && origin.tests) || []).map(condition),
          [{ math: equation(stepNotation(step, stepOf)) }, ...(note ? ['    ', note] : [])],
        ];
  return { type: 'step', label: step.label[language], clause: clauseOf(step.provision), lines };
}

function checkBlock(source: Source, located: Located, stepOf: StepOf): Block {
  const { language } = source;
  const say = sayIn(language);
  const { steps, ratio, verdict, reason, location, cases, title, provision } = located.check;
  const compared: Line =
    steps.demand && steps.capacity
      ? [
          {
            math: rowOf(
              stated(stepOf(steps.demand)),
              signOf(verdict === 'pass' ? '<=' : '>'),
              stated(stepOf(steps.capacity)),
            ),
          },
          `    ${ratio === null ? '' : formatRatio(ratio, decimalMarkOf[language])}  `,
        ]
      : [`${reason?.[language] ?? ''}  `];
  const where = location && (cases ? say('governs', { count: cases.all.length, location }) : location[language]);
  return {
    type: 'step',
    isCheck: true,
    label: say('check', { title }),
    clause: clauseOf(provision),
    lines: [
      [...compared, verdictOf(source, located.check)],
      ...(where ? [[muted(where)]] : []),
      reviewLine(source, located),
    ],
  };
}

/** By section, in the order of calculation. Each section ends with its checks. */
export function workingOf(source: Source, part: Part): Block[] {
  const { steps, sections } = part.result;
  const [stepOf, checks, worked] = [stepFinder(steps), checksIn([part]), steps.filter((step) => !isGiven(step))];
  const factors = worked.filter(({ origin }) => origin.kind === 'factor');
  const order = new Set([...factors, ...worked, ...part.result.checks].map(({ section }) => section));
  return [...order].flatMap((section) =>
    titled(3, sections.find(({ id }) => id === section)?.title[source.language] ?? sayIn(source.language)('general'), [
      ...worked.filter((step) => step.section === section).map((step) => stepBlock(source, step, stepOf)),
      ...checks.filter(({ check }) => check.section === section).map((check) => checkBlock(source, check, stepOf)),
    ]),
  );
}
