import { describe, expect, it } from 'vitest';
import { choice, number, table, words } from '@bentang/elements/fields';
import { text } from '@bentang/sheet';
import { blockIn, readBlock } from './paste';

const field = {
  ...table(text('Layers'), {
    depth: number('z', 'm', text('Depth', 'Kedalaman'), { min: 0, max: 100, initial: 1 }),
    soil: choice(text('Soil', 'Tanah'), { clay: text('Soft clay', 'Lempung') }, { initial: 'clay' }),
    note: words(text('Note')),
  }),
  maxRows: 4,
};
const paste = (copied: string, mark: '.' | ',' = '.', row = 0, column = 0) =>
  readBlock(blockIn(copied)!, field, { row, column }, mark);

describe('a paste', () => {
  it('of one cell is left to the field', () => {
    expect(['12', '12\r\n', ''].map(blockIn)).toEqual([undefined, undefined, undefined]);
  });

  it('reads cells as the form does, and keeps what it cannot read', () => {
    expect(paste('1,5\tLEMPUNG\t"two\nlines"\r\n\t\t\r\n250 cm\tpeat\r\ndeep\t\t\t\r\n')).toEqual({
      hadHeader: false,
      rows: [
        { depth: 1.5, soil: 'clay', note: 'two\nlines' },
        { depth: 2.5, soil: 'peat', note: '' },
        { depth: 'deep', soil: null, note: '' },
      ],
    });
  });

  it('follows the number setting where a number is ambiguous', () => {
    expect(paste('1.250\n2', '.')).toMatchObject({ rows: [{ depth: 1.25 }, { depth: 2 }] });
    expect(paste('1.250\n2', ',')).toMatchObject({ rows: [{ depth: 1250 }, { depth: 2 }] });
  });

  it('passes over the headings, and takes their units', () => {
    expect(paste('Kedalaman (cm)\ttanah\n150\tclay\n2 m\tclay')).toMatchObject({
      hadHeader: true,
      rows: [{ depth: 1.5 }, { depth: 2 }],
    });
  });

  it('is refused whole if it does not fit', () => {
    expect(paste('clay\ta\tb', '.', 0, 1)).toEqual({ refused: 'tooWide', count: 3, room: 2 });
    expect(paste('1\n2\n3', '.', 2)).toEqual({ refused: 'tooLong', count: 3, room: 2 });
  });
});
