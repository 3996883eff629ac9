import type { Point } from '@bentang/analysis';
import { fill, text, valueIn, type Quantity } from '@bentang/sheet';
import { barPlaces, type ColumnSection } from '../building/members/column-section';
import { coreOutlines } from '../building/members/steel';
import { box, callout, circle, dimension, mm, outline, sizes, type Drawing, type Plot } from '../figures';
import type { ColumnInputs } from './inputs';

const label = {
  section: text('Section', 'Penampang'),
  ties: text('Ø{d}-{ends}/{s}'),
  bars: text('{n} D{d}'),
  plot: text('Both moments, as one along x, by axial force', 'Kedua momen, sebagai momen arah x, menurut gaya aksial'),
  limit: text('Resistance', 'Tahanan'),
  demand: text('Cases', 'Kasus'),
};

export function sectionDrawing(
  { shape, core, encasement, materials }: ColumnSection,
  ties: ColumnInputs['ties'],
): Drawing {
  const [a, b, bar] = [mm(encasement.x) / 2, mm(encasement.y) / 2, mm(encasement.diameter)];
  const out = mm(materials.inset) - (bar + mm(ties.diameter)) / 2;
  const [x, y] = [a - out, b - out];
  return {
    id: 'section',
    title: label.section,
    shapes: [
      box('concrete', [-a, -b], [a, b]),
      ...coreOutlines(shape, core.option).map((points) => outline('steel', points)),
      {
        type: 'line',
        bold: true,
        points: [
          [-x, -y],
          [x, -y],
          [x, y],
          [-x, y],
          [-x, -y],
        ],
      },
      ...barPlaces(encasement, materials).map((at) => outline('steel', circle(at, bar))),
      callout(
        [a - mm(materials.inset), b - mm(materials.inset)],
        fill(label.bars, { n: encasement.bars.base, d: bar }),
        'source.encasement.bars',
      ),
      callout([0, 0], sizes(...[shape.d, shape.B, shape.tw, shape.tf].map(mm)), 'source.section'),
      callout(
        [x, -0.7 * y],
        fill(label.ties, { d: mm(ties.diameter), ends: mm(ties.ends), s: mm(ties.spacing) }),
        'ties',
      ),
      dimension('bottom', 0, -a, a, 'source.encasement.x'),
      dimension('left', 0, -b, b, 'source.encasement.y'),
    ],
  };
}

/** The corners of the interaction's straight lines, and one column's cases, each as its Pu, Mx and My. */
export function interactionPlot(
  { phiTn, along }: ColumnSection,
  phiPn: Quantity,
  cases: readonly (readonly number[])[],
): Plot {
  const [T, C, M] = [valueIn(phiTn), valueIn(phiPn), valueIn(along.x.phiMn)];
  const limit: Point[] = [
    [-T, 0],
    [-0.2 * T, 0.9 * M],
    [0, M],
    [0.2 * C, 0.9 * M],
    [C, 0],
  ];
  const points = cases.map(([P = 0, Mx = 0, My = 0]): Point => [P, Mx + (My * M) / valueIn(along.y.phiMn)]);
  return {
    id: 'interaction',
    title: label.plot,
    xUnit: 'kN',
    yUnit: 'kNm',
    series: [
      { label: label.demand, role: 'demand', marks: true, points: points.sort((a, b) => a[0] - b[0]) },
      { label: label.limit, role: 'capacity', points: limit },
    ],
  };
}
