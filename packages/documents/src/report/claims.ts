import { nameOf } from '@bentang/project';
import { claimFigures, claimLabel, claimRemarks, claimsTally, findingNames } from '@bentang/project/claims';
import { isEarliest, judgeClaims, type Finding, type JudgedClaim } from '@bentang/project/claims';
import { decimalMarkOf, fill, text } from '@bentang/sheet';
import type { Source } from '../source';
import { muted, paragraph, table, titled, type Block, type Cell, type Tone } from './blocks';

const words = {
  title: text('Annex: claimed values', 'Lampiran: nilai yang diklaim'),
  about: text(
    'Values from a submitted report, as entered when this document was made, beside Bentang’s own. They are no part of the calculation, and no approval covers them. A claim agrees if Bentang’s value rounds to the digits printed.',
    'Nilai dari laporan yang diajukan, sebagaimana tercatat saat dokumen ini dibuat, di samping nilai Bentang. Nilai ini bukan bagian dari perhitungan, dan tidak dicakup persetujuan. Klaim sesuai bila nilai Bentang, setelah dibulatkan, sama dengan angka yang tercetak.',
  ),
  none: text('No values are claimed.', 'Tidak ada nilai yang diklaim.'),
  first: text('The earliest disagreement: {element}, {label}.', 'Perbedaan paling awal: {element}, {label}.'),
  head: text('Value|Claimed|Bentang|Difference|Finding', 'Nilai|Diklaim|Bentang|Selisih|Temuan'),
};

const toneOf = ({ state }: Finding): Tone =>
  state === 'differs' ? 'fail' : state === 'agrees' || state === 'close' ? 'pass' : 'warn';

/** Chains are followed through the whole project, whichever elements are `chosen`. */
export function claimsAnnex({ project, results, language }: Source, chosen?: readonly string[]): Block[] {
  const all = judgeClaims(project.claims ?? [], results);
  const shown = all.filter(({ claim }) => !chosen || chosen.includes(claim.element));
  const row = (judged: JudgedClaim): Cell[] => {
    const { claim, counterpart, finding } = judged;
    const details = [counterpart?.sectionTitle?.[language], claim.note].filter(Boolean).join(' · ');
    const remarks = claimRemarks(judged, all, language);
    return [
      [claimLabel(judged, language), muted(details && `\n${details}`)],
      ...claimFigures(judged, decimalMarkOf[language]),
      [
        { text: findingNames[finding.state][language], tone: toneOf(finding), isBold: finding.state === 'differs' },
        muted(remarks && `\n${remarks}`),
      ],
    ];
  };
  const first = shown.find(isEarliest);
  const start =
    first && fill(words.first, { element: nameOf(project, first.claim.element), label: claimLabel(first, language) });
  return [
    { type: 'heading', level: 1, text: words.title[language], startsPage: true },
    paragraph(muted(words.about[language])),
    paragraph((shown.length > 0 ? claimsTally(shown) : words.none)[language]),
    ...(start ? [paragraph({ text: start[language], isBold: true })] : []),
    ...[...new Set(shown.map(({ claim }) => claim.element))].flatMap((element) =>
      titled(
        2,
        nameOf(project, element),
        table(
          { widths: [30, 16, 16, 11, 27], right: [1, 2, 3], head: words.head[language].split('|') },
          shown.filter(({ claim }) => claim.element === element).map(row),
        ),
      ),
    ),
  ];
}
