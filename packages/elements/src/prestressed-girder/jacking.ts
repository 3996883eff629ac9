import { f, fill, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto } from '@bentang/standards';
import type { Course, End } from './courses';
import type { GirderInputs } from './inputs';
import { fromAnchor, type Distance, type Path } from './paths';

const label = {
  reach: text('Length that one jack stresses', 'Panjang yang ditarik satu dongkrak'),
  uneven: text(
    'The tendon is not one parabola, so its friction is uneven',
    'Tendon bukan satu parabola, sehingga gesekannya tidak merata',
  ),
  theta: text('Angle turned since the jack', 'Sudut belok sejak dongkrak'),
  seated: text('Stress after friction and anchor set', 'Tegangan setelah gesekan dan slip angkur'),
  mean: text('Mean stress after friction', 'Tegangan rata-rata setelah gesekan'),
  integral: text('The friction curve, integrated along the tendon', 'Integrasi kurva gesekan sepanjang tendon'),
  elongation: {
    left: text('Elongation of tendon {number} at the left jack', 'Perpanjangan tendon {number} di dongkrak kiri'),
    right: text('Elongation of tendon {number} at the right jack', 'Perpanjangan tendon {number} di dongkrak kanan'),
  },
};

export interface Jacking {
  readonly end: End;
  /** The stress at a distance from this jack, before the anchor sets. */
  readonly afterFriction: (s: Sheet, distance: Distance) => Quantity;
  readonly setLoss: (s: Sheet, distance: Distance, afterFriction: Quantity) => Quantity;
  /** The greatest stress once the anchor has set. */
  readonly peak: (s: Sheet) => Quantity;
  readonly elongation: Quantity;
}

export function seatedStress(s: Sheet, jack: Pick<Jacking, 'afterFriction' | 'setLoss'>, distance: Distance): Quantity {
  const stress = jack.afterFriction(s, distance);
  return s.step('f_p', 'MPa', label.seated)`${stress} - ${jack.setLoss(s, distance, stress)}`;
}

const STEPS = 8;
/** Keeps a distance on its own side of a bend, in mm. */
const ASIDE = 1e-3;

/** Steps over each piece, as far as a jack reaches. */
function distancesAlong({ vertices, anchor }: Course, end: End, reach: number): number[] {
  const corners = vertices.map(({ x }) => Math.min(reach, Math.abs(x - anchor[end]))).sort((a, b) => a - b);
  return corners.flatMap((to, i) => {
    const from = corners[i - 1] ?? to;
    const run = to - from - 2 * ASIDE;
    return run > 0 ? Array.from({ length: STEPS + 1 }, (_, k) => from + ASIDE + (run * k) / STEPS) : [];
  });
}

function meanOf(curve: aashto.FrictionCurve): number {
  const area = curve.reduce((total, [x1, f1], i) => {
    const [x0, f0] = curve[i - 1] ?? [0, f1];
    return total + ((x1 - x0) * (f0 + f1)) / 2;
  }, 0);
  return area / (curve.at(-1)?.[0] ?? NaN);
}

/** Two jacks meet at midspan. */
export function jackingOf(
  sheet: Sheet,
  inputs: GirderInputs,
  fpj: Quantity,
  course: Course,
  path: Path,
  end: End,
): Jacking {
  const { prestress, strand, loads } = inputs;
  const { from, friction: mu, wobble: K, deviation } = prestress;
  const { row, number } = course;
  const L = loads.deck.span;
  const at = sheet.scope(end).given(from);
  const afterFriction = (s: Sheet, x: Distance): Quantity => {
    const theta = s.step(
      'theta',
      'rad',
      label.theta,
    )`${path.turned(end, x)} + ${deviation} * ${x.traced} / ${path.length}`;
    return aashto.stressAfterFriction(s, 'f_x', { fpj, mu, K }, theta, x.traced);
  };
  const toMidspan = fromAnchor(course, end, L, { traced: f`${L} / 2`, plain: L.base / 2 }).traced;
  const reach = at.step('L_j', 'm', label.reach)`${from.option === 'both' ? toMidspan : path.length}`;
  const last = afterFriction(at.scope('far'), { traced: reach, plain: reach.base - ASIDE });
  const anchor = { slip: prestress.set, Ep: strand.Ep };
  const elongation = (s: Sheet): ReturnType<Sheet['step']> =>
    s.step('Delta L', 'mm', fill(label.elongation[end], { number }));

  const uneven = (s: Sheet): Omit<Jacking, 'end' | 'afterFriction'> => {
    const plain = s.untraced();
    const curve = distancesAlong(course, end, reach.base).map(
      (x) => [x, afterFriction(plain, { traced: plain.constant('x', 'mm', label.reach, x), plain: x }).base] as const,
    );
    const facts = [...path.facts, reach, last];
    const { level } = aashto.mirroredSet(s, curve, anchor, facts);
    const how = { method: 'friction curve', description: label.integral, inputs: facts };
    return {
      setLoss: (s, _, stress) => aashto.mirroredSetLoss(s, 'Delta f_A', level, stress),
      peak: (s) => s.step('f_p', 'MPa', label.seated)`min(${level}, 2 * ${level} - ${last})`,
      elongation: elongation(
        s,
      )`${s.solved('f_mean', 'MPa', label.mean, { ...how, value: meanOf(curve) })} * ${reach} / ${strand.Ep}`,
    };
  };
  const even = (s: Sheet): Omit<Jacking, 'end' | 'afterFriction'> => {
    const set = aashto.anchorSet(s, { ...anchor, fpj, far: last, reach });
    const halfway = afterFriction(s.scope('half'), { traced: f`${reach} / 2`, plain: reach.base / 2 });
    const setLoss: Jacking['setLoss'] = (s, x) => aashto.anchorSetLoss(s, 'Delta f_A', set, x.traced);
    const highest = { traced: f`min(${set.Lset}, ${reach})`, plain: Math.min(set.Lset.base, reach.base) };
    return {
      setLoss,
      peak: (s) => seatedStress(s, { afterFriction, setLoss }, highest),
      // Simpson's rule, on the stress before the anchor sets.
      elongation: elongation(s)`(${fpj} + 4 * ${halfway} + ${last}) * ${reach} / (6 * ${strand.Ep})`,
    };
  };
  const lopsided = f`${row.straight} + abs(${row.left} - ${row.right}) + abs(${row.stopLeft} - ${row.stopRight}) > 0`;
  const seating = path.curve ? at.branch('uneven', label.uneven, lopsided, { yes: uneven, no: even }) : uneven(at);
  return { end, afterFriction, ...seating };
}
