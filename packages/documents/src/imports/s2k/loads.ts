import { text } from '@bentang/sheet';
import type { Values } from '../targets';
import { rounded } from '../units';
import { keyOf, type Entry, type ModelFile } from './file';
import type { Frame, Joint } from './geometry';
import { FREEDOMS, isGlobal } from './supports';

const message = {
  loose: text(
    'Loads on joints that are on no frame are left out',
    'Beban pada titik yang tidak berada pada batang diabaikan',
  ),
  form: text(
    'Loads of a type, direction or coordinate system that a frame does not take are left out',
    'Beban dengan jenis, arah, atau sistem koordinat yang tidak didukung diabaikan',
  ),
  off: text(
    'Line {line}, {key}: {cell} is off the frame, or out of order.',
    'Baris {line}, {key}: {cell} berada di luar batang, atau urutannya terbalik.',
  ),
};

export interface Loaded {
  readonly file: ModelFile;
  readonly joints: ReadonlyMap<string, Joint>;
  readonly nodes: ReadonlySet<Joint>;
  readonly frames: ReadonlyMap<string, Frame>;
  readonly patterns: ReadonlyMap<string, string>;
}

/** Before version 12, a pattern was called a case. */
export const patternKey = (entry: Entry): string => (entry.has('LoadCase') ? 'LoadCase' : 'LoadPat');
const caseOf = ({ patterns }: Loaded, entry: Entry): string => entry.find(patternKey(entry), patterns);

function leaveOut(model: Loaded, entry: Entry, on: 'Joint' | 'Frame', reason = message.form): [] {
  model.file.omit(reason, `${caseOf(model, entry)}: ${on} ${entry.text(on)}`);
  return [];
}

function onJoints(model: Loaded, table: string, values: (entry: Entry) => [string, number][]): Values[] {
  return model.file.take(table).flatMap((entry) => {
    const joint = entry.find('Joint', model.joints);
    if (!model.nodes.has(joint)) return leaveOut(model, entry, 'Joint', message.loose);
    if (!isGlobal(entry)) return leaveOut(model, entry, 'Joint');
    return { case: caseOf(model, entry), node: joint.name, ...Object.fromEntries(values(entry)) };
  });
}

/** A load's direction, and the factor that makes it per true length along that direction. */
function directionOf(entry: Entry, { along }: Frame): { direction: string; scale: number } | undefined {
  const [, name = '', projected] = /^([XYZ123]|GRAV(?:ITY)?) ?(PROJ(?:ECTED)?)?$/.exec(keyOf(entry.text('Dir'))) ?? [];
  if (/\d/.test(name)) return projected ? undefined : { direction: `local${'XYZ'.charAt(Number(name) - 1)}`, scale: 1 };
  if (!name || keyOf(entry.text('CoordSys', 'GLOBAL')) !== 'GLOBAL') return undefined;
  const [axis, sense] = name.startsWith('G') ? ['Z', -1] : [name, 1];
  const cosine = along['XYZ'.indexOf(axis)] ?? 0;
  return { direction: `global${axis}`, scale: sense * (projected ? Math.sqrt(Math.max(0, 1 - cosine ** 2)) : 1) };
}

function distanceOf(file: ModelFile, entry: Entry, { length }: Frame, end: '' | 'A' | 'B'): number {
  const isRelative = keyOf(entry.text('DistType', entry.has(`RelDist${end}`) ? 'RelDist' : 'AbsDist')) === 'RELDIST';
  const key = `${isRelative ? 'Rel' : 'Abs'}Dist${end}`;
  const distance = isRelative ? entry.number(key) * length : file.measure(entry, key, 0, 1);
  return distance < 0 || distance > length + 1e-3 ? entry.refuse(message.off, key) : Math.min(distance, length);
}

const typeOf = (entry: Entry, usual: string): string => keyOf(entry.text('Type', usual));

function lineLoads(model: Loaded, entry: Entry, frame: Frame): Values[] {
  const { file } = model;
  const aim = directionOf(entry, frame);
  if (!aim || typeOf(entry, 'Force') !== 'FORCE') return leaveOut(model, entry, 'Frame');
  const [a, b] = [distanceOf(file, entry, frame, 'A'), distanceOf(file, entry, frame, 'B')];
  if (b < a) entry.refuse(message.off, entry.has('RelDistB') ? 'RelDistB' : 'AbsDistB');
  const [wa, wb] = [file.measure(entry, 'FOverLA', 1, -1), file.measure(entry, 'FOverLB', 1, -1)];
  const at = (distance: number): number => rounded(aim.scale * (wa + ((wb - wa) * (distance - a)) / (b - a)));
  return frame.pieces.flatMap((piece) => {
    const [from, to] = [Math.max(a, piece.start), Math.min(b, piece.end)];
    if (to - from < 1e-6) return [];
    return {
      ...{ case: caseOf(model, entry), member: piece.name, direction: aim.direction, w1: at(from), w2: at(to) },
      ...{ start: rounded(from - piece.start), end: piece.end - to < 1e-6 ? 0 : rounded(to - piece.start) },
    };
  });
}

function pointLoads(model: Loaded, entry: Entry, frame: Frame): Values[] {
  const aim = directionOf(entry, frame);
  const distance = distanceOf(model.file, entry, frame, '');
  const piece = frame.pieces.find(({ end }) => distance <= end);
  const isMoment = typeOf(entry, 'Force') === 'MOMENT';
  if (!aim || !piece || (!isMoment && typeOf(entry, 'Force') !== 'FORCE')) return leaveOut(model, entry, 'Frame');
  const value = rounded(
    aim.scale * model.file.measure(entry, isMoment && entry.has('Moment') ? 'Moment' : 'Force', 1, Number(isMoment)),
  );
  const place = {
    case: caseOf(model, entry),
    member: piece.name,
    direction: aim.direction,
    at: rounded(distance - piece.start),
  };
  return [{ ...place, force: isMoment ? 0 : value, moment: isMoment ? value : 0 }];
}

const HEATING: Readonly<Record<string, readonly [column: string, key: string, length: number]>> = {
  TEMPERATURE: ['uniform', 'Temp', 0],
  GRADIENT2: ['gradientY', 'TempGrad2', -1],
  GRADIENT3: ['gradientZ', 'TempGrad3', -1],
};

function temperatures(model: Loaded, entry: Entry, frame: Frame): Values[] {
  const [column, key = '', length = 0] = HEATING[typeOf(entry, 'Temperature').replaceAll(' ', '')] ?? [];
  if (!column || !entry.has(key) || keyOf(entry.text('JtPattern', 'None')) !== 'NONE')
    return leaveOut(model, entry, 'Frame');
  const value = rounded(model.file.measure(entry, key, 0, length) * model.file.degree);
  return frame.pieces.map(({ name }) => ({ case: caseOf(model, entry), member: name, [column]: value }));
}

export function loadsOf(
  model: Loaded,
): Record<'nodalLoads' | 'lineLoads' | 'pointLoads' | 'temperatures' | 'settlements', Values[]> {
  const { file, frames } = model;
  const onFrames = (table: string, read: typeof lineLoads): Values[] =>
    file.take(table).flatMap((entry) => read(model, entry, entry.find('Frame', frames)));
  return {
    nodalLoads: onJoints(model, 'JOINT LOADS - FORCE', (entry) =>
      Object.entries({ fx: 'F1', fy: 'F2', fz: 'F3', mx: 'M1', my: 'M2', mz: 'M3' }).map(([name, key]) => [
        name,
        file.measure(entry, key, 1, Number(key.startsWith('M')), 0),
      ]),
    ),
    lineLoads: onFrames('FRAME LOADS - DISTRIBUTED', lineLoads),
    pointLoads: onFrames('FRAME LOADS - POINT', pointLoads),
    temperatures: onFrames('FRAME LOADS - TEMPERATURE', temperatures),
    settlements: onJoints(model, 'JOINT LOADS - GROUND DISPLACEMENT', (entry) =>
      FREEDOMS.map(([name, key]) => [
        name,
        key.startsWith('U') ? rounded(1000 * file.measure(entry, key, 0, 1, 0)) : entry.number(key, 0),
      ]),
    ),
  };
}
