import { text } from '@bentang/sheet';
import { boltGrade, thickness } from '../building/joints/bolts';
import { columnSource } from '../building/joints/column-end';
import { choice, count, group, number, variant, type InputsOf, type NumberField } from '../fields';
import { strength } from '../reinforced/inputs';
import { strengths } from '../truss/section-inputs';

const side = (axis: 'x' | 'y'): NumberField =>
  number(`N_${axis}`, 'mm', text(`Side along ${axis}`, `Sisi arah ${axis}`), { min: 200, max: 2500, initial: 700 });

const fillets = {
  leg: number('w', 'mm', text('Leg', 'Ukuran kaki'), { min: 3, max: 50, initial: 12 }),
  fuw: number('F_EXX', 'MPa', text('Strength of the weld metal', 'Kuat tarik logam las'), {
    min: 410,
    max: 760,
    initial: 490,
  }),
};

export const inputs = {
  source: columnSource,
  plate: group(text('Plate', 'Pelat'), {
    x: side('x'),
    y: side('y'),
    t: thickness('t_p', text('Thickness', 'Tebal'), 50),
    ...strengths(250, 410),
  }),
  concrete: group(text('Concrete under it', 'Beton di bawahnya'), {
    fc: strength,
    confinement: number('k_A', '-', text('√(A2/A1)'), {
      min: 1,
      max: 2,
      initial: 1,
      help: text(
        '1 on a pedestal of the plate’s size; 2 on a wide cap.',
        '1 pada pedestal seukuran pelat; 2 pada poer yang lebar.',
      ),
    }),
    edge: number('c_a', 'mm', text('Anchors to its nearest side', 'Angkur ke sisi terdekat'), {
      min: 75,
      max: 5000,
      initial: 800,
    }),
    depth: number('h_a', 'mm', text('Its depth', 'Tebalnya'), { min: 200, max: 5000, initial: 1000 }),
  }),
  anchors: group(text('Headed anchors', 'Angkur berkepala'), {
    perSide: count('n_a', text('Along each side', 'Pada tiap sisi'), {
      min: 2,
      max: 10,
      initial: 3,
      help: text('A corner anchor counts for both of its sides.', 'Angkur sudut dihitung pada kedua sisinya.'),
    }),
    diameter: number('d_a', 'mm', text('Diameter', 'Diameter'), { min: 12, max: 64, initial: 24 }),
    grade: boltGrade.grade,
    inset: number('e_a', 'mm', text('From the edge of the plate', 'Dari tepi pelat'), {
      min: 25,
      max: 300,
      initial: 50,
    }),
    hef: number('h_ef', 'mm', text('Embedment', 'Kedalaman tanam'), { min: 100, max: 2500, initial: 500 }),
    head: number('b_h', 'mm', text('Side of the plate at its head', 'Sisi pelat di kepalanya'), {
      min: 20,
      max: 300,
      initial: 70,
    }),
    shear: choice(
      text('Shear is carried by', 'Geser dipikul oleh'),
      {
        anchors: text('The anchors', 'Angkur'),
        friction: text('Friction, but in an earthquake', 'Gesekan, kecuali saat gempa'),
      },
      {
        initial: 'anchors',
        help: text(
          'Anchors that carry shear need washers welded to the plate.',
          'Angkur pemikul geser memerlukan ring yang dilas ke pelat.',
        ),
      },
    ),
  }),
  weld: variant(
    text('Weld to the column', 'Las ke kolom'),
    { key: 'type', label: text('Type', 'Jenis'), initial: 'milled' },
    {
      fillets: { label: text('Fillets that carry everything', 'Las sudut pemikul seluruh gaya'), fields: fillets },
      milled: {
        label: text('Fillets, with the end milled to bear', 'Las sudut, ujung diratakan untuk menumpu'),
        fields: fillets,
      },
      butt: { label: text('Full-penetration butt welds', 'Las tumpul penetrasi penuh'), fields: {} },
    },
  ),
};

export type BaseInputs = InputsOf<typeof inputs>;
