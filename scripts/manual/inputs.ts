import type { ChoiceField, Field, Fields, VariantField } from '@bentang/elements/fields';
import { formatUnit } from '@bentang/sheet';
import { code, escaped, groupedBy, table } from './markdown';

const MOST_LABELLED = 12;

export const kindLink = (id: string, folder = ''): string => `[${id}](${folder}${id}.md)`;

function optionsOf({ options }: ChoiceField): string {
  const isTelling = options.length <= MOST_LABELLED;
  const plain = (words: string): string => words.toLowerCase().replace(/\W/g, '');
  return options
    .map(
      ({ value, label }) =>
        code(value) + (isTelling && plain(label.en) !== plain(value) ? ` ${escaped(label.en)}` : ''),
    )
    .join(isTelling ? '; ' : ', ');
}

/** What it takes, and what a new element starts with. */
function valuesOf(field: Field): [takes: string, start: string] {
  switch (field.type) {
    case 'number':
      return [
        `${field.min} to ${field.max}${field.integer ? ', whole' : ''} ${formatUnit(field.unit)}`.trim(),
        `${field.initial}`,
      ];
    case 'choice':
      return [optionsOf(field), code(field.initial)];
    case 'text':
      return ['text', escaped(field.initial)];
    case 'link':
      return [`link to ${field.kinds.map((id) => kindLink(id)).join(', ')}`, ''];
    case 'table':
      return [`up to ${field.maxRows} rows`, ''];
    default:
      return ['', ''];
  }
}

/** An input that several options declare alike stands once. */
function variantRows({ key, choice, variants }: VariantField, path: string): string[][] {
  const members = Object.entries(variants).flatMap(([option, { fields }]) =>
    Object.entries(fields).map(([name, field]) => ({ option, declared: { [name]: field } })),
  );
  const rows = [...groupedBy(members, ({ declared }) => JSON.stringify(declared)).values()].flatMap((alike) => {
    const options = alike.map(({ option }) => code(option)).join(' or ');
    const only = alike.length < choice.options.length ? `_If ${code(key)} is ${options}._` : '';
    return rowsOf(alike[0]?.declared ?? {}, path, only);
  });
  return [...rowsOf({ [key]: choice }, path), ...rows];
}

function rowsOf(fields: Fields, parent: string, when = ''): string[][] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const path = parent + name;
    const isHeading = field.type === 'group' || field.type === 'variant' || field.type === 'table';
    const label = isHeading ? `**${escaped(field.label.en)}**` : escaped(field.label.en);
    const notes = [field.help && escaped(field.help.en), when].filter(Boolean).join(' ');
    const isOptional = 'optional' in field && field.optional;
    const row = [code(path) + (isOptional ? ' ?' : ''), notes ? `${label}. ${notes}` : label, ...valuesOf(field)];
    if (field.type === 'group') return [row, ...rowsOf(field.fields, `${path}.`)];
    if (field.type === 'table') return [row, ...rowsOf(field.columns, `${path}[].`)];
    return field.type === 'variant' ? [row, ...variantRows(field, `${path}.`)] : [row];
  });
}

export function inputsTable(fields: Fields): string {
  // Single inputs come first, or they would seem to belong to the group above them.
  const isSingle = ([, { type }]: [string, Field]): number => Number(!['group', 'variant', 'table'].includes(type));
  const ordered = Object.entries(fields).sort((a, b) => isSingle(b) - isSingle(a));
  return table(['Input', 'Meaning', 'Takes', 'Starts at'], rowsOf(Object.fromEntries(ordered), ''));
}
