import { notApplicable, text, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import {
  loads2005,
  stiffenerBearing,
  stiffenerColumn,
  stiffenerOutstand,
  webCrippling,
  webYielding,
  type Stiffener,
} from '@bentang/standards';
import { truckOn } from '../actions';
import type { Girder } from '../girder';

const title = {
  fit: text('Bearing stiffeners fit the flange', 'Pengaku tumpuan muat pada sayap'),
  slenderness: text('Bearing stiffener width over thickness', 'Rasio lebar terhadap tebal pengaku tumpuan'),
  contact: text('Bearing on the flange', 'Kuat tumpu pada sayap'),
  column: text('Bearing stiffeners as a column', 'Pengaku tumpuan sebagai kolom'),
};

const label = {
  Ru: text('Design reaction', 'Reaksi terfaktor'),
  overall: text('Width over both plates and the web', 'Lebar kedua pelat beserta badan'),
  yielding: text('Yielding of the bare web', 'Leleh badan tanpa pengaku'),
  crippling: text('Crippling of the bare web', 'Lipat badan tanpa pengaku'),
  stiffened: text('The bearing stiffeners carry the reaction.', 'Reaksi dipikul oleh pengaku tumpuan.'),
  bare: text('There are no bearing stiffeners.', 'Tidak ada pengaku tumpuan.'),
};

/** Returns the design reaction. */
export function checkSupport(sheet: Sheet, { code, section, actions, endShear, inputs }: Girder): Quantity {
  const s = sheet.section('bearing', text('Over the support', 'Di atas tumpuan'));
  const { bearingStiffeners: stiffeners, support } = inputs;
  const TT = loads2005.truckReaction(s, endShear.effects.TT, truckOn(actions, 'shear'));
  const Ru = actions.loads.rules.ultimate(s, 'R', label.Ru, { ...endShear.effects, TT }).value;

  // With stiffeners the bare web's resistance is still shown: it tells whether they are needed.
  const bareWeb = (capacity: Quantity): Outcome =>
    stiffeners.layout === 'none'
      ? { provision: code.provisions.web, demand: Ru, capacity }
      : notApplicable(code.provisions.web, label.stiffened, stiffeners.choice);
  s.check('web-yielding', label.yielding, (s) => bareWeb(webYielding(s, code, section, support.length)));
  s.check('web-crippling', label.crippling, (s) => bareWeb(webCrippling(s, code, section, support.length)));

  const provision = code.provisions.bearingStiffener;
  if (stiffeners.layout === 'none') {
    for (const [id, name] of Object.entries(title))
      s.check(id, name, () => notApplicable(provision, label.bare, stiffeners.choice));
    return Ru;
  }
  const plates: Stiffener = { sides: 'pair', bs: stiffeners.width, ts: stiffeners.thickness };
  s.check('fit', title.fit, (s) => ({
    provision,
    demand: s.step('b_o', 'mm', label.overall)`2 * ${plates.bs} + ${section.tw}`,
    capacity: section.bottom.b,
  }));
  s.check('slenderness', title.slenderness, (s) => ({
    provision,
    ...stiffenerOutstand(s.under(provision), section, plates),
  }));
  s.check('contact', title.contact, (s) => ({
    provision,
    demand: Ru,
    capacity: stiffenerBearing(s, code, section, plates, stiffeners.clip),
  }));
  s.check('column', title.column, (s) => ({
    provision,
    demand: Ru,
    capacity: stiffenerColumn(s, code, section, plates),
  }));
  return Ru;
}
