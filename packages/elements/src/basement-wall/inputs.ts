import { text } from '@bentang/sheet';
import { building } from '../building';
import { choice, number, optionalLink, variant, type InputsOf } from '../fields';

const gamma = number('gamma', 'kN/m3', text('Saturated unit weight', 'Berat isi jenuh'), {
  min: 12,
  max: 23,
  initial: 18,
});

export const inputs = {
  building: optionalLink(
    building,
    text('Building', 'Gedung'),
    text('For the flotation of its basement.', 'Untuk gaya apung besmennya.'),
  ),
  H: number('H', 'm', text('Retained height', 'Tinggi tanah yang ditahan'), { min: 0.5, max: 12, initial: 3 }),
  D: number('D', 'm', text('Embedment below the floor', 'Kedalaman tanam di bawah dasar galian'), {
    min: 0.3,
    max: 40,
    initial: 5,
  }),
  support: choice(
    text('Support', 'Tumpuan'),
    { cantilever: text('Cantilever', 'Kantilever'), propped: text('Propped by both slabs', 'Ditopang kedua pelat') },
    {
      initial: 'cantilever',
      help: text('A propped wall takes the pressure at rest.', 'Dinding yang ditopang memikul tekanan diam.'),
    },
  ),
  Mcr: number('M_cr', 'kNm/m', text('Allowable moment', 'Momen izin'), {
    min: 5,
    max: 5000,
    initial: 200,
    help: text(
      'Of a concrete sheet pile, its cracking moment over its width.',
      'Pada turap beton, momen retak dibagi lebarnya.',
    ),
  }),
  soil: variant(
    text('Soil', 'Tanah'),
    { key: 'type', label: text('Behaviour', 'Perilaku'), initial: 'undrained' },
    {
      undrained: {
        label: text('Undrained clay', 'Lempung tak terdrainase'),
        fields: {
          gamma,
          cu: number('c_u', 'kPa', text('Undrained strength', 'Kuat geser tak terdrainase'), {
            min: 0.1,
            max: 300,
            initial: 25,
          }),
        },
      },
      drained: {
        label: text('Sand, or clay in the long term', 'Pasir, atau lempung jangka panjang'),
        fields: {
          gamma,
          phi: number('phi', 'deg', text('Angle of friction', 'Sudut geser dalam'), { min: 15, max: 45, initial: 32 }),
        },
      },
    },
  ),
  surcharge: number('q_s', 'kPa', text('Surcharge', 'Beban permukaan'), { min: 0, max: 100, initial: 10 }),
  water: number('z_w', 'm', text('Water below the ground', 'Muka air dari permukaan'), {
    min: 0,
    max: 60,
    initial: 2,
    help: text('Inside, it is no higher than the floor.', 'Di dalam galian, tidak lebih tinggi daripada dasarnya.'),
  }),
};

export type BasementInputs = InputsOf<typeof inputs>;
