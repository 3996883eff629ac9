import {
  ACTIONS,
  Frame,
  FrameSolution,
  FREEDOMS,
  interpolatedSpectrum,
  memberEnvelope,
  responseSpectrum,
} from '@bentang/analysis';
import type { BucklingMode, FrameModel, MemberEnvelope, Modes, SpectrumResponse } from '@bentang/analysis';
import { text, valueIn } from '@bentang/sheet';
import type { FrameInputs } from './inputs';
import { GRAVITY, massesOf } from './masses';
import { loadRowsOf, modelOf, OUT_OF_PLANE, supportsOf, type RowLoad } from './model';
import { explained, refuse, type Attempt } from './problems';

export interface Solved extends Attempt {
  readonly solution: FrameSolution;
  readonly buckling?: readonly BucklingMode[];
}

export interface Analysed {
  readonly frame: Frame;
  /** The nodes that the tables support. */
  readonly supported: readonly string[];
  readonly cases: readonly Solved[];
  readonly combinations: readonly Solved[];
  /** What the frame is designed for: the combinations, or the cases if there are none. */
  readonly design: readonly Solved[];
  /** Over `design`, for each member. */
  readonly envelopes: ReadonlyMap<string, MemberEnvelope>;
  readonly vibration?: Modes;
  readonly spectra?: Readonly<Record<'x' | 'y', SpectrumResponse>>;
}

const messages = {
  tooMuch: text(
    'This asks for about {times} times the work that one frame may take. Use fewer combinations or modes, or first order.',
    'Ini memerlukan sekitar {times} kali beban kerja yang diizinkan untuk satu rangka. Kurangi kombinasi atau ragam, atau gunakan orde pertama.',
  ),
  outOfPlane: text(
    '{loading} pushes node {node} out of the XZ plane. Analyse the frame in space.',
    '{loading} mendorong titik {node} ke luar bidang XZ. Analisis rangka sebagai rangka ruang.',
  ),
  tooFar: text(
    '{loading} moves node {node} by {distance} m, too far for an analysis of small displacements. Look for a near mechanism or a slip in a section.',
    '{loading} memindahkan titik {node} sejauh {distance} m, terlalu jauh untuk analisis perpindahan kecil. Periksa kemungkinan mekanisme atau salah ketik pada penampang.',
  ),
};

/** The work allowed, in first-order results of one member: it keeps a calculation well inside the server's limits. */
const MOST_WORK = 200_000;
const WORK = { secondOrder: 8, buckling: 10, mode: 2, combinedCase: 0.25 };
/** A displacement over this share of the frame's size is not small. */
const FAR = 0.2;

function requireAffordable({ members, cases, combinations, analysis }: FrameInputs, combinationCount: number): void {
  const each =
    (analysis.order.option === 'second' ? WORK.secondOrder : 0) +
    (analysis.bucklingModes.base > 0 ? WORK.buckling + WORK.mode * analysis.bucklingModes.base : 0);
  const results =
    cases.length +
    combinationCount +
    WORK.combinedCase * combinations.length +
    each * (combinationCount || cases.length) +
    WORK.mode * analysis.naturalModes.base;
  const times = (members.length * results) / MOST_WORK;
  if (times > 1) refuse('analysis', messages.tooMuch, { times: Math.ceil(10 * times) / 10 });
}

export function farthestNode(
  { nodes }: FrameModel,
  solution: FrameSolution,
): { index: number; node: string; distance: number } {
  const all = nodes.map(({ id: node }, index) => {
    const { ux, uy, uz } = solution.displacement(node);
    return { index, node, distance: Math.hypot(ux, uy, uz) };
  });
  return all.reduce((a, b) => (b.distance > a.distance * (1 + 1e-9) ? b : a));
}

/** Refuses what the solver would answer, but wrongly for the real structure. */
function requireSensible(inputs: FrameInputs, { model }: Frame, { name: loading, path, solution }: Solved): void {
  const extents = (['x', 'y', 'z'] as const).map((axis) => model.nodes.map((node) => node[axis]));
  const size = Math.hypot(...extents.map((values) => Math.max(...values) - Math.min(...values)));
  const { index, ...farthest } = farthestNode(model, solution);
  if (farthest.distance > FAR * size) refuse(`nodes.${index}.name`, messages.tooFar, { loading, ...farthest });
  if (inputs.analysis.space.option !== 'xz') return;
  const given = supportsOf(inputs);
  for (const { id: node } of model.nodes) {
    const reaction = solution.reaction(node);
    const pushed = ACTIONS.some((action, k) => {
      const freedom = OUT_OF_PLANE.find((each) => each === FREEDOMS[k]);
      return freedom && !given.get(node)?.fixed.includes(freedom) && Math.abs(reaction[action]) > 1e-4;
    });
    if (pushed) refuse(path, messages.outOfPlane, { loading, node });
  }
}

export function analyse(inputs: FrameInputs): Analysed {
  const { order, bucklingModes, naturalModes, damping } = inputs.analysis;
  const names = [...new Set(inputs.combinations.map(({ name }) => name))];
  requireAffordable(inputs, names.length);
  const frame = explained(inputs, undefined, () => new Frame(modelOf(inputs)));
  const rows = loadRowsOf(inputs);
  const loadsOf = (name: string, factor: number): RowLoad[] =>
    factor === 0 ? [] : rows.flatMap((row) => (row.case === name ? row.times(factor) : []));
  const isSecondOrder = order.option === 'second';

  const solved = (attempt: Attempt, isDesign: boolean, linear: () => FrameSolution): Solved =>
    explained(inputs, attempt, () => {
      const solution = isDesign && isSecondOrder ? frame.solveSecondOrder(attempt.loads) : linear();
      const buckling =
        isDesign && bucklingModes.base > 0 ? frame.buckling(attempt.loads, bucklingModes.base) : undefined;
      const result = { ...attempt, solution, buckling };
      requireSensible(inputs, frame, result);
      return result;
    });
  const cases = inputs.cases.map(({ name }, i) => {
    const loads = loadsOf(name, 1);
    return solved({ name, path: `cases.${i}.name`, loads }, names.length === 0, () => frame.solve(loads));
  });
  const combinations = names.map((name) => {
    const parts = inputs.combinations
      .filter((row) => row.name === name)
      .map((row) => ({ name: row.case, factor: row.factor.base }));
    const path = `combinations.${inputs.combinations.findIndex((row) => row.name === name)}.name`;
    const loads =
      isSecondOrder || bucklingModes.base > 0 ? parts.flatMap((part) => loadsOf(part.name, part.factor)) : [];
    const terms = parts.flatMap((part) =>
      cases.filter((each) => each.name === part.name).map(({ solution }) => [solution, part.factor] as const),
    );
    return solved({ name, path, loads }, true, () => FrameSolution.combine(terms));
  });
  const design = names.length > 0 ? combinations : cases;
  const solutions = design.map(({ solution }) => solution);
  const envelopes = new Map(
    design.length > 0 ? frame.model.members.map(({ id }) => [id, memberEnvelope(solutions, id)]) : [],
  );
  const statics = { frame, supported: [...supportsOf(inputs).keys()], cases, combinations, design, envelopes };
  if (naturalModes.base === 0) return statics;

  const masses = massesOf(
    frame,
    inputs.cases.flatMap(({ name, mass }) => loadsOf(name, mass.base)),
  );
  const vibration = explained(inputs, { name: '', path: 'analysis.naturalModes', loads: [] }, () =>
    frame.modes(masses, naturalModes.base),
  );
  if (inputs.spectrum.length === 0) return { ...statics, vibration };
  const spectrum = {
    acceleration: interpolatedSpectrum(
      inputs.spectrum.map(({ period, acceleration }) => [valueIn(period), GRAVITY * acceleration.base]),
    ),
    damping: valueIn(damping, '-'),
  };
  const spectra = {
    x: responseSpectrum(vibration, { ...spectrum, direction: [1, 0, 0] }),
    y: responseSpectrum(vibration, { ...spectrum, direction: [0, 1, 0] }),
  };
  return { ...statics, vibration, spectra };
}
