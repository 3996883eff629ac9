import type { FrameLoad } from '@bentang/analysis';
import { f, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2016, trussLoads2005 } from '@bentang/standards';
import { tributaries } from './deck-loads';
import type { TrussInputs } from './inputs';
import { nodeName, SIDES, signOf, type Layout, type Side } from './layout';
import type { Member } from './members';

const label = {
  truss: text('Side area of the members of one truss', 'Luas samping batang satu rangka'),
  widths: text('Width times length, summed over the members.', 'Lebar kali panjang, dijumlahkan atas seluruh batang.'),
  outline: text('Area within the outline of the truss', 'Luas di dalam garis luar rangka'),
  outlined: text('Between the deck and the top chords.', 'Antara lantai dan batang atas.'),
  beams: text('Depth of the deepest floor beam', 'Tinggi gelagar lantai tertinggi'),
  deepest: text('From the sections of the floor beams.', 'Dari penampang gelagar lantai.'),
  road: text('Height of the road above the deck chords', 'Tinggi muka jalan di atas sumbu batang lantai'),
  deck: text('Side area of the deck', 'Luas samping lantai'),
  total: text('Wind on the whole bridge (EWs)', 'Angin pada seluruh jembatan (EWs)'),
  windward: text('Pressure on the windward truss and the deck', 'Tekanan pada rangka sisi datang dan lantai'),
  leeward: text('Pressure on the leeward truss', 'Tekanan pada rangka sisi pergi'),
  vehicles: text('Height of the wind on vehicles, and of braking', 'Tinggi angin pada kendaraan dan gaya rem'),
};

export type Lateral = Readonly<
  Record<'road' | 'vehicleHeight' | 'deckArea' | 'windward' | 'leeward' | 'wind' | 'braking' | 'alpha', Quantity>
>;

function outlineArea({ plane: { top }, length }: Layout): number {
  const corners = [{ x: 0, z: 0 }, ...top.map(({ node }) => node), { x: length, z: 0 }];
  return corners.reduce((area, { x, z }, i) => {
    const before = corners[i - 1] ?? { x, z };
    return area + ((x - before.x) * (z + before.z)) / 2;
  }, 0);
}

/** The tops of the floor beams are level, and the cross beams are centred on the chords. */
export function lateralOf(
  s: Sheet,
  { loads }: TrussInputs,
  layout: Layout,
  members: readonly Member[],
  L: Quantity,
): Lateral {
  const { deck, rules, wind, settings2005 } = loads;
  const deepest = (symbol: string, group: Member['group']): Quantity =>
    s.solved(symbol, 'm', label.beams, {
      method: 'truss-floor-depth',
      description: label.deepest,
      inputs: [],
      value: members.reduce((most, each) => (each.group === group ? Math.max(most, each.section.depth) : most), 0),
    });
  const road = s.step(
    'z_r',
    'm',
    label.road,
  )`${deepest('d_CB', 'cross-beam')} / 2 + ${deck.slab.thickness} + ${deck.surfacing.asphalt}`;
  const truss = s.solved('A_t', 'm2', label.truss, {
    method: 'truss-side-area',
    description: label.widths,
    inputs: [],
    value: members.reduce(
      (area, { role, section, length }) => area + (role === 'truss' ? (section.width * length) / 2 : 0),
      0,
    ),
  });
  const deckArea = s.step(
    'A_d',
    'm2',
    label.deck,
  )`(${deepest('d_STR', 'stringer')} + ${deck.slab.thickness} + ${deck.barrier.height}) * ${L}`;

  const pressures = (): Record<'windward' | 'leeward', Quantity> => {
    if (wind) {
      const near = loads2016.windOnStructure(s.scope('windward'), wind, f`${truss} + ${deckArea}`, L, 'truss');
      const far = loads2016.windOnStructure(s.scope('leeward'), wind, truss, L, 'truss-leeward');
      return {
        windward: s.step('p_w', 'kPa', label.windward)`${near} / (${truss} + ${deckArea})`,
        leeward: s.step('p_l', 'kPa', label.leeward)`${far} / ${truss}`,
      };
    }
    if (!settings2005) throw new RangeError('The road loads give no wind');
    const outline = s.solved('A_o', 'm2', label.outline, {
      method: 'truss-outline',
      description: label.outlined,
      inputs: [],
      value: outlineArea(layout),
    });
    const [PD, least] = [trussLoads2005.windPressure(s, settings2005.Vw), trussLoads2005.leastExposedArea(s, outline)];
    const windward = s.step('p_w', 'kPa', label.windward)`${PD} * max(1, ${least} / (2 * ${truss} + ${deckArea}))`;
    return { windward, leeward: windward };
  };
  const { windward, leeward } = pressures();
  return {
    ...{ road, deckArea, windward, leeward },
    vehicleHeight: s.step('z_v', 'm', label.vehicles)`${road} + 1.8[m]`,
    wind: s.step('H_EWs', 'kN', label.total)`${windward} * (${truss} + ${deckArea}) + ${leeward} * ${truss}`,
    braking: rules.braking(s, { L, carriageway: deck.carriageway, lanes: loads.lanes, p: loads.p }),
    alpha: loads2016.thermalExpansion(s.under(rules.provisions.temperature)),
  };
}

/** Forces on each metre of the deck, and their moment about its centre line, which lifts the right side if positive. */
export interface DeckForce {
  readonly fx?: number;
  readonly fy?: number;
  readonly fz?: number;
  readonly turning?: number;
}

export function onDeck(layout: Layout, { fx = 0, fy = 0, fz = 0, turning = 0 }: DeckForce): FrameLoad[] {
  const lengths = tributaries(layout);
  return layout.plane.deck.flatMap(({ node }, station) =>
    SIDES.map((side): FrameLoad => {
      const length = lengths[station] ?? 0;
      const vertical = fz / 2 - (signOf(side) * turning) / layout.spacing;
      return {
        type: 'nodal',
        node: nodeName(node, side),
        fx: (fx * length) / 2,
        fy: (fy * length) / 2,
        fz: vertical * length,
      };
    }),
  );
}

export function windFrom(side: Side, layout: Layout, members: readonly Member[], lateral: Lateral): FrameLoad[] {
  const [windward, leeward] = [lateral.windward, lateral.leeward].map((each) => -signOf(side) * valueIn(each, 'kPa'));
  const fy = ((windward ?? 0) * valueIn(lateral.deckArea)) / layout.length;
  return [
    ...onDeck(layout, { fy, turning: fy * valueIn(lateral.road) }),
    ...members
      .filter(({ role }) => role === 'truss')
      .map(({ name, section, side: own }): FrameLoad => ({
        type: 'distributed',
        member: name,
        direction: 'globalY',
        w1: section.width * ((own === side ? windward : leeward) ?? 0),
      })),
  ];
}

/** The bearings let a uniform change of temperature pass freely, so only a difference stresses the bridge. */
export function warming(members: readonly Member[], alpha: number, uniform: number): FrameLoad[] {
  return members
    .filter(({ from, to }) => from.z + to.z > 0)
    .map(({ name }) => ({ type: 'temperature', member: name, alpha, uniform }));
}
