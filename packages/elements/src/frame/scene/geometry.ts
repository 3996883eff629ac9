import type { Frame, FrameLoad, FrameSupport, Vector } from '@bentang/analysis';
import { valueIn } from '@bentang/sheet';
import type { Scene, SceneArrow, SceneBar, ScenePoint } from '../../scene';
import type { FrameInputs } from '../inputs';
import { directionOn } from '../masses';
import { supportsOf } from '../model';
import { rounded } from '../quantities';

const brief = ([x, y, z]: Vector): Vector => [
  Number(x.toFixed(4)) + 0,
  Number(y.toFixed(4)) + 0,
  Number(z.toFixed(4)) + 0,
];

function pointOn(frame: Frame, member: string, distance: number): Vector {
  const {
    start,
    axes: [x],
  } = frame.geometry(member);
  return brief([start[0] + distance * x[0], start[1] + distance * x[1], start[2] + distance * x[2]]);
}

function markOf({ fixed, springs }: Required<FrameSupport>): ScenePoint['support'] {
  if (Object.keys(springs).length > 0) return 'spring';
  if (fixed.includes('rx') && fixed.includes('ry')) return 'fixed';
  return fixed.length > 0 ? 'pinned' : undefined;
}

/** The nodes and members. Without a solved `frame`, it leaves out members whose nodes it cannot find. */
export function geometryOf(inputs: FrameInputs, frame?: Frame): Scene {
  const supports = supportsOf(inputs);
  const points = inputs.nodes.map(({ name, x, y, z }, i): ScenePoint => {
    const support = supports.get(name);
    return {
      name,
      at: [valueIn(x), valueIn(y), valueIn(z)],
      field: `nodes.${i}.name`,
      support: support && markOf(support),
    };
  });
  const indices = new Map(points.map(({ name }, i) => [name, i]));
  const bars = inputs.members.flatMap(({ name, start, end, ...ends }, i): SceneBar[] => {
    const [from, to] = [indices.get(ends.from), indices.get(ends.to)];
    if (from === undefined || to === undefined) return [];
    const released = { from: start.option !== 'rigid', to: end.option !== 'rigid' };
    const bar = { name, from, to, field: `members.${i}.name`, ...((released.from || released.to) && { released }) };
    if (!frame) return [bar];
    const { axes, length } = frame.geometry(name);
    const axis = frame.model.members[i]?.offsets && { from: pointOn(frame, name, 0), to: pointOn(frame, name, length) };
    return [{ ...bar, up: brief(axes[1]), axis }];
  });
  return { points, bars, states: [] };
}

const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Three forces and three moments in global axes. */
export function arrowsAt(at: Vector, values: readonly (number | undefined)[]): SceneArrow[] {
  return values.flatMap((value = 0, k): SceneArrow[] => {
    const [size, along] = [rounded(value, 'kN', 5), AXES[k % 3]];
    return size !== 0 && along ? [{ at, along, size, unit: k < 3 ? 'kN' : 'kNm' }] : [];
  });
}

export function loadArrows(
  frame: Frame,
  points: ReadonlyMap<string, Vector>,
  loads: readonly FrameLoad[],
): SceneArrow[] {
  return loads.flatMap((load): SceneArrow[] => {
    if (load.type === 'nodal')
      return arrowsAt(points.get(load.node) ?? [0, 0, 0], [load.fx, load.fy, load.fz, load.mx, load.my, load.mz]);
    if (!('direction' in load)) return [];
    const { member } = load;
    const along = brief(directionOn(frame, member, load.direction));
    if (load.type !== 'distributed') {
      return load.value === 0
        ? []
        : [
            {
              at: pointOn(frame, member, load.at),
              along,
              size: load.value,
              unit: load.type === 'point' ? 'kN' : 'kNm',
            },
          ];
    }
    const { w1, w2 = w1, start = 0, end = frame.geometry(member).length } = load;
    return [
      {
        at: pointOn(frame, member, start),
        to: pointOn(frame, member, end),
        along,
        size: w1,
        endSize: w2,
        unit: 'kN/m',
      },
    ];
  });
}
