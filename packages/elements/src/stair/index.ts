import type { Point } from '@bentang/analysis';
import { CalculationProblem, f, fill, problemAt, text, valueIn } from '@bentang/sheet';
import type { Operand, Quantity, Sheet, Text } from '@bentang/sheet';
import { buildingLoads, buildingSteel as rules, type IShape } from '@bentang/standards';
import { bareMoment, checkBeams, compositeOf, degreeOf, studsAlong, type Beam } from '../building/members/beam';
import { deflectionLimit } from '../building/members/limits';
import { slabOf, slabProblems } from '../building/members/slab';
import { code, shapeOf, steelWeight } from '../building/members/steel';
import { checkStuds } from '../building/members/studs';
import { defineKind } from '../kind';
import { strengthProblems } from '../truss/members';
import { stairDrawing } from './drawing';
import { inputs, type StairInputs } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';
import { momentAt, stringerForces, stringerSag, type Run } from './statics';

const title = {
  steps: text('Steps', 'Anak tangga'),
  section: text('Section', 'Penampang'),
  loads: text('Loads on a stringer', 'Beban pada satu balok tangga'),
  stringer: text('Stringer', 'Balok tangga'),
  support: text('Landing beam', 'Balok bordes'),
  stride: text('Two risers and a going: 600 to 650 mm', 'Dua tanjakan dan satu injakan: 600 sampai 650 mm'),
  slope: text('Slope: 25° to 40°', 'Kemiringan: 25° sampai 40°'),
  flexure: text('Bending', 'Lentur'),
  shear: text('Shear', 'Geser'),
  deflection: text('Deflection', 'Lendutan'),
};

const label = {
  storey: text('The building has {count} storeys.', 'Gedung hanya memiliki {count} tingkat.'),
  rise: text('Rise of a flight', 'Tinggi satu tangga'),
  risers: text('Risers in a flight', 'Jumlah tanjakan per tangga'),
  riser: text('Riser', 'Tanjakan'),
  L1: text('Length of the flight on plan', 'Panjang tangga pada denah'),
  L: text('Span on plan', 'Bentang pada denah'),
  slope: text('Slope of the stringer', 'Kemiringan balok tangga'),
  stride: text('Two risers and a going', 'Dua tanjakan dan satu injakan'),
  bound: text('The nearer end of the range', 'Batas rentang yang terdekat'),
  qD1: text('Dead load on the flight', 'Beban mati pada tangga'),
  qD2: text('Dead load on the landing', 'Beban mati pada bordes'),
  qL: text('Live load', 'Beban hidup'),
  Vu: text('Shear', 'Geser'),
  Mu: text('Moment', 'Momen'),
  wet: text(
    'Moment before the slab hardens, with 1 kPa of construction load',
    'Momen sebelum komposit, dengan beban pelaksanaan 1 kPa',
  ),
  dead: text('Deflection under dead load', 'Lendutan akibat beban mati'),
  live: text('Deflection of the bare steel under live load', 'Lendutan baja saja akibat beban hidup'),
  total: text('Deflection under all load', 'Lendutan akibat beban total'),
  W: text('Factored load on the beam', 'Beban terfaktor pada balok'),
  greatest: text('Greatest moment', 'Momen terbesar'),
  plot: text('Design moment in a stringer', 'Momen desain pada balok tangga'),
};

function heightOf(source: StairInputs['source']): Quantity {
  if (source.from === 'typed') return source.height;
  const { levels } = source.building.analysis.layout;
  const level = levels[source.storey.base - 1];
  if (!level) throw new CalculationProblem(problemAt(source.storey, fill(label.storey, { count: levels.length })));
  return level.row.height;
}

/** A rule of comfort, held against whichever end of its range is nearer. */
function checkRange(
  sheet: Sheet,
  id: string,
  name: Text,
  value: Quantity,
  [low, high]: readonly [number, number],
): void {
  sheet.check(id, name, (s) => {
    const isLow = valueIn(value) ** 2 < low * high;
    const bound = s.constant('x_lim', value.unit.name, label.bound, isLow ? low : high);
    return { provision: rules.provisions.steps, demand: isLow ? bound : value, capacity: isLow ? value : bound };
  });
}

function checkBare(s: Sheet, shape: IShape, { Mu, Vu, Lb }: Record<'Mu' | 'Vu' | 'Lb', Quantity>): void {
  s.check('flexure', title.flexure, (s) => ({
    provision: code.provisions.beam,
    demand: Mu,
    capacity: bareMoment(s, shape, Lb),
  }));
  s.check('shear', title.shear, (s) => ({
    provision: rules.provisions.rolledShear,
    demand: Vu,
    capacity: rules.beamShear(s, shape),
  }));
}

export const stair = defineKind<typeof inputs, undefined>({
  id: 'stair',
  title: text('Steel stair', 'Tangga baja'),
  description: text(
    'A flight and its landing on cranked steel stringers, bare or composite, with the beam under the landing.',
    'Tangga dan bordesnya di atas balok baja bertekuk, baja saja atau komposit, beserta balok bordes.',
  ),
  inputs,
  notCovered: [
    text(
      'The slab between the stringers, which is a steel-deck slab; the railings; and the welded joint at the knee, which must develop the section.',
      'Pelat di antara balok tangga, yang merupakan pelat bondek; sandaran; dan sambungan las di tekukan, yang harus sekuat penampang.',
    ),
    text(
      'Vibration, torsion of a single stringer, and the storey drift that the stair must follow.',
      'Getaran, torsi balok tangga tunggal, dan simpangan antar tingkat yang harus diikuti tangga.',
    ),
  ],
  validate: ({ steel, action }) => [
    ...strengthProblems(steel),
    ...(action.type === 'composite' ? slabProblems(action.slab) : []),
  ],
  sizing,
  calculate(sheet, given) {
    const { flight, loads, action, support } = given;
    const steps = sheet.section('steps', title.steps);
    const rise = steps.step('h_f', 'm', label.rise)`${heightOf(given.source)} / ${flight.flights}`;
    const risers = steps.step('n', '-', label.risers)`ceil(${rise} / ${flight.riser})`;
    const riser = steps.step('r', 'mm', label.riser)`${rise} / ${risers}`;
    const L1 = steps.step('L_1', 'm', label.L1)`(${risers} - 1) * ${flight.going}`;
    const L = steps.step('L', 'm', label.L)`${L1} + ${flight.landing}`;
    const run: Run = {
      L1,
      L,
      L2: flight.landing,
      slope: steps.step('alpha', 'deg', label.slope)`atan(${rise} / ${L1})`,
    };
    checkRange(
      steps,
      'stride',
      title.stride,
      steps.step('l_s', 'mm', label.stride)`2 * ${riser} + ${flight.going}`,
      [600, 650],
    );
    checkRange(steps, 'slope', title.slope, run.slope, [25, 40]);

    const own = sheet.section('section', title.section);
    const shape = shapeOf(own, given.steel, given.section);
    const w = steelWeight(own, shape);
    const on = sheet.section('loads', title.loads);
    const width = f`${flight.width} / ${flight.stringers}`;
    const qD1 = on.step('q_D1', 'kN/m', label.qD1)`${loads.flight} * ${width} + ${w} / cos(${run.slope})`;
    const qD2 = on.step('q_D2', 'kN/m', label.qD2)`${loads.landing} * ${width} + ${w}`;
    const qL = on.step('q_L', 'kN/m', label.qL)`${loads.live} * ${width}`;
    const [q1, q2] = [
      buildingLoads.factoredLoad(on, 'q_u1', 'kN/m', qD1, qL),
      buildingLoads.factoredLoad(on, 'q_u2', 'kN/m', qD2, qL),
    ];
    const { RA, RC, Mu } = stringerForces(on, run, q1, q2);
    const Vu = on.step('V_u', 'kN', label.Vu)`max(${RA}, ${RC})`;

    const s = sheet.section('stringer', title.stringer).given(action.choice);
    const dead = stringerSag(s, 'delta_D', label.dead, run, shape, qD1, qD2);
    let live: Operand = stringerSag(s, 'delta_L', label.live, run, shape, qL, qL);
    if (action.type === 'bare') checkBare(s, shape, { Mu, Vu, Lb: given.Lb });
    else {
      const wet = on.scope('wet');
      const factored = (symbol: string, q: Quantity): Quantity =>
        buildingLoads.factoredLoad(wet, symbol, 'kN/m', q, f`1[kPa] * ${width}`);
      const { Mu: early } = stringerForces(wet, run, factored('q_u1', qD1), factored('q_u2', qD2));
      const section = { shape, slab: slabOf(own, action.slab), studs: action.studs };
      const place = { L, sides: [f`${width} / 2`, f`${width} / 2`], ribs: 'across' } as const;
      const beam: Beam = {
        section,
        place: () => place,
        wetLength: () => given.Lb,
        wet: { label: label.wet, force: () => early },
        sagging: { label: label.greatest, force: () => Mu, run: () => f`${L} / 2` },
        shear: { label: label.Vu, force: () => Vu },
      };
      checkBeams(s, [beam]);
      checkStuds(sheet, section);
      const { slab, full, Qn } = compositeOf(s, section, place);
      const degree = degreeOf(s, studsAlong(s, section, place.ribs, Qn, f`${L} / 2`), full);
      live = f`${live} * ${shape.Ix} / ${rules.equivalentInertia(s, shape, rules.transformedInertia(s, shape, slab, section.slab.Ec), degree)}`;
    }
    const total = s.step('delta', 'mm', label.total)`${dead} + ${live}`;
    s.check('deflection', title.deflection, (s) => deflectionLimit(s, total, L, given.limit));

    const under = sheet.section('support', title.support);
    const beam = shapeOf(under, given.steel, support.section);
    const W = under.step('W_u', 'kN', label.W)`2 * ${flight.stringers} * ${RC}`;
    const weight = f`1.4 * ${steelWeight(under, beam)} * ${support.span}`;
    checkBare(under, beam, {
      Mu: under.step('M_u', 'kNm', label.Mu)`${W} * ${support.span} / 6 + ${weight} * ${support.span} / 8`,
      Vu: under.step('V_u', 'kN', label.Vu)`(${W} + ${weight}) / 2`,
      Lb: support.span,
    });

    const points = Array.from({ length: 31 }, (_, i) => (valueIn(L) * i) / 30).map((x): Point => [
      x,
      momentAt(run, q1, q2, x),
    ]);
    return {
      outputs: undefined,
      physical: physicalOf(given, run, rise, shape, beam),
      highlights: [riser, run.slope, RA, RC, Mu, total],
      drawings: [stairDrawing(run, { risers, riser, going: flight.going }, shape)],
      plots: [
        {
          id: 'moment',
          title: label.plot,
          xUnit: 'm',
          yUnit: 'kNm',
          series: [{ label: label.Mu, role: 'demand', points }],
        },
      ],
    };
  },
});
