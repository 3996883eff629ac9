import { DIRECTIONS, type Direction, type Frame, type FrameLoad, type FrameMass, type Vector } from '@bentang/analysis';

export const GRAVITY = 9.80665;

export function directionOn(frame: Frame, member: string, direction: Direction): Vector {
  const index = DIRECTIONS.indexOf(direction);
  return frame.geometry(member).axes[index - 3] ?? [Number(index === 0), Number(index === 1), Number(index === 2)];
}

/** The masses, in t, whose weight the downward loads are. A load along a member is spread evenly over all of it. */
export function massesOf(frame: Frame, loads: readonly FrameLoad[]): FrameMass[] {
  const mass = (weight: number): number => Math.max(weight, 0) / GRAVITY;
  const members = new Map(frame.model.members.map((member) => [member.id, member]));
  return loads.flatMap((load): FrameMass[] => {
    if (load.type === 'nodal') return [{ node: load.node, mass: mass(-(load.fz ?? 0)) }];
    if (load.type === 'self-weight') {
      return frame.model.members.map(({ id, A, unitWeight = 0 }) => ({
        member: id,
        perLength: mass((load.factor ?? 1) * A * unitWeight),
      }));
    }
    if (load.type !== 'distributed' && load.type !== 'point') return [];
    const { member } = load;
    const { length } = frame.geometry(member);
    const down = -directionOn(frame, member, load.direction)[2];
    if (load.type === 'distributed') {
      const { w1, w2 = w1, start = 0, end = length } = load;
      return [{ member, perLength: mass((down * (w1 + w2) * (end - start)) / (2 * length)) }];
    }
    const { from = '', to = '' } = members.get(member) ?? {};
    const share = load.at / length;
    return [
      { node: from, mass: mass(down * load.value * (1 - share)) },
      { node: to, mass: mass(down * load.value * share) },
    ];
  });
}
