import { text, type Quantity } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import { steelBeam } from '../building/physical';
import type { Physical } from '../physical';
import { m } from '../physical/solids';

const NAME = text('Lift beam', 'Balok lift');

export function physicalOf(shape: IShape, span: Quantity): Physical {
  return { parts: [{ id: 'beam', name: NAME, body: steelBeam(shape, [m(span), 0, 0]) }] };
}
