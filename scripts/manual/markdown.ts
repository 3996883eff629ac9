export const GENERATED = '<!-- Written by `npm run docs` from the declarations. Do not edit. -->';

export const code = (name: string): string => `\`${name}\``;

export const escaped = (words: string): string => words.replace(/[\\|*_<[\]]/g, '\\$&').replace(/\s+/g, ' ');

/** Without padding, which would double the size of these pages. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const page = (...blocks: string[]): string => `${[GENERATED, ...blocks].join('\n\n')}\n`;

export function groupedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}
