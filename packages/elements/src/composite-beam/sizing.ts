import { STEEL_DENSITY, type Item } from '../physical';
import { freeSection, freeStuds, TYPED_FORCES } from '../sizing/steel';
import { free, PROFILES, reserve, rising, steps, STUD_PITCHES, through, unranked, upTo } from '../sizing/stock';
import type { Given, Sizing } from '../sizing/types';

/** The building's rows that the element names by section, or else all, since it names members. */
function rowsOf(given: Given): string[] {
  const building = given.linked('source.building');
  const rows = building?.rows('beams.sections') ?? [];
  const words = given
    .word('source.members')
    .toUpperCase()
    .split(',')
    .map((word) => word.split('/')[0]?.trim());
  const named = rows.filter((row) => words.includes(building?.word(`${row}.name`).toUpperCase()));
  return named.length > 0 ? named : rows;
}

const SLABS = rising(steps(90, 200, 5));

/** The slab over a typed beam, and the bars over half its span. */
function slabOver(given: Given): Item[] {
  const n = (path: string): number => given.number(`source.${path}`);
  const bars = (n('actions.bars.count') * Math.PI * n('actions.bars.diameter') ** 2) / 4e6;
  const items: Item[] = [
    { trade: 'concrete', grade: `${n('slab.fc')} MPa`, amount: (n('span') * n('spacing') * n('slab.h')) / 1000 },
    { trade: 'reinforcement', grade: `${n('actions.bars.fy')} MPa`, amount: (bars * STEEL_DENSITY * n('span')) / 2 },
  ];
  return items.filter(({ amount }) => amount > 0);
}

export const sizing: Sizing = {
  variables: (given) => [
    ...freeSection('source.section'),
    ...freeStuds('source.studs'),
    free('source.actions.bars.count', upTo(30, 0), { growsOnly: true }),
    ...reserve(
      free('source.slab.h', SLABS, { growsOnly: true }),
      free('source.actions.Lb', unranked(steps(0.5, 10, 0.25))),
    ),
    ...through(
      ['source.building'],
      ...rowsOf(given).flatMap((row) => [
        free(`${row}.profile`, PROFILES),
        free(`${row}.perRow`, upTo(3)),
        free(`${row}.pitch`, STUD_PITCHES),
      ]),
      free('slab.h', SLABS, { growsOnly: true }),
    ),
  ],
  items: slabOver,
  detailing: /^studs\.|^hinges\./,
  // Full composite action does not slip, and nor does a beam that needs none.
  mayLapse: /^strength\.slip$/,
  note: (given) => (given.word('source.actions.type') === 'forces' ? TYPED_FORCES : undefined),
};
