// Reads of typed arrays that the compiler accepts and the engine inlines. A read out of range spoils the result
// with NaN, which no equilibrium check passes.

export const num = (values: Float64Array, index: number): number => values[index] ?? NaN;

export const int = (values: Int32Array, index: number): number => values[index] ?? -1;

export function add(values: Float64Array, index: number, amount: number): void {
  values[index] = (values[index] ?? NaN) + amount;
}

export function inner(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += num(a, i) * num(b, i);
  return sum;
}

/** target += scale × source */
export function addScaled(target: Float64Array, source: Float64Array, scale: number): void {
  for (let i = 0; i < source.length; i++) add(target, i, scale * num(source, i));
}

export function largest(values: Float64Array): number {
  let found = 0;
  for (let i = 0; i < values.length; i++) found = Math.max(found, Math.abs(num(values, i)));
  return found;
}

/** Numbers in (-0.5, 0.5) without a pattern, the same for the same seed. */
export function scattered(length: number, seed: number): Float64Array {
  const values = new Float64Array(length);
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  for (let i = 0; i < length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    values[i] = state / 2 ** 32;
  }
  return values;
}
