import { initialInputs, type Field, type Fields } from '@bentang/elements/fields';
import { text, type Text } from '@bentang/sheet';
import { readCpt } from './cpt';
import { readForces } from './forces';
import { IMPORT_LIMITS } from './limits';
import { placeForces } from './place-forces';
import { placeLog } from './place-log';
import { placeReactions, supportTakers } from './place-reactions';
import { ImportProblem, Reading, refuse, type Answers, type Question } from './reading';
import { readS2k } from './s2k';
import type { Source } from './source';
import { readSpt } from './spt';
import type { Edit, Format, Target, Values } from './targets';

/** How a file was read. It has a result or a problem, which an answer to an open question may solve. */
export interface Preview<Result> {
  readonly result?: Result;
  readonly problem?: Text;
  readonly notes: readonly Text[];
  readonly warnings: readonly Text[];
  readonly questions: readonly Question[];
}

const message = {
  rows: text(
    '"{label}" takes at most {most} rows, and the file gives {count}.',
    '"{label}" menampung paling banyak {most} baris, sedangkan berkas memberi {count}.',
  ),
  values: text(
    'One import writes at most {most} values, and the file gives {count}.',
    'Satu impor menulis paling banyak {most} nilai, sedangkan berkas memberi {count}.',
  ),
};

function attempt<Result>(source: Source, answers: Answers, read: (reading: Reading) => Result): Preview<Result> {
  const reading = new Reading(answers);
  const { notes, warnings, questions } = reading;
  reading.note(source.described);
  if (source.doubt) reading.warn(source.doubt);
  try {
    return { result: read(reading), notes, warnings, questions };
  } catch (error) {
    if (!(error instanceof ImportProblem)) throw error;
    return { problem: error.words, notes, warnings, questions };
  }
}

const readers = {
  spt: (source: Source, reading: Reading) => ({ rows: readSpt(source, reading).rows }),
  cpt: (source: Source, reading: Reading) => ({ rows: readCpt(source, reading).rows }),
  forces: readForces,
  s2k: readS2k,
};
export type Contents<F extends Format = Format> = ReturnType<(typeof readers)[F]>;

/** What a file holds, in kN and m, whatever element it is for. */
export function readContents<F extends Format>(format: F, source: Source, answers: Answers = {}): Preview<Contents<F>> {
  return attempt(source, answers, (reading) => readers[format](source, reading) as Contents<F>);
}

/** Inputs that are given by name, as edits. */
function editsOf(inputs: object, fields: Fields, path: readonly string[]): Edit[] {
  return Object.entries(inputs).flatMap(([name, value]: [string, unknown]): Edit[] => {
    const field: Field | undefined = fields[name];
    if (!field) throw new Error(`The element has no input "${name}"`);
    if (field.type === 'group') return editsOf(value as object, field.fields, [...path, name]);
    return [{ path: [...path, name], field, value: value as Edit['value'] }];
  });
}

function place(source: Source, target: Target, reading: Reading): Edit[] {
  switch (target.format) {
    case 'spt':
      return placeLog(readSpt(source, reading), target, reading);
    case 'cpt':
      return placeLog(readCpt(source, reading), target, reading);
    case 'forces':
      return (supportTakers(target).length > 0 ? placeReactions : placeForces)(
        readForces(source, reading),
        target,
        reading,
      );
    case 's2k':
      return editsOf(readS2k(source, reading).inputs, target.fields, target.path);
  }
}

/** The edits that would put a file into an element. Their rows have every column. */
export function previewImport(source: Source, target: Target, answers: Answers = {}): Preview<Edit[]> {
  return attempt(source, answers, (reading) => {
    let count = 0;
    const edits = place(source, target, reading).map((edit): Edit => {
      const { field, value } = edit;
      if (field.type !== 'table' || typeof value !== 'object') return edit;
      if (value.length > field.maxRows)
        refuse(message.rows, { label: field.label, most: field.maxRows, count: value.length });
      const blank = initialInputs(field.columns) as Values;
      count += value.length * Object.keys(blank).length;
      return { ...edit, value: value.map((row) => ({ ...blank, ...row })) };
    });
    return count > IMPORT_LIMITS.values ? refuse(message.values, { most: IMPORT_LIMITS.values, count }) : edits;
  });
}
