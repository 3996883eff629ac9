import { add, num } from '../arrays';
import type { Vector } from './model';

export const ORIGIN: Vector = [0, 0, 0];
export const AXES: readonly [Vector, Vector, Vector] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const times = (a: Vector, scale: number): Vector => [a[0] * scale, a[1] * scale, a[2] * scale];
export const unit = (a: Vector): Vector => times(a, 1 / norm(a));

/** a + scale × b */
export function sum(a: Vector, b: Vector, scale = 1): Vector {
  return [a[0] + scale * b[0], a[1] + scale * b[1], a[2] + scale * b[2]];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function vectorAt(values: Float64Array, index: number): Vector {
  return [num(values, index), num(values, index + 1), num(values, index + 2)];
}

export function addVector(values: Float64Array, index: number, a: Vector): void {
  add(values, index, a[0]);
  add(values, index + 1, a[1]);
  add(values, index + 2, a[2]);
}
