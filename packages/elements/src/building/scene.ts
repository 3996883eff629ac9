import type { FrameShape } from '@bentang/analysis';
import { fill, text } from '@bentang/sheet';
import { buildingLoads } from '@bentang/standards';
import type { Scene, SceneBar, SceneCurve, SceneMotion, SceneState } from '../scene';
import type { Analysis } from './analyse';
import { topics, type Members } from './check-members';
import { extreme, type Effect } from './effects';
import { metres } from './grid';
import { partsOf, type Joint, type Layout, type Part } from './layout';
import { movement } from './sway';

const MODES_SHOWN = 6;
/** Along a girder's diagram. */
const STEPS = 6;

const label = {
  alike: text('Like secondary beams are drawn on one floor.', 'Balok anak yang serupa digambar pada satu lantai.'),
  modes: text('Modes', 'Ragam'),
  mode: text('Mode {n}, {T} s', 'Ragam {n}, {T} s'),
  mass: text('Mass: {x}% along x, {y}% along y, {rz}% in torsion.', 'Massa: {x}% arah x, {y}% arah y, {rz}% torsi.'),
  loads: text('Loads', 'Beban'),
  static: text('Static earthquake along {axis}', 'Gempa statik arah {axis}'),
  elastic: text('Elastic, without accidental torsion.', 'Elastis, tanpa torsi tak terduga.'),
  envelopes: text('Envelopes', 'Selubung'),
  design: text('Design envelope', 'Selubung desain'),
  N: text('Axial force', 'Gaya aksial'),
  M: text('Moment in the beams', 'Momen pada balok'),
};

const brief = (value: number, places: number): number => Math.round(value * 10 ** places) / 10 ** places + 0;

interface Stroke {
  readonly part: Part;
  readonly from: Joint;
  readonly to: Joint;
}

/** A wall is one member, and is drawn as a crossed panel. */
function strokesOf(part: Part): Stroke[] {
  if (!('row' in part)) return [{ part, from: part.from, to: part.to }];
  const axis = part.row.along.option;
  const corner = (joint: Joint, side: number): Joint => ({
    ...joint,
    id: `${part.stem} ${side}/${joint.storey}`,
    [axis]: joint[axis] + (side * metres(part.row.length)) / 2,
  });
  return [
    [-1, -1],
    [1, 1],
    [-1, 1],
    [1, -1],
  ].map(([a = 0, b = 0]) => ({ part, from: corner(part.from, a), to: corner(part.to, b) }));
}

function drawn(layout: Layout, isShown: (part: Part) => boolean): { strokes: Stroke[]; joints: Joint[]; scene: Scene } {
  const strokes = partsOf(layout).filter(isShown).flatMap(strokesOf);
  const joints = [...new Map(strokes.flatMap(({ from, to }) => [from, to]).map((joint) => [joint.id, joint])).values()];
  const indices = new Map(joints.map(({ id }, i) => [id, i]));
  const scene: Scene = {
    points: joints.map(({ id, x, y, z, storey }) => ({
      name: id,
      at: [brief(x, 3), brief(y, 3), brief(z, 3)],
      ...(storey === 0 && { support: 'fixed' }),
    })),
    bars: strokes.map(({ part, from, to }) => ({
      name: part.name,
      from: indices.get(from.id) ?? 0,
      to: indices.get(to.id) ?? 0,
    })),
    states: [],
  };
  return { strokes, joints, scene };
}

/** The bare model, for inputs that have no result too. */
export const outlineOf = (layout: Layout): Scene => drawn(layout, () => true).scene;

export function sceneOf(analysis: Analysis, members: Members): Scene {
  const { layout, weights, earthquake, sections, combinations } = analysis;
  // On every floor, secondary beams would hide the frame. Those that are alike are drawn on the highest that has them.
  const hidden = new Set<Part>(
    members.beams.flat().flatMap(({ parts }) => parts.filter(({ level }) => level !== parts.at(-1)?.level)),
  );
  const { strokes, joints, scene } = drawn(layout, (part) => !hidden.has(part));
  const motionOf = (shape: FrameShape, unit: SceneMotion['unit']): SceneMotion => {
    const moved = joints.flatMap((joint) => [
      ...buildingLoads.AXES.map((axis) => movement(shape, weights.levels[joint.storey - 1], axis, joint)),
      0,
    ]);
    const scale = unit === 'mm' ? 1000 : 1 / moved.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-12);
    return {
      unit,
      points: moved.map((value) => brief(scale * value, unit === 'mm' ? 1 : 2)),
      bars: strokes.map(() => []),
    };
  };

  const bound = (effect: Effect, sense: 'most' | 'least'): number => {
    const sign = sense === 'most' ? 1 : -1;
    let found = -Infinity;
    for (const each of combinations.design) found = Math.max(found, sign * extreme(effect, each, sense));
    return sign * Math.round(found) + 0;
  };
  const axial = new Map<Part, Effect>(members.columns.flat().map(({ part, foot }) => [part, foot.effects.Pu]));
  const girders = members.beams.flat().filter(({ part }) => part.role !== 'secondary');
  const bending = new Map<Part, readonly Effect[]>(girders.map((beam) => [beam.part, beam.moments(STEPS)]));
  const curves = (sense: 'most' | 'least'): Record<'N' | 'M', SceneCurve[]> => ({
    N: strokes.map(({ part }) => {
      const effect = axial.get(part);
      return effect ? 0 - bound(effect, sense) : 0;
    }),
    M: strokes.map(
      ({ part }) => bending.get(part)?.flatMap((effect, i) => [brief(i / STEPS, 2), bound(effect, sense)]) ?? 0,
    ),
  });
  const [most, least] = [curves('most'), curves('least')];

  const states: SceneState[] = [
    ...earthquake.modes.modes.slice(0, MODES_SHOWN).map(({ shape, period, massRatio: { x, y, rz } }, i) => ({
      id: `mode-${i + 1}`,
      title: fill(label.mode, { n: i + 1, T: brief(period, 3) }),
      group: label.modes,
      note: fill(label.mass, { x: brief(100 * x, 1), y: brief(100 * y, 1), rz: brief(100 * rz, 1) }),
      motion: motionOf(shape, '-'),
    })),
    ...buildingLoads.AXES.map((axis) => ({
      id: `static-${axis}`,
      title: fill(label.static, { axis }),
      group: label.loads,
      note: label.elastic,
      motion: motionOf(earthquake[axis].solution, 'mm'),
    })),
    {
      id: 'design',
      title: label.design,
      group: label.envelopes,
      diagrams: [
        { symbol: 'N', title: label.N, unit: 'kN', side: '+y', curves: [least.N, most.N] },
        { symbol: 'Mz', title: label.M, unit: 'kNm', side: '-y', curves: [most.M, least.M] },
      ],
    },
  ];
  return {
    points: scene.points,
    bars: strokes.flatMap(({ part }, i): SceneBar[] => {
      const [bar, verdict] = [scene.bars[i], members.verdicts.get(part)];
      if (!bar || !verdict) return [];
      // Rounding up keeps a failing member above 1.
      const ratio = Math.ceil(1e3 * verdict.ratio) / 1e3;
      return [
        {
          ...bar,
          ratio,
          field: sections.field(part),
          up: 'span' in part ? [0, 0, 1] : [-1, 0, 0],
          checks: { section: verdict.section, case: verdict.case },
        },
      ];
    }),
    states,
    ...(hidden.size > 0 && { note: label.alike }),
    topics: Object.entries(topics).map(([id, title]) => ({ id, title })),
  };
}
