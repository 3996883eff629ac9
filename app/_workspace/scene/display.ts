import type { Scene, SceneArrows, SceneCurve, SceneDiagram, SceneMotion, SceneState } from '@bentang/elements';

/** What is drawn over the bare model. */
export type Display =
  | { readonly id: 'model'; readonly kind: 'model' }
  | { readonly id: string; readonly kind: 'arrows'; readonly set: SceneArrows }
  | { readonly id: 'deformed'; readonly kind: 'deformed'; readonly motion: SceneMotion }
  | { readonly id: string; readonly kind: 'diagram'; readonly diagram: SceneDiagram };

export const MODEL: Display = { id: 'model', kind: 'model' };

export interface Item {
  readonly type: 'point' | 'bar';
  readonly index: number;
}

export const VIEWS = ['3D', 'XZ', 'YZ', 'XY'] as const;
export type View = (typeof VIEWS)[number];

export function displaysOf(state: SceneState | undefined): Display[] {
  return [
    MODEL,
    ...(state?.arrows ?? []).map((set): Display => ({ id: `arrows:${set.id}`, kind: 'arrows', set })),
    ...(state?.motion ? [{ id: 'deformed', kind: 'deformed', motion: state.motion } as const] : []),
    ...(state?.diagrams ?? []).map((diagram): Display => ({
      id: `diagram:${diagram.symbol}`,
      kind: 'diagram',
      diagram,
    })),
  ];
}

export function pairsOf(curve: SceneCurve = 0): (readonly [share: number, value: number])[] {
  if (typeof curve === 'number')
    return [
      [0, curve],
      [1, curve],
    ];
  return Array.from({ length: curve.length / 2 }, (_, i) => [curve[2 * i] ?? 0, curve[2 * i + 1] ?? 0]);
}

export function rangeOf(curves: readonly (SceneCurve | undefined)[]): { min: number; max: number } {
  let [min, max] = [Infinity, -Infinity];
  for (const curve of curves) {
    for (const [, value] of pairsOf(curve)) [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  return { min, max };
}

export function largestMovement({ points, bars }: SceneMotion): number {
  let largest = 0;
  for (const values of [points, ...bars]) {
    for (let i = 0; i < values.length; i += 3) largest = Math.max(largest, Math.hypot(...values.slice(i, i + 3)));
  }
  return largest;
}

/** In m: the diagonal of the whole, and the size of a mark that suits its bars. */
export function measuresOf({ points, bars }: Scene): { extent: number; reach: number } {
  const spread = (axis: number): number => {
    const values = points.map(({ at }) => at[axis] ?? 0);
    return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
  };
  const extent = (points.length > 0 && Math.hypot(spread(0), spread(1), spread(2))) || 1;
  const lengths = bars.map(({ from, to }) =>
    Math.hypot(...[0, 1, 2].map((k) => (points[to]?.at[k] ?? 0) - (points[from]?.at[k] ?? 0))),
  );
  const median = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? extent;
  return { extent, reach: Math.max(0.035 * extent, Math.min(0.12 * extent, 0.4 * median)) };
}

/** Metres drawn for each unit of movement. For mm it is a round magnification. */
export function magnificationOf(scene: Scene, motion: SceneMotion, size: number): number {
  const exact = (0.6 * size * measuresOf(scene).reach) / (largestMovement(motion) || 1);
  return Number(exact.toPrecision(2));
}

/** The items that stand in the same table row as any of the paths. */
export function itemsAt({ points, bars }: Scene, paths: readonly string[]): Item[] {
  const rowOf = (path: string): string => path.slice(0, path.lastIndexOf('.'));
  const rows = new Set(paths.map(rowOf));
  const among = (type: Item['type'], all: readonly { readonly field?: string }[]): Item[] =>
    all.flatMap(({ field }, index) => (field && rows.has(rowOf(field)) ? [{ type, index }] : []));
  return [...among('point', points), ...among('bar', bars)];
}
