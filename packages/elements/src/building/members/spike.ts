import type { Point } from '@bentang/analysis';
import type { Text } from '@bentang/sheet';
import type { Series } from '../../figures';

/** An interaction curve by axial force, with one case standing up from the axis. A plot draws only lines. */
export function spiked(limit: readonly Point[], [P, M]: Point, demand: Text, capacity: Text): Series[] {
  const [from, to] = [limit[0]?.[0] ?? 0, limit.at(-1)?.[0] ?? 0];
  const half = (to - from) / 150;
  const [first, last] = [Math.min(from, P - half), Math.max(to, P + half)];
  return [
    {
      label: demand,
      role: 'demand',
      points: [
        [first, 0],
        [P - half, 0],
        [P, M],
        [P + half, 0],
        [last, 0],
      ],
    },
    { label: capacity, role: 'capacity', points: [[first, 0], ...limit, [last, 0]] },
  ];
}
