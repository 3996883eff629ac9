import type { BeamResponse, CellLine } from '@bentang/analysis';
import { text, valueIn, type Quantity } from '@bentang/sheet';
import type { Load } from '../substructure/actions';
import type { Crossing } from './carried';
import { solvedPart, stepOf, type Effect, type Part, type Sense, type Source, type Stage, type Term } from './effects';
import { spread, type Girder } from './girder';
import { item, type Station } from './layout';

/** A vertical effect, with what fatigue and the pour need of it. */
export interface Vertical {
  readonly effect: Effect;
  readonly line: CellLine;
  readonly crossing: Crossing;
  readonly steel: Part;
  /** Of 1 kN/m on the bare steel. */
  pour(sense: Sense): Part;
}

export interface Forces extends Readonly<Record<'moment' | 'shear', Vertical>> {
  /** Magnitudes, all empty for an I-girder, whose slab carries them. */
  readonly torque: Effect;
  readonly lateral: Effect;
  readonly axial: Effect;
}

type Read = (response: BeamResponse) => number;
const RAILS = text('the rails', 'rel');

const fixed = (load: Load, stage: Stage, part: Part): Term => ({ load, stage, max: part, min: part });

/** A load that may be absent. */
function ranging(load: Load, stage: Stage, source: Source, values: readonly number[]): Term {
  return {
    load,
    stage,
    max: solvedPart(source, Math.max(0, ...values)),
    min: solvedPart(source, Math.min(0, ...values)),
  };
}

/** Braking acts above the fixed bearings, and so turns the girder there. */
function brakingCouple(girder: Girder, line: CellLine): number {
  const { beam, layout, traffic, spec, along } = girder;
  const node = item(layout.supportNodes, spec.arrangement.fixed.base - 1);
  const cells = [node - 1, node].filter((cell) => cell >= 0 && cell < beam.cells);
  const slopes = cells.map((cell) => Math.abs((line.end[cell] ?? 0) - (line.start[cell] ?? 0)) / beam.width(cell));
  const height = item(along.depth, item(cells, 0)) + valueIn(traffic.girder.height, 'm');
  return valueIn(traffic.girder.braking, 'kN') * height * Math.max(...slopes);
}

/** All but the traffic's own weight. */
export function standingTerms(girder: Girder, read: Read, line: CellLine): Term[] {
  const { responses, sources, spec, carried, beam } = girder;
  const [ET, TB] = [read(responses.ET), brakingCouple(girder, line)];
  const terms = [
    fixed('steel', 0, solvedPart(sources.steel, read(responses.steel))),
    fixed(spec.slab.construction.option, 0, solvedPart(sources.slab, read(responses.slab))),
    fixed('MA', 1, solvedPart(sources.MA, read(responses.MA))),
    ranging('SH', 1, sources.SH, [read(responses.SH)]),
    ranging('ES', 1, sources.ES, responses.ES.map(read)),
    ranging('EUn', 2, sources.ET, [ET, -ET]),
    ranging('traffic', 2, sources.TB, [TB, -TB]),
  ];
  if (!carried.windDown) return terms;
  const wind = carried.windDown.base * spread(beam, line, () => 1, true);
  return [...terms, ranging('EWL', 2, sources.EWv, [wind, -wind])];
}

function vertical(girder: Girder, read: Read, line: CellLine, crossing: Crossing): Vertical {
  const { design, derailed } = crossing;
  const moving: Term[] = [{ load: 'traffic', stage: 2, max: design(1), min: design(-1) }];
  if (derailed) moving.push({ load: 'TC', stage: 2, max: derailed(1), min: derailed(-1) });
  const effect = [...standingTerms(girder, read, line), ...moving];
  const poured = girder.responses.w.map(read);
  return {
    ...{ effect, line, crossing, steel: item(effect, 0).max },
    pour: (sense) =>
      solvedPart(girder.sources.w, sense * poured.reduce((total, each) => total + Math.max(0, sense * each), 0)),
  };
}

/** Wind, earthquake and curved rails, as magnitudes. */
export function sidewaysTerms({ beam, along, sources, earthquake, carried }: Girder, line: CellLine): Term[] {
  const of = (load: Load, source: Source, w: (cell: number) => number): Term =>
    fixed(load, 2, solvedPart(source, spread(beam, line, w, load === 'EWL')));
  const { radial } = carried;
  return [
    of('EWs', sources.EWs, (cell) => item(along.EWs, cell)),
    of('EWL', sources.EWL, (cell) => item(along.EWL, cell)),
    ...(earthquake ? [of('EQY', sources.EQ, (cell) => earthquake.Csm.base * item(along.weight, cell))] : []),
    ...(radial ? [of('EUn', sources.R, () => radial.base)] : []),
  ];
}

/** Each support holds the box against twist, and a span shares a torque by its flexibility. The line is a magnitude. */
function torqueLine({ beam, along }: Girder, { span, node }: Station): CellLine {
  const { first, last } = item(beam.spans, span);
  const [start, end] = [new Float64Array(beam.cells), new Float64Array(beam.cells)];
  let whole = 0;
  for (let cell = first; cell < last; cell++) whole += beam.width(cell) / item(along.J, cell);
  let reached = 0;
  for (let cell = first; cell < last; cell++) {
    start[cell] = cell < node ? reached : 1 - reached;
    reached += beam.width(cell) / item(along.J, cell) / whole;
    end[cell] = cell < node ? reached : 1 - reached;
  }
  return { start, end };
}

/** The centre of twist is taken at half of the greatest depth in the span. */
function torqueOn(girder: Girder, station: Station): Effect {
  const { beam, along, sources, carried, traffic } = girder;
  const line = torqueLine(girder, station);
  const { first, last } = item(beam.spans, station.span);
  const arm = Math.max(...along.depth.slice(first, last)) / 2;
  const { traffic: moving, derailed } = traffic.torque(line, arm);
  const wind = (arm + valueIn(carried.windHeight, 'm')) * beam.integral(line, (cell) => item(along.EWL, cell));
  return [
    fixed('traffic', 2, moving),
    fixed('EWL', 2, solvedPart(sources.EWL, wind)),
    ...(derailed ? [fixed('TC', 2, derailed)] : []),
  ];
}

/** The whole force is taken at every station. */
function axialOn({ traffic: { girder }, sources }: Girder): Effect {
  const part = (force: Quantity, id: string, load: Source['load']): Part => ({
    value: valueIn(force, 'kN'),
    write: (s, named) => stepOf(s, named, id, load)`${force}`,
  });
  return [
    fixed('traffic', 2, part(girder.braking, 'TB', sources.TB.load)),
    ...(girder.rails ? [fixed('EUn', 2, part(girder.rails, 'R', RAILS))] : []),
  ];
}

export function forcesAlong(girder: Girder): Forces[] {
  const { beam, layout, traffic, spec } = girder;
  const axial = spec.box ? axialOn(girder) : [];
  return layout.stations.map((station) => {
    const { node, cell } = station;
    const [momentLine, shearLine] = [beam.momentLine(node), beam.shearLine(cell, node)];
    const moment = vertical(girder, ({ moment }) => moment[node] ?? NaN, momentLine, traffic.on(momentLine, 'moment'));
    const side = cell === node ? 'start' : 'end';
    const shear = vertical(girder, ({ shear }) => shear[side][cell] ?? NaN, shearLine, traffic.on(shearLine, 'other'));
    if (!spec.box) return { moment, shear, torque: [], lateral: [], axial };
    const across = moment.crossing.across?.();
    const lateral = [...sidewaysTerms(girder, momentLine), ...(across ? [fixed('traffic', 2, across)] : [])];
    return { moment, shear, torque: torqueOn(girder, station), lateral, axial };
  });
}

/** A girder with its forces at every station. */
export interface Analysed extends Girder {
  readonly forces: readonly Forces[];
}

export const forcesAt = ({ forces }: Analysed, { index }: Station): Forces => item(forces, index);
