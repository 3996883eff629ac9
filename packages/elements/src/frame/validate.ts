import { fill, text, valueIn, type Problem, type Text } from '@bentang/sheet';
import type { FrameInputs } from './inputs';

const messages = {
  twice: text('"{name}" is already in row {row}.', '"{name}" sudah ada pada baris {row}.'),
  nodes: text('There is no node named "{name}".', 'Tidak ada titik bernama "{name}".'),
  members: text('There is no member named "{name}".', 'Tidak ada batang bernama "{name}".'),
  sections: text('There is no section named "{name}".', 'Tidak ada penampang bernama "{name}".'),
  cases: text('There is no load case named "{name}".', 'Tidak ada kasus beban bernama "{name}".'),
  taken: text('"{name}" is already the name of a load case.', '"{name}" sudah menjadi nama kasus beban.'),
  offPlane: text(
    'A frame in the XZ plane has all its nodes at one y.',
    'Semua titik rangka bidang XZ harus memiliki y yang sama.',
  ),
  planeFloor: text(
    'A frame in the XZ plane cannot have diaphragms.',
    'Rangka bidang XZ tidak dapat memiliki diafragma.',
  ),
  emptyLevel: text('Fewer than two nodes are at this level.', 'Kurang dari dua titik berada pada elevasi ini.'),
  falling: text('Periods must rise from row to row.', 'Periode harus naik dari baris ke baris.'),
  needsModes: text('The response spectrum needs natural modes.', 'Spektrum respons memerlukan ragam getar.'),
};

/** One wrong name in a pasted block can fail thousands of rows. */
const MOST_PROBLEMS = 50;

export const atLevel = ({ nodes }: FrameInputs, level: number): string[] =>
  nodes.filter(({ z }) => Math.abs(valueIn(z) - level) < 5e-7).map(({ name }) => name);

export function validate(inputs: FrameInputs): Problem[] {
  const problems: Problem[] = [];
  const refuse = (path: string, message: Text, values = {}): void =>
    void problems.push({ path, message: fill(message, values) });
  const unique = (table: string, column: string, names: readonly string[]): ReadonlyMap<string, number> => {
    const found = new Map<string, number>();
    names.forEach((name, i) => {
      const row = found.get(name);
      if (row === undefined) found.set(name, i + 1);
      else refuse(`${table}.${i}.${column}`, messages.twice, { name, row });
    });
    return found;
  };
  const namesOf = (table: 'nodes' | 'members' | 'sections' | 'cases'): ReadonlyMap<string, number> =>
    unique(
      table,
      'name',
      inputs[table].map(({ name }) => name),
    );
  const known = {
    nodes: namesOf('nodes'),
    members: namesOf('members'),
    sections: namesOf('sections'),
    cases: namesOf('cases'),
  };
  unique(
    'supports',
    'node',
    inputs.supports.map(({ node }) => node),
  );

  const references = {
    node: 'nodes',
    from: 'nodes',
    to: 'nodes',
    member: 'members',
    section: 'sections',
    case: 'cases',
  } as const;
  const { analysis, ...tables } = inputs;
  for (const [table, rows] of Object.entries<readonly Readonly<Record<string, unknown>>[]>(tables)) {
    for (const [column, target] of Object.entries(references)) {
      rows.forEach(({ [column]: name }, i) => {
        if (typeof name === 'string' && !known[target].has(name))
          refuse(`${table}.${i}.${column}`, messages[target], { name });
      });
    }
  }
  inputs.combinations.forEach(
    ({ name }, i) => known.cases.has(name) && refuse(`combinations.${i}.name`, messages.taken, { name }),
  );

  const isPlane = analysis.space.option === 'xz';
  inputs.nodes.forEach(
    ({ y }, i) => isPlane && y.base !== inputs.nodes[0]?.y.base && refuse(`nodes.${i}.y`, messages.offPlane),
  );
  inputs.diaphragms.forEach(({ z }, i) => {
    if (isPlane || atLevel(inputs, valueIn(z)).length < 2)
      refuse(`diaphragms.${i}.z`, isPlane ? messages.planeFloor : messages.emptyLevel);
  });
  inputs.spectrum.forEach(({ period }, i) => {
    if (period.base <= (inputs.spectrum[i - 1]?.period.base ?? -1)) refuse(`spectrum.${i}.period`, messages.falling);
  });
  if (inputs.spectrum.length > 0 && analysis.naturalModes.base === 0)
    refuse('analysis.naturalModes', messages.needsModes);
  return problems.slice(0, MOST_PROBLEMS);
}
