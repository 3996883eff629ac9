import { text } from '@bentang/sheet';
import { boltGrade, boltSize, distance, END, PITCH, thickness } from '../building/joints/bolts';
import { columnSource } from '../building/joints/column-end';
import { choice, count, group, type InputsOf } from '../fields';
import { strengths } from '../truss/section-inputs';

const PLATES = text('Each of its two plates', 'Tebal masing-masing dari kedua pelat');

export const inputs = {
  source: columnSource,
  ends: choice(
    text('Ends of the column', 'Ujung kolom'),
    {
      apart: text('Not in contact', 'Tidak saling menumpu'),
      milled: text('Milled to bear', 'Diratakan untuk menumpu'),
    },
    {
      initial: 'apart',
      help: text(
        'Where they bear, the bolts take half of the compression.',
        'Bila menumpu, baut memikul separuh gaya tekan.',
      ),
    },
  ),
  bolts: group(text('Bolts', 'Baut'), {
    diameter: boltSize('d_b', 22),
    ...boltGrade,
    pitch: distance('s', PITCH, 75),
    end: distance('e_1', END, 45),
  }),
  plates: group(text('Plates', 'Pelat'), strengths(250, 410)),
  flange: group(
    text('Each flange', 'Tiap sayap'),
    {
      rows: count('n_f', text('Rows of two bolts', 'Baris berisi dua baut'), { min: 1, max: 20, initial: 4 }),
      gauge: distance('g', text('Gauge', 'Jarak melintang'), 120),
      t: thickness('t_pf', PLATES, 14),
    },
    text(
      'On each side of the joint, in double shear: a plate outside, and a strip inside each half of the flange.',
      'Pada tiap sisi sambungan, geser ganda: satu pelat di luar, dan satu lajur di dalam tiap separuh sayap.',
    ),
  ),
  web: group(text('Each web', 'Tiap badan'), {
    lines: count('n_x', text('Bolts across the column', 'Baut melintang kolom'), { min: 2, max: 10, initial: 4 }),
    rows: count('n_y', text('Bolts along the column', 'Baut memanjang kolom'), { min: 1, max: 16, initial: 2 }),
    gauge: distance('g_w', text('Spacing across', 'Jarak melintang'), 100),
    t: thickness('t_pw', PLATES, 10),
  }),
};

export type SpliceInputs = InputsOf<typeof inputs>;
