import { text } from '@bentang/sheet';
import { MOST_STOREYS } from '../building/inputs';
import { basis, buildingLink, LINKED, sourceChoice, TYPED } from '../building/link';
import { studFields, studRows } from '../building/members/beam';
import { spanOver } from '../building/members/limits';
import { slab } from '../building/members/slab';
import { plainSteel, shapeField } from '../building/members/steel';
import { count, group, number, variant, type InputsOf } from '../fields';

export const inputs = {
  source: variant(
    text('Storey', 'Tingkat'),
    { ...sourceChoice, label: text('Its height', 'Tingginya') },
    {
      typed: {
        label: TYPED,
        fields: {
          basis,
          height: number('h_s', 'm', text('Storey height', 'Tinggi tingkat'), { min: 2, max: 12, initial: 3.6 }),
        },
      },
      building: {
        label: LINKED,
        fields: {
          building: buildingLink,
          storey: count('i', text('Storey', 'Tingkat'), { min: 1, max: MOST_STOREYS, initial: 1 }),
        },
      },
    },
  ),
  flight: group(text('Flight and landing', 'Tangga dan bordes'), {
    flights: count('n_f', text('Flights in a storey', 'Jumlah tangga per tingkat'), { min: 1, max: 4, initial: 2 }),
    riser: number('r_max', 'mm', text('Greatest riser', 'Tanjakan maksimum'), { min: 120, max: 220, initial: 180 }),
    going: number('g', 'mm', text('Going', 'Injakan'), { min: 200, max: 400, initial: 280 }),
    width: number('b', 'm', text('Width', 'Lebar'), { min: 0.6, max: 5, initial: 1.3 }),
    landing: number('L_2', 'm', text('Length of the landing', 'Panjang bordes'), { min: 0, max: 5, initial: 1.4 }),
    stringers: count('n_s', text('Stringers', 'Jumlah balok tangga'), { min: 1, max: 2, initial: 2 }),
  }),
  loads: group(
    text('Loads', 'Beban'),
    {
      flight: number('w_D1', 'kPa', text('Dead load of the flight', 'Beban mati tangga'), {
        min: 0,
        max: 15,
        initial: 5,
      }),
      landing: number('w_D2', 'kPa', text('Dead load of the landing', 'Beban mati bordes'), {
        min: 0,
        max: 15,
        initial: 3.5,
      }),
      live: number('w_L', 'kPa', text('Live load', 'Beban hidup'), { min: 1, max: 10, initial: 4.79 }),
    },
    text(
      'On plan, with the slab, the steps and the finishes. The stringers are added.',
      'Pada denah, termasuk pelat, anak tangga, dan finishing. Berat balok ditambahkan.',
    ),
  ),
  section: shapeField('WF 200x100x5.5x8', text('Stringer', 'Balok tangga')),
  steel: plainSteel,
  Lb: number('L_b', 'm', text('Top flange braced at', 'Jarak pengaku sayap atas'), { min: 0.1, max: 15, initial: 0.3 }),
  limit: spanOver('r_T', text('Limit under all load', 'Batas akibat beban total'), 360),
  action: variant(
    text('Composite action', 'Aksi komposit'),
    { key: 'type', label: text('The stringer is', 'Balok tangga'), initial: 'bare' },
    {
      bare: { label: text('Bare steel', 'Baja saja'), fields: {} },
      composite: {
        label: text('Composite, unshored', 'Komposit, tanpa penopang'),
        fields: { slab, studs: group(text('Studs', 'Paku geser'), { ...studFields, ...studRows }) },
      },
    },
  ),
  support: group(text('Landing beam', 'Balok bordes'), {
    span: number('L_s', 'm', text('Span', 'Bentang'), {
      min: 1,
      max: 10,
      initial: 2.8,
      help: text(
        'It carries the landing ends of two flights, at its third points.',
        'Memikul ujung bordes dua tangga, di titik sepertiganya.',
      ),
    }),
    section: shapeField('WF 200x100x5.5x8'),
  }),
};

export type StairInputs = InputsOf<typeof inputs>;
