import { text } from '@bentang/sheet';
import { spunPiles } from '@bentang/standards';
import { designBasis } from '../design-basis';
import { choice, group, link, number, variant, type InputsOf, type NumberField } from '../fields';
import { hoops, ring } from '../reinforced/column';
import { materials, strength } from '../reinforced/inputs';
import { soilProfile } from '../soil-profile';

const diameter = (initial: number): NumberField =>
  number('D', 'mm', text('Diameter'), { min: 200, max: 3500, initial });
const named = <Name extends string>(names: readonly Name[], prefix = ''): Record<Name, ReturnType<typeof text>> =>
  Object.fromEntries(names.map((name) => [name, text(prefix + name)])) as Record<Name, ReturnType<typeof text>>;

const section = variant(
  text('Section', 'Penampang'),
  { key: 'type', label: text('Type of pile', 'Jenis tiang'), initial: 'bored' },
  {
    spun: {
      label: text('Spun, from the catalogue', 'Pancang bulat, dari katalog'),
      fields: {
        size: choice(text('Size', 'Ukuran'), named(spunPiles.sizes, 'D'), { initial: '800' }),
        class: choice<spunPiles.PileClass>(text('Class', 'Kelas'), named(['A1', 'A2', 'A3', 'B', 'C']), {
          initial: 'C',
          help: text('Classes differ between makers.', 'Kelas berbeda antarprodusen.'),
        }),
      },
    },
    stated: {
      label: text('Spun, with its maker’s figures', 'Pancang bulat, dengan data produsen'),
      fields: {
        diameter: diameter(800),
        wall: number('t', 'mm', text('Wall', 'Tebal dinding'), { min: 40, max: 1750, initial: 120 }),
        fc: { ...strength, initial: 52 },
        axial: number('P_all', 'kN', text('Allowable load on the section', 'Beban izin penampang'), {
          min: 50,
          max: 50_000,
          initial: 3574,
          help: text('The strength of the concrete, not of the soil.', 'Kekuatan beton, bukan kekuatan tanah.'),
        }),
        cracking: number('M_cr', 'kNm', text('Cracking moment', 'Momen retak'), { min: 5, max: 20_000, initial: 637 }),
        ultimate: number('M_n', 'kNm', text('Ultimate moment', 'Momen ultimit'), {
          min: 5,
          max: 40_000,
          initial: 1147,
        }),
      },
    },
    bored: {
      label: text('Bored', 'Tiang bor'),
      fields: {
        diameter: diameter(1000),
        bars: ring(32, 29),
        hoops: hoops(16, 100),
        materials: { ...materials, fields: { ...materials.fields, cover: { ...materials.fields.cover, initial: 75 } } },
      },
    },
  },
);

const downdrag = variant(
  text('Downdrag', 'Gesekan negatif'),
  { key: 'from', label: text('The soil settles', 'Tanah turun'), initial: 'none' },
  {
    none: { label: text('No more than the pile', 'Tidak melebihi tiang'), fields: {} },
    fill: {
      label: text('Under a fill', 'Akibat timbunan'),
      fields: {
        pressure: number('q', 'kPa', text('Pressure of the fill', 'Tekanan timbunan'), {
          min: 0,
          max: 600,
          initial: 80,
        }),
        length: number('H_s', 'm', text('Length in settling soil', 'Panjang dalam tanah yang turun'), {
          min: 0.5,
          max: 100,
          initial: 6,
        }),
        beta: number('beta', '-', text('Drag coefficient', 'Koefisien gesekan negatif'), {
          min: 0.1,
          max: 0.6,
          initial: 0.2,
        }),
      },
    },
  },
);

export const inputs = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  soil: link(soilProfile, text('Soil', 'Tanah')),
  section,
  shaft: group(text('In the ground', 'Di dalam tanah'), {
    length: number('L', 'm', text('Length below the cap', 'Panjang di bawah pile cap'), {
      min: 2,
      max: 120,
      initial: 22,
    }),
    head: number('z_h', 'm', text('Depth of the head in the log', 'Kedalaman kepala tiang pada data tanah'), {
      min: 0,
      max: 50,
      initial: 0,
    }),
    exposed: number('e', 'm', text('Length with no soil round it', 'Panjang tanpa tanah di sekelilingnya'), {
      min: 0,
      max: 40,
      initial: 0,
      help: text('Below the cap, after scour.', 'Di bawah pile cap, setelah gerusan.'),
    }),
    method: choice(
      text('Method for the SPT', 'Metode untuk SPT'),
      { meyerhof: text('α and Meyerhof', 'α dan Meyerhof'), nakazawa: text('Nakazawa'), bazaraa: text('Bazaraa') },
      {
        initial: 'meyerhof',
        help: text(
          'Nakazawa is for bored piles and Bazaraa for driven ones. The least of the SPT and CPT methods governs.',
          'Nakazawa untuk tiang bor dan Bazaraa untuk tiang pancang. Nilai terkecil dari metode SPT dan sondir menentukan.',
        ),
      },
    ),
  }),
  downdrag,
};
export type Inputs = InputsOf<typeof inputs>;
