import { text, type Text } from '@bentang/sheet';
import type { FatigueCategory, steelBridge } from '@bentang/standards';
import {
  choice,
  count,
  group,
  link,
  number,
  table,
  variant,
  type GroupField,
  type InputsOf,
  type NumberField,
} from '../fields';
import { distribution } from '../distribution';
import { roadLoads } from '../road-loads';

const plateThickness = { min: 4, max: 150 };

function flange(
  title: Text,
  suffix: string,
  width: Text,
  thickness: Text,
): GroupField<Record<'width' | 'thickness', NumberField>> {
  return group(title, {
    width: number(`b_${suffix}`, 'mm', width, { min: 80, max: 2000, initial: 400 }),
    thickness: number(`t_${suffix}`, 'mm', thickness, { ...plateThickness, initial: 32 }),
  });
}

const positions = table(text('Positions', 'Posisi'), {
  x: number('x', 'm', text('From the left support', 'Dari tumpuan kiri'), { min: 0, max: 120, initial: 1 }),
});
const listed = text('At listed positions', 'Pada posisi tertentu');
const evenly = text('Evenly spaced', 'Berjarak sama');
const layout = { key: 'layout', label: text('Layout', 'Susunan'), initial: 'regular' } as const;

const stiffenerPlates = {
  sides: choice(
    text('Plates', 'Pelat'),
    { pair: text('One on each side', 'Sepasang'), single: text('One side only', 'Satu sisi') },
    { initial: 'pair' },
  ),
  width: number('b_s', 'mm', text('Stiffener width', 'Lebar pengaku'), { min: 30, max: 600, initial: 120 }),
  thickness: number('t_st', 'mm', text('Stiffener thickness', 'Tebal pengaku'), { ...plateThickness, initial: 10 }),
  weldStop: number('c', 'mm', text('Gap to the flange weld', 'Celah ke las sayap'), {
    min: 0,
    max: 300,
    initial: 50,
    help: text(
      'The stiffener stops this far short of the toe of the weld to the bottom flange.',
      'Pengaku berhenti sejauh ini dari ujung kaki las sayap bawah.',
    ),
  }),
};

export const inputs = {
  loads: link(
    roadLoads,
    text('Loads', 'Beban'),
    text('They bring the deck and the design basis with them.', 'Beban membawa serta lantai dan dasar perencanaan.'),
  ),
  position: choice(
    text('Position', 'Posisi'),
    { interior: text('Interior', 'Gelagar dalam'), exterior: text('Exterior', 'Gelagar tepi') },
    { initial: 'interior' },
  ),
  distribution,
  strength: choice(
    text('Strength from', 'Kekuatan dari'),
    { composite: text('Steel and slab', 'Baja dan pelat'), steel: text('Steel alone', 'Baja saja') },
    {
      initial: 'composite',
      help: text(
        'With steel alone, the bare girder must also carry the whole moment. Either way the slab is studded and cast unshored.',
        'Dengan baja saja, gelagar tanpa pelat juga harus memikul seluruh momen. Pada keduanya pelat diberi paku geser dan dicor tanpa perancah.',
      ),
    },
  ),
  web: group(text('Web', 'Badan'), {
    depth: number('h', 'mm', text('Web depth', 'Tinggi badan'), {
      min: 200,
      max: 6000,
      initial: 1400,
      help: text('Clear between the flanges.', 'Jarak bersih antarsayap.'),
    }),
    thickness: number('t_w', 'mm', text('Web thickness', 'Tebal badan'), { ...plateThickness, initial: 12 }),
  }),
  topFlange: flange(
    text('Top flange', 'Sayap atas'),
    'ft',
    text('Top flange width', 'Lebar sayap atas'),
    text('Top flange thickness', 'Tebal sayap atas'),
  ),
  bottomFlange: flange(
    text('Bottom flange', 'Sayap bawah'),
    'fb',
    text('Bottom flange width', 'Lebar sayap bawah'),
    text('Bottom flange thickness', 'Tebal sayap bawah'),
  ),
  stiffeners: variant(text('Intermediate stiffeners', 'Pengaku antara'), layout, {
    regular: {
      label: evenly,
      fields: {
        endPanel: number('a_e', 'mm', text('End panel length', 'Panjang panel ujung'), {
          min: 100,
          max: 20000,
          initial: 1800,
          help: text('From each support to the first stiffener.', 'Dari tiap tumpuan ke pengaku pertama.'),
        }),
        interiorPanels: count('n_p', text('Interior panels', 'Jumlah panel dalam'), {
          min: 1,
          max: 200,
          initial: 6,
          help: text(
            'They share the length between the end panels equally.',
            'Membagi rata panjang di antara kedua panel ujung.',
          ),
        }),
        ...stiffenerPlates,
      },
    },
    listed: { label: listed, fields: { positions, ...stiffenerPlates } },
    none: { label: text('None', 'Tidak ada'), fields: {} },
  }),
  bearingStiffeners: variant(
    text('Bearing stiffeners', 'Pengaku tumpuan'),
    { key: 'layout', label: text('Plates', 'Pelat'), initial: 'pair' },
    {
      pair: {
        label: text('One on each side', 'Sepasang'),
        fields: {
          width: number('b_bs', 'mm', text('Bearing stiffener width', 'Lebar pengaku tumpuan'), {
            min: 30,
            max: 1000,
            initial: 180,
          }),
          thickness: number('t_bs', 'mm', text('Bearing stiffener thickness', 'Tebal pengaku tumpuan'), {
            ...plateThickness,
            initial: 16,
          }),
          clip: number('c_bs', 'mm', text('Corner clip', 'Coakan sudut'), {
            min: 0,
            max: 200,
            initial: 25,
            help: text(
              'The corner cut away to clear the flange weld.',
              'Sudut yang dipotong agar bebas dari las sayap.',
            ),
          }),
        },
      },
      none: { label: text('None', 'Tidak ada'), fields: {} },
    },
  ),
  support: group(text('Support', 'Tumpuan'), {
    length: number('l_b', 'mm', text('Bearing length', 'Panjang tumpuan'), {
      min: 0,
      max: 1500,
      initial: 250,
      help: text('Along the girder.', 'Searah gelagar.'),
    }),
  }),
  weld: group(text('Flange-to-web welds', 'Las sayap ke badan'), {
    leg: number('w', 'mm', text('Fillet size', 'Ukuran las sudut'), {
      min: 2,
      max: 30,
      initial: 6,
      help: text(
        'The leg of the continuous fillet on each side of the web.',
        'Kaki las sudut menerus pada tiap sisi badan.',
      ),
    }),
    fuw: number('f_uw', 'MPa', text('Weld metal strength', 'Kuat tarik logam las'), {
      min: 300,
      max: 900,
      initial: 483,
      help: text('E60: 414 MPa. E70: 483 MPa.'),
    }),
  }),
  studs: group(text('Shear studs', 'Paku geser'), {
    diameter: number('d_s', 'mm', text('Stud diameter', 'Diameter paku'), { min: 10, max: 32, initial: 19 }),
    height: number('H_s', 'mm', text('Stud height', 'Tinggi paku'), { min: 30, max: 500, initial: 125 }),
    perRow: count('n_r', text('Studs in a row', 'Paku per baris'), { min: 1, max: 10, initial: 3 }),
    gauge: number('g_s', 'mm', text('Gauge', 'Jarak melintang'), {
      min: 10,
      max: 1000,
      initial: 120,
      help: text('Across the flange, centre to centre.', 'Melintang sayap, as ke as.'),
    }),
    pitch: number('p_s', 'mm', text('Pitch', 'Jarak memanjang'), {
      min: 30,
      max: 2000,
      initial: 200,
      help: text('Between rows, the same all along.', 'Antarbaris, sama di sepanjang gelagar.'),
    }),
    fu: number('f_us', 'MPa', text('Stud strength', 'Kuat tarik paku'), { min: 300, max: 600, initial: 400 }),
  }),
  crossFrames: variant(
    text('Cross-frames', 'Rangka melintang'),
    {
      ...layout,
      help: text(
        'They restrain the top flange during the pour. One is taken at each support.',
        'Menahan sayap atas saat pengecoran. Dianggap ada pada tiap tumpuan.',
      ),
    },
    {
      regular: {
        label: evenly,
        fields: { bays: count('n_b', text('Bays', 'Jumlah medan'), { min: 1, max: 100, initial: 4 }) },
      },
      listed: { label: listed, fields: { positions } },
    },
  ),
  steel: group(text('Steel', 'Baja'), {
    fy: number('f_y', 'MPa', text('Yield strength', 'Tegangan leleh'), {
      min: 200,
      max: 500,
      initial: 250,
      help: text(
        'BJ 37: 240. BJ 41: 250. BJ 50: 290. BJ 55: 410. Use the value for the thickest plate.',
        'BJ 37: 240. BJ 41: 250. BJ 50: 290. BJ 55: 410. Pakai nilai untuk pelat tertebal.',
      ),
    }),
    fu: number('f_u', 'MPa', text('Tensile strength', 'Kuat tarik'), {
      min: 300,
      max: 800,
      initial: 410,
      help: text('BJ 37: 370. BJ 41: 410. BJ 50: 500. BJ 55: 550.'),
    }),
    unitWeight: number('w_st', 'kN/m3', text('Unit weight of steel', 'Berat isi baja'), {
      min: 75,
      max: 85,
      initial: 78.5,
      help: text('SNI 1725:2016: 78.5. RSNI T-02-2005: 77.', 'SNI 1725:2016: 78,5. RSNI T-02-2005: 77.'),
    }),
    fittings: number('w_x', 'kN/m', text('Weight of fittings', 'Berat kelengkapan'), {
      min: 0,
      max: 20,
      initial: 0.3,
      help: text(
        'An allowance for stiffeners, cross-frames, splices and studs.',
        'Cadangan untuk pengaku, rangka melintang, sambungan, dan paku geser.',
      ),
    }),
  }),
  service: group(text('Deflection and fatigue', 'Lendutan dan fatik'), {
    deflection: choice<steelBridge.DeflectionClass>(
      text('Deflection limit', 'Batas lendutan'),
      { road: text('L/800'), 'urban-footways': text('L/1000, urban', 'L/1000, perkotaan') },
      {
        initial: 'road',
        help: text(
          'L/1000 applies to a town bridge with footways.',
          'L/1000 berlaku untuk jembatan perkotaan dengan trotoar.',
        ),
      },
    ),
    fatigueCurves: choice(
      text('Fatigue curves', 'Kurva fatik'),
      { aashto: text('AASHTO LRFD'), 'sni-1729-2020': text('SNI 1729:2020') },
      { initial: 'aashto' },
    ),
    flangeDetail: choice<FatigueCategory>(
      text('Detail on the soffit', 'Detail pada sisi bawah'),
      {
        A: text('A, plain plate', 'A, pelat polos'),
        B: text('B, ground splice', 'B, sambungan digerinda'),
        "B'": text("B'"),
        C: text('C, unground splice', 'C, sambungan tanpa gerinda'),
        D: text('D'),
        E: text('E, cover plate end', 'E, ujung pelat penutup'),
        "E'": text("E'"),
      },
      {
        initial: 'B',
        help: text(
          'The worst fatigue category on the bottom flange, taken at midspan.',
          'Kategori fatik terburuk pada sayap bawah, ditinjau di tengah bentang.',
        ),
      },
    ),
  }),
};

export type GirderInputs = InputsOf<typeof inputs>;
