import { f, fill, notApplicable, text, valueIn } from '@bentang/sheet';
import type { Comparison, Operand, Outcome, Quantity, Sheet, Text } from '@bentang/sheet';
import { ground as rules } from '@bentang/standards';
import { choice, group, number, type InputsOf } from '../fields';
import type { Action } from './actions';
import type { Base, Founded } from './base';
import { cornerProbes, factoredSum, forcesOf, Loading, SIGNS, towards, type LoadCase } from './loading';

export const groundFields = {
  unitWeight: number('gamma_F', 'kN/m3', text('Unit weight', 'Berat isi'), { min: 11, max: 26, initial: 19 }),
  phi: number('phi_F', 'deg', text('Angle of friction', 'Sudut geser'), { min: 0, max: 50, initial: 35 }),
  c: number('c_F', 'kPa', text('Cohesion', 'Kohesi'), { min: 0, max: 1000, initial: 10 }),
  depth: number('D_f', 'm', text('Depth of the base', 'Kedalaman dasar'), {
    min: 0,
    max: 20,
    initial: 1.5,
    help: text(
      'Below the lowest ground beside it, after scour.',
      'Di bawah muka tanah terendah di sisinya, setelah gerusan.',
    ),
  }),
  water: choice(
    text('Water table', 'Muka air tanah'),
    {
      high: text('Can reach the base', 'Dapat mencapai dasar'),
      deep: text('A base’s width below', 'Selebar dasar di bawahnya'),
    },
    { initial: 'high' },
  ),
};
export type GroundInputs = InputsOf<typeof groundFields>;
export const groundTitle = text('Ground under the base', 'Tanah di bawah dasar');

/** For an abutment or a pier. */
export const foundation = group(groundTitle, {
  founded: choice<Founded>(
    text('Founded on', 'Bertumpu pada'),
    { piles: text('Piles', 'Tiang'), soil: text('The soil', 'Tanah') },
    {
      initial: 'piles',
      help: text(
        'On piles, stability is given for information, and a pile group linked here decides.',
        'Di atas tiang, stabilitas hanya sebagai informasi; kelompok tiang yang ditautkan ke sini yang menentukan.',
      ),
    },
  ),
  ...groundFields,
});

const title = {
  overturning: text('Overturning, along {axis}', 'Guling, arah {axis}'),
  sliding: text('Sliding, along {axis}', 'Geser, arah {axis}'),
  eccentricity: text('Eccentricity, along {axis}', 'Eksentrisitas, arah {axis}'),
  bearing: text('Bearing on the ground', 'Daya dukung tanah'),
};

const label = {
  stability: text('Stability', 'Stabilitas'),
  Mo: text('Moment of the horizontal forces towards the edge', 'Momen gaya horizontal ke arah tepi'),
  Mv: text('Moment of the vertical forces towards the edge', 'Momen gaya vertikal ke arah tepi'),
  T: text('Horizontal force', 'Gaya horizontal'),
  required: text('Resistance required', 'Tahanan perlu'),
  found: text('Factor of safety found', 'Faktor keamanan yang diperoleh'),
  limit: text('Greatest eccentricity', 'Eksentrisitas maksimum'),
  moment: text('Moment about the centre', 'Momen terhadap pusat'),
  held: text('Moment that the weight can balance', 'Momen yang dapat diimbangi berat'),
  lifts: text('The base presses on the ground', 'Dasar menekan tanah'),
  within: text('The resultant lies within the base', 'Resultan berada di dalam dasar'),
  submerged: text('Unit weight under water', 'Berat isi terendam'),
  side: text('Effective side, along {axis}', 'Sisi efektif, arah {axis}'),
  short: text('Shorter effective side', 'Sisi efektif pendek'),
  long: text('Longer effective side', 'Sisi efektif panjang'),
  pressure: text('Pressure on the effective area', 'Tegangan pada luas efektif'),
  allowed: text('Allowable pressure', 'Daya dukung izin'),
  none: text('No part of the base is effective', 'Tidak ada bagian dasar yang efektif'),
  piles: text(
    'The piles carry every force. On the ground alone the ratio would be {ratio} ({combination}).',
    'Tiang memikul semua gaya. Tanpa tiang, rasionya {ratio} ({combination}).',
  ),
  pilesOnly: text('The piles carry every force.', 'Tiang memikul semua gaya.'),
};

const AXES = { x: { T: 'Tx', M: 'Mx', side: 'length' }, y: { T: 'Ty', M: 'My', side: 'width' } } as const;
type Axis = keyof typeof AXES;
type Plan = Pick<Base, 'length' | 'width'>;
const { provisions, safetyFactors } = rules;

/** Factored combinations, whose weights have their least factors, need only balance. */
function safety(
  s: Sheet,
  { combination }: LoadCase,
  against: 'overturning' | 'sliding' | 'bearing',
): Quantity | undefined {
  if (combination.state === 'ultimate') return undefined;
  return s.factor(safetyFactors[combination.state === 'earthquake' ? 'earthquake' : against]);
}

function withSafety(s: Sheet, FS: Quantity | undefined, effect: Quantity, capacity: Quantity): Comparison {
  const demand = FS ? s.step('R_req', effect.unit.name, label.required)`${FS} * ${effect}` : effect;
  const advice = effect.base > 0 ? [s.step('FS', '-', label.found)`${capacity} / ${effect}`] : [];
  return { provision: provisions.stability, demand, capacity, advice };
}

const isHorizontal = ({ Tx, Ty }: Action): boolean => Tx !== undefined || Ty !== undefined;

export function overturning(s: Sheet, item: LoadCase, plan: Plan, axis: Axis, way: number): Comparison {
  const { M, side } = AXES[axis];
  const combined = s.under(item.combination.provision);
  const moment = (horizontal: boolean): Operand => {
    const total = factoredSum(item, (action) => (isHorizontal(action) === horizontal ? action[M] : undefined), axis);
    return way > 0 ? total : f`-${total}`;
  };
  const Mo = combined.step('M_o', 'kNm', label.Mo)`max(0, ${moment(true)})`;
  const Mv = combined.step('M_v', 'kNm', label.Mv)`${moment(false)}`;
  const { P } = forcesOf(s, item, 'P');
  return withSafety(s, safety(s, item, 'overturning'), Mo, rules.restoringMoment(s, { P, B: plan[side] }, Mv));
}

function horizontalForce(s: Sheet, item: LoadCase): Quantity {
  const { Tx, Ty } = forcesOf(s, item, 'Tx', 'Ty');
  return s.step('T', 'kN', label.T)`sqrt(${Tx}^2 + ${Ty}^2)`;
}

/** The resultant counts in the direction that it is nearer to. */
export function sliding(
  s: Sheet,
  item: LoadCase,
  { length, width }: Plan,
  ground: rules.Ground,
  axis: Axis,
): Comparison {
  const { P, Tx, Ty } = forcesOf(s, item, 'P', 'Tx', 'Ty');
  const [along, across] = axis === 'x' ? [Tx, Ty] : [Ty, Tx];
  const T = s.piecewise('T', 'kN', label.T, [
    [f`abs(${along}) >= abs(${across})`, f`sqrt(${Tx}^2 + ${Ty}^2)`],
    f`abs(${along})`,
  ]);
  const resistance = s.branch('presses', label.lifts, f`${P} > 0`, {
    yes: (s) => rules.slidingResistance(s, ground, P, f`${length} * ${width}`),
    no: () => P,
  });
  return withSafety(s, safety(s, item, 'sliding'), T, resistance);
}

/** As moments, so that a base that floats fails instead of dividing by its weight. */
function eccentricity(s: Sheet, item: LoadCase, plan: Plan, axis: Axis): Comparison {
  const { M: component, side } = AXES[axis];
  const { P, [component]: M } = forcesOf(s, item, 'P', component);
  const step = s.under(provisions.stability).step('e_max', 'm', label.limit);
  const limit = item.combination.state === 'earthquake' ? step`${plan[side]} / 3` : step`${plan[side]} / 6`;
  if (P.base > 0) return { provision: provisions.stability, demand: rules.eccentricity(s, 'e', M, P), capacity: limit };
  return {
    provision: provisions.stability,
    demand: s.step('M', 'kNm', label.moment)`abs(${M})`,
    capacity: s.step('M_max', 'kNm', label.held)`${P} * ${limit}`,
  };
}

function bearing(s: Sheet, item: LoadCase, plan: Plan, soil: rules.BearingSoil, isStrip: boolean): Comparison {
  const provision = provisions.bearing;
  const { P, Mx, My } = forcesOf(s, item, 'P', 'Mx', 'My');
  const T = horizontalForce(s, item);
  const inside = f`2 * abs(${Mx}) < ${P} * ${plan.length} and 2 * abs(${My}) < ${P} * ${plan.width}`;
  return s.branch<Comparison>('within', label.within, inside, {
    no: (s) => ({
      provision,
      demand: s.step('R', 'kN', label.required)`abs(${P}) + ${T}`,
      capacity: s.step('R_ult', 'kN', label.none)`0`,
    }),
    yes(s) {
      const [ex, ey] = [rules.eccentricity(s, 'e_x', Mx, P), rules.eccentricity(s, 'e_y', My, P)];
      const Bx = s.step("B'_x", 'm', fill(label.side, { axis: 'x' }))`${plan.length} - 2 * ${ex}`;
      const By = s.step("B'_y", 'm', fill(label.side, { axis: 'y' }))`${plan.width} - 2 * ${ey}`;
      const B = isStrip ? Bx : s.step("B'", 'm', label.short)`min(${Bx}, ${By})`;
      const L = isStrip ? undefined : s.step("L'", 'm', label.long)`max(${Bx}, ${By})`;
      const qult = rules.ultimateBearing(s, soil, { P, T }, B, L);
      const demand = s.step('q', 'kPa', label.pressure)`${P} / (${Bx} * ${By})`;
      return {
        provision,
        demand,
        capacity: s.step('q_all', 'kPa', label.allowed)`${qult} / ${safety(s, item, 'bearing') ?? f`1`}`,
        advice: [
          s.step('FS', '-', label.found)`${qult} / ${demand}`,
          ...(isStrip ? [rules.greatestPressure(s, { P, e: ex, B: plan.length, L: plan.width })] : []),
        ],
      };
    },
  });
}

export interface StabilityOptions {
  /** A wall of any length, taken over a unit of it: nothing acts along y. */
  readonly isStrip?: boolean;
}

/** Overturning, sliding, eccentricity and bearing. Buoyancy among the actions puts the ground under water. */
export function checkStability(
  sheet: Sheet,
  base: Omit<Base, 'founded'> & Partial<Pick<Base, 'founded'>>,
  ground: GroundInputs,
  { isStrip = false }: StabilityOptions = {},
): Loading {
  const s = sheet.section('stability', label.stability);
  const loading = new Loading(s, base, base.actions);
  const { founded } = base;

  function check<C extends LoadCase>(
    id: string,
    name: Text,
    cases: readonly C[],
    compare: (s: Sheet, item: C) => Comparison,
  ): void {
    if (founded?.option !== 'piles') return void (founded ? s.given(founded) : s).governing(id, name, cases, compare);
    const untraced = s.untraced();
    const ratios = cases
      .filter(({ combination }) => combination.state !== 'ultimate')
      .map((item) => {
        const { demand, capacity } = compare(untraced, item);
        return { combination: item.label, ratio: capacity.base > 0 ? demand.base / capacity.base : Infinity };
      });
    const worst = ratios.reduce((found, each) => (each.ratio > found.ratio ? each : found));
    const reason =
      worst.ratio < 100 ? fill(label.piles, { ...worst, ratio: Number(worst.ratio.toFixed(2)) }) : label.pilesOnly;
    s.check(id, name, (): Outcome => notApplicable(provisions.stability, reason, founded));
  }

  const states =
    founded?.option === 'piles'
      ? (['service', 'earthquake'] as const)
      : (['service', 'earthquake', 'ultimate'] as const);
  for (const axis of isStrip ? (['x'] as const) : (['x', 'y'] as const)) {
    const { T, M, side } = AXES[axis];
    const B = valueIn(base[side], 'm');
    const both = (weights: (way: number) => object): { label: Text; way: number }[] =>
      SIGNS.map((way) => ({ label: towards(axis, way), way, ...weights(way) }));
    const named = (name: keyof typeof title): [string, Text] => [`${name}-${axis}`, fill(title[name], { axis })];

    // A horizontal load worsens overturning by its sign alone, so one probe serves every factor of safety.
    check(
      ...named('overturning'),
      loading.all(
        states,
        both((way) => ({ [M]: way, P: -B / 2 })),
      ),
      (s, item) => overturning(s, item, base, axis, item.probe.way),
    );
    const across = AXES[axis === 'x' ? 'y' : 'x'].T;
    const slides = SIGNS.flatMap((side) => both((way) => ({ [T]: way, [across]: side * 1e-3, P: -0.3 })));
    check(...named('sliding'), loading.all(states, slides), (s, item) => sliding(s, item, base, ground, axis));
    const off = [6, 3, Infinity].flatMap((part) => both((way) => ({ [M]: way, P: -B / part })));
    const cases = loading.worst(['service', 'earthquake'], off, (values) =>
      values.P > 0 ? Math.abs(values[M]) / values.P : Number.MAX_VALUE,
    );
    check(...named('eccentricity'), cases, (s, item) => eccentricity(s, item, base, axis));
  }

  const isWet = ground.water.option === 'high' || base.actions.some(({ load, P }) => load === 'EF' && P && P.base < 0);
  const soil = {
    ...ground,
    ...rules.bearingFactors(s, ground.phi),
    unitWeight: isWet
      ? s.given(ground.water).step("gamma'", 'kN/m3', label.submerged)`${ground.unitWeight} - 9.8[kN/m3]`
      : ground.unitWeight,
  };
  const corners = cornerProbes([valueIn(base.length, 'm') / 6, valueIn(base.width, 'm') / 6]);
  const cases = loading.all(['service', 'earthquake'], corners);
  check('bearing', title.bearing, cases, (s, item) => bearing(s, item, base, soil, isStrip));
  return loading;
}
