import type { Point } from '@bentang/analysis';
import { text, type JudgedCase } from '@bentang/sheet';
import { box, chain, dimension, mm, outline, type Drawing, type Plot, type Shape } from '../figures';
import { deckShapes } from '../road-deck';
import type { Analysis } from './analyse';
import { permanentSag, type Sag } from './checks/bridge';
import type { Member } from './members';

const label = {
  elevation: text('Elevation', 'Tampak samping'),
  section: text('Cross-section at the deck', 'Potongan melintang pada lantai'),
  sag: text('Camber and deflection', 'Lawan lendut dan lendutan'),
  camber: text('Camber', 'Lawan lendut'),
  live: text('Deflection under traffic', 'Lendutan akibat lalu lintas'),
};

/** Each member is drawn at its width, and marked if it fails in either truss. */
export function elevation(
  { layout, members, inputs: { form } }: Analysis,
  verdicts: ReadonlyMap<Member, readonly JudgedCase[]>,
): Drawing {
  const failing = new Set(
    members.filter((member) => verdicts.get(member)?.some(({ verdict }) => verdict === 'fail')).map(({ stem }) => stem),
  );
  const bars = members
    .filter(({ role, side }) => role === 'truss' && side === 'R')
    .map(({ stem, from, to, length, section }): Shape => {
      const [dx, dz] = [
        (section.width * (from.z - to.z)) / (2 * length),
        (section.width * (to.x - from.x)) / (2 * length),
      ];
      const corner = ({ x, z }: typeof from, way: number): Point => [
        Math.round(1000 * (x + way * dx)),
        Math.round(1000 * (z + way * dz)),
      ];
      return outline(failing.has(stem) ? 'failing' : 'steel', [
        corner(from, 1),
        corner(to, 1),
        corner(to, -1),
        corner(from, -1),
      ]);
    });
  const { plane } = layout;
  const at = (station: number): number => 1000 * station * plane.panel;
  const supports = plane.supports.map(at);
  return {
    id: 'elevation',
    title: label.elevation,
    shapes: [
      ...bars,
      ...supports.map((x): Shape => ({ type: 'support', at: [x, 0] })),
      ...chain(
        'bottom',
        0,
        plane.deck.map((_, station) => at(station)),
        'form.panels',
      ),
      ...supports.slice(1).map((x, i) => dimension('bottom', 1, supports[i] ?? 0, x)),
      form.type === 'arch'
        ? dimension('left', 0, 0, mm(form.rise), 'form.rise')
        : dimension('left', 0, 0, mm(form.height), 'form.height'),
    ],
  };
}

/** At midspan, to the top of the barriers. */
export function crossSection({ inputs, layout, members }: Analysis): Drawing {
  const { deck } = inputs.loads;
  const station = Math.floor((layout.plane.deck.length - 1) / 2);
  const [centre, half] = [mm(deck.width) / 2, 500 * layout.spacing];
  const here = members.filter((member) => member.station === station);
  const depth = 1000 * (here.find(({ group }) => group === 'cross-beam')?.section.depth ?? 0);
  const chord = members.find(
    ({ role, from, to }) => role === 'truss' && from.z + to.z === 0 && to.x > station * layout.plane.panel + 1e-6,
  )?.section;
  const [wide, deep] = [500 * (chord?.depth ?? 0), 500 * (chord?.width ?? 0)];
  const stringers = here.flatMap(({ role, from, section: { shape } }) => {
    if (role !== 'stringer' || shape.type === 'pipe') return [];
    const [x, b, d, tf, tw] = [centre - 1000 * from.y, mm(shape.B) / 2, mm(shape.d), mm(shape.tf), mm(shape.tw) / 2];
    return [
      box('steel', [x - b, -tf], [x + b, 0]),
      box('steel', [x - tw, -d], [x + tw, 0]),
      box('steel', [x - b, -d], [x + b, tf - d]),
    ];
  });
  const top = mm(deck.slab.thickness) + mm(deck.barrier.height) + 400;
  return {
    id: 'section',
    title: label.section,
    shapes: [
      box('detail', [centre - half, -depth], [centre + half, 0]),
      ...[centre - half, centre + half].flatMap((x) => [
        box('detail', [x - wide, -depth / 2], [x + wide, top]),
        box('steel', [x - wide, -depth / 2 - deep], [x + wide, -depth / 2 + deep]),
      ]),
      ...stringers,
      ...deckShapes(deck),
      dimension('bottom', 0, centre - half, centre + half, 'structure.spacing'),
      dimension('right', 0, -depth, 0),
    ],
  };
}

export function sagPlot({ layout: { plane } }: Analysis, sags: readonly Sag[]): Plot {
  const along = (value: (sag: Sag) => number, sign: number): Point[] =>
    plane.deck.map(({ node }) => {
      const here = sags.filter(({ x }) => x === node.x).map(value);
      return [node.x, here.length > 0 ? sign * Math.max(...here) : 0];
    });
  return {
    id: 'camber',
    title: label.sag,
    xUnit: 'm',
    yUnit: 'mm',
    series: [
      { label: label.camber, role: 'part', points: along(permanentSag, 1) },
      {
        label: label.live,
        role: 'demand',
        points: along(({ effect: { max } }) => Math.max(max.TD, max.TT) + max.TP, -1),
      },
    ],
  };
}
