import {
  ENGINE_VERSION,
  evaluateProject,
  InputError,
  parseProject,
  withInput,
  type ElementResult,
  type ProjectFile,
} from '@bentang/project';
import { judgeClaims, type JudgedClaim } from '@bentang/project/claims';
import {
  cite,
  decimalMarkOf,
  fill,
  formatNumber,
  formatRatio,
  text,
  type CheckRecord,
  type Language,
  type Text,
  type Verdict,
} from '@bentang/sheet';
import { claimsJson, claimsLines } from './check-claims';
import { columns, EXIT, fileArgument, languageOption, type Arguments, type Command } from './command';
import { readJson } from './read-json';

export const verdicts: Record<Verdict, Text> = {
  pass: text('pass', 'aman'),
  fail: text('FAIL', 'GAGAL'),
  'not-applicable': text('not applicable', 'tidak berlaku'),
  'not-checked': text('NOT CHECKED', 'TIDAK DIPERIKSA'),
};

const words = {
  heading: text(
    'Check|Demand|Capacity|Unit|Ratio|Verdict|Clause',
    'Pemeriksaan|Beban|Kapasitas|Satuan|Rasio|Hasil|Pasal',
  ),
  invalid: text('INVALID', 'TIDAK VALID'),
  blocked: text('BLOCKED', 'TERHALANG'),
  overridden: text(
    'Overridden: {label} {standardValue} -> {value}: {reason}',
    'Diganti: {label} {standardValue} -> {value}: {reason}',
  ),
  notCovered: text('Not covered: {what}', 'Tidak dicakup: {what}'),
  unconfirmed: text(
    '* Not yet confirmed against the text of the standard.',
    '* Belum dicocokkan dengan naskah standar.',
  ),
  summary: text(
    '{pass} pass, {fail} fail, {other} not applicable or not checked.',
    '{pass} aman, {fail} gagal, {other} tidak berlaku atau tidak diperiksa.',
  ),
  incomplete: text('Elements without a result: {count}.', 'Elemen tanpa hasil: {count}.'),
};

function checkJson(check: CheckRecord, language: Language): unknown {
  const { id, demand, capacity, unit, ratio, verdict, fingerprint, provision } = check;
  return {
    id,
    title: check.title[language],
    clause: cite(provision),
    demand,
    capacity,
    unit,
    ratio,
    verdict,
    fingerprint,
    evidence: provision.evidence,
    location: check.location?.[language],
    reason: check.reason?.[language],
    overrides: check.overrides.map(({ label: _label, ...override }) => override),
  };
}

function elementJson(
  { id, kind, status, problems, steps, checks, notCovered }: ElementResult,
  language: Language,
): unknown {
  return {
    id,
    kind,
    status,
    problems: problems.map(({ message, ...where }) => ({ ...where, message: message[language] })),
    values: steps
      .filter(({ origin }) => !['input', 'choice', 'link'].includes(origin.kind))
      .map((step) => ({ id: step.id, value: step.value, unit: step.unit, label: step.label[language] })),
    checks: checks.map((check) => checkJson(check, language)),
    notCovered: notCovered.map((what) => what[language]),
  };
}

function elementLines(result: ElementResult, language: Language): string[] {
  const { status, problems, checks, steps, highlights, notCovered } = result;
  if (status !== 'ok') {
    return problems.map(
      ({ element, path, message }) =>
        `${words[status][language]} ${[element ?? result.id, path].filter(Boolean).join('.')}: ${message[language]}`,
    );
  }
  const mark = decimalMarkOf[language];
  const figure = (value: number | null, digits = 4): string =>
    value === null ? '' : formatNumber(value, mark, digits);
  const plainUnit = (unit: string): string => (unit === '-' ? '' : unit);
  const values = steps
    .filter(({ id }) => highlights.includes(id))
    .map((step) => [step.label[language], figure(step.value, 5), plainUnit(step.unit)]);
  const rows = checks.map(({ id, demand, capacity, unit, ratio, verdict, provision }) => [
    id,
    figure(demand),
    figure(capacity),
    plainUnit(unit),
    ratio === null ? '' : formatRatio(ratio, mark),
    verdicts[verdict][language],
    cite(provision) + (provision.evidence === 'unconfirmed' ? ' *' : ''),
  ]);
  return [
    ...columns(values, [1]),
    ...(rows.length > 0 ? ['', ...columns([words.heading[language].split('|'), ...rows], [1, 2, 4]), ''] : []),
    ...new Set(
      checks.flatMap(({ overrides }) => overrides.map((override) => fill(words.overridden, { ...override })[language])),
    ),
    ...notCovered.map((what) => fill(words.notCovered, { what })[language]),
  ];
}

function report(
  project: ProjectFile,
  results: readonly ElementResult[],
  claims: readonly JudgedClaim[] | undefined,
  language: Language,
): string {
  const checks = results.flatMap((result) => result.checks);
  const [pass, fail] = (['pass', 'fail'] as const).map(
    (verdict) => checks.filter((check) => check.verdict === verdict).length,
  );
  const count = results.filter(({ status }) => status !== 'ok').length;
  const lines = [
    project.name,
    ...results.flatMap((result, i) => [
      '',
      `${project.elements[i]?.name} (${result.id})`,
      ...elementLines(result, language).map((line) => `  ${line}`.trimEnd()),
    ]),
    '',
    ...(checks.some(({ provision }) => provision.evidence === 'unconfirmed') ? [words.unconfirmed[language]] : []),
    fill(words.summary, { pass: pass ?? 0, fail: fail ?? 0, other: checks.length - (pass ?? 0) - (fail ?? 0) })[
      language
    ],
    ...(count > 0 ? [fill(words.incomplete, { count })[language]] : []),
    ...(claims ? claimsLines(claims, language) : []),
  ];
  // A name in the file must not be able to redraw the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}

function applySetting(project: ProjectFile, setting: string): ProjectFile {
  const at = setting.indexOf('=');
  if (at < 1) throw new InputError(`--set takes element.path=value, not "${setting}".`);
  return withInput(project, setting.slice(0, at).trim(), setting.slice(at + 1));
}

/** The file that the arguments name, with each `--set` applied. */
export function projectOf(args: Arguments): ProjectFile {
  const settings = Array.isArray(args.values.set) ? args.values.set.map(String) : [];
  return settings.reduce(applySetting, parseProject(readJson(fileArgument(args))));
}

function exitCodeOf(results: readonly ElementResult[]): number {
  if (results.some(({ status }) => status !== 'ok')) return EXIT.invalid;
  return results.some(({ checks }) => checks.some(({ verdict }) => verdict === 'fail')) ? EXIT.failing : EXIT.ok;
}

export const check: Command = {
  usage: 'check FILE [--json] [--claims] [--set element.path=value]... [--lang en|id]',
  summary: 'Check a project. Exits with 0 if no check fails, 1 if some fail, 2 on invalid input.',
  options: { claims: { type: 'boolean' }, set: { type: 'string', multiple: true }, lang: { type: 'string' } },
  run(args) {
    const language = languageOption(args);
    const project = projectOf(args);
    const started = performance.now();
    const results = evaluateProject(project);
    const seconds = (performance.now() - started) / 1000;
    const claims = args.values.claims === true ? judgeClaims(project.claims ?? [], results) : undefined;
    return {
      exitCode: exitCodeOf(results),
      json: {
        engine: ENGINE_VERSION,
        seconds,
        elements: results.map((result) => elementJson(result, language)),
        ...(claims && { claims: claimsJson(claims, language) }),
      },
      text: report(project, results, claims, language),
    };
  },
};
