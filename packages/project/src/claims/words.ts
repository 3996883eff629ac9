import { decimalMarkOf, fill, formatNumber, formatQuantity, formatUnit, readNumber, text } from '@bentang/sheet';
import type { DecimalMark, Language, Text } from '@bentang/sheet';
import type { Claim, ClaimSubject } from './claim';
import { isEarliest, type Finding, type JudgedClaim } from './judge';

// A finding reads the same on screen, in a report and on the command line.

export const findingNames: Readonly<Record<Finding['state'], Text>> = {
  agrees: text('Agrees', 'Sesuai'),
  close: text('Within 0.5%', 'Dalam 0,5%'),
  differs: text('Differs', 'Berbeda'),
  unreadable: text('Unreadable', 'Tidak terbaca'),
  unmatched: text('No such step', 'Langkah tidak ada'),
  'no-result': text('No result', 'Tanpa hasil'),
};

const words = {
  earliest: text('Earliest in its chain.', 'Paling awal dalam rantainya.'),
  follows: text('Traces back to: {names}.', 'Berpangkal pada: {names}.'),
  more: text('{names} and {count} more', '{names} dan {count} lainnya'),
  larger: text(
    'About {factor} times too large: a slip of units?',
    'Sekitar {factor} kali terlalu besar: salah satuan?',
  ),
  smaller: text(
    'About {factor} times too small: a slip of units?',
    'Sekitar {factor} kali terlalu kecil: salah satuan?',
  ),
  nothing: text('Bentang has no value here.', 'Bentang tidak memiliki nilai di sini.'),
  tally: text(
    'Claims: {all}. Agreeing: {agreeing}. Differing: {differing} (earliest in a chain: {earliest}). Not compared: {other}.',
    'Klaim: {all}. Sesuai: {agreeing}. Berbeda: {differing} (paling awal dalam rantai: {earliest}). Tidak dibandingkan: {other}.',
  ),
};

const NAMED = 3;
const LEAST_SHARE = 1e-4;

/** For where there is no result to take a label from. */
export const subjectName = ({ on, id }: ClaimSubject): string => (on === 'step' ? id : `${id}.${on}`);

export function claimLabel({ claim, counterpart }: JudgedClaim, language: Language): string {
  return counterpart?.label[language] ?? subjectName(claim);
}

/** A reader whose decimal mark is the comma would take `3.232` for thousands, so the mark becomes theirs. */
function printedFor({ printed, mark: own = '.' }: Claim, mark: DecimalMark): string {
  const [number, ...more] = printed.match(/\d*[.,][\d.,]*\d/g) ?? [];
  if (!number || more.length > 0) return printed;
  const valueOf = (digits: string, by: DecimalMark): number | undefined => {
    const reading = readNumber(digits, '-', by);
    return reading.ok ? reading.value : undefined;
  };
  const forms = /^\d*[.,]\d+$/.test(number) ? [mark, ''].map((sign) => number.replace(/[.,]/, sign)) : [];
  const fitting = forms.find((form) => valueOf(form, mark) === valueOf(number, own));
  return printed.replace(number, fitting ?? number);
}

/** The claim as printed, Bentang's value, and the difference. */
export function claimFigures(
  { claim, counterpart, finding }: JudgedClaim,
  mark: DecimalMark,
): [printed: string, computed: string, difference: string] {
  const printed = printedFor(claim, mark);
  const { value = null, unit = '-' } = counterpart ?? {};
  const share = 'difference' in finding && finding.state !== 'agrees' ? finding.difference : null;
  const sign = Math.abs(share ?? 0) < LEAST_SHARE ? '< ' : Number(share) < 0 ? '−' : '+';
  return [
    /^[-+−\d.,\s]+$/.test(printed) ? `${printed} ${formatUnit(unit)}`.trim() : printed,
    value === null ? '' : formatQuantity(value, unit, mark, 6),
    share === null ? '' : `${sign}${formatNumber(Math.max(LEAST_SHARE, Math.abs(share)) * 100, mark, 2)}%`,
  ];
}

export function slipHint(finding: Finding, language: Language): string {
  const slip = 'slip' in finding ? finding.slip : undefined;
  if (!slip) return '';
  const factor = formatNumber(slip.factor, decimalMarkOf[language]);
  return fill(words[slip.isLarger ? 'larger' : 'smaller'], { factor })[language];
}

/** Why it could not be compared, or where its disagreement starts and what it may be. */
export function claimRemarks(judged: JudgedClaim, all: readonly JudgedClaim[], language: Language): string {
  const { finding, follows, counterpart } = judged;
  if (finding.state === 'unreadable') return finding.message[language];
  if (finding.state !== 'differs') return '';
  const named = follows
    .slice(0, NAMED)
    .flatMap((key) => all.find((each) => each.key === key) ?? [])
    .map((each) => claimLabel(each, language))
    .join('; ');
  const names = follows.length > NAMED ? fill(words.more, { names: named, count: follows.length - NAMED }) : named;
  return [
    (isEarliest(judged) ? words.earliest : fill(words.follows, { names }))[language],
    counterpart?.value === null ? words.nothing[language] : slipHint(finding, language),
  ]
    .join(' ')
    .trim();
}

export function claimsTally(all: readonly JudgedClaim[]): Text {
  const count = (...states: Finding['state'][]): number =>
    all.filter(({ finding }) => states.includes(finding.state)).length;
  return fill(words.tally, {
    all: all.length,
    agreeing: count('agrees', 'close'),
    differing: count('differs'),
    earliest: all.filter(isEarliest).length,
    other: count('unreadable', 'unmatched', 'no-result'),
  });
}
