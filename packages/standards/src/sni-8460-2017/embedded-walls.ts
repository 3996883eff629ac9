import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';

// Sheet piles round an excavation `H` deep, per length of wall.

const clause = standard('SNI 8460:2017', '2017');

export const provisions = {
  pressures: clause('10.3, pressures', 'unconfirmed'),
  embedment: clause('10.3, embedment', 'unconfirmed'),
  floor: clause('10.3, heave and piping', 'unconfirmed'),
  buoyancy: clause('11, uplift', 'unconfirmed'),
} as const;

const label = {
  sigma: text(
    'Vertical stress at the floor, behind the wall',
    'Tegangan vertikal di dasar galian, di belakang dinding',
  ),
  base: text('Active pressure at the floor', 'Tekanan aktif di dasar galian'),
  top: text('Active pressure at the top', 'Tekanan aktif di puncak'),
  h: text('Height under pressure', 'Tinggi yang tertekan'),
  Pa: text('Active thrust', 'Gaya aktif'),
  z: text('Its height above the floor', 'Tingginya dari dasar galian'),
  q: text('Net passive pressure below the floor', 'Tekanan pasif neto di bawah dasar galian'),
  cuMin: text('Strength at which the net passive pressure is nothing', 'Kuat geser saat tekanan pasif neto nol'),
  D0: text('Embedment at equilibrium', 'Kedalaman tanam saat setimbang'),
  D: text('Embedment required', 'Kedalaman tanam perlu'),
  M: text('Greatest moment', 'Momen terbesar'),
  push: text(
    'Stress that lifts the floor, with its factor of safety',
    'Tegangan pengangkat dasar galian, dengan faktor keamanannya',
  ),
  hold: text('Bearing strength of the clay', 'Daya dukung lempung'),
  gradient: text('Gradient of the seepage, with its factor of safety', 'Gradien rembesan, dengan faktor keamanannya'),
  critical: text('Critical gradient', 'Gradien kritis'),
  lift: text('Uplift of the water, with its factor of safety', 'Gaya angkat air, dengan faktor keamanannya'),
};

export type Clay = Readonly<Record<'H' | 'gamma' | 'cu' | 'surcharge', Quantity>>;
export type ClayThrust = Readonly<Record<'sigma' | 'base' | 'Pa' | 'z' | 'q' | 'cuMin', Quantity>>;

/** Undrained, by Rankine. The clay pulls on nothing. */
export function clayThrust(sheet: Sheet, { H, gamma, cu, surcharge }: Clay): ClayThrust {
  const s = sheet.under(provisions.pressures);
  const sigma = s.step('sigma_v', 'kPa', label.sigma)`${gamma} * ${H} + ${surcharge}`;
  const base = s.step('p_b', 'kPa', label.base)`max(0, ${sigma} - 2 * ${cu})`;
  const top = s.step('p_t', 'kPa', label.top)`max(0, ${surcharge} - 2 * ${cu})`;
  const h = s.step('h', 'm', label.h)`(${base} - ${top}) / ${gamma}`;
  return {
    sigma,
    base,
    Pa: s.step('P_a', 'kN/m', label.Pa)`(${base} + ${top}) * ${h} / 2`,
    z: s.piecewise('z', 'm', label.z, [
      [f`${top} > 0`, f`${h} * (${base} + 2 * ${top}) / (3 * (${base} + ${top}))`],
      f`${h} / 3`,
    ]),
    q: s.step('q', 'kPa', label.q)`4 * ${cu} - ${sigma}`,
    cuMin: s.step('c_u,min', 'kPa', label.cuMin)`${sigma} / 4`,
  };
}

/** Only where the net passive pressure is above nothing. */
export function cantileverInClay(
  sheet: Sheet,
  cu: Quantity,
  { sigma, Pa, z, q }: ClayThrust,
): Record<'D' | 'M', Quantity> {
  const s = sheet.under(provisions.embedment);
  const D0 = s.step(
    'D_0',
    'm',
    label.D0,
  )`(${Pa} + sqrt(${Pa}^2 + ${q} * ${Pa} * (${Pa} + 12 * ${cu} * ${z}) / (${sigma} + 2 * ${cu}))) / ${q}`;
  return {
    D: s.step('D_req', 'm', label.D)`1.4 * ${D0}`,
    M: s.step('M', 'kNm/m', label.M)`${Pa} * ${z} + ${Pa}^2 / (2 * ${q})`,
  };
}

export function basalHeave(sheet: Sheet, sigma: Operand, cu: Quantity): Comparison {
  const provision = provisions.floor;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.step('p_h', 'kPa', label.push)`1.25 * ${sigma}`,
    capacity: s.step('q_ult', 'kPa', label.hold)`5.14 * ${cu}`,
  };
}

/** Half of the `head` is lost on the way up inside the excavation. */
export function piping(
  sheet: Sheet,
  { head, D, gamma, water }: Record<'head' | 'D' | 'gamma' | 'water', Operand>,
): Comparison {
  const provision = provisions.floor;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.step('i', '-', label.gradient)`1.5 * ${head} / (2 * ${D})`,
    capacity: s.step('i_c', '-', label.critical)`${gamma} / ${water} - 1`,
  };
}

export function flotation(s: Sheet, uplift: Operand, weight: Quantity): Comparison {
  const provision = provisions.buoyancy;
  return { provision, demand: s.under(provision).step('U', 'kN', label.lift)`1.5 * ${uplift}`, capacity: weight };
}
