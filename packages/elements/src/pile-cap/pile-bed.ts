import { f, sum, text, type Operand } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import type { Group } from '../pile-group/group';
import type { Place } from '../pile-group/layout';
import type { Bed, Cut, Effect } from '../substructure/cuts';

const SHARE = text('Share of the piles inside the perimeter', 'Bagian tiang di dalam keliling');

/** In shear a pile counts by the part of its diameter that lies beyond the section. */
export function pileBed({ layout: { piles, sums }, pile }: Group): Bed {
  const { D } = pile.section;
  const reach = (place: Place, { axis, way, at }: Cut): number => way * place[axis].base - at.base;
  const counted = (cut: Cut, effect: Effect): Place[] =>
    piles.filter((place) => reach(place, cut) > (effect === 'M' ? 0 : -D.base / 2));
  const part = (beyond: Operand): Operand => f`min(1, max(0, ${beyond} / ${D} + 0.5))`;
  return {
    beyond: (s, forces, cut, effect) =>
      sum(
        counted(cut, effect).map((place, i) => {
          const R = ground.pileForce(s.scope(`pile${i + 1}`), sums, forces, place);
          const arm = cut.way > 0 ? f`${place[cut.axis]} - ${cut.at}` : f`-${place[cut.axis]} - ${cut.at}`;
          if (effect === 'M') return f`${R} * ${arm}`;
          return reach(place, cut) >= D.base / 2 ? R : f`${R} * ${part(arm)}`;
        }),
      ),
    weights(cut, effect) {
      const total = { P: 0, Mx: 0, My: 0 };
      for (const place of counted(cut, effect)) {
        const lever = effect === 'M' ? reach(place, cut) / 1000 : Math.min(1, reach(place, cut) / D.base + 0.5);
        for (const name of ['P', 'Mx', 'My'] as const) total[name] += lever * place.weights[name];
      }
      return total;
    },
    within(s, { x, y, a, b }) {
      const inside = piles.map(
        (place) => f`${part(f`${a} - abs(${place.x} - ${x})`)} * ${part(f`${b} - abs(${place.y} - ${y})`)}`,
      );
      return s.step('k_in', '-', SHARE)`${sum(inside)} / ${sums.count}`;
    },
  };
}
