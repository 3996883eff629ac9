import { text, type Text } from '@bentang/sheet';
import { rolledSections, shapeLabel } from '@bentang/standards';
import { choice, count, group, number, table, words, type NumberField, type TextField } from '../fields';
import { groupNames } from './groups';

export const shortName = (label: Text, help?: Text): TextField => ({ ...words(label, help), maxLength: 60 });

export const strengths = (fy: number, fu: number): Record<'fy' | 'fu', NumberField> => ({
  fy: number('f_y', 'MPa', text('Yield strength', 'Tegangan leleh'), { min: 200, max: 460, initial: fy }),
  fu: number('f_u', 'MPa', text('Tensile strength', 'Kuat tarik'), { min: 300, max: 700, initial: fu }),
});

export const weldedSizes = {
  H: number('H', 'mm', shapeLabel.H, { min: 100, max: 3000, initial: 400 }),
  B: number('B', 'mm', shapeLabel.B, { min: 75, max: 2000, initial: 300 }),
  tw: number('t_w', 'mm', shapeLabel.tw, { min: 4, max: 100, initial: 12 }),
  tf: number('t_f', 'mm', shapeLabel.tf, { min: 5, max: 120, initial: 16 }),
};

export const profile = choice(text('Profile', 'Profil'), rolledSections.names, { initial: 'WF 400x200x8x13' });

export const pipeSizes = {
  D: number('D', 'mm', text('Outside diameter', 'Diameter luar'), { min: 40, max: 1500, initial: 190.7 }),
  t: number('t', 'mm', text('Wall thickness', 'Tebal dinding'), { min: 2, max: 60, initial: 8 }),
};

const name = shortName(text('Name', 'Nama'));

const Lj = number('L_j', 'mm', text('Joint length', 'Panjang sambungan'), {
  min: 50,
  max: 3000,
  initial: 400,
  help: text(
    'From the first bolt to the last, or the length of the welds. It sets the shear lag.',
    'Dari baut pertama sampai terakhir, atau panjang las. Menentukan shear lag.',
  ),
});

const ends = {
  holes: count('n_h', text('Holes', 'Lubang'), {
    min: 0,
    max: 16,
    initial: 2,
    help: text('Across each flange, at the ends of a member.', 'Selebar tiap sayap, pada ujung batang.'),
  }),
  Lj,
};

const factor = (symbol: string, label: Text, help: Text): NumberField =>
  number(symbol, '-', label, { min: 0.5, max: 3, initial: 1, optional: true, help });

const assigned = {
  section: shortName(text('Section', 'Penampang'), text('A name from the tables above.', 'Nama dari tabel di atas.')),
  Kx: factor(
    'K_x',
    text('Kx'),
    text(
      'Effective length factor about the strong axis: out of the plane of a truss.',
      'Faktor panjang efektif terhadap sumbu kuat: keluar bidang rangka.',
    ),
  ),
  Ky: factor(
    'K_y',
    text('Ky'),
    text(
      'Effective length factor about the weak axis: in the plane of a truss.',
      'Faktor panjang efektif terhadap sumbu lemah: di bidang rangka.',
    ),
  ),
};

const place = (label: Text, initial: number): NumberField =>
  count('i', label, {
    min: 0,
    max: 200,
    initial,
    optional: true,
    help: text(
      'The number in a member’s name, in the first half of the bridge. The other half mirrors it.',
      'Nomor pada nama batang, di paruh pertama jembatan. Paruh lainnya mencerminkannya.',
    ),
  });

export const sectionInputs = {
  welded: group(
    text('Welded H sections', 'Penampang H las'),
    {
      ...strengths(355, 490),
      sections: table(text('Welded sections', 'Penampang las'), { name, ...weldedSizes, ...ends }, undefined, {
        maxRows: 80,
        initial: [
          { name: 'Main', H: 400, B: 350, tw: 12, tf: 18 },
          { name: 'Floor', H: 1200, B: 350, tw: 14, tf: 25, holes: 0 },
        ],
      }),
    },
    text('In a truss the flanges lie in its plane.', 'Pada rangka, sayap sejajar bidang rangka.'),
  ),
  rolled: group(text('Rolled sections', 'Profil gilas'), {
    ...strengths(240, 370),
    sections: table(text('From the catalogue', 'Dari katalog'), { name, profile, ...ends }, undefined, {
      maxRows: 80,
      initial: [{ name: 'Stringer', profile: 'WF 600x200x11x17', holes: 0 }],
    }),
  }),
  pipes: group(text('Pipes', 'Pipa'), {
    ...strengths(235, 400),
    sections: table(
      text('Pipe sections', 'Penampang pipa'),
      {
        name,
        ...pipeSizes,
        slot: number('w', 'mm', text('Slot', 'Celah'), {
          min: 0,
          max: 80,
          initial: 14,
          help: text(
            'Cut in both walls, for the plate at each end.',
            'Dipotong pada kedua dinding, untuk pelat di tiap ujung.',
          ),
        }),
        Lj,
      },
      undefined,
      { maxRows: 80, initial: [{ name: 'Brace' }] },
    ),
  }),
  members: table(
    text('Sections by group', 'Penampang per kelompok'),
    {
      group: choice(text('Group', 'Kelompok'), groupNames, { initial: 'top-chord' }),
      from: place(text('From', 'Dari'), 0),
      to: place(text('To', 'Sampai'), 200),
      ...assigned,
    },
    text(
      'A later row replaces an earlier one where they overlap.',
      'Baris yang lebih bawah menggantikan baris di atasnya bila bertumpang tindih.',
    ),
    {
      initial: Object.keys(groupNames).map((each) => ({
        group: each,
        section:
          each === 'cross-beam'
            ? 'Floor'
            : each === 'stringer'
              ? 'Stringer'
              : each.endsWith('bracing')
                ? 'Brace'
                : 'Main',
      })),
    },
  ),
  overrides: table(
    text('Single members', 'Batang tertentu'),
    {
      member: shortName(
        text('Member', 'Batang'),
        text(
          'As in the 3D view: D3L, or D3 for both trusses.',
          'Seperti pada tampilan 3D: D3L, atau D3 untuk kedua rangka.',
        ),
      ),
      ...assigned,
    },
    text(
      'These replace the section of their group, and are not mirrored.',
      'Menggantikan penampang kelompoknya, dan tidak dicerminkan.',
    ),
  ),
};
