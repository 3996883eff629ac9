import { f, notApplicable, text, type Comparison, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, factored, uniformMoment, type FlexuralResistance } from '@bentang/standards';
import type { Girder } from '../girder';
import { innerPoint, type Stretch } from '../layout';

const label = {
  wu: text('Factored load during the pour', 'Beban terfaktor saat pengecoran'),
  Lb: text('Unbraced length', 'Panjang tak terkekang'),
  Mu: text('Greatest moment in the bay', 'Momen terbesar dalam medan'),
  quarter: text('Moment at the first quarter point', 'Momen di seperempat medan'),
  middle: text('Moment at the middle of the bay', 'Momen di tengah medan'),
  threeQuarters: text('Moment at the third quarter point', 'Momen di tiga perempat medan'),
  composite: text(
    'The slab shares the moment: see the composite checks.',
    'Pelat ikut memikul momen: lihat pemeriksaan komposit.',
  ),
};

function pourLoad(s: Sheet, { actions: { wSteel, share, loads } }: Girder): Quantity {
  const weight = factored(s, loads.rules, [
    ['steel', wSteel],
    [loads.deck.slab.construction.option, share.wSlab],
  ]);
  return s.step(
    'w_u',
    'kN/m',
    label.wu,
  )`${weight} + ${s.factor(aashto.loadFactors.construction)} * ${loads.construction} * ${share.slabWidth}`;
}

/** Until the slab hardens, only the cross-frames hold the top flange. */
function bayDuringPour(s: Sheet, { code, section, actions: { L } }: Girder, wu: Quantity, bay: Stretch): Comparison {
  const Lb = s.step('L_b', 'mm', label.Lb)`${bay.to} - ${bay.from}`;
  const along = (fraction: Formula): Formula => uniformMoment(wu, f`${bay.from} + ${fraction} * ${Lb}`, L);
  const Mmax = s.step('M_u', 'kNm', label.Mu)`${uniformMoment(wu, innerPoint(s, bay, L), L)}`;
  const Cb = code.momentGradient(s, {
    Mmax,
    MA: s.step('M_A', 'kNm', label.quarter)`${along(f`0.25`)}`,
    MB: s.step('M_B', 'kNm', label.middle)`${along(f`0.5`)}`,
    MC: s.step('M_C', 'kNm', label.threeQuarters)`${along(f`0.75`)}`,
  });
  return { provision: code.provisions.flexure, demand: Mmax, capacity: code.flexure(s, section, { Lb, Cb }).phiMn };
}

/** Returns the resistance of the bare steel once the slab restrains it. */
export function checkFlexure(sheet: Sheet, girder: Girder): FlexuralResistance {
  const { code, section, layout, midspan, inputs } = girder;
  const s = sheet.section('flexure', text('Flexure', 'Lentur'));
  const wu = pourLoad(s, girder);
  s.governing('pour', text('Flexure during the deck pour', 'Lentur saat pengecoran lantai'), layout.bays, (s, bay) =>
    bayDuringPour(s, girder, wu, bay),
  );

  const restrained = code.flexure(s.scope('steel'), section);
  const provision = code.provisions.flexure;
  s.check('steel', text('Flexure of the steel alone', 'Lentur baja saja'), () =>
    inputs.strength.option === 'steel'
      ? { provision, demand: midspan.ultimate, capacity: restrained.phiMn }
      : notApplicable(provision, label.composite, inputs.strength),
  );
  return restrained;
}
