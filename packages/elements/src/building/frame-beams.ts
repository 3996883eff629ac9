import { f, fill, remembered, text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingLoads, type seismicSteel } from '@bentang/standards';
import type { Analysis } from './analyse';
import {
  extreme,
  factored,
  greatestBy,
  LOADS,
  tidy,
  type Combination,
  type Effect,
  type ForceName,
  type Sense,
} from './effects';
import { simpleMoments, simpleSags } from './gravity';
import type { BeamPart } from './layout';
import { saggingResistance, type Beam, type Demand, type Place } from './members/beam';
import { quietStore } from './members/quietly';
import type { FrameBeam } from './sections';
import { analysed } from './static-forces';

const SIGNED = buildingLoads.GRAVITY_LOADS.length;
/** The points along a rigid girder at which its moment is tried. */
const DIVISIONS = 20;
/** A rigid girder's sagging is taken to start this far into its span, so its ends rely on the steel alone. */
const INFLECTION = 0.25;

const label = {
  at: text('{name} at {x} m, {combination}', '{name} pada {x} m, {combination}'),
  alike: text('{name} and {count} alike', '{name} dan {count} yang serupa'),
  L: text('Span', 'Bentang'),
  side: text('Half of the distance to the next beam', 'Separuh jarak ke balok sebelah'),
  run: text('Length whose studs serve this section', 'Panjang yang pakunya melayani penampang ini'),
  Lb: text('Distance between the secondary beams', 'Jarak antarbalok anak'),
};

export const MOMENT: ForceName = { symbol: 'M_u', unit: 'kNm', label: text('Moment', 'Momen') };
export const SHEAR: ForceName = { symbol: 'V_u', unit: 'kN', label: text('Shear', 'Geser') };

export interface BuildingBeam extends Beam {
  readonly name: Text;
  /** The members that it stands for. Secondary beams that are alike are one. */
  readonly parts: readonly BeamPart[];
  readonly part: BeamPart;
  readonly section: FrameBeam;
  readonly hinging?: seismicSteel.Hinging;
  /** At equal steps from its start to its end. */
  moments(steps?: number): readonly Effect[];
  readonly endMoments: readonly Effect[];
  readonly shears: readonly Effect[];
  /** The midspan deflection from the line between its ends, times EI, in kN and m, under each gravity load. */
  sags(): readonly number[];
  /** The worst of some of its effects under some combinations. */
  worst(name: ForceName, effects: readonly Effect[], combinations: readonly Combination[], sense: Sense): Demand;
}

interface Station {
  readonly x: number;
  readonly effect: Effect;
}

interface Peak extends Station {
  readonly combination: Combination;
  readonly size: number;
}

const places = quietStore<Place>();

const sizeOf = ({ size }: Peak): number => size;

function peakOf({ x, effect }: Station, among: readonly Combination[], sense: Sense): Peak {
  const combination = greatestBy(among, (each) => extreme(effect, each, sense));
  return { x, effect, combination, size: extreme(effect, combination, sense) };
}

const steadyOnly = (values: readonly number[]): Effect => LOADS.map((_, i) => tidy(values[i] ?? 0));

function beamOf(
  analysis: Analysis,
  quiet: Sheet,
  parts: readonly BeamPart[],
  part: BeamPart,
  context: Context,
): BuildingBeam {
  const { sections, gravity, combinations, earthquake, statics } = analysis;
  const [section, load, L] = [sections.beam(part), gravity.beam(part), part.span];
  const { isRigid } = section;
  const name = parts.length > 1 ? fill(label.alike, { name: part.name, count: parts.length - 1 }) : text(part.name);

  const read = isRigid ? analysis.reader(part) : undefined;
  const [start, middle, end] = read
    ? [read(({ from }) => -from.mz), read(({ from, to }) => (to.mz - from.mz) / 2), read(({ to }) => to.mz)]
    : [];
  // The magnitude of a straight diagram is convex, so lines between three of its values lie on or over it.
  const momentAt = (x: number): Effect => {
    const simple = simpleMoments(load, L, x);
    if (!start || !middle || !end) return steadyOnly(simple);
    const t = x / L;
    const [near, share] = t < 0.5 ? [start, 1 - 2 * t] : [end, 2 * t - 1];
    return middle.map((value, i) => tidy(value + share * ((near[i] ?? 0) - value) + (simple[i] ?? 0)));
  };
  const reaction = (isStart: boolean): Effect =>
    steadyOnly(
      load.w.map((w, i) =>
        load.points.reduce((all, { at, P }) => all + ((P[i] ?? 0) * (isStart ? L - at : at)) / L, (w * L) / 2),
      ),
    );
  const shears = read ? [read(({ from }) => from.fy), read(({ to }) => to.fy)] : [reaction(true), reaction(false)];

  const spots = new Set([L / 2, ...load.points.map(({ at }) => at)]);
  if (isRigid) for (let i = 0; i <= DIVISIONS; i++) spots.add((i * L) / DIVISIONS);
  const stations = [...spots].map((x): Station => ({ x, effect: momentAt(x) }));
  const demandAt = (force: ForceName, { x, effect, combination }: Peak, sense: Sense): Demand => ({
    label: fill(label.at, { name, x: Math.round(100 * x) / 100, combination: combination.label }),
    force: (s) => factored(s, force, effect, combination, sense),
  });
  const worst: BuildingBeam['worst'] = (force, effects, among, sense) => {
    const peaks = effects.map((effect, i) =>
      peakOf({ effect, x: (i * L) / Math.max(1, effects.length - 1) }, among, sense),
    );
    return demandAt(force, greatestBy(peaks, sizeOf), sense);
  };

  const ribs = part.carriesDeck ? 'across' : 'along';
  const kind = `${L} ${ribs} ${part.sides.map(({ reach }) => reach).join()}`;
  const place = (s: Sheet): Place =>
    places(s, section, kind, () => ({
      ribs,
      key: kind,
      L: analysed(s, 'L', 'm', label.L, L),
      sides: part.sides.map(({ reach }, i) => analysed(s, `b_${i + 1}`, 'm', label.side, reach)),
    }));
  const runAt = (x: number): number => Math.max(0, Math.min(x, L - x) - (isRigid ? INFLECTION * L : 0));
  const resistances = remembered(context.resistances, kind, () => new Map<number, number>());
  const resistanceOver = (run: number): number =>
    saggingResistance(quiet, section, place(quiet), analysed(quiet, 'l_s', 'm', label.run, run)).base;
  const among = isRigid ? combinations.design : combinations.gravity;
  const sagging = stations.map((station) => peakOf(station, among, 'positive'));
  const runTo =
    (x: number): Beam['sagging']['run'] =>
    (s, span) =>
      part.role === 'secondary' ? f`${span} / 2` : analysed(s, 'l_s', 'm', label.run, runAt(x));
  const saggingAt = (peak: Peak): Beam['sagging'] => {
    const { label, force } = demandAt(MOMENT, peak, 'positive');
    return { label, force, run: runTo(peak.x) };
  };
  const wet = greatestBy(
    stations.map((station) => peakOf(station, combinations.wet, 'positive')),
    sizeOf,
  );
  const ends = start && end ? [start, end] : undefined;
  const gap = Math.min(L, ...load.points.map(({ at }) => at));
  const { ductility } = earthquake[part.axis].system.row;

  return {
    name,
    parts,
    part,
    section,
    place,
    shears,
    worst,
    endMoments: ends ?? [],
    midspanRun: runTo(L / 2),
    hinging: isRigid && ductility !== 'ordinary' ? ductility : undefined,
    moments: (steps = 24) => Array.from({ length: steps + 1 }, (_, i) => momentAt((i * L) / steps)),
    wetLength: part.carriesDeck ? undefined : (s): Quantity => analysed(s, 'L_b', 'm', label.Lb, gap),
    wet: demandAt(MOMENT, wet, 'positive'),
    sagging: saggingAt(greatestBy(sagging, ({ x, size }) => size / remembered(resistances, runAt(x), resistanceOver))),
    peak: saggingAt(greatestBy(sagging, sizeOf)),
    shear: worst(SHEAR, shears, [...among, ...combinations.wet], 'size'),
    hogging: ends && {
      wet: worst(MOMENT, ends, combinations.wet, 'negative'),
      final: worst(MOMENT, ends, among, 'negative'),
      barsAnchored: context.isContinuous(part),
    },
    sags: () =>
      simpleSags(load, L).map((simple, i) => {
        const forces = isRigid && i < SIGNED ? statics[i]?.endForces(part.name) : undefined;
        return simple + (forces ? ((forces.to.mz - forces.from.mz) * L * L) / 16 : 0);
      }),
  };
}

interface Context {
  /** Sagging resistances that are already known, for one section: by place, then by the length of studs. */
  readonly resistances: Map<string, Map<number, number>>;
  /** Whether the slab goes on past both ends, so that its bars are anchored. */
  isContinuous(part: BeamPart): boolean;
}

/** For each group of beams, in their order. */
export function frameBeams(analysis: Analysis): BuildingBeam[][] {
  const { girders } = analysis.layout;
  const [starts, ends] = [
    new Set(girders.map(({ from, axis }) => from.id + axis)),
    new Set(girders.map(({ to, axis }) => to.id + axis)),
  ];
  const isContinuous = ({ from, to, axis }: BeamPart): boolean => ends.has(from.id + axis) && starts.has(to.id + axis);
  return analysis.sections.beams.map(({ s, parts }) => {
    const alike = new Map<string, [BeamPart, ...BeamPart[]]>();
    for (const part of parts) {
      const key =
        part.role === 'secondary'
          ? `${part.span} ${part.sides[0]?.reach} ${analysis.gravity.beam(part).w.join()}`
          : part.name;
      if (!alike.get(key)?.push(part)) alike.set(key, [part]);
    }
    const context = { resistances: new Map<string, Map<number, number>>(), isContinuous };
    return [...alike.values()].map((same) => beamOf(analysis, s.untraced(), same, same[0], context));
  });
}
