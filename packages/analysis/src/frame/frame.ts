import type { InfluenceLine } from '../influence-line';
import { bucklingModes, type BucklingMode } from './buckling';
import { effectIn, Influence, lineThrough, type Effect } from './influence';
import { Loading } from './loading';
import type { LocalAxes } from './member';
import { naturalModes, type Modes } from './modal';
import type { FrameLoad, FrameMass, FrameModel, Vector } from './model';
import { solveSecondOrder } from './second-order';
import type { FrameSolution } from './solution';
import { requireStable } from './stability';
import { solveLinear } from './statics';
import { Stiffness } from './stiffness';
import { Structure } from './structure';
import { sum } from './vector';

/** A place on a deck, and the loads that a unit load there puts on the frame. */
export interface PanelPoint {
  readonly x: number;
  readonly loads: readonly FrameLoad[];
}

export interface MemberGeometry {
  /** The point from which distances run, along `axes[0]`. */
  readonly start: Vector;
  readonly length: number;
  readonly axes: LocalAxes;
}

/** A checked, stable and factorised frame, on which any number of loads can be solved. Throws `FrameError`. */
export class Frame {
  private readonly structure: Structure;
  private readonly stiffness: Stiffness;

  constructor(readonly model: FrameModel) {
    this.structure = new Structure(model);
    this.stiffness = new Stiffness(this.structure);
    requireStable(this.stiffness);
  }

  get unknowns(): number {
    return this.stiffness.equations.unknowns;
  }

  geometry(member: string): MemberGeometry {
    const { origin, lead, length, axes } = this.structure.member(member);
    return { start: sum(origin, axes[0], -lead), length, axes };
  }

  /** First-order. Add such solutions with `FrameSolution.combine`. */
  solve(loads: readonly FrameLoad[]): FrameSolution {
    return solveLinear(this.stiffness, new Loading(this.structure, loads));
  }

  /** With P-Δ and P-δ. Such solutions cannot be added: solve each factored combination of loads by itself. */
  solveSecondOrder(loads: readonly FrameLoad[]): FrameSolution {
    return solveSecondOrder(this.stiffness, new Loading(this.structure, loads));
  }

  /** The lowest factors on all of the loads at which the frame buckles. There are none if nothing is compressed. */
  buckling(loads: readonly FrameLoad[], count = 1): BucklingMode[] {
    return bucklingModes(this.stiffness, new Loading(this.structure, loads), count);
  }

  /** The lowest natural modes: fewer than `count` if the masses have fewer freedoms. See also `responseSpectrum`. */
  modes(masses: readonly FrameMass[], count: number): Modes {
    return naturalModes(this.stiffness, masses, count);
  }

  /** One solution for each effect, whatever the paths: for few effects and many positions, as in a grillage. */
  influence(effect: Effect): Influence {
    return new Influence(this.stiffness, effect);
  }

  /** One solution for each panel point, whatever the effects: for the many members of a truss. */
  panelInfluence(points: readonly PanelPoint[], piers?: readonly number[]): (effect: Effect) => InfluenceLine {
    const solved = points.map(({ x, loads }) => ({ x, solution: this.solve(loads) }));
    return (effect) =>
      lineThrough(
        solved.map(({ x, solution }) => [x, effectIn(solution, effect)]),
        piers,
      );
  }
}
