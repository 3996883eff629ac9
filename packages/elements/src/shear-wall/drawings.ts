import type { Point } from '@bentang/analysis';
import { fill, text, valueIn, type Sheet } from '@bentang/sheet';
import { wallBars, wallStrength } from '../building/members/wall-section';
import { box, callout, circle, dimension, mm, outline, type Drawing, type Plot, type Shape } from '../figures';
import type { Storey } from './boundary';
import type { WallInputs } from './inputs';

const label = {
  whole: text('Section', 'Penampang'),
  end: text('One end', 'Salah satu ujung'),
  web: text('D{d}-{s}'),
  ends: text('{n} D{d}'),
  hoops: text('Ø{d}-{s}'),
  plot: text('Moment by axial force: {name}', 'Momen menurut gaya aksial: {name}'),
  limit: text('Resistance', 'Tahanan'),
  demand: text('Moment', 'Momen'),
  P: text('Axial force', 'Gaya aksial'),
};

export function wallDrawings({ section, lw }: Storey, hoops: WallInputs['boundary']): Drawing[] {
  const [length, t, end, cover] = [mm(lw), mm(section.t), mm(section.endLength), mm(hoops.cover)];
  const inner = t / 2 - cover;
  const upTo = (reach: number): Shape[] => [
    box('concrete', [0, -t / 2], [reach, t / 2]),
    ...(end > 0 ? [0, length - end].filter((from) => from + end <= reach) : []).map((from) =>
      box('detail', [from, -t / 2], [from + end, t / 2]),
    ),
    ...wallBars(section, length)
      .filter(({ at }) => at + length / 2 < reach)
      .flatMap(({ at, diameter }) =>
        [1, -1].map((side) =>
          outline('steel', circle([at + length / 2, side * (inner - mm(hoops.diameter) - diameter / 2)], diameter)),
        ),
      ),
    dimension('left', 0, -t / 2, t / 2, 'source.section.t'),
    dimension('top', 0, 0, end, 'source.section.endLength'),
  ];
  const evenly = (n: number, from: number, to: number): number[] =>
    Array.from({ length: n }, (_, i) => from + (i * (to - from)) / (n - 1));
  const legs: Shape[] =
    end > cover
      ? [
          ...evenly(hoops.across.base, cover, end).map((x): Shape => ({
            type: 'line',
            points: [
              [x, -inner],
              [x, inner],
            ],
          })),
          ...evenly(hoops.along.base, -inner, inner).map((y): Shape => ({
            type: 'line',
            points: [
              [cover, y],
              [end, y],
            ],
          })),
          callout([end, 0], fill(label.hoops, { d: mm(hoops.diameter), s: mm(hoops.spacing) }), 'boundary'),
        ]
      : [];
  const reach = Math.min(length / 2, end + 3 * mm(section.verticalSpacing));
  const ends =
    section.endPairs.base > 0
      ? [
          callout(
            [end - 60, inner],
            fill(label.ends, { n: 2 * section.endPairs.base, d: mm(section.endBar) }),
            'source.section.endPairs',
          ),
        ]
      : [];
  const web = callout(
    [reach, -inner],
    fill(label.web, { d: mm(section.vertical), s: mm(section.verticalSpacing) }),
    'source.section.vertical',
  );
  return [
    { id: 'section', title: label.whole, shapes: [...upTo(length), dimension('bottom', 0, 0, length, 'source.lw')] },
    { id: 'end', title: label.end, shapes: [...upTo(reach), ...legs, ...ends, web] },
  ];
}

export function interactionPlot(sheet: Sheet, wall: Storey): Plot {
  const s = sheet.untraced();
  const strength = wallStrength(s, wall.section, wall.lw);
  const { compression, tension } = strength.axial(s);
  const [from, to] = [-valueIn(tension), valueIn(compression)];
  const resistance = (P: number): number => valueIn(strength.design(s, s.constant('P_u', 'kN', label.P, P)));
  const limit = Array.from({ length: 25 }, (_, i) => from + (i * (to - from)) / 24).map((P): Point => [
    P,
    resistance(P),
  ]);
  const points = wall
    .cases(['Mx'])
    .map((loaded): Point => [valueIn(loaded.force(s, 'Pu')), valueIn(loaded.force(s, 'Mx'))]);
  return {
    id: 'interaction',
    title: fill(label.plot, { name: wall.label }),
    xUnit: 'kN',
    yUnit: 'kNm',
    series: [
      { label: label.demand, role: 'demand', marks: true, points: points.sort((a, b) => a[0] - b[0]) },
      { label: label.limit, role: 'capacity', points: [...limit, [to, 0]] },
    ],
  };
}
