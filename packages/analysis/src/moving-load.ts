import type { InfluenceLine } from './influence-line';

export interface Extreme<Placement> {
  readonly value: number;
  readonly placement: Placement;
}

export interface Extremes<Placement> {
  readonly max: Extreme<Placement>;
  readonly min: Extreme<Placement>;
}

/** A load that may stand anywhere, or be absent: `max` is never below 0 nor `min` above it. */
export interface MovingLoad<Placement> {
  extremes(line: InfluenceLine): Extremes<Placement>;
  /** The effect of one placement, for the forces that coincide with an extreme. */
  effect(line: InfluenceLine, placement: Placement): number;
}
