import { CalculationProblem, f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { seismicSteel, type IShape } from '@bentang/standards';
import type { Building } from '..';
import { gravityShear } from '../check-members';
import { greatestBy } from '../effects';
import { MOMENT, SHEAR, type BuildingBeam } from '../frame-beams';
import { MEMBERS } from '../link';
import type { BuildingColumn } from '../uprights';

// What the end of a beam asks of its connection.

const label = {
  Lh: text('Distance between the hinges', 'Jarak antarsendi plastis'),
  Mf: text('Moment at the face of the column', 'Momen di muka kolom'),
  short: text(
    'The hinges of the shortest girder would meet. Bring them nearer to the columns.',
    'Sendi plastis balok terpendek akan bertemu. Dekatkan sendi ke kolom.',
  ),
};

export interface EndForces {
  readonly Vu: Quantity;
  /** Absent at a pinned end. */
  readonly Mu?: Quantity;
  /** Present where the connection must let the beam hinge. */
  readonly Ry?: Quantity;
}

/** `offset` is from the column's face to the hinge. */
export function hingeForces(
  s: Sheet,
  shape: IShape,
  Ry: Quantity,
  { Vg, Lh, offset }: Record<'Vg' | 'Lh', Operand> & { readonly offset?: Quantity },
): Required<EndForces> {
  const Mpr = seismicSteel.probableMoment(s, shape, Ry);
  const Vu = seismicSteel.hingeShear(s, { Mpr, Lh, Vg });
  return {
    Vu,
    Ry,
    Mu: s
      .under(seismicSteel.provisions.connection)
      .step('M_f', 'kNm', label.Mf)`${offset ? f`${Mpr} + ${Vu} * ${offset}` : Mpr}`,
  };
}

export interface LinkedEnds extends EndForces {
  readonly shape: IShape;
  readonly beams: readonly BuildingBeam[];
  /** The columns under a girder's two ends. */
  columnsOf(beam: BuildingBeam): BuildingColumn[];
}

/** The greatest shear and the greatest moment among the beams, which need not be of the same one. */
export function linkedEnds(sheet: Sheet, building: Building, names: string, offset?: Quantity): LinkedEnds {
  const { analysis, members } = building;
  const { combinations, sections, given } = analysis;
  const { section, members: beams } = building.beams(names, MEMBERS);
  const under = new Map(members.columns.flat().map((column) => [column.part.to.id, column]));
  const columnsOf = ({ part }: BuildingBeam): BuildingColumn[] =>
    [part.from, part.to].flatMap(({ id }) => under.get(id) ?? []);

  const forcesOf = (s: Sheet, beam: BuildingBeam): EndForces => {
    if (!section.isRigid) return { Vu: beam.shear.force(s) };
    if (!beam.hinging) {
      const among = [...combinations.design, ...combinations.overstrength];
      return {
        Vu: beam.worst(SHEAR, beam.shears, among, 'size').force(s),
        Mu: beam.worst(MOMENT, beam.endMoments, among, 'size').force(s),
      };
    }
    const [a, b] = columnsOf(beam).map(({ part }) => sections.column(part).along[beam.part.axis].side);
    const clear = a && b ? f`${beam.place(s).L} - (${a} + ${b}) / 2` : beam.place(s).L;
    const Lh = s.step('L_h', 'm', label.Lh)`${offset ? f`${clear} - 2 * ${offset}` : clear}`;
    if (Lh.base <= 0) throw new CalculationProblem({ path: offset ? 'haunch.offset' : MEMBERS, message: label.short });
    return hingeForces(s, section.shape, given.steel.Ry, { Vg: gravityShear(beam, analysis).force(s), Lh, offset });
  };
  const tried = beams.map((beam) => ({ beam, ...forcesOf(sheet.untraced(), beam) }));
  const [sheared, bent] = [greatestBy(tried, ({ Vu }) => Vu.base), greatestBy(tried, ({ Mu }) => Mu?.base ?? 0)];
  const forces = forcesOf(sheet, sheared.beam);
  const { Mu } =
    bent.Mu && bent.Mu.base > (sheared.Mu?.base ?? 0) ? forcesOf(sheet.scope('moment'), bent.beam) : forces;
  return {
    shape: section.shape,
    beams,
    columnsOf,
    Vu: forces.Vu,
    Mu,
    Ry: beams.some(({ hinging }) => hinging) ? given.steel.Ry : undefined,
  };
}
