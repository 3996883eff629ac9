import { text } from '@bentang/sheet';
import { connections, plateSteel, type Served } from '../building/joints/physical';
import type { Physical } from '../physical';
import { boltsOf } from '../physical/bridge';
import type { TeeInputs } from './inputs';

const label = {
  tees: text('Tees', 'Profil T'),
  rest: text(
    'Haunches, and the plates that stiffen a column, are not counted.',
    'Vut dan pelat pengaku kolom tidak dihitung.',
  ),
};

export function physicalOf({ tee, tension, shear, bolts }: TeeInputs, served: Served | undefined): Physical {
  const flange = tee.flange.base * (tee.stem.base + 2 * (tension.a.base + tension.b.base));
  const stem = tee.stem.base * (2 * shear.end.base + (shear.rows.base - 1) * shear.pitch.base);
  const items = [
    plateSteel(tee.fy, 2 * (flange + stem), tension.pairs.base * tension.p.base),
    boltsOf(tension.diameter, bolts.grade.option, 4 * tension.pairs.base),
    boltsOf(shear.diameter, bolts.grade.option, 4 * shear.rows.base),
  ];
  return { ...connections(label.tees, served, 2, items), notes: [label.rest] };
}
