import { rectangle, type Point } from '@bentang/analysis';
import { fill, text } from '@bentang/sheet';
import { box, callout, chain, circle, dimension, mm, outline, sizes, type Drawing, type Shape } from '../figures';
import { deckShapes, girderCentres } from '../road-deck';
import { DUCT_GAP } from './ducts';
import type { Bay } from './erected';
import type { Precast } from './precast';

const label = {
  tendon: text('T{number}: {strands} strands at {z}', 'T{number}: {strands} strand di {z}'),
  bars: text('{count} D{diameter}'),
  centroid: text('Centroid, {z}', 'Titik berat, {z}'),
  web: text('Web {b}', 'Badan {b}'),
};

const moved = (points: readonly Point[], dx: number, dy: number): Point[] => points.map(([x, y]) => [x + dx, y + dy]);

export function deckSection(
  {
    inputs: {
      loads: { deck },
      diaphragms,
    },
    section,
  }: Precast,
  { panel }: Bay,
): Drawing {
  const [h, B, ts, overhang] = [mm(section.h), mm(deck.width), mm(deck.slab.thickness), mm(deck.girders.overhang)];
  const centres = girderCentres(deck);
  const { corners } = section.outline;
  const across = corners.map(([y]) => y);
  const middle = (Math.min(...across) + Math.max(...across)) / 2;
  const drop = (h - mm(diaphragms.depth)) / 2;
  const bays = centres.slice(1).flatMap((x, i): Shape[] => {
    const before = centres[i] ?? x;
    const panels = panel
      ? [outline('surfacing', rectangle(mm(panel.span), mm(panel.thickness), [(before + x) / 2, -mm(panel.thickness)]))]
      : [];
    return [box('detail', [before, drop - h], [x, -drop]), ...panels];
  });
  return {
    id: 'deck',
    title: text('Cross-section of the deck', 'Potongan melintang jembatan'),
    shapes: [
      ...bays,
      ...centres.map((x) => outline('concrete', moved(corners, x - middle, -h))),
      ...deckShapes(deck),
      dimension('top', 0, mm(deck.kerb), B - mm(deck.kerb)),
      dimension('top', 1, 0, B),
      dimension('bottom', 0, 0, overhang),
      ...chain('bottom', 0, centres),
      dimension('bottom', 0, B - overhang, B),
      dimension('left', 0, -h, 0, 'section'),
      dimension('left', 0, 0, ts),
      dimension('right', 0, drop - h, -drop, 'diaphragms.depth'),
    ],
  };
}

/** Things at about one level are dealt out across the concrete there, side by side. */
function placed({ section }: Precast, heights: readonly number[], size: number, pitch: number): Point[] {
  return heights.map((z, i) => {
    const level = heights.flatMap((other, k) => (Math.abs(other - z) < size ? [k] : []));
    const chords = section.outline.chordsAt(z);
    const rank = level.indexOf(i);
    const [from, to] = chords[rank % chords.length] ?? [0, 0];
    const abreast = Math.ceil((level.length - (rank % chords.length)) / chords.length);
    return [(from + to) / 2 + (Math.floor(rank / chords.length) - (abreast - 1) / 2) * pitch, z];
  });
}

export function girderSection(precast: Precast): Drawing {
  const {
    inputs: { tendons, prestress, bars, anchorage, concrete },
    section,
    L,
  } = precast;
  const [h, duct, plate, width] = [mm(section.h), mm(prestress.duct), mm(anchorage.plate), mm(anchorage.width)];
  const { corners } = section.outline;
  const across = corners.map(([y]) => y);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  const ducts = placed(
    precast,
    precast.tendons.all.map(({ course }) => course.heightAt(mm(L) / 2)),
    duct,
    duct + DUCT_GAP,
  );

  // The end block stands to the left of the section at midspan.
  const end = left - 0.12 * h - width / 2;
  const reaching = tendons.filter(({ stopLeft }) => stopLeft.base === 0);
  const anchors = reaching.flatMap(({ left: anchor }, i): Shape[] => {
    const level = reaching.flatMap((other, k) => (Math.abs(mm(other.left) - mm(anchor)) < plate ? [k] : []));
    const at: Point = [end + ((level.indexOf(i) + 0.5) / level.length - 0.5) * width, mm(anchor)];
    return [outline('detail', rectangle(plate, plate, [at[0], at[1] - plate / 2])), outline('void', circle(at, duct))];
  });
  const steel = bars.layers.flatMap(({ count, diameter, height }): Shape[] => {
    const chords = section.outline.chordsAt(mm(height));
    const inset = mm(concrete.cover) + mm(diameter) / 2;
    const [from, to] = [(chords[0]?.[0] ?? 0) + inset, (chords.at(-1)?.[1] ?? 0) - inset];
    const places = Array.from({ length: count.base }, (_, i): Point => [
      count.base > 1 ? from + ((to - from) * i) / (count.base - 1) : (from + to) / 2,
      mm(height),
    ]);
    return [
      ...places.map((at) => outline('steel', circle(at, mm(diameter)))),
      callout(places.at(-1) ?? [0, 0], fill(label.bars, { count: count.base, diameter: mm(diameter) }), 'bars.layers'),
    ];
  });
  const yb = mm(section.yb);
  const [webFrom, webTo] = section.outline.chordsAt(mm(section.zw) - 1).at(-1) ?? [0, 0];
  return {
    id: 'section',
    title: text('Left end block, and section at midspan', 'Blok ujung kiri, dan penampang tengah bentang'),
    shapes: [
      outline('concrete', rectangle(width, h, [end, 0])),
      ...anchors,
      outline('concrete', corners),
      ...ducts.map((at) => outline('void', circle(at, duct))),
      ...steel,
      {
        type: 'line',
        dashed: true,
        points: [
          [left, yb],
          [right, yb],
        ],
      },
      callout([right, yb], fill(label.centroid, { z: sizes(yb) })),
      callout([webTo, (yb + mm(section.zw)) / 2], fill(label.web, { b: sizes(webTo - webFrom) }), 'section'),
      ...ducts.map((at, i) =>
        callout(
          at,
          fill(label.tendon, { number: i + 1, strands: tendons[i]?.strands.base ?? 0, z: sizes(at[1]) }),
          'tendons',
        ),
      ),
      dimension('left', 0, 0, h, 'section'),
      dimension('top', 0, left, right, 'section'),
      dimension('bottom', 0, end - width / 2, end + width / 2, 'anchorage.width'),
      ...section.outline.chordsAt(1e-6).map(([from, to]) => dimension('bottom', 0, from, to, 'section')),
    ],
  };
}

export function tendonProfile({ section, L, tendons }: Precast): Drawing {
  const [span, h] = [mm(L), mm(section.h)];
  const courses = tendons.all.flatMap(({ course }): Shape[] => {
    const { anchor, number, vertices } = course;
    const even = Array.from({ length: 41 }, (_, i) => anchor.left + ((anchor.right - anchor.left) * i) / 40);
    const points = [...even, ...vertices.map(({ x }) => x)]
      .sort((a, b) => a - b)
      .map((x): Point => [x, course.heightAt(x)]);
    const heights = [anchor.left, span / 2, anchor.right].map((x) => Math.round(course.heightAt(x))).join(' / ');
    return [
      { type: 'line', points },
      callout([anchor.right, course.heightAt(anchor.right)], text(`T${number}: ${heights}`), 'tendons'),
    ];
  });
  return {
    id: 'profile',
    title: text('Tendon profile: heights at left / midspan / right', 'Profil tendon: tinggi di kiri / tengah / kanan'),
    shapes: [
      box('concrete', [0, 0], [span, h]),
      ...courses,
      dimension('bottom', 0, 0, span),
      dimension('left', 0, 0, h, 'section'),
    ],
  };
}
