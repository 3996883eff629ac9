import { Frame, type FrameLoad, type FrameMember, type FrameSolution } from '@bentang/analysis';

/** In metres. Stiffnesses are in any one modulus; those of the slab are per length of span. */
export interface GrillageModel {
  readonly span: number;
  readonly girders: number;
  readonly spacing: number;
  /** In radians. */
  readonly skew: number;
  readonly girder: Readonly<Record<'I' | 'J', number>>;
  readonly slab: Readonly<Record<'I' | 'J', number>>;
  /** Evenly spaced, with one at each end. */
  readonly crossBeams?: { readonly lines: number; readonly I: number };
}

/** One girder's part of the effect that a load would have on a simple beam, by the load's distance from the first girder. */
export type Share = (y: number) => number;

/** For each girder: under a load along the whole span, and under one at a point. */
export type Shares = Readonly<Record<'uniformMoment' | 'pointMoment' | 'uniformShear', readonly Share[]>>;

const DIVISIONS = 8;
const SHEAR_MODULUS = 1 / 2.4;

function stationsOf({ crossBeams }: GrillageModel): { readonly at: number; readonly hasBeam: boolean }[] {
  const stations = Array.from({ length: DIVISIONS + 1 }, (_, i) => ({ at: i / DIVISIONS, hasBeam: false }));
  const lines = crossBeams?.lines ?? 0;
  for (let line = 0; line < lines; line++) {
    const at = line / (lines - 1);
    const near = stations.find((station) => Math.abs(station.at - at) < 0.01);
    if (near) near.hasBeam = true;
    else stations.push({ at, hasBeam: true });
  }
  return stations.sort((a, b) => a.at - b.at);
}

/** The girders on their bearings, joined by strips of slab and by cross beams that run parallel to the supports. */
export function solveGrillage(model: GrillageModel): Shares[] {
  const { span, girders, spacing, skew, girder, slab, crossBeams } = model;
  const stations = stationsOf(model);
  const lines = Array.from({ length: girders }, (_, j) => j);
  const last = stations.length - 1;
  const node = (j: number, i: number): string => `${j}/${i}`;
  const along = (j: number, i: number): string => `g${j}/${i}`;
  /** The part of the span that a station stands for. */
  const reach = (i: number): number => ((stations[i + 1]?.at ?? 1) - (stations[i - 1]?.at ?? 0)) / 2;
  const member = (id: string, from: string, to: string, I: number, J: number): FrameMember => ({
    id,
    from,
    to,
    E: 1,
    G: SHEAR_MODULUS,
    A: 1,
    Iy: I,
    Iz: I,
    J,
  });

  const frame = new Frame({
    nodes: lines.flatMap((j) =>
      stations.map(({ at }, i) => ({
        id: node(j, i),
        x: at * span + j * spacing * Math.tan(skew),
        y: j * spacing,
        z: 0,
      })),
    ),
    members: lines.flatMap((j) =>
      stations.flatMap(({ hasBeam }, i) => {
        const width = reach(i) * span * Math.cos(skew);
        const I = slab.I * width + (hasBeam ? (crossBeams?.I ?? 0) : 0);
        return [
          ...(i < last ? [member(along(j, i), node(j, i), node(j, i + 1), girder.I, girder.J)] : []),
          ...(j > 0 ? [member(`t${j}/${i}`, node(j - 1, i), node(j, i), I, slab.J * width)] : []),
        ];
      }),
    ),
    supports: lines.flatMap((j) =>
      stations.map((_, i) => ({
        node: node(j, i),
        fixed: i === 0 || i === last ? ['ux', 'uy', 'uz', 'rz'] : ['ux', 'uy', 'rz'],
      })),
    ),
  });

  /** A unit load on each girder, then a unit moment from each overhang. `weights` spread it along the span. */
  const solveFor = (weights: (i: number) => number): FrameSolution[] => {
    const loads = (j: number, action: 'fz' | 'mx', sign: number): FrameLoad[] =>
      stations.flatMap((_, i) =>
        weights(i) > 0 ? [{ type: 'nodal', node: node(j, i), [action]: sign * weights(i) }] : [],
      );
    return [...lines.map((j) => loads(j, 'fz', -1)), loads(0, 'mx', 1), loads(girders - 1, 'mx', -1)].map((each) =>
      frame.solve(each),
    );
  };
  const shareOf = (solutions: readonly FrameSolution[], effect: (solution: FrameSolution) => number): Share => {
    const ordinates = solutions.map(effect);
    const at = (k: number): number => ordinates[k] ?? NaN;
    const far = (girders - 1) * spacing;
    return (y) => {
      if (y <= 0) return at(0) - y * at(girders);
      if (y >= far) return at(girders - 1) + (y - far) * at(girders + 1);
      const bay = Math.min(Math.floor(y / spacing), girders - 2);
      return at(bay) + (at(bay + 1) - at(bay)) * (y / spacing - bay);
    };
  };
  /** The torsion of the strips makes the moment jump at a node, so it is the mean of both sides. */
  const moment = (solution: FrameSolution, j: number, i: number): number =>
    (solution.forces(along(j, i - 1), frame.geometry(along(j, i - 1)).length).Mz + solution.forces(along(j, i), 0).Mz) /
    2;

  const [quarter, middle] = [0.25, 0.5].map((at) => stations.findIndex((station) => station.at === at)) as [
    number,
    number,
  ];
  const uniform = solveFor(reach);
  const points = [quarter, middle].map((k) => ({
    k,
    solutions: solveFor((i) => Number(i === k)),
    simple: span * (k === middle ? 1 / 4 : 3 / 16),
  }));
  // Half a turn maps the deck onto itself, so one half and one end of every girder stand for both.
  return lines.map((j) => ({
    uniformMoment: [shareOf(uniform, (solution) => moment(solution, j, middle) / (span / 8))],
    pointMoment: points.map(({ k, solutions, simple }) =>
      shareOf(solutions, (solution) => moment(solution, j, k) / simple),
    ),
    uniformShear: [
      shareOf(uniform, (solution) => solution.reaction(node(j, 0)).fz / 0.5),
      shareOf(uniform, (solution) => solution.forces(along(j, 0), 0).Vy / (0.5 - reach(0))),
    ],
  }));
}
