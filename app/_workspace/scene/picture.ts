import { Vector3 } from 'three';
import type { Scene, SceneArrow, SceneBar, SceneDiagram, SceneMotion, ScenePoint } from '@bentang/elements';
import { magnificationOf, measuresOf, pairsOf, rangeOf, type Display } from './display';
import { bandOf } from './ratios';
import { isOn, type Slice } from './slices';

export const COLOURS = {
  ink: '#1b2330',
  faint: '#b9c1cc',
  muted: '#5a6577',
  positive: '#1d4e89',
  negative: '#b4540a',
  fault: '#b92222',
  picked: '#e8a100',
};

export interface Stroke {
  readonly path: readonly Vector3[];
  readonly colour: string;
}

export interface Label {
  readonly at: Vector3;
  readonly text: string | number;
  readonly colour: string;
}

/** A scene and a display as plain lines, faces and labels in space. `index` is the place in the scene. */
export interface Picture {
  readonly points: readonly (Omit<ScenePoint, 'at'> & { readonly at: Vector3; readonly index: number })[];
  readonly bars: readonly (Stroke & { readonly index: number; readonly fails: boolean })[];
  /** Its bars are coloured by ratio, and a click is meant for them. */
  readonly rated: boolean;
  readonly hinges: readonly Stroke[];
  readonly lines: Stroke[];
  readonly faces: Stroke[];
  /** Each ends in a head, and a moment's in two. */
  readonly arrows: (Stroke & { readonly heads: number })[];
  /** In their order of importance. */
  readonly labels: Label[];
}

const vector = (values: readonly number[] = [], first = 0): Vector3 =>
  new Vector3(values[first], values[first + 1], values[first + 2]);

function axisOf({ points }: Scene, { from, to, axis }: SceneBar): [Vector3, Vector3] {
  return [vector(axis?.from ?? points[from]?.at), vector(axis?.to ?? points[to]?.at)];
}

function barPath(scene: Scene, bar: SceneBar, index: number, motion?: SceneMotion, scale = 0): Vector3[] {
  const [start, end] = axisOf(scene, bar);
  const moved = (at: Vector3, values: readonly number[] | undefined, i: number): Vector3 =>
    at.clone().addScaledVector(vector(values, 3 * i), scale);
  const inside = motion?.bars[index] ?? [];
  const steps = inside.length / 3 + 1;
  const path = [
    moved(start, motion?.points, bar.from),
    ...Array.from({ length: steps - 1 }, (_, i) => moved(start.clone().lerp(end, (i + 1) / steps), inside, i)),
    moved(end, motion?.points, bar.to),
  ];
  const node = (i: number): Vector3 => moved(vector(scene.points[i]?.at), motion?.points, i);
  return bar.axis ? [node(bar.from), ...path, node(bar.to)] : path;
}

const bySize = (a: Label, b: Label): number => Math.abs(Number(b.text)) - Math.abs(Number(a.text));

function drawArrows(picture: Picture, arrows: readonly SceneArrow[], reach: number): void {
  const largest = new Map<string, number>();
  for (const { unit, size, endSize = 0 } of arrows)
    largest.set(unit, Math.max(largest.get(unit) ?? 0, Math.abs(size), Math.abs(endSize)));
  for (const { at, to, along, size, endSize = size, unit } of arrows) {
    const colour = unit === 'kNm' ? COLOURS.negative : COLOURS.positive;
    const share = (value: number): number => value / (largest.get(unit) || 1);
    const tip = vector(at);
    if (!to) {
      // A moment points away from its place, so that it does not lie on the force along the same axis.
      const length = reach * Math.sign(size) * (0.6 + 0.6 * Math.abs(share(size)));
      const far = tip.clone().addScaledVector(vector(along), unit === 'kNm' ? 0.8 * length : -length);
      picture.arrows.push({
        path: unit === 'kNm' ? [tip, far] : [far, tip.clone().lerp(far, 0.18)],
        colour,
        heads: unit === 'kNm' ? 2 : 1,
      });
      picture.labels.push({ at: tip.clone().lerp(far, 1.3), text: Math.abs(size), colour });
      continue;
    }
    const steps =
      arrows.length > 200 ? 1 : Math.min(12, Math.max(2, Math.round((2 * tip.distanceTo(vector(to))) / reach)));
    const tails = Array.from({ length: steps + 1 }, (_, i) => {
      const place = tip.clone().lerp(vector(to), i / steps);
      const tail = place
        .clone()
        .addScaledVector(vector(along), -0.6 * reach * share(size + ((endSize - size) * i) / steps));
      picture.arrows.push({ path: [tail, place], colour, heads: 1 });
      return tail;
    });
    const [first = tip, last = tip] = [tails[0], tails.at(-1)];
    picture.lines.push({ path: [first, last], colour });
    picture.faces.push({ path: [tip, first, last, vector(to)], colour });
    if (size === endSize) picture.labels.push({ at: first.clone().lerp(last, 0.5), text: Math.abs(size), colour });
    else
      picture.labels.push({ at: first, text: Math.abs(size), colour }, { at: last, text: Math.abs(endSize), colour });
  }
}

function drawDiagram(
  picture: Picture,
  scene: Scene,
  shown: readonly (readonly [number, SceneBar])[],
  { curves, side }: SceneDiagram,
  reach: number,
): void {
  const { min, max } = rangeOf(shown.flatMap(([index]) => curves.map((bound) => bound[index])));
  const largest = Math.max(-min, max);
  if (!(largest > 0)) return;
  shown.forEach(([index, bar]) => {
    const [start, end] = axisOf(scene, bar);
    const up = vector(bar.up ?? [0, 0, 1]);
    const across = side.endsWith('y') ? up : end.clone().sub(start).cross(up).normalize();
    const place = (share: number, value: number): Vector3 =>
      start
        .clone()
        .lerp(end, share)
        .addScaledVector(across, ((side.startsWith('-') ? -reach : reach) * value) / largest);
    const colourOf = (value: number): string => (value < 0 ? COLOURS.negative : COLOURS.positive);
    for (const curve of curves) {
      const pairs = pairsOf(curve[index]);
      if (pairs.every(([, value]) => value === 0)) continue;
      const piece = (t0: number, v0: number, t1: number, v1: number): void => {
        const colour = colourOf(v0 + v1);
        picture.lines.push({ path: [place(t0, v0), place(t1, v1)], colour });
        picture.faces.push({ path: [place(t0, 0), place(t0, v0), place(t1, v1), place(t1, 0)], colour });
      };
      const closed = [[pairs[0]?.[0] ?? 0, 0] as const, ...pairs, [pairs.at(-1)?.[0] ?? 1, 0] as const];
      closed.slice(1).forEach(([t1, v1], i) => {
        const [t0, v0] = closed[i] ?? [0, 0];
        if (v0 * v1 >= 0) return piece(t0, v0, t1, v1);
        const crossing = t0 + ((t1 - t0) * v0) / (v0 - v1);
        piece(t0, v0, crossing, 0);
        piece(crossing, 0, t1, v1);
      });
      const values = pairs.map(([, value]) => value);
      const peaks = [values.indexOf(Math.max(...values)), values.indexOf(Math.min(...values)), 0, values.length - 1];
      const labelled =
        peaks[0] === peaks[1] ? [[0.5, values[0] ?? 0] as const] : pairs.filter((_, i) => peaks.includes(i));
      for (const [share, value] of labelled) {
        if (Math.abs(value) > 1e-3 * largest)
          picture.labels.push({ at: place(share, value), text: value, colour: colourOf(value) });
      }
    }
  });
}

export interface Options {
  readonly size: number;
  readonly names: boolean;
  readonly slice: Slice | undefined;
  /** For each bar, where the bare model is coloured by them. */
  readonly ratios: readonly (number | undefined)[] | undefined;
}

export function pictureOf(scene: Scene, display: Display, { size, names, slice, ratios }: Options): Picture {
  const reach = size * measuresOf(scene).reach;
  const motion = display.kind === 'deformed' ? display.motion : undefined;
  const scale = motion ? magnificationOf(scene, motion, size) : 0;
  const shown = [...scene.bars.entries()].filter(
    ([, { from, to }]) => isOn(slice, scene.points[from]?.at) && isOn(slice, scene.points[to]?.at),
  );
  const plain = motion ? COLOURS.positive : COLOURS.ink;
  const bars = shown.map(([index, bar]) => {
    const ratio = ratios?.[index];
    return {
      index,
      path: barPath(scene, bar, index, motion, scale),
      colour: !ratios ? plain : ratio === undefined ? COLOURS.faint : bandOf(ratio).colour,
      fails: ratio !== undefined && ratio > 1,
    };
  });
  const picture: Picture = {
    points: scene.points.flatMap((point, index) =>
      isOn(slice, point.at)
        ? [{ ...point, index, at: vector(point.at).addScaledVector(vector(motion?.points, 3 * index), scale) }]
        : [],
    ),
    bars,
    rated: ratios !== undefined,
    hinges: bars.flatMap(({ index, path, colour }) => {
      const { from, to } = scene.bars[index]?.released ?? {};
      return [...(from ? [{ path, colour }] : []), ...(to ? [{ path: path.toReversed(), colour }] : [])];
    }),
    lines: motion ? shown.map(([index, bar]) => ({ path: barPath(scene, bar, index), colour: COLOURS.faint })) : [],
    faces: [],
    arrows: [],
    labels: [],
  };
  if (display.kind === 'arrows') {
    drawArrows(
      picture,
      display.set.arrows.filter(({ at, to = at }) => isOn(slice, at) && isOn(slice, to)),
      reach,
    );
  }
  if (display.kind === 'diagram') drawDiagram(picture, scene, shown, display.diagram, reach);
  picture.labels.sort(bySize);
  if (names) {
    for (const { at, name } of picture.points) picture.labels.push({ at, text: name, colour: COLOURS.ink });
    for (const [, bar] of shown) {
      const [start, end] = axisOf(scene, bar);
      picture.labels.push({ at: start.lerp(end, 0.42), text: bar.name, colour: COLOURS.muted });
    }
  }
  return picture;
}
