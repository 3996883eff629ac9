import type { ContinuousBeam, Station } from './continuous-beam';
import { at } from './errors';
import type { InfluenceLine } from './influence-line';
import type { Extreme, Extremes, MovingLoad } from './moving-load';

export interface CoincidentExtreme<Placement> extends Extreme<Placement> {
  /** The shear that goes with an extreme moment, or the moment that goes with an extreme shear. */
  readonly coincident: number;
}

export interface StationEnvelope<Placement> extends Station {
  /** From the left end of the beam. */
  readonly x: number;
  readonly moment: Record<'max' | 'min', CoincidentExtreme<Placement>>;
  readonly shear: Record<'max' | 'min', CoincidentExtreme<Placement>>;
}

export interface Envelope<Placement> {
  readonly stations: readonly StationEnvelope<Placement>[];
  readonly reactions: readonly Extremes<Placement>[];
}

/** Equal divisions of each span, both ends included. */
export function divisionPoints(beam: ContinuousBeam, divisions = 10): Station[] {
  return beam.spans.flatMap(({ length }, span) =>
    Array.from({ length: divisions + 1 }, (_, i) => ({ span, offset: (length * i) / divisions })),
  );
}

export function envelope<Placement>(
  beam: ContinuousBeam,
  load: MovingLoad<Placement>,
  stations: readonly Station[] = divisionPoints(beam),
): Envelope<Placement> {
  const paired = (line: InfluenceLine, other: InfluenceLine): StationEnvelope<Placement>['moment'] => {
    const { max, min } = load.extremes(line);
    return {
      max: { ...max, coincident: load.effect(other, max.placement) },
      min: { ...min, coincident: load.effect(other, min.placement) },
    };
  };
  return {
    stations: stations.map((station) => {
      const [moment, shear] = [beam.momentLine(station), beam.shearLine(station)];
      const x = at(beam.spans, station.span).start + station.offset;
      return { ...station, x, moment: paired(moment, shear), shear: paired(shear, moment) };
    }),
    reactions: Array.from({ length: beam.spans.length + 1 }, (_, support) => load.extremes(beam.reactionLine(support))),
  };
}

const SAMPLES_PER_SPAN = 40;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The largest sagging moment between two offsets of a span: a scan, then a golden-section search of each hump. */
export function peakMoment<Placement>(
  beam: ContinuousBeam,
  load: MovingLoad<Placement>,
  span: number,
  [from, to]: readonly [number, number],
): Extreme<Placement> & Station {
  type Peak = Extreme<Placement> & Station;
  const probe = (offset: number): Peak => ({ span, offset, ...load.extremes(beam.momentLine({ span, offset })).max });
  if (to <= from) return probe(from);

  const refine = (low: number, high: number): Peak => {
    let [left, right] = [probe(high - GOLDEN * (high - low)), probe(low + GOLDEN * (high - low))];
    for (let i = 0; i < 20; i++) {
      if (left.value < right.value) {
        low = left.offset;
        [left, right] = [right, probe(low + GOLDEN * (high - low))];
      } else {
        high = right.offset;
        [left, right] = [probe(high - GOLDEN * (high - low)), left];
      }
    }
    return left;
  };

  const count = Math.ceil((SAMPLES_PER_SPAN * (to - from)) / at(beam.spans, span).length);
  const samples = Array.from({ length: count + 1 }, (_, i) => probe(from + ((to - from) * i) / count));
  const humps = samples.flatMap((sample, i) => {
    const [before, after] = [samples[i - 1] ?? sample, samples[i + 1] ?? sample];
    return sample.value >= before.value && sample.value >= after.value
      ? [sample, refine(before.offset, after.offset)]
      : [];
  });
  return humps.reduce((best, peak) => (peak.value > best.value * (1 + 1e-12) ? peak : best));
}
