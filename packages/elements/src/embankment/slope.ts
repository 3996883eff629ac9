import type { Strength } from '@bentang/analysis';
import type { Quantity } from '@bentang/sheet';
import type { TracedSlope } from '../substructure/slip';
import type { Bed } from './bed';
import type { Inputs } from './inputs';

const WATER = 9.8e-6;

/** One side of the fill, with x from its centre line. The fill is taken to go on past its other side. */
export function slopeOf(
  { fill, soil, treatment }: Inputs,
  bed: readonly Bed[],
  load: Readonly<{ traffic?: Quantity; kh?: Quantity }>,
): TracedSlope {
  const brow = fill.crest.base / 2;
  const toe = brow + fill.slope.base * fill.height.base;
  // Drains strengthen the clay only where the fill presses it in full.
  const reach = treatment.by === 'columns' ? toe + treatment.berm.base : brow;
  let above = 0;
  const layers = bed.map(({ top, bottom, layer, cu, strength, phi }) => {
    const [stress, tanPhi] = [above, Math.tan(phi?.base ?? 0)];
    above += layer.unitWeight.base * (bottom.base - top.base);
    const [natural, treated] = [cu, strength].map((each): Strength => ({ c: each?.base ?? 0, tanPhi }));
    return { top: top.base, bottom: bottom.base, gamma: layer.unitWeight.base, stress, natural, treated };
  });
  const layerAt = (z: number): (typeof layers)[number] | undefined =>
    layers.find(({ bottom }) => bottom >= -z) ?? layers.at(-1);
  const ofFill = { c: fill.c.base, tanPhi: Math.tan(fill.phi.base) };
  return {
    crest: fill.height.base,
    brow,
    toe,
    floor: -soil.depth.base,
    surcharge: (load.traffic?.base ?? 0) * fill.unitWeight.base,
    kh: load.kh?.base ?? 0,
    weight(z, top) {
      const layer = z < 0 ? layerAt(z) : undefined;
      return (
        fill.unitWeight.base * (top - Math.max(0, z)) + (layer ? layer.stress + layer.gamma * (-z - layer.top) : 0)
      );
    },
    porePressure: (z) => WATER * Math.max(0, -z - soil.water.base),
    strength: (x, z) => (z >= 0 ? undefined : layerAt(z)?.[Math.abs(x) <= reach ? 'treated' : 'natural']) ?? ofFill,
    levels: layers
      .filter((each, i) => each.treated?.c !== layers[i + 1]?.treated?.c)
      .slice(0, 12)
      .map(({ bottom }) => -bottom),
    facts: [
      ...[fill.height, fill.crest, fill.slope, fill.unitWeight, fill.phi, fill.c, soil.water, load.traffic, load.kh],
      treatment.by === 'columns' ? treatment.berm : undefined,
      ...bed.flatMap(({ bottom, layer, cu, strength, phi }) => [bottom, layer.unitWeight, cu, strength, phi]),
    ].filter((each) => each !== undefined),
  };
}
