import { text } from '@bentang/sheet';
import { basis, ductility, linked, sourceChoice, sourceTitle, TYPED } from '../building/link';
import { barCount, bottomBracing, slabBarFields, studFields, studRows } from '../building/members/beam';
import { spanOver } from '../building/members/limits';
import { allowance, constructionLoad, slab } from '../building/members/slab';
import { shapeField, steel } from '../building/members/steel';
import { choice, group, number, setting, taking, variant, type InputsOf, type NumberField } from '../fields';

const force = (symbol: string, unit: string, en: string, id: string, initial: number): NumberField =>
  number(symbol, unit, text(en, id), { min: 0, max: 20_000, initial });

const actions = variant(
  text('Actions', 'Aksi'),
  { key: 'type', label: text('Given as', 'Diberikan sebagai'), initial: 'loads' },
  {
    loads: {
      label: text('Floor loads on a simple span', 'Beban lantai pada bentang sederhana'),
      fields: {
        dead: number('w_sdl', 'kPa', text('Finishes, services and partitions', 'Beban mati tambahan'), {
          min: 0,
          max: 30,
          initial: 1.5,
        }),
        live: number('w_L', 'kPa', text('Live load', 'Beban hidup'), { min: 0, max: 40, initial: 2.4 }),
        construction: constructionLoad,
        allowance,
      },
    },
    forces: {
      label: text('Factored forces of a girder', 'Gaya terfaktor balok induk'),
      fields: {
        ribs: choice(
          text('The ribs run', 'Arah gelombang dek'),
          { across: text('Across it', 'Melintang balok'), along: text('Along it', 'Sejajar balok') },
          { initial: 'across' },
        ),
        wetSagging: force('M_u,wet', 'kNm', 'Sagging before the slab hardens', 'Momen positif sebelum komposit', 100),
        wetHogging: force('M_h,wet', 'kNm', 'Hogging before the slab hardens', 'Momen negatif sebelum komposit', 120),
        sagging: taking('sagging', force('M_u', 'kNm', 'Sagging', 'Momen positif', 180)),
        hogging: taking('hogging', force('M_h', 'kNm', 'Hogging', 'Momen negatif', 220)),
        shear: taking('shear', force('V_u', 'kN', 'Shear', 'Geser', 150)),
        run: number(
          'k_s',
          '-',
          text('Greatest sagging to zero moment, over the span', 'Momen positif terbesar ke momen nol, dibagi bentang'),
          {
            min: 0,
            max: 0.5,
            initial: 0.25,
            help: text(
              'The studs in this length serve the sagging moment.',
              'Paku pada panjang ini melayani momen positif.',
            ),
          },
        ),
        top: number('L_t', 'm', text('Top flange braced at', 'Jarak pengaku sayap atas'), {
          min: 0.1,
          max: 30,
          initial: 0.35,
          help: text('Before the slab hardens.', 'Sebelum pelat mengeras.'),
        }),
        Lb: bottomBracing,
        bars: group(text('Hogging bars', 'Tulangan negatif'), { count: barCount, ...slabBarFields }),
        ductility,
      },
    },
  },
);

const typed = {
  basis,
  span: number('L', 'm', text('Span', 'Bentang'), { min: 1, max: 25, initial: 8 }),
  spacing: number('s', 'm', text('Distance to the next beam', 'Jarak ke balok sebelah'), {
    min: 0.5,
    max: 20,
    initial: 3,
  }),
  position: setting(text('Position', 'Posisi'), {
    interior: text('Interior', 'Tengah'),
    edge: text('At the edge', 'Tepi'),
  }),
  section: shapeField('WF 400x200x8x13'),
  steel,
  slab,
  studs: group(text('Studs', 'Paku geser'), { ...studFields, ...studRows }),
  actions,
};

export const inputs = {
  source: variant(sourceTitle, sourceChoice, { typed: { label: TYPED, fields: typed }, building: linked('B1') }),
  service: group(text('Serviceability', 'Kemampuan layan'), {
    live: spanOver('r_L', text('Limit under live load', 'Batas akibat beban hidup'), 360),
    total: spanOver('r_T', text('Limit under all load', 'Batas akibat beban total'), 240),
    camber: number('delta_c', 'mm', text('Camber', 'Lawan lendut'), { min: 0, max: 150, initial: 0, optional: true }),
    frequency: number('f_min', 'Hz', text('Least frequency', 'Frekuensi minimum'), {
      min: 2,
      max: 10,
      initial: 4,
      optional: true,
    }),
  }),
};

export type BeamInputs = InputsOf<typeof inputs>;
export type Typed = InputsOf<typeof typed>;
