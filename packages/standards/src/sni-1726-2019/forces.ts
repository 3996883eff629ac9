import { f, interpolatedRow, sum, text } from '@bentang/sheet';
import type { Choice, Comparison, NumericTable, Operand, Quantity, Sheet } from '@bentang/sheet';
import { provisions, type Edition } from './provisions';
import { fallingBranch, type Falling } from './spectrum';

const label = {
  Ct: text('Coefficient of the approximate period', 'Koefisien periode pendekatan'),
  x: text('Exponent of the approximate period', 'Eksponen periode pendekatan'),
  Ta: text('Approximate period', 'Periode fundamental pendekatan'),
  Cu: text('Coefficient for the upper limit on the period', 'Koefisien batas atas periode'),
  Tmax: text('Upper limit on the period', 'Batas atas periode'),
  T: text('Period for the base shear', 'Periode untuk geser dasar'),
  CsMax: text('Greatest response coefficient', 'Koefisien respons maksimum'),
  CsMin: text('Least response coefficient', 'Koefisien respons minimum'),
  CsNear: text('Least response coefficient near a fault', 'Koefisien respons minimum dekat sesar'),
  Cs: text('Seismic response coefficient', 'Koefisien respons seismik'),
  V: text('Base shear by the equivalent static force', 'Geser dasar statik ekuivalen'),
  k: text('Exponent of the vertical distribution', 'Eksponen distribusi vertikal'),
  total: text('Sum of the weights times their heights to that power', 'Jumlah berat dikali tinggi berpangkat k'),
  F: text('Equivalent static force at the level', 'Gaya statik ekuivalen pada lantai'),
  Mbase: text('Overturning moment at the base', 'Momen guling di dasar'),
  least: text('Least design base shear', 'Geser dasar desain minimum'),
  scale: text('Scale on the modal forces', 'Faktor skala gaya ragam'),
  driftScale: text('Scale on the modal drifts', 'Faktor skala simpangan ragam'),
  mass: text('Least share of the mass in the modes', 'Partisipasi massa minimum'),
  Fpx: text('Design force of the diaphragm', 'Gaya desain diafragma'),
  tie: text('Force in the tie, in tension or compression', 'Gaya pengikat, tarik atau tekan'),
};

// prettier-ignore
const upperLimits: NumericTable = { title: label.Cu, keyUnit: '-', rows: [[0.1, 1.7], [0.15, 1.6], [0.2, 1.5], [0.3, 1.4]] };

/** Moment frames with encased columns count as concrete ones, whose period is the shorter. */
export function periodCoefficients(sheet: Sheet, isMomentFrame: boolean): Record<'Ct' | 'x', Quantity> {
  const s = sheet.under(provisions.period);
  const [Ct, x] = isMomentFrame ? [0.0466, 0.9] : [0.0488, 0.75];
  return { Ct: s.constant('C_t', '-', label.Ct, Ct), x: s.constant('x', '-', label.x, x) };
}

export type Periods = Readonly<Record<'Ta' | 'Tmax' | 'T', Quantity>>;

export function designPeriod(
  sheet: Sheet,
  { Ct, x, hn, SD1, Tmodal }: Record<'Ct' | 'x' | 'hn' | 'SD1' | 'Tmodal', Quantity>,
): Periods {
  const s = sheet.under(provisions.period);
  const Ta = s.empirical('T_a', 's', label.Ta, ['m'])`${Ct} * ${hn}^${x}`;
  const Cu = s.lookup('C_u', '-', label.Cu, interpolatedRow(upperLimits, SD1));
  const Tmax = s.step('T_max', 's', label.Tmax)`${Cu} * ${Ta}`;
  return { Ta, Tmax, T: s.step('T', 's', label.T)`max(${Ta}, min(${Tmodal}, ${Tmax}))` };
}

export type BaseShear = Readonly<Record<'Cs' | 'CsMin' | 'CsNear' | 'V', Quantity>>;

export function baseShear(
  sheet: Sheet,
  spectrum: Falling & Readonly<Record<'SDS' | 'S1', Quantity>>,
  { R, Ie, T, W }: Record<'R' | 'Ie' | 'T' | 'W', Quantity>,
): BaseShear {
  const s = sheet.under(provisions.baseShear).given(spectrum.edition);
  const { SDS, S1 } = spectrum;
  const CsMax = s.step('C_s,max', '-', label.CsMax)`${fallingBranch(spectrum, T)} * ${Ie} / ${R}`;
  const CsMin = s.step('C_s,min', '-', label.CsMin)`max(0.044 * ${SDS} * ${Ie}, 0.01)`;
  const CsNear = s.piecewise('C_s,1', '-', label.CsNear, [[f`${S1} >= 0.6`, f`0.5 * ${S1} * ${Ie} / ${R}`], f`0`]);
  const Cs = s.step('C_s', '-', label.Cs)`max(min(${SDS} * ${Ie} / ${R}, ${CsMax}), ${CsMin}, ${CsNear})`;
  return { Cs, CsMin, CsNear, V: s.step('V', 'kN', label.V)`${Cs} * ${W}` };
}

export interface Distribution extends Readonly<Record<'k' | 'Mbase', Quantity>> {
  readonly forces: readonly Quantity[];
}

/** `z` is a level's height above the base. */
export function verticalDistribution(
  sheet: Sheet,
  { V, T }: Record<'V' | 'T', Quantity>,
  levels: readonly Readonly<Record<'w' | 'z', Quantity>>[],
): Distribution {
  const s = sheet.under(provisions.distribution);
  const k = s.step('k', '-', label.k)`min(2, max(1, 0.75 + ${T} / 2[s]))`;
  const weighted = ({ w, z }: Record<'w' | 'z', Quantity>): Operand => f`${w} * (${z} / 1[m])^${k}`;
  const total = s.step('Sigma wz', 'kN', label.total)`${sum(levels.map(weighted))}`;
  const placed = levels.map((level, i) => ({
    z: level.z,
    F: s.step(`F_${i + 1}`, 'kN', label.F)`${V} * ${weighted(level)} / ${total}`,
  }));
  const Mbase = s.step('M_o', 'kNm', label.Mbase)`${sum(placed.map(({ F, z }) => f`${F} * ${z}`))}`;
  return { k, Mbase, forces: placed.map(({ F }) => F) };
}

export type Scaling = Readonly<Record<'least' | 'forces' | 'drifts', Quantity>>;

/** `Vt` is the base shear of the combined modes. Drifts are scaled only to the least shear near a fault. */
export function modalScaling(
  sheet: Sheet,
  edition: Choice<Edition>,
  { V, CsNear }: BaseShear,
  { Vt, W }: Record<'Vt' | 'W', Quantity>,
): Scaling {
  const isOld = edition.option === '2012';
  const s = sheet.given(edition).under(isOld ? provisions.modal2012 : provisions.modal);
  const share = (shear: Operand): Operand => (isOld ? f`0.85 * ${shear}` : shear);
  const least = s.step('V_min', 'kN', label.least)`${share(V)}`;
  return {
    least,
    forces: s.step('f_V', '-', label.scale)`max(1, ${least} / ${Vt})`,
    drifts: s.step('f_Delta', '-', label.driftScale)`max(1, ${share(f`${CsNear} * ${W}`)} / ${Vt})`,
  };
}

export function massParticipation(s: Sheet, share: Quantity): Comparison {
  const provision = provisions.modal;
  return { provision, demand: s.under(provision).constant('m_min', '%', label.mass, 90), capacity: share };
}

/** `shear` and `above` are the force and the weight of this level and of those over it. */
export function diaphragmForce(
  s: Sheet,
  symbol: string,
  { SDS, Ie, w }: Record<'SDS' | 'Ie' | 'w', Quantity>,
  { shear, above }: Record<'shear' | 'above', Operand>,
): Quantity {
  return s
    .under(provisions.diaphragm)
    .step(symbol, 'kN', label.Fpx)`min(0.4 * ${SDS} * ${Ie}, max(0.2 * ${SDS} * ${Ie}, ${shear} / ${above})) * ${w}`;
}

/** `Pu` is the factored dead and live load of the heavier column. */
export function foundationTie(s: Sheet, { SDS, Pu }: Record<'SDS' | 'Pu', Quantity>): Quantity {
  return s.under(provisions.ties).step('T_u', 'kN', label.tie)`0.10 * ${SDS} * ${Pu}`;
}
