import type { Provision } from '@bentang/sheet';
import { standard } from '../declare';

/** The width at each height above the soffit, in mm. It varies linearly between rows. */
export type WidthProfile = readonly (readonly [z: number, width: number])[];

export interface CatalogueSection {
  readonly profile: WidthProfile;
  readonly provision: Provision;
}

const entry = standard('PCI girder catalogue', 'Indonesia');

function plain(name: string, h: number, top: [b: number, t: number], web: number, bottom: number): CatalogueSection {
  const [b, t] = top;
  return {
    provision: entry(name, 'unconfirmed'),
    profile: [
      [0, 650],
      [bottom, 650],
      [bottom + 100, web],
      [h - t - 75, web],
      [h - t, b],
      [h, b],
    ],
  };
}

/** The nib is the step on top, beside which the deck panels sit. */
function withNib(h: number, nib: number, provision: Provision): CatalogueSection {
  return {
    provision,
    profile: [
      [0, 700],
      [250, 700],
      [500, 200],
      [h - 320, 200],
      [h - 200, 800],
      [h - 70, 800],
      [h - 70, nib],
      [h, nib],
    ],
  };
}

export const sections = {
  H90: plain('H90', 900, [350, 75], 170, 125),
  H125: plain('H125', 1250, [350, 75], 170, 125),
  H160: plain('H160', 1600, [550, 125], 180, 225),
  H170: withNib(1700, 600, entry('H170', 'unconfirmed')),
  'H210-600': withNib(2100, 600, entry('H210-600', 'unconfirmed')),
  H210: withNib(2100, 640, entry('H210', 'corroborated')),
} as const;

export type SectionName = keyof typeof sections;
