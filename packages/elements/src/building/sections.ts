import { fill, text, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import { concreteModulus, iShape, rolledSections, type IShape } from '@bentang/standards';
import type { BuildingInputs } from './inputs';
import { assigner, rowNamed, type BeamPart, type ColumnPart, type Layout, type Part, type WallPart } from './layout';
import type { BeamSection } from './members/beam';
import { columnSection, type ColumnSection } from './members/column-section';
import { slabOf, type Slab } from './members/slab';
import { materialOf, steelWeight } from './members/steel';
import type { WallSection } from './members/wall-section';

const label = {
  materials: text('Materials', 'Bahan'),
  beam: text('Beams {name}', 'Balok {name}'),
  column: text('Columns {name}', 'Kolom {name}'),
  wall: text('Walls {name}', 'Dinding {name}'),
  EA: text('Axial stiffness', 'Kekakuan aksial'),
  w: text('Weight of the column', 'Berat kolom'),
};

/** The members that share a section, and the part of the sheet that checks them. */
export interface Group<Section, P extends Part> {
  readonly name: string;
  readonly id: string;
  readonly s: Sheet;
  readonly section: Section;
  readonly parts: readonly P[];
}

export interface FrameBeam extends BeamSection, Readonly<Record<'w' | 'stiffness', Quantity>> {
  readonly isRigid: boolean;
}
export type FrameColumn = ColumnSection & Readonly<Record<'EA' | 'w', Quantity>>;

export interface Sections {
  readonly slab: Slab;
  readonly wallModulus: Quantity;
  readonly beams: readonly Group<FrameBeam, BeamPart>[];
  readonly columns: readonly Group<FrameColumn, ColumnPart>[];
  readonly walls: readonly Group<WallSection, WallPart>[];
  beam(part: BeamPart): FrameBeam;
  column(part: ColumnPart): FrameColumn;
  wall(part: WallPart): WallSection;
  /** The cell that gives a member its section. */
  field(part: Part): string;
}

/** A value that validation has made sure of. */
export function sure<T>(value: T | undefined): T {
  if (value === undefined) throw new RangeError('A part of the building is missing');
  return value;
}

export function sectionsOf(sheet: Sheet, given: BuildingInputs, layout: Layout): Sections {
  const materials = sheet.section('materials', label.materials);
  const steel = materialOf(materials, given.steel);
  const slab = slabOf(materials.scope('slab'), given.slab);
  const wallModulus = concreteModulus(materials.scope('walls'), given.wallSections.fc);
  const rowOf = assigner(given);

  const shapeOf = (s: Sheet, { name, profile }: { name: string; profile: Choice }): IShape =>
    iShape(
      s,
      steel,
      profile.option === 'welded'
        ? sure(rowNamed(given.welded, name))
        : rolledSections.platesOf(s, profile as Choice<rolledSections.Profile>),
    );

  function groups<Row extends { readonly name: string }, Section, P extends Part>(
    kind: 'beam' | 'column' | 'wall',
    rows: readonly Row[],
    all: readonly P[],
    make: (s: Sheet, row: Row) => Section,
  ): [Group<Section, P>[], (part: P) => Section] {
    const used = given.members.map(({ section }) => rowNamed(rows, section));
    const chosen = all.map((part) => used[rowOf(part)]);
    const found = rows.flatMap((row) => {
      const parts = all.filter((_, i) => chosen[i] === row);
      if (parts.length === 0) return [];
      const { name } = row;
      const s = sheet.section(`${kind}-${name}`, fill(label[kind], { name }));
      return [{ name, id: `${kind}-${name}`, s, parts, section: make(s, row) }];
    });
    const byPart = new Map(found.flatMap(({ parts, section }) => parts.map((part) => [part, section] as const)));
    return [found, (part) => sure(byPart.get(part))];
  }

  const [beams, beam] = groups(
    'beam',
    given.beams.sections,
    [...layout.secondaries, ...layout.girders],
    (s, row): FrameBeam => {
      const shape = shapeOf(s, row);
      const isRigid = row.ends.option === 'rigid';
      return {
        ...{ shape, slab, isRigid, stiffness: row.stiffness, w: steelWeight(s, shape) },
        studs: { ...given.beams.studs, perRow: row.perRow, pitch: row.pitch },
        hogging: isRigid ? { ...given.beams.bars, count: row.bars, Lb: row.Lb } : undefined,
      };
    },
  );
  const [columns, column] = groups('column', given.columns.sections, layout.columns, (s, row): FrameColumn => {
    const section = columnSection(s, shapeOf(s.scope('core'), row), row, given.columns);
    const { E, Ec, As, Asr, Ac } = section;
    return {
      ...section,
      EA: s.step('EA', 'kN', label.EA)`${E} * (${As} + ${Asr}) + ${Ec} * ${Ac}`,
      w: s.step('w', 'kN/m', label.w)`7850[kg/m3] * (${As} + ${Asr}) + ${given.columns.density} * ${Ac}`,
    };
  });
  const { fc, fy, shearFactor } = given.wallSections;
  const [walls, wall] = groups('wall', given.wallSections.sections, layout.walls, (_, row): WallSection => ({
    ...row,
    fc,
    fy,
    shearFactor,
  }));
  return {
    slab,
    wallModulus,
    beams,
    columns,
    walls,
    beam,
    column,
    wall,
    field: (part) => `members.${rowOf(part)}.section`,
  };
}
