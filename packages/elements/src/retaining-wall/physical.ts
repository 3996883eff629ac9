import { fill, text } from '@bentang/sheet';
import type { Physical } from '../physical';
import { body, centred, concreteOf, crosswise, m, rectangle } from '../physical/solids';
import type { Slab } from '../substructure/base';
import { basePart, slabBarSets, wallBarSets } from '../substructure/physical';
import type { Inputs } from './inputs';

const label = {
  stem: text('Stem', 'Dinding'),
  length: text('Measured for a length of {length} m.', 'Diukur untuk panjang {length} m.'),
};

export function physicalOf(given: Inputs, slab: Slab): Physical {
  const { shape, materials } = given;
  const [length, foot, top] = [m(given.length), m(shape.base), m(shape.height)];
  const profile = rectangle([m(slab.faces.back), m(slab.faces.front)], [foot, top]);
  return {
    notes: [fill(label.length, { length })],
    parts: [
      basePart(slab, 'footing', materials.fc, slabBarSets(slab, { ...given.base, materials }, length), length),
      {
        id: 'stem',
        name: label.stem,
        body: body('retaining-wall', concreteOf(materials.fc), crosswise(profile, centred(length))),
        bars: wallBarSets(given.stem, materials, { length, height: top - foot, thickness: m(shape.stem), foot }),
      },
    ],
  };
}
