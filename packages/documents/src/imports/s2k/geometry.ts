import { text } from '@bentang/sheet';
import { refuse } from '../reading';
import { rounded } from '../units';
import { byName, keyOf, type Entry, type ModelFile } from './file';

export type Vector = readonly [number, number, number];

export interface Joint {
  readonly name: string;
  readonly at: Vector;
}

/** The part of a frame between two joints on it, which becomes a member. Distances are from the frame's start. */
export interface Piece {
  readonly name: string;
  readonly from: Joint;
  readonly to: Joint;
  readonly start: number;
  readonly end: number;
}

export interface Frame {
  readonly name: string;
  readonly entry: Entry;
  readonly length: number;
  /** Local axis 1. */
  readonly along: Vector;
  readonly pieces: readonly Piece[];
}

const message = {
  system: text(
    'Line {line}, {key}: the joint is in "{cell}" coordinates, without GlobalX, GlobalY and GlobalZ.',
    'Baris {line}, {key}: titik memakai koordinat "{cell}", tanpa GlobalX, GlobalY, dan GlobalZ.',
  ),
  zero: text('Line {line}, {key}: "{cell}" has no length.', 'Baris {line}, {key}: "{cell}" tidak memiliki panjang.'),
  none: text('The model has no frames.', 'Model tidak memiliki batang.'),
  large: text(
    'The model has {joints} joints and {frames} frames. At most {mostJoints} and {mostFrames} are read.',
    'Model memiliki {joints} titik dan {frames} batang. Paling banyak {mostJoints} dan {mostFrames} yang dapat dibaca.',
  ),
  curved: text('Curved frames are taken as straight', 'Batang lengkung dianggap lurus'),
  crossing: text(
    'Frames are not joined where they cross without a joint',
    'Batang tidak disambung pada persilangan tanpa titik',
  ),
};

const MOST = { mostJoints: 10_000, mostFrames: 6000 };
/** SAP2000's usual merge tolerance, in m. */
const ON_LINE = 1e-3;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/**
 * The roll, in degrees, that lays local y and z on SAP2000's 2 and 3. Both programs point the second axis up, but on a
 * member within 0.001 of vertical SAP2000 points it along +X.
 */
export function rollOf(x: Vector, angle: number): number {
  const lean = Math.hypot(x[0], x[1]);
  const z: Vector = lean < 1e-6 ? [0, -1, 0] : [x[1] / lean, -x[0] / lean, 0];
  const turn = lean < 1e-3 ? (Math.atan2(z[0], cross(z, x)[0]) * 180) / Math.PI : 0;
  const roll = (((turn + angle) % 360) + 360) % 360;
  return rounded(roll > 180 ? roll - 360 : roll);
}

export function jointsOf(file: ModelFile): Map<string, Joint> {
  const position = (entry: Entry): Vector => {
    const at = (key: string): number => file.measure(entry, key, 0, 1);
    const foreign = [['CoordSys', 'GLOBAL'] as const, ['CoordType', 'CARTESIAN'] as const].find(
      ([key, usual]) => keyOf(entry.text(key, usual)) !== usual,
    );
    if (!foreign && (entry.has('XorR') || entry.has('X'))) return [at(entry.has('X') ? 'X' : 'XorR'), at('Y'), at('Z')];
    if (foreign && !entry.has('GlobalX')) entry.refuse(message.system, foreign[0]);
    return [at('GlobalX'), at('GlobalY'), at('GlobalZ')];
  };
  const entries = byName(file.take('JOINT COORDINATES'), 'Joint');
  return new Map([...entries].map(([key, entry]) => [key, { name: entry.text('Joint'), at: position(entry) }]));
}

function jointsOn(
  from: Joint,
  along: Vector,
  length: number,
  joints: readonly Joint[],
): { joint: Joint; distance: number }[] {
  const found: { joint: Joint; distance: number }[] = [];
  for (const joint of joints) {
    const arm = minus(joint.at, from.at);
    const distance = dot(arm, along);
    if (distance > ON_LINE && distance < length - ON_LINE && dot(arm, arm) - distance ** 2 < ON_LINE ** 2)
      found.push({ joint, distance });
  }
  return found
    .sort((a, b) => a.distance - b.distance)
    .filter(({ distance }, i, all) => distance - (all[i - 1]?.distance ?? 0) > ON_LINE);
}

/** SAP2000 joins a frame to every joint that lies on it, unless told not to. */
export function framesOf(file: ModelFile, joints: ReadonlyMap<string, Joint>): Map<string, Frame> {
  const entries = byName(file.take('CONNECTIVITY - FRAME'), 'Frame');
  if (entries.size === 0) refuse(message.none);
  if (joints.size > MOST.mostJoints || entries.size > MOST.mostFrames)
    refuse(message.large, { joints: joints.size, frames: entries.size, ...MOST });
  const meshes = byName(file.take('FRAME AUTO MESH ASSIGNMENTS'), 'Frame');
  const all = [...joints.values()];
  let count = 0;
  const frameOf = (key: string, entry: Entry): Frame => {
    const [name, from, to] = [entry.text('Frame'), entry.find('JointI', joints), entry.find('JointJ', joints)];
    const chord = minus(to.at, from.at);
    const length = Math.hypot(...chord);
    if (length < 1e-6) entry.refuse(message.zero, 'Frame');
    const along: Vector = [chord[0] / length, chord[1] / length, chord[2] / length];
    const mesh = meshes.get(key);
    if (entry.flag('IsCurved')) file.omit(message.curved, name);
    if (mesh?.flag('AutoMesh') && mesh.flag('AtFrames')) file.omit(message.crossing, name);
    const inner =
      !mesh || (mesh.flag('AutoMesh') && mesh.flag('AtJoints', true)) ? jointsOn(from, along, length, all) : [];
    if ((count += inner.length + 1) > MOST.mostFrames)
      refuse(message.large, { joints: joints.size, frames: `>${MOST.mostFrames}`, ...MOST });
    const pieces = [...inner, { joint: to, distance: length }].map(({ joint, distance }, i) => ({
      name: inner.length > 0 ? `${name}/${i + 1}` : name,
      from: inner[i - 1]?.joint ?? from,
      to: joint,
      start: inner[i - 1]?.distance ?? 0,
      end: distance,
    }));
    return { name, entry, length, along, pieces };
  };
  return new Map([...entries].map(([key, entry]) => [key, frameOf(key, entry)]));
}
