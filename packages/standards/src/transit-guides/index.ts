import { f, namedRow, text } from '@bentang/sheet';
import type { Choice, Comparison, Operand, Quantity, Sheet } from '@bentang/sheet';
import { standard } from '../declare';

const aci = standard('ACI 358.1R', '1992');
const tcrp = standard('TCRP 155', '2012');

export const provisions = {
  impact: aci('3.3.1.2', 'unconfirmed'),
  braking: aci('3.3, braking', 'corroborated'),
  hunting: aci('3.3, hunting', 'unconfirmed'),
  railForce: aci('3.4', 'unconfirmed'),
  derailment: aci('3.5.2', 'unconfirmed'),
  brokenRail: tcrp('7, broken rail', 'unconfirmed'),
  stiffness: tcrp('7, deflection and vibration', 'unconfirmed'),
  frequencyBand: standard('EN 1991-2', '2003')('6.4.4', 'unconfirmed'),
  interaction: standard('UIC 774-3', '2001')('1.5', 'unconfirmed'),
  strip: standard('AASHTO LRFD 2017', '2017')('4.6.2.1.3', 'unconfirmed'),
} as const;

const label = {
  crossing: text('Crossing frequency', 'Frekuensi lintasan kendaraan'),
  raw: text('Impact from the crossing frequency', 'Kejut menurut frekuensi lintasan'),
  impact: text('Impact factor', 'Faktor kejut'),
  emergency: text('Emergency braking over the train’s weight', 'Rem darurat dibagi berat kereta'),
  normal: text('Normal braking over the train’s weight', 'Rem biasa dibagi berat kereta'),
  hunting: text('Hunting force over the train’s weight', 'Gaya goyang dibagi berat kereta'),
  axle: text('Derailed axle, with its impact', 'Gandar anjlok, dengan kejutnya'),
  torque: text('Torque from a derailed vehicle', 'Puntir akibat kendaraan anjlok'),
  barrier: text('Force on the barrier', 'Gaya pada penghalang'),
  line: text('Load along the barrier', 'Beban garis pada penghalang'),
  force: text('Thermal force in one welded rail', 'Gaya temperatur pada satu rel las'),
  radial: text('Radial load from one rail', 'Beban radial dari satu rel'),
  restraint: text('Restraint from the fasteners', 'Tahanan penambat'),
  gap: text('Gap at a broken rail', 'Celah pada rel patah'),
  gapLimit: text('Greatest gap that a wheel can cross', 'Celah terbesar yang dapat dilalui roda'),
  limit: text('Permissible deflection, with impact', 'Lendutan izin, dengan kejut'),
  lower: text('Lower end of the usual band of frequencies', 'Batas bawah rentang frekuensi lazim'),
  upper: text('Upper end of the usual band of frequencies', 'Batas atas rentang frekuensi lazim'),
  expansion: text(
    'Longest expansion length without a track-bridge model',
    'Panjang muai terbesar tanpa model interaksi rel dan jembatan',
  ),
};

export interface Crossing extends Readonly<Record<'V' | 'L' | 'f1', Quantity>> {
  readonly isContinuous: boolean;
  readonly isJointed: boolean;
}

export function impact(sheet: Sheet, { V, L, f1, isContinuous, isJointed }: Crossing): Quantity {
  const s = sheet.under(provisions.impact);
  const VCF = s.step('VCF', 'Hz', label.crossing)`${V} / ${L}`;
  const raw = s.step('i_f', '-', label.raw)`${VCF} / ${isContinuous ? f`2 * ${f1}` : f1} - 0.1`;
  return s.step('i', '-', label.impact)`max(${raw}, ${isJointed ? f`0.30` : f`0.10`})`;
}

export function brakingShares(sheet: Sheet): Record<'emergency' | 'normal', Quantity> {
  const s = sheet.under(provisions.braking);
  return {
    emergency: s.constant('k_TB,e', '-', label.emergency, 0.3),
    normal: s.constant('k_TB,n', '-', label.normal, 0.15),
  };
}

export function huntingShare(s: Sheet, bogies: Choice<'rigid' | 'steerable'>): Quantity {
  const table = { title: label.hunting, rows: { rigid: 0.08, steerable: 0.06 } };
  return s.under(provisions.hunting).lookup('k_LR', '-', label.hunting, namedRow(table, bogies));
}

export type Derailment = Readonly<Record<'axle' | 'torque' | 'barrier' | 'barrierLoad', Quantity>>;

/** One vehicle of weight `W`, with 100% impact, `offset` from the centre of its track. */
export function derailment(sheet: Sheet, { P, W, offset }: Record<'P' | 'W' | 'offset', Quantity>): Derailment {
  const s = sheet.under(provisions.derailment);
  const barrier = s.step('H_DR', 'kN', label.barrier)`0.5 * ${W}`;
  return {
    axle: s.step('P_DR', 'kN', label.axle)`2 * ${P}`,
    torque: s.step('T_DR', 'kNm', label.torque)`2 * ${W} * ${offset}`,
    barrier,
    barrierLoad: s.step('w_DR', 'kN/m', label.line)`${barrier} / 5[m]`,
  };
}

export type Rail = Readonly<Record<'area' | 'E' | 'alpha' | 'range' | 'slip' | 'spacing', Quantity>>;

export function railForce(s: Sheet, { area, E, alpha, range }: Rail): Quantity {
  return s.under(provisions.railForce).step('F_r', 'kN', label.force)`${area} * ${E} * ${alpha} * ${range}`;
}

export function radialLoad(s: Sheet, F: Quantity, R: Quantity): Quantity {
  return s.under(provisions.railForce).step('w_r', 'kN/m', label.radial)`${F} / ${R}`;
}

export function brokenRail(sheet: Sheet, { area, E, slip, spacing }: Rail, F: Quantity): Comparison {
  const provision = provisions.brokenRail;
  const s = sheet.under(provision);
  const r = s.step('r', 'kN/m', label.restraint)`${slip} / ${spacing}`;
  return {
    provision,
    demand: s.step('g', 'mm', label.gap)`${F}^2 / (${area} * ${E} * ${r})`,
    capacity: s.constant('g_max', 'mm', label.gapLimit, 50),
  };
}

/** Of a composite deck. */
export function longestExpansion(s: Sheet): Quantity {
  return s.under(provisions.interaction).constant('L_T,max', 'm', label.expansion, 90);
}

export function deflectionLimit(s: Sheet, L: Operand): Quantity {
  return s.under(provisions.stiffness).step('delta_max', 'mm', label.limit)`${L} / 1000`;
}

/** For a simple span of 4 to 100 m. Of a continuous one it is a guide only. */
export function frequencyBand(sheet: Sheet, L: Quantity): [lower: Quantity, upper: Quantity] {
  const s = sheet.under(provisions.frequencyBand);
  const lower = s.empirical('f_low', 'Hz', label.lower, ['m']);
  return [
    L.base <= 20_000 ? lower`80 / ${L}` : lower`23.58 / ${L}^0.592`,
    s.empirical('f_high', 'Hz', label.upper, ['m'])`94.76 / ${L}^0.748`,
  ];
}
