import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';
import { phi as phiConcrete } from '../rsni-t-12-2004/provisions';

const classical = standard('Müller-Breslau', 'classical');

export const provisions = {
  seat: classical('seat plate', 'corroborated'),
  pin: classical('pin bearing', 'corroborated'),
  rollerSize: classical('roller bearing', 'corroborated'),
  roller: standard('EN 1337-4', '2004')('6.5', 'unconfirmed'),
  concrete: standard('RSNI T-12-2004', '2004')('5.10', 'unconfirmed'),
} as const;

const label = {
  concrete: text('Design bearing resistance of the concrete', 'Kuat tumpu rencana beton'),
  seat: text('Thickness of seat required', 'Tebal kursi perlu'),
  stress: text('Bending stress in the seat', 'Tegangan lentur kursi'),
  M: text('Moment on the ribs', 'Momen pada rusuk'),
  h: text('Height of rib required', 'Tinggi rusuk perlu'),
  rib: text('Least thickness of a rib', 'Tebal rusuk minimum'),
  radius: text('Radius of pin required', 'Jari-jari sendi perlu'),
  diameter: text('Diameter of pin required', 'Diameter sendi perlu'),
  hertz: text('Contact pressure under a roller', 'Tekanan kontak di bawah rol'),
  NRd: text('Design resistance of the rollers', 'Kuat rencana rol'),
  smallest: text('Least diameter of a roller', 'Diameter rol minimum'),
  travel: text('Movement to allow for', 'Pergerakan yang harus disediakan'),
};

/** The lower plate is `L` by `b`, and its pin or rollers are `L` long. `V` is the factored reaction. */
export type Seat = Readonly<Record<'V' | 'L' | 'b' | 'fy', Quantity>>;

/** `A2` is the concentric area of concrete that confines the plate's. */
export function concreteBearing(sheet: Sheet, fc: Quantity, A1: Operand, A2: Operand): Quantity {
  const s = sheet.under(provisions.concrete);
  return s.step(
    'phi P_b',
    'kN',
    label.concrete,
  )`${s.factor(phiConcrete.bearing)} * 0.85 * ${fc} * ${A1} * min(2, sqrt(${A2} / ${A1}))`;
}

/** The method holds no resistance factor: it sets factored loads against yield. An oblong plate bends the long way. */
export function seatStress(sheet: Sheet, { V, L, b, fy }: Seat, thickness: Quantity): Comparison {
  const s = sheet.under(provisions.seat);
  const required = s.step('S_1,req', 'mm', label.seat)`0.5 * sqrt(3 * ${V} * max(${L} / ${b}, ${b} / ${L}) / ${fy})`;
  const demand = s.step('f_b', 'MPa', label.stress)`${fy} * (${required} / ${thickness})^2`;
  return { provision: provisions.seat, demand, capacity: fy, advice: [required] };
}

export type Ribs = Readonly<Record<'count' | 'thickness' | 'height', Quantity>>;

/** For ribs four times as high as the plate under them is thick. */
export function ribHeight(sheet: Sheet, { V, b, fy }: Seat, { count, thickness, height }: Ribs): Comparison {
  const s = sheet.under(provisions.pin);
  const M = s.step('M', 'kNm', label.M)`${V} * ${b} / 8`;
  const demand = s.step('h_req', 'mm', label.h)`sqrt(${M} / (0.2251 * ${fy} * ${count} * ${thickness}))`;
  return { provision: provisions.pin, demand, capacity: height };
}

export function ribThickness(s: Sheet, { L, b }: Seat, { count, thickness }: Ribs): Comparison {
  const demand = s.under(provisions.pin).step('S_3,min', 'mm', label.rib)`max(${L}, ${b}) / (4.2 * ${count})`;
  return { provision: provisions.pin, demand, capacity: thickness };
}

export function pinSize(sheet: Sheet, { V, L, fy }: Seat, diameter: Quantity): Comparison {
  const s = sheet.under(provisions.pin);
  const radius = s.step('r_req', 'mm', label.radius)`0.8 * ${V} / (${fy} * ${L})`;
  return {
    provision: provisions.pin,
    demand: s.step('d_req', 'mm', label.diameter)`2 * ${radius}`,
    capacity: diameter,
  };
}

export type Rollers = Readonly<Record<'count' | 'diameter' | 'fu' | 'E', Quantity>>;

/** More than two rollers do not share the load evenly. */
export function rollerContact(sheet: Sheet, { V, L }: Seat, { count, diameter, fu, E }: Rollers): Comparison {
  const s = sheet.under(provisions.roller);
  const all = f`23 * (${diameter} / 2) * ${fu}^2 / 210000[MPa] * ${L} * ${count}`;
  return {
    provision: provisions.roller,
    demand: V,
    capacity: s.piecewise('N_Rd', 'kN', label.NRd, [[f`${count} > 2`, f`2 / 3 * ${all}`], all]),
    advice: [s.step('p_H', 'MPa', label.hertz)`0.418 * sqrt(${V} * ${E} / (${count} * ${L} * ${diameter} / 2))`],
  };
}

export function rollerSize(s: Sheet, diameter: Quantity): Comparison {
  const provision = provisions.rollerSize;
  return { provision, demand: s.under(provision).constant('d_min', 'mm', label.smallest, 100), capacity: diameter };
}

/** `length` runs to the fixed bearing. */
export function rollerTravel(s: Sheet, length: Operand, thermal: Operand): Quantity {
  return s.under(provisions.rollerSize).step('Delta', 'mm', label.travel)`max(1.5[mm/m] * ${length}, ${thermal})`;
}
