import { f, notApplicable, text, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, elasticStressLimit, factored, plasticCompositeMoment } from '@bentang/standards';
import { stages } from '../actions';
import type { Girder } from '../girder';

const title = {
  flexure: text('Plastic moment with the slab', 'Momen plastis bersama pelat'),
  bottom: text('Stress in the bottom flange', 'Tegangan sayap bawah'),
  top: text('Stress in the top flange', 'Tegangan sayap atas'),
  slab: text('Stress in the slab', 'Tegangan pelat lantai'),
};

const label = {
  compact: text('The web is compact', 'Badan kompak'),
  M1: text('Stage 1, on the steel: girder and wet slab', 'Tahap 1, pada baja: gelagar dan beton basah'),
  M2: text('Stage 2, long term: superimposed dead load', 'Tahap 2, jangka panjang: beban mati tambahan'),
  M3: text('Stage 3, short term: transient loads', 'Tahap 3, jangka pendek: beban transien'),
  bottom: text('Tension at the soffit', 'Tarik pada serat bawah'),
  top: text('Stress at the top of the steel', 'Tegangan pada serat atas baja'),
  slab: text('Compression at the top of the slab, before creep', 'Tekan pada permukaan pelat, sebelum rangkak'),
  equivalent: text('Moment at which a flange reaches its design stress', 'Momen saat sayap mencapai tegangan rencana'),
  plastic: text('The web is compact, so the plastic moment applies.', 'Badan kompak, sehingga momen plastis berlaku.'),
  elastic: text(
    'The web is not compact, so stresses are added by stage.',
    'Badan tidak kompak, sehingga tegangan dijumlahkan per tahap.',
  ),
};

interface CompositeResistance {
  readonly phiMn: Quantity;
  readonly outcomes: Readonly<Record<keyof typeof title, Outcome>>;
}

function plastic(s: Sheet, { code, section, composite, midspan }: Girder, limit: Quantity): CompositeResistance {
  const provision = code.provisions.composite;
  const phiMn = plasticCompositeMoment(s.scope('flexure'), code, section, composite.slab);
  const unused = notApplicable(provision, label.plastic, section.lambda, limit);
  return {
    phiMn,
    outcomes: {
      flexure: { provision, demand: midspan.ultimate, capacity: phiMn },
      bottom: unused,
      top: unused,
      slab: unused,
    },
  };
}

/** Unshored: each stage's moment acts on the section that exists when it arrives. */
function elastic(
  sheet: Sheet,
  { code, section, composite, midspan, actions }: Girder,
  limit: Quantity,
  Kg: Quantity,
): CompositeResistance {
  const provision = code.provisions.composite;
  const s = sheet.under(provision);
  const { d, fy, Sxc, Sxt } = section;
  const { short, long, slab, n } = composite;
  const { effects, ultimate: Mu } = midspan;
  const [bare, later] = stages(effects);
  const M1 = s.step('M_1', 'kNm', label.M1)`${factored(s, actions.loads.rules, bare)}`;
  const M2 = s.step('M_2', 'kNm', label.M2)`${factored(s, actions.loads.rules, later)}`;
  const M3 = s.step('M_3', 'kNm', label.M3)`${Mu} - ${M1} - ${M2}`;

  const bottom = {
    provision,
    demand: s.step(
      'f_bottom',
      'MPa',
      label.bottom,
    )`${M1} / ${Sxt} + ${M2} * ${long.y} / ${long.I} + ${M3} * ${short.y} / ${short.I}`,
    capacity: elasticStressLimit(s.scope('bottom-flange'), code, fy),
  };
  const top = {
    provision,
    demand: s.step(
      'f_top',
      'MPa',
      label.top,
    )`abs(${M1} / ${Sxc} + ${M2} * (${d} - ${long.y}) / ${long.I} + ${M3} * (${d} - ${short.y}) / ${short.I})`,
    capacity: elasticStressLimit(s.scope('top-flange'), code, fy, Kg),
  };
  const concrete = {
    provision: aashto.provisions.slabStress,
    demand: s.step(
      'f_slab',
      'MPa',
      label.slab,
    )`(${M2} + ${M3}) * (${d} + ${slab.ts} - ${short.y}) / (${n} * ${short.I})`,
    capacity: aashto.slabStressLimit(s, slab.fc),
  };
  return {
    phiMn: s.step(
      'phi M_n',
      'kNm',
      label.equivalent,
    )`${Mu} / max(${bottom.demand} / ${bottom.capacity}, ${top.demand} / ${top.capacity})`,
    outcomes: { flexure: notApplicable(provision, label.elastic, section.lambda, limit), bottom, top, slab: concrete },
  };
}

/** Returns the moment resistance of the composite section. */
export function checkComposite(sheet: Sheet, girder: Girder, Kg: Quantity): Quantity {
  const s = sheet.section('composite', text('Composite action', 'Aksi komposit'));
  const limit = girder.code.compactWebLimit(s, girder.section);
  const record = (s: Sheet, { phiMn, outcomes }: CompositeResistance): Quantity => {
    s.check('flexure', title.flexure, () => outcomes.flexure);
    s.check('bottom-flange', title.bottom, () => outcomes.bottom);
    s.check('top-flange', title.top, () => outcomes.top);
    s.check('slab', title.slab, () => outcomes.slab);
    return phiMn;
  };
  return s.branch('compact-web', label.compact, f`${girder.section.lambda} <= ${limit}`, {
    yes: (s) => record(s, plastic(s, girder, limit)),
    no: (s) => record(s, elastic(s, girder, limit, Kg)),
  });
}
