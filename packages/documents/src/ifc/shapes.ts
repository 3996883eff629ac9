import type { Profile, Solid, Vector } from '@bentang/elements/physical';
import { axesOf, cornersOf, lengthOf, ringsOf } from '../model/geometry';
import { enumerated, integer, type Entities, type Token } from './step';

export function axes(file: Entities, at: Vector, z?: Vector, x?: Vector): Token {
  const direction = (way?: Vector): Token | undefined => way && file.shared('IfcDirection', way);
  return file.shared('IfcAxis2Placement3D', file.shared('IfcCartesianPoint', at), direction(z), direction(x));
}

function profileOf(file: Entities, profile: Profile): Token {
  const head = [enumerated('AREA'), undefined];
  if ('diameter' in profile) {
    const { diameter, bore } = profile;
    const centre = file.shared('IfcAxis2Placement2D', file.shared('IfcCartesianPoint', [0, 0]), undefined);
    return bore
      ? file.shared('IfcCircleHollowProfileDef', ...head, centre, diameter / 2, (diameter - bore) / 2)
      : file.shared('IfcCircleProfileDef', ...head, centre, diameter / 2);
  }
  const points = cornersOf(profile).map((corner) => file.shared('IfcCartesianPoint', corner));
  return file.shared('IfcArbitraryClosedProfileDef', ...head, file.shared('IfcPolyline', [...points, points[0]]));
}

function swept(file: Entities, solid: Solid): Token {
  const { u, w } = axesOf(solid);
  const along = file.shared('IfcDirection', [0, 0, 1]);
  return file.add(
    'IfcExtrudedAreaSolid',
    profileOf(file, solid.profile),
    axes(file, solid.from, w, u),
    along,
    lengthOf(solid),
  );
}

/** The sides are triangles, since those of a leaning, tapered web are not flat. */
function faceted(file: Entities, solid: Solid): Token {
  const [near, far] = ringsOf(solid);
  const n = near.length;
  const loop = near.map((_, i) => i);
  const sides = loop.flatMap((i) => [
    [i, (i + 1) % n, n + ((i + 1) % n)],
    [i, n + ((i + 1) % n), n + i],
  ]);
  const faces = [loop.toReversed(), loop.map((i) => n + i), ...sides].map((face) =>
    file.add(
      'IfcIndexedPolygonalFace',
      face.map((i) => integer(i + 1)),
    ),
  );
  return file.add(
    'IfcPolygonalFaceSet',
    file.add('IfcCartesianPointList3D', [...near, ...far], undefined),
    enumerated('T'),
    faces,
    undefined,
  );
}

/** Writes some solids once, and gives a function that makes the shape of each copy. */
export function shapeMaker(file: Entities, context: Token, solids: readonly Solid[], style: Token): () => Token {
  const isTapered = solids.some(({ end }) => end);
  const items = solids.map((solid) => (isTapered ? faceted : swept)(file, solid));
  for (const item of items) file.add('IfcStyledItem', item, [style], undefined);
  const shape = file.add('IfcShapeRepresentation', context, 'Body', isTapered ? 'Tessellation' : 'SweptSolid', items);
  const map = file.add('IfcRepresentationMap', axes(file, [0, 0, 0]), shape);
  const origin = file.shared('IfcCartesianPoint', [0, 0, 0]);
  const same = file.shared('IfcCartesianTransformationOperator3D', undefined, undefined, origin, undefined, undefined);
  return () => {
    const copy = file.add('IfcShapeRepresentation', context, 'Body', 'MappedRepresentation', [
      file.add('IfcMappedItem', map, same),
    ]);
    return file.add('IfcProductDefinitionShape', undefined, undefined, [copy]);
  };
}
