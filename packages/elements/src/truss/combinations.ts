import { f, text, type Operand, type Provision, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { loads2005, loads2016, trussLoads2005, type DeckLoad } from '@bentang/standards';
import type { RoadLoads } from '../road-loads';

/** Beside traffic. EWu is the wind's uplift, and ET the difference of temperature. */
export const OTHERS = ['EWs', 'EWL', 'EWu', 'ET', 'EQ'] as const;
export type Other = (typeof OTHERS)[number];

/** As it is written, and as a number for the search among all members. Without `written` it is 1. */
export interface LoadFactor {
  readonly written?: Operand;
  readonly value: number;
}

/** A transient load without a factor is not in the combination. */
export interface Combination extends Partial<Readonly<Record<'traffic' | Other, LoadFactor>>> {
  readonly name: Text;
  readonly provision: Provision;
  /** In the order of the permanent loads. */
  readonly permanent: readonly Readonly<Record<'max' | 'min', LoadFactor>>[];
}

export type Combinations = Readonly<Record<'ultimate' | 'service', readonly Combination[]>>;

const names = {
  traffic: text('Ultimate 1: traffic', 'Ultimit 1: lalu lintas'),
  wind: text('Ultimate 2: wind', 'Ultimit 2: angin'),
  earthquake: text('Ultimate 3: earthquake', 'Ultimit 3: gempa'),
  temperature: text('Ultimate 4: temperature', 'Ultimit 4: temperatur'),
  serviceTraffic: text('Service: traffic', 'Layan: lalu lintas'),
  serviceWind: text('Service: wind', 'Layan: angin'),
};

const ONE: LoadFactor = { value: 1 };

function factorOf(s: Sheet, written: Operand): LoadFactor {
  return { written, value: s.untraced().step('gamma', '-', names.traffic)`${written}`.base };
}

function of2016(s: Sheet, { basis: { combinations: basis } }: RoadLoads, classes: readonly DeckLoad[]): Combinations {
  const { combinations, combinationRules } = loads2016.provisions;
  const row = (combination: loads2016.Combination): Combination => {
    const transient = (load: loads2016.OtherLoad | 'traffic'): LoadFactor | undefined => {
      const written = loads2016.transientFactor(s, basis, combination, load);
      return written && factorOf(s, written);
    };
    const permanent = (load: DeckLoad, bound: 'max' | 'min'): LoadFactor => {
      const written = loads2016.permanentFactor(s, basis, combination, load, bound);
      return written ? factorOf(s, written) : ONE;
    };
    return {
      name: combination.name,
      provision: basis.modifier.base === 1 ? combinations : combinationRules,
      permanent: classes.map((load) => ({ max: permanent(load, 'max'), min: permanent(load, 'min') })),
      traffic: transient('traffic'),
      EWs: transient('EWs'),
      EWL: transient('EWL'),
      EWu: combination.traffic || combination.factors.EWL ? undefined : transient('EWs'),
      ET: transient('EUn'),
      EQ: transient('EQ'),
    };
  };
  return { ultimate: loads2016.ultimateCombinations.map(row), service: loads2016.serviceCombinations.map(row) };
}

/** One transient load leads. The others go with it unfactored, and in service at 0.7. */
function of2005(s: Sheet, { rules }: RoadLoads, life: Quantity, classes: readonly DeckLoad[]): Combinations {
  const provision = rules.provisions.combinations;
  const permanent = classes.map((load) => ({
    max: factorOf(s, rules.permanentFactor(s, load)),
    min: factorOf(s, s.factor(trussLoads2005.loadFactors[load])),
  }));
  const leading = (factor: Quantity): LoadFactor => factorOf(s, f`${life} * ${factor}`);
  const [plain, lesser] = [factorOf(s, life), factorOf(s, f`0.7`)];
  const wind = leading(s.factor(loads2005.loadFactors.wind));
  const ultimate = { provision, permanent, traffic: plain, EWs: plain, EWL: plain, ET: plain };
  const service = { provision, permanent: classes.map(() => ({ max: ONE, min: ONE })), ET: lesser };
  return {
    ultimate: [
      { ...ultimate, name: names.traffic, traffic: factorOf(s, rules.trafficFactor(s)) },
      { ...ultimate, name: names.wind, EWs: wind, EWL: wind },
      { provision, permanent, name: names.earthquake, EQ: leading(s.factor(loads2005.loadFactors.earthquake)) },
      { ...ultimate, name: names.temperature, ET: leading(s.factor(trussLoads2005.loadFactors.temperature)) },
    ],
    service: [
      { ...service, name: names.serviceTraffic, traffic: ONE, EWs: lesser, EWL: lesser },
      { ...service, name: names.serviceWind, traffic: lesser, EWs: ONE, EWL: ONE },
    ],
  };
}

/** Signed, for members whose forces can reverse. The first ultimate one is that of traffic. */
export function combinationsOf(s: Sheet, loads: RoadLoads, classes: readonly DeckLoad[]): Combinations {
  return loads.settings2005 ? of2005(s, loads, loads.settings2005.life, classes) : of2016(s, loads, classes);
}
