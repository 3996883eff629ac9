import { text } from '@bentang/sheet';
import { loadFactor, standard } from '../declare';

const clause = standard('AASHTO LRFD 2017', '2017');

export const provisions = {
  construction: clause('3.4.2', 'unconfirmed'),
  fatigue: clause('6.6.1.2', 'corroborated'),
  flangeBalance: clause('6.10.2.2', 'unconfirmed'),
  slabStress: clause('6.10.7.2.1', 'unconfirmed'),
  studEdge: clause('6.10.10.1.3', 'unconfirmed'),
  studFatigue: clause('6.10.10.2', 'unconfirmed'),
} as const;

export const loadFactors = {
  construction: loadFactor(
    'aashto-lrfd-2017/construction',
    'gamma_PL',
    text('Load factor, construction loads', 'Faktor beban, beban pelaksanaan'),
    1.5,
    provisions.construction,
  ),
} as const;
