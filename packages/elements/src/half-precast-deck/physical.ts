import { text } from '@bentang/sheet';
import { linesOf, onGirder } from '../continuous-girder/physical';
import type { Physical } from '../physical';
import { ofGrade, spaced } from '../physical/bars';
import { bridgeOf } from '../physical/bridge';
import { across, body, claim, concreteOf, cuboid, lengthwise, m, polygon } from '../physical/solids';
import type { DeckInputs } from './inputs';

const label = { planks: text('Planks', 'Pelat pracetak'), topping: text('Topping', 'Lapis cor atas') };

/** All the planks of a box are one piece. */
export function physicalOf({ girder: linked, plank, top, bottom, materials }: DeckInputs): Physical {
  const { girder } = linked;
  const {
    spec: { slab },
    layout: { length },
  } = girder;
  const [half, a, ts, tp, c] = [
    m(slab.width) / 2,
    m(slab.spacing) / 2,
    m(slab.ts),
    m(plank.thickness),
    2 * m(materials.cover),
  ];
  const common = { at: across(linesOf(girder)), claim: claim(bridgeOf(linked), 'slab', 2) };
  const outline = polygon([
    [-half, 0],
    [-a, 0],
    [-a, tp],
    [a, tp],
    [a, 0],
    [half, 0],
    [half, ts],
    [-half, ts],
  ]);
  return {
    stands: onGirder(girder),
    parts: [
      {
        ...{ ...common, id: 'planks', name: label.planks },
        body: body('slab', concreteOf(slab.fc, 'precast'), cuboid([0, length], [-a, a], [0, tp])),
        bars: ofGrade(materials.fy, spaced(bottom, length - c, 2 * a - c)),
      },
      {
        ...{ ...common, id: 'topping', name: label.topping },
        body: body('slab', concreteOf(slab.fc), lengthwise(outline, [0, length])),
        bars: ofGrade(materials.fy, spaced(top, length - c, 2 * half - c, 'hooked')),
      },
    ],
  };
}
