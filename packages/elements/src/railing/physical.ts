import { text, type Quantity } from '@bentang/sheet';
import type { Part, Physical } from '../physical';
import { bundled, ofGrade, perMetre, running } from '../physical/bars';
import { onDeck } from '../physical/bridge';
import { across, body, centred, claim, concreteOf, cuboid, m, row } from '../physical/solids';
import { METRE } from '../road-deck/physical';
import type { Inputs } from './inputs';

const label = {
  wall: text('Parapet', 'Dinding sandaran'),
  post: text('Post', 'Tiang sandaran'),
  rails: text('The rails between the posts are not counted.', 'Rel di antara tiang tidak dihitung.'),
};

export function physicalOf({ loads: { deck }, posts, wall, materials }: Inputs): Physical {
  const [ts, c, concrete] = [m(deck.slab.thickness), m(materials.cover), concreteOf(materials.fc)];
  const floor = ts + (deck.footwayWidth.base > 0 ? m(deck.footway.thickness) : 0);
  const edges = (thickness: Quantity): Pick<Part, 'at' | 'claim'> => ({
    at: across(row(2, m(deck.width) - m(thickness))),
    claim: claim(deck.span, 'barrier', 1),
  });
  const parts: Part[] = [];
  let foot = ts;
  if (wall.made === 'concrete') {
    foot = floor + m(wall.height);
    parts.push({
      ...{ id: 'wall', name: label.wall, ...edges(wall.thickness) },
      body: body('parapet', concrete, cuboid(METRE, centred(m(wall.thickness)), [ts, foot])),
      bars: ofGrade(
        materials.fy,
        perMetre(wall.upright, foot - 2 * c, 'hooked'),
        running(wall.level, foot - ts - 2 * c, wall.impact.option === 'none' ? 1 : 2),
      ),
    });
  }
  if (posts.made === 'concrete') {
    const top = floor + m(posts.height);
    parts.push({
      ...{ id: 'post', name: label.post, every: m(posts.spacing), ...edges(posts.thickness) },
      body: body(
        'post',
        concrete,
        cuboid(centred(m(posts.width)), centred(m(posts.thickness)), [Math.min(foot, top), top]),
      ),
      bars: ofGrade(materials.fy, bundled(posts.bars, top - 2 * c)),
    });
  }
  return { stands: onDeck(deck), isRunning: true, parts, notes: posts.made === 'concrete' ? [label.rails] : [] };
}
