import { laneLoad, trainCrossing, type CellLine, type Train } from '@bentang/analysis';
import { f, fill, greatest, literal, remembered, sum, text, valueIn } from '@bentang/sheet';
import type { Operand, Quantity, Sheet, Text } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import type { RoadLoads } from '../road-loads';
import { componentStep, type Action } from '../substructure/actions';
import { loadNames, PEDESTRIANS, VEHICLES } from '../substructure/bearing-line';
import type { Along, Beam, LineKind, Placed, Traffic } from './carried';
import { names, SENSES, solvedPart, stepOf, type Named, type Part, type Sense } from './effects';
import { item, metres } from './layout';

const label = {
  LE: text('Equivalent span', 'Bentang ekuivalen'),
  lane: text('a 1 m strip of lane load D', 'pias 1 m beban lajur D'),
  laneMethod: text(
    'The uniform load lies on the worst set of adverse lengths, at the intensity for their sum. The knife edge has its dynamic allowance, and hogging takes a second one.',
    'Beban terbagi rata menempati gabungan panjang terburuk, dengan intensitas menurut jumlahnya. Beban garis diberi faktor dinamis, dan momen negatif memakai dua beban garis.',
  ),
  truck: text('one truck T', 'satu truk T'),
  truckMethod: text(
    'Run both ways with its rear spacing from 4 to 9 m, and with its dynamic allowance. Hogging and inner piers also take two trucks.',
    'Dijalankan dua arah dengan jarak gandar belakang 4 sampai 9 m, termasuk faktor dinamis. Momen negatif dan pilar dalam juga ditinjau dengan dua truk.',
  ),
  crowd: text('1 kN/m', '1 kN/m'),
  crowdMethod: text('Wherever it is adverse.', 'Di semua bagian yang merugikan.'),
  traffic: text('traffic', 'lalu lintas'),
  fatigue: text('the fatigue truck', 'truk fatik'),
  height: text('Forces on vehicles, above the slab', 'Tinggi gaya pada kendaraan di atas pelat'),
  braking: text('Braking on the girder', 'Gaya rem pada gelagar'),
  lifting: text('{load}, lifting', '{load}, mengangkat'),
};

/** Of lane load in a width, of trucks in a number, and of pedestrians per length. */
export type RoadShares = Readonly<Record<'lane' | 'trucks' | 'crowd', Quantity>>;

export interface RoadPattern extends RoadShares {
  /** The same with one side loaded, and the moments of that about the axis. An I-girder has none. */
  readonly oneSide?: Readonly<Record<'loads' | 'moments', RoadShares>>;
}

export interface RoadSharing extends Readonly<Record<'girder' | 'bridge', RoadPattern>> {
  readonly singleTruck: Quantity;
  readonly girders: Quantity;
}

export function vehicleHeight(s: Sheet, { deck }: RoadLoads): Quantity {
  return s.step('z_v', 'm', label.height)`${deck.surfacing.asphalt} + 1.8[m]`;
}

function truckOf(rear: number, from = 0): Train {
  return loads2005.truck.axleLoads.map((load, i) => ({ load, offset: from + item([0, 5, 5 + rear], i) }));
}
const TRUCKS = [4, 5, 6, 7, 8, 9].map((rear) => truckOf(rear));

/** A pair does most with one truck near the peak of each of two neighbouring spans. */
function pairsOn(spans: readonly number[]): Train[] {
  const gaps = spans.slice(1).flatMap((L, i) => [0.36, 0.44].map((k) => k * (L + item(spans, i)) - 9));
  return [...new Set([15, ...gaps.map((gap) => Math.max(15, Math.round(gap)))])].map((gap) => [
    ...truckOf(4),
    ...truckOf(4, 9 + gap),
  ]);
}

/** The effects of a unit of each share. */
interface Units extends Readonly<Record<keyof RoadShares | 'single', Part>> {
  placed(isLane: boolean): Placed;
}

export function roadTraffic(s: Sheet, loads: RoadLoads, sharing: RoadSharing, { beam, spans, length }: Beam): Traffic {
  const { rules, deck, lanes, p, truckAllowance } = loads;
  const LE = s.step('L_E', 'm', label.LE)`sqrt(${length} / ${literal(spans.length)} * ${greatest(spans)})`;
  const allowance = rules.laneAllowance(s, LE);
  const intensities = new Map<number, number>();
  const intensity = (loaded: number): number =>
    remembered(intensities, Math.floor(10 * loaded + 1e-6), (tenths) =>
      valueIn(
        rules.laneIntensity(s.untraced(), s.untraced().constant('L', 'm', label.LE, Math.max(1, tenths) / 10)),
        'kPa',
      ),
    );
  const knifeEdge = (1 + allowance.base) * valueIn(p, 'kN/m');
  const lane = {
    moment: laneLoad({ intensity, knifeEdge, knifeEdges: { max: 1, min: 2 } }),
    other: laneLoad({ intensity, knifeEdge }),
  };
  const [single, pair] = [trainCrossing(beam, TRUCKS), trainCrossing(beam, pairsOn(spans.map(metres)))];
  const sources = {
    lane: { id: 'D', load: label.lane, description: label.laneMethod, inputs: [loads.q, p, allowance] },
    truck: { id: 'T', load: label.truck, description: label.truckMethod, inputs: [truckAllowance] },
    crowd: { id: 'w', load: label.crowd, description: label.crowdMethod, inputs: [] },
  };

  const search = (line: CellLine, kind: LineKind): ((sense: Sense) => Units) => {
    const [laid, trucks] = [lane[kind === 'moment' ? 'moment' : 'other'].extremes(beam.pieces(line)), single(line)];
    const pairs = kind !== 'other' && spans.length > 1 ? pair(line) : undefined;
    const both = SENSES.map((sense): Units => {
      const way = sense > 0 ? 'max' : 'min';
      const two = pairs && (kind === 'moment') === sense < 0 ? pairs[way] : undefined;
      const truck = two && Math.abs(two.value) > Math.abs(trucks[way].value) ? two : trucks[way];
      const isAdverse = (cell: number): number => Number(sense * ((line.start[cell] ?? 0) + (line.end[cell] ?? 0)) > 0);
      const { loaded, knifeEdges } = laid[way].placement;
      return {
        lane: solvedPart(sources.lane, laid[way].value),
        trucks: solvedPart(sources.truck, (1 + truckAllowance.base) * truck.value),
        single: solvedPart(sources.truck, (1 + truckAllowance.base) * trucks[way].value),
        crowd: solvedPart(sources.crowd, beam.integral(line, isAdverse)),
        placed: (isLane) =>
          isLane
            ? { name: loadNames.TD, axles: knifeEdges, stretches: loaded }
            : { name: label.truck, axles: truck.placement.axles(), stretches: [] },
      };
    });
    return (sense) => item(both, sense > 0 ? 0 : 1);
  };

  // A moment's shares are those of a load times a length.
  const plainOf = (share: Quantity): number => share.base / 1000 ** (share.unit.dimension[1] + share.unit.dimension[0]);
  const effects = (units: Units, { lane, trucks, crowd }: RoadShares): Record<keyof RoadShares, number> => ({
    lane: plainOf(lane) * units.lane.value,
    trucks: plainOf(trucks) * units.trucks.value,
    crowd: plainOf(crowd) * units.crowd.value,
  });
  const formulas = (
    { lane, trucks, crowd }: Record<keyof RoadShares, Quantity>,
    shares: RoadShares,
  ): Record<keyof RoadShares, Operand> => ({
    lane: f`${shares.lane} / 1[m] * ${lane}`,
    trucks: f`${shares.trucks} * ${trucks}`,
    crowd: f`${shares.crowd} / 1[kN/m] * ${crowd}`,
  });
  const written = (s: Sheet, units: Units, named: Named): Record<keyof RoadShares, Quantity> => ({
    lane: units.lane.write(s, named),
    trucks: units.trucks.write(s, named),
    crowd: units.crowd.write(s, named),
  });
  const together = (units: Units, shares: RoadShares, sense: Sense, unitName?: Named): Part => {
    const { lane, trucks, crowd } = effects(units, shares);
    return {
      value: sense * Math.max(sense * lane, sense * trucks) + crowd,
      write(s, named) {
        const { lane, trucks, crowd } = formulas(written(s, units, unitName ?? named), shares);
        const vehicles = sense > 0 ? f`max(${lane}, ${trucks})` : f`min(${lane}, ${trucks})`;
        return stepOf(s, named, 'LL', label.traffic)`${sum([vehicles, crowd])}`;
      },
    };
  };

  const braking = rules.braking(s, { L: length, carriageway: deck.carriageway, lanes, p });
  const height = vehicleHeight(s, loads);
  const girder: Along = { height, braking: s.step('H_TB,g', 'kN', label.braking)`${braking} / ${sharing.girders}` };
  return {
    girder,
    bridge: { braking, height },
    on(line, kind) {
      const found = search(line, kind);
      const design = (sense: Sense): Part => together(found(sense), sharing.girder, sense);
      return {
        design,
        standing: design,
        fatigue(sense) {
          const { single } = found(sense);
          return {
            value: sharing.singleTruck.base * single.value,
            write: (s, named) =>
              stepOf(s, named, 'F', label.fatigue)`${sharing.singleTruck} * ${single.write(s, named)}`,
          };
        },
        placed(sense) {
          const { lane, trucks } = effects(found(sense), sharing.girder);
          return found(sense).placed(Math.abs(lane) >= Math.abs(trucks));
        },
      };
    },
    torque(line) {
      const { oneSide } = sharing.girder;
      if (!oneSide) throw new RangeError('Only a box carries torque');
      return { traffic: together(search(line, 'other')(1), oneSide.moments, 1, { ...names.V, letter: 'P' }) };
    },
    actions(sheet, line, kind, _, of) {
      const found = search(line, kind);
      const { oneSide } = sharing[of];
      return SENSES.flatMap((sense) => {
        if (found(sense).lane.value === 0) return [];
        const s = sheet.scope(sense > 0 ? 'down' : 'up');
        const units = written(s, found(sense), names.R);
        const action = (
          id: keyof typeof loadNames,
          share: keyof RoadShares,
          shares: RoadShares,
          moments?: RoadShares,
        ): Action => {
          const load: Text = loadNames[id];
          const name = sense > 0 ? { id, label: load } : { id: `${id}u`, label: fill(label.lifting, { load }) };
          return {
            ...name,
            load: 'traffic',
            oneOf: share === 'crowd' ? PEDESTRIANS : VEHICLES,
            reverses: 'y',
            P: componentStep(s, name, 'P')`${formulas(units, shares)[share]}`,
            My: moments && componentStep(s, name, 'My')`abs(${formulas(units, moments)[share]})`,
          };
        };
        return (['lane', 'trucks', 'crowd'] as const).flatMap((share) => {
          const id = ({ lane: 'TD', trucks: 'TT', crowd: 'TP' } as const)[share];
          const whole = action(id, share, sharing[of]);
          return oneSide ? [whole, action(`${id}e`, share, oneSide.loads, oneSide.moments)] : [whole];
        });
      });
    },
  };
}
