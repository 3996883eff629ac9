import { text, type Quantity, type Text } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import type { Part, Physical, Vector } from '../physical';
import { counted, countOver, ofGrade, type Bars } from '../physical/bars';
import { studsOf } from '../physical/bridge';
import { instanced, lengthOf, ORIGIN } from '../physical/members';
import {
  body,
  brief,
  centred,
  concreteOf,
  cuboid,
  m,
  rectangle,
  steelOf,
  steelProfile,
  upright,
  vector,
} from '../physical/solids';
import type { Analysis } from './analyse';
import type { Members } from './check-members';
import { crossingName, type Bay, type Level } from './grid';
import type { Part as Member } from './layout';
import type { BeamSection } from './members/beam';
import type { ColumnSection } from './members/column-section';
import type { Slab } from './members/slab';
import type { WallSection } from './members/wall-section';
import type { Building } from './outputs';

const label = {
  beam: text('Beam', 'Balok'),
  core: text('Steel core', 'Inti baja'),
  column: text('Column', 'Kolom'),
  wall: text('Shear wall', 'Dinding geser'),
  slab: text('Slab', 'Pelat'),
  main: text('Main bars', 'Tulangan utama'),
  upright: text('Vertical bars', 'Tulangan vertikal'),
  level: text('Horizontal bars', 'Tulangan horizontal'),
  ends: text('Bars at the ends', 'Tulangan ujung'),
  hogging: text('Bars over the columns', 'Tulangan tumpuan'),
  measured: text(
    'Members are measured between grid lines and floors, and slabs have no openings. Ties, slab bars and connections count only where an element describes them.',
    'Batang diukur di antara as dan lantai, dan pelat dianggap tanpa bukaan. Sengkang, tulangan pelat, dan sambungan hanya dihitung bila ada elemennya.',
  ),
};

/** Of an upright bar at each floor, in its diameters. */
const LAP = 40;

type Made = Omit<Part, 'id'>;

/** Its top lies `drop` below the line from the origin. */
export function steelBeam(shape: IShape, [x, y, z]: Vector, drop = 0): NonNullable<Part['body']> {
  const low = drop + m(shape.d) / 2;
  return body('beam', steelOf(shape.fy), {
    ...steelProfile(shape),
    from: vector(0, 0, -low),
    to: vector(x, y, z - low),
  });
}

export function beamPart({ shape, slab, studs, hogging }: BeamSection, run: Vector): Made {
  const span = lengthOf(run);
  return {
    name: label.beam,
    body: steelBeam(shape, run, m(slab.h)),
    items: [studsOf(studs, span)],
    // They reach a quarter of the span from each end.
    ...(hogging && {
      bars: ofGrade(hogging.fy, counted(hogging.diameter, hogging.count.base, span / 2, 'straight', label.hogging)),
    }),
  };
}

export function corePart({ shape, core }: ColumnSection, to: Vector): Made {
  const webs: Record<typeof core.option, Vector[]> = {
    x: [[1, 0, 0]],
    y: [[0, 1, 0]],
    'king-cross': [
      [1, 0, 0],
      [0, 1, 0],
    ],
  };
  const solids = webs[core.option].map((up) => ({ ...steelProfile(shape), from: ORIGIN, to, up }));
  return { name: label.core, body: body('column', steelOf(shape.fy), ...solids) };
}

export function casingPart(
  { encasement: { x, y, bars, diameter }, materials, As }: ColumnSection,
  [, , height]: Vector,
): Made {
  const solid = { ...upright(rectangle(centred(m(x)), centred(m(y))), [0, height]), area: m(x) * m(y) - As.base / 1e6 };
  return {
    name: label.column,
    body: body('column', concreteOf(materials.fc), solid),
    bars: ofGrade(materials.fy, counted(diameter, bars.base, height + LAP * m(diameter), 'straight', label.main)),
  };
}

export function wallPart(wall: WallSection, length: number, height: number, isTurned = false): Made {
  const [long, thick] = [centred(length), centred(m(wall.t))];
  const lapped = (diameter: Quantity, count: number, name: Text): Bars =>
    counted(diameter, count, height + LAP * m(diameter), 'straight', name);
  return {
    name: label.wall,
    body: body(
      'shear-wall',
      concreteOf(wall.fc),
      upright(isTurned ? rectangle(thick, long) : rectangle(long, thick), [0, height]),
    ),
    bars: ofGrade(
      wall.fy,
      lapped(wall.vertical, 2 * countOver(length - 2 * m(wall.endLength), wall.verticalSpacing), label.upright),
      lapped(wall.endBar, 4 * wall.endPairs.base, label.ends),
      counted(wall.horizontal, 2 * (countOver(height, wall.horizontalSpacing) - 1), length, 'hooked', label.level),
    ),
  };
}

/** Drawn at its whole depth, and measured without the voids between its ribs. */
export function slabPart({ h, hr, wr, pitch, fc }: Slab, [x, y]: Vector): Made {
  const mean = m(h) - m(hr) * (1 - wr.base / pitch.base);
  return {
    name: label.slab,
    body: body('slab', concreteOf(fc), { ...cuboid([0, x], [0, y], [-m(h), 0]), area: y * mean }),
  };
}

export const slabMark = ({ storey }: Level, { at }: Bay): string => `S-${crossingName(at)}/${storey}`;

export const idOf = ({ given }: Analysis): string => given.steel.fy.element;

/** For an element that checks some of a building's members further, and adds `parts` that are only counted. */
export function detailing(
  { analysis }: Building,
  members: readonly { readonly name: string }[],
  ...parts: Part[]
): Physical {
  const element = idOf(analysis);
  return { stands: { on: 'element', element }, covers: { element, marks: members.map(({ name }) => name) }, parts };
}

export function physicalOf({ layout, sections }: Analysis, { verdicts }: Members): Physical {
  const ratio = (member: Member): number => verdicts.get(member)?.ratio ?? 0;
  const checked = (member: Member, made: Made): Made & { section?: string } => ({
    ...made,
    section: verdicts.get(member)?.section,
  });
  const whole = (): string => '';
  const bays = layout.levels.flatMap((level) =>
    level.bays.map((bay) => ({
      name: slabMark(level, bay),
      from: { ...bay.from, z: level.z },
      to: { x: bay.from.x + bay.size.x, y: bay.from.y + bay.size.y, z: level.z },
    })),
  );
  return {
    levels: layout.levels.map(({ z }) => brief(z)),
    notes: [label.measured],
    parts: [
      ...sections.columns.flatMap(({ parts, section }) =>
        [casingPart, corePart].flatMap((make) =>
          instanced(parts, whole, (first, run) => checked(first, make(section, run)), ratio),
        ),
      ),
      ...sections.beams.flatMap(({ parts, section }) =>
        instanced(parts, whole, (first, run) => checked(first, beamPart(section, run)), ratio),
      ),
      ...sections.walls.flatMap(({ parts, section }) =>
        instanced(
          parts,
          ({ stem }) => stem,
          (first, run) =>
            checked(first, wallPart(section, m(first.row.length), run[2], first.row.along.option === 'y')),
          ratio,
        ),
      ),
      ...instanced(bays, whole, (_, run) => ({ ...slabPart(sections.slab, run), isUnchecked: true })),
    ],
  };
}
