import { f, sum, type Formula, type Provision, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { Combined, DeckEffects, DeckLoad, Permanent } from './effects';

export type LoadEdition = '2016' | '2005';

/** General stress and deflection; yielding of steel; tension in prestressed concrete. */
export type ServiceState = 'general' | 'yield' | 'tension';

export type Roadway = Readonly<Record<'L' | 'carriageway' | 'lanes' | 'p', Quantity>>;

/** The road loads of one edition, with a project's options and site bound in. Elements use these, and so serve both. */
export interface LoadRules {
  readonly edition: LoadEdition;
  readonly provisions: Readonly<
    Record<
      | 'selfWeight'
      | 'superimposed'
      | 'laneSpread'
      | 'truck'
      | 'braking'
      | 'pedestrian'
      | 'temperature'
      | 'combinations',
      Provision
    >
  >;
  /** A heavy wheel's contact, in mm. */
  readonly wheelPatch: { readonly across: number; readonly along: number };

  designLanes(s: Sheet, carriageway: Quantity): Quantity;
  /** The uniform load to take over the whole of a triangular influence line of this length. */
  laneIntensity(s: Sheet, length: Quantity | Formula): Quantity;
  knifeEdge(s: Sheet): Quantity;
  laneAllowance(s: Sheet, L: Quantity): Quantity;
  truckAllowance(s: Sheet): Quantity;
  /** The width at full intensity that equals lane load D over the whole carriageway. */
  loadedWidth(s: Sheet, roadway: Roadway): Quantity;
  /** On a truck that stands alone on the deck. Absent where the edition has no such factor. */
  readonly lonePresence?: (s: Sheet) => Quantity;
  pedestrianPressure(s: Sheet, footway: Record<'area' | 'width', Quantity>): Quantity;
  /** On one whole span. */
  braking(s: Sheet, roadway: Roadway): Quantity;
  brakingOnGirder(s: Sheet, girder: Record<'total' | 'girders' | 'width' | 'L' | 'p', Quantity>): Quantity;

  windOnVehicles(s: Sheet): Record<'horizontal' | 'vertical', Quantity>;
  /** Across one whole span. */
  windOnStructure(s: Sheet, side: Record<'width' | 'depth' | 'L', Quantity>): Quantity;
  readonly verticalEarthquake?: (s: Sheet, permanent: readonly Quantity[]) => Quantity;

  /** The greater ultimate factor. */
  permanentFactor(s: Sheet, load: DeckLoad): Quantity | Formula;
  trafficFactor(s: Sheet): Quantity | Formula;
  ultimate(s: Sheet, letter: string, title: Text, effects: DeckEffects): Combined;
  /** What a service combination adds to the unfactored permanent loads, which staged construction keeps apart. */
  serviceTransient(s: Sheet, state: ServiceState, effects: Omit<DeckEffects, 'permanent'>): Formula;
  serviceName(state: ServiceState): Text;
  /** On a movement from uniform temperature, in service. */
  movementFactor(s: Sheet): Quantity | Formula;
}

/** Permanent loads, each with its greater factor. */
export function factored(s: Sheet, rules: LoadRules, loads: Permanent): Formula {
  return sum(loads.map(([load, effect]) => f`${rules.permanentFactor(s, load)} * ${effect}`));
}
