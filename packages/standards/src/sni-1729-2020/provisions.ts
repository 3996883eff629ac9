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
  tension: clause('D2', 'unconfirmed'),
  shearLag: clause('D3', 'corroborated'),
  slenderness: clause('D1, E2', 'unconfirmed'),
  compression: clause('E3, E4', 'corroborated'),
  localBuckling: clause('E7', 'corroborated'),
  beam: clause('F2, F3, F6', 'corroborated'),
  pipe: clause('E7.2, F8', 'unconfirmed'),
  beamColumn: clause('H1, App. 8', 'corroborated'),
  weldLength: clause('J2.2b(d)', 'corroborated'),
  plate: clause('J4.1, J4.2', 'unconfirmed'),
  blockShear: clause('J4.3', 'corroborated'),
  bolts: clause('J3.6, J3.7, J3.10', 'corroborated'),
  boltHoles: clause('J3.2, B4.3', 'corroborated'),
  slip: clause('J3.8', 'corroborated'),
  pretension: clause('J3.1', 'unconfirmed'),
  boltLayout: clause('J3.3, J3.4, J3.5', 'corroborated'),
} as const;

export const phi = steelFactors('sni-1729-2020', provisions, {
  column: 0.9,
  composite: 0.9,
  shearYield: 1,
  slipSlotAlong: 0.7,
});
