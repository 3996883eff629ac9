import { FrameSolution, type FrameNode, type FrameShape, type Vector } from '@bentang/analysis';
import { fill, text, type JudgedCase, type Text } from '@bentang/sheet';
import type { Scene, SceneBar, SceneDiagram, SceneMotion, ScenePoint, SceneState } from '../scene';
import type { Analysis } from './analyse';
import { topics } from './checks/members';
import { COMPRESSION, extremeOf, TENSION } from './design-forces';
import type { Bar, Layout } from './layout';
import type { Member } from './members';
import { bearingsOf } from './model';

const label = {
  loads: text('Loads', 'Beban'),
  envelopes: text('Envelopes', 'Selubung'),
  modes: text('Buckling', 'Tekuk'),
  ultimate: text('Ultimate envelope', 'Selubung ultimit'),
  permanent: text('Permanent loads', 'Beban tetap'),
  wind: text('Wind from the left', 'Angin dari kiri'),
  N: text('Axial force', 'Gaya aksial'),
  factor: text('Buckling factor {factor}', 'Faktor tekuk {factor}'),
  unfactored: text('Unfactored.', 'Tanpa faktor.'),
};

/** Stands for a demand that has no capacity. */
const UNBOUNDED = 99;

const brief = (value: number, places: number): number => Math.round(value * 10 ** places) / 10 ** places + 0;

const pointsOf = (bars: readonly Bar[]): FrameNode[] => [
  ...new Map(bars.flatMap(({ from, to }) => [from, to]).map((node) => [node.id, node])).values(),
];

/** The bare model, for inputs that have no result too. */
export function outlineOf(layout: Layout, bars: readonly Bar[]): Scene {
  const nodes = pointsOf(bars);
  const indices = new Map(nodes.map(({ id }, i) => [id, i]));
  const supported = new Set(bearingsOf(layout).map(({ node }) => node));
  return {
    points: nodes.map(({ id, x, y, z }): ScenePoint => ({
      name: id,
      at: [brief(x, 3), brief(y, 3), brief(z, 3)],
      ...(supported.has(id) && { support: 'pinned' }),
    })),
    bars: bars.map(({ name, from, to }) => ({ name, from: indices.get(from.id) ?? 0, to: indices.get(to.id) ?? 0 })),
    states: [],
  };
}

/** The ends of the stringers move with their cross beams. */
function motionOf({ layout, members }: Analysis, shape: FrameShape, unit: SceneMotion['unit']): SceneMotion {
  const inFrame = new Set(layout.nodes.map(({ id }) => id));
  const moved = pointsOf(members).map(({ id, x, y }): Vector => {
    if (!inFrame.has(id))
      return shape.deflection(
        `CB${Math.round(x / layout.plane.panel)}${y > 0 ? 'L' : 'R'}`,
        y > 0 ? y : y + layout.spacing / 2,
      );
    const { ux, uy, uz } = shape.displacement(id);
    return [ux, uy, uz];
  });
  const bowed = members.map(({ name, role, length }) =>
    unit === '-' && role === 'truss'
      ? [0.25, 0.5, 0.75].flatMap((share) => shape.deflection(name, share * length))
      : [],
  );
  const written = (values: readonly number[]): number[] =>
    values.map((value) => brief(unit === 'mm' ? 1000 * value : value, 2));
  return { unit, points: written(moved.flat()), bars: bowed.map(written) };
}

function axialDiagram({ members }: Analysis, bounds: readonly ((member: Member) => number)[]): SceneDiagram {
  const curves = bounds.map((force) =>
    members.map((member) => (member.role === 'stringer' ? 0 : brief(force(member), 1))),
  );
  return { symbol: 'N', title: label.N, unit: 'kN', side: '+y', curves };
}

function statesOf(analysis: Analysis): SceneState[] {
  const { effects, forces, combinations, buckling } = analysis;
  const loaded = (id: string, title: Text, solution: FrameSolution): SceneState => ({
    id,
    title,
    group: label.loads,
    note: label.unfactored,
    motion: motionOf(analysis, solution, 'mm'),
    diagrams: [
      axialDiagram(analysis, [
        ({ name }) => {
          const { from, to } = solution.endForces(name);
          return (to.fx - from.fx) / 2;
        },
      ]),
    ],
  });
  const bound =
    (signs: typeof TENSION | typeof COMPRESSION) =>
    (member: Member): number =>
      signs[0] * extremeOf(forces.get(member)?.N ?? [], signs, combinations.ultimate).value;
  return [
    {
      id: 'ultimate',
      title: label.ultimate,
      group: label.envelopes,
      diagrams: [axialDiagram(analysis, [bound(TENSION), bound(COMPRESSION)])],
    },
    loaded('permanent', label.permanent, FrameSolution.combine(effects.solutions.permanent.map((each) => [each, 1]))),
    ...effects.solutions.EWs.slice(0, 1).map((solution) => loaded('wind', label.wind, solution)),
    ...buckling.map(({ label: title, mode, factor }, i) => ({
      id: `buckling-${i + 1}`,
      title,
      group: label.modes,
      note: fill(label.factor, { factor: brief(factor.base, 2) }),
      motion: motionOf(analysis, mode.shape, '-'),
    })),
  ];
}

/** Diagrams stand square to a member: in the plane of a truss, or upward. */
function upOf({ role, from, to, length }: Bar): number[] | undefined {
  return role === 'truss' && from.z !== to.z
    ? [brief((from.z - to.z) / length, 2), 0, brief((to.x - from.x) / length, 2)]
    : undefined;
}

export function sceneOf(analysis: Analysis, verdicts: ReadonlyMap<Member, readonly JudgedCase[]>): Scene {
  const { layout, members } = analysis;
  const { points, bars } = outlineOf(layout, members);
  const counts = new Map<string, number>();
  return {
    points,
    bars: members.flatMap((member, i): SceneBar[] => {
      const index = counts.get(member.group) ?? 0;
      counts.set(member.group, index + 1);
      const ratios = (verdicts.get(member) ?? []).map(
        ({ verdict, ratio }) => ratio ?? (verdict === 'fail' ? UNBOUNDED : 0),
      );
      // Rounding up keeps a failing member above 1.
      const ratio = Math.ceil(1e4 * Math.max(...ratios)) / 1e4;
      return bars.slice(i, i + 1).map((bar) => ({
        ...bar,
        field: member.field,
        up: upOf(member),
        ratio,
        checks: { section: member.group, case: index },
      }));
    }),
    states: statesOf(analysis),
    topics: Object.entries(topics).map(([id, title]) => ({ id, title })),
  };
}
