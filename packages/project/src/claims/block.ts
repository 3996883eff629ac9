import { GREEK } from '@bentang/sheet';
import type { Counterpart } from './claim';

export interface PastedClaim {
  readonly line: string;
  readonly name: string;
  readonly printed: string;
  readonly note: string;
  /** What the name could mean. The user picks where there are several. */
  readonly candidates: readonly Counterpart[];
}

const SPELLED = new Map([
  ...Object.entries(GREEK).map(([name, letter]) => [letter, name] as const),
  ...[...'φΦøØ'].map((letter) => [letter, 'phi'] as const),
]);

/** `φVn`, `phi V_n` and `phiVn` are one name. */
const bare = (name: string): string =>
  name.replace(/[^\p{ASCII}]/gu, (letter) => SPELLED.get(letter) ?? letter).replace(/[\s_,:'’′{}]/g, '');

/** A table's row is `name, value, unit, note`. In a line of text, the value follows the last `=`. */
function cellsOf(line: string): [name: string, printed: string, note: string] {
  const parted = line.split(line.includes('\t') ? '\t' : ';').map((cell) => cell.trim());
  const [first = '', ...rest] = parted;
  const sides = first.split('=').map((side) => side.trim());
  if (sides.length > 1) return [sides[0] ?? '', sides.at(-1) ?? '', rest.join(' ').trim()];
  const [value = '', unit = '', ...notes] = rest.filter((cell) => cell !== '=');
  if (rest.length === 0) {
    const [, name = first, printed = ''] = /^(.+?):?\s+([-+−]?[.,]?\d.*)$/.exec(first) ?? [];
    return [name, printed, ''];
  }
  const isUnit = /[\d.,]$/.test(value) && /^(-?|%|[a-z]\S*)$/i.test(unit) && !/\.\d|\.$/.test(unit);
  const printed = isUnit && unit !== '-' ? `${value} ${unit}` : value;
  return [first, printed.trim(), (isUnit ? notes : [unit, ...notes]).join(' ').trim()];
}

/** Reads pasted lines, and matches each name to an id, a symbol or a label in either language. */
export function readClaimBlock(block: string, counterparts: readonly Counterpart[]): PastedClaim[] {
  const named = counterparts.map((counterpart) => {
    const { on, id, symbol, label } = counterpart;
    const ids = on === 'step' ? [id] : [`${id} ${on}`, `${id}.${on}`, ...(on === 'ratio' ? [id] : [])];
    return { counterpart, names: [...ids, symbol, label.en, label.id].filter(Boolean).map(bare) };
  });
  const matching = (fits: (name: string) => boolean): Counterpart[] =>
    named.filter(({ names }) => names.some(fits)).map(({ counterpart }) => counterpart);
  return block
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const [name, printed, note] = cellsOf(line);
      const wanted = bare(name);
      // `d` is not `D`, unless there is only one of them.
      const exact = matching((each) => each === wanted);
      const candidates = exact.length > 0 ? exact : matching((each) => each.toLowerCase() === wanted.toLowerCase());
      return { line, name, printed, note, candidates };
    });
}
