import { text, type Quantity } from '@bentang/sheet';
import { beamsNamed, connections, plateSteel } from '../building/joints/physical';
import { MEMBERS } from '../building/link';
import type { Physical } from '../physical';
import { boltsOf } from '../physical/bridge';
import type { CleatInputs } from './inputs';

const NAME = text('Angles', 'Siku');

export function physicalOf({ source, bolts, angles: { leg, t, fy } }: CleatInputs, length: Quantity): Physical {
  const served =
    source.from === 'building'
      ? beamsNamed(source, MEMBERS)
      : source.from === 'tees'
        ? source.connection.served
        : undefined;
  return connections(NAME, served, 2, [
    plateSteel(fy, 2 * (2 * leg.base - t.base) * t.base, length.base),
    boltsOf(bolts.diameter, bolts.grade.option, 3 * bolts.rows.base),
  ]);
}
