import { f, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi as steelPhi } from '../provisions';
import { phi, provisions } from './provisions';

// A stiff base plate on a rectangular block of bearing stress, with a row of anchors near each edge.

const label = {
  fpMax: text('Greatest bearing stress', 'Tegangan tumpu maksimum'),
  q: text('Bearing force per length of plate', 'Gaya tumpu per satuan panjang pelat'),
  pressed: text('The column is in compression', 'Kolom tertekan'),
  e: text('Eccentricity', 'Eksentrisitas'),
  eCrit: text('Eccentricity at which the anchors start to pull', 'Eksentrisitas saat angkur mulai tertarik'),
  small: text('Bearing alone carries the moment', 'Tumpuan saja memikul momen'),
  about: text('Moment about the anchors in tension', 'Momen terhadap angkur tarik'),
  most: text(
    'Most that the bearing can give about those anchors',
    'Momen terbesar yang dapat diberikan tumpuan terhadap angkur tersebut',
  ),
  Y: text('Length in bearing', 'Panjang tumpuan'),
  fp: text('Bearing stress', 'Tegangan tumpu'),
  Tu: text('Tension in one row of anchors', 'Gaya tarik pada satu baris angkur'),
  Mc: text('Moment in the plate, bearing side', 'Momen pelat, sisi tumpu'),
  Mt: text('Moment in the plate, anchor side', 'Momen pelat, sisi angkur'),
  t: text('Thickness required', 'Tebal perlu'),
  capacity: text('Moment resistance at this axial force', 'Kuat momen pada gaya aksial ini'),
  pull: text('Tension in the anchors at that moment', 'Gaya tarik angkur pada momen tersebut'),
  line: text('Force on the most loaded length of weld', 'Gaya pada las yang paling terbebani'),
};

/** `confinement` is √(A2/A1). */
export function bearingStress(s: Sheet, fc: Quantity, confinement: Quantity): Quantity {
  return s
    .under(provisions.base)
    .step('f_p,max', 'MPa', label.fpMax)`${s.factor(phi.base)} * 0.85 * ${fc} * min(2, ${confinement})`;
}

/** `N` is along the moment's lever and `B` across it. The anchors are `arm` from the centre. */
export type Plate = Readonly<Record<'N' | 'B' | 'arm' | 'fpMax', Quantity>>;

/** `Pu` is positive in compression. The plate is large enough while `about` is within `most`. */
export function plateBearing(
  sheet: Sheet,
  { N, B, arm, fpMax }: Plate,
  { Pu, Mu }: Record<'Pu' | 'Mu', Quantity>,
): Record<'about' | 'most' | 'Y' | 'fp' | 'Tu', Quantity> {
  const s = sheet.under(provisions.basePlate);
  const q = s.step('q', 'kN/m', label.q)`${fpMax} * ${B}`;
  const reach = f`${arm} + ${N} / 2`;
  const about = s.step('M_a', 'kNm', label.about)`max(0, ${Mu} + ${Pu} * ${arm})`;
  // Under a heavy load the block may pass the anchors, which then take nothing.
  const longest = f`min(${N}, max(${reach}, ${Pu} / ${q}))`;
  const most = s.step('M_a,max', 'kNm', label.most)`${q} * ${longest} * (${reach} - ${longest} / 2)`;
  const withAnchors = (s: Sheet): Record<'Y' | 'fp' | 'Tu', Quantity> => {
    const Y = s.step('Y', 'mm', label.Y)`${reach} - sqrt(max(0, ${reach}^2 - 2 * ${about} / ${q}))`;
    return {
      Y,
      fp: s.step('f_p', 'MPa', label.fp)`${fpMax}`,
      Tu: s.piecewise('T_u', 'kN', label.Tu, [
        [f`${about} > 0`, f`max(0, ${q} * ${Y} - ${Pu})`],
        f`${Mu} / (2 * ${arm}) - ${Pu} / 2`,
      ]),
    };
  };
  const state = s.branch('pressed', label.pressed, f`${Pu} > 0`, {
    no: withAnchors,
    yes(s) {
      const e = s.step('e', 'mm', label.e)`${Mu} / ${Pu}`;
      const eCrit = s.step('e_crit', 'mm', label.eCrit)`${N} / 2 - ${Pu} / (2 * ${q})`;
      return s.branch('small', label.small, f`${e} <= ${eCrit}`, {
        no: withAnchors,
        yes(s) {
          const Y = s.step('Y', 'mm', label.Y)`${N} - 2 * ${e}`;
          return {
            Y,
            fp: s.step('f_p', 'MPa', label.fp)`${Pu} / (${B} * ${Y})`,
            Tu: s.constant('T_u', 'kN', label.Tu, 0),
          };
        },
      });
    },
  });
  return { about, most, ...state };
}

/** `m` is the plate's overhang along the moment, `n` that beside the column, and `x` the anchors' lever on the flange. */
export function plateThickness(
  sheet: Sheet,
  { Y, fp, Tu }: Record<'Y' | 'fp' | 'Tu', Quantity>,
  { m, n, x, B, fy }: Record<'m' | 'x' | 'B' | 'fy', Quantity> & { readonly n?: Quantity },
): Quantity {
  const s = sheet.under(provisions.basePlate);
  const along = f`${fp} * min(${Y}, ${m}) * (${m} - min(${Y}, ${m}) / 2)`;
  const Mc = s.step(
    'm_c',
    'kNm/m',
    label.Mc,
  )`${n ? f`max(${along}, ${fp} * ${n}^2 / 2 * min(1, ${Y} / ${n}))` : along}`;
  const Mt = s.step('m_t', 'kNm/m', label.Mt)`${Tu} * ${x} / ${B}`;
  return s.step('t_req', 'mm', label.t)`sqrt(4 * max(${Mc}, ${Mt}) / (${s.factor(steelPhi.flexure)} * ${fy}))`;
}

/** The moment per width at which a plate `t` thick reaches its design strength. */
export const plateMoment = (s: Sheet, t: Quantity, fy: Quantity): Formula =>
  f`${s.factor(steelPhi.flexure)} * ${fy} * ${t}^2 / 4`;

/** With the bearing at `fpMax`, and a row of anchors that can give `T`. Nothing, where the axial force alone is too much. */
export function baseMoment(sheet: Sheet, { N, B, arm, fpMax }: Plate, Pu: Quantity, T: Operand): Quantity {
  const s = sheet.under(provisions.basePlate);
  const q = f`${fpMax} * ${B}`;
  const pull = s.step('T', 'kN', label.pull)`max(0, min(${T}, ${q} * (${arm} + ${N} / 2) - ${Pu}))`;
  const C = f`${Pu} + ${pull}`;
  return s.piecewise('phi M_n', 'kNm', label.capacity, [
    [f`${C} >= 0`, f`max(0, ${C} * (${N} - ${C} / ${q}) / 2 + ${pull} * ${arm})`],
    f`max(0, (2 * ${pull} + ${Pu}) * ${arm})`,
  ]);
}

/** Welds as lines, of length `Lw` and moduli `Sx` and `Sy`. */
export function weldLineForce(
  s: Sheet,
  { Lw, Sx, Sy }: Record<'Lw' | 'Sx' | 'Sy', Operand>,
  { P, Mx, My, V }: Record<'P' | 'Mx' | 'My', Operand> & { readonly V?: Operand },
): Quantity {
  const normal = f`max(0, ${P} / ${Lw} + ${Mx} / ${Sx} + ${My} / ${Sy})`;
  return s.step('r_u', 'kN/m', label.line)`${V ? f`sqrt(${normal}^2 + ${V}^2)` : normal}`;
}
