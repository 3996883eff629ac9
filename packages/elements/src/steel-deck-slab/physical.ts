import { text } from '@bentang/sheet';
import { sameName } from '../building/grid';
import { detailing, slabMark, slabPart } from '../building/physical';
import type { Part, Physical } from '../physical';
import { counted, ofGrade } from '../physical/bars';
import { brief, m } from '../physical/solids';
import type { SlabElementInputs } from './inputs';
import type { Source } from './source';

const label = {
  deck: text('Deck and bars', 'Dek dan tulangan'),
  strip: text('A typed slab is measured for a strip 1 m wide.', 'Pelat yang diketik diukur untuk pias selebar 1 m.'),
};

export function physicalOf(
  { source, deck, top, cross, bars }: SlabElementInputs,
  { slab, L, spans }: Source,
): Physical {
  const sheet = (id: string, along: number, width: number, copies: number): Part => ({
    id,
    name: label.deck,
    items: [{ trade: 'decking', grade: `${deck.thickness.base} mm`, amount: brief(copies * along * width) }],
    bars: ofGrade(
      bars.fy,
      counted(top.diameter, copies * Math.round(width / m(top.spacing)), along),
      counted(cross.diameter, copies * Math.round(along / m(cross.spacing)), width),
    ),
  });
  if (source.from === 'typed') {
    const length = spans.base * m(L);
    return { notes: [label.strip], parts: [{ ...sheet('slab', length, 1, 1), ...slabPart(slab, [length, 1, 0]) }] };
  }
  const { layout, given } = source.building.analysis;
  const isTurned = given.grid.secondary.option === 'x';
  const sizes = new Map<string, { x: number; y: number; copies: number }>();
  const marks = layout.levels.flatMap((level) =>
    level.bays
      .filter(({ floor }) => sameName(floor.name, source.floor))
      .map((bay) => {
        const id = `${brief(bay.size.x)}x${brief(bay.size.y)}`;
        sizes.set(id, { ...bay.size, copies: (sizes.get(id)?.copies ?? 0) + 1 });
        return { name: slabMark(level, bay) };
      }),
  );
  const parts = Array.from(sizes, ([id, { x, y, copies }]) =>
    isTurned ? sheet(id, y, x, copies) : sheet(id, x, y, copies),
  );
  return detailing(source.building, marks, ...parts);
}
