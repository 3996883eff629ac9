import type { FrameLoad, FrameSolution } from '@bentang/analysis';
import { text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { seismic } from '@bentang/standards';
import type { Earthquake } from '../earthquake';
import { permanentLoads, type Lumped, type Weights } from './deck-loads';
import type { StaticCases } from './effects';
import type { TrussInputs } from './inputs';
import { onDeck, warming, windFrom, type Lateral } from './lateral-loads';
import { SIDES, signOf, type Layout } from './layout';
import type { Member } from './members';

const label = {
  period: {
    x: text('Period along the bridge', 'Periode arah memanjang'),
    y: text('Period across the bridge', 'Periode arah melintang'),
  },
  rayleigh: text(
    'By Rayleigh’s method, from the movement under a uniform acceleration, on rigid supports.',
    'Dengan metode Rayleigh, dari perpindahan akibat percepatan seragam, di atas tumpuan kaku.',
  ),
  coefficient: text('Earthquake coefficient, with no reduction', 'Koefisien gempa, tanpa reduksi'),
};

export function staticLoads(
  inputs: TrussInputs,
  layout: Layout,
  members: readonly Member[],
  weights: Weights,
  lateral: Lateral,
  lumped: Lumped,
): StaticCases<FrameLoad[]> {
  const { loads, structure, earthquake } = inputs;
  const vehicles = valueIn(loads.vehicleWind, 'kN/m');
  const uplift = loads.uplift && valueIn(loads.uplift, 'kN/m');
  const floor = [...lumped.floor.values()].reduce((total, weight) => total + weight, 0) / layout.length;
  return {
    permanent: weights.totals.map(([load]) => permanentLoads(layout, members, weights, load)),
    TB: onDeck(layout, { fx: valueIn(lateral.braking, 'kN') / layout.length }),
    EWs: SIDES.map((side) => windFrom(side, layout, members, lateral)),
    EWL: onDeck(layout, { fy: vehicles, turning: vehicles * valueIn(lateral.vehicleHeight) }),
    EWu: uplift
      ? SIDES.map((side) =>
          onDeck(layout, { fz: uplift, turning: (-signOf(side) * uplift * valueIn(loads.deck.width, 'm')) / 4 }),
        )
      : [],
    ET: warming(members, lateral.alpha.base, structure.warming.base),
    EQ: earthquake && [
      [{ type: 'self-weight', along: [1, 0, 0] }, ...onDeck(layout, { fx: floor })],
      [
        { type: 'self-weight', along: [0, 1, 0] },
        ...onDeck(layout, { fy: floor, turning: floor * valueIn(lateral.road) }),
      ],
    ],
  };
}

/** The greater of the coefficients at the bridge's stated period and at the truss's own. */
export function shakingOf(
  sheet: Sheet,
  earthquake: Earthquake,
  way: 'x' | 'y',
  solution: FrameSolution,
  lumped: Lumped,
): Quantity {
  const s = sheet.scope(way);
  let [work, energy] = [0, 0];
  for (const [node, weight] of [...lumped.frame, ...lumped.floor]) {
    const { ux, uy, uz } = solution.displacement(node);
    work += weight * (way === 'x' ? ux : uy);
    energy += weight * (ux ** 2 + uy ** 2 + uz ** 2);
  }
  const value = Number((2 * Math.PI * Math.sqrt(energy / (9.81 * work))).toPrecision(5));
  const T = s.solved(`T_${way}`, 's', label.period[way], {
    method: 'truss-rayleigh',
    description: label.rayleigh,
    inputs: [],
    value,
  });
  return s
    .under(seismic.provisions.force)
    .step(`C_${way}`, '-', label.coefficient)`max(${earthquake.Csm}, ${seismic.responseCoefficient(s, earthquake, T)})`;
}
