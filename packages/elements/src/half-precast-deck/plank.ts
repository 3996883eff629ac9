import { f, sum, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, anchors, concrete, pci } from '@bentang/standards';
import { item } from '../continuous-girder/layout';
import { checkBending, checkShear } from '../reinforced/checks';
import { slabSection } from '../reinforced/section';
import { factoredBy, type Slab } from './service';

const label = {
  plank: text('Plank under the wet topping', 'Pelat pracetak di bawah beton basah'),
  qu: text('Factored load', 'Beban terfaktor'),
  Mu: text('Design moment', 'Momen terfaktor'),
  Vu: text('Design shear', 'Geser terfaktor'),
  W: text('Weight of one plank', 'Berat satu pelat pracetak'),
  Nu: text('Design force on one anchor', 'Gaya terfaktor pada satu angkur'),
  breakout: text('Breakout of a lifting anchor', 'Jebol beton pada angkur pengangkat'),
  steel: text('Steel of a lifting anchor', 'Baja angkur pengangkat'),
  cracking: text('Cracking of the plank when lifted', 'Retak pelat pracetak saat diangkat'),
  stress: text(
    'Bending stress, lifted a fifth of the way in from each edge',
    'Tegangan lentur, diangkat pada seperlima dari tiap tepi',
  ),
  limit: text('Cracking stress over a factor of 1.5', 'Tegangan retak dibagi faktor 1,5'),
};

/** The plank alone spans between the webs. */
export function checkErection(sheet: Sheet, { inputs, girder, materials, S, b }: Slab): void {
  const s = sheet.section('erection', text('During erection', 'Saat pelaksanaan')).under(aashto.provisions.deckForms);
  const {
    spec: { slab },
    carried,
    combinations,
  } = girder;
  const wet = factoredBy(item(combinations.ultimate, 0), 'cast-in-place', f`${slab.ts} * ${slab.unitWeight}`);
  const qu = s.step(
    'q_u',
    'kN/m',
    label.qu,
  )`${sum([...wet, f`${s.factor(aashto.loadFactors.construction)} * ${carried.construction}`])} * ${b}`;
  const section = slabSection(s, materials, b, inputs.plank.thickness, inputs.bottom);
  checkBending(s, label.plank, section, {
    ultimate: [{ label: label.plank, value: s.step('M_u', 'kNm', label.Mu)`${qu} * ${S}^2 / 8` }],
  });
  checkShear(s, label.plank, section, { label: label.plank, value: s.step('V_u', 'kN', label.Vu)`${qu} * ${S} / 2` });
}

/** Returns the weight of a plank. The slings share it equally. */
export function checkLifting(sheet: Sheet, { inputs: { plank, lifting }, girder, S }: Slab): Quantity {
  const s = sheet.section('lifting', text('When lifted', 'Saat diangkat'));
  const { length: l, thickness: t } = plank;
  const W = s.step('W', 'kN', label.W)`${l} * ${S} * ${t} * ${girder.spec.slab.unitWeight}`;
  const factored = sum(factoredBy(item(girder.combinations.ultimate, 0), 'cast-in-place', W));
  const Nu = s.step('N_u', 'kN', label.Nu)`${factored} / ${lifting.points}`;
  s.check('breakout', label.breakout, (s) => {
    const capacity = anchors.tensionBreakout(s, lifting.fc, lifting.embedment);
    return {
      provision: anchors.provisions.breakout,
      demand: Nu,
      capacity,
      advice: [anchors.requiredEmbedment(s, Nu, capacity, lifting.embedment)],
    };
  });
  s.check('steel', label.steel, (s) => ({
    provision: anchors.provisions.steel,
    demand: Nu,
    capacity: anchors.anchorSteel(s, f`pi * ${lifting.diameter}^2 / 4`, lifting),
  }));
  s.under(pci.provisions.handling).check('cracking', label.cracking, (s) => {
    const over = (along: Quantity, across: Quantity): ReturnType<typeof f> =>
      f`${along} / min(15 * ${t}, ${across} / 2)`;
    return {
      provision: pci.provisions.handling,
      demand: s.step('f_t', 'MPa', label.stress)`0.0107 * ${factored} * max(${over(l, S)}, ${over(S, l)}) * 6 / ${t}^2`,
      capacity: s.step('f_t,max', 'MPa', label.limit)`0.62 * ${concrete.rootStrength(s, lifting.fc)} / 1.5`,
    };
  });
  return W;
}
