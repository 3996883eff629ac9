import { standard } from '../declare';

const clause = standard('SNI 2833:2016', '2016');

export const provisions = {
  force: clause('5.1', 'corroborated'),
  siteClass: clause('5.3', 'corroborated'),
  blowCap: clause('5.3, cap on N', 'unconfirmed'),
  spectrum: clause('5.4', 'corroborated'),
  zone: clause('5.6', 'corroborated'),
  response: clause('5.7', 'corroborated'),
  directions: clause('5.8', 'unconfirmed'),
  connections: clause('5.9', 'unconfirmed'),
  earth: clause('6, Mononobe-Okabe', 'unconfirmed'),
  seat: clause('6.4', 'unconfirmed'),
} as const;
