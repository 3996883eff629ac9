import { f, text, type Comparison, type Quantity, type Sheet } from '@bentang/sheet';
import type { Interaction, ISection, Panel, ShearResistance } from '../steel/code';
import { bucklingRatio, endPanelLimit, shearLabel, tensionFieldFormula, webBuckling } from '../steel/shear';
import { phi, provisions } from './provisions';

const label = {
  ...shearLabel,
  aspectLimit: text(
    'Longest panel for a tension field, over the web depth',
    'Panel terpanjang untuk medan tarik, dibagi tinggi badan',
  ),
  sum: text('Moment and shear together', 'Gabungan lentur dan geser'),
  sumLimit: text('Limit of the interaction', 'Batas interaksi'),
};

const longPanel = f`5`;
const elastic = f`1.5`;

export function shear(sheet: Sheet, section: ISection, panel: Panel): ShearResistance {
  const s = sheet.under(provisions.shear);
  const { fy, h, tw, lambda } = section;
  const Aw = s.step('A_w', 'mm2', label.Aw)`${h} * ${tw}`;
  const Cv = bucklingRatio(s, 'C_v', section, webBuckling(s, section, panel, longPanel), elastic);
  const resistance = (Vn: Quantity, tensionField: boolean): ShearResistance => ({
    Aw,
    Cv,
    tensionField,
    phiVn: s.step('phi V_n', 'kN', label.phiVn)`${s.factor(phi.shear)} * ${Vn}`,
  });
  const plain = (s: Sheet): ShearResistance =>
    resistance(s.step('V_n', 'kN', label.VnPlain)`0.6 * ${fy} * ${Aw} * ${Cv}`, false);
  if (panel.kind !== 'interior') return plain(s);

  const limit = s.step('alpha_max', '-', label.aspectLimit)`min(3, (260 / ${lambda})^2)`;
  const field = tensionFieldFormula(section, Aw, Cv, f`sqrt(1 + ${panel.alpha}^2)`);
  return s.branch('tension-field', label.tensionField, f`${panel.alpha} <= ${limit}`, {
    yes: (s) => resistance(s.step('V_n', 'kN', label.VnField)`${field}`, true),
    no: plain,
  });
}

export function longestEndPanel(s: Sheet, section: ISection, { Aw }: ShearResistance, Vu: Quantity): Quantity[] {
  return endPanelLimit(s.under(provisions.shear), section, { Vu, Aw, phi: s.factor(phi.shear), longPanel, elastic });
}

export function interaction(sheet: Sheet, { Mu, phiMn, Vu, phiVn }: Interaction): Comparison {
  const s = sheet.under(provisions.interaction);
  return {
    provision: provisions.interaction,
    demand: s.step('u', '-', label.sum)`${Mu} / ${phiMn} + 0.625 * ${Vu} / ${phiVn}`,
    capacity: s.constant('u_max', '-', label.sumLimit, 1.375),
  };
}
