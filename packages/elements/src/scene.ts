import type { Text } from '@bentang/sheet';

// A structure of bars in space, as plain data that any kind may return. Coordinates are in m, with Z up. A `field` is
// the path of the input that names a thing. Versions store this: add fields, change none.

/** x, y and z. */
type Vector = readonly number[];

export interface ScenePoint {
  readonly name: string;
  readonly at: Vector;
  readonly field?: string;
  readonly support?: 'fixed' | 'pinned' | 'spring';
}

export interface SceneBar {
  readonly name: string;
  /** Indices of points. */
  readonly from: number;
  readonly to: number;
  readonly field?: string;
  /** Its local y axis, in which diagrams are drawn. */
  readonly up?: Vector;
  /** Its axis, where rigid arms take it off its points. */
  readonly axis?: { readonly from: Vector; readonly to: Vector };
  readonly released?: { readonly from: boolean; readonly to: boolean };
  /** Of demand to capacity. The bare model is coloured by it. */
  readonly ratio?: number;
  /** It is this case of every check in that section of the sheet. */
  readonly checks?: { readonly section: string; readonly case: number };
}

/** A force or a moment at a place, or a load spread from `at` to `to` that ends at `endSize`. */
export interface SceneArrow {
  readonly at: Vector;
  readonly along: Vector;
  readonly size: number;
  readonly unit: 'kN' | 'kNm' | 'kN/m';
  readonly to?: Vector;
  readonly endSize?: number;
}

export interface SceneArrows {
  readonly id: string;
  readonly title: Text;
  readonly arrows: readonly SceneArrow[];
}

/** Along one bar: a constant, or `share of the length, value` pairs in one flat list, joined by straight lines. */
export type SceneCurve = number | readonly number[];

export interface SceneDiagram {
  readonly symbol: string;
  readonly title: Text;
  readonly unit: string;
  /** The local side on which a positive value is drawn. */
  readonly side: '+y' | '-y' | '+z' | '-z';
  /** One list, or the two bounds of an envelope; each has a curve for every bar. */
  readonly curves: readonly (readonly SceneCurve[])[];
}

/** Translations as flat lists of x, y, z: of each point, and at equal steps inside each bar that is not straight. */
export interface SceneMotion {
  /** `-` for a mode, which has a shape but no size. */
  readonly unit: 'mm' | '-';
  readonly points: readonly number[];
  readonly bars: readonly (readonly number[])[];
}

/** Values to show for a picked point. `rows` has an entry for each point. */
export interface SceneReadings {
  readonly title: Text;
  readonly columns: readonly { readonly symbol: string; readonly unit: string }[];
  readonly rows: readonly (readonly number[] | null)[];
}

/** The structure under one load case, combination or envelope, or in one mode. */
export interface SceneState {
  readonly id: string;
  readonly title: Text;
  readonly group: Text;
  readonly note?: Text;
  readonly arrows?: readonly SceneArrows[];
  readonly motion?: SceneMotion;
  readonly diagrams?: readonly SceneDiagram[];
  readonly readings?: readonly SceneReadings[];
}

export interface Scene {
  readonly points: readonly ScenePoint[];
  readonly bars: readonly SceneBar[];
  readonly states: readonly SceneState[];
  /** The limit states that bars can be coloured by. A check's id is its section, a dot, and one of these. */
  readonly topics?: readonly { readonly id: string; readonly title: Text }[];
  readonly note?: Text;
}
