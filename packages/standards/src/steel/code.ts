import type { Comparison, Factor, Outcome, Provision, Quantity, Sheet } from '@bentang/sheet';
import type { BoltRules } from './bolts';
import type { MemberRules } from './members';
import type { Block, Steel } from './plates';
import type { WeldRules } from './weld';

export interface Flange {
  readonly b: Quantity;
  readonly t: Quantity;
}

/** A welded I-section in sagging, all of one steel. */
export interface ISection {
  readonly E: Quantity;
  readonly fy: Quantity;
  readonly top: Flange;
  readonly bottom: Flange;
  readonly h: Quantity;
  readonly tw: Quantity;
  readonly d: Quantity;
  readonly A: Quantity;
  /** h / tw */
  readonly lambda: Quantity;
  /** The centroid above the soffit. */
  readonly ys: Quantity;
  readonly Ix: Quantity;
  /** Twice the depth of web in compression. */
  readonly hc: Quantity;
  readonly Sxc: Quantity;
  readonly Sxt: Quantity;
}

/** A length of compression flange between lateral restraints. */
export interface UnbracedLength {
  readonly Lb: Quantity;
  readonly Cb: Quantity;
}

export type QuarterMoments = Readonly<Record<'Mmax' | 'MA' | 'MB' | 'MC', Quantity>>;

export interface FlexuralResistance {
  /** The loss of strength from bend-buckling of the web. */
  readonly Kg: Quantity;
  readonly phiMn: Quantity;
}

/** The web between two stiffeners. `unstiffened` is the whole of a web that has none. */
export interface Panel {
  readonly kind: 'end' | 'interior' | 'unstiffened';
  readonly a: Quantity;
  /** a / h */
  readonly alpha: Quantity;
}

export interface ShearResistance {
  readonly Aw: Quantity;
  /** Buckling stress over yield stress in shear. */
  readonly Cv: Quantity;
  readonly phiVn: Quantity;
  readonly tensionField: boolean;
}

export interface Stiffener {
  readonly sides: 'pair' | 'single';
  readonly bs: Quantity;
  readonly ts: Quantity;
}

export interface StiffenedPanel {
  readonly section: ISection;
  readonly panel: Panel;
  readonly shear: ShearResistance;
  readonly Vu: Quantity;
}

export type Interaction = Readonly<Record<'Mu' | 'phiMn' | 'Vu' | 'phiVn', Quantity>>;

type Topic =
  | 'proportions'
  | 'flexure'
  | 'shear'
  | 'interaction'
  | 'stiffener'
  | 'web'
  | 'bearingStiffener'
  | 'column'
  | 'composite'
  | 'studs'
  | 'weld'
  | 'weldSize'
  | 'weldLength'
  | 'tension'
  | 'shearLag'
  | 'slenderness'
  | 'compression'
  | 'localBuckling'
  | 'beam'
  | 'beamColumn'
  | 'plate'
  | 'blockShear'
  | 'bolts'
  | 'boltHoles'
  | 'slip'
  | 'boltLayout';

type Resistance =
  | 'flexure'
  | 'shear'
  | 'column'
  | 'bearing'
  | 'webYield'
  | 'webCrippling'
  | 'composite'
  | 'weld'
  | 'yield'
  | 'fracture'
  | 'shearYield'
  | 'bolt'
  | 'slip'
  | 'slipOversize'
  | 'slipSlotAcross'
  | 'slipSlotAlong';

/** What differs between the steel editions. Clauses that they share take one of these for its provisions and factors. */
export interface SteelCode {
  readonly edition: '2002' | '2020';
  readonly provisions: Readonly<Record<Topic, Provision>>;
  readonly phi: Readonly<Record<Resistance, Factor>>;
  readonly members: MemberRules;
  readonly bolts: BoltRules;
  readonly welds: WeldRules;
  /** The nominal resistance. */
  blockStrength(s: Sheet, block: Block, steel: Steel): Quantity;
  webSlendernessLimit(s: Sheet, section: ISection, panel: Panel): Quantity;
  momentGradient(s: Sheet, moments: QuarterMoments): Quantity;
  /** Without `unbraced`, the compression flange is restrained all along. */
  flexure(s: Sheet, section: ISection, unbraced?: UnbracedLength): FlexuralResistance;
  shear(s: Sheet, section: ISection, panel: Panel): ShearResistance;
  /** Nothing where no spacing would do, or any would. */
  longestEndPanel(s: Sheet, section: ISection, shear: ShearResistance, Vu: Quantity): Quantity[];
  /** Absent where the edition has no moment-shear interaction. */
  readonly interaction?: (s: Sheet, forces: Interaction) => Comparison;
  stiffenerInertia(s: Sheet, adjoining: StiffenedPanel): Quantity;
  stiffenerArea(s: Sheet, adjoining: StiffenedPanel, stiffener: Stiffener): Outcome;
  /** The buckling stress of a stiffener acting as a column. */
  columnStress(s: Sheet, column: Readonly<Record<'slenderness' | 'lambdaC' | 'fy', Quantity>>): Quantity;
  /** The most slender web with which a composite section reaches its plastic moment. */
  compactWebLimit(s: Sheet, section: ISection): Quantity;
  studStrength(s: Sheet, stud: Readonly<Record<'Asc' | 'fu' | 'fc' | 'Ec', Quantity>>): Quantity;
  minimumFillet(s: Sheet, section: ISection): Quantity;
}
