import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { buildingConcrete as rules, buildingLoads, buildingSeismic, concrete } from '@bentang/standards';
import { buildingSite } from '../building-site';
import { extreme, factored, greatestBy, type Effect } from '../building/effects';
import { linked, MEMBERS, sourceChoice, TYPED } from '../building/link';
import { forceNames } from '../building/members/loaded';
import { group, link, number, variant, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { beamShapes } from '../reinforced/drawing';
import { bundle, detailing, stirrupFields, strength } from '../reinforced/inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  source: variant(
    text('Columns', 'Kolom'),
    { ...sourceChoice, label: text('Their load', 'Bebannya') },
    {
      typed: {
        label: TYPED,
        fields: {
          site: link(buildingSite, text('Site', 'Situs')),
          Pu: number(
            'P_u',
            'kN',
            text('Factored dead and live load of the heavier one', 'Beban mati dan hidup terfaktor kolom terberat'),
            { min: 0, max: 200_000, initial: 4000, takes: 'compression' },
          ),
        },
      },
      building: linked('K1'),
    },
  ),
  span: number('L_n', 'm', text('Clear span', 'Bentang bersih'), { min: 1, max: 20, initial: 6 }),
  wall: number('q_w', 'kN/m', text('Dead load on it', 'Beban mati di atasnya'), {
    min: 0,
    max: 200,
    initial: 10,
    help: text(
      'Walls and floor. Its own weight is added, and the soil carries nothing.',
      'Dinding dan lantai. Berat sendiri ditambahkan, dan tanah tidak ikut memikul.',
    ),
  }),
  section: group(text('Section', 'Penampang'), {
    b: number('b', 'mm', text('Width', 'Lebar'), { min: 200, max: 1500, initial: 350 }),
    h: number('h', 'mm', text('Depth', 'Tinggi'), { min: 250, max: 2000, initial: 600 }),
    fc: strength,
    fy: detailing.fy,
    cover: { ...detailing.cover, initial: 50, max: 100 },
  }),
  bars: bundle(text('Bars in each of top and bottom', 'Tulangan atas, sama dengan bawah'), 'b', 4, 19, 1),
  stirrups: group(text('Closed ties', 'Sengkang tertutup'), stirrupFields),
};

export type Inputs = InputsOf<typeof inputs>;

const title = {
  forces: text('Forces', 'Gaya'),
  beam: text('Tie beam', 'Sloof'),
  tension: text('Tension', 'Tarik'),
  compression: text('Compression', 'Tekan'),
  flexure: text('Bending with the tension', 'Lentur bersama tarik'),
  ductility: text('Ductility', 'Daktilitas'),
  least: text('Least bars', 'Tulangan minimum'),
  shear: text('Shear with the tension', 'Geser bersama tarik'),
  side: text('Least side', 'Sisi terkecil'),
  ties: text('Spacing of the ties', 'Jarak sengkang'),
  section: text('Section', 'Penampang'),
};

const label = {
  qu: text('Factored load, with the vertical earthquake', 'Beban terfaktor, dengan gempa vertikal'),
  Mu: text('Moment', 'Momen'),
  Vu: text('Shear', 'Geser'),
  Ag: text('Gross area', 'Luas bruto'),
  required: text('Area of bars that the tension needs', 'Luas tulangan perlu untuk tarik'),
  side: text('Smaller side', 'Sisi yang lebih kecil'),
  u: text(
    'Sum of the tension and the moment, each over its resistance',
    'Jumlah rasio tarik dan momen terhadap tahanannya',
  ),
  limit: text('Limit of the interaction', 'Batas interaksi'),
  shallow: text(
    'The cover and the bars take over half of the depth. Make the beam deeper.',
    'Selimut dan tulangan memakan lebih dari separuh tinggi. Pertinggi balok.',
  ),
};

function loadOf(s: Sheet, source: InputsOf<typeof inputs>['source']): Record<'Pu' | 'SDS', Quantity> {
  if (source.from === 'typed') return { Pu: source.Pu, SDS: source.site.spectrum.SDS };
  const { analysis } = source.building;
  const steady = (effect: Effect): Effect =>
    effect.map((value, i) => (i < buildingLoads.GRAVITY_LOADS.length ? value : 0));
  const cases = source.building
    .columns(source.members, MEMBERS, true)
    .members.flatMap(({ foot }) =>
      analysis.combinations.gravity.map((combination) => ({ effect: steady(foot.effects.Pu), combination })),
    );
  const { effect, combination } = greatestBy(cases, (each) => extreme(each.effect, each.combination, 'positive'));
  return { Pu: factored(s, forceNames.Pu, effect, combination, 'positive'), SDS: analysis.shaking.SDS };
}

export const tieBeam = defineKind<typeof inputs, undefined>({
  id: 'tie-beam',
  title: text('Tie beam', 'Sloof'),
  description: text(
    'A reinforced concrete beam that ties two pile caps together in an earthquake, and carries its wall.',
    'Balok beton bertulang yang mengikat dua poer saat gempa, dan memikul dinding di atasnya.',
  ),
  inputs,
  notCovered: [
    text(
      'Moments from the columns or from uneven settlement, live load and water pressure on it, buckling, and the anchorage of its bars.',
      'Momen dari kolom atau dari beda penurunan, beban hidup dan tekanan air padanya, tekuk, serta penyaluran tulangannya.',
    ),
  ],
  sizing,
  calculate(sheet, { source, span: L, wall, section, bars, stirrups }) {
    const { b, h, fc, fy, cover } = section;
    const on = sheet.section('forces', title.forces);
    const { Pu, SDS } = loadOf(on, source);
    const Tu = buildingSeismic.foundationTie(on, { Pu, SDS });
    const qu = on
      .under(buildingSeismic.provisions.combinations)
      .step('q_u', 'kN/m', label.qu)`max(1.4, 1.2 + 0.2 * ${SDS}) * (${wall} + 24[kN/m3] * ${b} * ${h})`;
    const Mu = on.under(rules.provisions.coefficients).step('M_u', 'kNm', label.Mu)`${qu} * ${L}^2 / 10`;
    const Vu = on.under(rules.provisions.coefficients).step('V_u', 'kN', label.Vu)`1.15 * ${qu} * ${L} / 2`;

    const s = sheet.section('beam', title.beam);
    const inward = f`${stirrups.diameter} + (${bars.layers} - 1) * (${bars.diameter} + max(25[mm], ${bars.diameter})) / 2`;
    const d = concrete.effectiveDepth(s, { h, cover, bar: bars.diameter }, inward);
    s.require(f`${d} > ${h} / 2`, h, label.shallow);
    const [As, Ast] = [
      concrete.barArea(s, bars.count, bars.diameter),
      concrete.barArea(s, f`2 * ${bars.count}`, bars.diameter, 'A_st'),
    ];
    const Ag = s.step('A_g', 'mm2', label.Ag)`${b} * ${h}`;
    const { tension, compression } = rules.axialResistance(s, { Ag, Ast, fc, fy });
    const required = s.step('A_s,req', 'mm2', label.required)`${Ast} * ${Tu} / ${tension}`;
    const { phiMn, strain } = rules.flexure(s, { b, d, As, fc, fy });
    const side = s.step('b_min', 'mm', label.side)`min(${b}, ${h})`;
    const provision = buildingSeismic.provisions.ties;
    s.check('tension', title.tension, () => ({ provision, demand: Tu, capacity: tension, advice: [required] }));
    s.check('compression', title.compression, () => ({ provision, demand: Tu, capacity: compression }));
    s.check('flexure', title.flexure, (s) => ({
      provision: rules.provisions.flexure,
      demand: s.step('u', '-', label.u)`${Tu} / ${tension} + ${Mu} / ${phiMn}`,
      capacity: s.constant('u_max', '-', label.limit, 1),
    }));
    s.check('ductility', title.ductility, (s) => rules.ductility(s, strain));
    s.check('least-bars', title.least, (s) => rules.leastBeamSteel(s, { b, d, As, fc, fy }));
    s.check('shear', title.shear, (s) => {
      const links = { Av: concrete.barArea(s, stirrups.legs, stirrups.diameter, 'A_v'), spacing: stirrups.spacing, fy };
      return {
        provision: rules.provisions.shear,
        demand: Vu,
        capacity: rules.shearResistance(s, { b, d, fc, stirrups: links, tension: f`${Tu} / ${Ag}` }),
      };
    });
    s.check('side', title.side, (s) => rules.tieBeamSide(s, side, L));
    s.check('ties', title.ties, (s) => rules.tieBeamTies(s, side, stirrups.spacing));
    const shapes = beamShapes({
      b,
      h,
      cover,
      stirrups,
      faces: [
        ['top', bars, 'bars'],
        ['bottom', bars, 'bars'],
      ],
      fields: { b: 'section.b', h: 'section.h' },
    });
    return {
      outputs: undefined,
      physical: physicalOf({ source, span: L, wall, section, bars, stirrups }),
      highlights: [Tu, required, Mu, phiMn],
      drawings: [{ id: 'section', title: title.section, shapes }],
    };
  },
});
