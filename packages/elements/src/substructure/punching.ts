import { f, fill, literal, notApplicable, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import type { Action } from './actions';
import { isOnStem } from './base';
import { cutAt, type BaseSlab, type Bed } from './cuts';
import { cornerProbes, factoredSum, forcesOf, type Loading } from './loading';
import { shareOf, totalsOf } from './shares';
import { rulesOf } from './slab-rules';

const label = {
  title: text('Punching round the column', 'Geser pons di sekeliling kolom'),
  column: text('Column {n}, {combination}', 'Kolom {n}, {combination}'),
  inside: text('The perimeter lies within the slab', 'Keliling kritis berada di dalam pelat'),
  outside: text(
    'The perimeter runs off the slab, so one-way shear decides.',
    'Keliling kritis keluar dari pelat, sehingga geser satu arah yang menentukan.',
  ),
  P: text('Force in the column', 'Gaya pada kolom'),
  total: text('Force in all the columns', 'Gaya pada semua kolom'),
  My: text('Moment in the column, along y', 'Momen pada kolom, arah y'),
  V: text('Force outside the perimeter', 'Gaya di luar keliling kritis'),
  Vu: text('Design shear, with the moments', 'Geser terfaktor, termasuk momen'),
};

export interface Punched {
  readonly slab: BaseSlab;
  readonly bed: Bed;
  readonly loading: Loading;
  readonly fc: Quantity;
  /** The mean of the two layers of bottom bars, where the slab is `h` thick. */
  readonly depthAt: (s: Sheet, h: Quantity) => Quantity;
}

export function checkColumnPunching(sheet: Sheet, { slab, bed, loading, fc, depthAt }: Punched): void {
  const { punching: provision, columnPunching } = rulesOf(slab);
  const { faces, stems, length, width } = slab;
  if (stems.length === 0) return;
  const s = sheet.scope('column');
  const c1 = f`${faces.front} - ${faces.back}`;
  const x = f`(${faces.front} + ${faces.back}) / 2`;
  // The slab thins away from the column, so its depth is taken at the perimeter.
  const d = depthAt(s, cutAt(s, slab, 'x', 1, f`${faces.front} + ${slab.root} / 2`).thickness);
  const onStem = (action: Action): Quantity | undefined => (isOnStem(action) ? action.P : undefined);
  const cases = stems.flatMap((stem, i) => {
    const core = [valueIn(faces.front, 'm') - valueIn(faces.back, 'm'), valueIn(stem.breadth, 'm')] as const;
    const heavy = cornerProbes(core).filter(({ P = 0 }) => P > 0);
    // One of several columns is pressed most by a sway towards its own side.
    const probes = heavy.filter(({ My = 0 }) => My * stem.y.base >= 0);
    return loading.worst(['ultimate'], probes).map((item) => ({
      stem,
      item,
      label: stems.length > 1 ? fill(label.column, { n: i + 1, combination: item.label }) : item.label,
    }));
  });
  sheet.governing('punching', label.title, cases, (s, { stem, item }) => {
    const [a, b] = [f`(${c1} + ${d}) / 2`, f`(${stem.breadth} + ${d}) / 2`];
    const fits = f`abs(${x}) + ${a} < ${length} / 2 and abs(${stem.y}) + ${b} < ${width} / 2`;
    const inside = s.condition('inside', label.inside, fits);
    if (inside.base === 0) return notApplicable(provision, label.outside, inside);
    const { b0, phiVc } = columnPunching(s, { c1, c2: stem.breadth }, { d, fc });
    const combined = s.under(item.combination.provision);
    const total = combined.step('P_all', 'kN', label.total)`${factoredSum(item, onStem)}`;
    const { Mx, My: whole } = forcesOf(s, item, 'Mx', 'My');
    const own = stem.takes && { ...stem.takes, of: totalsOf(s.scope('pier'), item) };
    const P = own ? s.step('P_c', 'kN', label.P)`${shareOf(own.P, own.of)}` : total;
    const My = own ? s.step('M_yc', 'kNm', label.My)`${shareOf(own.My, own.of)}` : whole;
    const V = s.step('V', 'kN', label.V)`abs(${P} - ${bed.within(s, { x, y: stem.y, a, b })} * ${total})`;
    const along = concrete.momentAsShear(s, 'x', {
      c1,
      c2: stem.breadth,
      d,
      b0,
      M: f`${Mx} / ${literal(stems.length)}`,
    });
    const across = concrete.momentAsShear(s, 'y', { c1: stem.breadth, c2: c1, d, b0, M: My });
    return { provision, demand: s.step('V_u', 'kN', label.Vu)`${V} + ${along} + ${across}`, capacity: phiVc };
  });
}
