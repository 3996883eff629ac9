import type { FrameLoad } from '@bentang/analysis';
import { f, fill, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { buildingLoads, buildingSeismic, ppiug } from '@bentang/standards';
import { metres, type Floor } from './grid';
import type { BuildingInputs } from './inputs';
import type { BeamPart, ColumnPart, Layout, WallPart } from './layout';
import { sure, type Sections } from './sections';

// From the floors to the beams, and from the secondary beams to the girders. In kN and m.

const { GRAVITY_LOADS } = buildingLoads;

/** A value under each of the gravity loads, in their order. */
export type ByLoad = readonly number[];

const label = {
  section: text('Floor loads', 'Beban lantai'),
  wet: text('Dead load on the bare steel', 'Beban mati pada baja sebelum komposit'),
  dead: text('Dead load, {name}', 'Beban mati, {name}'),
  live: text('Live load, {name}', 'Beban hidup, {name}'),
  share: text('Live load in the seismic weight, {name}', 'Beban hidup dalam berat seismik, {name}'),
};

export interface FloorLoad extends Readonly<Record<'D' | 'L' | 'seismic', Quantity>> {
  readonly pressures: ByLoad;
}

export interface BeamLoad {
  readonly w: ByLoad;
  /** The dead part of `w` that is not the floor's: its own weight and the cladding. */
  readonly own: number;
  readonly points: readonly { readonly at: number; readonly P: ByLoad }[];
}

export interface Gravity {
  floor(floor: Floor): FloorLoad;
  beam(part: BeamPart): BeamLoad;
  weight(part: ColumnPart | WallPart): number;
  /** One list for each of the gravity loads. */
  readonly cases: readonly (readonly FrameLoad[])[];
}

const byLoad = (values: Partial<Record<buildingLoads.GravityLoad, number>>): number[] =>
  GRAVITY_LOADS.map((load) => values[load] ?? 0);
const plus = (a: ByLoad, b: ByLoad, factor: number): number[] => a.map((value, i) => value + factor * (b[i] ?? 0));

function floorLoads(sheet: Sheet, { loads, earthquake }: BuildingInputs, { slab }: Sections): Map<Floor, FloorLoad> {
  const all = sheet.section('floors', label.section);
  const more = f`1 + ${loads.allowance}`;
  const wet = all.step('w_Dw', 'kPa', label.wet)`${more} * ${slab.w}`;
  return new Map(
    loads.floors.map((floor, i) => {
      const { name, use } = floor;
      const s = all.scope(String(i + 1)).given(loads.standard);
      const D = s.step('w_D', 'kPa', fill(label.dead, { name }))`${wet} + ${more} * ${floor.dead}`;
      const tabled = (loads.standard.option === 'ppiug' ? ppiug : buildingLoads).liveLoad(s, use);
      const L = s.step('w_L', 'kPa', fill(label.live, { name }))`${tabled} + ${floor.live}`;
      const share = use.option === 'storage' ? f`max(0.25, ${earthquake.liveShare})` : earthquake.liveShare;
      const seismic = s
        .under(buildingSeismic.provisions.weight)
        .step('w_LE', 'kPa', fill(label.share, { name }))`${share} * ${L}`;
      const pressures = byLoad({
        D: valueIn(D),
        [use.option === 'roof' ? 'Lr' : 'L']: valueIn(L),
        Dw: valueIn(wet),
        Lc: valueIn(loads.construction),
      });
      return [floor, { D, L, seismic, pressures }];
    }),
  );
}

export function gravityOf(sheet: Sheet, given: BuildingInputs, layout: Layout, sections: Sections): Gravity {
  const floors = floorLoads(sheet, given, sections);
  const floor = (each: Floor): FloorLoad => sure(floors.get(each));
  const beams = new Map<BeamPart, BeamLoad>();
  // Secondary beams come first, since the girders carry them.
  for (const part of [...layout.secondaries, ...layout.girders]) {
    const steel = (1 + given.loads.allowance.base) * sections.beam(part).w.base;
    const own = steel + (part.sides.length < 2 ? part.level.row.cladding.base : 0);
    const strips = part.carriesDeck ? part.sides : [];
    beams.set(part, {
      own,
      w: strips.reduce(
        (all, { bay, reach }) => plus(all, floor(bay.floor).pressures, reach),
        byLoad({ D: own, Dw: steel }),
      ),
      points: part.carried.map(({ at, beam }) => ({ at, P: sure(beams.get(beam)).w.map((w) => (w * beam.span) / 2) })),
    });
  }
  const beam = (part: BeamPart): BeamLoad => sure(beams.get(part));
  const concrete = valueIn(given.slab.density, 'kN/m3');
  const weight = (part: ColumnPart | WallPart): number =>
    part.level.height *
    ('row' in part ? concrete * metres(sections.wall(part).t) * metres(part.row.length) : sections.column(part).w.base);

  const cases = GRAVITY_LOADS.map((load, i): FrameLoad[] => [
    ...layout.girders.flatMap((part): FrameLoad[] => {
      const { w, points } = beam(part);
      const on = { member: part.name, direction: 'globalZ' } as const;
      return [
        { type: 'distributed', ...on, w1: -(w[i] ?? 0) },
        ...points.map(({ at, P }): FrameLoad => ({ type: 'point', ...on, at, value: -(P[i] ?? 0) })),
      ];
    }),
    ...(load === 'D' ? [...layout.columns, ...layout.walls] : []).map((part): FrameLoad => ({
      type: 'nodal',
      node: part.to.id,
      fz: -weight(part),
    })),
  ]);
  return { floor, beam, weight, cases };
}

/** On a simple span, at `x` from its start. */
export function simpleMoments({ w, points }: BeamLoad, L: number, x: number): number[] {
  return points.reduce(
    (all, { at, P }) => plus(all, P, (Math.min(at, x) * (L - Math.max(at, x))) / L),
    w.map((each) => (each * x * (L - x)) / 2),
  );
}

/** The midspan deflection of a simple span, times its EI. */
export function simpleSags({ w, points }: BeamLoad, L: number): number[] {
  return points.reduce(
    (all, { at, P }) => {
      const a = Math.min(at, L - at);
      return plus(all, P, (a * (3 * L * L - 4 * a * a)) / 48);
    },
    w.map((each) => (5 * each * L ** 4) / 384),
  );
}
