import { f, fill, notChecked, sum, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import { between, compressibility, middleOf, stressesAt, sublayers, thickness } from '../soil-profile/log';
import { permanentLoad } from '../substructure/loading';
import { blockSides } from './axial';
import type { Group } from './group';

const label = {
  title: text('Settlement of the group', 'Penurunan kelompok'),
  raft: text('Depth of the equivalent raft', 'Kedalaman rakit ekuivalen'),
  rise: text('Stress added, spread at 2 in 1', 'Tambahan tegangan, menyebar 2 banding 1'),
  shortening: text('Shortening of the piles', 'Pemendekan tiang'),
  total: text('Settlement', 'Penurunan'),
  short: text(
    'The soil down to the end of the log, at {depth} m, settles {S} mm. The load still matters below that depth.',
    'Tanah hingga akhir data, pada {depth} m, turun {S} mm. Beban masih berpengaruh di bawah kedalaman itu.',
  ),
};

/** Below the depth where the load adds under a tenth of the soil's own stress, nothing is counted. */
const NEGLIGIBLE = 0.1;

export function checkSettlement(sheet: Sheet, group: Group, limit: Quantity): void {
  const provision = ground.provisions.settlement;
  const { soil, firm, tip, L, section, downdrag } = group.pile;
  const N = group.layout.sums.count;
  sheet.section('settlement', label.total).check('group', label.title, (s) => {
    const permanent = permanentLoad(s, group.base.actions);
    const P = downdrag ? f`${permanent} + ${N} * ${downdrag}` : permanent;
    const { a, b } = blockSides(s, group);
    const raft = s.step('z_r', 'm', label.raft)`${firm} + 2 * (${tip} - ${firm}) / 3`;
    const parts = [s.step('S_p', 'mm', label.shortening)`${P} * ${L} / (${N} * ${section.A} * ${section.Ec})`];
    let hasFaded = false;
    for (const [i, stratum] of sublayers(s, between(soil.strata, raft, soil.depth)).entries()) {
      const own = s.scope(`layer${i + 1}`);
      const z = middleOf(own, stratum);
      const rise = own.step(
        'Delta sigma',
        'kPa',
        label.rise,
      )`${P} / ((${a} + ${z} - ${raft}) * (${b} + ${z} - ${raft}))`;
      const sigma = stressesAt(own, soil, z).effective;
      parts.push(ground.compression(own, 'S', compressibility(own, stratum), { t: thickness(stratum), sigma, rise }));
      hasFaded = rise.base < NEGLIGIBLE * sigma.base;
      if (hasFaded) break;
    }
    const S = s.step('S', 'mm', label.total)`${sum(parts)}`;
    if (hasFaded || S.base > limit.base) return { provision, demand: S, capacity: limit };
    return notChecked(
      provision,
      fill(label.short, { depth: valueIn(soil.depth, 'm'), S: Math.ceil(S.base) }),
      S,
      soil.depth,
    );
  });
}
