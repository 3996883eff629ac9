import { DIRECTIONS, FRAME_LIMITS, FREEDOMS } from '@bentang/analysis';
import { z } from 'zod';

// Only the shape is checked here; the solver checks the values. Objects are strict, since a misspelt load must not
// pass as no load.

const name = z.union([z.string().min(1), z.number().transform(String)], 'must be a name');
const value = z.number().min(-1e30).max(1e30);
const maybe = value.optional();
const vector = z.tuple([value, value, value]);
const freedoms = z.array(z.enum(FREEDOMS)).optional();
const byFreedom = z.strictObject({ ux: maybe, uy: maybe, uz: maybe, rx: maybe, ry: maybe, rz: maybe }).optional();
const direction = z.enum(DIRECTIONS);

const member = z.strictObject({
  id: name,
  from: name,
  to: name,
  ...{ E: value, G: value, A: value, Iy: value, Iz: value, J: value },
  ...{ Asy: maybe, Asz: maybe, roll: maybe, unitWeight: maybe },
  releases: z.strictObject({ from: freedoms, to: freedoms }).optional(),
  offsets: z.strictObject({ from: vector.optional(), to: vector.optional() }).optional(),
});

const load = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('nodal'),
    node: name,
    fx: maybe,
    fy: maybe,
    fz: maybe,
    mx: maybe,
    my: maybe,
    mz: maybe,
  }),
  z.strictObject({
    type: z.literal('distributed'),
    member: name,
    direction,
    w1: value,
    w2: maybe,
    start: maybe,
    end: maybe,
  }),
  z.strictObject({ type: z.enum(['point', 'moment']), member: name, direction, value, at: value }),
  z.strictObject({
    type: z.literal('temperature'),
    member: name,
    alpha: value,
    uniform: maybe,
    gradient: maybe,
    gradientZ: maybe,
  }),
  z.strictObject({ type: z.literal('self-weight'), factor: maybe, along: vector.optional() }),
]);

const masses = z.array(
  z.union(
    [z.strictObject({ node: name, mass: value, inertia: maybe }), z.strictObject({ member: name, perLength: value })],
    'must be {node, mass} or {member, perLength}',
  ),
);

const analysis = z.discriminatedUnion('type', [
  z.strictObject({ type: z.enum(['linear', 'second-order']) }),
  z.strictObject({ type: z.literal('buckling'), modes: value.default(1) }),
  z.strictObject({ type: z.literal('modal'), modes: value, masses }),
  z.strictObject({
    type: z.literal('response-spectrum'),
    modes: value,
    masses,
    direction: vector,
    damping: maybe,
    spectrum: z
      .array(z.tuple([value.min(0), value.min(0)]))
      .min(1)
      .refine((points) => points.every(([period], i) => period > (points[i - 1]?.[0] ?? -1)), 'must rise in period'),
  }),
]);

const atMost = (what: 'nodes' | 'members'): [number, string] => [
  FRAME_LIMITS[what],
  `the frame is too large: it may have at most ${FRAME_LIMITS[what]} ${what}`,
];

export const frameFile = z.object({
  model: z.strictObject({
    nodes: z.array(z.strictObject({ id: name, x: value, y: value, z: value })).max(...atMost('nodes')),
    members: z.array(member).max(...atMost('members')),
    supports: z
      .array(z.strictObject({ node: name, fixed: freedoms, springs: byFreedom, settlement: byFreedom }))
      .default([]),
    diaphragms: z.array(z.strictObject({ nodes: z.array(name) })).optional(),
    loads: z.array(load).default([]),
  }),
  analysis: analysis.default({ type: 'linear' }),
  stations: z.array(z.object({ member: name, at: value })).optional(),
});

export type FrameFile = z.infer<typeof frameFile>;
