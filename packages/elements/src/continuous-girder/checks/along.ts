import { judge, valueIn, type Outcome, type Sheet, type Text } from '@bentang/sheet';
import type { Layout, Station } from '../layout';

/** What a check found at a station, for a plot. */
export interface Reading {
  readonly station: Station;
  readonly demand: number;
  readonly capacity: number;
  readonly fails: boolean;
}

/** One check over stations. Returns a reading wherever something was compared. */
export function checkAlong(
  s: Sheet,
  id: string,
  title: Text,
  stations: readonly Station[],
  compare: (s: Sheet, station: Station) => Outcome,
): Reading[] {
  const readings: Reading[] = [];
  s.governing(id, title, stations, (s, station) => {
    const outcome = compare(s, station);
    if (!s.tracing && 'demand' in outcome) {
      const { demand, capacity } = outcome;
      readings.push({
        station,
        demand: valueIn(demand),
        capacity: valueIn(capacity, demand.unit.name),
        fails: judge(outcome).verdict === 'fail',
      });
    }
    return outcome;
  });
  return readings;
}

/** A rule of geometry is at its worst at one end of a segment, and a mirrored half adds nothing. */
export function segmentEnds({ stations }: Layout): Station[] {
  return stations.filter(
    ({ segment }, i) =>
      !segment.isMirrored && (stations[i - 1]?.segment !== segment || stations[i + 1]?.segment !== segment),
  );
}
