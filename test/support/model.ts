import { assemble, extentOfAll, volumeOf, type Piece } from '@bentang/documents/model';
import { quantitiesOf } from '@bentang/documents/quantities';
import { Evaluator, type ProjectFile } from '@bentang/project';

const evaluator = new Evaluator();

/** From results that have been through JSON, as a stored version's have. */
export function built(project: ProjectFile) {
  const results = evaluator.evaluate(project);
  const stored = JSON.parse(
    JSON.stringify(results.map(({ id, kind, status, physical, prices }) => ({ id, kind, status, physical, prices }))),
  );
  const model = assemble(stored);
  const of = (element: string, part = /./) =>
    model.pieces.filter((each) => each.element === element && part.test(each.part.id));
  const step = (element: string, id: string) =>
    results.find((each) => each.id === element)!.steps.find((each) => each.symbol === id)!.value;
  return { ...model, results, of, step, quantities: quantitiesOf(project, stored) };
}

export const volume = (pieces: readonly Piece[]) =>
  pieces.flatMap(({ part }) => part.body?.solids ?? []).reduce((all, solid) => all + volumeOf(solid), 0);

export const top = (pieces: readonly Piece[]) => extentOfAll(pieces).max[2];
export const bottom = (pieces: readonly Piece[]) => extentOfAll(pieces).min[2];
