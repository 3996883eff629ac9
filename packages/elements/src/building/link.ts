import { text, type Text } from '@bentang/sheet';
import { building, type Building } from '.';
import { designBasis } from '../design-basis';
import { choice, link, optionalLink, type LinkField, type TextField } from '../fields';
import { shortName } from '../truss/section-inputs';

// What the elements that take their members from a building have in common.

export const sourceTitle = text('Source', 'Sumber');
export const sourceChoice = {
  key: 'from',
  label: text('Member and forces', 'Komponen dan gaya'),
  initial: 'typed',
} as const;
export const TYPED = text('Typed', 'Diketik');
export const LINKED = text('From a building', 'Dari gedung');
export const MEMBERS = 'source.members';

export const buildingLink = link(building, text('Building', 'Gedung'));

export const basis = optionalLink(
  designBasis,
  text('Design basis', 'Dasar perencanaan'),
  text('Only for its overridden factors.', 'Hanya untuk faktor yang diganti.'),
);

export function linked(initial: string): {
  label: Text;
  fields: { building: LinkField<Building>; members: TextField };
} {
  const help = text(
    'A section, or names from the 3D view, with commas between. Add storeys after a stroke: K1/1-4, or B3/5.',
    'Nama penampang, atau nama dari tampilan 3D, dipisahkan koma. Tambahkan tingkat setelah garis miring: K1/1-4, atau B3/5.',
  );
  const members = { ...shortName(text('Members', 'Komponen'), help), maxLength: 500, initial };
  return { label: LINKED, fields: { building: buildingLink, members } };
}

export const ductility = choice(
  text('Part of', 'Bagian dari'),
  {
    ordinary: text('No ductile frame', 'Bukan rangka daktail'),
    intermediate: text('An intermediate moment frame', 'SRPMM'),
    special: text('A special moment frame', 'SRPMK'),
  },
  { initial: 'ordinary' },
);
