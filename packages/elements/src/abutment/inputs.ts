import { text, type Text } from '@bentang/sheet';
import { earthquake } from '../earthquake';
import { choice, group, link, number, variant, type InputsOf, type NumberField } from '../fields';
import { materials, mesh } from '../reinforced/inputs';
import { concreteWeight, slabFields } from '../substructure/base';
import { deck } from '../substructure/deck-inputs';
import { backfill } from '../substructure/earth';
import { foundation } from '../substructure/stability';
import { wallBars } from '../substructure/wall';

const size = (
  symbol: string,
  label: Text,
  [min, max, initial]: readonly [number, number, number],
  help?: Text,
): NumberField => number(symbol, 'm', label, { min, max, initial, help });
const fromBase = text('Above the underside of the base.', 'Di atas sisi bawah dasar.');

const corbel = variant(
  text('Corbel', 'Korbel'),
  { key: 'made', label: text('In front of the seat', 'Di depan dudukan'), initial: 'none' },
  {
    none: { label: text('No corbel', 'Tanpa korbel'), fields: {} },
    ledge: {
      label: text('A corbel', 'Korbel'),
      fields: {
        projection: size('l_k', text('Projection', 'Tonjolan'), [0.1, 3, 0.6]),
        depth: size('h_k', text('Depth at its edge', 'Tinggi di tepi'), [0.15, 3, 0.75]),
        taper: size('h_k2', text('Depth of its slope', 'Tinggi bagian miring'), [0, 3, 0.7]),
        arm: size(
          'a',
          text('Load from the face of the wall', 'Jarak beban dari muka dinding'),
          [0.05, 3, 0.3],
          text(
            'Of the bearings, or of jacks that lift the deck.',
            'Untuk perletakan, atau dongkrak yang mengangkat bangunan atas.',
          ),
        ),
        pad: size('b_p', text('Width of a bearing', 'Lebar perletakan'), [0.1, 3, 0.5]),
        main: mesh(text('Main bars', 'Tulangan utama'), 'k', 29, 150),
        ties: mesh(
          text('Horizontal ties', 'Sengkang horizontal'),
          'kh',
          16,
          150,
          text('One layer; the layers are 200 mm apart.', 'Satu lapis; jarak antarlapis 200 mm.'),
        ),
      },
    },
  },
);

const wings = variant(
  text('Wing walls', 'Dinding sayap'),
  { key: 'made', label: text('Along the road', 'Searah jalan'), initial: 'two' },
  {
    two: {
      label: text('One on each side', 'Satu pada tiap sisi'),
      fields: {
        length: size('L_w', text('Wing length', 'Panjang sayap'), [0.5, 15, 3]),
        thickness: size('t_w', text('Wing thickness', 'Tebal sayap'), [0.2, 1.5, 0.5]),
        share: number('s_v', '-', text('Share that spans vertically', 'Bagian yang membentang vertikal'), {
          min: 0,
          max: 1,
          initial: 0.5,
          help: text(
            'Of the part that stands on the heel. The rest spans from the abutment.',
            'Dari bagian yang berdiri di atas tumit. Sisanya membentang dari kepala jembatan.',
          ),
        }),
        ...wallBars([22, 150], [22, 150]),
      },
    },
    none: { label: text('None', 'Tidak ada'), fields: {} },
  },
);

export const inputs = {
  earthquake: link(earthquake, text('Earthquake', 'Gempa')),
  deck,
  levels: group(text('Levels', 'Elevasi'), {
    road: size('H', text('Road level', 'Muka jalan'), [1.5, 25, 6], fromBase),
    seat: size('z_s', text('Seat level', 'Muka dudukan'), [0.6, 24, 3.6], fromBase),
    sequence: choice(
      text('Built first', 'Urutan pelaksanaan'),
      {
        'fill-first': text('The fill, or either', 'Timbunan dahulu, atau bebas'),
        'deck-first': text('The deck', 'Bangunan atas dahulu'),
      },
      {
        initial: 'fill-first',
        help: text(
          'Unless the deck comes first, the abutment must stand backfilled without it.',
          'Kecuali bangunan atas dipasang dahulu, kepala jembatan harus stabil setelah ditimbun tanpanya.',
        ),
      },
    ),
  }),
  base: group(text('Base slab', 'Pelat dasar'), {
    toe: size('l_t', text('Toe', 'Kaki depan'), [0.1, 20, 3.5]),
    heel: size('l_h', text('Heel', 'Tumit'), [0.1, 20, 3.5]),
    ...slabFields({ width: 11, edge: 1.4, root: 1.6 }),
    unitWeight: concreteWeight,
  }),
  wall: group(text('Breast wall', 'Dinding abutment'), {
    thickness: size('t', text('Wall thickness', 'Tebal dinding'), [0.3, 5, 1.2]),
    bearing: size(
      'x_b',
      text('Bearings behind the front face', 'Perletakan di belakang muka depan'),
      [-3, 5, 0.5],
      text('Negative on a corbel.', 'Negatif bila di atas korbel.'),
    ),
    ...wallBars([29, 150], [19, 200]),
  }),
  backWall: group(text('Back wall', 'Dinding belakang'), {
    gap: size('g', text('Bearings to the back wall', 'Perletakan ke dinding belakang'), [0.2, 4, 0.7]),
    thickness: size('t_1', text('Back wall thickness', 'Tebal dinding belakang'), [0.2, 2, 0.55]),
    haunch: size(
      'h_3',
      text('Depth of its ledge', 'Tinggi penumpunya'),
      [0, 3, 0.5],
      text(
        'Below the seat, where the back wall overhangs the breast wall. A 45° slope follows.',
        'Di bawah dudukan, bila dinding belakang menjorok dari dinding abutment. Dilanjutkan kemiringan 45°.',
      ),
    ),
    ...wallBars([19, 150], [13, 200]),
  }),
  top: group(
    text('Top of the back wall', 'Bagian atas dinding belakang'),
    {
      height: size('h_2', text('Height of the top', 'Tinggi bagian atas'), [0.1, 3, 0.6]),
      thickness: size('t_2', text('Thickness of the top', 'Tebal bagian atas'), [0.15, 2, 0.35]),
      ...wallBars([16, 200], [13, 200]),
    },
    text('Above the ledge of the approach slab.', 'Di atas dudukan pelat injak.'),
  ),
  corbel,
  wings,
  materials,
  backfill: {
    ...backfill,
    fields: {
      ...backfill.fields,
      surcharge: number('q', 'kPa', text('Further surcharge', 'Beban tambahan lain'), {
        min: 0,
        max: 200,
        initial: 0,
        help: text(
          'Beyond road traffic, as under a railway.',
          'Di luar lalu lintas jalan, misalnya di bawah jalan rel.',
        ),
      }),
    },
  },
  foundation,
};
export type Inputs = InputsOf<typeof inputs>;
