import { f, fill, sum, text, type Formula, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { aashto } from '@bentang/standards';
import type { GirderInputs } from './inputs';
import type { Place, Station } from './stations';

const label = {
  strands: text('Number of strands', 'Jumlah strand'),
  Aps: text('Area of all the strands', 'Luas seluruh strand'),
  fpj: text('Jacking stress', 'Tegangan dongkrak'),
  P1: text('Jacking force on one strand', 'Gaya dongkrak satu strand'),
  Pj: text('Jacking force', 'Gaya dongkrak'),
  tendon: text('Tendon {number}'),
  force: text('Jacking force of tendon {number}', 'Gaya dongkrak tendon {number}'),
  curve: text('Length of each parabola', 'Panjang tiap parabola'),
  left: text('Slope at the left anchor', 'Kemiringan di angkur kiri'),
  right: text('Slope at the right anchor', 'Kemiringan di angkur kanan'),
  reach: text('Length that one jack stresses', 'Panjang yang ditarik satu dongkrak'),
  uneven: text(
    'The tendon is not one parabola, so its friction is uneven',
    'Tendon bukan satu parabola, sehingga gesekannya tidak merata',
  ),
  theta: text('Angle turned since the jack', 'Sudut belok sejak dongkrak'),
  elongation: {
    left: text('Elongation of tendon {number} at the left jack', 'Perpanjangan tendon {number} di dongkrak kiri'),
    right: text('Elongation of tendon {number} at the right jack', 'Perpanjangan tendon {number} di dongkrak kanan'),
  },
  u: text('Part of the parabola left to the level', 'Sisa parabola menuju bagian datar'),
  z: text('Height of the tendon', 'Tinggi tendon'),
  zc: text('Height of the resultant tendon', 'Tinggi resultan tendon'),
  slope: text('Slope of the resultant tendon', 'Kemiringan resultan tendon'),
  seated: text('Stress after friction and anchor set', 'Tegangan setelah gesekan dan slip angkur'),
  friction: text('Mean loss by friction', 'Kehilangan rata-rata akibat gesekan'),
  set: text('Mean loss by anchor set', 'Kehilangan rata-rata akibat slip angkur'),
};

export type End = 'left' | 'right';
type Row = GirderInputs['tendons'][number];

export interface Jacking {
  readonly end: End;
  /** The distance from the jack at which the stress is greatest once the anchor has set. */
  readonly peak: Formula;
  readonly setLoss: (s: Sheet, distance: Operand, afterFriction: Quantity) => Quantity;
  readonly elongation: Quantity;
  /** The stress at a distance from this jack, before the anchor sets. */
  readonly afterFriction: (s: Sheet, distance: Operand) => Quantity;
}

export interface Tendon extends Row {
  readonly id: string;
  readonly label: Text;
  readonly Pj: Quantity;
  readonly curve: Quantity;
  /** Rising towards each anchor. */
  readonly slope: Readonly<Record<End, Quantity>>;
  /** The jack that stresses each half. */
  readonly jack: Readonly<Record<End, Jacking>>;
}

export interface Tendons extends Readonly<Record<'strands' | 'Aps' | 'fpj' | 'Pj', Quantity>> {
  readonly all: readonly Tendon[];
  readonly L: Quantity;
}

/** Eight steps over each parabola and over the level part, as far as a jack reaches. */
function distancesAlong(L: number, curve: number, reach: number): number[] {
  const corners = [0, curve, L - curve, L].map((x) => Math.min(x, reach));
  const steps = corners.slice(1).flatMap((to, i) => {
    const from = corners[i] ?? 0;
    return to > from ? Array.from({ length: 8 }, (_, k) => from + ((to - from) * (k + 1)) / 8) : [];
  });
  return [0, ...steps];
}

function tendonOf(
  sheet: Sheet,
  { prestress, strand, loads }: GirderInputs,
  fpj: Quantity,
  row: Row,
  index: number,
): Tendon {
  const number = index + 1;
  const s = sheet.scope(`t${number}`);
  const L = loads.deck.span;
  const curve = s.step('L_c', 'm', label.curve)`(${L} - ${row.straight}) / 2`;
  const slope = {
    left: s.step('theta_l', 'rad', label.left)`2 * (${row.left} - ${row.middle}) / ${curve}`,
    right: s.step('theta_r', 'rad', label.right)`2 * (${row.right} - ${row.middle}) / ${curve}`,
  };
  const { from } = prestress;
  const jacking = (end: End): Jacking => {
    const at = s.scope(end).given(from);
    const [near, far] = end === 'left' ? [slope.left, slope.right] : [slope.right, slope.left];
    const afterFriction = (s: Sheet, x: Operand): Quantity => {
      const theta = s.step(
        'theta',
        'rad',
        label.theta,
      )`abs(${near}) * min(1, ${x} / ${curve}) + abs(${far}) * max(0, 1 - (${L} - ${x}) / ${curve}) + ${prestress.deviation} * ${x} / ${L}`;
      return aashto.stressAfterFriction(s, 'f_x', { fpj, mu: prestress.friction, K: prestress.wobble }, theta, x);
    };
    const reach = at.step('L_j', 'm', label.reach)`${from.option === 'both' ? f`${L} / 2` : L}`;
    const [halfway, last] = [afterFriction(at.scope('half'), f`${reach} / 2`), afterFriction(at.scope('far'), reach)];
    const anchor = { slip: prestress.set, Ep: strand.Ep };
    const seating = at.branch<Pick<Jacking, 'peak' | 'setLoss'>>(
      'uneven',
      label.uneven,
      f`${row.straight} + abs(${row.left} - ${row.right}) > 0`,
      {
        yes(s) {
          const plain = s.untraced();
          const stresses = distancesAlong(L.base, curve.base, reach.base).map(
            (x) => [x, afterFriction(plain, plain.constant('x', 'mm', label.reach, x)).base] as const,
          );
          const { level, Lset } = aashto.mirroredSet(s, stresses, anchor, [near, far, curve, reach, halfway, last]);
          return { peak: f`${Lset}`, setLoss: (s, _, stress) => aashto.mirroredSetLoss(s, 'Delta f_A', level, stress) };
        },
        no(s) {
          const set = aashto.anchorSet(s, { ...anchor, fpj, far: last, reach });
          return {
            peak: f`min(${set.Lset}, ${reach})`,
            setLoss: (s, x) => aashto.anchorSetLoss(s, 'Delta f_A', set, x),
          };
        },
      },
    );
    return {
      end,
      afterFriction,
      ...seating,
      // Simpson's rule, on the stress before the anchor sets.
      elongation: at.step(
        'Delta L',
        'mm',
        fill(label.elongation[end], { number }),
      )`(${fpj} + 4 * ${halfway} + ${last}) * ${reach} / (6 * ${strand.Ep})`,
    };
  };
  const first = jacking(from.option === 'right' || (from.option === 'alternate' && index % 2 === 1) ? 'right' : 'left');
  return {
    ...row,
    id: `t${number}`,
    label: fill(label.tendon, { number }),
    Pj: s.step('P_j', 'kN', fill(label.force, { number }))`${row.strands} * ${strand.area} * ${fpj}`,
    curve,
    slope,
    jack: { left: first, right: from.option === 'both' ? jacking('right') : first },
  };
}

export function tendonsOf(s: Sheet, inputs: GirderInputs): Tendons {
  const { tendons, strand, prestress } = inputs;
  const strands = s.step('n_s', '-', label.strands)`${sum(tendons.map((row) => row.strands))}`;
  const Aps = s.step('A_ps', 'mm2', label.Aps)`${strands} * ${strand.area}`;
  const fpj = s.step('f_pj', 'MPa', label.fpj)`${prestress.jacking} * ${strand.fpu}`;
  void s.step('P_1', 'kN', label.P1)`${fpj} * ${strand.area}`;
  const Pj = s.step('P_j', 'kN', label.Pj)`${fpj} * ${Aps}`;
  return {
    strands,
    Aps,
    fpj,
    Pj,
    L: inputs.loads.deck.span,
    all: tendons.map((row, i) => tendonOf(s, inputs, fpj, row, i)),
  };
}

/** The mean over the tendons, by their strands. */
export function strandMean({ all, strands }: Tendons, value: (tendon: Tendon) => Operand): Formula {
  return f`${sum(all.map((tendon) => f`${tendon.strands} * ${value(tendon)}`))} / ${strands}`;
}

export function seatedStress(s: Sheet, jack: Jacking, distance: Operand): Quantity {
  const stress = jack.afterFriction(s, distance);
  return s.step('f_p', 'MPa', label.seated)`${stress} - ${jack.setLoss(s, distance, stress)}`;
}

/** The slope rises towards the nearer support, and so opposes the shear. */
export type Profile = Readonly<Record<'zc' | 'slope', Quantity>>;

export function profileAt(s: Sheet, tendons: Tendons, { side }: Station, { near }: Place): Profile {
  const parts = new Map<Tendon, Quantity>();
  const zc = strandMean(tendons, (tendon) => {
    const own = s.scope(tendon.id);
    const u = own.step('u', '-', label.u)`max(0, 1 - ${near} / ${tendon.curve})`;
    parts.set(tendon, u);
    return own.step('z', 'mm', label.z)`${tendon.middle} + (${tendon[side]} - ${tendon.middle}) * ${u}^2`;
  });
  return {
    zc: s.step('z_c', 'mm', label.zc)`${zc}`,
    slope: s.step(
      'theta_p',
      'rad',
      label.slope,
    )`${strandMean(tendons, (tendon) => f`${tendon.slope[side]} * ${parts.get(tendon) ?? f`0`}`)}`,
  };
}

export type Seated = Readonly<Record<'friction' | 'stress', Quantity>>;

export function seatedAt(s: Sheet, tendons: Tendons, { side }: Station, { x }: Place): Seated {
  const { fpj, L } = tendons;
  const losses = new Map<Tendon, Quantity>();
  const afterFriction = strandMean(tendons, (tendon) => {
    const [own, jack] = [s.scope(tendon.id), tendon.jack[side]];
    const distance = jack.end === 'left' ? x : f`${L} - ${x}`;
    const stress = jack.afterFriction(own, distance);
    losses.set(tendon, jack.setLoss(own, distance, stress));
    return stress;
  });
  const friction = s.step('Delta f_F', 'MPa', label.friction)`${fpj} - ${afterFriction}`;
  const set = s.step('Delta f_A', 'MPa', label.set)`${strandMean(tendons, (tendon) => losses.get(tendon) ?? f`0`)}`;
  return { friction, stress: s.step('f_p0', 'MPa', label.seated)`${fpj} - ${friction} - ${set}` };
}
