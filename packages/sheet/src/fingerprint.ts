import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import type { Expression } from './expression';
import { expressionOf } from './formula';
import { cite, type Formula, type Origin, type Quantity } from './quantity';

// Stored decisions name fingerprints. A change to what is hashed here reopens every approval.

/** 128 bits of SHA-256 over the JSON of `content`. */
export function digest(content: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(content))).subarray(0, 16));
}

/** Nine significant digits: below that lies the noise of one platform's `pow` against another's. */
export function significant(value: number): string {
  return (value + 0).toExponential(8);
}

function shapeOf({ source, operands }: Formula): unknown {
  const shape = (node: Expression): unknown => {
    switch (node.type) {
      case 'number':
        return [node.value, node.unit?.name];
      case 'pi':
        return 'pi';
      case 'operand': {
        const operand = operands[node.index];
        return operand && fingerprintOf(operand);
      }
      case 'negate':
        return ['-', shape(node.argument)];
      case 'binary':
        return [node.operator, shape(node.left), shape(node.right)];
      case 'call':
        return [node.name, ...node.args.map(shape)];
    }
  };
  return shape(expressionOf(source));
}

function contentOf(origin: Origin): unknown {
  switch (origin.kind) {
    case 'input':
    case 'constant':
      return null;
    case 'choice':
      return origin.option;
    case 'factor':
      return origin.override !== undefined;
    case 'formula':
      return [shapeOf(origin.formula), origin.tests?.map(shapeOf), origin.units];
    case 'condition':
      return shapeOf(origin.test);
    case 'lookup':
      return origin.keys.map(fingerprintOf);
    case 'solver':
      return [origin.method, origin.inputs.map(fingerprintOf)];
  }
}

const fingerprints = new WeakMap<Quantity, string>();

/** Hashes the value and all that it rests on. Names, words and display units are left out. */
export function fingerprintOf(quantity: Quantity): string {
  let fingerprint = fingerprints.get(quantity);
  if (fingerprint === undefined) {
    const { origin, base, unit, provision, given } = quantity;
    const clause = provision && cite(provision);
    fingerprint = digest([
      origin.kind,
      significant(base),
      unit.dimension,
      clause,
      contentOf(origin),
      given.map(fingerprintOf),
    ]);
    fingerprints.set(quantity, fingerprint);
  }
  return fingerprint;
}
