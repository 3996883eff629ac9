import { fill, problemAt, text, type Choice, type Problem, type Text } from '@bentang/sheet';
import { allFactors, steelCodes } from '@bentang/standards';
import type { LoadEdition, loads2005, SteelCode, SteelEdition } from '@bentang/standards';
import { choice, group, number, table, words, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { combinations } from './combinations';

const factorLabels = Object.fromEntries(
  allFactors.map(({ id, label, value, provision }): [string, Text] => [
    id,
    fill(text('{label} = {value} ({standard})'), { label, value, standard: provision.standard }),
  ]),
);

const inputs = {
  standards: group(text('Standards', 'Standar'), {
    loads: choice<LoadEdition>(
      text('Road loads', 'Beban jalan'),
      { '2005': text('RSNI T-02-2005'), '2016': text('SNI 1725:2016') },
      {
        initial: '2016',
        help: text(
          'SNI 1725:2016 has replaced RSNI T-02-2005, which stays for checking older designs.',
          'SNI 1725:2016 menggantikan RSNI T-02-2005, yang tetap tersedia untuk memeriksa desain lama.',
        ),
      },
    ),
    steel: choice<SteelEdition>(
      text('Steel', 'Baja'),
      { '2002': text('SNI 03-1729-2002'), '2020': text('SNI 1729:2020') },
      {
        initial: '2002',
        help: text(
          'RSNI T-03-2005 follows the 2002 rules. Its effective width, stud and deflection rules apply under either edition.',
          'RSNI T-03-2005 mengikuti aturan 2002. Ketentuan lebar efektif, paku geser, dan lendutannya berlaku pada kedua edisi.',
        ),
      },
    ),
    life: choice<loads2005.DesignLife>(
      text('Design life', 'Umur rencana'),
      { '20': text('20 years', '20 tahun'), '50': text('50 years', '50 tahun'), '100': text('100 years', '100 tahun') },
      {
        initial: '50',
        help: text(
          'Scales the factors on transient loads, under RSNI T-02-2005 only.',
          'Mengubah faktor beban transien, hanya pada RSNI T-02-2005.',
        ),
      },
    ),
  }),
  combinations,
  overrides: table(
    text('Overridden factors', 'Faktor yang diganti'),
    {
      factor: choice(text('Factor', 'Faktor'), factorLabels, { initial: 'rsni-t-02-2005/superimposed' }),
      value: number('gamma', '-', text('Value', 'Nilai'), { min: 0, max: 3, initial: 2 }),
      reason: words(text('Reason', 'Alasan')),
    },
    text(
      'The reason is shown with every check that rests on the factor.',
      'Alasan ditampilkan pada setiap pemeriksaan yang memakai faktor tersebut.',
    ),
  ),
};

const messages = {
  twice: text(
    'This factor is already overridden in an earlier row.',
    'Faktor ini sudah diganti pada baris sebelumnya.',
  ),
  otherEdition: text(
    'This factor is from {standard}, which the project does not use, so overriding it would change nothing.',
    'Faktor ini dari {standard}, yang tidak dipakai proyek ini, sehingga penggantiannya tidak berpengaruh.',
  ),
  range: text('{label} must be from {min} to {max}.', '{label} harus antara {min} dan {max}.'),
};

export interface DesignBasis {
  readonly loads: Choice<LoadEdition>;
  readonly combinations: InputsOf<typeof combinations.fields>;
  readonly steel: SteelCode;
  readonly life: Choice<loads2005.DesignLife>;
}

/** The standards that a choice of edition has passed over. Each option is labelled with its standard's name. */
function unusedStandards(standards: InputsOf<typeof inputs>['standards']): string[] {
  return (['loads', 'steel'] as const).flatMap((subject) =>
    inputs.standards.fields[subject].options
      .filter(({ value }) => value !== standards[subject].option)
      .map(({ label }) => label.en),
  );
}

function validate({ standards, overrides }: InputsOf<typeof inputs>): Problem[] {
  return overrides.flatMap(({ factor, value }, row) => {
    if (overrides.findIndex((other) => other.factor.option === factor.option) < row)
      return [problemAt(factor, messages.twice)];
    const { standard = '' } = allFactors.find(({ id }) => id === factor.option)?.provision ?? {};
    if (unusedStandards(standards).includes(standard))
      return [problemAt(factor, fill(messages.otherEdition, { standard }))];
    return allFactors
      .filter(({ id, range }) => id === factor.option && (value.base < range[0] || value.base > range[1]))
      .map(({ label, range: [min, max] }) => problemAt(value, fill(messages.range, { label, min, max })));
  });
}

export const designBasis = defineKind<typeof inputs, DesignBasis>({
  id: 'design-basis',
  title: text('Design basis', 'Dasar perencanaan'),
  description: text(
    'The editions of the standards that the whole project uses, and any factors that it overrides.',
    'Edisi standar yang dipakai seluruh proyek, serta faktor yang diganti.',
  ),
  single: true,
  inputs,
  notCovered: [],
  validate,
  calculate(s, { standards, combinations, overrides }) {
    for (const factor of allFactors) {
      const row = overrides.find((candidate) => candidate.factor.option === factor.id);
      if (row) s.override(factor, row.value, row.reason);
    }
    return {
      outputs: {
        loads: standards.loads,
        combinations,
        steel: steelCodes[standards.steel.option],
        life: standards.life,
      },
    };
  },
});
