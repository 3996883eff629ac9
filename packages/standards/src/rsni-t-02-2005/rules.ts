import { f, sum, text, type Quantity } from '@bentang/sheet';
import type { LoadRules } from '../road';
import { loadFactors, permanentFactor, trafficOf, ultimate } from './combinations';
import { verticalEarthquake, windOnStructure, windOnVehicles } from './environment';
import { provisions } from './provisions';
import {
  brakingForce,
  designLanes,
  knifeEdge,
  laneAllowance,
  laneIntensity,
  pedestrianPressure,
  truckAllowance,
} from './traffic';

const label = {
  width: text('Width of lane load D at full intensity', 'Lebar beban lajur D berintensitas penuh'),
  service: text('Service', 'Layan'),
};

export type Settings = Readonly<Record<'life' | 'Vw' | 'height' | 'track' | 'kv', Quantity>>;

export function rules({ life, Vw, height, track, kv }: Settings): LoadRules {
  return {
    edition: '2005',
    provisions,
    wheelPatch: { across: 500, along: 200 },
    designLanes,
    laneIntensity,
    knifeEdge,
    laneAllowance,
    truckAllowance,
    loadedWidth: (s, { carriageway, lanes }) =>
      s
        .under(provisions.laneSpread)
        .step('b_D', 'm', label.width)`(${carriageway} + min(${carriageway}, max(5.5[m], 2.75[m] * ${lanes}))) / 2`,
    pedestrianPressure: (s, { area }) => pedestrianPressure(s, area),
    braking: (s, { carriageway, L, p }) => brakingForce(s, { width: carriageway, L, p }),
    brakingOnGirder: brakingForce,
    windOnVehicles: (s) => windOnVehicles(s, { Vw, height, track }),
    windOnStructure: (s, side) => windOnStructure(s, { Vw, ...side }),
    verticalEarthquake: (s, permanent) => verticalEarthquake(s, kv, permanent),
    permanentFactor,
    trafficFactor: (s) => f`${life} * ${s.factor(loadFactors.traffic)}`,
    ultimate: (s, letter, title, effects) => ultimate(s, letter, title, effects, life),
    // Traffic leads, and each other transient load goes with it at 0.7.
    serviceTransient: (_s, _state, effects) =>
      sum([
        trafficOf(effects),
        ...[effects.EWs, effects.EWL, effects.ET].flatMap((effect) => (effect ? f`0.7 * max(0, ${effect})` : [])),
      ]),
    serviceName: () => label.service,
    movementFactor: () => f`1.0`,
  };
}
