import type { Dimension, Drawing, Layer, Shape } from '@bentang/elements';
import type { Language } from '@bentang/sheet';
import {
  CALLOUT_GAP,
  fitSheet,
  FONT_SIZE,
  ROW_GAP,
  spread,
  SUPPORT_SIZE,
  textWidth,
  type Point,
  type Sheet,
} from './layout';
import { COLOURS, type Mark, type Picture, type Primitive } from './picture';

const SLATE = '#334155';
const SHADES: Readonly<Record<Layer, readonly [fill: string, stroke: string]>> = {
  steel: [SLATE, SLATE],
  concrete: ['#e7e5e4', '#78716c'],
  surfacing: ['#57534e', '#44403c'],
  detail: ['#e0f2fe', '#475569'],
  failing: ['#fecaca', '#b91c1c'],
  void: ['#ffffff', SLATE],
  fill: ['#fffbeb', '#e1ba9d'],
  clay: ['#ebdfdb', '#cbaba0'],
  sand: ['#fef4ad', '#d9c09c'],
  water: ['#bae6fd80', '#0ea5e9'],
};

function geometry(shape: Shape, { toSheet }: Sheet, language: Language): Primitive[] {
  if (shape.type === 'outline') {
    const [fill, stroke] = SHADES[shape.layer] ?? SHADES.concrete;
    return [{ type: 'path', points: shape.points.map(toSheet), fill, stroke, layer: shape.layer }];
  }
  if (shape.type === 'line') {
    const style = {
      stroke: '#475569',
      strokeWidth: shape.bold ? 1.5 : undefined,
      strokeDasharray: shape.dashed ? '4 2' : undefined,
    };
    return [
      {
        type: 'path',
        points: shape.points.map(toSheet),
        ...style,
        layer: shape.dashed ? 'hidden' : shape.bold ? 'bars' : 'lines',
      },
    ];
  }
  if (shape.type !== 'support' && shape.type !== 'label') return [];
  const [x, y] = toSheet(shape.at);
  if (shape.type === 'label')
    return [{ type: 'text', at: [x, y], text: shape.text[language], fill: COLOURS.ink, layer: 'notes' }];
  const points: Point[] = [
    [x, y],
    [x + 5, y + SUPPORT_SIZE],
    [x - 5, y + SUPPORT_SIZE],
  ];
  return [{ type: 'path', points, fill: '#ffffff', stroke: SLATE, layer: 'supports' }];
}

function dimensionRow(row: readonly Dimension[], sheet: Sheet, width: number, language: Language): Mark[] {
  const isLevel = row[0]?.side === 'top' || row[0]?.side === 'bottom';
  const along = (at: number): number => sheet.toSheet([at, at])[isLevel ? 0 : 1];
  const point = (position: number, offset: number): Point => (isLevel ? [position, offset] : [offset, position]);
  const labels = row.map(({ from, to, text }) => ({ at: along((from + to) / 2), size: textWidth(text[language]) + 4 }));
  const centres = spread(labels, 0, isLevel ? width : sheet.height);
  return row.map(({ side, row: level, from, to, text, field }, i) => {
    const isBefore = side === 'top' || side === 'left';
    // Lettering stands above or to the left of its line.
    const offset = sheet.box[side] + (isBefore ? 9 - (level + 1) * ROW_GAP : (level + 1) * ROW_GAP);
    const ends = [along(from), along(to)];
    const strokes = ends.flatMap((at) => [
      [point(at, offset - 4), point(at, offset + 4)],
      [point(at - 2.5, offset + 2.5), point(at + 2.5, offset - 2.5)],
    ]);
    return {
      field,
      layer: 'dimensions',
      lines: [ends.map((at) => point(at, offset)), ...strokes],
      lettering: {
        type: 'text',
        at: point(centres[i] ?? 0, offset - 4.5),
        text: text[language],
        anchor: 'middle',
        isUpright: !isLevel,
      },
    };
  });
}

function callouts(shapes: readonly Shape[], sheet: Sheet, language: Language): Mark[] {
  const all = shapes.filter((shape) => shape.type === 'callout');
  const heights = spread(
    all.map(({ at }) => ({ at: sheet.toSheet(at)[1], size: FONT_SIZE + 4 })),
    0,
    sheet.height,
  );
  const x = sheet.box.right + CALLOUT_GAP;
  return all.map(({ at, text, field }, i) => {
    const y = heights[i] ?? 0;
    return {
      field,
      layer: 'notes',
      lines: [[sheet.toSheet(at), [x - 10, y], [x - 3, y]]],
      lettering: { type: 'text', at: [x, y + 0.35 * FONT_SIZE], text: text[language] },
    };
  });
}

/** `scale` is in pixels for each millimetre. */
export function drawingPicture(
  { shapes }: Drawing,
  language: Language,
  width: number,
  maxHeight: number,
): Picture & { readonly scale: number } {
  const sheet = fitSheet(shapes, language, width, maxHeight);
  const rows = new Map<string, Dimension[]>();
  for (const shape of shapes) {
    if (shape.type !== 'dimension' || shape.from === shape.to) continue;
    rows.set(shape.side + shape.row, [...(rows.get(shape.side + shape.row) ?? []), shape]);
  }
  return {
    width,
    height: sheet.height,
    scale: sheet.scale,
    primitives: shapes.flatMap((shape) => geometry(shape, sheet, language)),
    marks: [
      ...[...rows.values()].flatMap((row) => dimensionRow(row, sheet, width, language)),
      ...callouts(shapes, sheet, language),
    ],
  };
}
