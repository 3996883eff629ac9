import { text, type Factor, type Provision } from '@bentang/sheet';
import { resistanceFactor, standard } from '../../declare';

const clause = standard('SNI 1729:2020', '2020');

export const provisions = {
  stability: clause('C2, App. 8', 'unconfirmed'),
  flangeHoles: clause('F13.1', 'unconfirmed'),
  rolledShear: clause('G2.1', 'corroborated'),
  limits: clause('I1.3, I2.1a', 'corroborated'),
  plastic: clause('I1.2a, I3.3', 'corroborated'),
  encased: clause('I2.1b, I2.1c', 'corroborated'),
  width: clause('I3.1a', 'corroborated'),
  wet: clause('I3.1b', 'corroborated'),
  sagging: clause('I3.2a', 'corroborated'),
  hogging: clause('I3.2b', 'unconfirmed'),
  deck: clause('I3.2c', 'corroborated'),
  slip: clause('I3.2d', 'unconfirmed'),
  encasedShear: clause('I4.1', 'unconfirmed'),
  transfer: clause('I6, I8.3', 'unconfirmed'),
  studs: clause('I8.1, I8.2a', 'corroborated'),
  studSpacing: clause('I8.2d', 'corroborated'),
  splice: clause('J1.4, J3', 'unconfirmed'),
  base: clause('J8', 'corroborated'),
  concentrated: clause('J10.1, J10.2, J10.6', 'unconfirmed'),
  serviceability: clause('L2, L4', 'unconfirmed'),
  steps: standard('Design practice', '')('proportions of steps', 'unconfirmed'),
  prying: standard('AISC Manual', '15')('part 9', 'corroborated'),
  cope: standard('AISC Manual', '15')('parts 7, 9, 10', 'unconfirmed'),
  basePlate: standard('AISC Design Guide 1', '2')('3.3, 3.4', 'corroborated'),
  baseShear: standard('AISC Design Guide 1', '2')('3.5', 'unconfirmed'),
  formwork: standard('SDI C-2017', '2017')('2.4', 'unconfirmed'),
} as const;

const factor = (id: string, en: string, indonesian: string, value: number, provision: Provision): Factor =>
  resistanceFactor(
    `sni-1729-2020/${id}`,
    text(`Resistance factor, ${en}`, `Faktor reduksi, ${indonesian}`),
    value,
    provision,
  );

export const phi = {
  rolledShear: factor(
    'rolled-shear',
    'shear of a stocky rolled web',
    'geser badan profil gilas',
    1,
    provisions.rolledShear,
  ),
  encased: factor('encased', 'an encased column', 'kolom terbungkus beton', 0.75, provisions.encased),
  transfer: factor('transfer', 'studs in a column', 'paku geser pada kolom', 0.65, provisions.transfer),
  base: factor('base', 'bearing under a base plate', 'tumpu di bawah pelat landas', 0.65, provisions.base),
} as const;
