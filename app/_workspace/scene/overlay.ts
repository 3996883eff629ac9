import { Vector2, Vector3 } from 'three';
import type { Item } from './display';
import { COLOURS, type Picture } from './picture';

/** From a place in space to pixels. */
export type Projection = (place: Vector3) => Vector2;

export interface Emphasis {
  readonly picked: Item | undefined;
  /** Those that the input in focus sets. */
  readonly marked: readonly Item[];
  readonly faults: readonly Item[];
  readonly write: (value: number) => string;
}

/** Past so many labels, only the few largest on screen are written. */
const LABELS = { many: 400, few: 24 };
const PICK_RADIUS = { point: 8, bar: 7 };

/** Marks that keep their size on screen at any zoom: nodes, supports, hinges, arrows and lettering. */
export class Overlay {
  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly project: Projection,
  ) {}

  draw(picture: Picture, { picked, marked, faults, write }: Emphasis, size: Vector2): void {
    const { pen, project } = this;
    const crowded = picture.points.length > 200;
    pen.lineJoin = pen.lineCap = 'round';
    // Failure shows in thickness too, not in colour alone.
    pen.lineWidth = picture.points.length > 700 ? 1.6 : crowded ? 2.5 : 4.5;
    for (const { path, colour } of picture.bars.filter(({ fails }) => fails)) {
      this.trace(path.map(project));
      pen.strokeStyle = colour;
      pen.stroke();
    }
    for (const item of marked) this.emphasise(picture, item, COLOURS.picked);
    for (const item of faults) this.emphasise(picture, item, COLOURS.fault);
    if (picked) this.emphasise(picture, picked, COLOURS.picked);
    pen.lineWidth = 1.25;
    for (const { at, support } of picture.points) {
      if (support) this.support(project(at), support, crowded ? 4 : 7);
      if (!crowded) this.dot(project(at), 2.5, COLOURS.ink, COLOURS.ink);
    }
    for (const { path, colour } of picture.hinges) {
      const [end, other] = [path[0], path.at(-1)].map((place) => place && project(place));
      if (!end || !other || end.distanceTo(other) < 30) continue;
      this.dot(other.sub(end).setLength(9).add(end), 3, 'white', colour);
    }
    for (const { path, colour, heads } of picture.arrows) this.arrow(path.map(project), colour, heads);
    this.labels(picture, write, size);
    this.axes(new Vector2(30, size.y - 30));
  }

  private trace(places: readonly Vector2[]): void {
    this.pen.beginPath();
    for (const { x, y } of places) this.pen.lineTo(x, y);
  }

  private dot({ x, y }: Vector2, radius: number, fill: string, edge: string): void {
    const { pen } = this;
    [pen.fillStyle, pen.strokeStyle] = [fill, edge];
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }

  private emphasise({ points, bars }: Picture, { type, index }: Item, colour: string): void {
    const { pen } = this;
    const path =
      type === 'bar'
        ? bars.find((bar) => bar.index === index)?.path
        : points.flatMap((point) => (point.index === index ? [point.at, point.at] : []));
    // A stroke of no length would not be drawn.
    this.trace((path ?? []).map((place, i) => this.project(place).addScalar(i * 0.01)));
    [pen.strokeStyle, pen.lineWidth, pen.globalAlpha] = [colour, type === 'bar' ? 9 : 20, 0.5];
    pen.stroke();
    pen.globalAlpha = 1;
  }

  private support(at: Vector2, kind: 'fixed' | 'pinned' | 'spring', size: number): void {
    const outlines = {
      fixed: [
        [-1.2, 0],
        [1.2, 0],
        [1.2, 0.9],
        [-1.2, 0.9],
        [-1.2, 0],
      ],
      pinned: [
        [0, 0],
        [1, 1.6],
        [-1, 1.6],
        [0, 0],
      ],
      spring: [
        [0, 0],
        [0, 0.5],
        [0.7, 0.8],
        [-0.7, 1.3],
        [0.7, 1.8],
        [0, 2.1],
        [-1, 2.1],
        [1, 2.1],
      ],
    };
    const { pen } = this;
    this.trace(outlines[kind].map(([x, y]) => new Vector2(x, y).multiplyScalar(size).add(at)));
    [pen.fillStyle, pen.strokeStyle] = [COLOURS.faint, COLOURS.muted];
    if (kind !== 'spring') pen.fill();
    pen.stroke();
  }

  private arrow([tail, tip]: readonly Vector2[], colour: string, heads: number): void {
    const { pen } = this;
    if (!tail || !tip || tail.distanceTo(tip) < 4) return;
    const back = tail
      .clone()
      .sub(tip)
      .setLength(Math.min(7, tail.distanceTo(tip) / 3));
    const side = new Vector2(-back.y, back.x).multiplyScalar(0.4);
    pen.fillStyle = pen.strokeStyle = colour;
    this.trace([tail, tip]);
    pen.stroke();
    for (let i = 0; i < heads; i++) {
      const point = tip.clone().addScaledVector(back, i);
      this.trace([point, point.clone().add(back).add(side), point.clone().add(back).sub(side)]);
      pen.fill();
    }
  }

  /** In order, leaving out any that would cover an earlier one. Zooming in makes room for the rest. */
  private labels({ labels }: Picture, write: Emphasis['write'], size: Vector2): void {
    const { pen } = this;
    const taken: { x: number; y: number; half: number }[] = [];
    [pen.textAlign, pen.textBaseline, pen.lineWidth, pen.strokeStyle] = ['center', 'middle', 3.5, 'white'];
    for (const { at, text, colour } of labels) {
      const isName = typeof text === 'string';
      const { x, y } = this.project(at).add(isName ? new Vector2(9, -10) : new Vector2(0, -8));
      if (x < 0 || y < 0 || x > size.x || y > size.y) continue;
      const words = isName ? text : write(text);
      const half = 3.4 * words.length + 2;
      if (taken.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 13)) continue;
      pen.fillStyle = colour;
      pen.strokeText(words, x, y);
      pen.fillText(words, x, y);
      if (taken.push({ x, y, half }) >= LABELS.few && labels.length > LABELS.many) return;
    }
  }

  private axes(corner: Vector2): void {
    const { pen, project } = this;
    const origin = project(new Vector3());
    const ends = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)].map((axis) =>
      project(axis).sub(origin),
    );
    const longest = Math.max(...ends.map((end) => end.length()));
    pen.lineWidth = 1;
    ends.forEach((end, i) => {
      if (end.length() < 0.2 * longest) return;
      const tip = end.multiplyScalar(17 / longest);
      this.arrow([corner, tip.clone().add(corner)], COLOURS.muted, 1);
      const { x, y } = tip.setLength(tip.length() + 7).add(corner);
      pen.fillText('XYZ'.charAt(i), x, y);
    });
  }
}

/** The node at a place on screen, or else the nearest bar. */
export function itemAt({ points, bars, rated }: Picture, project: Projection, cursor: Vector2): Item | undefined {
  const nearest = (type: Item['type'], distances: readonly number[], radius: number): Item | undefined => {
    const place = distances.reduce((best, distance, i) => (distance < (distances[best] ?? radius) ? i : best), -1);
    const found = (type === 'point' ? points : bars)[place];
    return found && { type, index: found.index };
  };
  const toPath = (path: readonly Vector2[]): number =>
    path.slice(1).reduce((least, to, i) => {
      const from = path[i] ?? to;
      const run = to.clone().sub(from);
      const share = Math.min(1, Math.max(0, cursor.clone().sub(from).dot(run) / (run.lengthSq() || 1)));
      return Math.min(least, run.multiplyScalar(share).add(from).distanceTo(cursor));
    }, Infinity);
  return (
    nearest(
      'point',
      points.map(({ at }) => project(at).distanceTo(cursor)),
      rated ? 0 : points.length > 200 ? PICK_RADIUS.point / 2 : PICK_RADIUS.point,
    ) ??
    nearest(
      'bar',
      bars.map(({ path }) => toPath(path.map(project))),
      PICK_RADIUS.bar,
    )
  );
}
