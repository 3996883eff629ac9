import { tallyOf } from '@bentang/project';
import { decimalMarkOf, formatNumber, formatRatio, type Verdict } from '@bentang/sheet';
import { reviewOf, type Part, type Source } from '../source';
import { sayIn, timeOf } from '../words';
import { heading, muted, paragraph, table, titled, type Block, type Cell } from './blocks';
import { checksIn, checksTable, titleOf } from './checks';
import { tallyWords } from './cover';

export function problemsOf({ language }: Source, { result }: Part): string {
  return result.problems.map(({ path, message }) => (path ? `${path}: ` : '') + message[language]).join('\n');
}

function elementRow(source: Source, { element, result }: Part): Cell[] {
  const { checks, failing, notChecked } = tallyOf([result]);
  const ratios = result.checks.flatMap(({ ratio, verdict }) => ratio ?? (verdict === 'fail' ? Infinity : []));
  const worst = Math.max(...ratios);
  const settled = result.checks.filter(({ id }) =>
    ['approved', 'accepted'].includes(reviewOf(source, element.id, id).state),
  );
  return [
    element.name,
    String(checks),
    failing > 0 ? { text: String(failing), tone: 'fail', isBold: true } : '0',
    notChecked > 0 ? { text: String(notChecked), tone: 'warn', isBold: true } : '0',
    ratios.length === 0 ? '' : worst === Infinity ? '∞' : formatRatio(worst, decimalMarkOf[source.language]),
    String(settled.length),
  ];
}

/** What is wrong comes first. */
export function summaryOf(source: Source, parts: readonly Part[]): Block[] {
  const say = sayIn(source.language);
  const withVerdict = (verdict: Verdict): Block[] =>
    checksTable(
      source,
      checksIn(parts)
        .filter(({ check }) => check.verdict === verdict)
        .toSorted((a, b) => (b.check.ratio ?? Number.MAX_VALUE) - (a.check.ratio ?? Number.MAX_VALUE)),
      true,
    );
  const broken = parts
    .filter(({ result }) => result.status !== 'ok')
    .map((part): Cell[] => [part.element.name, { text: problemsOf(source, part), tone: 'fail' }]);
  return titled(1, say('summary'), [
    paragraph(
      tallyWords(
        source,
        parts.map(({ result }) => result),
      ),
    ),
    ...titled(2, say('noResult'), table({ widths: [30, 70] }, broken)),
    ...titled(2, say('failing'), withVerdict('fail')),
    ...titled(2, say('notChecked'), withVerdict('not-checked')),
    ...titled(
      2,
      say('byElement'),
      table(
        { widths: [42, 10, 9, 13, 12, 14], right: [1, 2, 3, 4, 5], head: say('byElementHead').split('|') },
        parts.filter(({ result }) => result.checks.length > 0).map((part) => elementRow(source, part)),
      ),
    ),
  ]);
}

/** Each list stands even when it is empty, so that a reader need not wonder. */
export function limitsOf(source: Source, parts: readonly Part[]): Block[] {
  const { language } = source;
  const [say, mark, checks] = [sayIn(language), decimalMarkOf[language], checksIn(parts)];
  const list = (title: string, blocks: Block[]): Block[] => [
    heading(2, title),
    ...(blocks.length > 0 ? blocks : [paragraph(say('none'))]),
  ];
  const deviations = checks.flatMap((located) =>
    reviewOf(source, located.element.id, located.check.id)
      .decisions.filter(({ kind }) => kind === 'accepted')
      .map(({ by, at, note }) => [
        `${located.element.name}: ${titleOf(source, located)}`,
        `${by}, ${timeOf(at)}`,
        note,
      ]),
  );
  const overrides = [
    ...new Map(checks.flatMap(({ check }) => check.overrides.map((override) => [override.factor, override]))).values(),
  ].map(({ label, standardValue, value, reason }) => [
    label[language],
    formatNumber(standardValue, mark),
    formatNumber(value, mark),
    reason,
  ]);
  const unconfirmed = [...new Set(checks.flatMap(({ check }) => check.unconfirmed))].sort(
    new Intl.Collator('en', { numeric: true }).compare,
  );
  const notCovered = parts.flatMap(({ element, result }) =>
    result.notCovered.length > 0 ? [[element.name, result.notCovered.map((what) => what[language]).join('\n')]] : [],
  );
  return titled(1, say('limits'), [
    ...list(say('deviations'), table({ widths: [38, 24, 38], head: say('deviationsHead').split('|') }, deviations)),
    ...list(
      say('overrides'),
      table({ widths: [38, 11, 11, 40], right: [1, 2], head: say('overridesHead').split('|') }, overrides),
    ),
    ...list(
      say('unconfirmed'),
      unconfirmed.length > 0 ? [paragraph(say('unconfirmedAbout')), paragraph(muted(unconfirmed.join('; ')))] : [],
    ),
    ...list(say('notCovered'), table({ widths: [28, 72] }, notCovered)),
  ]);
}
