import { ACTIONS, Frame, FrameError, FREEDOMS, interpolatedSpectrum, responseSpectrum } from '@bentang/analysis';
import type {
  Actions,
  ByDirection,
  Displacement,
  FrameLoad,
  FrameShape,
  FrameSolution,
  Modes,
  SectionForces,
} from '@bentang/analysis';
import { InputError } from '@bentang/project';
import type { FrameFile } from './analyse-frame-file';

type ByName<Value> = Readonly<Record<string, Value>>;

/** What each kind of analysis gives. */
export interface FrameReport {
  readonly displacements?: ByName<Displacement>;
  readonly reactions?: ByName<Actions>;
  readonly endForces?: ByName<Record<'from' | 'to', Actions>>;
  readonly stations?: readonly ({ readonly member: string; readonly at: number } & SectionForces &
    Partial<Displacement>)[];
  readonly imbalance?: number;
  readonly factors?: readonly number[];
  readonly frequencies?: readonly number[];
  readonly massRatios?: readonly ByDirection[];
  readonly shapes?: readonly ByName<Displacement>[];
  readonly baseShear?: number;
}

export interface Unstable {
  readonly error: 'unstable';
  readonly message: string;
  readonly [detail: string]: string | number;
}

const byName = <Value>(names: readonly string[], valueOf: (name: string) => Value): ByName<Value> =>
  Object.fromEntries(names.map((name) => [name, valueOf(name)]));

const each = <Name extends string>(names: readonly Name[], valueOf: (name: Name) => number): Record<Name, number> =>
  Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Record<Name, number>;

function run({ model, analysis, stations }: FrameFile, loads: readonly FrameLoad[]): FrameReport {
  const frame = new Frame(model);
  const nodes = model.nodes.map(({ id }) => id);
  const members = model.members.map(({ id }) => id);
  const supports = model.supports.map(({ node }) => node);
  const displacements = (shape: FrameShape): ByName<Displacement> => byName(nodes, (node) => shape.displacement(node));
  const atStations = <Values>(
    valuesAt: (member: string, at: number) => Values,
  ): ({ member: string; at: number } & Values)[] | undefined =>
    stations?.map(({ member, at }, i) => {
      try {
        return { member, at, ...valuesAt(member, at) };
      } catch (error) {
        throw error instanceof FrameError && !error.unstable
          ? new InputError(`stations.${i}: ${error.message}`)
          : error;
      }
    });
  const statics = (solution: FrameSolution): FrameReport => ({
    displacements: displacements(solution),
    reactions: byName(supports, (node) => solution.reaction(node)),
    endForces: byName(members, (member) => solution.endForces(member)),
    stations: atStations((member, at) => {
      const [ux, uy, uz] = solution.deflection(member, at);
      return { ...solution.forces(member, at), ux, uy, uz };
    }),
    imbalance: solution.imbalance,
  });
  const vibration = ({ modes }: Modes): FrameReport => ({
    frequencies: modes.map(({ frequency }) => frequency),
    massRatios: modes.map(({ massRatio }) => massRatio),
  });

  switch (analysis.type) {
    case 'linear':
      return statics(frame.solve(loads));
    case 'second-order':
      return statics(frame.solveSecondOrder(loads));
    case 'buckling': {
      const modes = frame.buckling(loads, analysis.modes);
      return { factors: modes.map(({ factor }) => factor), shapes: modes.map(({ shape }) => displacements(shape)) };
    }
    case 'modal': {
      const found = frame.modes(analysis.masses, analysis.modes);
      return { ...vibration(found), shapes: found.modes.map(({ shape }) => displacements(shape)) };
    }
    case 'response-spectrum': {
      const found = frame.modes(analysis.masses, analysis.modes);
      const response = responseSpectrum(found, { ...analysis, acceleration: interpolatedSpectrum(analysis.spectrum) });
      const end = (member: string, side: 'from' | 'to'): Actions =>
        each(ACTIONS, (name) => response.peak((mode) => mode.endForces(member)[side][name]));
      return {
        ...vibration(found),
        baseShear: response.baseShear,
        displacements: byName(nodes, (node) =>
          each(FREEDOMS, (name) => response.peak((mode) => mode.displacement(node)[name])),
        ),
        reactions: byName(supports, (node) =>
          each(ACTIONS, (name) => response.peak((mode) => mode.reaction(node)[name])),
        ),
        endForces: byName(members, (member) => ({ from: end(member, 'from'), to: end(member, 'to') })),
        stations: atStations((member, at) => response.forces(member, at)),
      };
    }
  }
}

/** The solver's path as the file has it, where a settlement belongs to its support. */
function pathInFile(path: string, { model }: FrameFile): string {
  const [part = '', index, ...rest] = path.split('.');
  if (part === 'spectrum') return `analysis.${index}`;
  if (part === 'masses' || part === 'modes') return `analysis.${path}`;
  const support = part === 'loads' ? Number(index) - model.loads.length : -1;
  return support >= 0 ? ['model.supports', support, 'settlement', ...rest].join('.') : `model.${path}`;
}

export function analyseFrame(file: FrameFile): FrameReport | Unstable {
  const settlements = file.model.supports.map(({ node, settlement }): FrameLoad => ({
    type: 'settlement',
    node,
    ...settlement,
  }));
  try {
    return run(file, [...file.model.loads, ...settlements]);
  } catch (error) {
    if (!(error instanceof FrameError)) throw error;
    const message = `${pathInFile(error.path, file)}: ${error.message}`;
    if (error.unstable) return { error: 'unstable', message, cause: error.fault, ...error.details };
    throw new InputError(message);
  }
}
