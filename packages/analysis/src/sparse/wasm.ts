// Just enough of the WebAssembly binary format (webassembly.github.io/spec/core/binary) to write one function as an
// expression tree. Each helper gives the bytes of its operands, then those of its instruction.

export type Code = readonly number[];

function unsigned(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];
}

const binary =
  (...opcode: number[]) =>
  (a: Code, b: Code): Code => [...a, ...b, ...opcode];
/** A load or store is followed by its alignment, as a power of two, and a constant offset. */
const access = (offset: number): Code => [3, ...unsigned(offset)];
const SIMD = 0xfd;

export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [...value, 0x21, local];

export const i32 = {
  /** From 0 to 63, which takes one byte. */
  small: (value: number): Code => [0x41, value],
  add: binary(0x6a),
  sub: binary(0x6b),
  below: binary(0x48),
};

export const f64 = {
  load: (address: Code, offset: number): Code => [...address, 0x2b, ...access(offset)],
  store: (address: Code, offset: number, value: Code): Code => [...address, ...value, 0x39, ...access(offset)],
  add: binary(0xa0),
  sub: binary(0xa1),
};

/** Pairs of doubles. */
export const f64x2 = {
  load: (address: Code): Code => [...address, SIMD, 0x00, ...access(0)],
  /** One double, paired with zero. */
  loadOne: (address: Code): Code => [...address, SIMD, 0x5d, ...access(0)],
  lane: (pair: Code, lane: 0 | 1): Code => [...pair, SIMD, 0x21, lane],
  add: binary(SIMD, ...unsigned(0xf0)),
  mul: binary(SIMD, ...unsigned(0xf2)),
};

const [LOOP, IF, NO_RESULT, END, BRANCH_IF] = [0x03, 0x04, 0x40, 0x0b, 0x0d];

export const when = (condition: Code, ...body: Code[]): Code => [...condition, IF, NO_RESULT, ...body.flat(), END];

export const whilst = (condition: Code, ...body: Code[]): Code =>
  when(condition, [LOOP, NO_RESULT, ...body.flat(), ...condition, BRANCH_IF, 0, END]);

const list = (...items: Code[]): Code => [...unsigned(items.length), ...items.flat()];
const sized = (content: Code): Code => [...unsigned(content.length), ...content];
const name = (text: string): Code => sized([...text].map((letter) => letter.charCodeAt(0)));
const section = (id: number, ...items: Code[]): Code => [id, ...sized(list(...items))];
const [I32, V128] = [0x7f, 0x7b];

/**
 * A module that imports `env.memory` and exports the function `run`. Its locals are numbered through its integer
 * parameters, its other integers, and then its pairs; all but the parameters start at zero.
 */
export function moduleOf(
  locals: Record<'parameters' | 'integers' | 'pairs', number>,
  ...body: Code[]
): WebAssembly.Module {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = section(1, [0x60, ...sized(Array<number>(locals.parameters).fill(I32)), 0]);
  const imports = section(2, [...name('env'), ...name('memory'), 0x02, 0, 0]);
  const functions = section(3, [0]);
  const exported = section(7, [...name('run'), 0x00, 0]);
  const code = section(10, sized([...list([locals.integers, I32], [locals.pairs, V128]), ...body.flat(), END]));
  return new WebAssembly.Module(Uint8Array.from([header, types, imports, functions, exported, code].flat()));
}
