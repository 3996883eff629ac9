import { text } from '@bentang/sheet';
import { loadFactor, standard } from '../declare';

const clause = standard('PM 60/2012', '2012');

/** The regulation's annex has no clause numbers to cite, so each goes by its subject. */
export const provisions = {
  axles: clause('axle loads', 'corroborated'),
  longTrain: clause('RM 1921, long train', 'unconfirmed'),
  impact: clause('impact', 'corroborated'),
  directImpact: clause('impact, direct fixing', 'unconfirmed'),
  horizontal: clause('horizontal loads', 'corroborated'),
  longRail: clause('long rail', 'unconfirmed'),
  wind: clause('wind', 'corroborated'),
  deflection: clause('deflection', 'corroborated'),
  combinations: clause('combinations, with SNI 1725:2016', 'unconfirmed'),
} as const;

export const loadFactors = {
  wind: loadFactor(
    'pm-60-2012/wind',
    'gamma_W',
    text('Load factor, wind with a train', 'Faktor beban, angin bersama kereta'),
    1.2,
    provisions.combinations,
  ),
} as const;
