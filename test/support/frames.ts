import { FREEDOMS, type FrameMember, type FrameModel } from '@bentang/analysis';
import { expect } from 'vitest';

export const section = { E: 2e8, G: 8e7, A: 0.01, Iy: 1e-4, Iz: 2e-4, J: 5e-5 };
export const EI = section.E * section.Iz;
export const FIXED = FREEDOMS;
export const PIN = ['ux', 'uy', 'uz', 'rx'] as const;
export const ROLLER = ['uy', 'uz'] as const;

/** Nodes by name; members as two names, such as `AB`; supports by what they fix. */
export function model(
  nodes: Record<string, number[]>,
  members: Record<string, Partial<FrameMember>>,
  supports: Record<string, readonly string[] | object>,
): FrameModel {
  return {
    nodes: Object.entries(nodes).map(([id, [x = 0, y = 0, z = 0]]) => ({ id, x, y, z })),
    members: Object.entries(members).map(([id, more]) => ({ id, from: id[0], to: id[1], ...section, ...more })),
    supports: Object.entries(supports).map(([node, held]) =>
      Array.isArray(held) ? { node, fixed: held } : { node, ...held },
    ),
  };
}

/** One member along X. */
export const span = (length: number, A, B?, more: Partial<FrameMember> = {}) =>
  model({ A: [0], B: [length] }, { AB: more }, { A, ...(B && { B }) });

export function near(found: number, expected: number, share = 1e-9, floor = 1e-9) {
  expect(Math.abs(found - expected), `${found} for ${expected}`).toBeLessThanOrEqual(
    Math.max(share * Math.abs(expected), floor),
  );
}
