import { text } from '@bentang/sheet';
import { addedPlate, boltGrade, boltSize, distance, END, PITCH, thickness } from '../building/joints/bolts';
import { basis, linked, sourceChoice, sourceTitle, TYPED } from '../building/link';
import { shapeField, steel } from '../building/members/steel';
import { count, group, number, taking, variant, type InputsOf } from '../fields';
import { strengths } from '../truss/section-inputs';

const demand = variant(
  text('Demand', 'Gaya rencana'),
  { key: 'type', label: text('Designed for', 'Dirancang untuk'), initial: 'forces' },
  {
    forces: {
      label: text('Factored forces', 'Gaya terfaktor'),
      fields: {
        Mu: taking('moment', number('M_u', 'kNm', text('Moment', 'Momen'), { min: 0, max: 20_000, initial: 150 })),
        Vu: taking('shear', number('V_u', 'kN', text('Shear', 'Geser'), { min: 0, max: 10_000, initial: 120 })),
      },
    },
    hinge: {
      label: text('A hinge in the girder', 'Sendi plastis pada balok'),
      fields: {
        Vg: number('V_g', 'kN', text('Factored gravity shear', 'Geser gravitasi terfaktor'), {
          min: 0,
          max: 10_000,
          initial: 120,
        }),
        Lh: number('L_h', 'm', text('Distance between the hinges', 'Jarak antarsendi plastis'), {
          min: 1,
          max: 25,
          initial: 7,
        }),
      },
    },
  },
);

const typed = {
  basis,
  section: shapeField('WF 450x200x9x14', text('Girder', 'Balok induk')),
  column: shapeField('WF 588x300x12x20', text('Column, with its web in line', 'Kolom, dengan badan segaris')),
  steel,
  girders: count('n_g', text('Girders in line at the column', 'Balok segaris pada kolom'), {
    min: 1,
    max: 2,
    initial: 2,
  }),
  axial: number('p', '-', text('Column’s load over its squash load', 'Beban kolom dibagi kuat tekan penampangnya'), {
    min: 0,
    max: 1,
    initial: 0.3,
  }),
  demand,
};

export const inputs = {
  source: variant(sourceTitle, sourceChoice, { typed: { label: TYPED, fields: typed }, building: linked('G1') }),
  haunch: group(text('Haunch', 'Voute'), {
    depth: number('d_h', 'mm', text('Depth under the girder', 'Tinggi di bawah balok'), {
      min: 0,
      max: 2000,
      initial: 0,
      help: text('It lengthens the lever between the tees.', 'Memperpanjang lengan di antara kedua profil T.'),
    }),
    offset: number('S_h', 'mm', text('Column’s face to the hinge', 'Muka kolom ke sendi plastis'), {
      min: 0,
      max: 3000,
      initial: 400,
      help: text('The end of the tee’s stem, or of the haunch.', 'Ujung badan profil T, atau ujung voute.'),
    }),
  }),
  tee: group(text('Tees', 'Profil T'), {
    flange: thickness('t_t', text('Flange thickness', 'Tebal sayap'), 26),
    stem: thickness('t_s', text('Stem thickness', 'Tebal badan'), 14),
    ...strengths(290, 500),
  }),
  bolts: group(text('Bolts', 'Baut'), boltGrade),
  tension: group(text('Bolts to the column', 'Baut ke kolom'), {
    diameter: boltSize('d_t', 24),
    pairs: count('n_t', text('Pairs in each tee', 'Pasang baut tiap profil T'), { min: 1, max: 4, initial: 2 }),
    p: distance('p_t', text('Width of tee for each pair', 'Lebar profil T tiap pasang'), 120),
    b: distance('b', text('Bolt to the face of the stem', 'Baut ke muka badan T'), 50),
    a: distance('a', text('Bolt to the edge of the flange', 'Baut ke tepi sayap T'), 60),
  }),
  shear: group(text('Bolts to the girder', 'Baut ke balok'), {
    diameter: boltSize('d_v', 22),
    rows: count('n_v', text('Rows of two', 'Baris berisi dua baut'), { min: 1, max: 14, initial: 3 }),
    pitch: distance('s', PITCH, 70),
    end: distance('e_1', END, 45),
    gauge: distance('g', text('Gauge', 'Jarak melintang'), 110),
  }),
  column: group(text('Plates on the column', 'Pelat pada kolom'), {
    continuity: addedPlate(
      't_c',
      text('Continuity plates', 'Pelat penerus'),
      text('A pair in line with each tee.', 'Sepasang segaris tiap profil T.'),
    ),
    doubler: addedPlate(
      't_dp',
      text('Doubler plates', 'Pelat pengganda'),
      text('On the web, all together.', 'Pada badan, jumlah tebalnya.'),
    ),
    backing: addedPlate(
      't_bp',
      text('Backing plates', 'Pelat punggung'),
      text('Behind the flange, under the nuts.', 'Di belakang sayap, di bawah mur.'),
    ),
  }),
};

export type TeeInputs = InputsOf<typeof inputs>;
