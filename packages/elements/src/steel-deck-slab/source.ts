import { CalculationProblem, fill, text, type Quantity, type Sheet } from '@bentang/sheet';
import { greatestBy } from '../building/effects';
import { otherAxis, sameName } from '../building/grid';
import { slabOf, type Slab } from '../building/members/slab';
import { analysed } from '../building/static-forces';
import type { SlabElementInputs } from './inputs';

const label = {
  unknown: text(
    'No bay of the building has the floor "{name}". Its floors are {names}.',
    'Tidak ada bentang gedung yang berlantai "{name}". Lantai yang ada: {names}.',
  ),
  L: text('Longest span of the deck', 'Bentang dek terpanjang'),
  spans: text('Fewest spans in a row', 'Jumlah bentang menerus tersedikit'),
  D: text('Dead load', 'Beban mati'),
};

export interface Source extends Readonly<Record<'L' | 'spans' | 'D' | 'live' | 'construction', Quantity>> {
  readonly slab: Slab;
  /** Whether any of it runs over a beam. */
  readonly isContinuous: boolean;
}

export function sourceOf(s: Sheet, source: SlabElementInputs['source']): Source {
  if (source.from === 'typed') {
    const slab = slabOf(s, source.slab);
    return {
      ...source,
      slab,
      L: source.span,
      isContinuous: source.spans.base > 1,
      D: s.step('w_D', 'kPa', label.D)`${slab.w} + ${source.dead}`,
    };
  }
  const { given, layout, sections, gravity } = source.building.analysis;
  const across = otherAxis(given.grid.secondary.option);
  const along = across === 'x' ? 0 : 1;
  const all = layout.levels.flatMap((level) => level.bays.map((bay) => ({ bay, level })));
  const own = all.filter(({ bay }) => sameName(bay.floor.name, source.floor));
  if (own.length === 0) {
    const names = [...new Set(all.map(({ bay }) => bay.floor.name))].join(', ');
    throw new CalculationProblem({ path: 'source.floor', message: fill(label.unknown, { name: source.floor, names }) });
  }
  // Two bays each way are enough to tell one span from two, and two from more.
  const rows = own.map(({ bay, level }) => {
    let spans = layout.panels(bay);
    for (const way of [-1, 1]) {
      for (let step = 1; step <= 2; step++) {
        const next = level.bay(bay.at[0] + (along === 0 ? way * step : 0), bay.at[1] + (along === 1 ? way * step : 0));
        if (!next) break;
        spans += layout.panels(next);
      }
    }
    return Math.min(3, spans);
  });
  const { bay } = greatestBy(own, (each) => each.bay.size[across] / layout.panels(each.bay));
  const { D, L: live } = gravity.floor(bay.floor);
  return {
    ...{
      D,
      live,
      slab: sections.slab,
      construction: given.loads.construction,
      isContinuous: rows.some((spans) => spans > 1),
    },
    L: analysed(s, 'L', 'm', label.L, bay.size[across] / layout.panels(bay)),
    spans: analysed(
      s,
      'n',
      '-',
      label.spans,
      rows.reduce((fewest, spans) => Math.min(fewest, spans)),
    ),
  };
}
