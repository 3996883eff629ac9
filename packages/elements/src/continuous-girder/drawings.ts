import { rectangle, type CellLine, type Point } from '@bentang/analysis';
import { fill, text, type Text } from '@bentang/sheet';
import {
  arrow,
  box as block,
  callout,
  chain,
  dimension,
  mm,
  outline,
  sizes,
  type Drawing,
  type Shape,
} from '../figures';
import type { Placed } from './carried';
import type { Analysed } from './forces';
import { item, stationName, type Place, type Station } from './layout';
import type { Section } from './section';

const label = {
  section: text('Section at {place}', 'Potongan pada {place}'),
  elevation: text('Elevation, with bolted splices dashed', 'Tampak, dengan sambungan baut bergaris putus'),
  stretched: text('{title}; depth × {k}', '{title}; tinggi × {k}'),
  top: text('Flange {size}', 'Sayap {size}'),
  web: text('Web {size}', 'Badan {size}'),
  studs: text('{n} × Ø{d} at {pitch}', '{n} × Ø{d} jarak {pitch}'),
  stiffener: text('Stiffener {size}', 'Pengaku {size}'),
};

const line = (points: readonly Point[], dashed = false, bold = false): Shape => ({
  type: 'line',
  points,
  dashed,
  bold,
});

export function crossSection({ spec }: Analysed, { x, segment }: Place, section: Section): Drawing {
  const { slab, studs, stiffeners, longitudinal, box } = spec;
  const [bt, tt, bb, tb, tw, H, ts] = [
    section.bt,
    section.tt,
    section.bb,
    section.tb,
    section.tw,
    section.H,
    section.ts,
  ].map(mm) as [number, number, number, number, number, number, number];
  const [head, width, be] = [H - tt, mm(slab.width), mm(section.be)];
  const [top, foot] = box ? [mm(box.a) / 2, bb / 2] : [0, 0];
  const sides = box ? [-1, 1] : [1];
  /** A point on a web, `t` of the way up and `inward` of its middle. */
  const onWeb = (side: number, t: number, inward: number): Point => [
    side * (foot + t * (top - foot) - inward),
    tb + t * (head - tb),
  ];
  const strip = (side: number, from: number, to: number, t0 = 0, t1 = 1): Point[] => [
    onWeb(side, t0, from),
    onWeb(side, t0, to),
    onWeb(side, t1, to),
    onWeb(side, t1, from),
  ];
  const flats = box?.flangeStiffeners;
  const count = flats?.count.base ?? 0;
  const path = `segments.${spec.segments.indexOf(segment.near)}`;
  const half = longitudinal.layout === 'one' ? mm(longitudinal.thickness) / 2 / (head - tb) : 0;
  return {
    id: 'section',
    title: fill(label.section, { place: stationName(x) }),
    shapes: [
      block('concrete', [-Math.max(width, be) / 2, H], [Math.max(width, be) / 2, H + ts]),
      ...sides.flatMap((side) => [
        ...(stiffeners.layout === 'regular' ? [outline('detail', strip(side, 0, tw / 2 + mm(stiffeners.width)))] : []),
        ...(longitudinal.layout === 'one'
          ? [
              outline(
                'steel',
                strip(side, 0, (box ? 1 : -1) * (tw / 2 + mm(longitudinal.width)), 0.5 - half, 0.5 + half),
              ),
            ]
          : []),
        outline('steel', strip(side, -tw / 2, tw / 2)),
        outline('steel', rectangle(bt, tt, [side * top, head])),
        ...Array.from({ length: studs.perRow.base }, (_, i) =>
          outline(
            'steel',
            rectangle(mm(studs.diameter), mm(studs.height), [
              side * top + (i - (studs.perRow.base - 1) / 2) * mm(studs.gauge),
              H,
            ]),
          ),
        ),
      ]),
      ...(box?.bracing
        ? [
            line(
              [
                [-top, head],
                [top, head],
              ],
              true,
            ),
          ]
        : []),
      ...(flats
        ? Array.from({ length: count }, (_, i) =>
            outline('steel', rectangle(mm(flats.thickness), mm(flats.width), [bb * ((i + 1) / (count + 1) - 0.5), tb])),
          )
        : []),
      outline('steel', rectangle(bb + (box ? tw : 0), tb)),
      ...(box ? [dimension('top', 0, -top, top, 'box.top'), dimension('bottom', 0, -foot, foot, 'box.bottom')] : []),
      dimension('top', box ? 1 : 0, -Math.max(width, be) / 2, Math.max(width, be) / 2),
      dimension('left', 0, tb, head, `${path}.depth`),
      dimension('left', 1, 0, H),
      dimension('left', 1, H, H + ts),
      callout(
        [top, H + mm(studs.height)],
        fill(label.studs, { n: studs.perRow.base, d: mm(studs.diameter), pitch: mm(studs.pitch) }),
        'studs',
      ),
      callout([top + bt / 2, H - tt / 2], fill(label.top, { size: sizes(bt, tt) }), `${path}.top`),
      callout(onWeb(1, 0.65, -tw / 2), fill(label.web, { size: sizes(tw) }), `${path}.web`),
      ...(stiffeners.layout === 'regular'
        ? [
            callout(
              onWeb(1, 0.3, mm(stiffeners.width) / 2),
              fill(label.stiffener, { size: sizes(mm(stiffeners.width), mm(stiffeners.thickness)) }),
              'stiffeners',
            ),
          ]
        : []),
      callout([bb / 2, tb / 2], fill(label.top, { size: sizes(bb, tb) }), `${path}.bottom`),
    ],
  };
}

/** The deck is level. A segment in which a flange or the web fails is marked. */
export function elevation({ layout, sections, spec }: Analysed, failing: readonly Station[]): Drawing {
  const { stations, segments, supports, splices, length } = layout;
  const depthAt = ({ index }: Station): number => mm(item(sections, index).H);
  const deepest = Math.max(...stations.map(depthAt));
  const k = Math.max(1, Math.round((1000 * length) / (7 * deepest)));
  const soffit = (station: Station): Point => [1000 * station.x, -k * depthAt(station)];
  const under = (x: number): Point =>
    soffit(stations.find((each) => Math.abs(each.x - x) < 0.003) ?? item(stations, 0));
  const ts = k * mm(spec.slab.ts);
  const joints = [0, ...splices, length].map((x) => 1000 * x);
  const depths = [...new Set([Math.min(...stations.map(depthAt)), deepest])];
  return {
    id: 'elevation',
    title: k > 1 ? fill(label.stretched, { title: label.elevation, k }) : label.elevation,
    shapes: [
      block('concrete', [0, 0], [1000 * length, ts]),
      ...segments.map((segment) => {
        const own = stations.filter((each) => each.segment === segment);
        const layer = failing.some((each) => each.segment === segment) ? 'failing' : 'detail';
        return outline(layer, [[1000 * segment.from, 0], ...own.map(soffit), [1000 * segment.to, 0]]);
      }),
      line(stations.map(soffit), false, true),
      ...splices.map((x) =>
        line(
          [
            [1000 * x, ts + 0.012 * 1000 * length],
            [1000 * x, under(x)[1] - 0.012 * 1000 * length],
          ],
          true,
          true,
        ),
      ),
      ...supports.map((x): Shape => ({ type: 'support', at: under(x) })),
      ...(splices.length > 0 ? chain('top', 0, joints, 'segments') : []),
      ...chain(
        'bottom',
        0,
        supports.map((x) => 1000 * x),
        'spans',
      ),
      ...depths.map((depth, i): Shape => ({
        ...dimension(i === 0 ? 'left' : 'right', 0, -k * depth, 0, 'segments'),
        text: sizes(depth),
      })),
    ],
  };
}

/** The line is drawn to a scale of its own, with the traffic above it. */
export function influenceDrawing(
  { layout, beam }: Analysed,
  title: Text,
  { start, end }: CellLine,
  unit: string,
  placed: Placed,
): Drawing {
  const L = 1000 * layout.length;
  const ordinates = layout.cells.flatMap((_, cell): Point[] => [
    [1000 * item(layout.nodes, cell), start[cell] ?? 0],
    [1000 * item(layout.nodes, cell + 1), end[cell] ?? 0],
  ]);
  const [high, low] = [Math.max(0, ...ordinates.map(([, y]) => y)), Math.min(0, ...ordinates.map(([, y]) => y))];
  const scale = high - low > 1e-9 ? (0.2 * L) / (high - low) : 0;
  const deck = scale * high + 0.08 * L;
  const axles = placed.axles.filter(({ x }) => x >= -1e-6 && x <= (beam.x.at(-1) ?? 0) + 1e-6);
  const heaviest = Math.max(...axles.map(({ load }) => load));
  const peaks = [high, low].flatMap((peak) => {
    const found = ordinates.find(([, y]) => y === peak);
    const words = sizes(Number(peak.toPrecision(3)));
    return found && Math.abs(peak) > 0.02 * (high - low)
      ? [callout([found[0], scale * peak], text(`${words.en} ${unit}`, `${words.id} ${unit}`), 'view')]
      : [];
  });
  return {
    id: 'influence',
    title,
    shapes: [
      outline('detail', [[0, 0], ...ordinates.map(([x, y]): Point => [x, scale * y]), [L, 0]]),
      ...placed.stretches.map(({ from, to }) => block('concrete', [1000 * from, deck], [1000 * to, deck + 0.02 * L])),
      line(
        [
          [0, deck],
          [L, deck],
        ],
        false,
        true,
      ),
      ...layout.supports.map((x): Shape => ({ type: 'support', at: [1000 * x, deck] })),
      ...axles.flatMap(({ x, load }) =>
        arrow([1000 * x, deck + L * (0.02 + (0.03 * load) / heaviest)], [1000 * x, deck]),
      ),
      ...peaks,
    ],
  };
}
