import { standard } from '../declare';

const clause = standard('RSNI T-02-2005', '2005');

export const provisions = {
  selfWeight: clause('5.1.5', 'corroborated'),
  superimposed: clause('5.3', 'corroborated'),
  lanes: clause('6.2', 'unconfirmed'),
  laneLoad: clause('6.3.1', 'corroborated'),
  laneSpread: clause('6.3.2', 'corroborated'),
  truck: clause('6.4', 'unconfirmed'),
  dynamicAllowance: clause('6.6', 'corroborated'),
  braking: clause('6.7', 'unconfirmed'),
  pedestrian: clause('6.9', 'unconfirmed'),
  kerb: clause('12.1', 'unconfirmed'),
  temperature: clause('7.3', 'unconfirmed'),
  windOnStructure: clause('7.6.3', 'corroborated'),
  windOnVehicles: clause('7.6.4', 'corroborated'),
  earthquake: clause('7.7', 'unconfirmed'),
  seismicWater: clause('7.7.4', 'unconfirmed'),
  designLife: clause('9.2', 'corroborated'),
  combinations: clause('9.6', 'unconfirmed'),
} as const;
