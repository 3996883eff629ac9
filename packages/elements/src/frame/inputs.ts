import { text } from '@bentang/sheet';
import { choice, count, group, number, type InputsOf } from '../fields';
import { loadCase, member, name, named, node, rows, signed, unsigned } from './columns';
import { refinementInputs, structureInputs } from './structure-inputs';

const direction = choice(
  text('Direction', 'Arah'),
  {
    globalX: text('Global X'),
    globalY: text('Global Y'),
    globalZ: text('Global Z'),
    localX: text('Local x', 'Lokal x'),
    localY: text('Local y', 'Lokal y'),
    localZ: text('Local z', 'Lokal z'),
  },
  { initial: 'globalZ' },
);

const LARGEST = 1e9;
const LONGEST = 1e4;

const analysis = group(text('Analysis', 'Analisis'), {
  space: choice(
    text('Frame', 'Rangka'),
    { space: text('In space', 'Ruang'), xz: text('In the XZ plane', 'Bidang XZ') },
    {
      initial: 'space',
      optional: true,
      help: text(
        'A plane frame is held out of its plane at every node.',
        'Rangka bidang ditahan ke luar bidangnya pada setiap titik.',
      ),
    },
  ),
  order: choice(
    text('Combinations are', 'Kombinasi dihitung'),
    { linear: text('First-order', 'Orde pertama'), second: text('Second-order', 'Orde kedua') },
    {
      initial: 'linear',
      optional: true,
      help: text(
        'Second order includes P-Δ and P-δ. Without combinations it applies to each case.',
        'Orde kedua mencakup P-Δ dan P-δ. Tanpa kombinasi, berlaku untuk setiap kasus.',
      ),
    },
  ),
  bucklingModes: count('n_b', text('Buckling modes', 'Ragam tekuk'), {
    min: 0,
    max: 6,
    initial: 0,
    optional: true,
    help: text('For each combination.', 'Untuk setiap kombinasi.'),
  }),
  naturalModes: count('n_m', text('Natural modes', 'Ragam getar'), {
    min: 0,
    max: 60,
    initial: 0,
    optional: true,
    help: text('Their mass comes from the load cases.', 'Massanya berasal dari kasus beban.'),
  }),
  damping: number('zeta', '%', text('Damping', 'Redaman'), {
    min: 0.1,
    max: 30,
    initial: 5,
    optional: true,
    help: text('For combining modes under the spectrum (CQC).', 'Untuk menggabungkan ragam akibat spektrum (CQC).'),
  }),
});

const loadInputs = {
  cases: rows(
    text('Load cases', 'Kasus beban'),
    100,
    {
      name,
      selfWeight: unsigned(
        'f_w',
        '-',
        10,
        text('Self-weight', 'Berat sendiri'),
        text('The factor on the weight of the members in this case.', 'Faktor berat batang dalam kasus ini.'),
      ),
      mass: unsigned(
        'f_m',
        '-',
        10,
        text('As mass', 'Sebagai massa'),
        text('The share of its downward loads that vibrates.', 'Bagian beban ke bawahnya yang ikut bergetar.'),
      ),
    },
    undefined,
    [{ name: 'D', selfWeight: 1, mass: 1 }, { name: 'W' }],
  ),
  nodalLoads: rows(
    text('Loads on nodes', 'Beban titik buhul'),
    10_000,
    {
      case: loadCase,
      node,
      fx: signed('F_x', 'kN', LARGEST),
      fy: signed('F_y', 'kN', LARGEST),
      fz: signed('F_z', 'kN', LARGEST),
      mx: signed('M_x', 'kNm', LARGEST),
      my: signed('M_y', 'kNm', LARGEST),
      mz: signed('M_z', 'kNm', LARGEST),
    },
    text('In global axes: downward is negative.', 'Dalam sumbu global: ke bawah bernilai negatif.'),
    [{ case: 'W', node: 'B', fx: 15 }],
  ),
  lineLoads: rows(
    text('Distributed loads', 'Beban merata'),
    10_000,
    {
      case: loadCase,
      member,
      direction,
      w1: { ...signed('w_1', 'kN/m', LARGEST), optional: false },
      w2: { ...signed('w_2', 'kN/m', LARGEST), optional: false },
      start: unsigned('a', 'm', LONGEST, text('Starts at', 'Mulai di')),
      end: unsigned(
        'b',
        'm',
        LONGEST,
        text('Ends at', 'Berakhir di'),
        text('0 is the end of the member.', '0 berarti ujung batang.'),
      ),
    },
    text('From w1 to w2, per metre of true length.', 'Dari w1 ke w2, per meter panjang sebenarnya.'),
    [{ case: 'D', member: 'B1', w1: -20, w2: -20 }],
  ),
  pointLoads: rows(text('Point loads on members', 'Beban terpusat pada batang'), 10_000, {
    case: loadCase,
    member,
    direction,
    at: { ...unsigned('a', 'm', LONGEST, text('At', 'Di')), optional: false },
    force: signed('P', 'kN', LARGEST, text('Force', 'Gaya')),
    moment: signed(
      'M',
      'kNm',
      LARGEST,
      text('Moment', 'Momen'),
      text('About the direction, by the right-hand rule.', 'Terhadap arah itu, menurut kaidah tangan kanan.'),
    ),
  }),
  temperatures: rows(text('Temperature', 'Temperatur'), 10_000, {
    case: loadCase,
    member,
    uniform: signed('T', 'K', 1500, text('Rise', 'Kenaikan')),
    gradientY: signed(
      'g_y',
      'K/m',
      1e5,
      text('Gradient y', 'Gradien y'),
      text('Positive when the +y face is warmer.', 'Positif bila sisi +y lebih panas.'),
    ),
    gradientZ: signed('g_z', 'K/m', 1e5, text('Gradient z', 'Gradien z')),
  }),
  settlements: rows(text('Settlements', 'Penurunan tumpuan'), 3000, {
    case: loadCase,
    node,
    ux: signed('u_x', 'mm', 5000),
    uy: signed('u_y', 'mm', 5000),
    uz: signed('u_z', 'mm', 5000),
    rx: signed('r_x', 'rad', 0.2),
    ry: signed('r_y', 'rad', 0.2),
    rz: signed('r_z', 'rad', 0.2),
  }),
  combinations: rows(
    text('Combinations', 'Kombinasi'),
    1000,
    {
      name: named(text('Combination', 'Kombinasi')),
      case: loadCase,
      factor: number('gamma', '-', text('Factor', 'Faktor'), { min: -100, max: 100, initial: 1 }),
    },
    text('Rows with the same name add up.', 'Baris dengan nama yang sama dijumlahkan.'),
    [
      { name: 'U1', case: 'D', factor: 1.4 },
      { name: 'U2', case: 'D', factor: 1.2 },
      { name: 'U2', case: 'W', factor: 1.6 },
    ],
  ),
};

const spectrum = rows(
  text('Response spectrum', 'Spektrum respons'),
  500,
  {
    period: number('T', 's', text('Period', 'Periode'), { min: 0, max: 100, initial: 0 }),
    acceleration: number('S_a', '-', text('Sa / g'), { min: 0, max: 10, initial: 0 }),
  },
  text(
    'Applied along X and along Y. It needs natural modes.',
    'Diterapkan pada arah X dan arah Y. Memerlukan ragam getar.',
  ),
);

export const inputs = { ...structureInputs, ...loadInputs, analysis, ...refinementInputs, spectrum };

export type FrameInputs = InputsOf<typeof inputs>;
