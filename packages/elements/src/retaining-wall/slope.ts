import type { Quantity } from '@bentang/sheet';
import type { Slab } from '../substructure/base';
import type { Fill } from '../substructure/earth';
import type { TracedSlope } from '../substructure/slip';
import type { Inputs } from './inputs';

const WATER = 9.8e-6;

/** The wall counts as fill, which no circle may cut. Levels are from the ground in front, and x from the base's centre. */
export function slopeOf({ ground, backfill, shape }: Inputs, slab: Slab, fill: Fill, kh?: Quantity): TracedSlope {
  const underside = -ground.depth.base;
  const face = slab.faces.front.base;
  const table =
    underside + (ground.water.option === 'high' || backfill.water.base > 0 ? backfill.water.base : -slab.length.base);
  const strengths = {
    fill: { c: 0, tanPhi: Math.tan(backfill.phi.base) },
    ground: { c: ground.c.base, tanPhi: Math.tan(ground.phi.base) },
  };
  return {
    crest: shape.height.base + underside,
    brow: face,
    toe: face + 1,
    floor: -Infinity,
    encloses: [-slab.length.base / 2, underside],
    surcharge: kh ? 0 : fill.hs.base * backfill.unitWeight.base,
    kh: kh?.base ?? 0,
    weight: (z, top) =>
      backfill.unitWeight.base * (top - Math.max(z, underside)) + ground.unitWeight.base * Math.max(0, underside - z),
    porePressure: (z) => WATER * Math.max(0, table - z),
    strength: (_, z) => strengths[z > underside ? 'fill' : 'ground'],
    facts: [
      shape.height,
      slab.length,
      slab.faces.front,
      backfill.unitWeight,
      backfill.phi,
      backfill.water,
      ...Object.values(ground),
      kh ?? fill.hs,
    ],
  };
}
