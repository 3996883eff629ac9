import type { Provision, Sheet, Text } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { checkBending, checkShear, type Loading } from '../reinforced/checks';
import type { Stirrups } from '../reinforced/inputs';
import type { Section } from '../reinforced/section';
import { checkShrinkage } from '../reinforced/walls';

/** The strength of a base slab, to the concrete standard of what stands on it. */
export interface SlabRules extends Pick<typeof concrete, 'columnPunching' | 'pilePunching'> {
  readonly punching: Provision;
  /** Each way's first mesh is the bottom one. */
  readonly shrinkage: typeof checkShrinkage;
  bending(s: Sheet, part: Text, section: Section, ultimate: readonly Loading[]): void;
  shear(s: Sheet, part: Text, section: Section, cases: readonly Loading[], links?: Stirrups): void;
}

const bridges: SlabRules = {
  punching: concrete.provisions.punching,
  columnPunching: concrete.columnPunching,
  pilePunching: concrete.pilePunching,
  bending: (s, part, section, ultimate) => void checkBending(s, part, section, { ultimate }),
  shear: checkShear,
  shrinkage: checkShrinkage,
};

export const rulesOf = ({ rules }: { readonly rules?: SlabRules }): SlabRules => rules ?? bridges;
