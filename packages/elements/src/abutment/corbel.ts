import { f, literal, text, valueIn, type Sheet } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { checkCorbel } from '../reinforced/walls';
import type { Combining } from '../substructure/combinations';
import { forcesOf, greatestCase, Loading } from '../substructure/loading';
import type { Abutment } from './actions';

const label = {
  corbel: text('Corbel', 'Korbel'),
  a: text('Lever arm of the load', 'Lengan beban'),
  h: text('Depth at the wall', 'Tinggi di muka dinding'),
  Vu: text('Design load on the outermost bearing', 'Beban terfaktor pada perletakan terluar'),
  pull: text('Design force along the bridge, on one bearing', 'Gaya memanjang terfaktor pada satu perletakan'),
};

/** Under the most loaded bearing, with the greatest force along the bridge that any combination gives. */
export function checkSeatCorbel(sheet: Sheet, { given, line }: Abutment, combining: Combining): void {
  const { corbel, wall, materials } = given;
  if (corbel.made === 'none') return;
  const s = sheet.section('corbel', label.corbel);
  const { bearings: n, spacing } = line;
  const loading = new Loading(s, combining, line.actions);
  const uneven = line.places?.at(-1)?.perMoment;
  const lever = uneven ?? (n.base > 1 ? 6 / (n.base * (n.base + 1) * valueIn(spacing, 'm')) : 0);
  const { P, My } = forcesOf(s, greatestCase(loading.worst(['ultimate'], [{ P: 1 / n.base, My: lever }])), 'P', 'My');
  const { Tx } = forcesOf(s, greatestCase(loading.worst(['ultimate'], [{ Tx: 1 }])), 'Tx');
  const even = n.base > 1 ? f`${P} / ${n} + 6 * ${My} / (${n} * (${n} + 1) * ${spacing})` : P;
  const outer = uneven ? f`${P} / ${n} + ${My} * ${literal(uneven, '1/m')}` : even;
  const a = s.step('a', 'mm', label.a)`max(${corbel.arm}, -${wall.bearing})`;
  const h = s.step('h', 'mm', label.h)`${corbel.depth} + ${corbel.taper}`;
  const d = concrete.effectiveDepth(s, { h, cover: materials.cover, bar: corbel.main.diameter });
  const b = concrete.corbelWidth(s, { spacing, pad: corbel.pad, a });
  const layers = f`floor(2 * ${d} / (3 * 200[mm]))`;
  checkCorbel(
    s,
    label.corbel,
    {
      ...materials,
      Vu: s.step('V_u', 'kN', label.Vu)`max(0, ${outer})`,
      pull: s.step('H_u', 'kN', label.pull)`${Tx} / ${n}`,
      a,
      b,
      h,
      d,
    },
    {
      As: concrete.barArea(s, f`${b} / ${corbel.main.spacing}`, corbel.main.diameter),
      Ah: concrete.barArea(s, f`${layers} * ${b} / ${corbel.ties.spacing}`, corbel.ties.diameter, 'A_h'),
    },
  );
}
