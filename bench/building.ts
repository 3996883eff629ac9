import type { FrameLoad, FrameMember, FrameModel, FrameNode } from '@bentang/analysis';
import { FREEDOMS } from '@bentang/analysis';

const steel = { E: 2e8, G: 7.7e7 };
const column = { ...steel, A: 0.02, Iy: 4e-4, Iz: 4e-4, J: 1e-5 };
const beam = { ...steel, A: 0.01, Iy: 2e-5, Iz: 3e-4, J: 1e-6 };

export const nodeName = (i: number, j: number, storey: number): string => `${i}/${j}/${storey}`;

/** Square bays of 6 m and storeys of 4 m on fixed bases, with 20 kN/m on every beam and 5 kN in +X at every free node. */
export function building(bays: number, storeys: number): FrameModel & { readonly loads: FrameLoad[] } {
  const nodes: FrameNode[] = [];
  const members: FrameMember[] = [];
  const loads: FrameLoad[] = [];
  for (let k = 0; k <= storeys; k++) {
    for (let j = 0; j <= bays; j++) {
      for (let i = 0; i <= bays; i++) {
        const to = nodeName(i, j, k);
        nodes.push({ id: to, x: 6 * i, y: 6 * j, z: 4 * k });
        if (k === 0) continue;
        loads.push({ type: 'nodal', node: to, fx: 5 });
        members.push({ id: `C${to}`, from: nodeName(i, j, k - 1), to, ...column });
        for (const [id, from] of [
          [`X${to}`, i > 0 && nodeName(i - 1, j, k)],
          [`Y${to}`, j > 0 && nodeName(i, j - 1, k)],
        ] as const) {
          if (!from) continue;
          members.push({ id, from, to, ...beam });
          loads.push({ type: 'distributed', member: id, direction: 'globalZ', w1: -20 });
        }
      }
    }
  }
  const supports = nodes.filter(({ z }) => z === 0).map(({ id }) => ({ node: id, fixed: FREEDOMS }));
  return { nodes, members, supports, loads };
}
