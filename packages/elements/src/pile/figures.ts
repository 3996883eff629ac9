import type { Point } from '@bentang/analysis';
import { text, valueIn, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { box, circle, dimension, mm, outline, type Drawing, type Plot } from '../figures';
import { columnDrawing, columnFields } from '../reinforced/column';
import { soilBands } from '../soil-profile/figures';
import { forceMark } from '../substructure/force-marks';
import { capacities, type Embedded } from './capacity';

const label = {
  plot: text('Allowable load against the depth of the tip', 'Daya dukung izin terhadap kedalaman ujung'),
  tip: text('Depth of the tip', 'Kedalaman ujung'),
  elevation: text('In the ground', 'Di dalam tanah'),
  section: text('Section', 'Penampang'),
};

const STATIONS = 20;

export function capacityPlot(sheet: Sheet, pile: Embedded): Plot {
  const s = sheet.untraced();
  const [from, to, own] = [valueIn(pile.firm, 'm'), valueIn(pile.soil.depth, 'm'), valueIn(pile.tip, 'm')];
  const depths = [...Array.from({ length: STATIONS }, (_, i) => from + ((i + 0.95) * (to - from)) / STATIONS), own];
  const curves = new Map<string, { label: Text; points: Point[] }>();
  for (const depth of depths.sort((a, b) => a - b)) {
    const tip = s.constant('z', 'm', label.tip, depth);
    for (const each of capacities(s, { ...pile, tip, L: s.step('L', 'm', label.tip)`${tip} - ${pile.head}` })) {
      const curve = curves.get(each.id) ?? { label: each.label, points: [] };
      curve.points.push([depth, Math.max(0, valueIn(each.Qall, 'kN'))]);
      curves.set(each.id, curve);
    }
  }
  const series = [...curves.values()].map((curve) => ({ ...curve, role: 'demand' }) as const);
  return { id: 'capacity', title: label.plot, xUnit: 'm', yUnit: 'kN', downward: true, at: own, series };
}

export function pileDrawings({ soil, section, head, tip }: Embedded, bed: Quantity, Qall: Quantity): Drawing[] {
  const [r, depth] = [mm(section.D) / 2, mm(soil.depth)];
  const half = Math.max(3 * r, depth / 6);
  const round = section.column
    ? columnDrawing(section.column.inputs, columnFields('section', section.column.inputs))
    : [
        outline('concrete', circle([0, 0], 2 * r, 64)),
        outline('void', circle([0, 0], 2 * (r - mm(section.spun.wall)), 64)),
        dimension('bottom', 0, -r, r),
        dimension('top', 0, r - mm(section.spun.wall), r),
      ];
  return [
    {
      id: 'elevation',
      title: label.elevation,
      shapes: [
        ...soilBands(soil, [-half, half], 0, mm(bed), depth),
        box('concrete', [-r, -mm(head)], [r, -mm(tip)]),
        ...forceMark('Qall', Qall, [0, -mm(head)], 'down', depth / 8),
        dimension('left', 0, -mm(tip), -mm(head), 'shaft.length'),
        dimension('left', 0, -depth, -mm(tip)),
      ],
    },
    { id: 'section', title: label.section, shapes: round },
  ];
}
