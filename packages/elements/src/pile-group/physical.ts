import { text } from '@bentang/sheet';
import type { Part, Physical } from '../physical';
import { body, brief, claim, concreteOf, m, upright, vector } from '../physical/solids';
import { columnBars } from '../reinforced/physical';
import { withSlab } from '../substructure/physical';
import type { Group } from './group';

const names = { bored: text('Bored pile', 'Tiang bor'), spun: text('Spun pile', 'Tiang pancang') };

export function physicalOf({ base, layout, pile: { section, L } }: Group): Physical {
  const [diameter, length] = [m(section.D), m(L)];
  const grade = `D${brief(section.D.base)}`;
  const common = {
    id: 'pile',
    at: layout.piles.map(({ x, y }) => vector(m(x), m(y), 0)),
    claim: claim(base.length, 'piles', 1),
  };
  const parts: Part[] = [];
  if (section.spun) {
    const { wall, fc } = section.spun;
    const shaft = upright({ diameter, bore: brief(Math.max(0, diameter - 2 * m(wall))) }, [-length, 0]);
    parts.push({
      ...common,
      name: names.spun,
      body: { ...body('driven-pile', concreteOf(fc, 'precast'), shaft), isBought: true },
      items: [{ trade: 'driven-pile', grade, amount: length }],
    });
  } else if (section.column.inputs.shape === 'circular') {
    parts.push({
      ...common,
      name: names.bored,
      body: body('bored-pile', concreteOf(section.column.fc), upright({ diameter }, [-length, 0])),
      bars: columnBars(section.column.inputs, length, 0),
      items: [{ trade: 'bored-pile', grade, amount: length }],
    });
  }
  return { ...withSlab(base, layout.sums.count), parts, checkedWith: L.element };
}
