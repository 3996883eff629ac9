import type { Proposal } from '@bentang/project';
import { decimalMarkOf, fill, formatNumber, formatRatio, text } from '@bentang/sheet';
import type { Judgement, Language, Text } from '@bentang/sheet';
import { verdicts } from './check';
import { columns } from './command';

const words = {
  wrote: text('Wrote {out}: {id} passes.', '{out} ditulis: {id} memenuhi.'),
  nothing: text(
    'No design of {id} that was tried passes, so nothing was written.',
    'Tidak ada desain {id} yang dicoba yang memenuhi, sehingga tidak ada yang ditulis.',
  ),
  noResult: text(
    'No design within these ranges has a result with all its checks.',
    'Tidak ada desain dalam rentang ini yang memiliki hasil dengan semua pemeriksaannya.',
  ),
  binds: text(
    'Binds: {id} ({title}), {ratio} against {limit}.',
    'Menentukan: {id} ({title}), {ratio} terhadap {limit}.',
  ),
  fixed: text(' No free variable changes it.', ' Tidak ada variabel bebas yang mengubahnya.'),
  held: text(
    'Not varied, and open to --free: {ids}.',
    'Tidak divariasikan, dan dapat dibebaskan dengan --free: {ids}.',
  ),
  exhaustive: text('All {designs} designs were covered.', 'Seluruh {designs} desain tercakup.'),
  search: text(
    'A search calculated {trials} designs. A better one may exist.',
    'Pencarian menghitung {trials} desain. Mungkin ada yang lebih baik.',
  ),
  stopped: text(
    'Time ran out after {trials} designs. A better one may exist.',
    'Waktu habis setelah {trials} desain. Mungkin ada yang lebih baik.',
  ),
  inputs: text('Input|Before|After', 'Masukan|Sebelum|Sesudah'),
  nearest: text('Input|Before|Nearest design', 'Masukan|Sebelum|Desain terdekat'),
  checks: text('Check|Before|After', 'Pemeriksaan|Sebelum|Sesudah'),
  quantities: text('Quantity|Before|After|Unit', 'Kuantitas|Sebelum|Sesudah|Satuan'),
  linked: text('Linked element, worst ratio|Before|After', 'Elemen tertaut, rasio terburuk|Sebelum|Sesudah'),
  cost: text('Cost|million Rp', 'Biaya|juta Rp'),
  defaults: text(
    '* At a default price, since the project gives none.',
    '* Dengan harga bawaan, karena proyek tidak memberinya.',
  ),
  broken: text(
    'WARNING: {id} would newly fail, or go unchecked, in: {checks}.',
    'PERINGATAN: {id} menjadi gagal, atau tidak diperiksa, pada: {checks}.',
  ),
  lost: text('WARNING: {id} would have no result.', 'PERINGATAN: {id} menjadi tanpa hasil.'),
  lapsed: text('No longer applies: {ids}.', 'Tidak lagi berlaku: {ids}.'),
  unchecked: text('Still not checked: {ids}.', 'Tetap tidak diperiksa: {ids}.'),
  reopened: text(
    '{count} checks change, and would need approval again.',
    '{count} pemeriksaan berubah, dan perlu disetujui lagi.',
  ),
};

export function proposalText(proposal: Proposal, out: string, language: Language): string {
  const { elementId: id, passes, checks, changes, quantities, cost, linked, binding, held, designs, trials } = proposal;
  const mark = decimalMarkOf[language];
  const say = (template: Text, values: Parameters<typeof fill>[1] = {}): string => fill(template, values)[language];
  const figure = (value: number | string): string => (typeof value === 'number' ? formatNumber(value, mark, 5) : value);
  const ratio = (check: Judgement | null): string =>
    !check ? '' : check.ratio === null ? say(verdicts[check.verdict]) : formatRatio(check.ratio, mark);
  const table = (heading: Text, rows: readonly string[][]): string[] =>
    rows.length > 0 ? ['', ...columns([say(heading).split('|'), ...rows], [1, 2])] : [];
  const listed = (template: Text, ids: readonly string[]): string[] =>
    ids.length > 0 ? [say(template, { ids: ids.join(', ') })] : [];
  const idsOf = (items: readonly { id: string }[]): string[] => items.map((each) => each.id);

  const method = say(words[proposal.method], { designs: String(designs), trials: String(trials) });
  const inputs = changes.map(({ element, path, before, after }) => [
    `${element}.${path}`,
    figure(before),
    figure(after),
  ]);
  const [costName = '', costUnit = ''] = say(words.cost).split('|');
  const lines = passes
    ? [
        say(words.wrote, { out, id }),
        method,
        ...table(words.inputs, inputs),
        ...table(
          words.checks,
          checks.map((check) => [check.id, ratio(check.before), ratio(check.after)]),
        ),
        ...table(words.quantities, [
          ...quantities.map((row) => [
            `${say(row.name)} ${row.grade}${row.isDefault ? ' *' : ''}`,
            figure(row.before),
            figure(row.after),
            row.unit,
          ]),
          [costName, figure(cost.before / 1e6), figure(cost.after / 1e6), costUnit],
        ]),
        ...(quantities.some(({ isDefault }) => isDefault) ? [say(words.defaults)] : []),
        ...table(
          words.linked,
          linked.map((each) => [each.id, ratio(each.worst.before), ratio(each.worst.after)]),
        ),
        '',
        ...linked.flatMap(({ id: other, status, broken }) =>
          status.after !== 'ok'
            ? say(words.lost, { id: other })
            : broken.length > 0
              ? say(words.broken, { id: other, checks: idsOf(broken).join(', ') })
              : [],
        ),
        ...listed(words.lapsed, idsOf(checks.filter(({ hasLapsed }) => hasLapsed))),
        ...listed(words.unchecked, idsOf(checks.filter(({ after }) => after?.verdict === 'not-checked'))),
        ...(proposal.note ? [say(proposal.note)] : []),
        say(words.reopened, { count: String(proposal.reopened.length) }),
      ]
    : [
        say(words.nothing, { id }),
        method,
        ...(binding.length === 0 ? [say(words.noResult)] : []),
        ...binding.flatMap(({ id: checkId, isFixed }) =>
          checks
            .filter((check) => check.id === checkId)
            .map(
              ({ title, after, limit }) =>
                say(words.binds, { id: checkId, title, ratio: ratio(after), limit }) +
                (isFixed ? say(words.fixed) : ''),
            ),
        ),
        ...listed(words.held, held),
        ...table(words.nearest, inputs),
      ];
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
