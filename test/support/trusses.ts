import { readFileSync } from 'node:fs';
import { initialInputs, kinds } from '@bentang/elements';
import { parseProject } from '@bentang/project';

export const example = (name: string) =>
  parseProject(JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8')));

const IDS = {
  'design-basis': 'basis',
  'road-deck': 'deck',
  'road-loads': 'loads',
  'bolted-joint': 'bolted',
  'welded-joint': 'welded',
};
const idOf = (kind: string): string => IDS[kind] ?? kind;

/** New elements of these kinds, linked to each other, with short ids. */
export const projectOf = (...ids: string[]) => ({
  format: 1 as const,
  name: 'Test',
  elements: ids.map((kind) => ({
    id: idOf(kind),
    kind,
    name: kind,
    inputs: initialInputs(kinds.find(({ id }) => id === kind)!.inputs, ([first]) => idOf(first)),
  })),
});

/** A Warren truss of four panels on 20 m. */
export const smallTruss = projectOf('design-basis', 'road-deck', 'road-loads', 'truss');
export const typedJoints = projectOf('design-basis', 'bolted-joint', 'welded-joint');
