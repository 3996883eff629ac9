// A frame as plain data, in any consistent units (kN, m, t and s elsewhere in Bentang). Global axes are right-handed
// with Z up. docs/frames.md gives the local axes and the signs.

export type Vector = readonly [x: number, y: number, z: number];

export const FREEDOMS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
export const ACTIONS = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'] as const;
export const SECTION_FORCES = ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'] as const;
export const DIRECTIONS = ['globalX', 'globalY', 'globalZ', 'localX', 'localY', 'localZ'] as const;

export type Freedom = (typeof FREEDOMS)[number];
export type Action = (typeof ACTIONS)[number];
export type SectionForce = (typeof SECTION_FORCES)[number];
export type Direction = (typeof DIRECTIONS)[number];

export type Displacement = Readonly<Record<Freedom, number>>;
export type Actions = Readonly<Record<Action, number>>;

/** N is positive in tension, Mz with tension on the -y face and My on the -z face. Vy = dMz/dx and Vz = dMy/dx. */
export type SectionForces = Readonly<Record<SectionForce, number>>;

export interface FrameNode {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface FrameMember {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly E: number;
  readonly G: number;
  readonly A: number;
  readonly Iy: number;
  /** With no roll, for bending in the vertical plane. */
  readonly Iz: number;
  /** May be 0. */
  readonly J: number;
  /** Shear areas along local y and z. Without one, that plane has no shear deformation. */
  readonly Asy?: number;
  readonly Asz?: number;
  /** In degrees, about local x. */
  readonly roll?: number;
  /** Local freedoms that carry no force at that end. */
  readonly releases?: { readonly from?: readonly Freedom[]; readonly to?: readonly Freedom[] };
  /** Rigid arms from each node to the end of the flexible part, in global axes. */
  readonly offsets?: { readonly from?: Vector; readonly to?: Vector };
  /** Weight per volume, for a `self-weight` load. */
  readonly unitWeight?: number;
}

export interface FrameSupport {
  readonly node: string;
  readonly fixed?: readonly Freedom[];
  readonly springs?: Partial<Displacement>;
}

/** Nodes of one level that move as a rigid plate in ux, uy and rz. */
export interface Diaphragm {
  readonly nodes: readonly string[];
}

export interface FrameModel {
  readonly nodes: readonly FrameNode[];
  readonly members: readonly FrameMember[];
  readonly supports: readonly FrameSupport[];
  readonly diaphragms?: readonly Diaphragm[];
}

export interface NodalLoad extends Partial<Actions> {
  readonly type: 'nodal';
  readonly node: string;
}

/** Imposed on freedoms that a support fixes. */
export interface Settlement extends Partial<Displacement> {
  readonly type: 'settlement';
  readonly node: string;
}

/** Per true length, from `w1` at `start` to `w2` at `end`. By default it is uniform and covers the member. */
export interface DistributedLoad {
  readonly type: 'distributed';
  readonly member: string;
  readonly direction: Direction;
  readonly w1: number;
  readonly w2?: number;
  readonly start?: number;
  readonly end?: number;
}

/** A force along `direction`, or a moment about it. */
export interface ConcentratedLoad {
  readonly type: 'point' | 'moment';
  readonly member: string;
  readonly direction: Direction;
  readonly value: number;
  readonly at: number;
}

export interface TemperatureLoad {
  readonly type: 'temperature';
  readonly member: string;
  readonly alpha: number;
  readonly uniform?: number;
  /** Per length, positive when the +y face is warmer; `gradientZ` likewise for +z. */
  readonly gradient?: number;
  readonly gradientZ?: number;
}

/** Every member's weight times `factor` (default 1), along `along` (default downward). */
export interface SelfWeight {
  readonly type: 'self-weight';
  readonly factor?: number;
  readonly along?: Vector;
}

export type FrameLoad = NodalLoad | Settlement | DistributedLoad | ConcentratedLoad | TemperatureLoad | SelfWeight;

/** Mass acts in all three translations. `inertia` is rotary, about global Z: that of a floor. */
export type FrameMass =
  | { readonly node: string; readonly mass: number; readonly inertia?: number }
  | { readonly member: string; readonly perLength: number };

/** Past any of these a model is refused before it is factorised. */
export const FRAME_LIMITS = { nodes: 25_000, members: 100_000, entries: 60e6, work: 60e9, modes: 200 } as const;
