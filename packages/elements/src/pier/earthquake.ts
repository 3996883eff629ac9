import { f, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { seismic } from '@bentang/standards';
import type { Axis } from '../reinforced/column';
import type { Pier } from './shape';
import { movingWater } from './water';

const label = {
  K: text('Stiffness of the stem, cracked', 'Kekakuan dinding atau kolom, retak'),
  series: text('Stiffness of the stem and its pads', 'Kekakuan pilar beserta bantalannya'),
  deck: text('Weight of the deck that it restrains', 'Berat bangunan atas yang ditahan'),
  plateau: text(
    'Period, taken as no less than the start of the plateau',
    'Periode, tidak kurang dari awal bagian datar',
  ),
  wall: text('The stem is a wall, or too squat to hinge', 'Pilar berupa dinding, atau terlalu gemuk untuk bersendi'),
  T: text('Elastic force at the foot', 'Gaya elastik di kaki'),
  M: text('Elastic moment at the foot', 'Momen elastik di kaki'),
};

/** Elastic, along one axis: the force and moment at the foot, and the deck's force with its moment about the seat. */
export interface Shaking extends Readonly<Record<'T' | 'M' | 'R' | 'Rf' | 'Csm', Quantity>> {
  readonly deck: Readonly<Record<'T' | 'M', Operand>>;
  readonly period?: Quantity;
}

/** A stiff pier is not let onto the rising part of the spectrum: its foundation, which is left out, would soften it. */
function coefficient(
  s: Sheet,
  spectrum: seismic.Spectrum,
  W: Operand,
  K: Quantity,
): Record<'period' | 'Csm', Quantity> {
  const period = seismic.singleMassPeriod(s, W, K);
  return {
    period,
    Csm: seismic.responseCoefficient(s, spectrum, s.step('T_d', 's', label.plateau)`max(${period}, ${spectrum.T0})`),
  };
}

/** On pads the deck swings slowly, while the pier under them keeps a short period of its own. */
function coefficients(
  s: Sheet,
  pier: Pier,
  axis: Axis,
  Wd: Quantity,
): { deck: Quantity; own: Quantity; period?: Quantity } {
  const { given, column, masses, lines, seat } = pier;
  const { earthquake, stem } = given;
  if (given.seismic.period.option === 'stated') return { deck: earthquake.Csm, own: earthquake.Csm };
  const EI = f`${stem.count} * ${column.Ec} * 0.5 * ${column.I[axis]}`;
  const K = s.step(
    'K_c',
    'kN/m',
    label.K,
  )`${axis === 'y' && stem.count.base > 1 ? f`12 * ${EI} / ${stem.height}^3` : f`3 * ${EI} / ${seat}^3`}`;
  const own = f`${masses.head.W} + ${masses.stem.W} / 4`;
  const holding = lines.filter(({ restrained }) => restrained.along);
  const pads = holding.flatMap(({ stiffness }) => stiffness ?? []);
  if (axis === 'y' || pads.length === 0 || pads.length < holding.length) {
    const { Csm, period } = coefficient(s, earthquake, f`${Wd} + ${own}`, K);
    return { deck: Csm, own: Csm, period };
  }
  const { Csm, period } = coefficient(
    s,
    earthquake,
    Wd,
    s.step('K', 'kN/m', label.series)`1 / (1 / ${K} + 1 / ${sum(pads)})`,
  );
  return { deck: Csm, own: coefficient(s.scope('own'), earthquake, own, K).Csm, period };
}

function responseFactor(s: Sheet, { given: { stem, earthquake }, column: { size } }: Pier, axis: Axis): Quantity {
  const largest = f`max(${size.x}, ${size.y})`;
  const wall = s.condition(
    'wall',
    label.wall,
    f`${largest} >= 2 * min(${size.x}, ${size.y}) or ${stem.height} < 2.5 * ${largest}`,
  );
  const part = wall.base === 1 ? 'wall' : axis === 'y' && stem.count.base > 1 ? 'columns' : 'column';
  return seismic.responseModification(s.given(wall, stem.count), part, earthquake.basis.combinations.importance);
}

export function shake(sheet: Sheet, pier: Pier, axis: Axis): Shaking {
  const { given, lines, masses, seat } = pier;
  const s = sheet.scope(axis).given(given.seismic.period).under(seismic.provisions.force);
  const held = lines.flatMap(({ restrained, massHeight }) => {
    const W = axis === 'x' ? restrained.along : restrained.across;
    return W ? [{ W, massHeight }] : [];
  });
  const Wd = s.step('W_d', 'kN', label.deck)`${sum(held.map(({ W }) => W))}`;
  const C = coefficients(s, pier, axis, Wd);
  // Along the bridge the bearings turn freely, so the deck's force acts at the seat.
  const raised = axis === 'y' ? sum(held.map(({ W, massHeight }) => f`${W} * ${massHeight}`)) : f`0[kNm]`;
  const deck = { T: f`${C.deck} * ${Wd}`, M: f`${C.deck} * ${raised}` };
  const water = given.river.stands === 'wet' ? [movingWater(s, pier, given.river, axis)] : [];
  const W = sum([masses.head.W, masses.stem.W, ...water.map((each) => each.W)]);
  const Wz = sum([masses.head.Wz, masses.stem.Wz, ...water.map((each) => f`${each.W} * ${each.z}`)]);
  const R = responseFactor(s, pier, axis);
  return {
    R,
    deck,
    Csm: C.deck,
    period: C.period,
    Rf: seismic.foundationResponse(s, R, given.earthquake.zone),
    T: s.step('E_Q', 'kN', label.T)`${deck.T} + ${C.own} * ${W}`,
    M: s.step('M_EQ', 'kNm', label.M)`${deck.T} * ${seat} + ${deck.M} + ${C.own} * ${Wz}`,
  };
}
