import type { FrameLoad } from '@bentang/analysis';
import { f, sum, text, valueIn, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { DeckLoad, Permanent } from '@bentang/standards';
import type { TrussInputs } from './inputs';
import { nodeName, SIDES, type Layout, type Side } from './layout';
import type { Member } from './members';

const label = {
  slab: text('Weight of the slab', 'Berat pelat'),
  barriers: text('Weight of both barriers', 'Berat kedua penghalang'),
  asphalt: text('Weight of the asphalt', 'Berat aspal'),
  water: text('Weight of ponded rain', 'Berat genangan hujan'),
  footways: text('Weight of both footways', 'Berat kedua trotoar'),
  services: text('Weight of lighting and services', 'Berat penerangan dan utilitas'),
  volume: text('Volume of all members', 'Volume seluruh batang'),
  summed: text('Area times length, summed over the members.', 'Luas kali panjang, dijumlahkan atas seluruh batang.'),
  unitWeight: text('Unit weight with gussets and bolts', 'Berat isi dengan pelat buhul dan baut'),
  steel: text('Weight of the steel', 'Berat baja'),
  precast: text('Weight of the precast concrete', 'Berat beton pracetak'),
  'cast-in-place': text('Weight of the cast-in-place concrete', 'Berat beton cor di tempat'),
  MA: text('Superimposed dead load (MA)', 'Beban mati tambahan (MA)'),
  weight: text('Weight of the whole bridge', 'Berat seluruh jembatan'),
};

export const SUBSCRIPTS: Readonly<Record<DeckLoad, string>> = {
  steel: 'MSs',
  precast: 'MSp',
  'cast-in-place': 'MSc',
  MA: 'MA',
};

/** A load `w` along the bridge. Half of it lies on each side, from `inner` to `outer` m off the centre line, about `y`. */
export interface Strip {
  readonly load: DeckLoad;
  readonly w: Quantity;
  readonly y: Formula;
  readonly inner: number;
  readonly outer: number;
}

export interface Weights {
  readonly strips: readonly Strip[];
  readonly unitWeight: Quantity;
  /** Of the whole bridge, by class, with the steel first. */
  readonly totals: Permanent;
  readonly total: Quantity;
}

export function weightsOf(
  sheet: Sheet,
  { loads, structure }: TrussInputs,
  members: readonly Member[],
  L: Quantity,
): Weights {
  const { deck, rules } = loads;
  const { width, carriageway, footwayWidth, slab, surfacing, footway, barrier } = deck;
  const [own, laid] = [sheet.under(rules.provisions.selfWeight), sheet.under(rules.provisions.superimposed)];
  const metres = (y: Formula): number => valueIn(sheet.untraced().step('y', 'm', label.weight)`${y}`);
  const strip = (
    load: DeckLoad,
    w: Quantity,
    inner: Formula,
    outer: Formula,
    y = f`(${inner} + ${outer}) / 2`,
  ): Strip => ({
    load,
    w,
    y,
    inner: metres(inner),
    outer: metres(outer),
  });
  const whole = [f`0[m]`, f`${width} / 2`, f`${width} / 4`] as const;
  const edge = [f`${width} / 2 - ${barrier.width}`, f`${width} / 2`, f`(${width} - ${barrier.width}) / 2`] as const;
  const isOwn = barrier.counted.option === 'self-weight';
  const strips = [
    strip(
      slab.construction.option,
      own.step('w_slab', 'kN/m', label.slab)`${slab.thickness} * ${width} * ${slab.unitWeight}`,
      ...whole,
    ),
    strip(
      isOwn ? 'cast-in-place' : 'MA',
      (isOwn ? own : laid).given(barrier.counted).step('w_barrier', 'kN/m', label.barriers)`2 * ${barrier.weight}`,
      ...edge,
    ),
    strip(
      'MA',
      laid.step('w_asphalt', 'kN/m', label.asphalt)`${surfacing.asphalt} * ${surfacing.asphaltWeight} * ${carriageway}`,
      f`0[m]`,
      f`${carriageway} / 2`,
      f`${carriageway} / 4`,
    ),
    strip(
      'MA',
      laid.step('w_water', 'kN/m', label.water)`${surfacing.water} * ${surfacing.waterWeight} * ${width}`,
      ...whole,
    ),
    strip(
      'MA',
      laid.step(
        'w_footway',
        'kN/m',
        label.footways,
      )`2 * ${footway.thickness} * ${footway.unitWeight} * ${footwayWidth}`,
      f`${carriageway} / 2`,
      f`${carriageway} / 2 + ${footwayWidth}`,
      f`(${carriageway} + ${footwayWidth}) / 2`,
    ),
    strip('MA', laid.step('w_services', 'kN/m', label.services)`2 * ${barrier.services}`, ...edge),
  ];

  const volume = sheet.solved('V_s', 'm3', label.volume, {
    method: 'truss-volume',
    description: label.summed,
    inputs: [],
    value: members.reduce((total, member) => total + volumeOf(member), 0),
  });
  const unitWeight = own.step(
    'w_s,k',
    'kN/m3',
    label.unitWeight,
  )`(1 + ${structure.allowance}) * ${structure.unitWeight}`;
  const totals: Permanent = [...new Set(['steel' as const, ...strips.map(({ load }) => load)])].map((load) => {
    const parts = strips.filter((each) => each.load === load).map(({ w }) => w);
    const step = sheet.step(`W_${SUBSCRIPTS[load]}`, 'kN', label[load]);
    return [load, load === 'steel' ? step`${unitWeight} * ${volume}` : step`${sum(parts)} * ${L}`];
  });
  const total = sheet.step('W_t', 'kN', label.weight)`${sum(totals.map(([, weight]) => weight))}`;
  return { strips, unitWeight, totals, total };
}

const volumeOf = ({ section, length }: Member): number => (section.shape.A.base / 1e6) * length;

/** The length of deck that each cross beam carries. */
export const tributaries = ({ plane: { deck, panel } }: Layout): number[] =>
  deck.map((_, i) => (i === 0 || i === deck.length - 1 ? panel / 2 : panel));

/** A downward force on one half of a cross beam, spread between two distances from the centre line. */
export function onCrossBeam(
  { spacing }: Layout,
  station: number,
  side: Side,
  force: number,
  inner: number,
  outer: number,
): FrameLoad {
  const member = `CB${station}${side}`;
  const within = (y: number): number => Math.max(0, Math.min(spacing / 2, side === 'L' ? y : spacing / 2 - y));
  const [start, end] = side === 'L' ? [within(inner), within(outer)] : [within(outer), within(inner)];
  return end - start < 1e-3
    ? { type: 'point', member, direction: 'globalZ', value: -force, at: start }
    : { type: 'distributed', member, direction: 'globalZ', w1: -force / (end - start), start, end };
}

export function permanentLoads(
  layout: Layout,
  members: readonly Member[],
  weights: Weights,
  load: DeckLoad,
): FrameLoad[] {
  if (load === 'steel') {
    const unitWeight = valueIn(weights.unitWeight);
    const stringers = members
      .filter(({ role }) => role === 'stringer')
      .flatMap((member) => {
        const { station = 0, from } = member;
        const y = Math.abs(from.y);
        return [station, station + 1].map((end) =>
          onCrossBeam(layout, end, from.y > 0 ? 'L' : 'R', (unitWeight * volumeOf(member)) / 2, y, y),
        );
      });
    return [{ type: 'self-weight' }, ...stringers];
  }
  const strips = weights.strips.filter((strip) => strip.load === load && strip.w.base > 0);
  return tributaries(layout).flatMap((length, station) =>
    strips.flatMap(({ w, inner, outer }) =>
      SIDES.map((side) => onCrossBeam(layout, station, side, (valueIn(w) * length) / 2, inner, outer)),
    ),
  );
}

/** Weights by node, in kN: of the members of the frame, and of the stringers and all that they carry. */
export interface Lumped {
  readonly frame: ReadonlyMap<string, number>;
  readonly floor: ReadonlyMap<string, number>;
}

export function lumpedWeights(
  layout: Layout,
  members: readonly Member[],
  weights: Weights,
  factorOf: (load: DeckLoad) => number = () => 1,
): Lumped {
  const [frame, floor] = [new Map<string, number>(), new Map<string, number>()];
  const add = (to: Map<string, number>, node: string, weight: number): void =>
    void to.set(node, (to.get(node) ?? 0) + weight);
  const onDeck = (station: number, weight: number): void => {
    const node = layout.plane.deck[station]?.node;
    if (node) for (const side of SIDES) add(floor, nodeName(node, side), weight / 2);
  };
  const steel = factorOf('steel') * valueIn(weights.unitWeight);
  for (const member of members) {
    const { role, station = 0, from, to } = member;
    const half = (steel * volumeOf(member)) / 2;
    if (role === 'stringer') for (const end of [station, station + 1]) onDeck(end, half);
    else for (const { id } of [from, to]) add(frame, id, half);
  }
  const carried = weights.strips.reduce((total, { load, w }) => total + factorOf(load) * valueIn(w), 0);
  tributaries(layout).forEach((length, station) => onDeck(station, carried * length));
  return { frame, floor };
}
