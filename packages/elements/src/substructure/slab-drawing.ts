import type { Point } from '@bentang/analysis';
import { text, type Sheet } from '@bentang/sheet';
import { box, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import { barAlong, barsAcross } from '../reinforced/drawing';
import { slabOutline, type Slab } from './base';
import { forceMark } from './force-marks';
import { forcesOf, type LoadCase } from './loading';
import type { SlabBars } from './slab';

export const planTitle = text('Plan, x to the right', 'Denah, x ke kanan');

/** `under` is drawn between the slab and its stems. */
export function planShapes({ length, width, faces, stems }: Slab, under: readonly Shape[] = []): Shape[] {
  const [a, b] = [mm(length) / 2, mm(width) / 2];
  const bands = stems.map(({ y, breadth }): Point => [mm(y) - mm(breadth) / 2, mm(y) + mm(breadth) / 2]);
  const [back, front] = [mm(faces.back), mm(faces.front)];
  return [
    box('concrete', [-a, -b], [a, b]),
    ...under,
    ...(bands.length > 0 ? bands : [[-b, b] as const]).map(([from, to]): Shape => ({
      type: 'line',
      bold: true,
      points: [
        [back, from],
        [front, from],
        [front, to],
        [back, to],
        [back, from],
      ],
    })),
    dimension('bottom', 1, -a, a),
    dimension('left', 1, -b, b),
  ];
}

/** The slab's outline with a stub of its stem, which is returned as the level of its top. */
export function slabWithStub(slab: Slab): { shapes: Shape[]; top: number } {
  const top = mm(slab.root) + 0.15 * mm(slab.length);
  const stub = box('concrete', [mm(slab.faces.back), mm(slab.root)], [mm(slab.faces.front), top]);
  return { shapes: [outline('concrete', slabOutline(slab)), stub], top };
}

/** The vertical force and the force along x of one case, at the top of the stub. */
export function caseMarks(s: Sheet, slab: Slab, item: LoadCase, top: number, size: number): Shape[] {
  const { P, Tx } = forcesOf(s.untraced(), item, 'P', 'Tx');
  const [back, front] = [mm(slab.faces.back), mm(slab.faces.front)];
  const level = (top + mm(slab.root)) / 2;
  const pushes =
    Tx.base > 0 ? forceMark('Tx', Tx, [back, level], 'right', size) : forceMark('Tx', Tx, [front, level], 'left', size);
  return [...forceMark('P', P, [(back + front) / 2, top], 'down', size), ...(Tx.base === 0 ? [] : pushes)];
}

/** `path` starts the paths of the bars' inputs. */
export function slabBarShapes(slab: Slab, { bottomX, bottomY, topX, topY, materials }: SlabBars, path = ''): Shape[] {
  const [a, c] = [mm(slab.length) / 2 - mm(materials.cover), mm(materials.cover)];
  const [edge, root] = [mm(slab.edge) - c, mm(slab.root) - c];
  const [back, front] = [mm(slab.faces.back), mm(slab.faces.front)];
  const [low, drop] = [c + mm(bottomX.diameter) + mm(bottomY.diameter) / 2, mm(topX.diameter) + mm(topY.diameter) / 2];
  return [
    ...barAlong(
      [
        [-a, c],
        [a, c],
      ],
      bottomX,
      `${path}bottomX`,
    ),
    ...barsAcross([-a, low], [a, low], bottomY, `${path}bottomY`),
    ...barAlong(
      [
        [-a, edge],
        [back, root],
        [front, root],
        [a, edge],
      ],
      topX,
      `${path}topX`,
    ),
    ...barsAcross([-a, edge - drop], [back, root - drop], topY, `${path}topY`).slice(0, -1),
    ...barsAcross([front, root - drop], [a, edge - drop], topY, `${path}topY`),
  ];
}

export function slabSectionDrawing(
  s: Sheet,
  slab: Slab,
  bars: SlabBars,
  item: LoadCase,
  under: readonly Shape[] = [],
): Drawing {
  const { shapes, top } = slabWithStub(slab);
  const a = mm(slab.length) / 2;
  const stations = [-a, mm(slab.faces.back), mm(slab.faces.front), a];
  return {
    id: 'section',
    title: text(`Section along x, ${item.label.en}`, `Potongan arah x, ${item.label.id}`),
    shapes: [
      ...under,
      ...shapes,
      ...slabBarShapes(slab, bars),
      ...caseMarks(s, slab, item, top, a / 3),
      ...stations.slice(1).map((to, i) => dimension('bottom', 0, stations[i] ?? to, to)),
      dimension('left', 0, 0, mm(slab.edge)),
      ...(slab.root.base > slab.edge.base ? [dimension('left', 1, 0, mm(slab.root))] : []),
    ],
  };
}
