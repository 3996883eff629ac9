import { f, fill, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { resistanceFactor, standard } from '../declare';
import { boltLabel, optionOf, resting, type Bolt, type BoltShear } from '../steel/bolts';

// What the bridge standard asks of members and bolts, beyond either steel edition.

const clause = standard('RSNI T-03-2005', '2005');

export const provisions = {
  slenderness: clause('6.1', 'unconfirmed'),
  bolts: clause('11.5', 'unconfirmed'),
} as const;

export const phi = {
  bolt: resistanceFactor(
    'rsni-t-03-2005/bolt',
    text('Resistance factor, bolts', 'Faktor reduksi, baut'),
    0.75,
    provisions.bolts,
  ),
} as const;

const label = {
  ...boltLabel,
  Ac: text('Core area of the thread', 'Luas inti ulir'),
  kr: text('Reduction for the length of the joint', 'Reduksi panjang sambungan'),
  slenderness: text('Greatest slenderness in compression', 'Kelangsingan maksimum batang tekan'),
  tooSmall: text('The table of core areas starts at bolts of 16 mm.', 'Tabel luas inti dimulai dari baut 16 mm.'),
};

/** At the minor diameter of the coarse metric thread. A size between two rows takes the smaller one's. */
// prettier-ignore
const CORES = [[16, 144], [20, 225], [22, 281], [24, 324], [27, 427], [30, 519], [36, 759]] as const;

function coreArea(s: Sheet, d: Quantity): Quantity {
  s.require(f`${d} >= 16[mm]`, d, label.tooSmall);
  const [size = NaN, value = NaN] = CORES.filter(([each]) => each <= valueIn(d, 'mm')).at(-1) ?? [];
  return s.lookup('A_c', 'mm2', label.Ac, { table: label.Ac, row: fill(text('M{size}'), { size }), keys: [d], value });
}

export function boltShear(sheet: Sheet, { d, Ab, fub, threads }: Bolt, { planes, Lj }: BoltShear): Quantity {
  const s = resting(sheet, threads).under(provisions.bolts);
  const area = optionOf(threads) === 'included' ? coreArea(s, d) : Ab;
  const kr = s.step('k_r', '-', label.kr)`${Lj ? f`max(0.75, min(1, 1.075 - ${Lj} / 4000[mm]))` : f`1`}`;
  const Rn = s.step('R_n', 'kN', label.shear)`0.62 * ${fub} * ${kr} * ${planes} * ${area}`;
  return s.step('phi R_n', 'kN', label.phiShear)`${s.factor(phi.bolt)} * ${Rn}`;
}

export function compressionSlenderness(s: Sheet): Quantity {
  return s.under(provisions.slenderness).constant('lambda_max', '-', label.slenderness, 140);
}
