import { f, text, valueIn, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { aashto } from '@bentang/standards';
import {
  carriedLoads,
  pedestrianLoad,
  type GirderShare,
  type Position,
  type RoadLoads,
  type TrafficShare,
} from '../road-loads';
import { solveGrillage, type Share } from './grillage';

const label = {
  method: text(
    'Grillage of the girders, slab and diaphragms: the worst girder of this position, section and placing of the load across the deck',
    'Model grid gelagar, pelat, dan diafragma: gelagar, penampang, dan posisi melintang beban yang terburuk',
  ),
  road: text('Width of carriageway that the girder carries', 'Lebar jalur yang dipikul gelagar'),
  footway: text('Width of footway that the girder carries', 'Lebar trotoar yang dipikul gelagar'),
  walked: text(
    'Width of footway whose pedestrians load the girder',
    'Lebar trotoar yang pejalan kakinya membebani gelagar',
  ),
  barrier: text('Share of one barrier', 'Bagian satu penghalang yang dipikul'),
  laneWidth: text('Width of lane load', 'Lebar beban lajur'),
  single: text('Share of a lone truck', 'Bagian truk tunggal'),
  several: text(
    'Share of a truck, with one in every lane that adds to it',
    'Bagian truk, dengan satu truk pada tiap lajur yang menambah',
  ),
  truck: text('Share of a whole truck on the girder', 'Bagian satu truk penuh pada gelagar'),
};

/** Of the girder alone, but for `Ic`, which is in the girder's material. */
export interface GirderStiffness extends Readonly<Record<'A' | 'I' | 'J' | 'Ic', Quantity>> {
  /** The girder's modulus over the slab's. */
  readonly modularRatio: Quantity;
  /** From its centroid to its top. */
  readonly toTop: Operand;
  /** Cross-frames of unknown stiffness are tried as absent and as rigid. Diaphragms are in the slab's concrete. */
  readonly crossBeams: 'rigid' | Readonly<Record<'lines' | 'I', Quantity>>;
}

const LANE = 2.75;
const HALF_TRACK = 0.875;
const STEP = 0.025;
const STRIP_PLACES = 40;

const worst = (shares: readonly Share[], measure: (share: Share) => number): number =>
  Math.max(0, ...shares.map(measure));
const adverse =
  (share: Share): Share =>
  (y) =>
    Math.max(0, share(y));

function integral(share: Share, from: number, to: number): number {
  const count = Math.max(1, Math.ceil((to - from) / STEP));
  const width = (to - from) / count;
  let total = 0;
  for (let i = 0; i < count; i++) total += share(from + (i + 0.5) * width) * width;
  return total;
}

/** Full intensity on the worst `strip` of the road, and half on the rest. */
function laneWidthOf(share: Share, from: number, to: number, strip: number): number {
  const whole = integral(adverse(share), from, to);
  const play = to - from - strip;
  if (play <= 0) return whole;
  const starts = Array.from({ length: STRIP_PLACES + 1 }, (_, i) => from + (play * i) / STRIP_PLACES);
  return (whole + Math.max(...starts.map((start) => integral(adverse(share), start, start + strip)))) / 2;
}

/** A truck in the middle of each lane, with the lanes moved together from kerb to kerb. */
function trucks(share: Share, from: number, to: number, lanes: number): number {
  const lane = Math.min(LANE, (to - from) / lanes);
  const play = Math.max(0, to - from - lanes * lane);
  const count = Math.max(1, Math.ceil(play / STEP));
  let best = 0;
  for (let i = 0; i <= count; i++) {
    let total = 0;
    for (let k = 0; k < lanes; k++) {
      const centre = from + (play * i) / count + (k + 0.5) * lane;
      total += Math.max(0, (share(centre - HALF_TRACK) + share(centre + HALF_TRACK)) / 2);
    }
    best = Math.max(best, total);
  }
  return best;
}

export function grillageShares(
  { deck, rules, lanes, traffic: options }: RoadLoads,
  { J, Ic, modularRatio, crossBeams }: GirderStiffness,
): (s: Sheet, position: Position) => Omit<GirderShare, 'slabWidth' | 'wSlab'> {
  const { span, skew, girders, slab, kerb, barrier } = deck;
  const m = (length: Quantity): number => valueIn(length, 'm');
  const [count, spacing, ts, n] = [girders.count.base, m(girders.spacing), m(slab.thickness), modularRatio.base];
  const solved = solveGrillage({
    span: m(span),
    girders: count,
    spacing,
    skew: skew.base,
    girder: { I: n * valueIn(Ic, 'm4'), J: n * valueIn(J, 'm4') + (spacing * ts ** 3) / 6 },
    slab: { I: ts ** 3 / 12, J: ts ** 3 / 6 },
    crossBeams: crossBeams === 'rigid' ? undefined : { lines: crossBeams.lines.base, I: valueIn(crossBeams.I, 'm4') },
  });
  const inputs = [
    span,
    skew,
    girders.count,
    girders.spacing,
    girders.overhang,
    kerb,
    slab.thickness,
    modularRatio,
    Ic,
    J,
    ...(crossBeams === 'rigid' ? [] : [crossBeams.lines, crossBeams.I]),
  ];

  // Distances run from the first girder.
  const far = (count - 1) * spacing;
  const [left, rail] = [m(kerb) - m(girders.overhang), m(barrier.width) - m(girders.overhang)];
  const railCentre = rail - m(barrier.width) / 2;
  const footways = (share: Share): number => integral(share, rail, left) + integral(share, far - left, far - rail);
  const reduced = options?.across.option === 'reduced' ? [options.across] : [];
  const rigid: Share = (y) => 1 / count + (6 * (far / 2 - y)) / (spacing * count * (count + 1));

  return (sheet, position) => {
    const s = sheet.under(aashto.provisions.distribution);
    const own = solved.filter((_, j) => (j === 0 || j === count - 1) === (position === 'exterior'));
    const bound = position === 'exterior' && crossBeams === 'rigid' ? [rigid] : [];
    const forMoment = [...own.flatMap((each) => [...each.uniformMoment, ...each.pointMoment]), ...bound];
    const forShear = own.flatMap((each) => each.uniformShear);
    const uniform = [...own.flatMap((each) => each.uniformMoment), ...forShear];
    const result = (
      scoped: Sheet,
      symbol: string,
      unit: string,
      title: Text,
      value: number,
      ...more: Quantity[]
    ): Quantity =>
      scoped.solved(symbol, unit, title, {
        method: 'grillage',
        description: label.method,
        inputs: [...inputs, ...more],
        value,
        scale: 1,
      });

    const traffic = (scoped: Sheet, shares: readonly Share[]): TrafficShare => {
      const singleTruck = result(
        scoped,
        'g_1',
        '-',
        label.single,
        worst(shares, (share) => trucks(share, left, far - left, 1)),
      );
      let most = 0;
      for (let loaded = 2; loaded <= lanes.base; loaded++)
        most = Math.max(
          most,
          worst(shares, (share) => trucks(share, left, far - left, loaded)),
        );
      const several = result(scoped, 'g_n', '-', label.several, most, lanes);
      const lone = rules.lonePresence ? f`${rules.lonePresence(scoped)} * ${singleTruck}` : singleTruck;
      return {
        laneWidth: result(
          scoped,
          'b_D',
          'm',
          label.laneWidth,
          worst(shares, (share) => laneWidthOf(share, left, far - left, reduced.length > 0 ? 5.5 : Infinity)),
          ...reduced,
        ),
        singleTruck,
        truck: scoped.step('g', '-', label.truck)`max(${lone}, ${several})`,
      };
    };
    const carried = {
      road: result(
        s,
        'b_r',
        'm',
        label.road,
        worst(uniform, (share) => integral(share, left, far - left)),
      ),
      footway: result(s, 'b_p', 'm', label.footway, worst(uniform, footways), barrier.width),
      barrier: result(
        s,
        'eta_b',
        '-',
        label.barrier,
        worst(uniform, (share) => share(railCentre) + share(far - railCentre)),
        barrier.width,
      ),
    };
    const walked = result(
      s,
      'b_TP',
      'm',
      label.walked,
      worst([...uniform, ...bound], (share) => footways(adverse(share))),
      barrier.width,
    );
    return {
      ...carriedLoads(s, rules, deck, carried),
      ...traffic(s, forMoment),
      wTP: pedestrianLoad(s, rules, deck, walked),
      shear: traffic(s.scope('end'), forShear),
    };
  };
}
