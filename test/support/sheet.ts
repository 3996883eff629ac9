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
