import { standard } from '../declare';

const clause = standard('SNI 1726:2019', '2019');
const older = standard('SNI 1726:2012', '2012');

export type Edition = '2019' | '2012';

export const provisions = {
  importance: clause('4.1.2', 'corroborated'),
  combinations: clause('4.2.2, 7.4, 7.5', 'unconfirmed'),
  siteClass: clause('5.3, 5.4', 'unconfirmed'),
  coefficients: clause('6.2, 6.3', 'corroborated'),
  spectrum: clause('6.4', 'unconfirmed'),
  category: clause('6.5', 'corroborated'),
  system: clause('7.2.2', 'unconfirmed'),
  dual: clause('7.2.5.1', 'unconfirmed'),
  irregularity: clause('7.3.2, 7.3.3', 'unconfirmed'),
  redundancy: clause('7.3.4', 'unconfirmed'),
  procedure: clause('7.6', 'unconfirmed'),
  weight: clause('7.7.2', 'unconfirmed'),
  baseShear: clause('7.8.1', 'corroborated'),
  period: clause('7.8.2', 'corroborated'),
  distribution: clause('7.8.3', 'corroborated'),
  torsion: clause('7.8.4', 'unconfirmed'),
  drift: clause('7.8.6, 7.12.1', 'unconfirmed'),
  stability: clause('7.8.7', 'unconfirmed'),
  modal: clause('7.9.1', 'corroborated'),
  diaphragm: clause('7.10.1.1', 'unconfirmed'),
  ties: clause('7.13', 'unconfirmed'),
  coefficients2012: older('6.2, 6.3', 'unconfirmed'),
  spectrum2012: older('6.4', 'unconfirmed'),
  modal2012: older('7.9.4', 'corroborated'),
} as const;
