import { text } from '@bentang/sheet';
import { basis, ductility, linked, sourceChoice, sourceTitle, TYPED } from '../building/link';
import { studFields } from '../building/members/beam';
import { columnMaterialFields, encasementFields } from '../building/members/column-section';
import { columnForces } from '../building/members/loaded';
import { plainSteel, shapeField } from '../building/members/steel';
import { count, group, number, variant, type InputsOf } from '../fields';
import { barSize, yieldStrength } from '../reinforced/inputs';

const typed = {
  basis,
  section: shapeField('WF 500x200x10x16'),
  steel: plainSteel,
  encasement: group(text('Encasement', 'Pembungkus'), { ...encasementFields, ...columnMaterialFields }),
  length: number('L_c', 'm', text('Effective length', 'Panjang efektif'), { min: 1, max: 30, initial: 4 }),
  forces: columnForces,
  floor: number('P_r', 'kN', text('Factored load from one floor', 'Beban terfaktor dari satu lantai'), {
    min: 0,
    max: 20_000,
    initial: 600,
    help: text('The girders bring it to the steel core.', 'Disalurkan balok induk ke inti baja.'),
  }),
  ductility,
};

export const inputs = {
  source: variant(sourceTitle, sourceChoice, { typed: { label: TYPED, fields: typed }, building: linked('K1') }),
  ties: group(text('Ties', 'Sengkang'), {
    diameter: barSize('d_t', text('Diameter', 'Diameter'), 13),
    spacing: number('s', 'mm', text('Spacing', 'Jarak'), { min: 50, max: 600, initial: 200 }),
    ends: number('s_e', 'mm', text('Spacing at the ends', 'Jarak di ujung'), { min: 50, max: 600, initial: 100 }),
    legs: count('n_t', text('Legs each way, at the ends', 'Kaki tiap arah, di ujung'), { min: 2, max: 10, initial: 4 }),
    fy: { ...yieldStrength, symbol: 'f_yt' },
  }),
  studs: group(
    text('Studs on the core', 'Paku geser pada inti'),
    {
      count: count('n_sa', text('Studs at each floor', 'Jumlah paku tiap lantai'), { min: 4, max: 200, initial: 16 }),
      ...studFields,
    },
    text(
      'Within two sides of the column above and below the floor.',
      'Dalam jarak dua kali sisi kolom di atas dan di bawah lantai.',
    ),
  ),
};

export type ColumnInputs = InputsOf<typeof inputs>;
