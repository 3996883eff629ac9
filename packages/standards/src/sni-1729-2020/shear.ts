import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection, Panel, ShearResistance } from '../steel/code';
import { bucklingRatio, endPanelLimit, shearLabel, tensionFieldFormula, webBuckling } from '../steel/shear';
import { phi, provisions } from './provisions';

const label = {
  ...shearLabel,
  Cv1: text('Web shear strength coefficient', 'Koefisien kuat geser badan'),
  Z: text(
    'Tension field factor: smaller flanges anchor less',
    'Faktor medan tarik: sayap kecil mengangkur lebih sedikit',
  ),
};

const longPanel = f`5.34`;

function tensionField(s: Sheet, section: ISection, { alpha }: Panel, Aw: Quantity, Cv2: Quantity): Quantity {
  const { top, bottom, h } = section;
  const largeFlanges = f`2 * ${Aw} / (${top.b} * ${top.t} + ${bottom.b} * ${bottom.t}) <= 2.5 and ${h} / min(${top.b}, ${bottom.b}) <= 6`;
  const Z = s.piecewise('Z', '-', label.Z, [
    [largeFlanges, f`sqrt(1 + ${alpha}^2)`],
    f`${alpha} + sqrt(1 + ${alpha}^2)`,
  ]);
  return s.step('V_n2', 'kN', label.VnField)`${tensionFieldFormula(section, Aw, Cv2, Z)}`;
}

export function shear(sheet: Sheet, section: ISection, panel: Panel): ShearResistance {
  const s = sheet.under(provisions.shear);
  const { fy, d, tw, lambda } = section;
  const Aw = s.step('A_w', 'mm2', label.Aw)`${d} * ${tw}`;
  const buckling = webBuckling(s, section, panel, longPanel);
  const Cv1 = s.step('C_v1', '-', label.Cv1)`min(1, ${buckling.lambdaP} / ${lambda})`;
  const Cv2 = bucklingRatio(s, 'C_v2', section, buckling, f`1.51`);
  const plainStrength = (s: Sheet, symbol: string): Quantity =>
    s.step(symbol, 'kN', label.VnPlain)`0.6 * ${fy} * ${Aw} * ${Cv1}`;
  const resistance = (Vn: Quantity, field: boolean): ShearResistance => ({
    Aw,
    Cv: Cv2,
    tensionField: field,
    phiVn: s.step('phi V_n', 'kN', label.phiVn)`${s.factor(phi.shear)} * ${Vn}`,
  });
  const plain = (s: Sheet): ShearResistance => resistance(plainStrength(s, 'V_n'), false);
  if (panel.kind !== 'interior') return plain(s);

  return s.branch('tension-field', label.tensionField, f`${panel.alpha} <= 3`, {
    yes: (s) =>
      resistance(
        s.step('V_n', 'kN', label.Vn)`max(${plainStrength(s, 'V_n1')}, ${tensionField(s, section, panel, Aw, Cv2)})`,
        true,
      ),
    no: plain,
  });
}

export function longestEndPanel(s: Sheet, section: ISection, { Aw }: ShearResistance, Vu: Quantity): Quantity[] {
  return endPanelLimit(s.under(provisions.shear), section, { Vu, Aw, phi: s.factor(phi.shear), longPanel });
}
