import type { Freedom } from '@bentang/analysis';
import { text, type Text } from '@bentang/sheet';
import { choice, number, taking, type ChoiceField, type NumberField } from '../fields';
import { member, name, named, node, rows, signed, unsigned } from './columns';

export const RELEASES = {
  rigid: [],
  rz: ['rz'],
  ry: ['ry'],
  pin: ['ry', 'rz'],
  ball: ['rx', 'ry', 'rz'],
  rx: ['rx'],
  ux: ['ux'],
  uy: ['uy'],
  uz: ['uz'],
  sliding: ['ux', 'ry', 'rz'],
} as const satisfies Record<string, readonly Freedom[]>;

const releaseLabels: Record<keyof typeof RELEASES, Text> = {
  rigid: text('Rigid', 'Kaku'),
  rz: text('Hinge, Mz', 'Sendi, Mz'),
  ry: text('Hinge, My', 'Sendi, My'),
  pin: text('Pin, My Mz', 'Sendi, My Mz'),
  ball: text('Ball, T My Mz', 'Sendi bola, T My Mz'),
  rx: text('Free T', 'Bebas T'),
  ux: text('Free N', 'Bebas N'),
  uy: text('Free Vy', 'Bebas Vy'),
  uz: text('Free Vz', 'Bebas Vz'),
  sliding: text('Sliding pin, N My Mz', 'Sendi geser, N My Mz'),
};

const release = (label: Text): ChoiceField<keyof typeof RELEASES> =>
  choice(label, releaseLabels, { initial: 'rigid', optional: true });

const restraint = (freedom: Freedom): ChoiceField<'fixed' | 'free'> =>
  choice(text(freedom), { fixed: text('Fixed', 'Tertahan'), free: text('Free', 'Bebas') }, { initial: 'fixed' });

const coordinate = (axis: string): NumberField => number(axis, 'm', text(axis), { min: -1e7, max: 1e7, initial: 0 });

const property = (symbol: string, unit: string, min: number, max: number, initial: number, help: Text): NumberField =>
  number(symbol, unit, text(symbol.replace('_', '')), { min, max, initial, help });

const noShear = text(
  'Shear area. With 0, shear deformation is left out.',
  'Luas geser. Bila 0, deformasi geser diabaikan.',
);
const fixedBase = { ux: 'fixed', uy: 'fixed', uz: 'fixed', rx: 'fixed', ry: 'fixed', rz: 'fixed' };

export const structureInputs = {
  nodes: taking(
    's2k',
    rows(
      text('Nodes', 'Titik buhul'),
      3000,
      { name, x: coordinate('x'), y: coordinate('y'), z: coordinate('z') },
      text('Z is up.', 'Sumbu Z ke atas.'),
      [
        { name: 'A', x: 0, z: 0 },
        { name: 'B', x: 0, z: 4 },
        { name: 'C', x: 6, z: 4 },
        { name: 'D', x: 6, z: 0 },
      ],
    ),
  ),
  sections: rows(
    text('Sections', 'Penampang'),
    500,
    {
      name,
      A: property('A', 'cm2', 1e-3, 1e8, 84.1, text('Area.', 'Luas.')),
      Iz: property(
        'I_z',
        'cm4',
        1e-6,
        1e14,
        23_700,
        text(
          'For bending in the vertical plane, if the member is not rolled.',
          'Untuk lentur pada bidang vertikal, bila batang tidak diputar.',
        ),
      ),
      Iy: property('I_y', 'cm4', 1e-6, 1e14, 1740, text('For sideways bending.', 'Untuk lentur ke samping.')),
      J: property('J', 'cm4', 0, 1e14, 35.7, text('Torsion constant.', 'Konstanta torsi.')),
      E: property('E', 'MPa', 1, 1e10, 200_000, text('Modulus of elasticity.', 'Modulus elastisitas.')),
      G: property('G', 'MPa', 1, 1e10, 77_000, text('Shear modulus.', 'Modulus geser.')),
      unitWeight: number('w', 'kN/m3', text('Unit weight', 'Berat isi'), { min: 0, max: 1000, initial: 78.5 }),
      alpha: number('alpha', '1/K', text('Expansion', 'Koefisien muai'), {
        min: 0,
        max: 1e-3,
        initial: 1.2e-5,
        optional: true,
      }),
      Asy: unsigned('A_sy', 'cm2', 1e8, undefined, noShear),
      Asz: unsigned('A_sz', 'cm2', 1e8, undefined, noShear),
    },
    undefined,
    [{ name: 'S1' }],
  ),
  members: rows(
    text('Members', 'Batang'),
    6000,
    {
      name,
      from: named(text('From', 'Dari')),
      to: named(text('To', 'Ke')),
      section: named(text('Section', 'Penampang')),
      start: release(text('Start', 'Pangkal')),
      end: release(text('End', 'Ujung')),
      roll: signed(
        'beta',
        'deg',
        360,
        text('Roll', 'Putaran'),
        text('Turns local y and z about x.', 'Memutar sumbu lokal y dan z terhadap x.'),
      ),
    },
    text(
      'Local x runs from the first node. Local y points up, or to -X on a rising column.',
      'Sumbu lokal x berawal di titik pertama. Sumbu y ke atas, atau ke -X pada kolom yang naik.',
    ),
    [
      { name: 'C1', from: 'A', to: 'B', section: 'S1' },
      { name: 'B1', from: 'B', to: 'C', section: 'S1' },
      { name: 'C2', from: 'D', to: 'C', section: 'S1' },
    ],
  ),
  supports: rows(
    text('Supports', 'Tumpuan'),
    3000,
    {
      node,
      ux: restraint('ux'),
      uy: restraint('uy'),
      uz: restraint('uz'),
      rx: restraint('rx'),
      ry: restraint('ry'),
      rz: restraint('rz'),
    },
    undefined,
    [
      { node: 'A', ...fixedBase },
      { node: 'D', ...fixedBase },
    ],
  ),
};

export const refinementInputs = {
  springs: rows(text('Springs', 'Pegas'), 3000, {
    node,
    ux: unsigned('k_x', 'kN/m', 1e15),
    uy: unsigned('k_y', 'kN/m', 1e15),
    uz: unsigned('k_z', 'kN/m', 1e15),
    rx: unsigned('k_rx', 'kNm/rad', 1e15),
    ry: unsigned('k_ry', 'kNm/rad', 1e15),
    rz: unsigned('k_rz', 'kNm/rad', 1e15),
  }),
  offsets: rows(
    text('Rigid offsets', 'Ofset kaku'),
    6000,
    {
      member,
      end: choice(
        text('At', 'Di'),
        { from: text('Start', 'Pangkal'), to: text('End', 'Ujung'), both: text('Both', 'Keduanya') },
        { initial: 'from' },
      ),
      dx: signed('d_x', 'm', 100),
      dy: signed('d_y', 'm', 100),
      dz: signed('d_z', 'm', 100),
    },
    text(
      'From the node to the flexible part, in global axes.',
      'Dari titik buhul ke bagian yang lentur, dalam sumbu global.',
    ),
  ),
  diaphragms: rows(
    text('Rigid diaphragms', 'Diafragma kaku'),
    200,
    { z: { ...coordinate('z'), label: text('Level', 'Elevasi') } },
    text(
      'All nodes at a level move as one plate in plan.',
      'Semua titik pada satu elevasi bergerak sebagai satu pelat pada denah.',
    ),
  ),
};
