import { text, type Quantity } from '@bentang/sheet';
import { connections, plateSteel } from '../building/joints/physical';
import { MEMBERS } from '../building/link';
import type { Physical } from '../physical';
import { boltsOf } from '../physical/bridge';
import type { SpliceInputs } from './inputs';

const label = {
  plates: text('Splice plates', 'Pelat sambung'),
  each: text(
    'One splice is counted in each storey of each named column.',
    'Dihitung satu sambungan pada tiap tingkat dari tiap kolom yang disebut.',
  ),
};

/** `width` is that of the plates on both faces of a flange together. */
export function physicalOf(
  { source, bolts, plates, flange, web }: SpliceInputs,
  width: Quantity,
  isCross: boolean,
): Physical {
  const along = (count: Quantity, pitch: Quantity): number => 2 * bolts.end.base + (count.base - 1) * pitch.base;
  const sections = isCross ? 2 : 1;
  const served =
    source.from === 'building'
      ? {
          building: source.building,
          members: source.building.columns(source.members, MEMBERS).members.map(({ part }) => part),
        }
      : undefined;
  const items = [
    plateSteel(plates.fy, sections * 2 * width.base * flange.t.base, 2 * along(flange.rows, bolts.pitch)),
    plateSteel(plates.fy, sections * 2 * along(web.lines, web.gauge) * web.t.base, 2 * along(web.rows, bolts.pitch)),
    boltsOf(bolts.diameter, bolts.grade.option, sections * 2 * (4 * flange.rows.base + web.lines.base * web.rows.base)),
  ];
  return { ...connections(label.plates, served, 1, items), notes: served ? [label.each] : [] };
}
