import { text, type Text } from '@bentang/sheet';
import type { DeckLoad } from '@bentang/standards';
import { elastomericBearing } from '../elastomeric-bearing';
import { choice, count, group, link, number, taking, variant, type InputsOf, type NumberField } from '../fields';
import { plateGirder } from '../plate-girder';
import { prestressedGirder } from '../prestressed-girder';
import type { Superstructure } from '../superstructure';
import type { Supported } from './bearing-line';

const force = (symbol: string, label: Text, initial: number, help?: Text): NumberField =>
  number(symbol, 'kN', label, { min: 0, max: 500_000, initial, help });

const wholeSpan = text('On the whole superstructure.', 'Pada seluruh bangunan atas.');

const typed = {
  material: choice<Exclude<DeckLoad, 'MA'>>(
    text('Self weight is of', 'Berat sendiri berupa'),
    {
      'cast-in-place': text('Cast-in-place concrete', 'Beton cor di tempat'),
      precast: text('Precast concrete', 'Beton pracetak'),
      steel: text('Steel', 'Baja'),
    },
    { initial: 'cast-in-place' },
  ),
  MS: taking(
    'down',
    force(
      'P_MS',
      text('Self weight', 'Berat sendiri'),
      1400,
      text('Unfactored, on the whole line of bearings.', 'Tanpa faktor, pada seluruh baris perletakan.'),
    ),
  ),
  MA: taking('down', force('P_MA', text('Superimposed dead load', 'Beban mati tambahan'), 250)),
  TD: taking(
    'down',
    force(
      'P_TD',
      text('Lane load or trucks', 'Beban lajur atau truk'),
      1100,
      text('With the dynamic allowance.', 'Termasuk faktor beban dinamis.'),
    ),
  ),
  TP: taking('down', force('P_TP', text('Pedestrians', 'Pejalan kaki'), 50)),
  EWs: taking('alongY', force('T_EWs', text('Wind on the structure', 'Angin pada struktur'), 60)),
  EWL: taking('alongY', force('T_EWL', text('Wind on vehicles', 'Angin pada kendaraan'), 15)),
  braking: force('T_TB', text('Braking', 'Gaya rem'), 250, wholeSpan),
  weight: force('W_t', text('Whole weight', 'Berat total'), 3300, wholeSpan),
  span: number('L', 'm', text('Span', 'Bentang'), { min: 1, max: 500, initial: 20 }),
  carriageway: number('B_c', 'm', text('Carriageway', 'Lebar jalur'), { min: 0, max: 40, initial: 6 }),
  depth: number('h_d', 'm', text('Bearings to the road', 'Perletakan ke muka jalan'), {
    min: 0.2,
    max: 20,
    initial: 1.6,
  }),
  movement: number('Delta_T', 'mm', text('Thermal movement', 'Pergerakan temperatur'), {
    min: 0,
    max: 500,
    initial: 3,
    help: text('At this line, between the extremes.', 'Pada baris ini, antara kedua ekstrem.'),
  }),
  count: count('n_b', text('Bearings in the line', 'Jumlah perletakan sebaris'), { min: 1, max: 40, initial: 4 }),
  spacing: number('s_b', 'm', text('Bearing spacing', 'Jarak perletakan'), { min: 0.3, max: 30, initial: 1.85 }),
};
export type TypedReactions = InputsOf<typeof typed>;

const reactions = variant(
  text('Reactions', 'Reaksi'),
  { key: 'from', label: text('Reactions from', 'Reaksi dari'), initial: 'link' },
  {
    link: {
      label: text('A superstructure', 'Bangunan atas'),
      fields: {
        superstructure: link<Superstructure | Supported>(
          [prestressedGirder, plateGirder, { id: 'continuous-plate-girder' }, { id: 'box-girder' }, { id: 'truss' }],
          text('Superstructure', 'Bangunan atas'),
        ),
        support: count('i', text('Its support number', 'Nomor tumpuannya'), {
          min: 1,
          max: 50,
          initial: 1,
          help: text(
            'From its start. The two ends of a simple span are alike.',
            'Dari pangkalnya. Kedua ujung bentang sederhana sama.',
          ),
        }),
      },
    },
    typed: { label: text('Typed values', 'Nilai yang diketik'), fields: typed },
  },
);

const friction = number('mu', '-', text('Friction', 'Koefisien gesek'), {
  min: 0,
  max: 0.5,
  initial: 0.15,
  help: text(
    'Of the bearings that move. On pads, 0 leaves the force from creep and shrinkage.',
    'Pada perletakan yang bergerak. Pada bantalan, 0 menyisakan gaya akibat rangkak dan susut.',
  ),
});

const share = (initial: number): NumberField =>
  number('k_x', '-', text('Share along the bridge', 'Bagian gaya memanjang'), {
    min: 0.05,
    max: 1,
    initial,
    help: text(
      'This line’s part of the braking and the earthquake on the whole superstructure.',
      'Bagian baris ini dari gaya rem dan gempa pada seluruh bangunan atas.',
    ),
  });

const bearings = variant(
  text('Bearings', 'Perletakan'),
  { key: 'type', label: text('Along the bridge', 'Arah memanjang'), initial: 'flexible' },
  {
    pads: {
      label: text('On linked pads', 'Pada bantalan tertaut'),
      fields: { pad: link(elastomericBearing, text('Pad', 'Bantalan')), share: share(0.5), friction },
    },
    flexible: {
      label: text('On pads of a stated stiffness', 'Pada bantalan berkekakuan tertentu'),
      fields: {
        stiffness: number('K_b', 'kN/m', text('Shear stiffness of one pad', 'Kekakuan geser satu bantalan'), {
          min: 10,
          max: 1e6,
          initial: 2000,
        }),
        shrinkage: number('Delta_SH', 'mm', text('Creep and shrinkage', 'Rangkak dan susut'), {
          min: 0,
          max: 200,
          initial: 6,
        }),
        share: share(0.5),
        friction,
      },
    },
    fixed: { label: text('Fixed', 'Tetap'), fields: { share: share(1), friction } },
    sliding: { label: text('Sliding or rolling', 'Geser atau rol'), fields: { friction } },
  },
);

/** One line of bearings on a support. */
export const deckFields = { reactions, bearings };
export type DeckInputs = InputsOf<typeof deckFields>;
export const deck = group(text('Deck', 'Bangunan atas'), deckFields);
