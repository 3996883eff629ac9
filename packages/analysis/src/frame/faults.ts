import { ModelError } from '../errors';

const messages = {
  'not-finite': 'must be a number',
  'not-positive': 'must be greater than 0, not {value}',
  negative: 'must not be negative',
  'not-a-share': 'must be a share below 1, such as 0.05',
  unknown: 'there is no {what} named "{name}"',
  duplicate: '"{name}" is given twice',
  empty: 'the frame has no members',
  'too-large': 'the frame is too large: it may have at most {limit} {what}',
  'zero-length': 'member {member} has no length: its ends are at the same place',
  'offsets-overlap': 'the rigid offsets of member {member} leave none of it flexible',
  'off-member': '{value} is off member {member}, which is {length} long',
  'reversed-range': 'the load on member {member} must end after it starts',
  'no-weight': 'no member has a unit weight',
  'spring-on-fixed': 'node {node} has a spring in {direction}, which is also fixed',
  'settlement-on-free': 'node {node} settles in {direction}, but no support fixes that',
  'diaphragm-level': 'node {node} is not at the level of the rest of its diaphragm',
  'diaphragm-fixed': 'node {node} is in a diaphragm, so it cannot be fixed in {direction}: use a spring',
  'broken-path': 'the path breaks at {name}',
  'no-mass': 'no mass is free to move',
  'mode-count': 'must be a whole number from 1 to {limit}',
  'loose-node': 'node {node} is loose: no member is joined to it',
  'loose-member': 'the releases of member {member} leave it free to move in local {direction}',
  mechanism: 'the frame is a mechanism: node {node} is free to move in {direction}',
  'member-buckles': 'the load is past buckling, which comes at {factor} times this load: member {member} bows',
  buckles: 'the load is past buckling, which comes at {factor} times this load: node {node} moves most, in {direction}',
  'near-buckling': 'the load is too near buckling, at {factor} times this load, for a second-order solution',
  'out-of-balance': 'the solution is out of equilibrium at node {node} in {direction}: stiffnesses differ too widely',
  'reactions-out-of-balance': 'the reactions do not balance the loads: stiffnesses differ too widely',
  'not-converged': 'the modes did not converge: ask for fewer',
} as const;

export type FrameFault = keyof typeof messages;

const UNSTABLE: readonly FrameFault[] = [
  'loose-node',
  'loose-member',
  'mechanism',
  'member-buckles',
  'buckles',
  'near-buckling',
  'out-of-balance',
  'reactions-out-of-balance',
];

/** Why a frame has no result. `fault` and `details` let a caller say it in its own words. */
export class FrameError extends ModelError {
  override name = 'FrameError';
  /** The data are well formed, but the structure does not stand. */
  readonly unstable: boolean;

  constructor(
    path: string,
    readonly fault: FrameFault,
    readonly details: Readonly<Record<string, string | number>> = {},
  ) {
    super(
      path,
      messages[fault].replace(/\{(\w+)\}/g, (_, name: string) => {
        const value = details[name];
        return String(typeof value === 'number' ? Number(value.toPrecision(7)) : value);
      }),
    );
    this.unstable = UNSTABLE.includes(fault);
  }
}

// These take the path in two parts, so that it is joined only when it is needed.

export function finite(value: number, path: string, field: string): number {
  if (!Number.isFinite(value)) throw new FrameError(`${path}.${field}`, 'not-finite');
  return value;
}

export function positive(value: number, path: string, field: string): number {
  if (finite(value, path, field) <= 0) throw new FrameError(`${path}.${field}`, 'not-positive', { value });
  return value;
}

export function notNegative(value: number, path: string, field: string): number {
  if (finite(value, path, field) < 0) throw new FrameError(`${path}.${field}`, 'negative');
  return value;
}
