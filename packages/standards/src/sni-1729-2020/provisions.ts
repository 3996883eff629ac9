import { standard } from '../declare';
import { steelFactors } from '../steel/factors';

const clause = standard('SNI 1729:2020', '2020');

export const provisions = {
  column: clause('E3, J4.4', 'corroborated'),
  flexure: clause('F5', 'corroborated'),
  proportions: clause('F13.2', 'corroborated'),
  shear: clause('G2', 'corroborated'),
  interaction: clause('G2', 'corroborated'),
  stiffener: clause('G2.3', 'corroborated'),
  composite: clause('I3', 'corroborated'),
  studs: clause('I8.2', 'corroborated'),
  weld: clause('J2.4', 'unconfirmed'),
  weldSize: clause('J2.2b', 'corroborated'),
  bearingStiffener: clause('J7, J10.8', 'corroborated'),
  web: clause('J10', 'corroborated'),
  fatigue: clause('App. 3', 'corroborated'),
} as const;

export const phi = steelFactors('sni-1729-2020', provisions, { column: 0.9, composite: 0.9 });
