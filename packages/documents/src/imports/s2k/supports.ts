import { text } from '@bentang/sheet';
import { groupBy } from '../demands';
import type { Values } from '../targets';
import { byName, keyOf, type Entry, type ModelFile } from './file';
import type { Joint } from './geometry';

const message = {
  constraint: text(
    'Constraints are left out, except a diaphragm of all the joints at one level',
    'Konstrain diabaikan, kecuali diafragma yang mencakup semua titik pada satu elevasi',
  ),
  system: text(
    'Springs in a coordinate system of their own are left out',
    'Pegas dengan sistem koordinat sendiri diabaikan',
  ),
};

/** Each freedom, with its name at a joint. */
export const FREEDOMS = Object.entries({ ux: 'U1', uy: 'U2', uz: 'U3', rx: 'R1', ry: 'R2', rz: 'R3' });

/** A joint's local axes are the global ones, unless a table that is listed as not supported turns them. */
export const isGlobal = (entry: Entry): boolean =>
  ['GLOBAL', 'LOCAL'].includes(keyOf(entry.text('CoordSys', 'GLOBAL')));

function diaphragmsOf(
  file: ModelFile,
  joints: ReadonlyMap<string, Joint>,
  nodes: ReadonlySet<Joint>,
  isPlane: boolean,
): Values[] {
  const defined = byName(file.take('CONSTRAINT DEFINITIONS - DIAPHRAGM'), 'Name');
  const constraints = groupBy(file.take('JOINT CONSTRAINT ASSIGNMENTS'), (entry) => entry.text('Constraint'));
  return [...constraints].flatMap(([name, entries]) => {
    const definition = defined.get(keyOf(name));
    const tied = new Set(entries.map((entry) => entry.find('Joint', joints)).filter((joint) => nodes.has(joint)));
    const levels = [...new Set([...tied].map(({ at }) => at[2]))];
    const isWhole = (z: number): boolean => {
      const level = [...nodes].filter(({ at }) => Math.abs(at[2] - z) < 5e-7);
      return level.length > 1 && level.every((joint) => tied.has(joint));
    };
    const isFlat = definition && keyOf(definition.text('Axis', 'Z')) === 'Z' && isGlobal(definition);
    if (isFlat && !isPlane && (levels.length === 1 || definition.flag('MultiLevel')) && levels.every(isWhole))
      return levels.map((z) => ({ z }));
    file.omit(message.constraint, name);
    return [];
  });
}

export interface Supports extends Record<'supports' | 'springs' | 'diaphragms', Values[]> {
  readonly space: 'space' | 'xz';
}

export function supportsOf(file: ModelFile, joints: ReadonlyMap<string, Joint>, nodes: ReadonlySet<Joint>): Supports {
  const [active] = file.take('ACTIVE DEGREES OF FREEDOM');
  const idle = FREEDOMS.map(([freedom]) => freedom).filter((freedom) => active && !active.flag(freedom, true));
  const isPlane = idle.join() === 'uy,rx,rz' && new Set([...nodes].map(({ at }) => at[1])).size === 1;
  const restraints = new Map(
    file.take('JOINT RESTRAINT ASSIGNMENTS').map((entry) => [entry.find('Joint', joints), entry]),
  );
  const supports = [...nodes].flatMap((joint) => {
    // A freedom that the analysis leaves out is held everywhere.
    const held = FREEDOMS.map(([freedom, key]): [string, string] => [
      freedom,
      restraints.get(joint)?.flag(key) || (!isPlane && idle.includes(freedom)) ? 'fixed' : 'free',
    ]);
    return held.some(([, state]) => state === 'fixed') ? { node: joint.name, ...Object.fromEntries(held) } : [];
  });
  const springs = file.take('JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED').flatMap((entry) => {
    const joint = entry.find('Joint', joints);
    if (!isGlobal(entry)) file.omit(message.system, joint.name);
    if (!isGlobal(entry) || !nodes.has(joint)) return [];
    const stiffness = FREEDOMS.map(([freedom, key]): [string, number] => [
      freedom,
      file.measure(entry, key, 1, key.startsWith('U') ? -1 : 1, 0),
    ]);
    return { node: joint.name, ...Object.fromEntries(stiffness) };
  });
  return { space: isPlane ? 'xz' : 'space', supports, springs, diaphragms: diaphragmsOf(file, joints, nodes, isPlane) };
}
