import { spunPiles } from '@bentang/standards';
import { freeColumnBars, UNNEEDED_STIRRUPS } from '../reinforced/sizing';
import { free, rising, steps, through, unranked, upTo } from '../sizing/stock';
import type { Freedom, Given, Sizing } from '../sizing/types';
import { largerSlab } from '../substructure/sizing';

const SPACINGS = unranked(steps(0.8, 6, 0.1));

/** In m. */
function diameterOf(given: Given): number {
  const pile = given.linked('pile');
  return (pile?.number('section.diameter') || Number(pile?.word('section.size'))) / 1000;
}

/** The side of the least cap that holds the grid, with its distance to the edge. */
function capAlong(given: Given, axis: 'X' | 'Y'): number {
  const rows = given.number(`layout.along${axis}`);
  return rows > 0 ? (rows - 1) * given.number(`layout.spacing${axis}`) + diameterOf(given) + 0.45 : 0;
}

/** The cap grows with the grid. An abutment's is a toe, a wall and a heel, which share what it lacks. */
function leastOf(path: string, given: Given): number {
  if (path.endsWith('width')) return capAlong(given, 'Y');
  if (path.endsWith('length')) return capAlong(given, 'X');
  const size = (name: string): number => given.linked('base.support')?.number(name) ?? 0;
  const lacking = capAlong(given, 'X') - size('base.toe') - size('wall.thickness') - size('base.heel');
  return size(path) + (path.endsWith('toe') ? lacking / 2 : lacking);
}

const cap = largerSlab.map((each): Freedom => ({ ...each, least: (given) => leastOf(each.path, given) }));

export const sizing: Sizing = {
  variables: (given) => [
    ...(['X', 'Y'] as const).flatMap((axis) => [
      free(`layout.along${axis}`, upTo(12)),
      free(`layout.spacing${axis}`, SPACINGS, { least: (now) => 2.5 * diameterOf(now) }),
    ]),
    ...cap,
    ...through(['base.support'], ...cap),
    ...through(
      ['pile'],
      free('shaft.length', upTo(80, 4)),
      free('section.size', rising(spunPiles.sizes)),
      free('section.class', unranked('A1', 'A2', 'A3', 'B', 'C')),
      // The stated strengths of a maker's pile belong to its diameter.
      ...(given.linked('pile')?.word('section.type') === 'bored'
        ? [free('section.diameter', upTo(2500, 400, 100))]
        : []),
      ...freeColumnBars('section'),
    ),
  ],
  trials: () => 300,
  mayLapse: UNNEEDED_STIRRUPS,
};
