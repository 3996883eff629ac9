import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import type { Expression } from './expression';
import { expressionOf } from './formula';
import { cite, type Formula, type Origin, type Quantity } from './quantity';
import { remembered } from './remembered';
import type { Unit } from './units';

// Stored decisions name fingerprints. A change to what is hashed here reopens every approval.
// What is hashed is JSON. For a step it is written piece by piece, since building it first costs more than hashing it.

/** Node's SHA-256 is several times as fast. A browser has none that answers at once. */
const native = (globalThis as Partial<typeof globalThis>).process?.getBuiltinModule?.('node:crypto');

function digestOfJson(json: string): string {
  return (native ? native.hash('sha256', json) : bytesToHex(sha256(json))).slice(0, 32);
}

/** 128 bits of SHA-256 over the JSON of `content`. */
export function digest(content: unknown): string {
  return digestOfJson(JSON.stringify(content));
}

/** Nine significant digits: below that lies the noise of one platform's `pow` against another's. */
export function significant(value: number): string {
  return (value + 0).toExponential(8);
}

function shape(node: Expression): unknown {
  switch (node.type) {
    case 'number':
      return [node.value, node.unit?.name];
    case 'pi':
      return 'pi';
    case 'operand':
      return `$${node.index}$`;
    case 'negate':
      return ['-', shape(node.argument)];
    case 'binary':
      return [node.operator, shape(node.left), shape(node.right)];
    case 'call':
      return [node.name, ...node.args.map(shape)];
  }
}

/** The JSON of a formula's tree, with an operand's index wherever its fingerprint goes. */
const templates = new Map<string, readonly (string | number)[]>();
const templateOf = (source: string): (string | number)[] =>
  JSON.stringify(shape(expressionOf(source)))
    .split('$')
    .map((piece, i) => (i % 2 === 1 ? Number(piece) : piece));

function formulaJson({ source, operands }: Formula): string {
  let json = '';
  for (const piece of remembered(templates, source, templateOf)) {
    if (typeof piece === 'string') json += piece;
    else json += operands[piece] ? fingerprintOf(operands[piece]) : '';
  }
  return json;
}

const listJson = (quantities: readonly Quantity[]): string =>
  quantities.length === 0 ? '[]' : JSON.stringify(quantities.map(fingerprintOf));

function originJson(origin: Origin): string {
  switch (origin.kind) {
    case 'input':
    case 'constant':
      return 'null';
    case 'choice':
      return JSON.stringify(origin.option);
    case 'factor':
      return String(origin.override !== undefined);
    case 'formula': {
      const tests = origin.tests ? `[${origin.tests.map(formulaJson).join()}]` : 'null';
      return `[${formulaJson(origin.formula)},${tests},${origin.units ? JSON.stringify(origin.units) : 'null'}]`;
    }
    case 'condition':
      return formulaJson(origin.test);
    case 'lookup':
      return listJson(origin.keys);
    case 'solver':
      return `[${JSON.stringify(origin.method)},${listJson(origin.inputs)}]`;
  }
}

const dimensions = new Map<Unit, string>();
const dimensionJson = ({ dimension }: Unit): string => JSON.stringify(dimension);

/** Hashes the value and all that it rests on. Names, words and display units are left out. */
export function fingerprintOf(quantity: Quantity): string {
  if (quantity.fingerprint === undefined) {
    const { origin, base, unit, provision, given } = quantity;
    const clause = provision ? JSON.stringify(cite(provision)) : 'null';
    const dimension = remembered(dimensions, unit, dimensionJson);
    quantity.fingerprint = digestOfJson(
      `["${origin.kind}","${significant(base)}",${dimension},${clause},${originJson(origin)},${listJson(given)}]`,
    );
  }
  return quantity.fingerprint;
}
