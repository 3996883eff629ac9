import { fill, text, type Text } from '@bentang/sheet';
import type { Material, Physical } from '../physical';
import { body, centred, cuboid, m } from '../physical/solids';
import type { Course, Inputs } from '.';

const MEASURED = text('Measured for {length} m by {width} m.', 'Diukur untuk {length} m kali {width} m.');

const materials: Readonly<Record<Course, Material>> = {
  wearing: { trade: 'asphalt', grade: 'AC-WC' },
  binder: { trade: 'asphalt', grade: 'AC-BC' },
  base: { trade: 'asphalt', grade: 'AC-Base' },
  granular: { trade: 'granular', grade: '' },
  capping: { trade: 'fill', grade: '' },
};

export function physicalOf(
  layers: Inputs['layers'],
  extent: Pick<Inputs, 'length' | 'width'>,
  names: Readonly<Record<Course, Text>>,
): Physical {
  const [length, width] = [m(extent.length), m(extent.width)];
  let level = 0;
  return {
    stands: { on: 'approach', depth: Object.values(layers).reduce((all, layer) => all + m(layer), 0) },
    notes: [fill(MEASURED, { length, width })],
    parts: (Object.keys(materials) as Course[]).map((id) => ({
      id,
      name: names[id],
      body: body('surfacing', materials[id], cuboid([-length, 0], centred(width), [level, (level -= m(layers[id]))])),
    })),
  };
}
