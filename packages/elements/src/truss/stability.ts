import type { BucklingMode, Frame, FrameLoad, FrameSolution } from '@bentang/analysis';
import { text, valueIn, type Case, type Text } from '@bentang/sheet';
import type { RoadLoads } from '../road-loads';
import type { Combination } from './combinations';
import { lumpedWeights, type Weights } from './deck-loads';
import { nodeName, SIDES, type Layout } from './layout';
import type { Member } from './members';
import type { Traffic } from './traffic';

const label = {
  whole: text('Traffic on the whole span', 'Lalu lintas pada seluruh bentang'),
  main: text('Traffic on the main span', 'Lalu lintas pada bentang utama'),
  side: text('Traffic on a side span', 'Lalu lintas pada bentang tepi'),
};

/** The bridge under its factored gravity loads, and the factor on them at which it buckles. */
export interface Buckling extends Case {
  readonly mode: BucklingMode;
  readonly solution: FrameSolution;
}

/** Between two stations, with the knife edge at a third. */
type Pattern = readonly [title: Text, from: number, to: number, knife: number];

function patternsOf({ plane: { supports } }: Layout): Pattern[] {
  const [first = 0, second = 0, third] = supports;
  if (third === undefined) return [[label.whole, first, second, Math.floor(second / 2)]];
  return [
    [label.main, second, third, (second + third) / 2],
    [label.side, first, second, Math.floor(second / 2)],
  ];
}

export interface Gravity {
  readonly loads: RoadLoads;
  readonly weights: Weights;
  readonly traffic: Traffic;
  readonly combination: Combination;
}

export function bucklingOf(frame: Frame, layout: Layout, members: readonly Member[], gravity: Gravity): Buckling[] {
  const { loads, weights, traffic, combination } = gravity;
  const { deck, panel } = layout.plane;
  const lumped = lumpedWeights(
    layout,
    members,
    weights,
    (load) => combination.permanent[weights.totals.findIndex(([each]) => each === load)]?.max.value ?? NaN,
  );
  const permanent = [...lumped.frame, ...lumped.floor].map(([node, weight]): FrameLoad => ({
    type: 'nodal',
    node,
    fz: -weight,
  }));
  const factor = combination.traffic?.value ?? 0;
  const width = valueIn(loads.loadedWidth, 'm');
  const knifeEdge = (1 + traffic.laneAllowance.base) * valueIn(loads.p, 'kN/m') * width;
  return patternsOf(layout).flatMap(([title, from, to, knife]) => {
    const length = (to - from) * panel;
    const w =
      traffic.lane.intensity(length) * width + 2 * traffic.crowd.intensity(length) * valueIn(loads.deck.walkway, 'm');
    const moving = deck.slice(from, to + 1).flatMap(({ node, number }) => {
      const force = w * (number === from || number === to ? panel / 2 : panel) + (number === knife ? knifeEdge : 0);
      return SIDES.map((side): FrameLoad => ({ type: 'nodal', node: nodeName(node, side), fz: (-factor * force) / 2 }));
    });
    const all = [...permanent, ...moving];
    return frame.buckling(all).map((mode) => ({ label: title, mode, solution: frame.solve(all) }));
  });
}
