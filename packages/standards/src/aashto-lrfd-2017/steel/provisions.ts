import { text } from '@bentang/sheet';
import { resistanceFactor, standard } from '../../declare';

const clause = standard('AASHTO LRFD 2017', '2017');

export const provisions = {
  crossFrames: clause('6.7.4.3', 'unconfirmed'),
  topBracing: clause('6.7.5.3', 'unconfirmed'),
  stages: clause('6.10.1.1', 'unconfirmed'),
  lateralBending: clause('6.10.1.6', 'unconfirmed'),
  slabBars: clause('6.10.1.7', 'unconfirmed'),
  netSection: clause('6.10.1.8', 'unconfirmed'),
  bendBuckling: clause('6.10.1.9', 'corroborated'),
  loadShedding: clause('6.10.1.10.2', 'corroborated'),
  proportions: clause('6.10.2, 6.11.2', 'unconfirmed'),
  casting: clause('6.10.3.2, 6.11.3.2', 'corroborated'),
  webBuckling: clause('6.10.3.3, 6.10.5.3', 'unconfirmed'),
  compact: clause('6.10.7.1, 6.11.7.1', 'corroborated'),
  sagging: clause('6.10.7.2, 6.11.7.2', 'corroborated'),
  ductility: clause('6.10.7.3', 'unconfirmed'),
  flange: clause('6.10.8', 'corroborated'),
  shear: clause('6.10.9, 6.11.9', 'corroborated'),
  studs: clause('6.10.10.4', 'unconfirmed'),
  stiffener: clause('6.10.11.1', 'corroborated'),
  bearingStiffener: clause('6.10.11.2', 'unconfirmed'),
  longitudinalStiffener: clause('6.10.11.3', 'unconfirmed'),
  torsion: clause('6.11.1.1', 'unconfirmed'),
  boxFlange: clause('6.11.8.2', 'corroborated'),
  flangeStiffener: clause('6.11.11.2', 'unconfirmed'),
  bolts: clause('6.13.2', 'corroborated'),
  splice: clause('6.13.6.1.3', 'corroborated'),
  fillers: clause('6.13.6.1.4', 'unconfirmed'),
  plasticMoment: clause('D6.1', 'unconfirmed'),
} as const;

export const phi = {
  bolts: resistanceFactor(
    'aashto-lrfd-2017/bolts',
    text('Resistance factor, bolts of a girder splice', 'Faktor reduksi, baut sambungan gelagar'),
    0.8,
    provisions.bolts,
  ),
} as const;
