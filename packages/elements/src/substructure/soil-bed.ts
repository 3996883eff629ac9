import { f, text, valueIn, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { BaseSlab, Bed, Cut, Effect } from './cuts';

const label = {
  presses: text('The base presses on the ground', 'Dasar menekan tanah'),
  e: text('Eccentricity towards the free edge', 'Eksentrisitas ke arah tepi bebas'),
  whole: text('The whole base bears', 'Seluruh dasar menumpu'),
  near: text('The far side lifts', 'Sisi yang jauh terangkat'),
  contact: text('Length in contact', 'Panjang bidang kontak'),
  loaded: text('Length in contact beyond the section', 'Panjang kontak di luar penampang'),
  outer: text('Reaction per length, outer end', 'Reaksi per panjang, ujung luar'),
  inner: text('Reaction per length, inner end', 'Reaksi per panjang, ujung dalam'),
  share: text('Share of the reaction inside the perimeter', 'Bagian reaksi di dalam keliling'),
};

/** A trapezoid of reaction, `loaded` long, that starts `gap` beyond the cut. */
function trapezoid(
  s: Sheet,
  effect: Effect,
  { inner, outer, loaded, gap }: Record<'inner' | 'outer' | 'loaded', Operand> & { gap?: Operand },
): Operand {
  const [q1, q2] = [s.step('w_1', 'kN/m', label.inner)`${inner}`, s.step('w_2', 'kN/m', label.outer)`${outer}`];
  const force = f`(${q1} + ${q2}) * ${loaded} / 2`;
  const moment = f`(${q1} + 2 * ${q2}) * ${loaded}^2 / 6`;
  return effect === 'V' ? force : gap ? f`${moment} + ${force} * ${gap}` : moment;
}

function reaction(sheet: Sheet, P: Quantity, M: Quantity, B: Quantity, cut: Cut, effect: Effect): Operand {
  const { length: l, at } = cut;
  // A resultant outside the base fails the check of overturning. Here it is taken at the edge.
  const e = sheet.step('e', 'm', label.e)`max(-0.499 * ${B}, min(0.499 * ${B}, ${cut.way > 0 ? M : f`-${M}`} / ${P}))`;
  const linear = (u: Operand): Operand => f`(${P} / ${B}) * (1 + 12 * ${e} * ${u} / ${B}^2)`;
  return sheet.branch('whole', label.whole, f`abs(${e}) <= ${B} / 6`, {
    yes: (s) => trapezoid(s, effect, { inner: linear(at), outer: linear(f`${B} / 2`), loaded: l }),
    no(s) {
      const c = s.step('c', 'm', label.contact)`3 * (${B} / 2 - abs(${e}))`;
      const peak = f`2 * ${P} / ${c}`;
      return s.branch('near', label.near, f`${e} > 0`, {
        yes(s) {
          const loaded = s.step("l'", 'm', label.loaded)`min(${l}, ${c})`;
          return trapezoid(s, effect, {
            inner: f`${peak} * (1 - ${loaded} / ${c})`,
            outer: peak,
            loaded,
            gap: f`${l} - ${loaded}`,
          });
        },
        no(s) {
          const loaded = s.step("l'", 'm', label.loaded)`max(0, ${c} + ${l} - ${B})`;
          return trapezoid(s, effect, { inner: f`${peak} * ${loaded} / ${c}`, outer: f`0`, loaded });
        },
      });
    },
  });
}

/** A rigid slab on soil that takes no tension. Each direction is taken by itself, over the slab's whole breadth. */
export function soilBed({ length, width }: BaseSlab): Bed {
  const sideAlong = ({ axis }: Cut): Quantity => (axis === 'x' ? length : width);
  return {
    beyond: (sheet, { P, Mx, My }, cut, effect) =>
      sheet.branch('presses', label.presses, f`${P} > 0`, {
        yes: (s) => reaction(s.scope('soil'), P, cut.axis === 'x' ? Mx : My, sideAlong(cut), cut, effect),
        no: () => f`0`,
      }),
    weights(cut, effect) {
      const [B, l, at] = [valueIn(sideAlong(cut), 'm'), valueIn(cut.length, 'm'), valueIn(cut.at, 'm')];
      const [even, sloping] = effect === 'V' ? [l, l * (at + l / 2)] : [l ** 2 / 2, l ** 2 * (at / 2 + l / 3)];
      const moment = (cut.way * 12 * sloping) / B ** 3;
      return { P: even / B, Mx: cut.axis === 'x' ? moment : 0, My: cut.axis === 'y' ? moment : 0 };
    },
    within: (s, { a, b }) => s.step('k_in', '-', label.share)`4 * ${a} * ${b} / (${length} * ${width})`,
  };
}
