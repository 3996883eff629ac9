import { text } from '@bentang/sheet';
import { loadFactor, resistanceFactor, standard } from '../declare';

const clause = standard('AASHTO LRFD 2017', '2017');

export const provisions = {
  construction: clause('3.4.2', 'unconfirmed'),
  jacking: clause('3.4.3', 'unconfirmed'),
  distribution: clause('4.6.2.2', 'unconfirmed'),
  skew: clause('4.6.2.2.3c', 'unconfirmed'),
  creepAndShrinkage: clause('5.4.2.3', 'corroborated'),
  strandFatigue: clause('5.5.3', 'unconfirmed'),
  bondedFlexure: clause('5.6.3', 'unconfirmed'),
  crackControl: clause('5.6.7', 'unconfirmed'),
  interfaceShear: clause('5.7.4', 'corroborated'),
  shearKey: clause('5.7.4.3', 'unconfirmed'),
  anchorBearing: clause('5.8.4.4', 'unconfirmed'),
  tendonStress: clause('5.9.2.2', 'corroborated'),
  anchorSet: clause('5.9.3.2.1', 'corroborated'),
  reverseFriction: clause('5.9.3.2.1, uneven friction', 'unconfirmed'),
  friction: clause('5.9.3.2.2', 'corroborated'),
  elasticShortening: clause('5.9.3.2.3', 'corroborated'),
  longTermLosses: clause('5.9.3.4', 'corroborated'),
  deckShrinkage: clause('5.9.3.4.3d', 'unconfirmed'),
  anchorage: clause('5.9.5.6', 'unconfirmed'),
  fatigue: clause('6.6.1.2', 'corroborated'),
  flangeBalance: clause('6.10.2.2', 'unconfirmed'),
  permanentSet: clause('6.10.4.2', 'unconfirmed'),
  slabStress: clause('6.10.7.2.1', 'unconfirmed'),
  studEdge: clause('6.10.10.1.3', 'unconfirmed'),
  studFatigue: clause('6.10.10.2', 'unconfirmed'),
  deckForms: clause('9.7.4.1', 'unconfirmed'),
  pedestrianRailing: clause('13.8', 'unconfirmed'),
  trafficRailing: clause('A13', 'unconfirmed'),
} as const;

export const phi = {
  anchorage: resistanceFactor(
    'aashto-lrfd-2017/anchorage',
    text('Resistance factor, anchorage zones', 'Faktor reduksi, daerah angkur'),
    0.8,
    provisions.anchorage,
  ),
} as const;

export const loadFactors = {
  jacking: loadFactor(
    'aashto-lrfd-2017/jacking',
    'gamma_j',
    text('Load factor, jacking of tendons', 'Faktor beban, penarikan tendon'),
    1.2,
    provisions.jacking,
  ),
  lifting: loadFactor(
    'aashto-lrfd-2017/lifting',
    'gamma_J',
    text('Load factor, jacking of the deck', 'Faktor beban, pendongkrakan bangunan atas'),
    1.3,
    provisions.jacking,
  ),
  construction: loadFactor(
    'aashto-lrfd-2017/construction',
    'gamma_PL',
    text('Load factor, construction loads', 'Faktor beban, beban pelaksanaan'),
    1.5,
    provisions.construction,
  ),
} as const;
