import { FREEDOMS, rectangleTorsion, type FrameMember, type FrameModel } from '@bentang/analysis';
import { valueIn } from '@bentang/sheet';
import { metres } from './grid';
import type { BuildingInputs } from './inputs';
import type { BeamPart, ColumnPart, Layout, Part, WallPart } from './layout';
import type { Sections } from './sections';
import type { Weights } from './weights';

// In kN and m, on centre lines. An upright member's Iz resists sway along x, and its Iy sway along y.

const STEEL = { E: 200e6, G: 77.2e6 };
/** What cracking leaves of the torsional stiffness of concrete. */
const CRACKED_TORSION = 0.2;
const PINS = ['ry', 'rz'] as const;

const endsOf = ({ name, from, to }: Part): Pick<FrameMember, 'id' | 'from' | 'to'> => ({
  id: name,
  from: from.id,
  to: to.id,
});

/** Without `withWalls`, it is the frames alone. */
export function modelOf(
  given: BuildingInputs,
  layout: Layout,
  sections: Sections,
  weights: Weights,
  withWalls: boolean,
): FrameModel {
  const column = (part: ColumnPart): FrameMember => {
    const { Ec, EA, along } = sections.column(part);
    const E = valueIn(Ec, 'kPa');
    const J = CRACKED_TORSION * rectangleTorsion(metres(along.x.side), metres(along.y.side));
    return {
      ...endsOf(part),
      E,
      G: E / 2.4,
      J,
      A: valueIn(EA) / E,
      Iz: valueIn(along.x.EI) / E,
      Iy: valueIn(along.y.EI) / E,
    };
  };
  const girder = (part: BeamPart): FrameMember => {
    const { shape, stiffness, isRigid } = sections.beam(part);
    return {
      ...endsOf(part),
      ...STEEL,
      ...{
        A: shape.A.base / 1e6,
        Iy: shape.Iy.base / 1e12,
        J: shape.J.base / 1e12,
        Iz: (stiffness.base * shape.Ix.base) / 1e12,
      },
      ...(!isRigid && { releases: { from: PINS, to: PINS } }),
    };
  };
  const wall = (part: WallPart): FrameMember => {
    const [t, length, E] = [
      metres(sections.wall(part).t),
      metres(part.row.length),
      valueIn(sections.wallModulus, 'kPa'),
    ];
    const [x, y] = part.row.along.option === 'x' ? [length, t] : [t, length];
    const share = given.wallSections.stiffness.base / 12;
    return {
      ...endsOf(part),
      E,
      G: E / 2.4,
      A: x * y,
      J: CRACKED_TORSION * rectangleTorsion(x, y),
      Iz: share * y * x ** 3,
      Iy: share * x * y ** 3,
    };
  };

  const walls = withWalls ? layout.walls : [];
  const uprights = [...layout.columns, ...walls];
  const bases = uprights.filter(({ level }) => level.storey === 1).map(({ from }) => from);
  const held = uprights.filter((part) => !('isHeld' in part) || part.isHeld).map(({ to }) => to);
  return {
    nodes: [
      ...bases,
      ...uprights.map(({ to }) => to),
      ...weights.levels.map(({ node, centre, level }) => ({ id: node, ...centre, z: level.z })),
    ],
    members: [...layout.columns.map(column), ...layout.girders.map(girder), ...walls.map(wall)],
    supports: bases.map(({ id }) => ({ node: id, fixed: FREEDOMS })),
    diaphragms: weights.levels.map(({ node, level }) => ({
      nodes: [node, ...held.filter(({ storey }) => storey === level.storey).map(({ id }) => id)],
    })),
  };
}
