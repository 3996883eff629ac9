import { f, namedRow, text, type Choice, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';
import { amplification, type FirstColumn, type Hazard, type Site } from './site';

const label = {
  As: text('Peak acceleration at the surface, in g', 'Percepatan puncak di permukaan, dalam g'),
  SDS: text('Spectral acceleration at 0.2 s, in g', 'Percepatan spektra periode 0,2 detik, dalam g'),
  SD1: text('Spectral acceleration at 1 s, in g', 'Percepatan spektra periode 1 detik, dalam g'),
  Ts: text('End of the plateau', 'Akhir bagian datar spektrum'),
  T0: text('Start of the plateau', 'Awal bagian datar spektrum'),
  zone: text('Seismic zone', 'Zona gempa'),
  Csm: text('Elastic response coefficient', 'Koefisien respons elastik'),
  T: text('Period of one mass on a spring', 'Periode satu massa di atas pegas'),
  R: text('Response modification factor', 'Faktor modifikasi respons'),
  foundation: text('Response modification factor for the foundation', 'Faktor modifikasi respons fondasi'),
  EQ: text('Earthquake force (EQ)', 'Gaya gempa (EQ)'),
  both: text('Both directions together', 'Kombinasi dua arah'),
  connection: text('Earthquake force on the restraints', 'Gaya gempa pada penahan'),
  N: text('Basic seat width', 'Lebar dudukan dasar'),
  share: text('Part of it that the zone requires', 'Bagian yang disyaratkan zona gempa'),
  seat: text('Seat width to SNI 2833:2016', 'Lebar dudukan menurut SNI 2833:2016'),
  seat2008: text('Seat width to SNI 2833:2008', 'Lebar dudukan menurut SNI 2833:2008'),
};

export type Importance = 'critical' | 'essential' | 'other';
export type Spectrum = Readonly<Record<'As' | 'SDS' | 'SD1' | 'Ts' | 'T0' | 'zone', Quantity>>;

export function designSpectrum(sheet: Sheet, site: Site, hazard: Hazard, first: FirstColumn = '0.25'): Spectrum {
  const { FPGA, Fa, Fv } = amplification(sheet, site, hazard, first);
  const s = sheet.under(provisions.spectrum);
  const As = s.step('A_s', '-', label.As)`${FPGA} * ${hazard.PGA}`;
  const SDS = s.step('S_DS', '-', label.SDS)`${Fa} * ${hazard.Ss}`;
  const SD1 = s.step('S_D1', '-', label.SD1)`${Fv} * ${hazard.S1}`;
  const Ts = s.step('T_s', 's', label.Ts)`1[s] * ${SD1} / ${SDS}`;
  const T0 = s.step('T_0', 's', label.T0)`0.2 * ${Ts}`;
  const zone = s
    .under(provisions.zone)
    .piecewise('Zone', '-', label.zone, [
      [f`${SD1} <= 0.15`, f`1`],
      [f`${SD1} <= 0.30`, f`2`],
      [f`${SD1} <= 0.50`, f`3`],
      f`4`,
    ]);
  return { As, SDS, SD1, Ts, T0, zone };
}

export function responseCoefficient(s: Sheet, { As, SDS, SD1, Ts, T0 }: Spectrum, T: Quantity): Quantity {
  return s
    .under(provisions.spectrum)
    .piecewise('C_sm', '-', label.Csm, [
      [f`${T} < ${T0}`, f`${As} + (${SDS} - ${As}) * ${T} / ${T0}`],
      [f`${T} <= ${Ts}`, f`${SDS}`],
      f`${SD1} * 1[s] / ${T}`,
    ]);
}

export function singleMassPeriod(s: Sheet, W: Operand, K: Operand): Quantity {
  return s.under(provisions.spectrum).step('T', 's', label.T)`2 * pi * sqrt(${W} / (9.81[m/s2] * ${K}))`;
}

/** For a critical, an essential and any other bridge. */
const RESPONSE = {
  wall: [1.5, 1.5, 2],
  'concrete-piles': [1.5, 2, 3],
  'concrete-piles-raked': [1.5, 1.5, 2],
  column: [1.5, 2, 3],
  'steel-piles': [1.5, 3.5, 5],
  'steel-piles-raked': [1.5, 2, 3],
  columns: [1.5, 3.5, 5],
  /** The deck to an abutment, and an expansion joint. */
  'abutment-connection': [0.8, 0.8, 0.8],
  /** A column to the deck or to its foundation. */
  'pier-connection': [1, 1, 1],
} as const;
export type SeismicPart = keyof typeof RESPONSE;

export function responseModification(
  s: Sheet,
  part: Choice<SeismicPart> | SeismicPart,
  importance: Choice<Importance>,
): Quantity {
  const [critical, essential, other] = RESPONSE[typeof part === 'string' ? part : part.option];
  const row = namedRow({ title: label.R, rows: { critical, essential, other } }, importance);
  return (typeof part === 'string' ? s : s.given(part)).under(provisions.response).lookup('R', '-', label.R, row);
}

/** In zones 3 and 4 the forces from hinging of the columns may be taken where they are less. */
export function foundationResponse(s: Sheet, R: Quantity, zone: Quantity): Quantity {
  return s
    .under(provisions.connections)
    .piecewise('R_f', '-', label.foundation, [[f`${zone} <= 2`, f`max(1, ${R} / 2)`], f`1`]);
}

export function earthquakeForce(s: Sheet, { Csm, R, Wt }: Record<'Csm' | 'R' | 'Wt', Quantity>): Quantity {
  return s.under(provisions.force).step('E_Q', 'kN', label.EQ)`${Csm} * ${Wt} / ${R}`;
}

export function bothDirections(s: Sheet, symbol: string, X: Quantity, Y: Quantity): Quantity {
  return s
    .under(provisions.directions)
    .step(symbol, X.unit.name, label.both)`max(abs(${X}) + 0.3 * abs(${Y}), 0.3 * abs(${X}) + abs(${Y}))`;
}

/** The least force on a connection that restrains the permanent load `W`, which is all that a single span needs. */
export function leastConnectionForce(s: Sheet, { As, zone }: Spectrum, W: Quantity): Quantity {
  return s
    .under(provisions.connections)
    .piecewise('E_Q,min', 'kN', label.connection, [
      [f`${zone} > 1`, f`${As} * ${W}`],
      [f`${As} < 0.05`, f`0.15 * ${W}`],
      f`max(0.25, ${As}) * ${W}`,
    ]);
}

/** `L` runs to the next joint, and `H` is the height of the piers, or nothing for a single span. */
export function seatWidth(
  sheet: Sheet,
  { As, zone }: Spectrum,
  { L, H, skew }: Record<'L' | 'H' | 'skew', Quantity>,
): Quantity {
  const s = sheet.under(provisions.seat);
  const N = s.step(
    'N',
    'mm',
    label.N,
  )`(200[mm] + 0.0017 * ${L} + 0.0067 * ${H}) * (1 + 0.000125 * (${skew} / 1[deg])^2)`;
  const share = s.piecewise('k_N', '-', label.share, [[f`${zone} > 1`, f`1.5`], [f`${As} < 0.05`, f`0.75`], f`1.0`]);
  return s.step('N_2016', 'mm', label.seat)`${share} * ${N}`;
}

export function seatWidth2008(s: Sheet, L: Quantity): Quantity {
  return s.under(provisions.seat).step('N_2008', 'mm', label.seat2008)`700[mm] + 0.005 * ${L}`;
}
