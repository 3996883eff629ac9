import type { Point } from '@bentang/analysis';
import { text } from '@bentang/sheet';
import type { Physical } from '../physical';
import { bundled, countOver, linksOf, ofGrade } from '../physical/bars';
import { bridgeOf } from '../physical/bridge';
import {
  across,
  body,
  centred,
  concreteOf,
  crosswise,
  m,
  polygon,
  rectangle,
  upright,
  vector,
} from '../physical/solids';
import { columnBars, columnProfile } from '../reinforced/physical';
import { basePart, under } from '../substructure/physical';
import type { Pier } from './shape';

const label = {
  stem: text('Wall or column', 'Dinding atau kolom'),
  head: text('Pier head', 'Kepala pilar'),
};

export function physicalOf({ given, slab, headDepth, web, columns }: Pier): Physical {
  const { head, stem, second, materials, foundation } = given;
  const [root, depth, B, c] = [m(slab.root), m(headDepth), m(head.length), 2 * m(materials.cover)];
  const [soffit, concrete] = [root + m(stem.height), concreteOf(materials.fc)];
  const seat = soffit + depth;
  let level = seat;
  const side = head.blocks.flatMap(({ top, bottom, height }): Point[] => [
    [m(top) / 2, level],
    [m(bottom) / 2, (level -= m(height))],
  ]);
  const outline = polygon([...side, ...side.map(([x, z]): Point => [-x, z]).reverse()]);
  const upstand = rectangle(centred(m(head.upstand)), [seat, seat + m(head.upstandHeight)]);
  const section = { ...given.section, materials };
  const { profile, area } = columnProfile(section);
  const next = second.line === 'other' && second.reactions.from === 'link' && bridgeOf(second.reactions.superstructure);
  return {
    ...under(given.deck, {
      seat: vector(second.line === 'none' ? 0 : m(second.offset), 0, seat),
      isShared: second.line !== 'none',
      ...(next && { next }),
    }),
    parts: [
      basePart(slab, foundation.founded.option === 'piles' ? 'pile-cap' : 'footing', materials.fc),
      {
        id: 'stem',
        name: label.stem,
        body: body('pier-stem', concrete, { ...upright(profile, [root, soffit]), ...(area && { area }) }),
        at: across(columns.map(({ y }) => m(y))),
        bars: columnBars(section, m(stem.height), root + depth - c),
      },
      {
        id: 'head',
        name: label.head,
        body: body('pier-head', concrete, crosswise(outline, centred(B)), crosswise(upstand, centred(B))),
        bars: ofGrade(
          materials.fy,
          bundled(head.top, B - c),
          bundled(head.bottom, B - c),
          ...linksOf(head.stirrups, countOver(B - c, head.stirrups.spacing), m(web) - c, depth - c),
          ...linksOf(head.ties, countOver((2 * depth) / 3, head.ties.spacing), m(web) - c, B - c),
        ),
      },
    ],
  };
}
