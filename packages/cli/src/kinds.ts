import { jsonSchemaOf, kinds as allKinds } from '@bentang/elements';
import { ENGINE_VERSION } from '@bentang/project';
import { columns, EXIT, languageOption, type Command } from './command';

export const kinds: Command = {
  usage: 'kinds [--json] [--lang en|id]',
  summary: 'List the kinds of element; with --json, the JSON Schema of their inputs.',
  options: { lang: { type: 'string' } },
  run(args) {
    const language = languageOption(args);
    const described = allKinds.map(({ id, title, description, inputs, notCovered }) => ({
      id,
      title: title[language],
      description: description[language],
      schema: jsonSchemaOf(inputs, language),
      notCovered: notCovered.map((what) => what[language]),
    }));
    return {
      exitCode: EXIT.ok,
      json: { engine: ENGINE_VERSION, kinds: described },
      text: columns(described.map(({ id, description }) => [id, description])).join('\n'),
    };
  },
};
