import { int, num } from './arrays';
import { SAME_PLACE } from './influence-line';
import type { Extremes } from './moving-load';
import type { CellLine, SteppedBeam } from './stepped-beam';

/** Downward axle loads, each at its distance from one end of the train. */
export type Train = readonly { readonly load: number; readonly offset: number }[];

/** Which of the trains, and its axles where they stand on the beam's axis. */
export interface TrainPlacement {
  readonly train: number;
  readonly axles: () => readonly { readonly load: number; readonly x: number }[];
}

/** Each moment at which an axle passes a node, in order. They are the same for every influence line. */
interface Passage {
  readonly index: number;
  readonly train: Train;
  readonly position: Float64Array;
  readonly load: Float64Array;
  readonly node: Int32Array;
}

function bothWays(train: Train): Train[] {
  const length = Math.max(...train.map(({ offset }) => offset));
  const turned = train.map(({ load, offset }) => ({ load, offset: length - offset })).reverse();
  const isSymmetric = turned.every(
    ({ load, offset }, i) => load === train[i]?.load && Math.abs(offset - train[i].offset) < SAME_PLACE,
  );
  return isSymmetric ? [train] : [train, turned];
}

function passageOf(x: Float64Array, train: Train, index: number): Passage {
  const count = x.length * train.length;
  const axleOf = (event: number): Train[number] | undefined => train[Math.floor(event / x.length)];
  const unsorted = new Float64Array(count).map((_, event) => num(x, event % x.length) - (axleOf(event)?.offset ?? NaN));
  const order = Array.from(unsorted.keys()).sort((a, b) => num(unsorted, a) - num(unsorted, b));
  const [position, load, node] = [new Float64Array(count), new Float64Array(count), new Int32Array(count)];
  order.forEach((event, i) => {
    position[i] = num(unsorted, event);
    load[i] = axleOf(event)?.load ?? NaN;
    node[i] = event % x.length;
  });
  return { index, train, position, load, node };
}

/**
 * Trains that cross a beam both ways, partly on it or wholly. The effect is straight between the moments at which an
 * axle passes a node, so one sweep over those moments finds its extremes exactly.
 */
export function trainCrossing(
  beam: SteppedBeam,
  trains: readonly Train[],
): (line: CellLine) => Extremes<TrainPlacement> {
  const passages = trains.flatMap((train, index) => bothWays(train).map((way) => passageOf(beam.x, way, index)));
  const [jump, kink] = [new Float64Array(beam.cells + 1), new Float64Array(beam.cells + 1)];
  return ({ start, end }) => {
    let [before, slopeBefore] = [0, 0];
    for (let node = 0; node <= beam.cells; node++) {
      const isOn = node < beam.cells;
      const slope = isOn ? (num(end, node) - num(start, node)) / beam.width(node) : 0;
      jump[node] = (isOn ? num(start, node) : 0) - before;
      kink[node] = slope - slopeBefore;
      before = isOn ? num(end, node) : 0;
      slopeBefore = slope;
    }
    const max: Found = { value: 0, at: 0 };
    const min: Found = { value: 0, at: 0 };
    for (const passage of passages) sweep(passage, jump, kink, max, min);
    // What rounding leaves of a line that has one sign only is no effect.
    const noise = 1e-10 * Math.max(max.value, -min.value);
    const extreme = ({ value, at, passage }: Found): Extremes<TrainPlacement>['max'] => ({
      value: Math.abs(value) > noise ? value : 0,
      placement: {
        train: passage?.index ?? 0,
        axles: () => passage?.train.map(({ load, offset }) => ({ load, x: at + offset })) ?? [],
      },
    });
    return { max: extreme(max), min: extreme(min) };
  };
}

interface Found {
  value: number;
  at: number;
  passage?: Passage;
}

function sweep(passage: Passage, jump: Float64Array, kink: Float64Array, max: Found, min: Found): void {
  const { position, load, node } = passage;
  let value = 0;
  let slope = 0;
  let at = num(position, 0);
  let high = max.value;
  let low = min.value;
  for (let i = 0; i < position.length; i++) {
    const to = num(position, i);
    if (to - at > SAME_PLACE) {
      const next = value + slope * (to - at);
      if (value > high || next > high) {
        max.at = next > value ? to : at;
        max.value = high = Math.max(value, next);
        max.passage = passage;
      }
      if (value < low || next < low) {
        min.at = next < value ? to : at;
        min.value = low = Math.min(value, next);
        min.passage = passage;
      }
      value = next;
      at = to;
    }
    value += num(load, i) * num(jump, int(node, i));
    slope += num(load, i) * num(kink, int(node, i));
  }
}
