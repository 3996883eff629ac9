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

/** The inputs of a `frame` element for that building: its weight as D, its side load as W. */
export function buildingInputs(bays: number, storeys: number): Record<string, unknown> {
  const { nodes, members, supports, loads } = building(bays, storeys);
  const steel = { E: 200_000, G: 77_000, unitWeight: 78.5 };
  return {
    nodes: nodes.map(({ id, x, y, z }) => ({ name: id, x, y, z })),
    sections: [
      { name: 'C', A: 200, Iy: 40_000, Iz: 40_000, J: 1000, ...steel },
      { name: 'B', A: 100, Iy: 2000, Iz: 30_000, J: 100, ...steel },
    ],
    members: members.map(({ id, from, to }) => ({ name: id, from, to, section: id[0] === 'C' ? 'C' : 'B' })),
    supports: supports.map(({ node }) => ({
      node,
      ...Object.fromEntries(FREEDOMS.map((freedom) => [freedom, 'fixed'])),
    })),
    cases: [{ name: 'D', mass: 1 }, { name: 'W' }],
    nodalLoads: loads.flatMap((load) => (load.type === 'nodal' ? [{ case: 'W', node: load.node, fx: load.fx }] : [])),
    lineLoads: loads.flatMap((load) =>
      load.type === 'distributed' ? [{ case: 'D', member: load.member, direction: 'globalZ', w1: -20, w2: -20 }] : [],
    ),
    combinations: [
      { name: 'U1', case: 'D', factor: 1.4 },
      { name: 'U2', case: 'D', factor: 1 },
      { name: 'U2', case: 'W', factor: 1 },
    ],
  };
}
