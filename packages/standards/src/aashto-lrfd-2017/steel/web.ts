import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { Steel } from './flanges';
import { provisions } from './provisions';

const label = {
  kw: text('Bend-buckling coefficient', 'Koefisien tekuk lentur'),
  Fcrw: text('Bend-buckling stress of the web', 'Tegangan tekuk lentur badan'),
  aw: text('Web in compression over the flange', 'Luas badan tertekan dibagi luas sayap'),
  Rb: text('Load-shedding factor', 'Faktor pelepasan beban badan'),
  k: text('Shear-buckling coefficient', 'Koefisien tekuk geser'),
  lambda: text('Web slenderness', 'Kelangsingan badan'),
  C: text('Buckling stress over yield stress in shear', 'Tegangan tekuk geser dibagi tegangan leleh geser'),
  Vp: text('Plastic shear of one web', 'Geser plastis satu badan'),
  Vn: text('Nominal shear resistance of one web', 'Kuat geser nominal satu badan'),
  Vui: text('Design shear in the plane of one web', 'Geser terfaktor pada bidang satu badan'),
};

/** `Dw` is measured along the slope. */
export type Web = Steel & Readonly<Record<'Dw' | 'tw', Quantity>>;

export function bendBuckling(sheet: Sheet, { E, fy, Dw, tw }: Web, Dc: Quantity): Quantity {
  const s = sheet.under(provisions.bendBuckling);
  const k = s.step('k_w', '-', label.kw)`9 / max(0.01, ${Dc} / ${Dw})^2`;
  return s.step('F_crw', 'MPa', label.Fcrw)`min(${fy}, 0.9 * ${E} * ${k} / (${Dw} / ${tw})^2)`;
}

/** `Afc` is the area of compression flange on one web. */
export function loadShedding(sheet: Sheet, { E, fy, tw }: Web, Dc: Quantity, Afc: Operand): Quantity {
  const s = sheet.under(provisions.loadShedding);
  const aw = s.step('a_w', '-', label.aw)`2 * ${Dc} * ${tw} / ${Afc}`;
  const excess = f`max(0, 2 * ${Dc} / ${tw} - 5.7 * sqrt(${E} / ${fy}))`;
  return s.step('R_b', '-', label.Rb)`max(0, 1 - ${aw} / (1200 + 300 * ${aw}) * ${excess})`;
}

/** Between stiffeners that count, `r` times the web's depth apart. With `flanges`, their area on one web anchors a tension field. */
export interface StiffenedPanel {
  readonly r: Quantity;
  readonly flanges?: Operand;
}

export function webShear(sheet: Sheet, { E, fy, Dw, tw }: Web, panel?: StiffenedPanel): Quantity {
  const s = sheet.under(provisions.shear);
  const k = s.step('k', '-', label.k)`${panel ? f`5 + 5 / ${panel.r}^2` : f`5`}`;
  const lambda = s.step('lambda_w', '-', label.lambda)`${Dw} / ${tw}`;
  const x = f`sqrt(${E} * ${k} / ${fy})`;
  const C = s.piecewise('C', '-', label.C, [
    [f`${lambda} <= 1.12 * ${x}`, f`1`],
    [f`${lambda} <= 1.40 * ${x}`, f`1.12 * ${x} / ${lambda}`],
    f`1.57 * ${E} * ${k} / (${fy} * ${lambda}^2)`,
  ]);
  const Vp = s.step('V_p', 'kN', label.Vp)`0.58 * ${fy} * ${Dw} * ${tw}`;
  if (!panel?.flanges) return s.step('V_n', 'kN', label.Vn)`${C} * ${Vp}`;
  const { r, flanges } = panel;
  return s.piecewise('V_n', 'kN', label.Vn, [
    [f`2 * ${Dw} * ${tw} / ${flanges} <= 2.5`, f`${Vp} * (${C} + 0.87 * (1 - ${C}) / sqrt(1 + ${r}^2))`],
    f`${Vp} * (${C} + 0.87 * (1 - ${C}) / (sqrt(1 + ${r}^2) + ${r}))`,
  ]);
}

/** From the vertical shear on a box, and that which its torque puts in a web. */
export function inclinedShear(s: Sheet, Vu: Operand, theta: Quantity, fromTorque: Operand): Quantity {
  return s.under(provisions.shear).step('V_ui', 'kN', label.Vui)`${Vu} / (2 * cos(${theta})) + ${fromTorque}`;
}
