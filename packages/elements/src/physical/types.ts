import type { Text } from '@bentang/sheet';
import type { Trade } from './trades';

// What an element is made of and where it stands, as plain data. Lengths are in m, with x along the bridge and z up.
// Versions store this: add fields, change none.

export type Vector = [x: number, y: number, z: number];

/** The corners of a polygon as one flat list of `u, v`, anticlockwise; or a circle. */
export type Profile = readonly number[] | { readonly diameter: number; readonly bore?: number };

/** A profile drawn out along a line. Its v lies towards `up`, and u, v and the line are right-handed. */
export interface Solid {
  readonly profile: Profile;
  readonly from: Vector;
  readonly to: Vector;
  /** Without one it is z, or y on an upright line. */
  readonly up?: Vector;
  /** The corners at `to`, where they differ. */
  readonly end?: readonly number[];
  /** In m², where the profile only comes near it. */
  readonly area?: number;
}

/** `grade` holds the words that tell things of one trade apart, and is the same in every language. */
export interface Material {
  readonly trade: Trade;
  readonly grade: string;
}

/** Something counted, in the unit of its trade. */
export interface Item extends Material {
  readonly amount: number;
}

export type BarShape = 'straight' | 'hooked' | 'link' | 'tie' | 'spiral';

export interface BarSet {
  readonly name: Text;
  readonly shape: BarShape;
  /** In mm and MPa. */
  readonly diameter: number;
  readonly fy: number;
  readonly count: number;
  /** Of one bar, with its hooks but without laps. */
  readonly length: number;
  /** In a running part, it is as long as the deck. Other sets there are counted for one metre. */
  readonly runs?: boolean;
}

export type Role =
  | 'girder'
  | 'diaphragm'
  | 'beam'
  | 'chord'
  | 'brace'
  | 'member'
  | 'plate'
  | 'base-plate'
  | 'slab'
  | 'footway'
  | 'approach-slab'
  | 'surfacing'
  | 'parapet'
  | 'post'
  | 'pad'
  | 'pin'
  | 'roller'
  | 'key'
  | 'pier-head'
  | 'pier-stem'
  | 'column'
  | 'shear-wall'
  | 'retaining-wall'
  | 'pile-cap'
  | 'footing'
  | 'tie-beam'
  | 'driven-pile'
  | 'bored-pile'
  | 'stair'
  | 'fill';

export interface Part {
  readonly id: string;
  readonly name: Text;
  /** Without a body it is counted, but not drawn. */
  readonly body?: {
    readonly role: Role;
    readonly material: Material;
    readonly solids: readonly Solid[];
    /** It is bought whole, so its items count and its volume does not. */
    readonly isBought?: boolean;
  };
  /** A copy stands at each of these. Without them there is one, at the origin. */
  readonly at?: readonly Vector[];
  /** In a running element: one copy at least this often along the deck. Its other parts are one metre long. */
  readonly every?: number;
  /** The name and the ratio of each copy, and the section of the sheet that checks them. */
  readonly members?: {
    readonly marks: readonly string[];
    readonly ratios?: readonly number[];
    readonly section?: string;
  };
  /** Of one copy. */
  readonly bars?: readonly BarSet[];
  readonly items?: readonly Item[];
  /** Of the elements that describe the same thing, the first of the highest rank builds it. */
  readonly claim?: { readonly slot: string; readonly rank: number };
  /** The element knows its size, but its checks do not hold for it. */
  readonly isUnchecked?: boolean;
}

/** A line of bearings: its place along the span, the level of the soffit, and each bearing's place across. */
export interface BearingRow {
  readonly x: number;
  readonly z: number;
  readonly across: readonly number[];
}

/** `id` is the element whose origin the bridge has: at the first bearings, on the centre line, under the slab. */
export interface Bridge {
  readonly id: string;
  readonly spans: number;
  readonly rows: readonly BearingRow[];
  /** The level of the road or the slab. */
  readonly surface: number;
}

export type Stand =
  /** Wherever that element does. */
  | { readonly on: 'element'; readonly element: string; readonly at?: Vector }
  /** At every bearing of a row, with its origin at the soffit. With `alike`, at both ends of a simple span. */
  | {
      readonly on: 'bearings';
      readonly bridge: string;
      readonly support: number;
      readonly height: number;
      readonly alike?: boolean;
    }
  /** In the middle of every row, on the seat. */
  | { readonly on: 'seats'; readonly bridge: string }
  /** Under a row, which lies at `seat`, with the span towards +x. */
  | {
      readonly on: 'support';
      readonly bridge: string;
      readonly support: number;
      readonly seat: Vector;
      /** It has a second row, as far behind its origin. `next` is the bridge on that one, if it is another. */
      readonly isShared?: boolean;
      readonly next?: string;
      /** Where the road leaves it. */
      readonly road?: Vector;
    }
  /** On the road behind each end, running towards -x. Others start beyond a `reach`, and lie under a `depth`. */
  | { readonly on: 'approach'; readonly bridge?: string; readonly reach?: number; readonly depth?: number };

export interface Physical {
  /** Without one it stands by itself. */
  readonly stands?: Stand;
  readonly parts: readonly Part[];
  /** Its parts describe one metre of a deck, and are as long as the bridge that it stands on. */
  readonly isRunning?: boolean;
  readonly bridge?: Bridge;
  /** Of a building: its floors above the base. */
  readonly levels?: readonly number[];
  /** Members of another element, which this one's checks hold for too. */
  readonly covers?: { readonly element: string; readonly marks: readonly string[] };
  /** Another element whose checks hold for all of these parts. */
  readonly checkedWith?: string;
  /** What its quantities assume or leave out. */
  readonly notes?: readonly Text[];
}

/** A figure to compare alternatives by. Those with one `name` stand in one row; `label` says what it is here. */
export interface Measure {
  readonly name: Text;
  readonly label: Text;
  readonly value: number;
  readonly unit: string;
}

/** In rupiah. The additions are shares: overhead of the direct cost, and tax of both. */
export interface Prices {
  readonly rates: readonly (Material & { readonly price: number })[];
  readonly overhead: number;
  readonly tax: number;
}
