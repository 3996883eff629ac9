import { f, sum, text, type Choice } from '@bentang/sheet';
import type { LoadRules, ServiceState } from '../road';
import * as edition2005 from '../rsni-t-02-2005/traffic';
import {
  combinations,
  envelope,
  permanentFactor,
  transientFactor,
  transientTerms,
  type Combination,
  type CombinationBasis,
} from './combinations';
import { windOnStructure, windOnVehicles, type Wind } from './environment';
import { utilitiesInService } from './factors';
import { provisions } from './provisions';
import {
  braking,
  designLanes,
  knifeEdge,
  laneIntensity,
  loadedWidth,
  multiplePresence,
  pedestrianPressure,
  type BrakingOptions,
  type LaneOptions,
} from './traffic';

const BRAKING = text('Braking force on the girder', 'Gaya rem pada gelagar');

export interface TrafficOptions extends LaneOptions, BrakingOptions {
  readonly footways: Choice<'all' | 'wide'>;
}

const SERVICE: Readonly<Record<ServiceState, Combination>> = {
  general: combinations['layan-1'],
  yield: combinations['layan-2'],
  tension: combinations['layan-3'],
};

export function rules(basis: CombinationBasis, traffic: TrafficOptions, wind: Wind): LoadRules {
  const strength = combinations['kuat-1'];
  return {
    edition: '2016',
    provisions,
    wheelPatch: { across: 750, along: 250 },
    designLanes,
    laneIntensity: (s, length) => laneIntensity(s, length, traffic),
    knifeEdge: (s) => knifeEdge(s, traffic),
    laneAllowance: (s, L) => edition2005.laneAllowance(s, L, provisions.dynamicAllowance),
    truckAllowance: (s) => edition2005.truckAllowance(s, provisions.dynamicAllowance),
    loadedWidth: (s, { carriageway }) => loadedWidth(s, carriageway, traffic),
    lonePresence: multiplePresence,
    pedestrianPressure: (s, { width }) => pedestrianPressure(s, width, traffic.footways),
    braking: (s, roadway) => braking(s, roadway, traffic),
    brakingOnGirder: (s, { total, girders }) =>
      s.under(provisions.braking).step('T_TB', 'kN', BRAKING)`${total} / ${girders}`,
    windOnVehicles,
    windOnStructure: (s, { depth, L }) => windOnStructure(s, wind, f`${depth} * ${L}`, L),
    permanentFactor: (s, load) => permanentFactor(s, basis, strength, load, 'max') ?? f`1`,
    trafficFactor: (s) => transientFactor(s, basis, strength, 'traffic') ?? f`1`,
    ultimate: (s, letter, title, effects) => envelope(s, basis, effects, { letter, title }),
    serviceTransient: (s, state, effects) =>
      sum([
        ...transientTerms(s, basis, SERVICE[state], effects),
        ...(effects.utilities ? [f`(${s.factor(utilitiesInService)} - 1) * ${effects.utilities}`] : []),
      ]),
    serviceName: (state) => SERVICE[state].name,
    movementFactor: () => f`1.2`,
  };
}
