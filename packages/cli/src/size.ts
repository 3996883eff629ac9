import { estimator } from '@bentang/documents/estimate';
import { isRecord } from '@bentang/elements';
import { InputError, LEAST_TARGET, sizeElement, SIZING_SECONDS, variablesOf, withSettings } from '@bentang/project';
import type { FreeRange, ProjectFile, Proposal, SizingOrder, Variable } from '@bentang/project';
import { CalculationProblem } from '@bentang/sheet';
import { projectOf } from './check';
import { columns, EXIT, languageOption, type Arguments, type Command, type Report } from './command';
import { proposalText } from './size-text';
import { outOption, write } from './write-file';

const listOf = (value: unknown): string[] => (Array.isArray(value) ? value.map(String) : []);
const numberOf = (typed: string): number => (typed.trim() === '' ? NaN : Number(typed));

/** A variable by its id, all those of a group or of a linked element, or `all`. */
function named(name: string, offered: readonly Variable[]): Variable[] {
  const found = offered.filter(
    ({ id }) => name === 'all' || id === name || id.startsWith(`${name}.`) || id.startsWith(`${name}:`),
  );
  if (found.length > 0) return found;
  throw new InputError(
    `"${name}" is no variable of this element. They are: ${offered.map(({ id }) => id).join(', ') || 'none'}.`,
  );
}

function rangesOf(option: string, offered: readonly Variable[]): FreeRange[] {
  const [name = '', range = '..', ...extra] = option.split('=');
  const [from = '', to = from, ...more] = range.split('..');
  const malformed = new InputError(`--free takes NAME or NAME=FROM..TO, in the field's unit, not "${option}".`);
  if (extra.length + more.length > 0) throw malformed;
  return named(name, offered).map(({ id, current }) => {
    const [least, most] = [from, to].map((end) =>
      end === '' ? undefined : typeof current === 'number' ? numberOf(end) : end,
    );
    if (Number.isNaN(least) || Number.isNaN(most)) throw malformed;
    return { id, from: least, to: most };
  });
}

function orderOf({ values }: Arguments, elementId: string, offered: readonly Variable[]): SizingOrder {
  const target = typeof values.target === 'string' ? numberOf(values.target) : 1;
  if (!(LEAST_TARGET <= target && target <= 1))
    throw new InputError(`--target must be a ratio from ${LEAST_TARGET} to 1.`);
  const freed = listOf(values.free).flatMap((option) => rangesOf(option, offered));
  const held = listOf(values.hold).flatMap((name) => named(name, offered));
  const free = (freed.length > 0 ? freed : offered.filter(({ isUsual }) => isUsual).map(({ id }) => ({ id }))).filter(
    ({ id }) => !held.some((each) => each.id === id),
  );
  return {
    elementId,
    target,
    ignoreLinked: values['ignore-linked'] === true,
    ...(freed.length + held.length > 0 && { free }),
  };
}

function listing(offered: readonly Variable[]): Report {
  const rows = offered.map(({ id, current, values, isUsual }) => [
    id,
    String(current),
    `${values[0]}..${values.at(-1)}`,
    isUsual ? 'free' : 'held',
  ]);
  const text = columns([['Variable', 'Now', 'Range', 'By default'], ...rows]).join('\n');
  return { exitCode: EXIT.ok, json: { variables: offered }, text };
}

function propose(project: ProjectFile, order: SizingOrder): Proposal {
  const deadline = performance.now() + 1000 * SIZING_SECONDS;
  try {
    return sizeElement(project, order, { estimator, isLate: () => performance.now() > deadline });
  } catch (error) {
    throw error instanceof CalculationProblem ? new InputError(error.message) : error;
  }
}

export const size: Command = {
  usage:
    'size FILE --element ID --out PATH [--target RATIO] [--free NAME[=FROM..TO]]... [--hold NAME]... [--ignore-linked] [--list] [--set element.path=value]... [--lang en|id] [--json]',
  summary: 'Write the project with one element resized to pass, at the least cost. Exits with 1 if nothing passes.',
  options: {
    element: { type: 'string' },
    out: { type: 'string' },
    target: { type: 'string' },
    free: { type: 'string', multiple: true },
    hold: { type: 'string', multiple: true },
    'ignore-linked': { type: 'boolean' },
    list: { type: 'boolean' },
    set: { type: 'string', multiple: true },
    lang: { type: 'string' },
  },
  run(args) {
    const [language, project] = [languageOption(args), projectOf(args)];
    const elementId = project.elements.find(({ id }) => id === args.values.element)?.id;
    if (elementId === undefined)
      throw new InputError(`--element must name one of: ${project.elements.map(({ id }) => id).join(', ')}.`);
    const offered = variablesOf(project, elementId);
    if (args.values.list === true) return listing(offered);

    const out = outOption(args);
    const started = performance.now();
    const proposal = propose(project, orderOf(args, elementId, offered));
    const seconds = (performance.now() - started) / 1000;
    const file = proposal.passes ? out : null;
    if (file) write(file, `${JSON.stringify(withSettings(project, proposal.changes), null, 2)}\n`);
    const inOneLanguage = (_key: string, value: unknown): unknown =>
      isRecord(value) && 'en' in value ? value[language] : value;
    return {
      exitCode: proposal.passes ? EXIT.ok : EXIT.failing,
      json: JSON.parse(JSON.stringify({ file, seconds, ...proposal }, inOneLanguage)) as unknown,
      text: proposalText(proposal, out, language),
    };
  },
};
