import { text, type Text } from '@bentang/sheet';
import { earthquake } from '../earthquake';
import { choice, count, group, link, number, table, variant, type InputsOf, type NumberField } from '../fields';
import { columnSection } from '../reinforced/column';
import { bundle, materials, mesh, stirrupFields } from '../reinforced/inputs';
import { concreteWeight, slabFields } from '../substructure/base';
import { deck, deckFields } from '../substructure/deck-inputs';
import { foundation } from '../substructure/stability';

const size = (
  symbol: string,
  label: Text,
  [min, max, initial]: readonly [number, number, number],
  help?: Text,
): NumberField => number(symbol, 'm', label, { min, max, initial, help });

const offset = size('x_b', text('Each line from the centre', 'Tiap baris dari pusat pilar'), [0, 5, 0.6]);

const second = variant(
  text('Second line of bearings', 'Baris perletakan kedua'),
  { key: 'line', label: text('The next span', 'Bentang berikutnya'), initial: 'same' },
  {
    same: { label: text('Is the same', 'Sama'), fields: { offset } },
    other: { label: text('Is different', 'Berbeda'), fields: { offset, ...deckFields } },
    none: { label: text('None: one line at the centre', 'Tidak ada: satu baris di pusat'), fields: {} },
  },
);

const river = variant(
  text('River', 'Sungai'),
  { key: 'stands', label: text('The pier stands', 'Pilar berdiri'), initial: 'dry' },
  {
    dry: { label: text('On land', 'Di darat'), fields: {} },
    wet: {
      label: text('In the river', 'Di sungai'),
      fields: {
        bed: size(
          'z_b',
          text('Level of the bed', 'Elevasi dasar sungai'),
          [0, 20, 2],
          text('Above the underside of the base.', 'Di atas sisi bawah dasar.'),
        ),
        flood: size(
          'h_f',
          text('Depth in flood', 'Kedalaman banjir'),
          [0.1, 30, 3],
          text(
            'The 50-year flood, or the 100-year at a major bridge. It is used in service too.',
            'Banjir 50 tahun, atau 100 tahun pada jembatan besar. Dipakai juga pada kondisi layan.',
          ),
        ),
        normal: size('h_n', text('Usual depth', 'Kedalaman normal'), [0, 30, 2]),
        velocity: number('V_s', 'm/s', text('Mean velocity in flood', 'Kecepatan rata-rata banjir'), {
          min: 0.1,
          max: 10,
          initial: 2,
        }),
        angle: number('theta', 'deg', text('Angle of the flow to the pier', 'Sudut aliran terhadap pilar'), {
          min: 0,
          max: 60,
          initial: 10,
        }),
        moving: choice(
          text('Water in an earthquake', 'Air saat gempa'),
          {
            column: text('As round a column', 'Seperti pada kolom'),
            wall: text('As on one face of a wall', 'Seperti pada satu sisi dinding'),
          },
          { initial: 'column' },
        ),
      },
    },
  },
);

const stirrups = {
  ...stirrupFields,
  ...mesh(text('Stirrups', 'Sengkang'), 'v', 16, 150).fields,
  legs: { ...stirrupFields.legs, initial: 6 },
};

export const inputs = {
  earthquake: link(earthquake, text('Earthquake', 'Gempa')),
  deck,
  second,
  head: group(text('Pier head', 'Kepala pilar'), {
    length: size('B_a', text('Length, across the bridge', 'Panjang, melintang jembatan'), [1, 60, 9]),
    blocks: table(
      text('Section of the head', 'Penampang kepala pilar'),
      {
        top: size('b_t', text('Top width', 'Lebar atas'), [0.3, 12, 2.2]),
        bottom: size('b_b', text('Bottom width', 'Lebar bawah'), [0.3, 12, 2.2]),
        height: size('h_i', text('Height', 'Tinggi'), [0.1, 6, 1.6]),
      },
      text(
        'Trapezoids, from the seat down. The narrowest width resists.',
        'Trapesium, dari dudukan ke bawah. Lebar tersempit yang menahan.',
      ),
      { maxRows: 6, initial: [{}] },
    ),
    upstand: size('t_u', text('Wall between the spans, thickness', 'Dinding antarbentang, tebal'), [0, 3, 0]),
    upstandHeight: size('h_u', text('Wall between the spans, height', 'Dinding antarbentang, tinggi'), [0, 6, 0]),
    top: bundle(text('Top bars', 'Tulangan atas'), 't', 24, 32, 1),
    bottom: bundle(text('Bottom bars', 'Tulangan bawah'), 'b', 20, 29, 1),
    stirrups: group(text('Stirrups', 'Sengkang'), stirrups),
    ties: group(
      text('Horizontal ties', 'Sengkang horizontal'),
      { ...stirrups, ...mesh(text('Horizontal ties', 'Sengkang horizontal'), 'h', 16, 150).fields },
      text(
        'They count where the head is short enough to be a corbel.',
        'Diperhitungkan bila kepala pilar cukup pendek untuk menjadi korbel.',
      ),
    ),
  }),
  stem: group(text('Wall or columns', 'Dinding atau kolom'), {
    height: size('L_c', text('Clear height', 'Tinggi bersih'), [0.5, 60, 5]),
    count: count('n_c', text('Number of columns', 'Jumlah kolom'), { min: 1, max: 6, initial: 1 }),
    spacing: size('s_c', text('Spacing of the columns', 'Jarak antarkolom'), [0.5, 30, 5]),
    sustained: number('beta_d', '-', text('Sustained share of the load', 'Bagian beban yang menetap'), {
      min: 0,
      max: 1,
      initial: 0.5,
    }),
  }),
  section: columnSection,
  seismic: group(text('In an earthquake', 'Saat gempa'), {
    period: choice(
      text('Period', 'Periode'),
      {
        calculated: text('Of this pier and its bearings', 'Dari pilar ini dan perletakannya'),
        stated: text('As the earthquake states', 'Sesuai elemen gempa'),
      },
      { initial: 'calculated' },
    ),
    phi: choice(
      text('Resistance factor', 'Faktor reduksi'),
      {
        usual: text('As for other loads', 'Seperti beban lain'),
        hinge: text('0.9, if confined', '0,9, bila terkekang'),
      },
      { initial: 'usual' },
    ),
  }),
  base: group(text('Base slab', 'Pelat dasar'), {
    length: size(
      'B_x',
      text('Length, along x', 'Panjang, arah x'),
      [1, 40, 9],
      text('Along the bridge.', 'Memanjang jembatan.'),
    ),
    ...slabFields({ width: 11, edge: 1.5, root: 1.8 }),
    unitWeight: concreteWeight,
    soil: number('q_s', 'kPa', text('Weight of soil on the slab', 'Berat tanah di atas pelat'), {
      min: 0,
      max: 400,
      initial: 0,
    }),
  }),
  river,
  materials,
  foundation,
};
export type Inputs = InputsOf<typeof inputs>;
