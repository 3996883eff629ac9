import { f, text, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  kh: text('Horizontal coefficient of the wall and its fill', 'Koefisien gempa horizontal dinding dan timbunan'),
  theta: text('Seismic inertia angle', 'Sudut inersia gempa'),
  KAE: text('Active coefficient in an earthquake, Mononobe-Okabe', 'Koefisien aktif saat gempa, Mononobe-Okabe'),
  increment: text('What the earthquake adds to the coefficient', 'Tambahan koefisien akibat gempa'),
  fails: text(
    'The fill cannot stand in this earthquake: its angle of friction is less than its slope plus the seismic inertia angle.',
    'Timbunan tidak stabil pada gempa ini: sudut gesernya lebih kecil daripada kemiringannya ditambah sudut inersia gempa.',
  ),
};

/** Whether the wall may move 25 to 50 mm in the earthquake. */
export type WallMovement = 'held' | 'free';

export function wallCoefficient(s: Sheet, As: Quantity, movement: Choice<WallMovement>): Quantity {
  const step = s.given(movement).under(provisions.earth).step('k_h', '-', label.kh);
  return movement.option === 'free' ? step`0.5 * ${As}` : step`${As}`;
}

/** Wall friction, the slope of the fill, the batter of the back face from the vertical, and the vertical coefficient. */
export type SeismicWall = Readonly<Record<'delta' | 'slope' | 'batter' | 'kv', Quantity>>;

/** For level fill behind a smooth, upright wall, unless a `wall` is given. `Ka` is the static coefficient. */
export function mononobeOkabe(
  sheet: Sheet,
  { phi, kh, Ka }: Record<'phi' | 'kh' | 'Ka', Quantity>,
  wall?: SeismicWall,
): Record<'KAE' | 'dK', Quantity> {
  const s = sheet.under(provisions.earth);
  const theta = s.step('theta', 'deg', label.theta)`atan(${wall ? f`${kh} / (1 - ${wall.kv})` : kh})`;
  s.require(f`${phi} >= ${wall ? f`${theta} + ${wall.slope}` : theta}`, phi, label.fails);
  const step = s.step('K_AE', '-', label.KAE);
  const increment = s.step('Delta K', '-', label.increment);
  if (!wall) {
    const KAE = step`cos(${phi} - ${theta})^2 / (cos(${theta})^2 * (1 + sqrt(sin(${phi}) * sin(${phi} - ${theta}) / cos(${theta})))^2)`;
    return { KAE, dK: increment`${KAE} - ${Ka}` };
  }
  const { delta, slope, batter, kv } = wall;
  const lean = f`cos(${delta} + ${batter} + ${theta})`;
  const root = f`sqrt(sin(${phi} + ${delta}) * sin(${phi} - ${theta} - ${slope}) / (${lean} * cos(${slope} - ${batter})))`;
  const KAE = step`cos(${phi} - ${theta} - ${batter})^2 / (cos(${theta}) * cos(${batter})^2 * ${lean} * (1 + ${root})^2)`;
  return { KAE, dK: increment`(1 - ${kv}) * ${KAE} - ${Ka}` };
}
