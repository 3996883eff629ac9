import { Book, Sheet, text, valueIn, type BookOptions } from '@bentang/sheet';

export const label = text('A value');

/** A blank sheet, a way to put inputs on it, and a way to read any step back. */
export function blankSheet(options?: BookOptions, element = 'test') {
  const book = new Book(element, options);
  const s = new Sheet(book);
  let inputs = 0;
  return {
    book,
    s,
    given: (value: number, unit = '-', symbol = 'x') => s.input(`${symbol}${inputs++}`, symbol, unit, label, value),
    read(id: string) {
      const step = book.steps.get(id);
      if (!step) throw new Error(`No step ${id} among ${[...book.steps.keys()].join(', ')}`);
      return valueIn(step);
    },
  };
}

/** The defaults of SNI 1725:2016, with any of them changed. */
export function combinationBasis(sheet: Sheet, { modifier = 1, steelBox = false, ...choices } = {}) {
  const s = sheet.untraced();
  const options = {
    importance: 'essential',
    superimposed: 'general',
    extremePermanent: 'factored',
    flood: 'table',
    friction: 'table',
    ...choices,
  };
  const chosen = Object.entries(options).map(([name, option]) => [name, s.choice(name, label, option, label)]);
  return { ...Object.fromEntries(chosen), steelBox, modifier: s.constant('eta', '-', label, modifier) };
}
