import { f, fill, namedRow, notApplicable, text } from '@bentang/sheet';
import type { Choice, Comparison, Outcome, Quantity, Sheet } from '@bentang/sheet';
import { provisions } from './provisions';
import { reaches, type Category, type Risk } from './spectrum';

const label = {
  share: text('Greatest drift over the storey height', 'Rasio simpangan izin'),
  limit: text('Allowable storey drift', 'Simpangan antar tingkat izin'),
  drift: text('Design storey drift', 'Simpangan antar tingkat desain'),
  theta: text('Stability coefficient', 'Koefisien stabilitas'),
  thetaMax: text('Greatest stability coefficient', 'Koefisien stabilitas maksimum'),
  pDelta: text('Increase for P-Δ', 'Pembesaran akibat P-Δ'),
  e: text('Accidental eccentricity', 'Eksentrisitas tak terduga'),
  irregular: text('The building is irregular in torsion', 'Gedung memiliki ketidakberaturan torsi'),
  Ax: text('Amplification of the accidental torsion', 'Pembesaran torsi tak terduga'),
  permitted: text('Category {name} permits this irregularity.', 'Kategori {name} mengizinkan ketidakberaturan ini.'),
  twist: text('Ratio above which the torsion is extreme', 'Batas ketidakberaturan torsi berlebihan'),
  soft: text('Ratio below which the storey is extremely soft', 'Batas tingkat lunak berlebihan'),
  anyMethod: text('Category {name} permits the static method.', 'Kategori {name} mengizinkan metode statik.'),
  excess: text(
    'The furthest that torsion, a soft storey, uneven mass or a long period goes towards its limit',
    'Rasio terbesar torsi, tingkat lunak, ketidakberaturan massa, atau periode panjang terhadap batasnya',
  ),
  one: text('Limit for the static method', 'Batas untuk metode statik'),
  tall: text('Period of a tall building over its limit', 'Periode gedung tinggi dibagi batasnya'),
};

/** Give `rho` for a system of moment frames alone, from category D. */
export function allowableDrift(sheet: Sheet, risk: Choice<Risk>, h: Quantity, rho?: Quantity): Quantity {
  const s = sheet.under(provisions.drift);
  const table = { title: label.share, rows: { I: 0.02, II: 0.02, III: 0.015, IV: 0.01 } };
  const limit = f`${s.lookup('r_a', '-', label.share, namedRow(table, risk))} * ${h}`;
  return s.step('Delta_a', 'mm', label.limit)`${rho ? f`${limit} / ${rho}` : limit}`;
}

/** From the elastic drift under the design forces. P-Δ counts above θ = 0.10, and stops where θ has failed anyway. */
export function designDrift(
  sheet: Sheet,
  { Cd, Ie, elastic, theta }: Record<'Cd' | 'Ie' | 'elastic' | 'theta', Quantity>,
): Quantity {
  const more = sheet
    .under(provisions.stability)
    .piecewise('a_d', '-', label.pDelta, [[f`${theta} > 0.10`, f`1 / max(0.1, 1 - ${theta})`], f`1`]);
  return sheet.under(provisions.drift).step('Delta', 'mm', label.drift)`${more} * ${Cd} * ${elastic} / ${Ie}`;
}

/** Cd and Ie cancel, so it takes the elastic drift that goes with the shear `V`. */
export function stabilityCoefficient(
  s: Sheet,
  { P, elastic, V, h }: Record<'P' | 'elastic' | 'V' | 'h', Quantity>,
): Quantity {
  return s.under(provisions.stability).step('theta', '-', label.theta)`${P} * ${elastic} / (${V} * ${h})`;
}

export function stabilityLimit(s: Sheet, theta: Quantity, Cd: Quantity): Comparison {
  const provision = provisions.stability;
  const capacity = s.under(provision).step('theta_max', '-', label.thetaMax)`min(0.25, 0.5 / ${Cd})`;
  return { provision, demand: theta, capacity };
}

/** `width` is the plan's, square to the force. */
export function accidentalEccentricity(s: Sheet, width: Quantity): Quantity {
  return s.under(provisions.torsion).step('e_a', 'm', label.e)`0.05 * ${width}`;
}

/** `ratio` is the greatest drift at an edge over the mean of both edges. */
export function isTorsionallyIrregular(s: Sheet, ratio: Quantity): Quantity {
  return s.under(provisions.irregularity).condition('irregular', label.irregular, f`${ratio} > 1.2`);
}

/** `ratio` is the same of the level's displacements. */
export function torsionAmplifier(s: Sheet, ratio: Quantity): Quantity {
  return s.under(provisions.torsion).step('A_x', '-', label.Ax)`min(3, max(1, (${ratio} / 1.2)^2))`;
}

function forbiddenFromE(category: Category, compare: () => Omit<Comparison, 'provision'>): Outcome {
  const provision = provisions.irregularity;
  if (reaches(category, 'E')) return { provision, ...compare() };
  return notApplicable(provision, fill(label.permitted, { name: category.name }), ...category.because);
}

export function extremeTorsion(s: Sheet, category: Category, ratio: Quantity): Outcome {
  return forbiddenFromE(category, () => ({ demand: ratio, capacity: s.constant('r_max', '-', label.twist, 1.4) }));
}

/** `ratio` is a storey's stiffness over the next one's, or 6/7 of its ratio to the mean of the next three if less. */
export function extremeSoftStorey(s: Sheet, category: Category, ratio: Quantity): Outcome {
  return forbiddenFromE(category, () => ({ demand: s.constant('r_min', '-', label.soft, 0.6), capacity: ratio }));
}

export type Regularity = Readonly<Record<'torsion' | 'stiffness' | 'mass' | 'setback' | 'hn' | 'T' | 'Ts', Quantity>>;

/** From category D, the static method is for regular buildings that are low or stiff. */
export function staticMethodLimit(sheet: Sheet, category: Category, building: Regularity): Outcome {
  const provision = provisions.procedure;
  if (!reaches(category, 'D'))
    return notApplicable(provision, fill(label.anyMethod, { name: category.name }), ...category.because);
  const s = sheet.under(provision).given(...category.because);
  const { torsion, stiffness, mass, setback, hn, T, Ts } = building;
  const tall = s.piecewise('r_T', '-', label.tall, [[f`${hn} > 48.8[m]`, f`${T} / (3.5 * ${Ts})`], f`0`]);
  return {
    provision,
    demand: s.step(
      'r',
      '-',
      label.excess,
    )`max(${torsion} / 1.2, 0.7 / ${stiffness}, ${mass} / 1.5, ${setback} / 1.3, ${tall})`,
    capacity: s.constant('r_max', '-', label.one, 1),
  };
}
