import type { Point } from './layout';

// One layout of each drawing and plot, which the screen, the reports and the DXF all show. Lengths are in pixels, with y down.

export interface Stroke {
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly strokeDasharray?: string;
}

export interface Path extends Stroke {
  readonly type: 'path';
  readonly points: readonly Point[];
  /** With a fill it is closed. */
  readonly fill?: string;
  /** Only what lies inside this outline shows. */
  readonly within?: readonly Point[];
  readonly layer?: string;
}

export interface Lettering {
  readonly type: 'text';
  /** Of its baseline. */
  readonly at: Point;
  readonly text: string;
  readonly anchor?: 'middle' | 'end';
  /** It reads from the bottom up. */
  readonly isUpright?: boolean;
  readonly fill?: string;
  readonly layer?: string;
}

export interface Dot {
  readonly type: 'dot';
  readonly at: Point;
  readonly fill: string;
}

export type Primitive = Path | Lettering | Dot;

/** A dimension or a callout. `field` is the path of the input that it shows. */
export interface Mark {
  readonly field?: string;
  readonly layer: 'dimensions' | 'notes';
  readonly lines: readonly (readonly Point[])[];
  readonly lettering: Lettering;
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly primitives: readonly Primitive[];
  readonly marks: readonly Mark[];
}

export const COLOURS = {
  ink: '#1b2330',
  muted: '#5a6577',
  line: '#e3e7ed',
  edge: '#c5ccd6',
  accent: '#1d4e89',
  fail: '#ef4444',
} as const;

/** With its marks drawn plainly, for a picture that nobody will click. */
export function flattened({ primitives, marks }: Picture): Primitive[] {
  return [
    ...primitives,
    ...marks.flatMap(({ lines, lettering, layer }): Primitive[] => [
      ...lines.map((points): Path => ({ type: 'path', points, layer, stroke: COLOURS.muted, strokeWidth: 0.6 })),
      { ...lettering, layer },
    ]),
  ];
}
