import { text } from '@bentang/sheet';

/** In the order of the checks. */
export const groupNames = {
  'top-chord': text('Top chord', 'Batang atas'),
  'bottom-chord': text('Bottom chord', 'Batang bawah'),
  'end-post': text('End post', 'Batang ujung'),
  diagonal: text('Diagonal', 'Batang diagonal'),
  vertical: text('Vertical', 'Batang tegak'),
  tie: text('Tie', 'Batang pengikat'),
  hanger: text('Hanger', 'Penggantung'),
  'cross-beam': text('Cross beam', 'Gelagar melintang'),
  stringer: text('Stringer', 'Gelagar memanjang'),
  portal: text('Portal beam', 'Balok portal'),
  strut: text('Strut', 'Batang lintang'),
  'top-bracing': text('Upper bracing', 'Ikatan angin atas'),
  'deck-bracing': text('Deck bracing', 'Ikatan angin bawah'),
};

export type Group = keyof typeof groupNames;

export const groups = Object.keys(groupNames) as Group[];
