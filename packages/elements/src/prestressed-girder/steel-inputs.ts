import { text, type Text } from '@bentang/sheet';
import type { aashto } from '@bentang/standards';
import { choice, count, group, number, setting, table, type NumberField } from '../fields';
import { barSize, yieldStrength } from '../reinforced/inputs';

const height = (symbol: string, label: Text, initial: number): NumberField =>
  number(symbol, 'mm', label, { min: 0, max: 5000, initial });

const stop = (symbol: string, label: Text): NumberField =>
  number(symbol, 'm', label, { min: 0, max: 60, initial: 0, optional: true });

export const tendons = table(
  text('Tendons', 'Tendon'),
  {
    strands: count('n', text('Strands', 'Strand'), { min: 1, max: 55, initial: 12 }),
    shape: setting(text('Shape', 'Bentuk'), {
      parabolic: text('Parabolic', 'Parabola'),
      harped: text('Harped', 'Patah'),
      straight: text('Straight', 'Lurus'),
      points: text('By points', 'Per titik'),
    }),
    left: height('z_l', text('Left', 'Kiri'), 800),
    middle: height('z_m', text('Middle', 'Tengah'), 150),
    right: height('z_r', text('Right', 'Kanan'), 800),
    straight: number('L_s', 'm', text('Level', 'Datar'), { min: 0, max: 119, initial: 0 }),
    stopLeft: stop('a_l', text('Short of left', 'Kurang di kiri')),
    stopRight: stop('a_r', text('Short of right', 'Kurang di kanan')),
  },
  text(
    'Heights above the soffit. A parabolic or harped tendon is level over a length at midspan, which may be nothing, and rises from there to each anchor. The others ignore Middle and Level. An anchor may stand short of its support.',
    'Tinggi dari sisi bawah. Tendon parabola atau patah mendatar sepanjang bagian tengah, yang boleh nol, lalu naik ke tiap angkur. Bentuk lain mengabaikan Tengah dan Datar. Angkur boleh berhenti sebelum tumpuan.',
  ),
  {
    maxRows: 16,
    initial: [
      { strands: 10, left: 1100, middle: 320, right: 1100 },
      { strands: 10, left: 750, middle: 170, right: 750 },
      { strands: 10, left: 400, middle: 170, right: 400 },
    ],
  },
);

export const tendonPoints = table(
  text('Points of tendons', 'Titik tendon'),
  {
    tendon: count('i', text('Tendon'), { min: 1, max: 16, initial: 1 }),
    x: number('x_p', 'm', text('From the left', 'Dari kiri'), { min: 0, max: 300, initial: 10 }),
    z: height('z_p', text('Height', 'Tinggi'), 200),
  },
  text(
    'For tendons that run by points: straight from the left anchor through these to the right one. Give a curve a point every metre or two.',
    'Untuk tendon per titik: lurus dari angkur kiri melalui titik-titik ini ke angkur kanan. Untuk lengkung, beri titik tiap satu atau dua meter.',
  ),
  { maxRows: 400 },
);

export const prestress = group(text('Stressing', 'Penarikan'), {
  jacking: number('k_j', '-', text('Jacking stress over fpu', 'Tegangan dongkrak dibagi fpu'), {
    min: 0.5,
    max: 0.9,
    initial: 0.75,
  }),
  from: choice(
    text('Jacked from', 'Ditarik dari'),
    {
      left: text('The left end', 'Ujung kiri'),
      right: text('The right end', 'Ujung kanan'),
      both: text('Both ends', 'Kedua ujung'),
      alternate: text('Each end in turn', 'Bergantian'),
    },
    { initial: 'left' },
  ),
  duct: number('d_d', 'mm', text('Duct diameter', 'Diameter selongsong'), {
    min: 30,
    max: 200,
    initial: 70,
    help: text(
      'Outside. Ducts at one level lie side by side.',
      'Diameter luar. Selongsong setinggi sama diletakkan berdampingan.',
    ),
  }),
  friction: number('mu', '-', text('Curvature friction', 'Koefisien gesek kelengkungan'), {
    min: 0.05,
    max: 0.5,
    initial: 0.2,
  }),
  wobble: number('K', '1/m', text('Wobble', 'Koefisien goyangan'), {
    min: 0.0001,
    max: 0.007,
    initial: 0.003,
    help: text(
      'About 0.003 in Indonesian practice; 0.00066 in AASHTO.',
      'Sekitar 0,003 dalam praktik di Indonesia; 0,00066 pada AASHTO.',
    ),
  }),
  deviation: number('alpha_h', 'rad', text('Turning in plan', 'Belokan mendatar'), {
    min: 0,
    max: 0.5,
    initial: 0,
    help: text('The whole angle of one tendon, spread evenly.', 'Sudut total satu tendon, disebar merata.'),
  }),
  set: number('Delta_s', 'mm', text('Anchor set', 'Slip angkur'), { min: 0, max: 15, initial: 6 }),
});

export const strand = group(text('Strand', 'Strand'), {
  area: number('A_1', 'mm2', text('Area of a strand', 'Luas satu strand'), {
    min: 50,
    max: 200,
    initial: 98.7,
    help: text('12.7 mm: 98.7. 15.24 mm: 140.', '12,7 mm: 98,7. 15,24 mm: 140.'),
  }),
  fpu: number('f_pu', 'MPa', text('Strand strength', 'Kuat tarik strand'), { min: 1500, max: 2100, initial: 1860 }),
  fpy: number('f_py', 'MPa', text('Strand yield strength', 'Tegangan leleh strand'), {
    min: 1200,
    max: 2000,
    initial: 1674,
    help: text(
      '0.90 fpu for low relaxation, otherwise 0.85 fpu.',
      '0,90 fpu untuk relaksasi rendah, selain itu 0,85 fpu.',
    ),
  }),
  Ep: number('E_p', 'MPa', text('Strand modulus', 'Modulus strand'), { min: 180000, max: 210000, initial: 195000 }),
  relaxation: choice<aashto.Relaxation>(
    text('Relaxation', 'Relaksasi'),
    { low: text('Low', 'Rendah'), normal: text('Normal', 'Normal') },
    { initial: 'low' },
  ),
});

export const bars = group(text('Bars', 'Tulangan'), {
  fy: yieldStrength,
  layers: table(
    text('Bottom bars', 'Tulangan bawah'),
    {
      count: count('n_b', text('Bars', 'Jumlah'), { min: 1, max: 60, initial: 4 }),
      diameter: barSize('d_b', text('Diameter'), 16),
      height: height('z_b', text('Height', 'Tinggi'), 50),
    },
    text(
      'Bars that run the whole length and count in flexure. They cannot cross the joints of a segmental girder.',
      'Tulangan sepanjang gelagar yang ikut memikul lentur. Tidak dapat melintasi sambungan gelagar segmental.',
    ),
    { maxRows: 8 },
  ),
});

const spacing = (symbol: string, label: Text, initial: number): NumberField =>
  number(symbol, 'mm', label, { min: 50, max: 1500, initial });

export const shear = group(text('Stirrups and connectors', 'Sengkang dan penghubung geser'), {
  stirrup: barSize('d_v', text('Stirrup diameter', 'Diameter sengkang'), 13),
  legs: count('n_v', text('Legs of a stirrup', 'Kaki sengkang'), { min: 1, max: 8, initial: 2 }),
  connector: barSize('d_c', text('Connector diameter', 'Diameter penghubung'), 13),
  connectorLegs: count('n_c', text('Legs of a connector', 'Kaki penghubung'), {
    min: 1,
    max: 8,
    initial: 2,
    help: text(
      'All that crosses into the slab. Where the stirrups do, repeat them here.',
      'Semua yang masuk ke pelat. Bila sengkang diteruskan, isikan ulang di sini.',
    ),
  }),
  surface: choice(
    text('Top of the girder', 'Permukaan atas gelagar'),
    { roughened: text('Roughened', 'Dikasarkan'), smooth: text('Not roughened', 'Tidak dikasarkan') },
    { initial: 'roughened', help: text('Roughened means ridges 6 mm deep.', 'Dikasarkan berarti alur sedalam 6 mm.') },
  ),
  zones: table(
    text('Spacing', 'Jarak'),
    {
      from: number('x_z', 'm', text('From', 'Mulai'), { min: 0, max: 60, initial: 5 }),
      stirrups: spacing('s_v', text('Stirrups', 'Sengkang'), 200),
      connectors: spacing('s_c', text('Connectors', 'Penghubung'), 200),
    },
    text(
      'Each row holds from that distance from the nearer support.',
      'Tiap baris berlaku mulai jarak tersebut dari tumpuan terdekat.',
    ),
    {
      maxRows: 8,
      initial: [
        { from: 0, stirrups: 150, connectors: 150 },
        { from: 4, stirrups: 250, connectors: 250 },
      ],
    },
  ),
});

export const anchorage = group(text('End block', 'Blok ujung'), {
  width: number('b_e', 'mm', text('End block width', 'Lebar blok ujung'), { min: 150, max: 3000, initial: 550 }),
  length: number('L_e', 'm', text('End block length', 'Panjang blok ujung'), {
    min: 0,
    max: 5,
    initial: 1.2,
    help: text(
      'Only for its weight, which goes to the bearing.',
      'Hanya untuk beratnya, yang diteruskan ke perletakan.',
    ),
  }),
  plate: number('a_p', 'mm', text('Anchor plate', 'Pelat angkur'), {
    min: 80,
    max: 600,
    initial: 230,
    help: text('The side of the square.', 'Sisi pelat persegi.'),
  }),
  device: choice(
    text('Anchorage', 'Angkur'),
    { tested: text('Tested, spiral', 'Teruji, spiral'), plate: text('A plain plate', 'Pelat biasa') },
    {
      initial: 'tested',
      help: text(
        'The supplier of a tested anchorage answers for the concrete just behind it.',
        'Pemasok angkur teruji bertanggung jawab atas beton tepat di belakangnya.',
      ),
    },
  ),
  tie: barSize('d_e', text('Tie diameter', 'Diameter sengkang ujung'), 16),
  legs: count('n_e', text('Legs of a tie', 'Kaki sengkang ujung'), {
    min: 2,
    max: 12,
    initial: 2,
    help: text('Each way: up and across.', 'Pada tiap arah: tegak dan mendatar.'),
  }),
  spacing: spacing('s_e', text('Tie spacing', 'Jarak sengkang ujung'), 100),
  tieBack: number('A_tb', 'mm2', text('Bars behind an inner anchor', 'Tulangan di belakang angkur antara'), {
    min: 0,
    max: 50000,
    initial: 0,
    optional: true,
    help: text(
      'Along the span, at each anchor that stands short of an end. It needs a block and ties like the end block’s.',
      'Searah bentang, pada tiap angkur yang berhenti sebelum ujung. Angkur ini memerlukan blok dan sengkang seperti blok ujung.',
    ),
  }),
});
