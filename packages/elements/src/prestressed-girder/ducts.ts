import { mm } from '../figures';
import type { GirderInputs } from './inputs';

/** Clear between ducts that lie side by side, in mm. */
export const DUCT_GAP = 38;
const SAMPLES = 40;

type Tendon = GirderInputs['tendons'][number];

/** In mm. The checks have the same profile as a traced formula; this one is for fitting and drawing. */
export function heightAt({ left, middle, right, straight }: Tendon, L: number, x: number): number {
  const u = Math.max(0, 1 - Math.min(x, L - x) / ((L - straight.base) / 2));
  return middle.base + ((x <= L / 2 ? left : right).base - middle.base) * u * u;
}

export interface DuctPlace {
  readonly tendon: Tendon;
  readonly x: number;
  readonly z: number;
  /** The ducts that share its level, itself among them. */
  readonly abreast: number;
}

export function ductsAt({ tendons, prestress, loads }: GirderInputs, x: number): DuctPlace[] {
  const heights = tendons.map((tendon) => heightAt(tendon, loads.deck.span.base, x));
  return tendons.map((tendon, i) => {
    const z = heights[i] ?? 0;
    // Those that one level line cuts together: this duct and those that overlap it from above.
    return { tendon, x, z, abreast: heights.filter((other) => other >= z && other - z < prestress.duct.base).length };
  });
}

/** Every duct at many places, from midspan outward. */
export function ductPlaces(inputs: GirderInputs): DuctPlace[] {
  const L = mm(inputs.loads.deck.span);
  const stations = Array.from({ length: SAMPLES + 1 }, (_, i) => (L * i) / SAMPLES);
  return stations.sort((a, b) => Math.abs(a - L / 2) - Math.abs(b - L / 2)).flatMap((x) => ductsAt(inputs, x));
}

/** The side of the square of concrete that each anchor has to itself, in mm. */
export function prismAt(
  { tendons, anchorage }: GirderInputs,
  height: number,
  tendon: Tendon,
  end: 'left' | 'right',
): number {
  const z = tendon[end].base;
  const gaps = tendons.map((other) => Math.abs(other[end].base - z));
  const abreast = gaps.filter((gap) => gap < anchorage.plate.base).length;
  return Math.min(
    anchorage.width.base / abreast,
    2 * z,
    2 * (height - z),
    ...gaps.filter((gap) => gap >= anchorage.plate.base),
  );
}
