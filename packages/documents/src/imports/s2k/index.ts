import { fill, text } from '@bentang/sheet';
import { some, type Reading } from '../reading';
import type { Source } from '../source';
import type { Values } from '../targets';
import { casesOf } from './cases';
import { ModelFile } from './file';
import { framesOf, jointsOf } from './geometry';
import { loadsOf } from './loads';
import { membersOf } from './members';
import { supportsOf } from './supports';

export interface Model {
  /** Those of a `frame` element. */
  readonly inputs: Readonly<Record<string, readonly Values[] | Values>>;
  /** All that was left out or changed, in full: a warning names only the first few of each. */
  readonly unsupported: readonly { readonly reason: string; readonly names: readonly string[] }[];
}

const message = {
  axes: text(
    'Local axes x, y and z are SAP2000’s 1, 2 and 3, so Iz is I33.',
    'Sumbu lokal x, y, dan z sama dengan sumbu 1, 2, dan 3 SAP2000, sehingga Iz adalah I33.',
  ),
  divided: text(
    'Frames are divided at the joints that lie on them: {names}.',
    'Batang dibagi pada titik yang terletak padanya: {names}.',
  ),
  loose: text('Joints on no frame are left out', 'Titik yang tidak berada pada batang diabaikan'),
  tables: text('Tables that are not supported, and are left out', 'Tabel yang tidak didukung, dan diabaikan'),
  idle: text(
    'Tables with no effect on a static analysis: {names}.',
    'Tabel yang tidak memengaruhi analisis statis: {names}.',
  ),
  listed: text('{reason}: {names}.'),
};

/** Tables of display, design and bookkeeping. Any other that is not read is listed as not supported. */
const IDLE = new RegExp(
  `^(${[
    'ANALYSIS OPTIONS|AUTO COMBINATION|AUTO WAVE 3|COORDINATE SYSTEMS|DATABASE|GRID LINES|GROUPS|PROJECT INFORMATION',
    'OPTIONS -|OVERWRITES|PREFERENCES|REBAR SIZES|NAMED SETS|TABLES AUTOMATICALLY|JOINT PATTERN DEFINITIONS|FUNCTION -',
    'FRAME DESIGN|FRAME OUTPUT STATION|FRAME LOAD TRANSFER|FRAME SECTION PROPERTIES 0[23]|MATERIAL PROPERTIES 0[13-9]',
    '(AREA|CABLE|TENDON|SOLID|LINK) (SECTION|PROPERTY) (PROPERTIES|DEFINITIONS|DESIGN)|SECTION DESIGNER',
  ].join('|')})`,
);

export function readS2k(source: Source, reading: Reading): Model {
  const file = new ModelFile(source, reading);
  const joints = jointsOf(file);
  const frames = framesOf(file, joints);
  const onFrames = new Set([...frames.values()].flatMap(({ pieces }) => pieces.flatMap(({ from, to }) => [from, to])));
  const nodes = new Set([...joints.values()].filter((joint) => onFrames.has(joint)));
  for (const joint of joints.values()) if (!nodes.has(joint)) file.omit(message.loose, joint.name);

  const { sections, members, offsets } = membersOf(file, frames);
  const { space, supports, springs, diaphragms } = supportsOf(file, joints, nodes);
  const { patterns, cases, combinations } = casesOf(file);
  const loads = loadsOf({ file, joints, nodes, frames, patterns });

  reading.note(message.axes);
  const divided = [...frames.values()].flatMap(({ name, pieces }) => (pieces.length > 1 ? name : []));
  if (divided.length > 0) reading.note(message.divided, { names: some(divided) });
  const idle = file.untaken().flatMap(({ name }) => (IDLE.test(name) ? name : []));
  if (idle.length > 0) reading.note(message.idle, { names: some(idle, 100) });
  for (const { name, rows } of file.untaken()) if (!IDLE.test(name)) file.omit(message.tables, `${name} (${rows})`);
  for (const [reason, names] of file.omitted)
    reading.warn(fill(message.listed, { reason }), { names: some([...names], reason === message.tables ? 100 : 20) });

  return {
    inputs: {
      nodes: [...nodes].map(({ name, at: [x, y, z] }) => ({ name, x, y, z })),
      ...{ sections, members, supports, cases, ...loads, combinations, springs, offsets, diaphragms },
      // Masses are not read, so nothing of an earlier model's dynamics may stay.
      spectrum: [],
      analysis: { space, naturalModes: 0 },
    },
    unsupported: [...file.omitted].map(([reason, names]) => ({ reason: reason.en, names: [...names] })),
  };
}
