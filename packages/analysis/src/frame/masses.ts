import { add, num } from '../arrays';
import { notNegative } from './faults';
import type { FrameMass, Vector } from './model';
import { mechanismAt } from './stability';
import type { Stiffness } from './stiffness';
import { sum, times } from './vector';

/** Along the global axes, and turning about Z through the centre of mass. */
export type ByDirection = Readonly<Record<'x' | 'y' | 'z' | 'rz', number>>;

export interface Masses {
  /** A nodal array. Mass that a support holds is left out. */
  readonly lumped: Float64Array;
  /** For each member, along its flexible part. */
  readonly perLength: Float64Array;
  readonly centre: Vector;
  readonly total: ByDirection;
}

export function readMasses({ structure, idle }: Stiffness, masses: readonly FrameMass[]): Masses {
  const { members, points, fixed } = structure;
  const lumped = structure.nodalArray();
  const perLength = new Float64Array(members.length);
  const lump = (node: number, mass: number): void => [0, 1, 2].forEach((k) => add(lumped, 6 * node + k, mass));
  masses.forEach((entry, i) => {
    const path = `masses.${i}`;
    if ('node' in entry) {
      const node = structure.node(entry.node, `${path}.node`);
      lump(node, notNegative(entry.mass, path, 'mass'));
      add(lumped, 6 * node + 5, notNegative(entry.inertia ?? 0, path, 'inertia'));
    } else {
      const { index, nodes, lead, flexible, length } = structure.member(entry.member, `${path}.member`);
      add(perLength, index, notNegative(entry.perLength, path, 'perLength'));
      lump(nodes[0], entry.perLength * lead);
      lump(nodes[1], entry.perLength * Math.max(0, length - lead - flexible));
    }
  });
  fixed.forEach((isFixed, i) => isFixed && (lumped[i] = 0));
  for (const { index, along } of idle) {
    // A point that only a diaphragm holds stands for the floor in its own plane.
    if (index % 6 === 0) lumped[index + 2] = 0;
    else if (Math.abs(along[2]) > 1e-6 && num(lumped, index + 2) > 0) throw mechanismAt(structure, index + 2);
  }

  const bodies = [
    ...points.map((point, node) => ({
      point,
      x: num(lumped, 6 * node),
      y: num(lumped, 6 * node + 1),
      z: num(lumped, 6 * node + 2),
      rz: num(lumped, 6 * node + 5),
    })),
    ...members.map(({ index, origin, axes, flexible }) => {
      const mass = num(perLength, index) * flexible;
      const [dx, dy] = times(axes[0], flexible);
      return {
        point: sum(origin, axes[0], flexible / 2),
        x: mass,
        y: mass,
        z: mass,
        rz: (mass * (dx * dx + dy * dy)) / 12,
      };
    }),
  ];
  const totalOf = (term: (body: (typeof bodies)[number]) => number): number =>
    bodies.reduce((all, body) => all + term(body), 0);
  const [x, y, z] = [totalOf((body) => body.x), totalOf((body) => body.y), totalOf((body) => body.z)];
  const mean = (axis: 0 | 1, weight: 'x' | 'y', all: number): number =>
    all > 0 ? totalOf((body) => body[weight] * body.point[axis]) / all : 0;
  const centre: Vector = [mean(0, 'y', y), mean(1, 'x', x), 0];
  const rz = totalOf(
    (body) => body.rz + body.y * (body.point[0] - centre[0]) ** 2 + body.x * (body.point[1] - centre[1]) ** 2,
  );
  // Masses on one vertical line have no inertia about it, whatever rounding says.
  const turns = rz > 1e-18 * (x + y) * structure.typicalLength ** 2;
  return { lumped, perLength, centre, total: { x, y, z, rz: turns ? rz : 0 } };
}
