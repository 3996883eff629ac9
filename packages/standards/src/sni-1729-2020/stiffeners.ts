import { f, notApplicable, text, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import type { SteelCode, StiffenedPanel } from '../steel/code';
import { rigidityFactor, stiffenerLabel } from '../steel/stiffeners';
import { columnStressLabel } from '../steel/support';
import { columnCurve } from './members';
import { phi, provisions } from './provisions';

const label = {
  ...stiffenerLabel,
  IsFull: text('Second moment for the full post-buckling strength', 'Momen inersia untuk kuat pascatekuk penuh'),
  Vc2: text('Design shear buckling resistance', 'Kuat tekuk geser rencana'),
  rho: text('Share of the post-buckling strength in use', 'Bagian kuat pascatekuk yang terpakai'),
  noArea: text(
    'This edition sets no least area for a stiffener.',
    'Edisi ini tidak mensyaratkan luas pengaku minimum.',
  ),
};

/** Stiffener and web are of one steel, so ρst is 1. */
export function stiffenerInertia(sheet: Sheet, { section, panel, shear, Vu }: StiffenedPanel): Quantity {
  const s = sheet.under(provisions.stiffener);
  const { E, fy, h, tw } = section;
  const Ist1 = s.step('I_st1', 'mm4', label.IsFull)`${h}^4 / 40 * (${fy} / ${E})^1.5`;
  const Ist2 = s.step('I_st2', 'mm4', label.IsBuckling)`${rigidityFactor(s, panel)} * min(${panel.a}, ${h}) * ${tw}^3`;
  const Vc2 = s.step('V_c2', 'kN', label.Vc2)`${s.factor(phi.shear)} * 0.6 * ${fy} * ${shear.Aw} * ${shear.Cv}`;
  const rho = s.piecewise('rho_w', '-', label.rho, [
    [f`${Vu} <= ${Vc2}`, f`0`],
    [f`${Vu} < ${shear.phiVn}`, f`(${Vu} - ${Vc2}) / (${shear.phiVn} - ${Vc2})`],
    f`1`,
  ]);
  return s.step('I_s,req', 'mm4', label.IsRequired)`${Ist2} + max(0, ${Ist1} - ${Ist2}) * ${rho}`;
}

export function stiffenerArea(): Outcome {
  return notApplicable(provisions.stiffener, label.noArea);
}

export const columnStress: SteelCode['columnStress'] = (s, { slenderness, lambdaC, fy }) =>
  s.piecewise('f_cr', 'MPa', columnStressLabel, [[f`${slenderness} <= 25`, f`${fy}`], ...columnCurve(lambdaC, fy)]);
