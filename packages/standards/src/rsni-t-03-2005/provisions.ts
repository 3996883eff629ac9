import { text } from '@bentang/sheet';
import { resistanceFactor, standard } from '../declare';

const clause = standard('RSNI T-03-2005', '2005');

export const provisions = {
  deflection: clause('4.7', 'unconfirmed'),
  effectiveWidth: clause('8.2', 'unconfirmed'),
  studs: clause('8.6', 'unconfirmed'),
  studsOnFlange: standard('BMS 1992 Bridge Design Code', '1992')('7.6.3', 'corroborated'),
} as const;

export const phi = {
  studs: resistanceFactor(
    'rsni-t-03-2005/studs',
    text('Resistance factor, shear connectors', 'Faktor reduksi, penghubung geser'),
    0.75,
    provisions.studs,
  ),
} as const;
