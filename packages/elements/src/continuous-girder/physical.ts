import { text, type Quantity } from '@bentang/sheet';
import type { Part, Physical, Solid, Stand } from '../physical';
import { counted, ofGrade } from '../physical/bars';
import { bridgeOf, girderLines, girderPlaces, onDeck, studsOf, weldOf } from '../physical/bridge';
import {
  across,
  body,
  brief,
  centred,
  claim,
  concreteOf,
  cuboid,
  lengthwise,
  m,
  polygon,
  rectangle,
  row,
  steelOf,
  vector,
  type Range,
} from '../physical/solids';
import type { Girder } from './girder';
import { item, placeAt, taperOf, type Segment } from './layout';

const label = {
  box: text('Box girder', 'Gelagar boks'),
  slab: text('Deck slab', 'Pelat lantai'),
  bars: text('Bars along the slab', 'Tulangan memanjang pelat'),
  frames: text(
    'Cross-frames have no sizes here, and are not counted.',
    'Rangka melintang tidak memiliki ukuran di sini, dan tidak dihitung.',
  ),
};

/** The levels of the web's top and foot, and its distance from the centre at each. */
export interface Cut extends Readonly<Record<'top' | 'foot' | 'upper' | 'lower', number>> {
  readonly plates: Segment['near'];
}

export function cutAt({ spec: { box }, layout }: Girder, x: number, segment = placeAt(layout, x).segment): Cut {
  const { near, from, to, isMirrored } = segment;
  const depth = m(near.depth) + taperOf(segment) * (x - (isMirrored ? to : from));
  const [upper, lower] = box ? [m(box.a) / 2, m(near.bottomWidth) / 2] : [0, 0];
  return { plates: near, top: -m(near.top), foot: -m(near.top) - depth, upper, lower };
}

export const websOf = ({ spec }: Girder): number[] => (spec.box ? [1, -1] : [1]);

export const linesOf = ({ carried }: Girder): number[] => row(carried.girders.base, m(carried.spacing));

/** A band beside one web, between two distances inward of its middle. */
export const besideWeb = ({ top, foot, upper, lower }: Cut, side: number, [a, b]: Range): number[] =>
  polygon([
    [side * (lower - a), foot],
    [side * (lower - b), foot],
    [side * (upper - b), top],
    [side * (upper - a), top],
  ]);

function platesOf(girder: Girder, cut: Cut): number[][] {
  const { plates, top, foot, upper, lower } = cut;
  const { longitudinal, box } = girder.spec;
  // A leaning web is wider on the level than it is thick.
  const web = (m(plates.web) * Math.hypot(top - foot, upper - lower)) / (top - foot);
  const flats = box?.flangeStiffeners;
  return [
    rectangle(centred(m(plates.bottomWidth)), [foot - m(plates.bottom), foot]),
    ...websOf(girder).flatMap((side) => {
      const face = upper - (upper - lower) / 5 - web / 2;
      return [
        rectangle(centred(m(plates.topWidth), side * upper), [top, 0]),
        besideWeb(cut, side, centred(web)),
        ...(longitudinal.layout === 'one'
          ? [
              rectangle(
                [side * face, side * (face - m(longitudinal.width))],
                centred(m(longitudinal.thickness), top - (top - foot) / 5),
              ),
            ]
          : []),
      ];
    }),
    ...(flats
      ? row(flats.count.base, (2 * lower) / (flats.count.base + 1)).map((y) =>
          rectangle(centred(m(flats.thickness), y), [foot, foot + m(flats.width)]),
        )
      : []),
  ];
}

function stiffenersOf(girder: Girder): Solid[] {
  const {
    spec: { stiffeners, bearingStiffeners: bearing, box },
    layout: { supports },
  } = girder;
  const solids: Solid[] = [];
  for (const [i, x] of supports.entries()) {
    const cut = cutAt(girder, x);
    const { top, foot, upper, lower } = cut;
    if (box)
      solids.push(
        lengthwise(
          polygon([
            [-lower, foot],
            [lower, foot],
            [upper, top],
            [-upper, top],
          ]),
          centred(m(box.diaphragm), x),
        ),
      );
    const [width, thick] = [m(bearing.width), m(bearing.thickness)];
    for (const shift of row(bearing.pairs.base, 4 * thick))
      solids.push(
        ...(box
          ? row(2, m(box.bearingSpacing)).map((y) =>
              cuboid(centred(2 * width, x), centred(thick, y + shift), [foot, top]),
            )
          : [cuboid(centred(thick, x + shift), centred(2 * width), [foot, top])]),
      );
    const span = (supports[i + 1] ?? x) - x;
    if (stiffeners.layout === 'none') continue;
    const panels = Math.ceil(span / m(stiffeners.spacing) - 1e-6);
    for (let k = 1; k < panels; k++) {
      const at = x + (k * span) / panels;
      const here = cutAt(girder, at);
      const face = m(here.plates.web) / 2;
      for (const side of websOf(girder))
        solids.push(
          lengthwise(besideWeb(here, side, [face, face + m(stiffeners.width)]), centred(m(stiffeners.thickness), at)),
        );
    }
  }
  return solids;
}

/** Each brace is drawn as a square bar of its area. */
function bracingOf({ spec: { box }, layout: { length } }: Girder): Solid[] {
  if (!box?.bracing) return [];
  const { pattern, panel, area, strut } = box.bracing;
  const [count, half] = [Math.ceil(length / m(panel) - 1e-6), m(box.a) / 2];
  const bar = ({ base }: Quantity, from: number, to: number, side: number): Solid => {
    const size = Math.sqrt(base) / 1000;
    return {
      profile: rectangle(centred(size), [-size, 0]),
      from: vector((from * length) / count, -side * half, 0),
      to: vector((to * length) / count, side * half, 0),
    };
  };
  return Array.from({ length: count }, (_, i) => [
    bar(area, i, i + 1, pattern === 'warren' && i % 2 ? -1 : 1),
    ...(pattern === 'x' ? [bar(area, i, i + 1, -1)] : []),
    ...(i > 0 ? [bar(strut, i, i, 1)] : []),
  ]).flat();
}

export const onGirder = (girder: Girder): Stand => ({ on: 'element', element: bridgeOf({ girder }) });

export function physicalOf(girder: Girder): Physical {
  const { spec, layout, carried } = girder;
  const { slab, box, bars } = spec;
  const [id, deck, lines, webs] = [bridgeOf({ girder }), carried.road?.deck, linesOf(girder), websOf(girder).length];
  const segments = layout.segments.flatMap((segment) => {
    const ends = platesOf(girder, cutAt(girder, segment.to, segment));
    return platesOf(girder, cutAt(girder, segment.from, segment)).map((profile, i) => ({
      ...lengthwise(profile, [segment.from, segment.to]),
      ...(taperOf(segment) !== 0 && { end: item(ends, i) }),
    }));
  });
  const studs = studsOf(spec.studs, layout.length);
  const steel = {
    body: body('girder', steelOf(spec.steel.fy), ...segments, ...stiffenersOf(girder), ...bracingOf(girder)),
    items: [{ ...studs, amount: webs * studs.amount }, weldOf(spec.weld.leg, 4 * webs * layout.length)],
    bars: ofGrade(
      bars.fy,
      counted(
        bars.diameter,
        bars.layers.base * Math.round(m(slab.width) / m(bars.spacing)),
        layout.length,
        'straight',
        label.bars,
      ),
    ),
  };
  const parts: Part[] =
    deck && !box
      ? girderLines(deck, slab.overhang ? 'exterior' : 'interior', steel)
      : [{ ...steel, id: 'box', name: label.box, at: across(lines), claim: claim(id, 'exterior', 2) }];
  if (!deck)
    parts.push({
      ...{ id: 'slab', name: label.slab, at: across(lines), claim: claim(id, 'slab', 0), isUnchecked: true },
      body: body(
        'slab',
        concreteOf(slab.fc, slab.construction.option),
        cuboid([0, layout.length], centred(m(slab.width)), [0, m(slab.ts)]),
      ),
    });
  const places = box
    ? lines.flatMap((y) => row(2, m(box.bearingSpacing)).map((each) => brief(y + each)))
    : deck
      ? girderPlaces(deck)
      : lines;
  const rows = layout.supports.map((x) => {
    const { foot, plates } = cutAt(girder, x);
    return { x: brief(x), z: brief(foot - m(plates.bottom)), across: places };
  });
  return {
    ...(deck && { stands: onDeck(deck) }),
    bridge: { id, spans: 1, rows, surface: brief(m(slab.ts) + (deck ? m(deck.surfacing.asphalt) : 0)) },
    notes: [label.frames],
    parts,
  };
}
