import { fill, text, type Sheet } from '@bentang/sheet';
import { box, callout, chain, circle, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import { soilBands } from '../soil-profile/figures';
import { greatestCase } from '../substructure/loading';
import { caseMarks, planShapes, slabWithStub } from '../substructure/slab-drawing';
import { pileCases, type Group } from './group';
import type { Place } from './layout';

const label = {
  plan: text('Plan, {combination}', 'Denah, {combination}'),
  elevation: text('Elevation along x, {combination}', 'Tampak arah x, {combination}'),
  most: text('most {force} kN', 'terbesar {force} kN'),
  least: text('least {force} kN', 'terkecil {force} kN'),
};

const distinct = (piles: readonly Place[], axis: 'x' | 'y'): number[] =>
  [...new Set(piles.map((each) => Math.round(mm(each[axis]))))].sort((a, b) => a - b);

/** The piles as seen along y, from the cap down to `depth`. */
export function pileShafts({ layout, pile }: Group, depth: number): Shape[] {
  const r = mm(pile.section.D) / 2;
  return distinct(layout.piles, 'x').map((x) => box('concrete', [x - r, -depth], [x + r, 0]));
}

export function groupPlan(
  { base, layout: { piles }, pile }: Group,
  isFailing: (place: Place) => boolean = () => false,
): Shape[] {
  const [a, b] = [mm(base.length) / 2, mm(base.width) / 2];
  const heads = piles.map((each) =>
    outline(isFailing(each) ? 'failing' : 'detail', circle([mm(each.x), mm(each.y)], mm(pile.section.D))),
  );
  return [
    ...planShapes(base, heads),
    ...chain('bottom', 0, [-a, ...distinct(piles, 'x'), a], 'layout'),
    ...chain('left', 0, [-b, ...distinct(piles, 'y'), b], 'layout'),
  ];
}

/** With the forces of the service case that loads a pile most. */
export function groupDrawings(s: Sheet, group: Group): Drawing[] {
  const { base, pile, layout } = group;
  const item = greatestCase(pileCases(group, ['service'], 1));
  const { P, Mx, My } = item.values;
  const force = ({ weights }: Place): number => weights.P * P + weights.Mx * Mx + weights.My * My;
  const allowed = (pile.Qall.base - (pile.downdrag?.base ?? 0)) / 1000;
  const inOrder = layout.piles.toSorted((a, b) => force(a) - force(b));
  const marks = (
    [
      ['least', inOrder[0]],
      ['most', inOrder.at(-1)],
    ] as const
  ).flatMap(([name, place]) =>
    place ? callout([mm(place.x), mm(place.y)], fill(label[name], { force: Math.round(force(place)) })) : [],
  );
  const { shapes, top } = slabWithStub(base);
  const [half, L] = [0.7 * mm(base.length), mm(pile.L)];
  const combination = item.combination.label;
  return [
    {
      id: 'plan',
      title: fill(label.plan, { combination }),
      shapes: [...groupPlan(group, (place) => force(place) > allowed), ...marks],
    },
    {
      id: 'elevation',
      title: fill(label.elevation, { combination }),
      shapes: [
        ...soilBands(
          pile.soil,
          [-half, half],
          mm(pile.head),
          mm(pile.bed),
          Math.min(mm(pile.soil.depth), mm(pile.tip) + L / 8),
        ),
        ...pileShafts(group, L),
        ...shapes,
        ...caseMarks(s, base, item, top, L / 8),
        dimension('left', 0, -L, 0),
      ],
    },
  ];
}
