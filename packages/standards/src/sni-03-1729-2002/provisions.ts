import { standard } from '../declare';
import type { SteelCode } from '../steel/code';
import { steelFactors } from '../steel/factors';

const clause = standard('SNI 03-1729-2002', '2002');

export const provisions: SteelCode['provisions'] = {
  column: clause('7.6', 'corroborated'),
  flexure: clause('8.4', 'unconfirmed'),
  proportions: clause('8.7', 'unconfirmed'),
  shear: clause('8.8', 'unconfirmed'),
  interaction: clause('8.9.3', 'unconfirmed'),
  web: clause('8.10', 'unconfirmed'),
  bearingStiffener: clause('8.11', 'unconfirmed'),
  stiffener: clause('8.12', 'unconfirmed'),
  composite: clause('12.4', 'unconfirmed'),
  studs: clause('12.6', 'unconfirmed'),
  weld: clause('13.5.3', 'unconfirmed'),
  weldSize: clause('13.5.3.2', 'unconfirmed'),
  tension: clause('10.1', 'corroborated'),
  shearLag: clause('10.2', 'unconfirmed'),
  slenderness: clause('7.6.4', 'unconfirmed'),
  compression: clause('7.6, 9.1', 'corroborated'),
  localBuckling: clause('Table 7.5-1', 'unconfirmed'),
  beam: clause('8.2, 8.3', 'unconfirmed'),
  beamColumn: clause('7.4.3, 11.3', 'unconfirmed'),
  weldLength: clause('13.5.3.5', 'unconfirmed'),
  plate: clause('13.3', 'unconfirmed'),
  blockShear: clause('13.3.2', 'unconfirmed'),
  bolts: clause('13.2.2', 'corroborated'),
  boltHoles: clause('17.3.6', 'unconfirmed'),
  slip: clause('13.2.3', 'unconfirmed'),
  boltLayout: clause('13.4', 'unconfirmed'),
};

export const phi = steelFactors('sni-03-1729-2002', provisions, {
  column: 0.85,
  composite: 0.85,
  shearYield: 0.9,
  slipSlotAlong: 0.6,
});
