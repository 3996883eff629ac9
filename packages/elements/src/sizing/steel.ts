import { text } from '@bentang/sheet';
import { DEPTHS, FLANGE_WIDTHS, free, PLATES, PROFILES, STUD_PITCHES, STUDS, upTo } from './stock';
import type { Freedom } from './types';

/** A rolled profile, or the plates of a welded one. */
export const freeSection = (at: string): Freedom[] => [
  free(`${at}.profile`, PROFILES),
  free(`${at}.H`, DEPTHS),
  free(`${at}.B`, FLANGE_WIDTHS),
  free(`${at}.tw`, PLATES),
  free(`${at}.tf`, PLATES),
];

export const freeStuds = (at: string): Freedom[] => [
  free(`${at}.diameter`, STUDS),
  free(`${at}.perRow`, upTo(5)),
  free(`${at}.pitch`, STUD_PITCHES),
];

export const TYPED_FORCES = text(
  'The forces are typed, so they do not follow a change of weight or stiffness. Bring them up to date if the section changes.',
  'Gaya diketik, sehingga tidak mengikuti perubahan berat atau kekakuan. Perbarui gayanya bila penampang berubah.',
);
