import type { Frame, FrameLoad, FrameSolution, SectionForces } from '@bentang/analysis';
import type { Other } from './combinations';
import { onCrossBeam } from './deck-loads';
import { SIDES, type Layout } from './layout';
import type { Member } from './members';
import { between, NO_TRAFFIC, type Lines, type Traffic, type TrafficEffect } from './traffic';

/** Magnitudes of what each load can add in one sense. */
export type Transient = Readonly<Record<'TD' | 'TT' | 'TP' | 'TB' | Other, number>>;

/** One force, reaction or movement under every load, unfactored, in kN and m, or in mm for a movement. */
export interface Effect {
  readonly permanent: readonly number[];
  readonly max: Transient;
  readonly min: Transient;
  readonly traffic: TrafficEffect;
}

/** Mx bends a member about its strong axis. Each list runs along the member; only cross beams have shears. */
export type MemberEffects = Readonly<Record<'N' | 'Mx' | 'My' | 'V', readonly Effect[]>>;

/** Loads that can reverse are solved one way. Wind is solved from each side. */
export interface StaticCases<T> {
  readonly permanent: readonly T[];
  readonly TB: T;
  readonly EWs: readonly T[];
  readonly EWL: T;
  readonly EWu: readonly T[];
  readonly ET: T;
  /** Under 1 g along and across the bridge. */
  readonly EQ?: readonly [x: T, y: T];
}

/** In g. The vertical one is a share of the permanent loads. */
export type Shaking = Readonly<Record<'x' | 'y' | 'vertical', number>>;

export function mapCases<T, U>(
  { permanent, TB, EWs, EWL, EWu, ET, EQ }: StaticCases<T>,
  map: (each: T) => U,
): StaticCases<U> {
  return {
    permanent: permanent.map((each) => map(each)),
    TB: map(TB),
    EWs: EWs.map((each) => map(each)),
    EWL: map(EWL),
    EWu: EWu.map((each) => map(each)),
    ET: map(ET),
    EQ: EQ && [map(EQ[0]), map(EQ[1])],
  };
}

/** So that solver noise rarely moves a fingerprint. */
export const rounded = (value: number): number => Math.round(1000 * value) / 1000 + 0;

const STATIONS = [0, 0.25, 0.5, 0.75, 1];

/** Every load solved on the frame, and the effects that follow. */
export class Effects {
  /** For each half of the carriageway, a solution for each station. */
  private readonly units: readonly (readonly FrameSolution[])[];

  constructor(
    frame: Frame,
    layout: Layout,
    carriageway: number,
    private readonly traffic: Traffic,
    readonly solutions: StaticCases<FrameSolution>,
    private readonly shaking: Shaking,
  ) {
    const unit = (station: number, side: 'L' | 'R'): FrameLoad[] => [
      onCrossBeam(layout, station, side, 1, 0, carriageway / 2),
    ];
    this.units = SIDES.map((side) => layout.plane.deck.map((_, station) => frame.solve(unit(station, side))));
  }

  /** Of anything that is linear in a solution. */
  of(read: (solution: FrameSolution) => number): Effect {
    const [left = [], right = []] = this.units;
    return this.effect(
      this.solutions,
      read,
      this.traffic.effectOf([Float64Array.from(left, read), Float64Array.from(right, read)]),
    );
  }

  ofMember({ name, role, group, length }: Member): MemberEffects {
    const forces = mapCases(this.solutions, (solution) =>
      STATIONS.map((share) => solution.forces(name, share * length)),
    );
    const [axial, y0, y1, z0, z1, v0, v1] = this.endLines(name);
    const moving = (lines?: Lines): TrafficEffect => (lines ? this.traffic.effectOf(lines) : NO_TRAFFIC);
    const along = (force: keyof SectionForces, from: TrafficEffect, to: TrafficEffect, step: number): Effect[] =>
      STATIONS.flatMap((share, i) =>
        i % step === 0 ? this.effect(forces, (each) => each[i]?.[force] ?? NaN, between(from, to, share)) : [],
      );
    const N = moving(axial);
    const isBrace = role === 'brace';
    const My = along('My', isBrace ? NO_TRAFFIC : moving(y0), isBrace ? NO_TRAFFIC : moving(y1), isBrace ? 2 : 1);
    // Traffic stands on a cross beam, so its moment is not straight between the ends: it is read at the ends alone.
    const Mz = along(
      'Mz',
      isBrace ? NO_TRAFFIC : moving(z0),
      isBrace ? NO_TRAFFIC : moving(z1),
      group === 'cross-beam' ? 4 : isBrace ? 2 : 1,
    );
    return {
      N: along('N', N, N, 4),
      Mx: role === 'truss' ? My : Mz,
      My: role === 'truss' ? Mz : My,
      V: group === 'cross-beam' ? along('Vy', moving(v0), moving(v1), 4) : [],
    };
  }

  /** N, then My, Mz and Vy at the start and at the end, signed as section forces. */
  private endLines(member: string): Lines[] {
    const stations = this.units[0]?.length ?? 0;
    const values = new Float64Array(14 * stations);
    this.units.forEach((solutions, half) => {
      for (const [station, solution] of solutions.entries()) {
        const { from, to } = solution.endForces(member);
        const first = half * stations + station;
        values[first] = -from.fx;
        values[first + 2 * stations] = from.my;
        values[first + 4 * stations] = -to.my;
        values[first + 6 * stations] = -from.mz;
        values[first + 8 * stations] = to.mz;
        values[first + 10 * stations] = from.fy;
        values[first + 12 * stations] = -to.fy;
      }
    });
    const line = (k: number): Float64Array => values.subarray(k * stations, (k + 1) * stations);
    return [0, 2, 4, 6, 8, 10, 12].map((k) => [line(k), line(k + 1)]);
  }

  private effect<T>(cases: StaticCases<T>, read: (each: T) => number, traffic: TrafficEffect): Effect {
    const { shaking } = this;
    const { permanent, TB, EWs, EWL, EWu, ET, EQ } = mapCases(cases, read);
    const [x, y] = EQ ? [shaking.x * Math.abs(EQ[0]), shaking.y * Math.abs(EQ[1])] : [0, 0];
    const vertical = shaking.vertical * Math.abs(permanent.reduce((total, each) => total + each, 0));
    const quake = rounded(Math.max(x + 0.3 * y, 0.3 * x + y) + vertical);
    const towards = (sign: number, { TD, TT, TP }: TrafficEffect['max']): Transient => ({
      TD: rounded(TD),
      TT: rounded(TT),
      TP: rounded(TP),
      TB: rounded(Math.abs(TB)),
      EWs: rounded(EWs.reduce((most, each) => Math.max(most, sign * each), 0)),
      EWL: rounded(Math.abs(EWL)),
      EWu: rounded(EWu.reduce((most, each) => Math.max(most, sign * each), 0)),
      ET: rounded(Math.abs(ET)),
      EQ: quake,
    });
    return { permanent: permanent.map(rounded), max: towards(1, traffic.max), min: towards(-1, traffic.min), traffic };
  }
}
