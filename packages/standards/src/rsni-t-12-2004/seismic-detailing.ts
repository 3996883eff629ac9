import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi, provisions } from './provisions';

// SNI 2833's rules for reinforced columns and wall piers in zones 3 and 4.

const label = {
  hinge: text('Length of the plastic hinge, to be confined', 'Panjang sendi plastis yang harus dikekang'),
  sMax: text('Greatest spacing of ties in the hinge', 'Jarak sengkang maksimum pada sendi plastis'),
  Ash: text('Area of ties required in one layer', 'Luas sengkang perlu dalam satu lapis'),
  rhoS: text('Least volume of spiral or hoops', 'Rasio volume minimum spiral atau sengkang'),
  rhoMax: text('Greatest ratio of main bars in a hinge', 'Rasio tulangan utama maksimum pada sendi plastis'),
  Vc: text('Shear carried by the concrete in the hinge', 'Kuat geser beton pada sendi plastis'),
  Mp: text('Overstrength moment', 'Momen kuat lebih'),
  Vu: text(
    'Design shear: elastic, or that of the hinge if less',
    'Geser rencana: elastis, atau geser sendi jika lebih kecil',
  ),
  squat: text('The pier is squat enough to be a wall', 'Pilar cukup gemuk untuk menjadi dinding'),
  rhoH: text('Ratio of horizontal bars', 'Rasio tulangan horizontal'),
  rhoHMin: text('Least ratio of horizontal bars', 'Rasio tulangan horizontal minimum'),
  Vr: text('Design shear resistance of the wall', 'Kuat geser rencana dinding'),
};

export function hingeLength(s: Sheet, largestSide: Operand, clearHeight: Operand): Quantity {
  return s
    .under(provisions.confinement)
    .step('L_p', 'mm', label.hinge)`max(${largestSide}, ${clearHeight} / 6, 450[mm])`;
}

export function hingeTieSpacing(s: Sheet, spacing: Quantity, leastSide: Operand): Comparison {
  const provision = provisions.confinement;
  const capacity = s.under(provision).step('s_max', 'mm', label.sMax)`min(100[mm], ${leastSide} / 4)`;
  return { provision, demand: spacing, capacity };
}

export type Core = Readonly<Record<'Ag' | 'Ac' | 'fc' | 'fy', Quantity>>;

/** `hc` is the side of the core that is square to the legs, whose area is `Av`. */
export function hingeTies(
  s: Sheet,
  { Ag, Ac, fc, fy }: Core,
  { spacing, hc, Av }: { spacing: Quantity; hc: Operand; Av: Quantity },
): Comparison {
  const provision = provisions.confinement;
  const demand = s
    .under(provision)
    .step('A_sh', 'mm2', label.Ash)`${spacing} * ${hc} * max(0.3 * (${Ag} / ${Ac} - 1), 0.12) * ${fc} / ${fy}`;
  return { provision, demand, capacity: Av };
}

export function hingeSpiral(s: Sheet, { Ag, Ac, fc, fy }: Core, rhoS: Quantity): Comparison {
  const provision = provisions.confinement;
  const demand = s
    .under(provision)
    .step('rho_s,min', '%', label.rhoS)`max(0.45 * (${Ag} / ${Ac} - 1), 0.12) * ${fc} / ${fy}`;
  return { provision, demand, capacity: rhoS };
}

export function greatestHingeSteel(s: Sheet, rho: Quantity): Comparison {
  const provision = provisions.seismicColumn;
  return { provision, demand: rho, capacity: s.under(provision).constant('rho_max', '%', label.rhoMax, 4) };
}

export function shearInHinge(s: Sheet, Vc: Quantity, Pu: Quantity, { Ag, fc }: Pick<Core, 'Ag' | 'fc'>): Quantity {
  return s
    .under(provisions.seismicColumn)
    .step('V_c', 'kN', label.Vc)`${Vc} * min(1, max(0, ${Pu} / (0.1 * ${fc} * ${Ag})))`;
}

/** `height` runs from the hinge to where the moment is zero. The shear reduced by R, `Vu`, is the least. */
export function capacityShear(
  sheet: Sheet,
  { Vu, elastic, Mn, height }: Record<'Vu' | 'elastic' | 'Mn' | 'height', Operand>,
): Quantity {
  const s = sheet.under(provisions.seismicColumn);
  const Mp = s.step('M_p', 'kNm', label.Mp)`1.3 * ${Mn}`;
  return s.step('V_u', 'kN', label.Vu)`max(${Vu}, min(${elastic}, ${Mp} / ${height}))`;
}

export function isWallPier(s: Sheet, clearHeight: Operand, largestSide: Operand): Quantity {
  return s.under(provisions.wallPier).condition('wall', label.squat, f`${clearHeight} < 2.5 * ${largestSide}`);
}

/** `Av` is one layer of the bars that run along a wall `h` thick. */
export function wallSteelRatio(s: Sheet, { Av, h, spacing }: Record<'Av' | 'h' | 'spacing', Quantity>): Quantity {
  return s.under(provisions.wallPier).step('rho_h', '%', label.rhoH)`${Av} / (${h} * ${spacing})`;
}

export function leastWallSteel(s: Sheet, rhoH: Quantity): Comparison {
  const provision = provisions.wallPier;
  return { provision, demand: s.under(provision).constant('rho_h,min', '%', label.rhoHMin, 0.25), capacity: rhoH };
}

/** Along a wall `b` long and `h` thick. `root` is √f'c. */
export function wallShearResistance(
  s: Sheet,
  { b, h, root, rhoH, fy }: Record<'b' | 'h' | 'root' | 'rhoH' | 'fy', Quantity>,
): Quantity {
  const stress = f`min(0.66 * ${root}, ${s.factor(phi.shear)} * (0.165 * ${root} + ${rhoH} * ${fy}))`;
  return s.under(provisions.wallPier).step('V_r', 'kN', label.Vr)`${stress} * ${h} * 0.8 * ${b}`;
}
