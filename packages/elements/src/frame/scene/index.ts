import { ACTIONS, FREEDOMS, reactionEnvelope, SECTION_FORCES } from '@bentang/analysis';
import type { Action, Freedom, MemberStation, SectionForces, SpectrumResponse, Vector } from '@bentang/analysis';
import { fill, text, type Text } from '@bentang/sheet';
import type { Scene, SceneReadings, SceneState } from '../../scene';
import type { Analysed, Solved } from '../analyse';
import type { FrameInputs } from '../inputs';
import { pastBuckling } from '../problems';
import { displacementNames, reactionNames, rounded, type Described } from '../quantities';
import { diagramsOf, motionOf } from './curves';
import { arrowsAt, geometryOf, loadArrows } from './geometry';

const words = {
  cases: text('Load cases', 'Kasus beban'),
  combinations: text('Combinations', 'Kombinasi'),
  envelope: text('Envelope', 'Selubung'),
  modes: text('Natural modes', 'Ragam getar'),
  buckling: text('Buckling', 'Tekuk'),
  spectrum: text('Response spectrum', 'Spektrum respons'),
  loads: text('Loads', 'Beban'),
  reactions: text('Reactions', 'Reaksi'),
  reaction: text('Reaction', 'Reaksi'),
  highest: text('Highest reaction', 'Reaksi tertinggi'),
  lowest: text('Lowest reaction', 'Reaksi terendah'),
  displacement: text('Displacement', 'Perpindahan'),
  secondOrder: text('{name}, second order', '{name}, orde kedua'),
  mode: text('Mode {mode}: {period} s', 'Ragam {mode}: {period} s'),
  modeMass: text(
    '{frequency} Hz. Mass: X {x}%, Y {y}%, Z {z}%, about Z {rz}%.',
    '{frequency} Hz. Massa: X {x}%, Y {y}%, Z {z}%, terhadap Z {rz}%.',
  ),
  buckled: text('{name}, mode {mode}: × {factor}', '{name}, ragam {mode}: × {factor}'),
  bows: text('Member {member} moves most.', 'Batang {member} bergerak paling jauh.'),
  sways: text('Node {node} moves most, in {direction}.', 'Titik {node} bergerak paling jauh, pada {direction}.'),
  along: text('Spectrum along {axis}', 'Spektrum arah {axis}'),
  peaks: text(
    'Peaks by CQC, from {mass}% of the mass. They do not occur together.',
    'Nilai puncak dengan CQC, dari {mass}% massa. Tidak terjadi bersamaan.',
  ),
  undrawn: text(
    'Self-weight, temperature and settlement have no arrows.',
    'Berat sendiri, temperatur, dan penurunan tidak digambar sebagai panah.',
  ),
  leftOut: text(
    'To stay small, this view leaves out {count} of the results. Envelopes and linked elements use them all.',
    'Agar tetap kecil, tampilan ini tidak memuat {count} hasil. Selubung dan elemen tertaut memakai semuanya.',
  ),
};

/** Characters of JSON past which no further state is added to the stored result. */
const MOST_CHARACTERS = 4e6;

const four = (value: number): number => Number(value.toPrecision(4));
const percent = (share: number): number => Math.round(1000 * share) / 10;
const mapped = (value: (force: keyof SectionForces) => number): SectionForces =>
  Object.fromEntries(SECTION_FORCES.map((force) => [force, value(force)])) as SectionForces;

class States {
  private readonly points: ReadonlyMap<string, Vector>;

  constructor(private readonly analysed: Analysed) {
    this.points = new Map(analysed.frame.model.nodes.map(({ id, x, y, z }) => [id, [x, y, z]]));
  }

  solved({ name, loads, solution, buckling }: Solved, group: 'cases' | 'combinations'): SceneState {
    const { frame, supported } = this.analysed;
    const reactions = supported.flatMap((node) =>
      arrowsAt(this.points.get(node) ?? [0, 0, 0], Object.values(solution.reaction(node))),
    );
    const factor = buckling?.[0]?.factor ?? Infinity;
    const hasUndrawn = group === 'cases' && loads.some((load) => load.type !== 'nodal' && !('direction' in load));
    return {
      id: `loading:${name}`,
      title: solution.order === 'linear' ? text(name) : fill(words.secondOrder, { name }),
      group: words[group],
      note: factor <= 1 ? fill(pastBuckling, { loading: name, factor }) : hasUndrawn ? words.undrawn : undefined,
      arrows: [
        ...(group === 'cases'
          ? [{ id: 'loads', title: words.loads, arrows: loadArrows(frame, this.points, loads) }]
          : []),
        { id: 'reactions', title: words.reactions, arrows: reactions },
      ],
      motion: motionOf(frame, solution, 'mm'),
      diagrams: diagramsOf(
        frame,
        (member) => solution.criticalStations(member),
        (member, at, side) => [solution.forces(member, at, side)],
      ),
      readings: [
        this.displacements((node, freedom) => solution.displacement(node)[freedom]),
        this.reactions(words.reaction, (node, action) => solution.reaction(node)[action]),
      ],
    };
  }

  envelope(): SceneState {
    const { frame, design, envelopes, combinations, supported } = this.analysed;
    const solutions = design.map(({ solution }) => solution);
    const peaksOf = (member: string): MemberStation[] => {
      const all = Object.values(envelopes.get(member) ?? {}).flatMap(({ max, min }) => [max, min]);
      return [...new Map(all.map(({ at, side }) => [`${at} ${side}`, { at, side }])).values()];
    };
    const bounds = (member: string, at: number, side?: -1 | 1): SectionForces[] => {
      const all = solutions.map((solution) => solution.forces(member, at, side));
      return [Math.max, Math.min].map((extreme) => mapped((force) => extreme(...all.map((forces) => forces[force]))));
    };
    const reactions = new Map(supported.map((node) => [node, reactionEnvelope(solutions, node)]));
    return {
      id: 'envelope',
      title: words.envelope,
      group: combinations.length > 0 ? words.combinations : words.cases,
      diagrams: diagramsOf(frame, peaksOf, bounds),
      readings: [
        this.reactions(words.highest, (node, action) => reactions.get(node)?.[action].max.value ?? 0),
        this.reactions(words.lowest, (node, action) => reactions.get(node)?.[action].min.value ?? 0),
      ],
    };
  }

  spectrum(axis: string, response: SpectrumResponse): SceneState {
    const bounds = (member: string, at: number): SectionForces[] => {
      const forces = response.forces(member, at);
      return [forces, mapped((force) => -forces[force])];
    };
    return {
      id: `spectrum:${axis}`,
      title: fill(words.along, { axis: axis.toUpperCase() }),
      group: words.spectrum,
      note: fill(words.peaks, { mass: percent(response.massRatio) }),
      diagrams: diagramsOf(this.analysed.frame, () => [], bounds),
      readings: [
        this.displacements((node, freedom) => response.peak((mode) => mode.displacement(node)[freedom])),
        this.reactions(words.reaction, (node, action) => response.peak((mode) => mode.reaction(node)[action])),
      ],
    };
  }

  private displacements(read: (node: string, freedom: Freedom) => number): SceneReadings {
    return this.readings(words.displacement, FREEDOMS, displacementNames, new Set(this.points.keys()), read);
  }

  private reactions(title: Text, read: (node: string, action: Action) => number): SceneReadings {
    return this.readings(title, ACTIONS, reactionNames, new Set(this.analysed.supported), read);
  }

  private readings<Name extends string>(
    title: Text,
    names: readonly Name[],
    described: Readonly<Record<Name, Described>>,
    nodes: ReadonlySet<string>,
    read: (node: string, name: Name) => number,
  ): SceneReadings {
    const value = (node: string, name: Name): number =>
      rounded(described[name].scale * read(node, name), described[name].unit, 5);
    return {
      title,
      columns: names.map((name) => ({ symbol: described[name].symbol.replace('_', ''), unit: described[name].unit })),
      rows: [...this.points.keys()].map((node) => (nodes.has(node) ? names.map((name) => value(node, name)) : null)),
    };
  }
}

export function sceneOf(inputs: FrameInputs, analysed: Analysed): Scene {
  const { frame, cases, combinations, design, vibration, spectra } = analysed;
  const geometry = geometryOf(inputs, frame);
  const states = new States(analysed);
  const modes = (vibration?.modes ?? []).map(
    ({ period, frequency, massRatio: { x, y, z, rz }, shape }, i) =>
      (): SceneState => ({
        id: `mode:${i + 1}`,
        title: fill(words.mode, { mode: i + 1, period: four(period) }),
        group: words.modes,
        note: fill(words.modeMass, {
          frequency: four(frequency),
          x: percent(x),
          y: percent(y),
          z: percent(z),
          rz: percent(rz),
        }),
        motion: motionOf(frame, shape, '-'),
      }),
  );
  const buckled = design
    .flatMap(({ name, buckling = [] }) => buckling.map((mode, i) => ({ name, mode: i + 1, ...mode })))
    .sort((a, b) => a.factor - b.factor)
    .map(({ name, mode, factor, shape, where }) => (): SceneState => ({
      id: `buckling:${name}:${mode}`,
      title: fill(words.buckled, { name, mode, factor: four(factor) }),
      group: words.buckling,
      note: fill('member' in where ? words.bows : words.sways, where),
      motion: motionOf(frame, shape, '-'),
    }));
  const groups = [
    cases.map((each) => () => states.solved(each, 'cases')),
    [
      ...(design.length > 1 ? [() => states.envelope()] : []),
      ...combinations.map((each) => () => states.solved(each, 'combinations')),
    ],
    Object.entries(spectra ?? {}).map(
      ([axis, response]) =>
        () =>
          states.spectrum(axis, response),
    ),
    modes,
    buckled,
  ];

  // The groups take turns, so that a frame too large to show whole still shows the first of each.
  const made = groups.map((): SceneState[] => []);
  let characters = 0;
  for (let turn = 0; groups.some((group) => turn < group.length); turn++) {
    groups.forEach((group, i) => {
      const state = turn === 0 || characters < MOST_CHARACTERS ? group[turn]?.() : undefined;
      if (!state) return;
      characters += JSON.stringify(state).length;
      made[i]?.push(state);
    });
  }
  const count = groups.flat().length - made.flat().length;
  return { ...geometry, states: made.flat(), note: count > 0 ? fill(words.leftOut, { count }) : undefined };
}
