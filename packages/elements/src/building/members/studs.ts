import { text, type Sheet } from '@bentang/sheet';
import { buildingSteel as rules } from '@bentang/standards';
import type { BeamSection } from './beam';
import type { SlabInputs } from './slab';

const title = {
  rib: text('Rib height', 'Tinggi gelombang'),
  ribWidth: text('Rib width', 'Lebar gelombang'),
  topping: text('Concrete above the ribs', 'Beton di atas gelombang'),
  diameter: text('Stud diameter', 'Diameter paku geser'),
  room: text('Room for a stud and its cover', 'Ruang untuk paku dan selimutnya'),
  leastPitch: text('Least stud pitch', 'Jarak paku minimum'),
  greatestPitch: text('Greatest stud pitch', 'Jarak paku maksimum'),
  row: text('A row fits on the flange', 'Satu baris muat pada sayap'),
};

export function checkDeck(s: Sheet, slab: SlabInputs): void {
  s.check('rib-height', title.rib, (s) => rules.ribHeight(s, slab.hr));
  s.check('rib-width', title.ribWidth, (s) => rules.ribWidth(s, slab.wr));
  s.check('topping', title.topping, (s) => rules.topping(s, slab));
}

export function checkStuds(sheet: Sheet, { shape, slab, studs }: BeamSection): void {
  const s = sheet.section('studs', text('Studs and deck', 'Paku geser dan dek'));
  const { diameter: d, pitch, perRow } = studs;
  checkDeck(s, slab);
  s.check('diameter', title.diameter, (s) => rules.studDiameter(s, d, shape.tf));
  s.check('room', title.room, (s) => rules.studRoom(s, { h: slab.h, hr: slab.hr, d }));
  s.check('least-pitch', title.leastPitch, (s) => rules.leastStudPitch(s, d, pitch));
  s.check('greatest-pitch', title.greatestPitch, (s) => rules.greatestStudPitch(s, slab.h, pitch));
  s.check('row', title.row, (s) => rules.studRow(s, { d, perRow, B: shape.B }));
}
