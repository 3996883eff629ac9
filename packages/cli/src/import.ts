import { writeFileSync } from 'node:fs';
import {
  FORMATS,
  IMPORT_LIMITS,
  ImportProblem,
  openSource,
  previewImport,
  readContents,
  targetsOf,
  type Answers,
  type Contents,
  type Edit,
  type Format,
  type Preview,
  type Source,
} from '@bentang/documents/imports';
import { isRecord, kinds } from '@bentang/elements';
import { InputError, parseProject } from '@bentang/project';
import type { Language } from '@bentang/sheet';
import { columns, EXIT, fileArgument, languageOption, type Arguments, type Command, type Report } from './command';
import { readBytes, readJson } from './read-json';

const SHOWN_OPTIONS = 20;

function answersOf({ values }: Arguments): Answers {
  const answers = new Map<string, string[]>();
  for (const choice of (values.choose ?? []) as string[]) {
    const [, id, value] = /^([^=]+)=(.*)$/s.exec(choice) ?? [];
    if (id === undefined || value === undefined)
      throw new InputError(`--choose takes question=answer, not "${choice}".`);
    answers.set(id, [...(answers.get(id) ?? []), value]);
  }
  return Object.fromEntries(answers);
}

/** The result, unless there is a problem or an answer was not used. */
function resultOf<Result>(
  { result, problem, questions }: Preview<Result>,
  answers: Answers,
  language: Language,
): Result {
  const hints = (asked: typeof questions): string[] =>
    asked.map(({ id, options }) => {
      const values = options.slice(0, SHOWN_OPTIONS).map(({ value }) => value);
      return `  --choose "${id}=${values.join('|')}${options.length > SHOWN_OPTIONS ? '|…' : ''}"`;
    });
  if (result === undefined)
    throw new InputError(
      [problem?.[language], ...hints(questions.filter(({ chosen }) => chosen.length === 0))].join('\n'),
    );
  for (const [id, values] of Object.entries(answers)) {
    const unused = values.find((value) => !questions.find((question) => question.id === id)?.chosen.includes(value));
    if (unused !== undefined)
      throw new InputError(
        [`--choose ${id}=${unused} answers nothing that this file asks.`, ...hints(questions)].join('\n'),
      );
  }
  return result;
}

function report(
  { notes, warnings, questions }: Preview<unknown>,
  json: object,
  lines: readonly string[],
  language: Language,
): Report {
  const [noted, warned] = [notes.map((each) => each[language]), warnings.map((each) => each[language])];
  const choices = Object.fromEntries(questions.map(({ id, chosen }) => [id, chosen]));
  return {
    exitCode: EXIT.ok,
    json: { ...json, choices, notes: noted, warnings: warned },
    text: [...lines, '', ...noted, ...warned.map((words) => `! ${words}`)].join('\n'),
  };
}

const summary = (value: unknown): string => (Array.isArray(value) ? `${value.length} ×` : JSON.stringify(value));

function linesOf(contents: Contents): string[] {
  if ('inputs' in contents)
    return columns(Object.entries(contents.inputs).map(([name, value]) => [name, summary(value)]));
  const rows = contents.rows.map((row) => new Map(Object.entries(row)));
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  return columns([names, ...rows.map((row) => names.map((name) => String(row.get(name) ?? '')))]);
}

function withValue(
  inputs: unknown,
  [name = '', ...rest]: readonly string[],
  value: Edit['value'],
): Record<string, unknown> {
  const members = isRecord(inputs) ? inputs : {};
  return { ...members, [name]: rest.length > 0 ? withValue(members[name], rest, value) : value };
}

function importInto(format: Format, source: Source, args: Arguments): Report {
  const { into, element: wanted, out } = args.values;
  if (typeof into !== 'string' || typeof wanted !== 'string' || typeof out !== 'string')
    throw new InputError('--into PROJECT, --element ID and --out PATH go together.');
  const [answers, language] = [answersOf(args), languageOption(args)];
  const project = parseProject(readJson(into));
  const places = project.elements.flatMap((element) =>
    targetsOf(kinds.find(({ id }) => id === element.kind)?.inputs ?? {}, element.inputs)
      .filter((target) => target.format === format)
      .map((target) => ({ element, target, name: [element.id, ...target.path].join('.') })),
  );
  const [place, other] = places.filter(({ name }) => `${name}.`.startsWith(`${wanted}.`));
  if (!place || other) {
    const names = places.map(({ name }) => name).join(', ') || 'none; forces must be set to be typed';
    throw new InputError(
      `--element "${wanted}" does not name one place that takes ${format}. The places in ${into} are: ${names}.`,
    );
  }
  const preview = previewImport(source, place.target, answers);
  const edits = resultOf(preview, answers, language);
  const paths = edits.map(({ path }) => path.join('.'));
  const { element } = place;
  const edited = {
    ...element,
    inputs: edits.reduce((inputs, { path, value }) => withValue(inputs, path, value), element.inputs),
    assumed: element.assumed?.filter((key) => !paths.some((path) => `${key}.`.startsWith(`${path}.`))),
    notes: [element.notes, ...preview.warnings.map((each) => each[language])].filter(Boolean).join('\n') || undefined,
  };
  try {
    writeFileSync(
      out,
      `${JSON.stringify({ ...project, elements: project.elements.map((each) => (each === element ? edited : each)) }, null, 2)}\n`,
    );
  } catch (error) {
    throw new InputError(`Cannot write ${out}: ${String(error)}.`);
  }
  const set = edits.map(({ path, value }) => [path.join('.'), value] as const);
  const lines = columns(set.map(([path, value]) => [path, summary(value)]));
  return report(preview, { element: element.id, set: Object.fromEntries(set) }, lines, language);
}

export const importFile: Command = {
  usage:
    'import spt|cpt|forces|s2k FILE [--json] [--choose question=answer] [--into PROJECT --element ID --out PATH] [--lang en|id]',
  summary: 'Show how a soil log, a table of forces or a SAP2000 model is read, or put it into an element.',
  options: {
    choose: { type: 'string', multiple: true },
    into: { type: 'string' },
    element: { type: 'string' },
    out: { type: 'string' },
    lang: { type: 'string' },
  },
  async run(args) {
    const [name, ...positionals] = args.positionals;
    const format = FORMATS.find((each) => each === name);
    if (!format) throw new InputError(`Say what to import: ${FORMATS.join(', ')}.`);
    const [answers, language] = [answersOf(args), languageOption(args)];
    const source = await openSource(readBytes(fileArgument({ ...args, positionals }), IMPORT_LIMITS.bytes)).catch(
      (error: unknown) => {
        throw error instanceof ImportProblem ? new InputError(error.words[language]) : error;
      },
    );
    if (args.values.into ?? args.values.element ?? args.values.out) return importInto(format, source, args);
    const preview = readContents(format, source, answers);
    const contents = resultOf(preview, answers, language);
    return report(preview, contents, linesOf(contents), language);
  },
};
