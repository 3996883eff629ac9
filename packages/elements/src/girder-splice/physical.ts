import { text } from '@bentang/sheet';
import { TOUCHING } from '../continuous-girder/layout';
import { besideWeb, cutAt, linesOf, onGirder, websOf } from '../continuous-girder/physical';
import type { Physical, Solid } from '../physical';
import { boltsOf, girderPlaces } from '../physical/bridge';
import { body, centred, claim, cuboid, lengthwise, m, steelOf, vector, type Range } from '../physical/solids';
import type { Joint } from './joint';

const NAME = text('Splice', 'Sambungan');

/** The covers of a web stop this far short of each flange, in m. */
const CLEARANCE = 0.05;

export function physicalOf({ girder, inputs }: Joint): Physical {
  const { bolts, top, web, bottom } = inputs;
  const { layout, spec, carried } = girder;
  const x = m(inputs.x);
  const [cut, webs] = [cutAt(girder, x), websOf(girder)];
  const { plates } = cut;
  const reach = (lines: number): Range => centred(2 * (2 * m(bolts.edge) + (lines - 1) * m(bolts.pitch)));
  const flange = (given: typeof top, ys: Range, [low, high]: Range): Solid[] => {
    const [xs, t] = [reach(Math.ceil(given.bolts.base / given.lines.base)), m(given.cover)];
    return [cuboid(xs, ys, [high, high + t]), cuboid(xs, ys, [low - t, low])];
  };
  const inner = { ...cut, top: cut.top - CLEARANCE, foot: cut.foot + CLEARANCE };
  const face = m(plates.web) / 2;
  const solids = [
    ...flange(bottom, centred(m(plates.bottomWidth)), [cut.foot - m(plates.bottom), cut.foot]),
    ...webs.flatMap((side) => [
      ...flange(top, centred(m(plates.topWidth), side * cut.upper), [cut.top, 0]),
      ...[1, -1].map((way) =>
        lengthwise(besideWeb(inner, side, [way * face, way * (face + m(web.cover))]), reach(web.lines.base)),
      ),
    ]),
  ];
  // It is checked for its twin in the mirrored half too.
  const twin = layout.length - x;
  const stations = spec.arrangement.mirrored.option === 'half' && Math.abs(twin - x) > TOUCHING ? [x, twin] : [x];
  const lines = carried.road && !spec.box ? girderPlaces(carried.road.deck) : linesOf(girder);
  const count = 2 * (bottom.bolts.base + webs.length * (top.bolts.base + web.bolts.base));
  const position = spec.slab.overhang ? 'exterior' : 'interior';
  const own = spec.box
    ? lines
    : lines.filter((_, i) => (i === 0 || i === lines.length - 1) === (position === 'exterior'));
  return {
    stands: onGirder(girder),
    parts: stations.map((station, i) => ({
      id: i === 0 ? 'splice' : 'twin',
      name: NAME,
      body: body('plate', steelOf(spec.steel.fy), ...solids),
      at: own.map((y) => vector(station, y, 0)),
      items: [boltsOf(bolts.diameter, bolts.grade.option, count)],
      claim: claim(spec.steel.fy, `splice ${station.toFixed(2)}`, 1 - i),
    })),
  };
}
