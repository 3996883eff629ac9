import {
  cite,
  decimalMarkOf,
  formatQuantity,
  formatRatio,
  fullTitleOf,
  type CheckRecord,
  type Provision,
  type Verdict,
} from '@bentang/sheet';
import { reviewOf, type Part, type Source } from '../source';
import { sayIn, timeOf } from '../words';
import { muted, table, type Block, type Cell, type Line, type Span, type Tone } from './blocks';

export interface Located extends Part {
  readonly check: CheckRecord;
}

const VERDICT_TONES: Readonly<Record<Verdict, Tone>> = {
  pass: 'pass',
  fail: 'fail',
  'not-applicable': 'muted',
  'not-checked': 'warn',
};

export const checksIn = (parts: readonly Part[]): Located[] =>
  parts.flatMap((part) => part.result.checks.map((check) => ({ ...part, check })));

export const clauseOf = (provision: Provision | undefined): string =>
  provision ? cite(provision) + (provision.evidence === 'unconfirmed' ? ' *' : '') : '';

export function verdictOf({ language }: Source, { verdict }: CheckRecord): Span {
  return { text: sayIn(language)(verdict), tone: VERDICT_TONES[verdict], isBold: verdict !== 'not-applicable' };
}

export const titleOf = ({ language }: Source, { result, check }: Located): string =>
  fullTitleOf(check, result)[language];

/** Who decided what, and when. */
export function reviewLine(source: Source, { element, check }: Located): Line {
  const say = sayIn(source.language);
  const { state, decisions } = reviewOf(source, element.id, check.id);
  if (decisions.length === 0) return [muted(say(state === 'outdated' ? state : 'open'))];
  const said = decisions.map(
    ({ kind, by, at, note }) => say(kind, { by, at: timeOf(at) }) + (note && kind !== 'approved' ? `: ${note}` : ''),
  );
  return [
    {
      text: [...said, ...(state === 'open' ? [say('awaiting')] : [])].join('\n'),
      tone: state === 'approved' ? undefined : 'warn',
    },
  ];
}

export function checksTable(source: Source, checks: readonly Located[], namesElement = false): Block[] {
  const { language } = source;
  const mark = decimalMarkOf[language];
  const row = (located: Located): Cell[] => {
    const { demand, capacity, unit, ratio, reason, location, provision } = located.check;
    const details = [reason?.[language], location?.[language], clauseOf(provision)].filter(Boolean).join(' · ');
    return [
      [`${namesElement ? `${located.element.name}: ` : ''}${titleOf(source, located)}\n`, muted(details)],
      ...[demand, capacity].map((value) => (value === null ? '' : formatQuantity(value, unit, mark, 4))),
      ratio === null ? '' : formatRatio(ratio, mark),
      verdictOf(source, located.check),
      reviewLine(source, located),
    ];
  };
  return table(
    { widths: [38, 13, 13, 7, 11, 18], right: [1, 2, 3], head: sayIn(language)('checksHead').split('|') },
    checks.map(row),
  );
}
