import type { CellLine, SteppedBeam } from '@bentang/analysis';
import type { Operand, Quantity, Sheet, Text } from '@bentang/sheet';
import type { loads2016 } from '@bentang/standards';
import type { RailLoads } from '../rail-loads';
import type { RoadLoads } from '../road-loads';
import type { Action } from '../substructure/actions';
import type { Part, Sense } from './effects';

/** Where traffic stands for one extreme, in m. */
export interface Placed {
  readonly name: Text;
  readonly axles: readonly { readonly x: number; readonly load: number }[];
  readonly stretches: readonly { readonly from: number; readonly to: number }[];
}

/** What traffic does by one influence line, to one girder. */
export interface Crossing {
  /** With its dynamic allowance. */
  readonly design: (sense: Sense) => Part;
  /** For deflection: a train counts without impact there. */
  standing(sense: Sense): Part;
  fatigue(sense: Sense): Part;
  placed(sense: Sense): Placed;
  /** As a magnitude, with the same line read for loads across the bridge. */
  readonly across?: () => Part;
  readonly derailed?: (sense: Sense) => Part;
}

/** Hogging and inner reactions draw more of the road loads. */
export type LineKind = 'moment' | 'inner-reaction' | 'other';

/** Forces along the bridge, and their heights above the top of the slab. */
export interface Along {
  readonly braking: Quantity;
  readonly height: Quantity;
  readonly rails?: Quantity;
}

export interface Traffic extends Readonly<Record<'girder' | 'bridge', Along>> {
  on(line: CellLine, kind: LineKind): Crossing;
  /** `line` has one sign. The top of the slab lies `arm` above the centre of twist, in m. */
  torque(line: CellLine, arm: number): { readonly traffic: Part; readonly derailed?: Part };
  /** Each arrangement of traffic on a support, whose bearings lie `depth` below the top of the slab. */
  actions(s: Sheet, line: CellLine, kind: LineKind, depth: Quantity, of: 'girder' | 'bridge'): Action[];
}

export interface Beam {
  readonly beam: SteppedBeam;
  readonly spans: readonly Quantity[];
  readonly length: Quantity;
  readonly frequency: Quantity;
}

export type Weights = Readonly<Record<'slab' | 'MA', Quantity>>;

/** What one girder takes of a road or a railway. */
export interface Carried extends Weights {
  readonly rail?: RailLoads;
  readonly road?: RoadLoads;
  /** Side by side, with their centres `spacing` apart, and the weights per length of them all. */
  readonly girders: Quantity;
  readonly spacing: Quantity;
  readonly bridge: Weights;
  /** Whether one slab joins them, so that they share the wind. */
  readonly isJoined: boolean;
  /** Pressure from crew and equipment during the pour. */
  readonly construction: Quantity;
  readonly cycles: Quantity;
  readonly temperature: loads2016.TemperatureRange;
  /** The top of the rail or of the road, and the wind on vehicles, above the top of the slab. */
  readonly surface: Operand;
  readonly windHeight: Quantity;
  /** Per length, on the whole bridge where it is `depth` deep to the top of the slab. */
  wind(s: Sheet, depth: Operand): Record<'EWs' | 'EWL', Quantity>;
  /** Per length on this girder: down from wind on vehicles, and across from welded rails on a curve. */
  readonly windDown?: Quantity;
  readonly radial?: Quantity;
  traffic(s: Sheet, beam: Beam): Traffic;
}
