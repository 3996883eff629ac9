import { text, type Comparison, type Provision, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

// The limits on a formed steel deck and on the studs that are welded through it.

const label = {
  rib: text('Greatest rib height', 'Tinggi gelombang maksimum'),
  ribWidth: text('Least mean rib width', 'Lebar rata-rata gelombang minimum'),
  topping: text('Concrete above the ribs', 'Beton di atas gelombang'),
  leastTopping: text('Least concrete above the ribs', 'Tebal beton minimum di atas gelombang'),
  diameter: text('Greatest stud diameter', 'Diameter paku maksimum'),
  height: text('Least stud height', 'Tinggi paku minimum'),
  slab: text('Least slab that holds a stud and its cover', 'Tebal pelat minimum untuk paku dan selimutnya'),
  leastPitch: text('Least pitch', 'Jarak memanjang minimum'),
  greatestPitch: text('Greatest pitch', 'Jarak memanjang maksimum'),
  flange: text('Flange width that a row needs', 'Lebar sayap yang diperlukan satu baris'),
};

const within = (provision: Provision, demand: Quantity, capacity: Quantity): Comparison => ({
  provision,
  demand,
  capacity,
});
const { deck, studs, studSpacing } = provisions;

export function ribHeight(s: Sheet, hr: Quantity): Comparison {
  return within(deck, hr, s.under(deck).constant('h_r,max', 'mm', label.rib, 75));
}

export function ribWidth(s: Sheet, wr: Quantity): Comparison {
  return within(deck, s.under(deck).constant('w_r,min', 'mm', label.ribWidth, 50), wr);
}

export function topping(sheet: Sheet, { h, hr }: Record<'h' | 'hr', Quantity>): Comparison {
  const s = sheet.under(deck);
  return within(
    deck,
    s.constant('t_min', 'mm', label.leastTopping, 50),
    s.step('t_c', 'mm', label.topping)`${h} - ${hr}`,
  );
}

export function studDiameter(s: Sheet, d: Quantity, tf: Quantity): Comparison {
  return within(studs, d, s.under(studs).step('d_max', 'mm', label.diameter)`min(19[mm], 2.5 * ${tf})`);
}

/** A stud stands 38 mm above the ribs and four diameters high, under 13 mm of cover. */
export function studRoom(sheet: Sheet, { h, hr, d }: Record<'h' | 'hr' | 'd', Quantity>): Comparison {
  const s = sheet.under(deck);
  const height = s.step('H_min', 'mm', label.height)`max(${hr} + 38[mm], 4 * ${d})`;
  return within(deck, s.step('h_min', 'mm', label.slab)`${height} + 13[mm]`, h);
}

export function leastStudPitch(s: Sheet, d: Quantity, pitch: Quantity): Comparison {
  return within(studSpacing, s.under(studSpacing).step('p_min', 'mm', label.leastPitch)`6 * ${d}`, pitch);
}

/** The studs also hold the deck down, which limits them to 460 mm. */
export function greatestStudPitch(s: Sheet, h: Quantity, pitch: Quantity): Comparison {
  return within(
    studSpacing,
    pitch,
    s.under(studSpacing).step('p_max', 'mm', label.greatestPitch)`min(8 * ${h}, 460[mm])`,
  );
}

export function studRow(s: Sheet, { d, perRow, B }: Record<'d' | 'perRow' | 'B', Quantity>): Comparison {
  return within(
    studSpacing,
    s.under(studSpacing).step('b_min', 'mm', label.flange)`(${perRow} - 1) * 4 * ${d} + ${d} + 50[mm]`,
    B,
  );
}
