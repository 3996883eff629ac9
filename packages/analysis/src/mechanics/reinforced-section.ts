import { num } from '../arrays';
import { solveDense } from '../dense';
import { at, ModelError, requirePositive } from '../errors';
import { builtUpSection, type Point } from '../section';
import { contains, loopsOf, propertiesOf, strainIn, stressResultant } from './area';
import type { Area, Resultant, StrainPlane } from './area';
import type { Material } from './materials';
import { rootBetween } from './root';

export interface ConcreteArea extends Area {
  readonly material: Material;
}

/** A plate or a rolled shape. It displaces the concrete whose index is `encasedIn`. */
export interface SteelArea extends Area {
  readonly material: Material;
  readonly encasedIn?: number;
}

/** A bonded bar or tendon, which displaces the concrete around it. */
export interface Bar {
  readonly at: Point;
  readonly area: number;
  readonly material: Material;
  /** Its tensile strain while the concrete beside it has none. */
  readonly prestrain?: number;
}

export interface ReinforcedSectionModel {
  readonly concrete: readonly ConcreteArea[];
  readonly steel?: readonly SteelArea[];
  readonly bars?: readonly Bar[];
  /** The point at which N acts, about which moments are taken. By default the centroid of the gross concrete. */
  readonly reference?: Point;
}

/** Strains and stresses are positive in compression. `plane` is measured from the reference point. */
export interface SectionState extends Resultant {
  readonly plane: StrainPlane;
  /** From the most compressed concrete fibre, square to the axis. Infinite under uniform strain. */
  readonly neutralAxisDepth: number;
  /** At the steel that is furthest into tension, without prestrain and positive in tension. */
  readonly netTensileStrain: number;
  readonly bars: readonly { readonly strain: number; readonly stress: number }[];
}

/** A strength reduction factor that may depend on the state. */
export type Reduction = (state: SectionState) => number;

/** Stands in for a steel that never ruptures, so that pure tension is a state like any other. */
const UNLIMITED_STRAIN = 100;
const DIRECTIONS_TRIED = 16;

/** Reinforced, prestressed and encased sections, by strain compatibility. Units are any consistent set. */
export class ReinforcedSection {
  readonly reference: Point;
  private readonly areas: readonly { readonly loops: Point[][]; readonly material: Material; readonly sign: number }[];
  private readonly bars: readonly (Required<Bar> & { readonly host: Material })[];
  /** The places where a strain may reach its limit. */
  private readonly fibres: readonly (Required<Omit<Bar, 'area'>> & { readonly isSteel: boolean })[];
  private readonly size: number;

  constructor({ concrete, steel = [], bars = [], reference }: ReinforcedSectionModel) {
    if (concrete.length === 0) throw new ModelError('concrete', 'needs at least one area');
    const gross = builtUpSection(concrete.map((area, i) => ({ properties: propertiesOf(area, `concrete.${i}.`) })));
    const origin = (this.reference = reference ?? gross.centroid);
    this.size = Math.max(gross.bounds.top - gross.bounds.bottom, gross.bounds.right - gross.bounds.left);
    const local = ([x, y]: Point): Point => [x - origin[0], y - origin[1]];
    const displaced = steel.flatMap((area, i) => {
      propertiesOf(area, `steel.${i}.`);
      if (area.encasedIn === undefined) return [];
      const host = concrete[area.encasedIn];
      if (!host || !area.outline.every((point) => contains(host, point)))
        throw new ModelError(`steel.${i}`, 'lies outside the concrete that encases it');
      return [{ loops: loopsOf(area, origin), material: host.material, sign: -1 }];
    });
    this.areas = [
      ...[...concrete, ...steel].map((area) => ({ loops: loopsOf(area, origin), material: area.material, sign: 1 })),
      ...displaced,
    ];
    this.bars = bars.map(({ prestrain = 0, ...bar }, i) => {
      requirePositive(bar.area, `bars.${i}.area`);
      if (!Number.isFinite(prestrain) || prestrain >= (bar.material.ruptureStrain ?? Infinity))
        throw new ModelError(`bars.${i}.prestrain`, 'must be a strain below that of rupture');
      const host = concrete.find((area) => contains(area, bar.at));
      if (!host) throw new ModelError(`bars.${i}`, 'lies outside the concrete');
      return { ...bar, at: local(bar.at), prestrain, host: host.material };
    });
    const corners = (areas: readonly ConcreteArea[], isSteel: boolean): typeof this.fibres =>
      areas.flatMap(({ outline, material }) =>
        outline.map((point) => ({ at: local(point), material, prestrain: 0, isSteel })),
      );
    this.fibres = [
      ...corners(concrete, false),
      ...corners(steel, true),
      ...this.bars.map((bar) => ({ ...bar, isSteel: true })),
    ];
  }

  strainAt({ plane }: SectionState, [x, y]: Point): number {
    return strainIn(plane, [x - this.reference[0], y - this.reference[1]]);
  }

  /** The forces that go with a plane of strain. */
  stateOf(plane: StrainPlane): SectionState {
    let [N, Mx, My] = [0, 0, 0];
    for (const { loops, material, sign } of this.areas) {
      const part = stressResultant(loops, material, plane);
      [N, Mx, My] = [N + sign * part.N, Mx + sign * part.Mx, My + sign * part.My];
    }
    const bars = this.bars.map(({ at: point, area, material, prestrain, host }) => {
      const beside = strainIn(plane, point);
      const stress = material.stress(beside - prestrain);
      const force = area * (stress - host.stress(beside));
      N += force;
      Mx += force * point[1];
      My += force * point[0];
      return { strain: beside - prestrain, stress };
    });
    let [top, netTensileStrain] = [-Infinity, -Infinity];
    for (const fibre of this.fibres) {
      if (fibre.isSteel) netTensileStrain = Math.max(netTensileStrain, -strainIn(plane, fibre.at));
      else top = Math.max(top, strainIn(plane, fibre.at));
    }
    const neutralAxisDepth = top === 0 ? 0 : top / Math.hypot(plane.kx, plane.ky);
    return {
      N,
      Mx,
      My,
      plane,
      bars,
      neutralAxisDepth,
      netTensileStrain: Number.isFinite(netTensileStrain) ? netTensileStrain : 0,
    };
  }

  /** The ultimate states under uniform compression and uniform tension. */
  axialLimits(): Record<'compression' | 'tension', SectionState> {
    return { compression: this.limitState(0, 0), tension: this.limitState(0, Math.PI) };
  }

  /**
   * The ultimate state that carries N with its neutral axis held at `angle`: 0 compresses the top, π/2 the +x side and
   * π the bottom. With `phi`, the state whose reduced N is that; its forces stay nominal. Nothing, if N is too large.
   */
  ultimate(N: number, angle = 0, phi: Reduction = () => 1): SectionState | undefined {
    const excess = (tilt: number): number => {
      const state = this.limitState(angle, tilt);
      return phi(state) * state.N - N;
    };
    const [most, least] = [excess(0), excess(Math.PI)];
    if (!(most >= 0 && least <= 0)) return undefined;
    return this.limitState(angle, rootBetween(excess, 0, Math.PI, 1e-13 * (most - least)));
  }

  /**
   * The ultimate state that carries N with a moment in the direction of (Mx, My): the neutral axis is free to turn.
   * Nothing, if the section cannot carry that N without a moment.
   */
  biaxial({ N, Mx, My }: Resultant, phi?: Reduction): SectionState | undefined {
    if (!this.ultimate(N, 0, phi)) return undefined;
    const aim = Math.atan2(My, Mx);
    const stateAt = (angle: number): SectionState => this.ultimate(N, angle, phi) ?? this.limitState(0, 0);
    const wrapped = (turn: number): number => Math.atan2(Math.sin(turn), Math.cos(turn));
    const missAt = (angle: number): number => {
      const state = stateAt(angle);
      return wrapped(Math.atan2(state.My, state.Mx) - aim);
    };
    let [winding, found]: [number, SectionState | undefined] = [0, undefined];
    // The moment of a wall swings quickly as the axis turns, so a step that swings it far is halved.
    const sweep = (from: number, to: number, first: number, last: number, depth: number): void => {
      const swing = wrapped(last - first);
      if (Math.abs(swing) > Math.PI / 2 && depth < 12) {
        const middle = missAt((from + to) / 2);
        sweep(from, (from + to) / 2, first, middle, depth + 1);
        return sweep((from + to) / 2, to, middle, last, depth + 1);
      }
      winding += swing;
      if (first * last > 0 || Math.abs(last - first) > Math.PI) return;
      const state = stateAt(rootBetween(missAt, from, to, 1e-10));
      if (!found || Math.hypot(state.Mx, state.My) < Math.hypot(found.Mx, found.My)) found = state;
    };
    const angles = Array.from(
      { length: DIRECTIONS_TRIED + 1 },
      (_, i) => aim + (2 * Math.PI * (i + 0.5)) / DIRECTIONS_TRIED,
    );
    const misses = angles.map(missAt);
    for (let i = 1; i < angles.length; i++)
      sweep(at(angles, i - 1), at(angles, i), at(misses, i - 1), at(misses, i), 0);
    return Math.abs(winding) > Math.PI ? found : undefined;
  }

  /** Ultimate states from pure compression to pure tension, at equal steps of N. */
  interaction(angle = 0, steps = 40): SectionState[] {
    const { compression, tension } = this.axialLimits();
    const between = Array.from(
      { length: steps - 1 },
      (_, i) => compression.N + ((tension.N - compression.N) * (i + 1)) / steps,
    );
    return [compression, ...between.flatMap((N) => this.ultimate(N, angle) ?? []), tension];
  }

  /** The state under given forces, for laws without a jump: service stresses, cracked or not. Nothing, if there is none. */
  equilibrium(forces: Resultant): SectionState | undefined {
    const { size } = this;
    const stateAt = (x: Float64Array): SectionState =>
      this.stateOf({ strain: num(x, 0), kx: num(x, 1) / size, ky: num(x, 2) / size });
    const residual = (x: Float64Array): Float64Array => {
      const { N, Mx, My } = stateAt(x);
      return Float64Array.of(N - forces.N, (Mx - forces.Mx) / size, (My - forces.My) / size);
    };
    const tangent = (x: Float64Array, step: number): Float64Array => {
      const here = residual(x);
      return Float64Array.from(
        [0, 1, 2].flatMap((k) => [...residual(x.with(k, num(x, k) + step)).map((r, i) => (r - num(here, i)) / step)]),
      );
    };
    let x: Float64Array = new Float64Array(3);
    const scale = Math.hypot(...residual(x));
    // A trace of the uncracked stiffness keeps the tangent regular where all the concrete has cracked.
    const whole = tangent(Float64Array.of(1e-5, 0, 0), 1e-7);
    for (let pass = 0; pass < 100; pass++) {
      const here = residual(x);
      if (Math.hypot(...here) <= 1e-10 * scale) return stateAt(x);
      const matrix =
        pass === 0
          ? whole.slice()
          : tangent(x, 1e-7 * Math.hypot(...x)).map((value, i) => value + 1e-9 * num(whole, i));
      const step = solveDense(
        matrix,
        here.map((r) => -r),
      );
      const moved = (share: number): Float64Array => x.map((value, i) => value + share * num(step, i));
      const slope = (share: number): number =>
        residual(moved(share)).reduce((total, r, i) => total + r * num(step, i), 0);
      x = moved(slope(1) > 0 ? rootBetween(slope, 0, 1, 0.01 * Math.abs(slope(0))) : 1);
      if (!(Math.hypot(...x) < 1)) return undefined;
    }
    return undefined;
  }

  /** A plane grown until some fibre reaches its limit. `tilt` runs from uniform compression at 0 to tension at π. */
  private limitState(angle: number, tilt: number): SectionState {
    const curvature = tilt === Math.PI ? 0 : Math.sin(tilt) / this.size;
    const shape = { strain: Math.cos(tilt), kx: curvature * Math.cos(angle), ky: curvature * Math.sin(angle) };
    let scale = UNLIMITED_STRAIN;
    for (const { at: point, material, prestrain, isSteel } of this.fibres) {
      if (!isSteel && material.crushingStrain === undefined)
        throw new ModelError('concrete', 'needs a crushing strain for an ultimate state');
      const strain = strainIn(shape, point);
      const room =
        strain > 0
          ? (material.crushingStrain ?? Infinity) + prestrain
          : (material.ruptureStrain ?? Infinity) - prestrain;
      scale = Math.min(scale, room / Math.abs(strain));
    }
    return this.stateOf({ strain: scale * shape.strain, kx: scale * shape.kx, ky: scale * shape.ky });
  }
}
