import type { Choice, Quantity } from '@bentang/sheet';
import type { aashtoSteel } from '@bentang/standards';
import type { DesignBasis } from '../design-basis';
import type { InputsOf } from '../fields';
import type { Arrangement, Details, segmentColumns } from './inputs';

export type SegmentRow = InputsOf<typeof segmentColumns> & { readonly bottomWidth: Quantity };

export interface BoxSpec extends Readonly<Record<'a' | 'bearingSpacing' | 'diaphragm', Quantity>> {
  readonly flangeStiffeners?: aashtoSteel.Flat & { readonly count: Quantity };
  readonly bracing?: aashtoSteel.TopBracing & { readonly radius: Quantity };
  /** The choices that put these there, or left them out. */
  readonly choices: Readonly<Record<'flangeStiffeners' | 'bracing', Choice>>;
}

/** The slab over one girder. */
export interface SlabSpec extends Readonly<Record<'width' | 'ts' | 'fc' | 'unitWeight' | 'spacing', Quantity>> {
  /** Beyond the outer web. An interior plate girder has none. */
  readonly overhang?: Quantity;
  readonly construction: Choice<'cast-in-place' | 'precast'>;
}

/** One line of girder, as either kind describes it. Without `box` it is an I-section. */
export interface GirderSpec extends Details {
  readonly basis: DesignBasis;
  readonly spans: readonly { readonly length: Quantity }[];
  readonly arrangement: Arrangement;
  readonly segments: readonly SegmentRow[];
  readonly box?: BoxSpec;
  readonly slab: SlabSpec;
}
