import { f, interpolatedRow, namedRow, text } from '@bentang/sheet';
import type { Choice, NumericTable, Operand, Quantity, Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  k0: text('Coefficient of earth pressure at rest', 'Koefisien tekanan tanah diam'),
  ka: text('Coefficient of active earth pressure', 'Koefisien tekanan tanah aktif'),
  kp: text('Coefficient of passive earth pressure', 'Koefisien tekanan tanah pasif'),
  steep: text(
    'The fill cannot stand steeper than its angle of friction.',
    'Timbunan tidak dapat lebih curam daripada sudut gesernya.',
  ),
  surcharge: text('Depth of soil that stands for traffic', 'Tebal tanah pengganti beban lalu lintas'),
  CD: text('Drag coefficient', 'Koefisien seret'),
  drag: text('Drag of the stream', 'Gaya seret aliran'),
  CL: text('Lift coefficient', 'Koefisien angkat'),
  lift: text('Sideways lift of the stream', 'Gaya angkat melintang aliran'),
  mat: text('Area of the debris mat', 'Luas benda hanyutan'),
  stop: text('Stopping distance of a log', 'Jarak henti batang kayu'),
  log: text('Impact of a 2 t log', 'Tumbukan batang kayu 2 t'),
};

export function atRestCoefficient(s: Sheet, { phi, OCR }: Record<'phi' | 'OCR', Quantity>): Quantity {
  return s.under(provisions.earth).step('k_0', '-', label.k0)`(1 - sin(${phi})) * ${OCR}^sin(${phi})`;
}

/** The back face from the horizontal, the wall friction and the slope of the fill. */
export type WallAngles = Readonly<Record<'theta' | 'delta' | 'beta', Quantity>>;

/** For level fill behind a smooth, upright wall, or else by Coulomb. */
export function activeCoefficient(sheet: Sheet, phi: Quantity, wall?: WallAngles): Quantity {
  const s = sheet.under(provisions.earth);
  const step = s.step('k_a', '-', label.ka);
  if (!wall) return step`tan(45[deg] - ${phi} / 2)^2`;
  const { theta, delta, beta } = wall;
  s.require(f`${beta} <= ${phi}`, beta, label.steep);
  const root = f`sqrt(sin(${phi} + ${delta}) * sin(${phi} - ${beta}) / (sin(${theta} - ${delta}) * sin(${theta} + ${beta})))`;
  return step`sin(${theta} + ${phi})^2 / (sin(${theta})^2 * sin(${theta} - ${delta}) * (1 + ${root})^2)`;
}

export function passiveCoefficient(s: Sheet, phi: Quantity): Quantity {
  return s.under(provisions.earth).step('k_p', '-', label.kp)`tan(45[deg] + ${phi} / 2)^2`;
}

export function surchargeDepth(s: Sheet, rule: Choice<'0.7' | '0.6'>): Quantity {
  return s
    .under(provisions.surcharge)
    .lookup('h_eq', 'm', label.surcharge, namedRow({ title: label.surcharge, rows: { '0.7': 0.7, '0.6': 0.6 } }, rule));
}

const DRAG = { round: 0.7, wedge: 0.8, square: 1.4, 'lodged-debris': 1.4, debris: 1.04, 'submerged-deck': 2.2 };
export type Obstacle = keyof typeof DRAG;

/** `Vs` is the mean velocity. The drag on a pier goes with the greater of debris and a log, never both. */
export function streamDrag(sheet: Sheet, obstacle: Choice<Obstacle> | Obstacle, Vs: Quantity, area: Operand): Quantity {
  const s = sheet.under(provisions.stream);
  const CD = s.lookup('C_D', '-', label.CD, namedRow({ title: label.CD, rows: DRAG }, obstacle));
  return s.empirical('T_D', 'kN', label.drag, ['m/s', 'm', 'm2'])`0.5 * ${CD} * ${Vs}^2 * ${area}`;
}

const liftTable: NumericTable = {
  title: label.CL,
  keyUnit: 'deg',
  rows: [
    [0, 0],
    [5, 0.5],
    [10, 0.7],
    [20, 0.9],
    [30, 1],
  ],
};

export function streamLift(sheet: Sheet, angle: Quantity, Vs: Quantity, area: Operand): Quantity {
  const s = sheet.under(provisions.stream);
  const CL = s.lookup('C_L', '-', label.CL, interpolatedRow(liftTable, angle));
  return s.empirical('T_L', 'kN', label.lift, ['m/s', 'm', 'm2'])`0.5 * ${CL} * ${Vs}^2 * ${area}`;
}

/** `submerged` is the depth of a deck under water, with its railing. */
export function debrisArea(s: Sheet, L1: Quantity, L2: Quantity, submerged?: Quantity): Quantity {
  const depth = submerged ? f`min(3[m], ${submerged} + 1.2[m])` : f`1.2[m]`;
  return s.under(provisions.stream).step('A_d', 'm2', label.mat)`${depth} * min(20[m], (${L1} + ${L2}) / 2)`;
}

const STOPPING = { solid: 0.075, trestle: 0.15, timber: 0.3 };
export type PierBuild = keyof typeof STOPPING;

export function logImpact(sheet: Sheet, pier: Choice<PierBuild> | PierBuild, Vs: Quantity): Quantity {
  const s = sheet.under(provisions.stream);
  const d = s.lookup('d', 'm', label.stop, namedRow({ title: label.stop, rows: STOPPING }, pier));
  return s.empirical('T_log', 'kN', label.log, ['m/s', 'm'])`2 * (1.4 * ${Vs})^2 / ${d}`;
}
