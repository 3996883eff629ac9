import { text } from '@bentang/sheet';
import { designBasis } from '../design-basis';
import { earthquake } from '../earthquake';
import { group, link, number, optionalLink, variant, type InputsOf, type NumberField } from '../fields';
import { extent } from '../physical/bridge';
import { soilProfile } from '../soil-profile';

const depth: NumberField = number('L_t', 'm', text('Depth treated', 'Kedalaman perbaikan'), {
  min: 1,
  max: 60,
  initial: 10,
});
const spacing = (initial: number): NumberField =>
  number('s', 'm', text('Spacing, in triangles', 'Jarak, pola segitiga'), { min: 0.5, max: 6, initial });

const treatment = variant(
  text('Ground treatment', 'Perbaikan tanah'),
  { key: 'by', label: text('Treated by', 'Diperbaiki dengan'), initial: 'none' },
  {
    none: { label: text('Nothing', 'Tidak ada'), fields: {} },
    drains: {
      label: text('Drains, and waiting', 'Penyalir vertikal, dan masa tunggu'),
      fields: {
        depth,
        spacing: spacing(1.2),
        ch: number('c_h', 'm2/day', text('Coefficient of consolidation, radial', 'Koefisien konsolidasi radial'), {
          min: 1e-4,
          max: 1,
          initial: 0.008,
        }),
        time: number('t', 'day', text('Wait before opening', 'Masa tunggu sebelum dibuka'), {
          min: 0,
          max: 2000,
          initial: 270,
        }),
      },
    },
    columns: {
      label: text('Soil-cement columns', 'Kolom tanah-semen'),
      fields: {
        depth,
        spacing: spacing(1.6),
        diameter: number('d_c', 'm', text('Column diameter', 'Diameter kolom'), { min: 0.3, max: 3, initial: 1 }),
        strength: number('c_u,c', 'kPa', text('Shear strength of a column', 'Kuat geser kolom'), {
          min: 30,
          max: 1000,
          initial: 250,
          help: text(
            'In the field. Its modulus is taken as 200 times this.',
            'Di lapangan. Modulusnya diambil 200 kali nilai ini.',
          ),
        }),
        berm: number('b_c', 'm', text('Treated beyond the toe', 'Perbaikan di luar kaki timbunan'), {
          min: 0,
          max: 40,
          initial: 3,
        }),
      },
    },
  },
);

export const inputs = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  soil: link(
    soilProfile,
    text('Soil', 'Tanah'),
    text('The fill stands on the top of its log.', 'Timbunan berdiri di atas puncak data tanah.'),
  ),
  earthquake: optionalLink(earthquake, text('Earthquake', 'Gempa')),
  fill: group(text('Fill', 'Timbunan'), {
    height: number('H', 'm', text('Height', 'Tinggi'), { min: 0.3, max: 30, initial: 4 }),
    crest: number('B', 'm', text('Width of the crest', 'Lebar puncak'), { min: 2, max: 80, initial: 10 }),
    slope: number('n', '-', text('Side slope, across for 1 up', 'Kemiringan lereng, mendatar per 1 tegak'), {
      min: 0.5,
      max: 10,
      initial: 2,
    }),
    unitWeight: number('gamma', 'kN/m3', text('Unit weight of the fill', 'Berat isi timbunan'), {
      min: 5,
      max: 24,
      initial: 17.2,
    }),
    phi: number('phi', 'deg', text('Angle of friction of the fill', 'Sudut geser timbunan'), {
      min: 0,
      max: 50,
      initial: 35,
    }),
    c: number('c', 'kPa', text('Cohesion of the fill', 'Kohesi timbunan'), { min: 0, max: 400, initial: 5 }),
    settlement: number('S_max', 'mm', text('Greatest settlement after opening', 'Penurunan maksimum setelah dibuka'), {
      min: 5,
      max: 500,
      initial: 100,
    }),
  }),
  treatment,
  length: extent('L_q', text('Length at each end of the bridge', 'Panjang pada tiap ujung jembatan')),
};
export type Inputs = InputsOf<typeof inputs>;
