import { kinds, type KindDeclaration } from '@bentang/elements';
import type { ElementResult } from '@bentang/project';
import { cite } from '@bentang/sheet';
import { inputsTable, kindLink } from './inputs';
import { code, escaped, groupedBy, page, table } from './markdown';

function checksOf({ checks }: ElementResult): string[] {
  const rows = [...groupedBy(checks, ({ provision }) => cite(provision))].map(([clause, citing]) => [
    escaped(clause) + (citing.some(({ provision }) => provision.evidence === 'unconfirmed') ? ' †' : ''),
    [...new Set(citing.map(({ title }) => escaped(title.en)))].join('; '),
  ]);
  return rows.length > 0 ? ['## Checks', table(['Provision', 'Checks'], rows)] : [];
}

/** `result` is that of a new element. */
export function kindPage(kind: KindDeclaration, result: ElementResult): string {
  const { id, title, description, single, inputs, notCovered } = kind;
  return page(
    `# ${title.en}`,
    `${code(id)}, _${title.id}_. ${escaped(description.en)}${single ? ' A project has at most one.' : ''}`,
    '[How to read this page](../elements.md)',
    ...checksOf(result),
    ...(notCovered.length > 0 ? ['## Not covered', notCovered.map(({ en }) => `- ${escaped(en)}`).join('\n')] : []),
    '## Inputs',
    inputsTable(inputs),
  );
}

export function indexPage(): string {
  return page(
    '# Elements',
    'Each kind has a page with its checks, what it does not cover, and its inputs.',
    [
      '- **Checks** are those of a new element. Other options and editions add to them or cite other clauses. † marks an\n  [unconfirmed](standards.md) provision; a check without it may still rest on one.',
      '- **Input** is the path in a project file and for `--set`, with a row’s number for `[]`. A file may leave out one\n  marked ?, which then takes its starting value.',
      '- **Starts at** is what a new element holds. It is no recommendation.',
    ].join('\n'),
    table(
      ['Kind', 'Is'],
      kinds.map(({ id, description }) => [kindLink(id, 'elements/'), escaped(description.en)]),
    ),
  );
}
