import { standard } from '../declare';

const clause = standard('SNI 1725:2016', '2016');

export const provisions = {
  combinations: clause('6.1', 'corroborated'),
  /** Its rules, and the columns and rows that no source showed. */
  combinationRules: clause('6.1, Table 1', 'unconfirmed'),
  selfWeight: clause('7.2', 'corroborated'),
  superimposed: clause('7.3', 'corroborated'),
  earth: clause('7.4', 'unconfirmed'),
  surcharge: clause('7.4.5', 'corroborated'),
  construction: clause('7.5', 'unconfirmed'),
  lanes: clause('8.2', 'unconfirmed'),
  presence: clause('8.2, Table 14', 'corroborated'),
  laneLoad: clause('8.3.1', 'corroborated'),
  laneSpread: clause('8.3.2', 'corroborated'),
  truck: clause('8.4', 'unconfirmed'),
  laneScale: clause('8.5', 'unconfirmed'),
  dynamicAllowance: clause('8.6', 'corroborated'),
  buriedAllowance: clause('8.6, below ground', 'unconfirmed'),
  braking: clause('8.7', 'unconfirmed'),
  centrifugal: clause('8.8', 'unconfirmed'),
  pedestrian: clause('8.9', 'corroborated'),
  collision: clause('8.10', 'unconfirmed'),
  fatigue: clause('8.11', 'unconfirmed'),
  temperature: clause('9.3.1', 'unconfirmed'),
  gradient: clause('9.3.1.2', 'unconfirmed'),
  shrinkage: clause('9.3.2', 'unconfirmed'),
  prestress: clause('9.3.3', 'unconfirmed'),
  stream: clause('9.4', 'unconfirmed'),
  buoyancy: clause('9.5', 'unconfirmed'),
  wind: clause('9.6.1', 'corroborated'),
  windOnVehicles: clause('9.6.1.2', 'corroborated'),
  skewWind: clause('9.6.1, Tables 30, 31', 'unconfirmed'),
  uplift: clause('9.6.2', 'corroborated'),
  friction: clause('10.1', 'unconfirmed'),
} as const;
