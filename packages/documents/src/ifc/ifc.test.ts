import { initialInputs, kinds } from '@bentang/elements';
import { beforeAll, describe, expect, it } from 'vitest';
import * as WebIfc from 'web-ifc';
import { ifcOf } from '.';
import { changed, whole } from '../../../../test/support/examples';
import { built, volume } from '../../../../test/support/model';
import { extentOf } from '../model';
import type { Source } from '../source';

const api = new WebIfc.IfcAPI();
beforeAll(() => api.Init());

function opened(project, more: Partial<Source> = {}) {
  const model = built(project);
  const text = ifcOf({
    project,
    results: model.results,
    engine: '1',
    language: 'en',
    madeAt: '2026-01-02T03:04:05Z',
    versions: [],
    reviews: {},
    signOffs: [],
    ...more,
  });
  const id = api.OpenModel(new TextEncoder().encode(text));
  const all = (type: number) => [...api.GetLineIDsWithType(id, type, true)].map((line) => api.GetLine(id, line));
  const related = (type: number, objects: string, subject: string, { expressID }) =>
    all(type)
      .filter((each) => each[objects].some(({ value }) => value === expressID))
      .map((each) => api.GetLine(id, each[subject].value));
  const sets = (product) =>
    Object.fromEntries(
      related(WebIfc.IFCRELDEFINESBYPROPERTIES, 'RelatedObjects', 'RelatingPropertyDefinition', product).map((set) => [
        set.Name.value,
        Object.fromEntries(
          (set.HasProperties ?? set.Quantities)
            .map(({ value }) => api.GetLine(id, value))
            .map((each) => [
              each.Name.value,
              (each.NominalValue ?? each.VolumeValue ?? each.WeightValue ?? each.LengthValue ?? each.CountValue).value,
            ]),
        ),
      ]),
    );
  return { ...model, text, id, all, related, sets };
}

/** The volume of a product's triangles and their bounds, back in z-up. */
function measured(id: number, product: number) {
  const { geometries } = api.GetFlatMesh(id, product);
  const [min, max] = [Array(3).fill(Infinity), Array(3).fill(-Infinity)];
  let total = 0;
  for (let g = 0; g < geometries.size(); g++) {
    const { geometryExpressID, flatTransformation: t } = geometries.get(g);
    const mesh = api.GetGeometry(id, geometryExpressID);
    const data = api.GetVertexArray(mesh.GetVertexData(), mesh.GetVertexDataSize());
    const points = [...api.GetIndexArray(mesh.GetIndexData(), mesh.GetIndexDataSize())].map((i) => {
      const [x, y, z] = [0, 1, 2].map(
        (k) => t[k] * data[6 * i] + t[4 + k] * data[6 * i + 1] + t[8 + k] * data[6 * i + 2] + t[12 + k],
      );
      return [x, -z, y];
    });
    for (let i = 0; i < points.length; i += 3) {
      const [a, b, c] = points.slice(i, i + 3);
      total +=
        [0, 1, 2].reduce(
          (all, k) => all + a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]),
          0,
        ) / 6;
    }
    for (const point of points)
      point.forEach((value, k) => ([min[k], max[k]] = [Math.min(min[k], value), Math.max(max[k], value)]));
  }
  return { volume: total, min, max };
}

function startingWith(ids: string[], settings = {}) {
  const elements = kinds
    .filter(({ id }) => ids.includes(id))
    .map(({ id, inputs }) => ({ id, kind: id, name: id, inputs: initialInputs(inputs, ([kind]) => kind) }));
  return changed({ format: 1, name: 'Start', elements } as never, settings);
}

describe('an IFC file, read back', () => {
  const haunched = startingWith(['design-basis', 'rail-loads', 'box-girder'], { 'box-girder.segments.0.depth': 1200 });

  it.each([
    ['a whole bridge', whole.gempolsewuRevised],
    ['a haunched box', haunched],
    [
      'a truss and a building',
      startingWith(['design-basis', 'road-deck', 'road-loads', 'truss', 'building-site', 'building']),
    ],
  ])('has the same solids in the same places as the model of %s', (_, project) => {
    const { id, all, pieces, omitted } = opened(project);
    const drawn = new Map(pieces.filter(({ part }) => part.body).map((piece) => [piece.key, piece]));
    const products = all(WebIfc.IFCELEMENT);
    expect(api.GetModelSchema(id)).toBe('IFC4X3_ADD2');
    expect(omitted).toEqual([]);
    expect(products.map(({ Tag }) => Tag.value).sort()).toEqual([...drawn.keys()].sort());
    for (const { expressID, Tag } of products) {
      const [piece, found] = [drawn.get(Tag.value), measured(id, expressID)];
      const { min, max } = extentOf(piece);
      // The reader makes polygons of circles, and a stated area allows for fillets, ribs and cores that are not drawn.
      const solids = piece.part.body.solids.map(({ area: _, ...solid }) => solid);
      const isRound = solids.some(({ profile }) => 'diameter' in profile);
      const expected = volume([{ ...piece, part: { ...piece.part, body: { ...piece.part.body, solids } } }]);
      expect(Math.abs(found.volume / expected - 1), Tag.value).toBeLessThan(isRound ? 0.07 : 0.001);
      const offsets = [0, 1, 2].flatMap((k) => [found.min[k] - min[k], found.max[k] - max[k]]);
      expect(Math.max(...offsets.map(Math.abs)), Tag.value).toBeLessThan(isRound ? 0.05 : 0.001);
    }
    const ids = all(WebIfc.IFCROOT).map(({ GlobalId }) => GlobalId.value);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.filter((each) => !/^[0-3][\w$]{21}$/.test(each))).toEqual([]);
  });

  it('puts a pile in the foundation of the bridge, with its material and quantities', () => {
    const { all, related, sets, of } = opened(whole.gempolsewuRevised);
    const pile = all(WebIfc.IFCPILE).at(-1);
    const path = related(WebIfc.IFCRELCONTAINEDINSPATIALSTRUCTURE, 'RelatedElements', 'RelatingStructure', pile);
    for (const space of path) path.push(...related(WebIfc.IFCRELAGGREGATES, 'RelatedObjects', 'RelatingObject', space));
    expect(path.map(({ type }) => api.GetNameFromTypeCode(type))).toEqual([
      'IfcBridgePart',
      'IfcBridgePart',
      'IfcBridge',
      'IfcSite',
      'IfcProject',
    ]);
    expect([pile, path[0], path[1]].map((each) => each.PredefinedType.value)).toEqual([
      'BORED',
      'FOUNDATION',
      'SUBSTRUCTURE',
    ]);
    expect(related(WebIfc.IFCRELASSOCIATESMATERIAL, 'RelatedObjects', 'RelatingMaterial', pile)).toMatchObject([
      { Name: { value: 'Concrete, cast in place 30 MPa' } },
    ]);
    expect(sets(pile).Qto_PileBaseQuantities.NetVolume).toBeCloseTo(volume(of('pier-piles').slice(-1)), 5);
    expect(all(WebIfc.IFCBEARING)).toHaveLength(16);
  });

  it('calls a piece approved only when all its checks are, and carries a failure', () => {
    const project = changed(whole.tangerangRevised, { 'girder.weld.leg': 2 });
    const approved = {
      state: 'approved',
      decisions: [{ kind: 'approved', by: 'Reviewer', at: '2026-01-01T00:00:00Z', note: '' }],
    } as const;
    const keys = built(project).results.flatMap(({ id, checks }) => checks.map((check) => `${id}/${check.id}`));
    const reviews = Object.fromEntries(
      keys.filter((key) => key !== 'girder/weld.strength').map((key) => [key, approved]),
    );
    const { all, sets } = opened(project, { reviews });
    const girder = (element: string) =>
      sets(all(WebIfc.IFCBEAM).find(({ Tag }) => Tag.value.startsWith(`${element}/`)));
    expect(girder('exterior')).toMatchObject({
      Bentang_Check: { Verdict: 'pass' },
      Bentang_Approval: { State: 'approved', ApprovedBy: 'Reviewer' },
    });
    const { Bentang_Check: check, Bentang_Approval: approval } = girder('girder');
    expect(check.Verdict).toBe('fail');
    expect(check.Ratio).toBeGreaterThan(1);
    expect([approval.State, approval.ApprovedBy]).toEqual(['open', undefined]);
  });

  it('keeps its ids through new sizes, names and language, and its names as text', () => {
    const ids = ({ all }) =>
      [WebIfc.IFCELEMENT, WebIfc.IFCSPATIALELEMENT].flatMap(all).map(({ GlobalId }) => GlobalId.value);
    const name = `=1+1 '); #read("x") \\X2\\ <script> Ø桥`;
    const before = ids(opened(whole.tangerangRevised, { projectId: 'a' }));
    const after = opened(
      { ...changed(whole.tangerangRevised, { 'girder.web.thickness': 20, 'deck.span': 15.5 }), name },
      { projectId: 'a', language: 'id' },
    );
    expect(ids(after)).toEqual(before);
    expect(after.all(WebIfc.IFCPROJECT)[0].Name.value).toBe(name);
    expect(after.text).toMatch(/^[ -~\n]*$/);
    expect(ids(opened(whole.tangerangRevised, { projectId: 'b' })).filter((id) => before.includes(id))).toEqual([]);
  });
});
