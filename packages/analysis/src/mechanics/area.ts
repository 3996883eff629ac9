import { at, ModelError } from '../errors';
import { gauss } from '../quadrature';
import { builtUpSection, polygonSection, type Point, type SectionProperties } from '../section';
import type { Material } from './materials';

export interface Area {
  readonly outline: readonly Point[];
  readonly holes?: readonly (readonly Point[])[];
}

/** The strain at (x, y) is `strain + kx × y + ky × x`, positive in compression. */
export interface StrainPlane {
  readonly strain: number;
  readonly kx: number;
  readonly ky: number;
}

/** N is positive in compression. Mx compresses the top (+y), and My the +x side. */
export interface Resultant {
  readonly N: number;
  readonly Mx: number;
  readonly My: number;
}

export const strainIn = ({ strain, kx, ky }: StrainPlane, [x, y]: Point): number => strain + kx * y + ky * x;

function encloses(loop: readonly Point[], [x, y]: Point): boolean {
  let inside = false;
  loop.forEach(([x1, y1], i) => {
    const [x2, y2] = at(loop, (i + 1) % loop.length);
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
  });
  return inside;
}

export function contains({ outline, holes = [] }: Area, point: Point): boolean {
  return encloses(outline, point) && !holes.some((hole) => encloses(hole, point));
}

export function propertiesOf({ outline, holes = [] }: Area, path: string): SectionProperties {
  const checked = (loop: readonly Point[], name: string): SectionProperties => {
    try {
      return polygonSection(loop);
    } catch (error) {
      throw error instanceof ModelError ? new ModelError(path + name, error.message) : error;
    }
  };
  const whole = { properties: checked(outline, 'outline') };
  const cut = holes.map((hole, i) => {
    const others = { outline, holes: holes.filter((other) => other !== hole) };
    if (!hole.every((point) => contains(others, point)))
      throw new ModelError(`${path}holes.${i}`, 'must lie within the outline, clear of other holes');
    return { properties: checked(hole, `holes.${i}`), weight: -1 };
  });
  return builtUpSection([whole, ...cut]);
}

/** The boundary measured from `origin`, wound so that the material is on the left. */
export function loopsOf({ outline, holes = [] }: Area, [ox, oy]: Point): Point[][] {
  return [outline, ...holes].map((loop, i) => {
    const points = loop.map(([x, y]): Point => [x - ox, y - oy]);
    const twiceArea = points.reduce((total, [x, y], k) => {
      const [nextX, nextY] = at(points, (k + 1) % points.length);
      return total + x * nextY - nextX * y;
    }, 0);
    return twiceArea > 0 === (i === 0) ? points : points.reverse();
  });
}

const GAUSS = gauss(3);

/** The stresses over an area. They vary in one direction only, so Green's theorem leaves a sum along the boundary. */
export function stressResultant(
  loops: readonly (readonly Point[])[],
  { stress, breaks }: Material,
  plane: StrainPlane,
): Resultant {
  // v runs up the strain's slope, and u across it.
  const slope = Math.hypot(plane.kx, plane.ky);
  const [nx, ny] = slope === 0 ? [0, 1] : [plane.ky / slope, plane.kx / slope];
  const levels = slope === 0 ? [] : breaks.map((strain) => (strain - plane.strain) / slope);
  let [force, aboutU, aboutV] = [0, 0, 0];
  for (const loop of loops) {
    let [x1, y1] = at(loop, loop.length - 1);
    for (const [x2, y2] of loop) {
      const u1 = x1 * ny - y1 * nx;
      const v1 = x1 * nx + y1 * ny;
      const rise = x2 * nx + y2 * ny - v1;
      const lean = (x2 * ny - y2 * nx - u1) / rise;
      const top = Math.max(v1, v1 + rise);
      for (let low = Math.min(v1, v1 + rise), k = 0; low < top; k++) {
        const high = Math.min(levels[k] ?? top, top);
        if (high <= low) continue;
        for (const [place, weight] of GAUSS) {
          const v = low + place * (high - low);
          const u = u1 + lean * (v - v1);
          const share = Math.sign(rise) * weight * (high - low) * u * stress(plane.strain + slope * v);
          force += share;
          aboutU += share * v;
          aboutV += (share * u) / 2;
        }
        low = high;
      }
      x1 = x2;
      y1 = y2;
    }
  }
  return { N: force, Mx: aboutU * ny - aboutV * nx, My: aboutU * nx + aboutV * ny };
}
