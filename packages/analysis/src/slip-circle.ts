import type { Point } from './section';

export interface Strength {
  readonly c: number;
  readonly tanPhi: number;
}

/** Ground that falls towards positive x, with z upward, in any consistent units. */
export interface Slope {
  /** The surface is level at `crest` up to x = `brow`, and at 0 from x = `toe`. */
  readonly crest: number;
  readonly brow: number;
  readonly toe: number;
  /** No circle passes below this level. */
  readonly floor: number;
  /** A point that every circle must enclose, such as the heel of a wall. */
  readonly encloses?: Point;
  /** On the crest. */
  readonly surcharge: number;
  /** The horizontal seismic coefficient. */
  readonly kh: number;
  /** The weight of a unit column of ground from the level `z` up to the level `top`. */
  weight(z: number, top: number): number;
  porePressure(z: number): number;
  strength(x: number, z: number): Strength;
}

export interface Slip {
  readonly safety: number;
  readonly centre: Point;
  readonly radius: number;
  /** The x at which the circle enters and leaves the ground. */
  readonly ends: readonly [number, number];
}

const SLICES = 24;

function surfaceAt({ crest, brow, toe }: Slope, x: number): number {
  if (x <= brow) return crest;
  return x >= toe ? 0 : (crest * (toe - x)) / (toe - brow);
}

/** Where the lower half of a circle enters the ground and first leaves it. Undefined where it misses the slope. */
function endsOf({ crest, brow, toe }: Slope, [cx, cz]: Point, radius: number): readonly [number, number] | undefined {
  const reach = (z: number): number => Math.sqrt(radius ** 2 - (cz - z) ** 2);
  // The face, as a share of the way from the brow to the toe.
  const [dx, dz, ox, oz] = [toe - brow, -crest, brow - cx, crest - cz];
  const [a, b] = [dx ** 2 + dz ** 2, ox * dx + oz * dz];
  const root = Math.sqrt(b ** 2 - a * (ox ** 2 + oz ** 2 - radius ** 2));
  const [enters, leaves] = [(-b - root) / a, (-b + root) / a];
  if (!(leaves > 0 && enters < 1)) return undefined;
  return [enters > 0 ? brow + enters * dx : cx - reach(crest), leaves < 1 ? brow + leaves * dx : cx + reach(0)];
}

/** Bishop's simplified method, on a circle centred above the crest. */
export function bishop(slope: Slope, [cx, cz]: Point, radius: number): Slip {
  const { brow, toe, floor, encloses, kh } = slope;
  const ends = endsOf(slope, [cx, cz], radius);
  const slip = { safety: Infinity, centre: [cx, cz] as const, radius, ends: ends ?? ([cx, cx] as const) };
  if (!ends || (ends[1] > cx && cz - radius < floor)) return slip;
  if (encloses && Math.hypot(encloses[0] - cx, encloses[1] - cz) > radius) return slip;

  // Slices end at the brow and the toe, so that none straddles a wall's face.
  const stops = [ends[0], ...[brow, toe].filter((x) => x > ends[0] && x < ends[1]), ends[1]];
  const slices: Record<'sin' | 'cos' | 'held' | 'tanPhi', number>[] = [];
  let driving = 0;
  for (let part = 1; part < stops.length; part++) {
    const [from = NaN, to = NaN] = [stops[part - 1], stops[part]];
    const count = Math.ceil((SLICES * (to - from)) / (ends[1] - ends[0]));
    for (let i = 0; i < count; i++) {
      const b = (to - from) / count;
      const x = from + (i + 0.5) * b;
      const sin = (cx - x) / radius;
      const cos = Math.sqrt(1 - sin ** 2);
      const [z, top] = [cz - radius * cos, surfaceAt(slope, x)];
      if (z >= top) continue;
      const soil = slope.weight(z, top) * b;
      const W = soil + (x < brow ? slope.surcharge * b : 0);
      const { c, tanPhi } = slope.strength(x, z);
      driving += W * sin + (kh * soil * (cz - (z + top) / 2)) / radius;
      slices.push({ sin, cos, tanPhi, held: c * b + Math.max(0, W - slope.porePressure(z) * b) * tanPhi });
    }
  }
  if (!(driving > 0)) return slip;
  let safety = 1;
  for (let pass = 0; pass < 40; pass++) {
    let resisting = 0;
    // Where the base rises steeply at the toe, the method's own divisor nears zero and would flatter the slope.
    for (const { sin, cos, tanPhi, held } of slices)
      resisting += held / Math.max(Math.min(0.2, cos), cos + (sin * tanPhi) / safety);
    const [last, next] = [safety, Math.max(1e-6, resisting / driving)];
    safety = next;
    if (Math.abs(next - last) < 1e-5 * next) break;
  }
  return { ...slip, safety };
}

type Circle = readonly [cx: number, cz: number, bottom: number];
type Tried = Slip & { readonly circle: Circle };

const weakest = (slips: readonly Tried[]): Tried =>
  slips.reduce((found, each) => (each.safety < found.safety ? each : found));

/** A pattern search from the weakest of `starts`. Its first step is a third of `size`. */
function descend(starts: readonly Circle[], size: number, tried: (circle: Circle) => Tried): Tried {
  let best = weakest(starts.map(tried));
  for (let step = size / 3, moves = 0; step > size / 100 && moves < 60; moves++) {
    const [cx, cz, bottom] = best.circle;
    const near = [step, -step].flatMap((d): Circle[] => [
      [cx + d, cz, bottom],
      [cx, cz + d, bottom],
      [cx + d / 2, cz + d, bottom],
      [cx, cz, bottom + d / 2],
    ]);
    const next = weakest(near.map(tried));
    if (next.safety < best.safety * (1 - 1e-4)) best = next;
    else step /= 2;
  }
  return best;
}

/** The least safe circle, deep or through the toe. `levels` are worth trying for its lowest point, such as those of weak layers. */
export function criticalSlip(slope: Slope, levels: readonly number[] = []): Slip {
  const { crest, brow, toe, floor, encloses } = slope;
  const size = Math.max(crest, toe - brow, encloses ? toe - encloses[0] : 0);
  const hair = 1e-6 * size;
  const highest = encloses ? encloses[1] - 0.01 * size : 0.8 * crest;
  const lowest = Math.min(highest, Math.max(floor + hair, highest - 4 * size));
  const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
  const centred = ([cx, cz]: Circle): Point => [
    clamp(cx, Math.min(brow, encloses?.[0] ?? brow), toe + 2 * size),
    clamp(cz, 1.02 * crest, crest + 4 * size),
  ];
  const centres = [(brow + toe) / 2, toe + 0.1 * size].flatMap((cx) =>
    [0.2, 1.2].map((rise): Point => [cx, crest + rise * size]),
  );

  const spaced = [0, 0.1, 0.2, 0.35, 0.6, 1].map((share) => highest + share * (lowest - highest));
  const bottoms = [...spaced, ...levels.filter((z) => z >= lowest && z < highest)];
  const deep = descend(
    bottoms.flatMap((bottom) => centres.map((centre): Circle => [...centre, bottom + hair])),
    size,
    (circle) => {
      const [centre, bottom] = [centred(circle), clamp(circle[2], lowest, highest)];
      return { ...bishop(slope, centre, centre[1] - bottom), circle: [...centre, bottom] };
    },
  );
  if (encloses) return deep;
  const throughToe = descend(
    centres.map((centre): Circle => [...centre, 0]),
    size,
    (circle) => {
      const centre = centred(circle);
      return { ...bishop(slope, centre, Math.hypot(centre[0] - toe, centre[1]) - hair), circle: [...centre, 0] };
    },
  );
  return weakest([deep, throughToe]);
}
