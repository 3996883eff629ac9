import { SteppedBeam, type BeamResponse, type CellLine } from '@bentang/analysis';
import { f, fill, remembered, sum, text, valueIn, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { SteelCode } from '@bentang/standards';
import { combiningFor } from '../bearings/combining';
import type { Earthquake } from '../earthquake';
import type { Load } from '../substructure/actions';
import type { Combining } from '../substructure/combinations';
import type { Carried, Traffic } from './carried';
import { girderCombinations, type Combinations, type Source } from './effects';
import { item, layoutOf, metres, type Cell, type Layout, type Station } from './layout';
import { materialsOf, sectionOf, type Section, type Sectioned } from './section';
import type { GirderSpec } from './spec';

const GRAVITY = 9.80665;
const STEEL = 78.5;

const label = {
  length: text('Length of the girder', 'Panjang gelagar'),
  plates: text('Weight of the plates', 'Berat pelat baja'),
  weighed: text('Their volume, at 78.5 kN/m³.', 'Volumenya, dengan 78,5 kN/m³.'),
  steel: text('Weight of the steel', 'Berat baja'),
  weight: text('Weight of the girder with all that it carries', 'Berat gelagar beserta seluruh beban tetapnya'),
  frequency: text('First vertical frequency', 'Frekuensi vertikal pertama'),
  mode: text(
    'The first mode of the continuous beam, with the permanent loads as its mass, on the short-term section.',
    'Ragam pertama balok menerus, dengan beban tetap sebagai massa, pada penampang jangka pendek.',
  ),
  at: text('Section at {place}', 'Penampang pada {place}'),
  deepest: text('Greatest depth, with the slab', 'Tinggi terbesar, termasuk pelat'),
  bare: text('Continuous beam on the steel section.', 'Balok menerus dengan penampang baja.'),
  long: text('Continuous beam on the long-term section.', 'Balok menerus dengan penampang jangka panjang.'),
  strain: text(
    'What the supports add when the slab’s strain bends the girder.',
    'Tambahan dari tumpuan saat regangan pelat melenturkan gelagar.',
  ),
  settled: text(
    'The worst one support, on the long-term section.',
    'Satu tumpuan terburuk, pada penampang jangka panjang.',
  ),
  across: text(
    'By the same influence line, in its worse direction.',
    'Dengan garis pengaruh yang sama, pada arah terburuk.',
  ),
  couple: text(
    'The couple of the force above the fixed bearings, in its worse direction.',
    'Kopel gaya di atas perletakan tetap, pada arah terburuk.',
  ),
  poured: text(
    'On the steel section, on every span where it is adverse.',
    'Pada penampang baja, di tiap bentang yang merugikan.',
  ),
};

const loads = {
  steel: text('steel', 'baja'),
  slab: text('slab', 'pelat'),
  MA: text('superimposed dead load', 'beban mati tambahan'),
  SH: text('shrinkage', 'susut'),
  ET: text('temperature difference', 'beda temperatur'),
  ES: text('settlement', 'penurunan'),
  TB: text('braking', 'gaya rem'),
  EWs: text('wind on the structure', 'angin pada struktur'),
  EWL: text('wind with traffic', 'angin bersama lalu lintas'),
  EWv: text('wind on vehicles, downward', 'angin pada kendaraan, ke bawah'),
  EQ: text('earthquake across the bridge', 'gempa melintang'),
  R: text('the rails', 'rel'),
  w: text('1 kN/m during the pour', '1 kN/m saat pengecoran'),
} satisfies Record<string, Text>;

type Responses = Readonly<Record<'steel' | 'slab' | 'MA' | 'SH' | 'ET', BeamResponse>> &
  /** For each support that settles, and for a unit load on each span of the bare steel. */
  Readonly<Record<'ES' | 'w', readonly BeamResponse[]>>;

/** For each cell, in kN and m: the permanent load, the wind on this girder, the depth with the slab, and the torsion constant. */
export type Along = Readonly<Record<'weight' | 'EWs' | 'EWL' | 'depth' | 'J', readonly number[]>>;

/** One line of girder, analysed in its three stages. */
export interface Girder
  extends Sectioned, Readonly<Record<'length' | 'steelWeight' | 'weight' | 'frequency', Quantity>> {
  readonly code: SteelCode;
  readonly carried: Carried;
  readonly earthquake?: Earthquake;
  readonly combining: Combining;
  readonly combinations: Combinations;
  /** On the short-term section. */
  readonly beam: SteppedBeam;
  readonly responses: Responses;
  readonly along: Along;
  readonly traffic: Traffic;
  readonly sources: Readonly<Record<keyof typeof loads, Source>>;
  /** With tracing off, for every station. */
  readonly sections: readonly Section[];
  /** With tracing on it is written once, however many checks it governs. */
  section(s: Sheet, station: Station): Section;
}

/** The girder for an element that writes on `sheet`. */
export function writingOn(sheet: Sheet, girder: Omit<Girder, 'section'>): Girder {
  const traced = new Map<Station, Section>();
  const write = (station: Station): Section =>
    sectionOf(sheet.section(`at-${station.index}`, fill(label.at, { place: station.label })), girder, station);
  return {
    ...girder,
    section: (s, station) => (s.tracing ? remembered(traced, station, write) : item(girder.sections, station.index)),
  };
}

function isCracked({ method }: GirderSpec, { supports }: Layout, { from, to, t }: Cell): boolean {
  const [start, end] = [item(supports, from.span), item(supports, from.span + 1)];
  const u = (from.x + t * (to.x - from.x) - start) / (end - start);
  return (
    method.stiffness.option === 'cracked' &&
    ((u < 0.15 && from.span > 0) || (u > 0.85 && from.span < supports.length - 2))
  );
}

/** A line times a load that is the same all along each cell, as a magnitude: whole, or on its worse parts alone. */
export function spread(beam: SteppedBeam, line: CellLine, w: (cell: number) => number, mayBePartial: boolean): number {
  const whole = beam.integral(line, w);
  if (!mayBePartial) return Math.abs(whole);
  const above = beam.integral(line, (cell) => ((line.start[cell] ?? 0) + (line.end[cell] ?? 0) > 0 ? w(cell) : 0));
  return Math.max(above, above - whole);
}

export function analyseGirder(sheet: Sheet, spec: GirderSpec, carried: Carried, earthquake?: Earthquake): Girder {
  const layout = layoutOf(spec);
  const materials = materialsOf(sheet.section('materials', text('Materials', 'Bahan')), spec);
  const untraced = sheet.untraced();
  const sections = layout.stations.map((station) => sectionOf(untraced, { spec, layout, materials }, station));
  const byCell = (read: (section: Section, cell: Cell) => number): number[] =>
    layout.cells.map((cell) => {
      const [from, to] = [read(item(sections, cell.from.index), cell), read(item(sections, cell.to.index), cell)];
      return from + cell.t * (to - from);
    });
  const EI = (I: Quantity): number => 1e-9 * materials.E.base * I.base;
  const beamOn = (stage: 'steel' | 'long' | 'short'): SteppedBeam =>
    new SteppedBeam({
      x: layout.nodes,
      supports: layout.supportNodes,
      EI: byCell((section, cell) =>
        EI(section[stage !== 'steel' && isCracked(spec, layout, cell) ? 'cracked' : stage].I),
      ),
    });
  const [bare, long, beam] = [beamOn('steel'), beamOn('long'), beamOn('short')];

  const s = sheet.section('loads', text('Loads on the girder', 'Beban pada gelagar'));
  const spans = spec.spans.map(({ length }) => length);
  const length = s.step('L_t', 'm', label.length)`${sum(spans)}`;
  const plates = byCell(({ At, Aw, bb, tb }) => 1e-6 * STEEL * (At.base + Aw.base + bb.base * tb.base));
  const geometry = [
    length,
    spec.arrangement.mirrored,
    ...spec.segments.flatMap(({ joint: _, ...sizes }) => Object.values(sizes)),
  ];
  const plateWeight = s.solved('W_p', 'kN', label.plates, {
    method: 'girder-weight',
    description: label.weighed,
    inputs: [...new Set(geometry)],
    value: plates.reduce((total, w, cell) => total + w * beam.width(cell), 0),
  });
  const steelWeight = s.step('W_s', 'kN', label.steel)`${spec.steel.allowance} * ${plateWeight}`;
  const weight = s.step('W_t', 'kN', label.weight)`${steelWeight} + (${carried.slab} + ${carried.MA}) * ${length}`;
  const [wSlab, wMA] = [valueIn(carried.slab, 'kN/m'), valueIn(carried.MA, 'kN/m')];
  const wSteel = (cell: number): number => spec.steel.allowance.base * item(plates, cell);
  const permanent = plates.map((_, cell) => wSteel(cell) + wSlab + wMA);
  const frequency = s.solved('f_1', 'Hz', label.frequency, {
    method: 'girder-frequency',
    description: label.mode,
    inputs: [weight, materials.n, spec.method.stiffness],
    value: Number(beam.firstFrequency((cell) => item(permanent, cell) / GRAVITY).toPrecision(6)),
  });

  const curvature = (of: 'shrinkage' | 'temperature', stage: 'long' | 'short'): ((cell: number) => number) => {
    const values = byCell((section, cell) =>
      isCracked(spec, layout, cell) ? 0 : (1e-6 * section[of].M.base) / EI(section[stage].I),
    );
    return (cell) => item(values, cell);
  };
  const responses: Responses = {
    steel: bare.respond({ uniform: wSteel }),
    slab: bare.respond({ uniform: () => wSlab }),
    MA: long.respond({ uniform: () => wMA }),
    SH: long.respond({ curvature: curvature('shrinkage', 'long') }),
    ET: beam.respond({ curvature: curvature('temperature', 'short') }),
    ES: layout.supports.map((_, sunk) =>
      long.respond({ settlement: (support) => (support === sunk ? metres(spec.imposed.settlement) : 0) }),
    ),
    w: spans.map((_, span) => bare.respond({ uniform: (cell) => Number(item(layout.cells, cell).from.span === span) })),
  };

  const winds = new Map<number, ReturnType<Carried['wind']>>();
  const wind = (load: 'EWs' | 'EWL'): number[] =>
    byCell(
      ({ H, ts }) =>
        remembered(winds, H.base, () => carried.wind(untraced, f`${H} + ${ts}`))[load].base /
        (carried.isJoined ? carried.girders.base : 1),
    );
  const depth = byCell(({ H, ts }) => (H.base + ts.base) / 1000);
  const deepest = s.constant('h_max', 'mm', label.deepest, Math.max(...sections.map(({ H, ts }) => H.base + ts.base)));
  const { EWs, EWL } = carried.wind(s, deepest);
  const traffic = carried.traffic(sheet.section('traffic', text('Traffic', 'Lalu lintas')), {
    beam,
    spans,
    length,
    frequency,
  });

  const source = (id: keyof typeof loads, description: Text, ...inputs: (Quantity | undefined)[]): Source => ({
    id,
    load: loads[id],
    description,
    inputs: inputs.filter((each) => each !== undefined),
  });
  const combining = combiningFor(spec.basis, carried.road, spec.box !== undefined);
  const accidental: Load[] = [...(carried.rail ? ['TC' as const] : []), ...(earthquake ? ['EQY' as const] : [])];
  return writingOn(sheet, {
    ...{ spec, layout, materials, carried, earthquake, sections, beam, responses, traffic, combining },
    ...{ length, steelWeight, weight, frequency, code: spec.basis.steel },
    combinations: girderCombinations(s, combining, accidental),
    along: { weight: permanent, EWs: wind('EWs'), EWL: wind('EWL'), depth, J: byCell(({ box }) => box?.J.base ?? 1) },
    sources: {
      steel: source('steel', label.bare, steelWeight),
      slab: source('slab', label.bare, carried.slab),
      MA: source('MA', label.long, carried.MA),
      SH: source('SH', label.strain, spec.imposed.shrinkage),
      ET: source('ET', label.strain, materials.warming),
      ES: source('ES', label.settled, spec.imposed.settlement),
      TB: source('TB', label.couple, traffic.girder.braking),
      EWs: source('EWs', label.across, EWs),
      EWL: source('EWL', label.across, EWL),
      EWv: source('EWv', label.across, carried.windDown),
      EQ: source('EQ', label.across, earthquake?.Csm, weight),
      R: source('R', label.across, carried.radial),
      w: source('w', label.poured),
    },
  });
}
