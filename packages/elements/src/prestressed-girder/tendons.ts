import { f, fill, sum, text, type Formula, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { builtUp, coursesOf, type Course, type End, type Row } from './courses';
import type { GirderInputs } from './inputs';
import { jackingOf, type Jacking } from './jacking';
import { fromAnchor, pathOf, spreadAt, type Path } from './paths';
import type { Place, Station } from './stations';

const label = {
  strands: text('Number of strands', 'Jumlah strand'),
  acting: text('Strands that act here', 'Strand yang bekerja di sini'),
  Aps: text('Area of all the strands', 'Luas seluruh strand'),
  ApsHere: text('Area of the strands that act here', 'Luas strand yang bekerja di sini'),
  fpj: text('Jacking stress', 'Tegangan dongkrak'),
  P1: text('Jacking force on one strand', 'Gaya dongkrak satu strand'),
  Pj: text('Jacking force', 'Gaya dongkrak'),
  tendon: text('Tendon {number}'),
  force: text('Jacking force of tendon {number}', 'Gaya dongkrak tendon {number}'),
  zc: text('Height of the resultant tendon', 'Tinggi resultan tendon'),
  slope: text('Slope of the resultant tendon', 'Kemiringan resultan tendon'),
  seated: text('Stress after friction and anchor set', 'Tegangan setelah gesekan dan slip angkur'),
  friction: text('Mean loss by friction', 'Kehilangan rata-rata akibat gesekan'),
  set: text('Mean loss by anchor set', 'Kehilangan rata-rata akibat slip angkur'),
};

export interface Tendon extends Row {
  readonly id: string;
  readonly label: Text;
  readonly Pj: Quantity;
  readonly course: Course;
  readonly path: Path;
  /** The jack that stresses each half. */
  readonly jack: Readonly<Record<End, Jacking>>;
}

export interface Tendons extends Readonly<Record<'strands' | 'Aps' | 'fpj' | 'Pj' | 'L' | 'h' | 'area', Quantity>> {
  readonly all: readonly Tendon[];
}

function tendonOf(sheet: Sheet, inputs: GirderInputs, fpj: Quantity, course: Course): Tendon {
  const { row, number } = course;
  const s = sheet.scope(`t${number}`);
  const path = pathOf(s, course, inputs.loads.deck.span);
  const { option: from } = inputs.prestress.from;
  const jacking = (end: End): Jacking => jackingOf(s, inputs, fpj, course, path, end);
  const first = jacking(from === 'right' || (from === 'alternate' && number % 2 === 0) ? 'right' : 'left');
  return {
    ...row,
    id: `t${number}`,
    label: fill(label.tendon, { number }),
    Pj: s.step('P_j', 'kN', fill(label.force, { number }))`${row.strands} * ${inputs.strand.area} * ${fpj}`,
    course,
    path,
    jack: { left: first, right: from === 'both' ? jacking('right') : first },
  };
}

/** `h` is the girder's depth. */
export function tendonsOf(s: Sheet, inputs: GirderInputs, h: Quantity): Tendons {
  const { tendons, strand, prestress } = inputs;
  const strands = s.step('n_s', '-', label.strands)`${sum(tendons.map((row) => row.strands))}`;
  const Aps = s.step('A_ps', 'mm2', label.Aps)`${strands} * ${strand.area}`;
  const fpj = s.step('f_pj', 'MPa', label.fpj)`${prestress.jacking} * ${strand.fpu}`;
  void s.step('P_1', 'kN', label.P1)`${fpj} * ${strand.area}`;
  const Pj = s.step('P_j', 'kN', label.Pj)`${fpj} * ${Aps}`;
  const all = coursesOf(inputs).map((course) => tendonOf(s, inputs, fpj, course));
  return { strands, Aps, fpj, Pj, h, all, area: strand.area, L: inputs.loads.deck.span };
}

/** Some tendons, each with the strands that it counts for. */
export interface Group {
  readonly members: readonly (readonly [Tendon, strands: Operand])[];
  readonly strands: Operand;
}

export function groupOf(tendons: readonly Tendon[], strands?: Quantity): Group {
  const members = tendons.map((tendon) => [tendon, tendon.strands] as const);
  return { members, strands: strands ?? sum(tendons.map((tendon) => tendon.strands)) };
}

/** The mean over the tendons, by their strands. */
export function strandMean({ members, strands }: Group, value: (tendon: Tendon) => Operand): Formula {
  return f`${sum(members.map(([tendon, count]) => f`${count} * ${value(tendon)}`))} / ${strands}`;
}

export type Acting = Group & { readonly Aps: Quantity };

/** The tendons that act at a station: all of them, unless some stop short. */
export function actingAt(s: Sheet, tendons: Tendons, station: Station, { x }: Place): Acting {
  const { all, h } = tendons;
  if (all.every(({ path }) => path.length === tendons.L)) return { ...groupOf(all, tendons.strands), Aps: tendons.Aps };
  const shares = all.map((tendon) => {
    const share = spreadAt(s.scope(tendon.id), tendon.course, tendons, { traced: x, plain: station.x });
    return [tendon, share ? f`${share} * ${tendon.strands}` : tendon.strands] as const;
  });
  const strands = s.step('n_s', '-', label.acting)`${sum(shares.map(([, count]) => count))}`;
  return {
    members: shares.filter(([{ course }]) => builtUp(course, station.x, h.base) > 0),
    strands,
    Aps: s.step('A_ps', 'mm2', label.ApsHere)`${strands} * ${tendons.area}`,
  };
}

/** The slope rises towards the nearer support, and so opposes the shear. */
export type Profile = Readonly<Record<'zc' | 'slope', Quantity>>;

export function profileAt(s: Sheet, acting: Group, station: Station, place: Place): Profile {
  const slopes = new Map<Tendon, Formula>();
  const zc = strandMean(acting, (tendon) => {
    const { z, slope } = tendon.path.at(s.scope(tendon.id), station, place);
    slopes.set(tendon, slope);
    return z;
  });
  return {
    zc: s.step('z_c', 'mm', label.zc)`${zc}`,
    slope: s.step('theta_p', 'rad', label.slope)`${strandMean(acting, (tendon) => slopes.get(tendon) ?? f`0`)}`,
  };
}

export type Seated = Readonly<Record<'friction' | 'stress', Quantity>>;

export function seatedAt(s: Sheet, { fpj, L }: Tendons, acting: Group, station: Station, { x }: Place): Seated {
  const losses = new Map<Tendon, Quantity>();
  const afterFriction = strandMean(acting, (tendon) => {
    const [own, jack] = [s.scope(tendon.id), tendon.jack[station.side]];
    const distance = fromAnchor(tendon.course, jack.end, L, { traced: x, plain: station.x });
    const stress = jack.afterFriction(own, distance);
    losses.set(tendon, jack.setLoss(own, distance, stress));
    return stress;
  });
  const friction = s.step('Delta f_F', 'MPa', label.friction)`${fpj} - ${afterFriction}`;
  const set = s.step('Delta f_A', 'MPa', label.set)`${strandMean(acting, (tendon) => losses.get(tendon) ?? f`0`)}`;
  return { friction, stress: s.step('f_p0', 'MPa', label.seated)`${fpj} - ${friction} - ${set}` };
}
