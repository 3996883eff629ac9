import { text, type Quantity } from '@bentang/sheet';
import type { loads2005 } from '@bentang/standards';
import { choice, count, group, number, setting, type InputsOf } from '../fields';

export const inputs = {
  span: number('L', 'm', text('Span', 'Bentang'), {
    min: 3,
    max: 300,
    initial: 20,
    help: text(
      'Between the centres of the bearings. Girders are simply supported; for an arch truss it is the main span.',
      'Antara as perletakan. Gelagar ditumpu sederhana; pada pelengkung rangka, ini bentang utama.',
    ),
  }),
  spans: count('n_s', text('Number of spans', 'Jumlah bentang'), {
    min: 1,
    max: 100,
    initial: 1,
    help: text('Identical spans, each with its own joints.', 'Bentang yang sama, masing-masing dengan sambungan muai.'),
  }),
  skew: number('theta', 'deg', text('Skew', 'Sudut miring'), {
    min: 0,
    max: 45,
    initial: 0,
    optional: true,
    help: text(
      'Between the line of the bearings and the normal to the girders.',
      'Antara garis perletakan dan garis tegak lurus gelagar.',
    ),
  }),
  carriageway: number('B_c', 'm', text('Carriageway', 'Lebar jalur'), {
    min: 2.75,
    max: 22.5,
    initial: 7,
    help: text(
      'Between the kerbs, centred on the deck. What is left beside it, inside the barriers, is footway.',
      'Antara kerb, di tengah lantai. Sisa lebar di sampingnya, di dalam penghalang, menjadi trotoar.',
    ),
  }),
  girders: group(
    text('Girder layout', 'Susunan gelagar'),
    {
      count: count('n_g', text('Number of girders', 'Jumlah gelagar'), { min: 2, max: 40, initial: 6 }),
      spacing: number('s', 'm', text('Girder spacing', 'Jarak gelagar'), { min: 0.5, max: 6, initial: 1.6 }),
      overhang: number('s_o', 'm', text('Overhang', 'Kantilever'), {
        min: 0,
        max: 4,
        initial: 0.8,
        help: text(
          'From the centre of the exterior girder to the edge of the slab.',
          'Dari as gelagar tepi ke tepi pelat.',
        ),
      }),
    },
    text('Under a truss these are its stringers.', 'Pada jembatan rangka, ini gelagar memanjangnya.'),
  ),
  slab: group(text('Slab', 'Pelat lantai'), {
    thickness: number('t_s', 'mm', text('Slab thickness', 'Tebal pelat'), { min: 100, max: 600, initial: 200 }),
    fc: number("f'_c", 'MPa', text('Concrete strength', 'Kuat tekan beton'), {
      min: 15,
      max: 70,
      initial: 30,
      help: text(
        'Cylinder strength. A grade such as K-300 is converted.',
        'Kuat tekan silinder. Mutu seperti K-300 akan dikonversi.',
      ),
    }),
    unitWeight: number('w_c', 'kN/m3', text('Unit weight of the slab', 'Berat isi pelat'), {
      min: 20,
      max: 30,
      initial: 25,
    }),
    construction: choice<loads2005.SlabConstruction>(
      text('Construction', 'Pelaksanaan'),
      { 'cast-in-place': text('Cast in place', 'Cor di tempat'), precast: text('Precast', 'Pracetak') },
      {
        initial: 'cast-in-place',
        help: text('Sets the load factor on its weight.', 'Menentukan faktor beban berat sendirinya.'),
      },
    ),
  }),
  surfacing: group(text('Surfacing', 'Lapis permukaan'), {
    asphalt: number('t_a', 'mm', text('Asphalt', 'Tebal aspal'), {
      min: 0,
      max: 500,
      initial: 100,
      help: text('Include the future overlay, usually 50 mm.', 'Termasuk pelapisan ulang, biasanya 50 mm.'),
    }),
    asphaltWeight: number('w_a', 'kN/m3', text('Unit weight of asphalt', 'Berat isi aspal'), {
      min: 15,
      max: 30,
      initial: 22,
    }),
    water: number('t_h', 'mm', text('Ponded rain', 'Genangan hujan'), { min: 0, max: 300, initial: 50 }),
    waterWeight: number('w_h', 'kN/m3', text('Unit weight of water', 'Berat isi air'), {
      min: 9,
      max: 11,
      initial: 9.8,
    }),
  }),
  barrier: group(text('Barrier, each side', 'Penghalang, tiap sisi'), {
    width: number('b_b', 'm', text('Barrier width', 'Lebar penghalang'), { min: 0, max: 2, initial: 0.5 }),
    height: number('h_b', 'm', text('Barrier height', 'Tinggi penghalang'), {
      min: 0,
      max: 6,
      initial: 1,
      help: text('Above the slab; it catches the wind.', 'Di atas pelat; bidang ini menerima angin.'),
    }),
    weight: number('w_b', 'kN/m', text('Barrier weight', 'Berat penghalang'), {
      min: 0,
      max: 50,
      initial: 8,
      help: text('With its railing.', 'Termasuk sandaran.'),
    }),
    counted: setting(
      text('Counted as', 'Dihitung sebagai'),
      {
        superimposed: text('Superimposed (MA)', 'Mati tambahan (MA)'),
        'self-weight': text('Self weight (MS)', 'Berat sendiri (MS)'),
      },
      text(
        'As self weight it takes the factor of cast-in-place concrete.',
        'Sebagai berat sendiri, faktornya sama dengan beton cor di tempat.',
      ),
    ),
    services: number('w_u', 'kN/m', text('Lighting and drains', 'Penerangan dan drainase'), {
      min: 0,
      max: 30,
      initial: 0,
      optional: true,
      help: text('Superimposed, on the line of the barrier.', 'Beban mati tambahan, pada garis penghalang.'),
    }),
    utilities: number('w_ut', 'kN/m', text('Pipes and cables', 'Pipa dan kabel utilitas'), {
      min: 0,
      max: 30,
      initial: 0,
      optional: true,
      help: text(
        'Utilities, on the same line. SNI 1725:2016 takes them at 1.3 in service.',
        'Utilitas, pada garis yang sama. SNI 1725:2016 memakai faktor 1,3 pada kondisi layan.',
      ),
    }),
  }),
  footway: group(text('Footway, each side', 'Trotoar, tiap sisi'), {
    thickness: number('t_f', 'mm', text('Footway thickness', 'Tebal trotoar'), { min: 0, max: 600, initial: 200 }),
    unitWeight: number('w_f', 'kN/m3', text('Unit weight of the footway', 'Berat isi trotoar'), {
      min: 10,
      max: 30,
      initial: 24,
    }),
    kerb: number('b_k', 'mm', text('Kerb width', 'Lebar kerb'), {
      min: 0,
      max: 600,
      initial: 150,
      optional: true,
      help: text(
        'The part of the footway beside the road. It is as high as the footway.',
        'Bagian trotoar di sisi jalan. Tingginya sama dengan trotoar.',
      ),
    }),
  }),
};

/** Its `barrier.services` include the utilities. */
export interface RoadDeck extends InputsOf<typeof inputs> {
  readonly width: Quantity;
  /** From the edge of the slab to the carriageway. */
  readonly kerb: Quantity;
  /** Between the barrier and the carriageway, and that less the kerb. */
  readonly footwayWidth: Quantity;
  readonly walkway: Quantity;
}
