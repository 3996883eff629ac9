import type { Point } from '@bentang/analysis';
import { fill, text, type Quantity, type Text } from '@bentang/sheet';
import { box, callout, circle, dimension, mm, outline, type Shape } from '../figures';
import type { Bundle, Mesh, Stirrups } from './inputs';

export const meshName = ({ diameter, spacing }: Mesh): Text =>
  fill(text('D{d}-{s}'), { d: mm(diameter), s: mm(spacing) });

/** Bars in the plane of the drawing. */
export function barAlong(
  points: readonly Point[],
  mesh: Mesh,
  field: string,
  at: Point | undefined = points.at(-1),
): Shape[] {
  return [{ type: 'line', bold: true, points }, ...(at ? [callout(at, meshName(mesh), field)] : [])];
}

const MOST_DRAWN = 120;

/** Bars that the drawing cuts, spaced along a line. */
export function barsAcross([x0, y0]: Point, [x1, y1]: Point, mesh: Mesh, field: string): Shape[] {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const gaps = Math.min(MOST_DRAWN, Math.floor(length / mm(mesh.spacing)));
  const places = Array.from({ length: gaps + 1 }, (_, i): Point => {
    const t = 0.5 + ((i - gaps / 2) * mm(mesh.spacing)) / length;
    return [x0 + t * (x1 - x0), y0 + t * (y1 - y0)];
  });
  return [
    ...places.map((at) => outline('steel', circle(at, mm(mesh.diameter)))),
    callout(places.at(-1) ?? [x1, y1], meshName(mesh), field),
  ];
}

export interface BeamDrawing extends Readonly<Record<'b' | 'h' | 'cover', Quantity>> {
  readonly faces: readonly (readonly [face: 'top' | 'bottom', bars: Bundle, field: string])[];
  readonly stirrups?: Stirrups;
  readonly fields?: Readonly<Record<'b' | 'h', string>> & { readonly stirrups?: string };
  /** Where it is more than the web's rectangle. */
  readonly boundary?: readonly Point[];
}

/** From the bottom left corner of a web. `margin` is the cover with the stirrup. */
export function bundlePlaces(
  { count, diameter, layers }: Bundle,
  face: 'top' | 'bottom',
  b: number,
  h: number,
  margin: number,
): Point[] {
  const d = mm(diameter);
  const inset = margin + d / 2;
  return Array.from({ length: layers.base }, (_, layer) => {
    const n = Math.ceil((count.base - layer) / layers.base);
    const z = inset + layer * (d + Math.max(25, d));
    return Array.from({ length: n }, (_, i): Point => [
      n > 1 ? inset + ((b - 2 * inset) * i) / (n - 1) : b / 2,
      face === 'top' ? h - z : z,
    ]);
  }).flat();
}

/** A cross-section, from its bottom left corner. */
export function beamShapes({ faces, stirrups, fields, boundary, ...sizes }: BeamDrawing): Shape[] {
  const [b, h, link] = [mm(sizes.b), mm(sizes.h), stirrups ? mm(stirrups.diameter) : 0];
  const c = mm(sizes.cover) + link / 2;
  const bars = faces.flatMap(([face, bundle, field]): Shape[] => {
    const { count } = bundle;
    const d = mm(bundle.diameter);
    const places = bundlePlaces(bundle, face, b, h, mm(sizes.cover) + link);
    return [
      ...places.map((at) => outline('steel', circle(at, d))),
      callout(places.at(-1) ?? [b, 0], fill(text('{n} D{d}'), { n: count.base, d }), field),
    ];
  });
  return [
    boundary ? outline('concrete', boundary) : box('concrete', [0, 0], [b, h]),
    ...(stirrups
      ? barAlong(
          [
            [c, c],
            [b - c, c],
            [b - c, h - c],
            [c, h - c],
            [c, c],
          ],
          stirrups,
          fields?.stirrups ?? 'stirrups',
          [b - c, h / 2],
        )
      : []),
    ...bars,
    dimension('bottom', 0, 0, b, fields?.b),
    dimension('left', 0, 0, h, fields?.h),
  ];
}
