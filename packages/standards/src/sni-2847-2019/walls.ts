import { f, notApplicable, text } from '@bentang/sheet';
import type { Comparison, Formula, Operand, Outcome, Quantity, Sheet } from '@bentang/sheet';
import { rootStrength } from '../rsni-t-12-2004/shear';
import { phi, provisions } from './provisions';

// Special structural walls, with two curtains of bars.

const label = {
  rho: text('Ratio of the bars in both curtains', 'Rasio tulangan kedua lapis'),
  rhoMin: text('Least ratio of bars', 'Rasio tulangan minimum'),
  sMax: text('Greatest spacing of the bars', 'Jarak tulangan maksimum'),
  squat: text('The wall is squat', 'Dinding pendek'),
  slender: text('The wall is over twice as high as it is long.', 'Tinggi dinding lebih dari dua kali panjangnya.'),
  Acv: text('Area of the web', 'Luas badan dinding'),
  alpha: text('Share of the concrete, by the wall’s slenderness', 'Koefisien beton menurut kelangsingan dinding'),
  Vtwo: text('Shear above which two curtains are required', 'Geser yang mensyaratkan dua lapis tulangan'),
  Vmax: text('Greatest shear strength of one wall', 'Kuat geser maksimum satu dinding'),
  Vall: text('Greatest shear strength of walls that share a force', 'Kuat geser maksimum dinding yang berbagi gaya'),
  Vn: text('Nominal shear resistance', 'Kuat geser nominal'),
  phi: text(
    'Resistance factor, by whether the wall yields first',
    'Faktor reduksi, menurut apakah dinding leleh lebih dahulu',
  ),
  phiVn: text('Design shear resistance', 'Kuat geser rencana'),
  stress: text('Greatest stress on the gross section', 'Tegangan terbesar pada penampang bruto'),
  byStress: text('The stress calls for a boundary element', 'Tegangan mensyaratkan elemen batas'),
  goesOn: text(
    'The stress is too high for the boundary element to stop',
    'Tegangan masih terlalu besar untuk menghentikan elemen batas',
  ),
  cLimit: text(
    'Depth of the neutral axis that calls for a boundary element',
    'Tinggi garis netral yang mensyaratkan elemen batas',
  ),
  byDepth: text('The neutral axis calls for a boundary element', 'Garis netral mensyaratkan elemen batas'),
  lb: text('Length to be confined', 'Panjang yang harus dikekang'),
  so: text('Spacing that the distance between legs allows', 'Jarak yang diizinkan jarak antarkaki'),
  hoops: text('Greatest spacing of hoops', 'Jarak sengkang pengekang maksimum'),
  hx: text('Greatest distance between legs', 'Jarak antarkaki maksimum'),
  Ash: text('Area of legs required in one layer', 'Luas kaki perlu dalam satu lapis'),
  width: text('Least thickness of the compressed zone', 'Tebal minimum zona tekan'),
};

export function curtainRatio(
  s: Sheet,
  symbol: string,
  { bar, spacing, t }: Record<'bar' | 'spacing' | 't', Quantity>,
): Quantity {
  return s.under(provisions.wallBars).step(symbol, '-', label.rho)`2 * (pi * ${bar}^2 / 4) / (${t} * ${spacing})`;
}

export function leastWallSteel(s: Sheet, rho: Quantity): Comparison {
  const provision = provisions.wallBars;
  return { provision, demand: s.under(provision).constant('rho_min', '-', label.rhoMin, 0.0025), capacity: rho };
}

/** A wall no more than twice as high as it is long needs as many upright bars as level ones. */
export function squatWallSteel(
  sheet: Sheet,
  { hw, lw, upright, level }: Record<'hw' | 'lw' | 'upright' | 'level', Quantity>,
): Outcome {
  const provision = provisions.wallShear;
  const squat = sheet.under(provision).condition('squat', label.squat, f`${hw} <= 2 * ${lw}`);
  return squat.base === 1
    ? { provision, demand: level, capacity: upright }
    : notApplicable(provision, label.slender, squat);
}

export function wallBarSpacing(s: Sheet, spacing: Quantity): Comparison {
  const provision = provisions.wallBars;
  return { provision, demand: spacing, capacity: s.under(provision).constant('s_max', 'mm', label.sMax, 450) };
}

export type WallWeb = Readonly<Record<'t' | 'lw' | 'hw' | 'fc' | 'fy' | 'rho', Quantity>>;

/** Every wall is held to the limit for walls that act together, which is the lower one. */
export function wallShear(sheet: Sheet, { t, lw, hw, fc, fy, rho }: WallWeb): Record<'Vn' | 'Vtwo', Quantity> {
  const s = sheet.under(provisions.wallShear);
  const root = rootStrength(s, fc);
  const Acv = s.step('A_cv', 'mm2', label.Acv)`${t} * ${lw}`;
  const alpha = s.step('alpha_c', '-', label.alpha)`min(0.25, max(0.17, 0.25 - 0.16 * (${hw} / ${lw} - 1.5)))`;
  const Vtwo = s.step('V_two', 'kN', label.Vtwo)`0.17 * ${Acv} * ${root}`;
  const one = s.step('V_max', 'kN', label.Vmax)`0.83 * ${Acv} * ${root}`;
  const all = s.step('V_all', 'kN', label.Vall)`0.66 * ${Acv} * ${root}`;
  const Vn = s.step(
    'V_n',
    'kN',
    label.Vn,
  )`min(${Acv} * (${alpha} * ${root} + ${rho} * min(${fy}, 420[MPa])), ${one}, ${all})`;
  return { Vn, Vtwo };
}

/** `outlasts` is the condition that Vn exceeds the shear at the flexural strength. Without it, that is not assumed. */
export function designWallShear(sheet: Sheet, Vn: Quantity, outlasts?: Formula): Quantity {
  const s = sheet.under(provisions.wallShear);
  const brittle = s.factor(phi.brittleShear);
  const factor = outlasts
    ? s.piecewise('phi', '-', label.phi, [[outlasts, f`${s.factor(phi.shear)}`], f`${brittle}`])
    : brittle;
  return s.step('phi V_n', 'kN', label.phiVn)`${factor} * ${Vn}`;
}

/** `continued` is for a storey over one that needs a boundary element. */
export function boundaryByStress(
  sheet: Sheet,
  { t, lw, fc, Pu, Mu }: Record<'t' | 'lw' | 'fc' | 'Pu' | 'Mu', Quantity>,
  continued = false,
): Quantity {
  const s = sheet.under(provisions.boundaryNeed);
  const stress = s.step('sigma', 'MPa', label.stress)`${Pu} / (${t} * ${lw}) + 6 * ${Mu} / (${t} * ${lw}^2)`;
  return continued
    ? s.condition('needed', label.goesOn, f`${stress} >= 0.15 * ${fc}`)
    : s.condition('needed', label.byStress, f`${stress} > 0.2 * ${fc}`);
}

/** For a slender wall that hinges at its base. `drift` is the design displacement of its top over its height. */
export function boundaryByDisplacement(
  sheet: Sheet,
  { lw, c, drift }: Record<'lw' | 'c' | 'drift', Quantity>,
): Quantity {
  const s = sheet.under(provisions.boundaryNeed);
  const limit = s.step('c_lim', 'mm', label.cLimit)`${lw} / (600 * 1.5 * max(0.005, ${drift}))`;
  return s.condition('needed', label.byDepth, f`${c} >= ${limit}`);
}

export function boundaryLength(s: Sheet, lw: Quantity, c: Quantity): Quantity {
  return s.under(provisions.boundary).step('l_b', 'mm', label.lb)`max(${c} - 0.1 * ${lw}, ${c} / 2)`;
}

/** `side` is the boundary element's least, `bar` its thinnest upright bar, and `hx` the distance between legs. */
export function hoopSpacing(
  sheet: Sheet,
  spacing: Quantity,
  { side, bar, hx }: Record<'side' | 'bar' | 'hx', Operand>,
): Comparison {
  const provision = provisions.boundary;
  const s = sheet.under(provision);
  const so = s.step('s_o', 'mm', label.so)`min(150[mm], max(100[mm], 100[mm] + (350[mm] - ${hx}) / 3))`;
  return {
    provision,
    demand: spacing,
    capacity: s.step('s_max', 'mm', label.hoops)`min(${side} / 3, 6 * ${bar}, ${so})`,
  };
}

export function legDistance(s: Sheet, hx: Quantity, t: Quantity): Comparison {
  const provision = provisions.boundary;
  return {
    provision,
    demand: hx,
    capacity: s.under(provision).step('h_x,max', 'mm', label.hx)`min(350[mm], 2 * ${t} / 3)`,
  };
}

/** `bc` is the side of the core that is square to the legs. */
export function hoopArea(
  s: Sheet,
  { spacing, bc, fc, fy, Ag, Ach }: Record<'spacing' | 'bc' | 'fc' | 'fy' | 'Ag' | 'Ach', Operand>,
): Quantity {
  return s
    .under(provisions.boundary)
    .step('A_sh', 'mm2', label.Ash)`${spacing} * ${bc} * (${fc} / ${fy}) * max(0.09, 0.3 * (${Ag} / ${Ach} - 1))`;
}

/** `hu` is the height between floors. */
export function boundaryWidth(s: Sheet, { t, hu, c, lw }: Record<'t' | 'hu' | 'c' | 'lw', Quantity>): Comparison {
  const provision = provisions.boundary;
  const demand = s
    .under(provision)
    .piecewise('b_min', 'mm', label.width, [[f`${c} >= 3 * ${lw} / 8`, f`max(300[mm], ${hu} / 16)`], f`${hu} / 16`]);
  return { provision, demand, capacity: t };
}
