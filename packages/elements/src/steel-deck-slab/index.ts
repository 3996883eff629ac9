import { f, notApplicable, text, type Outcome, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingConcrete as rules, buildingLoads, buildingSteel, concrete } from '@bentang/standards';
import { deflectionLimit } from '../building/members/limits';
import { slabProblems } from '../building/members/slab';
import { code } from '../building/members/steel';
import { checkDeck } from '../building/members/studs';
import { defineKind } from '../kind';
import { elasticModulus } from '../truss/members';
import { slabDrawing } from './drawing';
import { inputs, type SlabElementInputs } from './inputs';
import { physicalOf } from './physical';
import { sourceOf, type Source } from './source';

const title = {
  loads: text('Loads on a strip', 'Beban pada satu lajur'),
  wet: text('Deck as formwork', 'Dek sebagai bekisting'),
  slab: text('Composite slab', 'Pelat komposit'),
  limits: text('Limits and bars', 'Batasan dan tulangan'),
  flexure: text('Bending', 'Lentur'),
  deflection: text('Deflection', 'Lendutan'),
  sagging: text('Sagging, on the deck', 'Momen positif, dipikul dek'),
  hogging: text('Hogging, on the bars', 'Momen negatif, dipikul tulangan'),
  ductility: text('Ductility in hogging', 'Daktilitas momen negatif'),
  shear: text('Shear in the ribs', 'Geser pada gelombang'),
  live: text('Deflection under live load', 'Lendutan akibat beban hidup'),
  tabled: text('Hogging steel of the maker’s table', 'Tulangan negatif menurut tabel pabrik'),
  spacing: text('Spacing of the bars over the beams', 'Jarak tulangan di atas balok'),
  shrinkage: text('Shrinkage bars above the ribs', 'Tulangan susut di atas gelombang'),
};

const label = {
  b: text('Width of the strip', 'Lebar lajur'),
  ribs: text('Width of the ribs in the strip', 'Lebar gelombang dalam lajur'),
  Mu: text('Moment', 'Momen'),
  Vu: text('Shear', 'Geser'),
  Lw: text('Span between props', 'Bentang antarpenopang'),
  phiMn: text('Design moment resistance of the deck', 'Kuat lentur rencana dek'),
  fy: text('Yield strength that the deck may count', 'Tegangan leleh dek yang boleh dihitung'),
  delta: text('Deflection', 'Lendutan'),
  limit: text('Greatest deflection', 'Lendutan maksimum'),
  Ad: text('Area of the deck, taken as flat', 'Luas dek, dianggap datar'),
  dd: text('Depth to the middle of the deck', 'Tinggi ke tengah dek'),
  nA: text('Concrete that stands for the deck', 'Luas beton pengganti dek'),
  c: text('Depth of the cracked neutral axis', 'Tinggi garis netral retak'),
  Icr: text('Second moment of the cracked section', 'Momen inersia penampang retak'),
  required: text('Area in the maker’s table', 'Luas menurut tabel pabrik'),
  sMax: text('Greatest spacing that gives that area', 'Jarak terbesar yang memenuhi luas tersebut'),
  single: text('A single span has no hogging moment.', 'Bentang tunggal tidak memiliki momen negatif.'),
  noTable: text('No area from a maker’s table is given.', 'Luas dari tabel pabrik tidak diberikan.'),
  high: text('The bars must lie in the upper half of the slab.', 'Tulangan harus berada di paruh atas pelat.'),
};

/** The deck counts for no more than this, whatever its grade. */
const MOST_YIELD = f`410[MPa]`;

function checkFormwork(
  sheet: Sheet,
  { slab, L, construction }: Source,
  deck: SlabElementInputs['deck'],
  b: Quantity,
  E: Quantity,
): void {
  const provision = buildingSteel.provisions.formwork;
  const s = sheet.section('wet', title.wet).under(provision);
  const Lw = s.step('L_w', 'm', label.Lw)`${L} / (${deck.props} + 1)`;
  const wu = buildingLoads.factoredLoad(s, 'w_u', 'kPa', slab.w, construction);
  s.check('flexure', title.flexure, (s) => ({
    provision,
    demand: s.step('M_u', 'kNm', label.Mu)`${wu} * ${b} * ${Lw}^2 / 8`,
    capacity: s.step(
      'phi M_n',
      'kNm',
      label.phiMn,
    )`${s.factor(code.phi.flexure)} * min(${deck.fy}, ${MOST_YIELD}) * ${deck.S} * ${b}`,
  }));
  s.check('deflection', title.deflection, (s) => ({
    provision,
    demand: s.step('delta', 'mm', label.delta)`5 * ${slab.w} * ${Lw}^4 / (384 * ${E} * ${deck.I})`,
    capacity: s.step('delta_max', 'mm', label.limit)`min(${Lw} / 180, 19[mm])`,
  }));
}

export const steelDeckSlab = defineKind<typeof inputs, undefined>({
  id: 'steel-deck-slab',
  title: text('Steel-deck slab', 'Pelat bondek'),
  description: text(
    'A one-way concrete slab on profiled steel deck: the deck as formwork, sagging, hogging, shear and the deck’s limits.',
    'Pelat beton satu arah di atas dek baja bergelombang: dek sebagai bekisting, momen positif dan negatif, geser, serta batasan dek.',
  ),
  inputs,
  notCovered: [
    text(
      'The bond between deck and concrete, which only the maker’s tests give and which can govern. Crippling of the deck’s webs.',
      'Lekatan dek dengan beton, yang hanya diperoleh dari uji pabrik dan dapat menentukan. Tekuk lipat badan dek.',
    ),
    text(
      'Point loads, openings, cantilevers, fire, and action as a diaphragm.',
      'Beban terpusat, bukaan, kantilever, kebakaran, dan aksi sebagai diafragma.',
    ),
  ],
  validate: ({ source }) => (source.from === 'typed' ? slabProblems(source.slab) : []),
  calculate(sheet, given) {
    const { deck, top, cross, bars } = given;
    const loads = sheet.section('loads', title.loads);
    const source = sourceOf(loads, given.source);
    const { slab, L, spans, D, live } = source;
    const { h, hr, fc } = slab;
    const [b, E] = [loads.constant('b', 'mm', label.b, 1000), elasticModulus(loads)];
    const wu = buildingLoads.factoredLoad(loads, 'w_u', 'kPa', D, live);
    checkFormwork(sheet, source, deck, b, E);

    const s = sheet.section('slab', title.slab);
    const moments = s.under(rules.provisions.coefficients);
    const span = f`${wu} * ${b} * ${L}^2`;
    // The coefficients hold up to a live load of three times the dead load. Past that, a simple span's moment covers both.
    const isHeavy = f`${live} > 3 * ${D}`;
    const sagging = moments.piecewise('M_u', 'kNm', label.Mu, [
      [f`${spans} < 2 or ${isHeavy}`, f`${span} / 8`],
      f`${span} / 11`,
    ]);
    const ribs = s.step('b_w', 'mm', label.ribs)`${b} * ${slab.wr} / ${slab.pitch}`;
    const d = concrete.effectiveDepth(s, { h, cover: bars.cover, bar: top.diameter });
    s.require(f`${d} >= ${h} / 2`, bars.cover, label.high);
    const As = concrete.barArea(s, f`${b} / ${top.spacing}`, top.diameter);
    const Ad = s.step('A_d', 'mm2', label.Ad)`${b} * ${deck.thickness}`;
    const dd = s.step('d_d', 'mm', label.dd)`${h} - ${hr} / 2`;
    const hogging = rules.flexure(s.scope('top'), { b: ribs, d, As, fc, fy: bars.fy });
    const provision = rules.provisions.flexure;
    const overBeams = (on: Sheet, id: string, name: Text, compare: (s: Sheet) => Outcome): void =>
      on.check(id, name, (s) => (source.isContinuous ? compare(s) : notApplicable(provision, label.single, spans)));

    s.check('sagging', title.sagging, (s) => {
      const fy = s.step('f_y', 'MPa', label.fy)`min(${deck.fy}, ${MOST_YIELD})`;
      return { provision, demand: sagging, capacity: rules.flexure(s, { b, d: dd, As: Ad, fc, fy }).phiMn };
    });
    overBeams(s, 'hogging', title.hogging, (s) => ({
      provision,
      demand: s
        .under(rules.provisions.coefficients)
        .piecewise('M_u', 'kNm', label.Mu, [
          [isHeavy, f`${span} / 8`],
          [f`${spans} < 3`, f`${span} / 9`],
          f`${span} / 10`,
        ]),
      capacity: hogging.phiMn,
    }));
    overBeams(s, 'ductility', title.ductility, (s) => rules.ductility(s, hogging.strain));
    s.check('shear', title.shear, (s) => ({
      provision: rules.provisions.shear,
      demand: s.step('V_u', 'kN', label.Vu)`1.15 * ${wu} * ${b} * ${L} / 2`,
      capacity: rules.shearResistance(s, { b: ribs, d: s.step('d', 'mm', label.dd)`min(${d}, ${dd})`, fc }),
    }));
    s.check('deflection', title.live, (s) => {
      const nA = s.step('nA', 'mm2', label.nA)`${Ad} * ${E} / ${slab.Ec}`;
      const c = s.step('c', 'mm', label.c)`${nA} / ${b} * (sqrt(1 + 2 * ${b} * ${dd} / ${nA}) - 1)`;
      const Icr = s.step('I_cr', 'mm4', label.Icr)`${b} * ${c}^3 / 3 + ${nA} * (${dd} - ${c})^2`;
      const delta = s
        .under(rules.provisions.deflection)
        .step('delta', 'mm', label.delta)`5 * ${live} * ${b} * ${L}^4 / (384 * ${slab.Ec} * ${Icr})`;
      return deflectionLimit(s, delta, L, bars.limit);
    });

    const limits = sheet.section('limits', title.limits);
    checkDeck(limits, slab);
    overBeams(limits, 'tabled', title.tabled, (s) => {
      if (bars.tabled.base === 0) return notApplicable(provision, label.noTable, bars.tabled);
      const demand = s.step('A_s,req', 'mm2', label.required)`${bars.tabled} * ${b}`;
      return {
        provision,
        demand,
        capacity: As,
        advice: [s.step('s_max', 'mm', label.sMax)`${top.spacing} * ${As} / ${demand}`],
      };
    });
    overBeams(limits, 'spacing', title.spacing, (s) => rules.slabSpacing(s, top.spacing, h));
    limits.check('shrinkage', title.shrinkage, (s) =>
      rules.leastSlabSteel(
        s,
        { b, As: concrete.barArea(s, f`${b} / ${cross.spacing}`, cross.diameter), fy: bars.fy },
        f`${h} - ${hr}`,
      ),
    );
    return {
      outputs: undefined,
      physical: physicalOf(given, source),
      highlights: [wu, As, hogging.phiMn],
      drawings: [slabDrawing(slab, given)],
    };
  },
});
