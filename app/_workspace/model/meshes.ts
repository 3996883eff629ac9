import { BufferGeometry, Float32BufferAttribute, ShapeUtils, Vector2 } from 'three';
import { cornersOf, ringsOf } from '@bentang/documents/model';
import type { Solid, Vector } from '@bentang/elements/physical';

export interface PartMesh {
  readonly geometry: BufferGeometry;
  /** The ends of each edge, in pairs. */
  readonly edges: readonly Vector[];
}

/** A profile with more corners than this is taken as curved, and has no edges along it. */
const CURVED = 22;

export function meshOf(solids: readonly Solid[]): PartMesh {
  const [corners, edges]: [Vector[], Vector[]] = [[], []];
  for (const solid of solids) {
    const [near, far] = ringsOf(solid);
    const profile = cornersOf(solid.profile, solid.end !== undefined).map(([u, v]) => new Vector2(u, v));
    for (const face of ShapeUtils.triangulateShape(profile, []))
      corners.push(
        ...face.toReversed().flatMap((i) => near.slice(i, i + 1)),
        ...face.flatMap((i) => far.slice(i, i + 1)),
      );
    for (const [i, b] of near.entries()) {
      const [a = b, c = b, d = b] = [near.at(i - 1), far[i], far.at(i - 1)];
      corners.push(a, b, c, a, c, d);
      edges.push(a, b, c, d, ...(near.length > CURVED ? [] : [b, c]));
    }
  }
  const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(corners.flat(), 3));
  geometry.computeVertexNormals();
  return { geometry, edges };
}
