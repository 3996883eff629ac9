import type { Plot, Scene } from '@bentang/elements';
import { decimalMarkOf, type Language } from '@bentang/sheet';
import type { Point } from './layout';
import { COLOURS, type Picture, type Primitive } from './picture';
import { plotPicture, readingOf, strokeOf } from './plot';

const LEGEND_ROW = 14;

/** A plot with its legend under it. */
export function printedPlot(plot: Plot, language: Language, width: number, height: number): Picture {
  const mark = decimalMarkOf[language];
  const picture = plotPicture(plot, mark, width, height);
  const legend = plot.series.flatMap((series, i): Primitive[] => {
    const [y, stroke] = [picture.height + (i + 1) * LEGEND_ROW - 2, strokeOf(plot, series)];
    return [
      series.marks
        ? { type: 'dot', at: [8, y - 4], fill: stroke.stroke }
        : {
            type: 'path',
            points: [
              [0, y - 4],
              [16, y - 4],
            ],
            ...stroke,
          },
      { type: 'text', at: [21, y], text: series.label[language] },
      {
        type: 'text',
        at: [width, y],
        text: readingOf(series, picture.station, mark),
        anchor: 'end',
        fill: COLOURS.ink,
      },
    ];
  });
  return {
    ...picture,
    height: picture.height + plot.series.length * LEGEND_ROW + 2,
    primitives: [...picture.primitives, ...legend],
  };
}

/** A structure of bars from above and to one side. Bars that fail are red. */
export function printedScene({ points, bars }: Scene, width: number, maxHeight: number): Picture {
  const flat = points.map(({ at: [x = 0, y = 0, z = 0] }): Point => [0.92 * x + 0.5 * y, 0.14 * x - 0.3 * y - z]);
  const range = (axis: 0 | 1): Point =>
    flat.reduce<Point>(
      ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
      [Infinity, -Infinity],
    );
  const [[x0, x1], [y0, y1]] = [range(0), range(1)];
  const scale = Math.min((width - 4) / (x1 - x0 || 1), (maxHeight - 4) / (y1 - y0 || 1));
  const left = (width - (x1 - x0) * scale) / 2;
  const place = (index: number): Point => {
    const [x = x0, y = y0] = flat[index] ?? [];
    return [left + (x - x0) * scale, 2 + (y - y0) * scale];
  };
  const primitives = bars
    .toSorted((a, b) => (a.ratio ?? 0) - (b.ratio ?? 0))
    .map(({ from, to, ratio = 0 }): Primitive => ({
      type: 'path',
      points: [place(from), place(to)],
      stroke: ratio > 1 ? COLOURS.fail : COLOURS.muted,
    }));
  return { width, height: 4 + (y1 - y0) * scale, primitives, marks: [] };
}
