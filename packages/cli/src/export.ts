import { extname } from 'node:path';
import { exportAs, formats } from '@bentang/documents';
import { ENGINE_VERSION, evaluateProject, InputError, tallyOf } from '@bentang/project';
import { projectOf } from './check';
import { EXIT, languageOption, type Command } from './command';
import { outOption, write } from './write-file';

export const exportCommand: Command = {
  usage: `export FILE --out PATH [--to ${formats.join('|')}] [--summary] [--claims] [--element ID]... [--set element.path=value]... [--lang en|id] [--json]`,
  summary: 'Write a report, workbook, drawing or model of a project. The format follows PATH unless --to names it.',
  options: {
    out: { type: 'string' },
    to: { type: 'string' },
    summary: { type: 'boolean' },
    claims: { type: 'boolean' },
    element: { type: 'string', multiple: true },
    set: { type: 'string', multiple: true },
    lang: { type: 'string' },
  },
  async run(args) {
    const { to, element, summary, claims } = args.values;
    const out = outOption(args);
    const format = formats.find((each) => each === (typeof to === 'string' ? to : extname(out).slice(1)).toLowerCase());
    if (!format) throw new InputError(`--to, or the ending of --out, must be one of: ${formats.join(', ')}.`);

    const [language, project] = [languageOption(args), projectOf(args)];
    const results = evaluateProject(project);
    const source = {
      project,
      results,
      language,
      engine: ENGINE_VERSION,
      madeAt: new Date().toISOString(),
      versions: [],
      reviews: {},
      signOffs: [],
    };
    const { bytes, warnings } = await exportAs(format, source, {
      summary: summary === true,
      claims: claims === true,
      elements: Array.isArray(element) ? element.map(String) : undefined,
    });
    write(out, bytes);
    const tally = tallyOf(results);
    const state = `${tally.checks} checks, ${tally.failing} failing, ${tally.withoutResult} elements without a result`;
    return {
      exitCode: EXIT.ok,
      json: { file: out, format, bytes: bytes.length, warnings, ...tally },
      text: [`Wrote ${out}: ${state}.`, ...warnings].join('\n'),
    };
  },
};
