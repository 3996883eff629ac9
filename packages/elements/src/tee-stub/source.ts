import { CalculationProblem, f, text, type Case, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import { greatestBy } from '../building/effects';
import { hingeForces, linkedEnds, type EndForces } from '../building/joints/beam-end';
import { MEMBERS } from '../building/link';
import { shapeOf } from '../building/members/steel';
import { analysed } from '../building/static-forces';
import type { BuildingColumn } from '../building/uprights';
import type { TeeInputs } from './inputs';

const label = {
  girder: text('Girder', 'Balok induk'),
  column: text('Column', 'Kolom'),
  demand: text('Demand', 'Gaya rencana'),
  girders: text('Girders in line at the column', 'Balok segaris pada kolom'),
  pinned: text(
    'These beams have pinned ends, so they need web cleats and no tees.',
    'Balok ini berujung sendi, sehingga cukup memakai pelat siku badan tanpa profil T.',
  ),
};

/** A column that the girders meet. */
export interface Support extends Case {
  readonly shape: IShape;
  /** Whether it turns a flange to them. */
  readonly isFacing: boolean;
  girders(s: Sheet): Quantity;
  axial(s: Sheet): Operand;
}

export interface Source extends EndForces {
  readonly shape: IShape;
  readonly Mu: Quantity;
  readonly supports: readonly Support[];
}

export function sourceOf(sheet: Sheet, { source, haunch }: TeeInputs): Source {
  const s = sheet.section('demand', label.demand);
  if (source.from === 'typed') {
    const { demand, steel } = source;
    const shape = shapeOf(sheet.section('girder', label.girder), steel, source.section);
    const column = shapeOf(sheet.section('support', label.column), steel, source.column);
    return {
      ...(demand.type === 'forces' ? demand : hingeForces(s, shape, steel.Ry, { ...demand, offset: haunch.offset })),
      shape,
      supports: [
        {
          label: label.column,
          shape: column,
          isFacing: true,
          girders: () => source.girders,
          axial: () => source.axial,
        },
      ],
    };
  }
  const { analysis, members } = source.building;
  const { Mu, ...ends } = linkedEnds(s, source.building, source.members, haunch.offset);
  if (!Mu) throw new CalculationProblem({ path: MEMBERS, message: label.pinned });

  const inLine = new Map<string, number>();
  for (const { part, section } of members.beams.flat())
    if (section.isRigid)
      for (const { id } of [part.from, part.to]) inLine.set(id + part.axis, (inLine.get(id + part.axis) ?? 0) + 1);
  const quiet = s.untraced();
  const loads = new Map<BuildingColumn, ReturnType<BuildingColumn['cases']>[number]>();
  // Of the columns that are alike, only the most loaded one can govern.
  const alike = new Map<string, Support & { readonly P: number }>();
  for (const beam of ends.beams) {
    for (const column of ends.columnsOf(beam)) {
      const { axis } = beam.part;
      const section = analysis.sections.column(column.part);
      const loaded = loads.get(column) ?? greatestBy(column.cases([]), (each) => each.force(quiet, 'Pu').base);
      loads.set(column, loaded);
      const [girders, P] = [inLine.get(column.part.to.id + axis) ?? 1, loaded.force(quiet, 'Pu').base];
      const isFacing = section.core.option === 'king-cross' || section.core.option === axis;
      const key = `${section.Pno.id} ${girders} ${isFacing}`;
      if (P <= (alike.get(key)?.P ?? -Infinity)) continue;
      alike.set(key, {
        ...{ P, isFacing, label: loaded.label, shape: section.shape },
        girders: (s) => analysed(s, 'n_g', '-', label.girders, girders),
        axial: (s) => f`${loaded.force(s, 'Pu')} / ${section.Pno}`,
      });
    }
  }
  return { ...ends, Mu, supports: [...alike.values()] };
}
