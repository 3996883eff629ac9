import { standard } from '../declare';

const clause = standard('SNI 1727:2020', '2020');

export const provisions = {
  strength: clause('2.3', 'unconfirmed'),
  service: clause('2.4', 'unconfirmed'),
  live: clause('4.3', 'unconfirmed'),
  impact: clause('4.6', 'unconfirmed'),
} as const;
