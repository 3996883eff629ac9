import { namedRow, text, type Choice, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { standard } from '../declare';
import { shapeLabel, type IPlates } from './shapes';

const series = standard('JIS G 3192', 'JIS G 3192');

export const provisions = {
  sizes: series('sizes', 'corroborated'),
  radius: series('root radius', 'unconfirmed'),
} as const;

/** H, B, tw, tf and the root radius, in mm. They go by their true sizes: the trade's WF 600 × 300 is 588 × 300. */
const SIZES = {
  'WF 100x50x5x7': [100, 50, 5, 7, 8],
  'WF 150x75x5x7': [150, 75, 5, 7, 8],
  'WF 148x100x6x9': [148, 100, 6, 9, 11],
  'WF 198x99x4.5x7': [198, 99, 4.5, 7, 11],
  'WF 200x100x5.5x8': [200, 100, 5.5, 8, 11],
  'WF 194x150x6x9': [194, 150, 6, 9, 13],
  'WF 248x124x5x8': [248, 124, 5, 8, 12],
  'WF 250x125x6x9': [250, 125, 6, 9, 12],
  'WF 244x175x7x11': [244, 175, 7, 11, 16],
  'WF 298x149x5.5x8': [298, 149, 5.5, 8, 13],
  'WF 300x150x6.5x9': [300, 150, 6.5, 9, 13],
  'WF 294x200x8x12': [294, 200, 8, 12, 18],
  'WF 346x174x6x9': [346, 174, 6, 9, 14],
  'WF 350x175x7x11': [350, 175, 7, 11, 14],
  'WF 340x250x9x14': [340, 250, 9, 14, 20],
  'WF 396x199x7x11': [396, 199, 7, 11, 16],
  'WF 400x200x8x13': [400, 200, 8, 13, 16],
  'WF 390x300x10x16': [390, 300, 10, 16, 22],
  'WF 446x199x8x12': [446, 199, 8, 12, 18],
  'WF 450x200x9x14': [450, 200, 9, 14, 18],
  'WF 440x300x11x18': [440, 300, 11, 18, 24],
  'WF 496x199x9x14': [496, 199, 9, 14, 20],
  'WF 500x200x10x16': [500, 200, 10, 16, 20],
  'WF 488x300x11x18': [488, 300, 11, 18, 26],
  'WF 596x199x10x15': [596, 199, 10, 15, 22],
  'WF 600x200x11x17': [600, 200, 11, 17, 22],
  'WF 582x300x12x17': [582, 300, 12, 17, 28],
  'WF 588x300x12x20': [588, 300, 12, 20, 28],
  'WF 692x300x13x20': [692, 300, 13, 20, 28],
  'WF 700x300x13x24': [700, 300, 13, 24, 28],
  'WF 792x300x14x22': [792, 300, 14, 22, 28],
  'WF 800x300x14x26': [800, 300, 14, 26, 28],
  'WF 900x300x16x28': [900, 300, 16, 28, 28],
  'H 100x100x6x8': [100, 100, 6, 8, 10],
  'H 125x125x6.5x9': [125, 125, 6.5, 9, 10],
  'H 150x150x7x10': [150, 150, 7, 10, 11],
  'H 175x175x7.5x11': [175, 175, 7.5, 11, 12],
  'H 200x200x8x12': [200, 200, 8, 12, 13],
  'H 250x250x9x14': [250, 250, 9, 14, 16],
  'H 300x300x10x15': [300, 300, 10, 15, 18],
  'H 350x350x12x19': [350, 350, 12, 19, 20],
  'H 400x400x13x21': [400, 400, 13, 21, 22],
  'H 414x405x18x28': [414, 405, 18, 28, 22],
  'H 428x407x20x35': [428, 407, 20, 35, 22],
  'H 458x417x30x50': [458, 417, 30, 50, 22],
  'H 498x432x45x70': [498, 432, 45, 70, 22],
} as const;

export type Profile = keyof typeof SIZES;

/** No source showed their root radius. */
const UNCONFIRMED: readonly Profile[] = ['H 175x175x7.5x11', 'H 300x300x10x15', 'WF 900x300x16x28'];

export const names = Object.fromEntries(
  Object.keys(SIZES).map((name) => {
    const written = name.replaceAll('x', '×');
    return [name, text(written, written.replaceAll('.', ','))];
  }),
) as Readonly<Record<Profile, Text>>;

/** In mm², with the root fillets. */
export function areaOf(profile: Profile): number {
  const [H, B, tw, tf, r] = SIZES[profile];
  return 2 * B * tf + (H - 2 * tf) * tw + (4 - Math.PI) * r ** 2;
}

const title = text('Rolled sections', 'Profil gilas');

export function platesOf(sheet: Sheet, profile: Choice<Profile>): Required<IPlates> {
  const s = sheet.under(provisions.sizes);
  const [H, B, tw, tf, r] = SIZES[profile.option];
  const read = (from: Sheet, symbol: string, label: Text, value: number): Quantity =>
    from.lookup(symbol, 'mm', label, namedRow<string>({ title, rows: { [profile.option]: value } }, profile));
  return {
    H: read(s, 'H', shapeLabel.H, H),
    B: read(s, 'B', shapeLabel.B, B),
    tw: read(s, 't_w', shapeLabel.tw, tw),
    tf: read(s, 't_f', shapeLabel.tf, tf),
    r: read(UNCONFIRMED.includes(profile.option) ? s.under(provisions.radius) : s, 'r', shapeLabel.r, r),
  };
}
