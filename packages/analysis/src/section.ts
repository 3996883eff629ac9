import { at, ModelError, requirePositive } from './errors';

export type Point = readonly [x: number, y: number];

/** Second moments are about the centroid; `Ix` is for bending about the horizontal axis. */
export interface SectionProperties {
  readonly area: number;
  readonly centroid: Point;
  readonly Ix: number;
  readonly Iy: number;
  readonly Ixy: number;
  readonly bounds: { readonly left: number; readonly right: number; readonly bottom: number; readonly top: number };
}

export interface SectionPart {
  readonly properties: SectionProperties;
  /** The part's modulus over the reference modulus; -1 for a hole. Default 1. */
  readonly weight?: number;
}

const turn = (a: Point, b: Point, c: Point): number =>
  Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));

function edgesOf(outline: readonly Point[]): (readonly [Point, Point])[] {
  return outline.map((point, i) => [point, at(outline, (i + 1) % outline.length)]);
}

function crossesItself(outline: readonly Point[]): boolean {
  const edges = edgesOf(outline);
  return edges.some(([a, b], i) =>
    edges.slice(i + 2).some(([c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0),
  );
}

/** A simple polygon, wound either way. */
export function polygonSection(outline: readonly Point[]): SectionProperties {
  if (outline.length < 3) throw new ModelError('outline', 'needs at least three points');
  if (!outline.flat().every(Number.isFinite)) throw new ModelError('outline', 'has a coordinate that is not a number');
  if (crossesItself(outline)) throw new ModelError('outline', 'crosses itself');

  // Working from the first point keeps the digits of a section that is drawn far from the origin.
  const [ox, oy] = at(outline, 0);
  let [area, qx, qy, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (const [[x1, y1], [x2, y2]] of edgesOf(outline.map(([x, y]) => [x - ox, y - oy]))) {
    const cross = x1 * y2 - x2 * y1;
    area += cross / 2;
    qx += (cross * (x1 + x2)) / 6;
    qy += (cross * (y1 + y2)) / 6;
    xx += (cross * (x1 * x1 + x1 * x2 + x2 * x2)) / 12;
    yy += (cross * (y1 * y1 + y1 * y2 + y2 * y2)) / 12;
    xy += (cross * (x1 * y2 + 2 * x1 * y1 + 2 * x2 * y2 + x2 * y1)) / 24;
  }
  if (area === 0) throw new ModelError('outline', 'encloses no area');
  const [cx, cy, winding] = [qx / area, qy / area, Math.sign(area)];
  const [xs, ys] = [outline.map(([x]) => x), outline.map(([, y]) => y)];
  return {
    area: winding * area,
    centroid: [cx + ox, cy + oy],
    Ix: winding * (yy - area * cy * cy),
    Iy: winding * (xx - area * cx * cx),
    Ixy: winding * (xy - area * cx * cy),
    bounds: { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) },
  };
}

/** The corners of a plate, placed by the middle of its lower edge. */
export function rectangle(width: number, height: number, [x, y]: Point = [0, 0]): Point[] {
  const half = width / 2;
  return [
    [x - half, y],
    [x + half, y],
    [x + half, y + height],
    [x - half, y + height],
  ];
}

/** Parts acting together, transformed to one material. */
export function builtUpSection(parts: readonly SectionPart[]): SectionProperties {
  const total = (term: (part: SectionProperties) => number): number =>
    parts.reduce((sum, { properties, weight = 1 }) => sum + weight * term(properties), 0);
  const area = total((part) => part.area);
  requirePositive(area, 'area');
  const cx = total((part) => part.area * part.centroid[0]) / area;
  const cy = total((part) => part.area * part.centroid[1]) / area;
  const edges = (side: keyof SectionProperties['bounds']): number[] =>
    parts.map(({ properties }) => properties.bounds[side]);
  return {
    area,
    centroid: [cx, cy],
    Ix: total((part) => part.Ix + part.area * (part.centroid[1] - cy) ** 2),
    Iy: total((part) => part.Iy + part.area * (part.centroid[0] - cx) ** 2),
    Ixy: total((part) => part.Ixy + part.area * (part.centroid[0] - cx) * (part.centroid[1] - cy)),
    bounds: {
      left: Math.min(...edges('left')),
      right: Math.max(...edges('right')),
      bottom: Math.min(...edges('bottom')),
      top: Math.max(...edges('top')),
    },
  };
}

/** Elastic moduli for bending about the horizontal axis. */
export function sectionModuli({ Ix, centroid, bounds }: SectionProperties): { top: number; bottom: number } {
  return { top: Ix / (bounds.top - centroid[1]), bottom: Ix / (centroid[1] - bounds.bottom) };
}
