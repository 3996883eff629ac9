import { text } from '@bentang/sheet';
import type { Values } from '../targets';
import { rounded } from '../units';
import { byName, keyOf, type Entry, type ModelFile } from './file';
import { rollOf, type Frame } from './geometry';
import { Sections } from './sections';

const message = {
  unassigned: text(
    'Line {line}, {key}: "{cell}" has no section.',
    'Baris {line}, {key}: "{cell}" tidak memiliki penampang.',
  ),
  release: text(
    'Of a set of releases that a member cannot have, only a part is kept',
    'Dari gabungan pelepasan ujung yang tidak tersedia, hanya sebagian yang dipakai',
  ),
  zones: text(
    'Rigid end zones are also rigid in tension and torsion, which in SAP2000 they are not',
    'Zona ujung kaku juga kaku terhadap aksial dan torsi, tidak seperti di SAP2000',
  ),
  faces: text(
    'Releases act at the joint or its rigid zone, not at the face of the end offset',
    'Pelepasan bekerja di titik atau zona kakunya, bukan di muka ofset ujung',
  ),
  inserted: text(
    'Insertion points are left out, so members lie on their centroids',
    'Titik sisip diabaikan, sehingga batang berada pada titik beratnya',
  ),
};

/** The element's releases in SAP2000's words, the fullest first. */
const RELEASES = {
  ball: ['T', 'M2', 'M3'],
  sliding: ['P', 'M2', 'M3'],
  pin: ['M2', 'M3'],
  rz: ['M3'],
  ry: ['M2'],
  ux: ['P'],
  uy: ['V2'],
  uz: ['V3'],
  rx: ['T'],
};

function releaseOf(file: ModelFile, entry: Entry | undefined, end: 'I' | 'J'): string {
  const freed = ['P', 'V2', 'V3', 'T', 'M2', 'M3'].filter((force) => entry?.flag(force + end));
  const [name = 'rigid', kept = []] =
    Object.entries(RELEASES).find(([, forces]) => forces.every((force) => freed.includes(force))) ?? [];
  if (entry && kept.length < freed.length)
    file.omit(message.release, `${entry.text('Frame')} ${end} (${freed.join(' ')} → ${kept.join(' ')})`);
  return name;
}

function offsetsOf(file: ModelFile, { name, along, pieces }: Frame, entry: Entry | undefined): Values[] {
  const factor = entry?.number('RigidFactor', 0);
  if (!entry || !factor) return [];
  const ends = [['from', 'LengthI', 1, pieces[0]] as const, ['to', 'LengthJ', -1, pieces.at(-1)] as const];
  return ends.flatMap(([end, key, sense, piece]) => {
    const [dx = 0, dy = 0, dz = 0] = along.map((share) =>
      rounded(share * sense * factor * file.measure(entry, key, 0, 1, 0)),
    );
    if (!piece || Math.hypot(dx, dy, dz) === 0) return [];
    file.omit(message.zones, name);
    return { member: piece.name, end, dx, dy, dz };
  });
}

export function membersOf(
  file: ModelFile,
  frames: ReadonlyMap<string, Frame>,
): Record<'sections' | 'members' | 'offsets', Values[]> {
  const assignments = (...tables: string[]): Map<string, Entry> => {
    const entries = file.take(...tables);
    for (const entry of entries) entry.find('Frame', frames);
    return byName(entries, 'Frame');
  };
  const assigned = assignments('FRAME SECTION ASSIGNMENTS');
  const angles = assignments('FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL');
  const releases = assignments('FRAME RELEASE ASSIGNMENTS 1 - GENERAL');
  const zones = assignments('FRAME OFFSET ALONG LENGTH ASSIGNMENTS', 'FRAME END OFFSET ASSIGNMENTS');
  for (const entry of assignments('FRAME INSERTION POINT ASSIGNMENTS').values()) {
    const shifts = [
      'JtOffsetXI',
      'JtOffsetYI',
      'JtOffsetZI',
      'JtOffsetXJ',
      'JtOffsetYJ',
      'JtOffsetZJ',
      'XI',
      'YI',
      'ZI',
      'XJ',
      'YJ',
      'ZJ',
    ];
    if (!keyOf(entry.text('CardinalPt', '10')).startsWith('10') || shifts.some((key) => entry.number(key, 0) !== 0))
      file.omit(message.inserted, entry.text('Frame'));
  }

  const sections = new Sections(file);
  const members = [...frames].flatMap(([key, frame]) => {
    const section = sections.nameFor(assigned.get(key) ?? frame.entry.refuse(message.unassigned, 'Frame'));
    const roll = rollOf(frame.along, angles.get(key)?.number('Angle', 0) ?? 0);
    const [start, end] = [releaseOf(file, releases.get(key), 'I'), releaseOf(file, releases.get(key), 'J')];
    if (
      (start !== 'rigid' && zones.get(key)?.number('LengthI', 0)) ||
      (end !== 'rigid' && zones.get(key)?.number('LengthJ', 0))
    )
      file.omit(message.faces, frame.name);
    return frame.pieces.map(({ name, from, to }, i, { length }) => ({
      ...{ name, from: from.name, to: to.name, section, roll },
      ...{ start: i === 0 ? start : 'rigid', end: i === length - 1 ? end : 'rigid' },
    }));
  });
  return {
    sections: sections.rows,
    members,
    offsets: [...frames].flatMap(([key, frame]) => offsetsOf(file, frame, zones.get(key))),
  };
}
