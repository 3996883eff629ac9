import { vector } from './solids';
import type { Part, Vector } from './types';

interface At {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface Member {
  readonly name: string;
  readonly from: At;
  readonly to: At;
}

/** Members with the same `key` and the same run become copies of one part, which `make` describes from its origin. */
export function instanced<M extends Member>(
  members: readonly M[],
  key: (member: M) => string,
  make: (first: M, run: Vector) => Omit<Part, 'id' | 'at' | 'members'> & { readonly section?: string },
  ratio?: (member: M) => number,
): Part[] {
  const alike = new Map<string, { run: Vector; all: [M, ...M[]] }>();
  for (const member of members) {
    const { from, to } = member;
    const run = vector(to.x - from.x, to.y - from.y, to.z - from.z);
    const id = `${key(member)} ${run[0]} ${run[1]} ${run[2]}`;
    if (!alike.get(id)?.all.push(member)) alike.set(id, { run, all: [member] });
  }
  return Array.from(alike.values(), ({ run, all }) => {
    const { section, ...part } = make(all[0], run);
    return {
      ...part,
      // A member is known by its mark, whichever others it is like.
      id: part.body?.material.trade ?? 'member',
      at: all.map(({ from }) => vector(from.x, from.y, from.z)),
      members: {
        marks: all.map(({ name }) => name),
        ...(ratio && { ratios: all.map(ratio) }),
        ...(section && { section }),
      },
    };
  });
}

export const ORIGIN: Vector = [0, 0, 0];

export const lengthOf = (run: Vector): number => Math.hypot(...run);
