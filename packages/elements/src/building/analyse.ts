import { Frame, type Actions, type FrameSolution } from '@bentang/analysis';
import { valueIn, type Sheet } from '@bentang/sheet';
import { buildingLoads as loads } from '@bentang/standards';
import { earthquakeOf, type Earthquake, type Parts } from './earthquake';
import { LOADS, tidy, weighed, type Combination, type Effect } from './effects';
import { gravityOf, type Gravity } from './gravity';
import { metres, type Axis } from './grid';
import type { BuildingInputs } from './inputs';
import { layoutOf, type Layout, type Part } from './layout';
import { modelOf } from './model';
import { sectionsOf, type Sections } from './sections';
import { pushes, widthOf } from './sway';
import { weightsOf, type Weights } from './weights';

export type Ends = Readonly<Record<'from' | 'to', Actions>>;

/** Gives the effect of anything that is linear in a member's end forces. */
export type Reader = (read: (ends: Ends) => number) => Effect;

export type Combinations = Readonly<
  Record<'wet' | 'gravity' | 'design' | 'earthquake' | 'overstrength' | 'frames-alone', readonly Combination[]>
>;

export interface Analysis {
  readonly given: BuildingInputs;
  readonly layout: Layout;
  readonly sections: Sections;
  readonly gravity: Gravity;
  readonly weights: Weights;
  readonly earthquake: Earthquake;
  readonly shaking: loads.Shaking;
  /** `design` holds all that a member must resist, but those of the wet stage and of overstrength. */
  readonly combinations: Combinations;
  readonly statics: readonly FrameSolution[];
  readonly wind: Readonly<Record<Axis, FrameSolution>>;
  reader(part: Part): Reader;
}

/** Of the gravity load on a level, for a frame that is out of plumb. */
const NOTIONAL = 0.002;

function combinationsOf(
  s: Sheet,
  { loads: given }: BuildingInputs,
  { x, y }: Earthquake,
  shaking: loads.Shaking,
): Combinations {
  const basis = [x.Vd, y.Vd];
  const gravity = weighed(s, loads.gravityCombinations);
  const earthquake = weighed(s, loads.seismicCombinations(shaking, 'design'), basis);
  const alone =
    x.alone.length + y.alone.length > 0 ? weighed(s, loads.seismicCombinations(shaking, 'frames-alone'), basis) : [];
  const horizontal = { x: x.system.Omega, y: y.system.Omega };
  return {
    ...{ gravity, earthquake, 'frames-alone': alone },
    wet: weighed(s, loads.wetCombinations),
    design: [...gravity, ...(given.wind.base > 0 ? weighed(s, loads.windCombinations) : []), ...earthquake, ...alone],
    overstrength: weighed(s, loads.seismicCombinations({ ...shaking, horizontal }, 'overstrength'), basis),
  };
}

export function analyse(sheet: Sheet, given: BuildingInputs): Analysis {
  const layout = layoutOf(given);
  const sections = sectionsOf(sheet, given, layout);
  const gravity = gravityOf(sheet, given, layout, sections);
  const weights = weightsOf(sheet, layout, gravity);
  const frame = new Frame(modelOf(given, layout, sections, weights, true));
  let bare: Frame | undefined;
  const framesAlone = (): Frame => (bare ??= new Frame(modelOf(given, layout, sections, weights, false)));
  const earthquake = earthquakeOf({ sheet, given, layout, weights, frame, framesAlone });
  const shaking = { SDS: given.site.spectrum.SDS, horizontal: { x: earthquake.rho, y: earthquake.rho } };

  const { levels } = weights;
  const statics = gravity.cases.map((each) => frame.solve(each));
  const exposed = (index: number): number => {
    const mass = levels[index];
    return mass ? Math.min(mass.level.height, Math.max(0, mass.level.z - metres(given.grid.ground))) : 0;
  };
  const middle = ([from, to]: readonly [number, number]): number => (from + to) / 2;
  const blown = (axis: Axis): FrameSolution =>
    frame.solve(
      pushes(
        levels,
        axis,
        (mass, i) =>
          (valueIn(given.loads.wind) *
            (widthOf(mass, axis) * exposed(i) + widthOf(levels[i + 1] ?? mass, axis) * exposed(i + 1))) /
          2,
        ({ level }) => ({ x: middle(level.extent.x), y: middle(level.extent.y) }),
      ),
    );
  const wind = { x: blown('x'), y: blown('y') };
  const leaning = loads.AXES.map((axis) =>
    frame.solve(pushes(levels, axis, ({ dead, live }) => NOTIONAL * (1.4 * dead + 1.6 * live))),
  );
  const modal = earthquake.x.modal ? earthquake.modes.modes.map((mode) => mode.solution()) : [];
  const inModes = new Float64Array(modal.length);

  function reader(part: Part): Reader {
    const ends = (solution: FrameSolution): Ends => solution.endForces(part.name);
    const [steady, vibrating] = [statics.map(ends), modal.map(ends)];
    // An upright member carries the overturning of every storey over it. A girder bends with the storeys beside it.
    const sway = (axis: Axis): number => {
      const first = part.level.storey - 1;
      return Math.max(
        ...earthquake[axis].storeys.slice(first, 'span' in part ? first + 2 : undefined).map(({ B2 }) => B2.base),
      );
    };
    const B2 = { x: sway('x'), y: sway('y') };
    const sized = (parts: Parts, axis: Axis): (readonly [Ends, number])[] =>
      parts.map(([solution, factor]) => [ends(solution), factor * B2[axis]]);
    const lateral = [
      loads.AXES.flatMap((axis, i) =>
        sized(
          leaning.slice(i, i + 1).map((solution) => [solution, 1]),
          axis,
        ),
      ),
      ...loads.AXES.map((axis) => sized([[wind[axis], 1]], axis)),
      ...loads.AXES.map((axis) => sized(earthquake[axis].parts, axis)),
      ...loads.AXES.map((axis) => (part.role === 'wall' ? [] : sized(earthquake[axis].alone, axis))),
    ];
    const shaken = loads.AXES.map((axis) => ({
      index: LOADS.indexOf(`E${axis}`),
      modal: earthquake[axis].modal,
      B2: B2[axis],
    }));
    return (read) => {
      const effect = steady.map(read);
      for (const parts of lateral) {
        let size = 0;
        for (const each of parts) size += each[1] * Math.abs(read(each[0]));
        effect.push(size);
      }
      let i = 0;
      for (const each of vibrating) inModes[i++] = read(each);
      for (const { index, modal, B2 } of shaken)
        if (modal) effect[index] = (effect[index] ?? 0) + modal.scale * B2 * modal.response.ofModes(inModes);
      return effect.map(tidy);
    };
  }

  return {
    given,
    layout,
    sections,
    gravity,
    weights,
    earthquake,
    shaking,
    statics,
    wind,
    reader,
    combinations: combinationsOf(sheet, given, earthquake, shaking),
  };
}
