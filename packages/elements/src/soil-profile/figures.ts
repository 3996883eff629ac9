import type { Point } from '@bentang/analysis';
import { fill, text, valueIn, type Quantity, type Text } from '@bentang/sheet';
import { box, callout, dimension, mm, type Drawing, type Plot, type Shape } from '../figures';
import { soilNames } from './inputs';
import type { Log, Slice } from './log';

const label = {
  layers: text('Layers, site class {siteClass}', 'Lapisan, kelas situs {siteClass}'),
  layer: text('{soil}, to {depth} m', '{soil}, hingga {depth} m'),
  water: text('Water table', 'Muka air tanah'),
  blows: text('SPT blow count', 'Nilai N-SPT'),
  cone: text('CPT (sondir)'),
  qc: text('Cone, qc', 'Konus, qc'),
  fs: text('Sleeve, 20 fs', 'Hambatan lekat, 20 fs'),
};

/** Bands from x0 to x1 down to the depth `to`, with the top of the log at the level `surface`. All in mm. */
export function soilBands({ layers }: Log, [x0, x1]: Point, surface: number, from: number, to: number): Shape[] {
  return layers.flatMap(({ bottom, soil }, i) => {
    const [top, end] = [Math.max(from, layers[i - 1]?.bottom.base ?? 0), Math.min(to, mm(bottom))];
    const layer = soil.option === 'sand' || soil.option === 'gravel' ? 'sand' : 'clay';
    return end > top ? box(layer, [x0, surface - top], [x1, surface - end]) : [];
  });
}

export function layersDrawing(log: Log, siteClass: string): Drawing {
  const depth = log.layers.at(-1)?.bottom.base ?? 0;
  const [width, water] = [depth / 3, -mm(log.water)];
  const table: Shape[] = [
    {
      type: 'line',
      dashed: true,
      points: [
        [0, water],
        [width, water],
      ],
    },
    callout([width, water], label.water, 'ground.water'),
  ];
  return {
    id: 'layers',
    title: fill(label.layers, { siteClass }),
    shapes: [
      ...soilBands(log, [0, width], 0, 0, depth),
      ...log.layers.map(({ bottom, soil }, i) =>
        callout(
          [width, -((log.layers[i - 1]?.bottom.base ?? 0) + mm(bottom)) / 2],
          fill(label.layer, { soil: soilNames[soil.option], depth: valueIn(bottom, 'm') }),
          'layers',
        ),
      ),
      ...(-water <= depth ? table : []),
      dimension('left', 0, -depth, 0),
    ],
  };
}

function stepped<S extends Slice>(slices: readonly S[], value: (slice: S) => Quantity, scale = 1): Point[] {
  return slices.flatMap((slice) =>
    [slice.top, slice.bottom].map((z): Point => [valueIn(z, 'm'), scale * valueIn(value(slice))]),
  );
}

export function logPlots({ spt, cpt }: Log): Plot[] {
  const plot = (id: string, title: Text, yUnit: string, series: Plot['series']): Plot => ({
    id,
    title,
    xUnit: 'm',
    yUnit,
    downward: true,
    series,
  });
  return [
    plot('spt', label.blows, '-', [{ label: text('N'), role: 'demand', points: stepped(spt, ({ N }) => N) }]),
    plot('cpt', label.cone, 'MPa', [
      { label: label.qc, role: 'demand', points: stepped(cpt, ({ qc }) => qc, 1e-3) },
      { label: label.fs, role: 'part', points: stepped(cpt, ({ fs }) => fs, 0.02) },
    ]),
  ].filter(({ series }) => series.every(({ points }) => points.length > 0));
}
