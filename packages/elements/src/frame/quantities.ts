import type { Action, Freedom, SectionForce } from '@bentang/analysis';
import { text, type Quantity, type Sheet, type Text } from '@bentang/sheet';

export interface Described {
  readonly symbol: string;
  readonly unit: string;
  readonly label: Text;
  /** Of its unit in one of the solver's. */
  readonly scale: number;
}

const described = (symbol: string, unit: string, en: string, id: string): Described => ({
  symbol,
  unit,
  label: text(en, id),
  scale: unit === 'mm' ? 1000 : 1,
});

export const forceNames: Readonly<Record<SectionForce, Described>> = {
  N: described('N', 'kN', 'Axial force, tension positive', 'Gaya aksial, tarik positif'),
  Vy: described('V_y', 'kN', 'Shear along local y', 'Gaya geser arah y lokal'),
  Vz: described('V_z', 'kN', 'Shear along local z', 'Gaya geser arah z lokal'),
  T: described('T', 'kNm', 'Torque', 'Momen torsi'),
  My: described('M_y', 'kNm', 'Moment about local y', 'Momen terhadap y lokal'),
  Mz: described('M_z', 'kNm', 'Moment about local z', 'Momen terhadap z lokal'),
};

const push = (axis: string): Described =>
  described(`F_${axis.toLowerCase()}`, 'kN', `Reaction along ${axis}`, `Reaksi arah ${axis}`);
const twist = (axis: string): Described =>
  described(`M_${axis.toLowerCase()}`, 'kNm', `Reaction about ${axis}`, `Momen reaksi terhadap ${axis}`);
const shift = (axis: string): Described =>
  described(`u_${axis.toLowerCase()}`, 'mm', `Displacement along ${axis}`, `Perpindahan arah ${axis}`);
const turn = (axis: string): Described =>
  described(`r_${axis.toLowerCase()}`, 'rad', `Rotation about ${axis}`, `Rotasi terhadap ${axis}`);

export const reactionNames: Readonly<Record<Action, Described>> = {
  fx: push('X'),
  fy: push('Y'),
  fz: push('Z'),
  mx: twist('X'),
  my: twist('Y'),
  mz: twist('Z'),
};

export const displacementNames: Readonly<Record<Freedom, Described>> = {
  ux: shift('X'),
  uy: shift('Y'),
  uz: shift('Z'),
  rx: turn('X'),
  ry: turn('Y'),
  rz: turn('Z'),
};

const DECIMALS: Readonly<Record<string, number>> = { kN: 4, kNm: 4, mm: 5, '%': 3 };

/**
 * To `digits`, and to a fixed least step. An edit elsewhere in the frame stirs a result's last digits; rounded away,
 * they reopen no approval.
 */
export function rounded(value: number, unit: string, digits = 7): number {
  const steps = 10 ** (DECIMALS[unit] ?? 8);
  const coarse = Math.round(value * steps) / steps;
  return coarse === 0 ? 0 : Number(coarse.toPrecision(digits));
}

/** How a value was found. Its fingerprint rests on `method`, on `inputs` and on the value, never on the tables. */
export interface Source {
  readonly method: string;
  readonly description: Text;
  readonly inputs: readonly Quantity[];
}

export function traced(s: Sheet, { symbol, unit, label, scale }: Described, value: number, source: Source): Quantity {
  return s.solved(symbol, unit, label, { ...source, value: rounded(value * scale, unit) });
}
