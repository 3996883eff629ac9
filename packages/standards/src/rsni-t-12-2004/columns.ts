import { f, literal, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi, provisions } from './provisions';

const label = {
  P0: text('Nominal strength in pure compression', 'Kuat tekan aksial nominal'),
  phiPnMax: text('Greatest design compression', 'Kuat tekan rencana maksimum'),
  phiTn: text('Design resistance to tension', 'Kuat tarik rencana'),
  phi: text('Resistance factor at this axial force', 'Faktor reduksi pada gaya aksial ini'),
  r: text('Radius of gyration', 'Jari-jari girasi'),
  lambda: text('Slenderness', 'Kelangsingan'),
  lambdaMax: text('Greatest slenderness for a moment magnifier', 'Kelangsingan maksimum untuk pembesaran momen'),
  slender: text('Slenderness magnifies the moment', 'Kelangsingan memperbesar momen'),
  Pc: text('Buckling load', 'Beban tekuk'),
  stable: text('Greatest load against buckling', 'Beban maksimum terhadap tekuk'),
  delta: text('Moment magnifier', 'Faktor pembesaran momen'),
  Mc: text('Magnified moment', 'Momen yang diperbesar'),
  rhoMin: text('Least ratio of main bars', 'Rasio tulangan utama minimum'),
  rhoMax: text('Greatest ratio of main bars', 'Rasio tulangan utama maksimum'),
  sMax: text('Greatest spacing of ties', 'Jarak sengkang maksimum'),
  rhoS: text('Volume of the spiral or hoops over that of the core', 'Rasio volume spiral atau sengkang terhadap inti'),
  spiral: text(
    'The spiral is close and heavy enough to count as one',
    'Spiral cukup rapat dan kuat untuk dihitung sebagai spiral',
  ),
  Vc: text('Shear carried by the concrete at this axial force', 'Kuat geser beton pada gaya aksial ini'),
};

export const BAR_MODULUS = 200_000;
export const CRUSHING_STRAIN = 0.003;

export type Binding = 'tied' | 'spiral';
export type AxialSection = Readonly<Record<'Ag' | 'Ast' | 'fc' | 'fy', Quantity>>;
export type AxialResistance = Readonly<Record<'P0' | 'phiPnMax' | 'phiTn', Quantity>>;

export function axialResistance(sheet: Sheet, { Ag, Ast, fc, fy }: AxialSection, binding: Binding): AxialResistance {
  const s = sheet.under(provisions.column);
  const P0 = s.step('P_0', 'kN', label.P0)`0.85 * ${fc} * (${Ag} - ${Ast}) + ${fy} * ${Ast}`;
  const share = literal(binding === 'spiral' ? 0.85 : 0.8);
  return {
    P0,
    phiPnMax: s.step('phi P_n,max', 'kN', label.phiPnMax)`${share} * ${s.factor(phi[binding])} * ${P0}`,
    phiTn: s.step('phi T_n', 'kN', label.phiTn)`${s.factor(phi.flexure)} * ${fy} * ${Ast}`,
  };
}

/** From that of flexure with no compression, down to that of compression at a tenth of f'c. */
export function columnFactor(s: Sheet, Pu: Quantity, { Ag, fc }: AxialSection, binding: Binding): Quantity {
  const [bent, pressed] = [s.factor(phi.flexure), s.factor(phi[binding])];
  return s
    .under(provisions.column)
    .step('phi', '-', label.phi)`${bent} - (${bent} - ${pressed}) * min(1, max(0, ${Pu} / (0.1 * ${fc} * ${Ag})))`;
}

export interface Strut extends Readonly<Record<'Ag' | 'Ig' | 'Ec' | 'k' | 'Lu', Quantity>> {
  /** The sustained share of the load. */
  readonly betaD: Quantity;
}

export type Slenderness = Readonly<Record<'lambda' | 'isSlender' | 'Pc' | 'stable', Quantity>>;

export function slenderness(sheet: Sheet, { Ag, Ig, Ec, k, Lu, betaD }: Strut): Slenderness {
  const s = sheet.under(provisions.slenderness);
  const r = s.step('r', 'mm', label.r)`sqrt(${Ig} / ${Ag})`;
  const lambda = s.step('lambda', '-', label.lambda)`${k} * ${Lu} / ${r}`;
  const Pc = s.step('P_c', 'kN', label.Pc)`pi^2 * 0.4 * ${Ec} * ${Ig} / ((1 + ${betaD}) * (${k} * ${Lu})^2)`;
  return {
    lambda,
    Pc,
    isSlender: s.condition('slender', label.slender, f`${lambda} > 22`),
    stable: s.step('P_max', 'kN', label.stable)`0.75 * ${Pc}`,
  };
}

export function slendernessLimit(s: Sheet, { lambda }: Slenderness): Comparison {
  const provision = provisions.slenderness;
  return { provision, demand: lambda, capacity: s.under(provision).constant('lambda_max', '-', label.lambdaMax, 100) };
}

/** The magnitude, for a slender member `h` deep whose `Pu` is under `stable`. `axis` sets the symbols apart. */
export function magnifiedMoment(
  sheet: Sheet,
  { stable, isSlender }: Slenderness,
  { Pu, Mu, h }: Record<'Pu' | 'Mu' | 'h', Quantity>,
  axis: string,
): Quantity {
  const s = sheet.under(provisions.slenderness).given(isSlender);
  const moment = s.step(`M_c${axis}`, 'kNm', label.Mc);
  if (isSlender.base === 0) return moment`abs(${Mu})`;
  const delta = s.step(`delta_${axis}`, '-', label.delta)`1 / (1 - max(0, ${Pu}) / ${stable})`;
  return moment`${delta} * max(abs(${Mu}), ${Pu} * (15[mm] + 0.03 * ${h}))`;
}

export function leastColumnSteel(s: Sheet, rho: Quantity, member: 'column' | 'pile'): Comparison {
  const provision = provisions.columnBars;
  const demand = s.under(provision).constant('rho_min', '%', label.rhoMin, member === 'column' ? 1 : 0.5);
  return { provision, demand, capacity: rho };
}

export function greatestColumnSteel(s: Sheet, rho: Quantity): Comparison {
  const provision = provisions.columnBars;
  return { provision, demand: rho, capacity: s.under(provision).constant('rho_max', '%', label.rhoMax, 8) };
}

export function tieSpacing(s: Sheet, { spacing, bar }: Record<'spacing' | 'bar', Quantity>, side: Operand): Comparison {
  const provision = provisions.columnBars;
  const capacity = s.under(provision).step('s_max', 'mm', label.sMax)`min(${side}, 15 * ${bar}, 300[mm])`;
  return { provision, demand: spacing, capacity };
}

/** `core` is the diameter to the outside of the spiral. */
export function spiralRatio(s: Sheet, { core, bar, pitch }: Record<'core' | 'bar' | 'pitch', Quantity>): Quantity {
  return s
    .under(provisions.columnBars)
    .step('rho_s', '%', label.rhoS)`pi * ${bar}^2 * (${core} - ${bar}) / (${core}^2 * ${pitch})`;
}

/** A lighter spiral is only a tie: it does not make up for the loss of the cover. */
export function countsAsSpiral(
  s: Sheet,
  { rhoS, Ag, Ac, fc, fy, bar, pitch }: Record<'rhoS' | 'Ag' | 'Ac' | 'fc' | 'fy' | 'bar' | 'pitch', Quantity>,
): Quantity {
  return s
    .under(provisions.columnBars)
    .condition(
      'spiral',
      label.spiral,
      f`${rhoS} >= 0.45 * (${Ag} / ${Ac} - 1) * ${fc} / ${fy} and ${pitch} - ${bar} <= 75[mm]`,
    );
}

/** Tension takes from `Vc`. Compression is not counted on. */
export function shearUnderTension(s: Sheet, Vc: Quantity, Pu: Quantity, Ag: Quantity): Quantity {
  return s
    .under(provisions.shear)
    .step('V_c', 'kN', label.Vc)`${Vc} * min(1, max(0, 1 + 0.3 * ${Pu} / (${Ag} * 1[MPa])))`;
}
