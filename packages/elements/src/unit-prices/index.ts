import { fill, formatUnit, text, valueIn, type Problem, type Text } from '@bentang/sheet';
import { choice, number, table, words, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { trades, type Trade } from '../physical';

const EACH = text('each', 'per buah');
const all = Object.keys(trades) as Trade[];

const perUnit = Object.fromEntries(
  all.map((id) => {
    const { name, unit } = trades[id];
    return [id, fill(text('{name}, {per}'), { name, per: unit === 'pcs' ? EACH : text(`per ${formatUnit(unit)}`) })];
  }),
) as Record<Trade, Text>;

const inputs = {
  rates: {
    ...table(
      text('Unit prices', 'Harga satuan'),
      {
        item: choice(text('Item', 'Pekerjaan'), perUnit, { initial: 'concrete' }),
        grade: { ...words(text('Grade or size', 'Mutu atau ukuran')), maxLength: 60, optional: true },
        price: number('H', '-', text('Rupiah'), { min: 0, max: 1e11, initial: 0 }),
      },
      text(
        'A row with no grade prices every grade of its item. For one of them, give its words from the quantities: 30 MPa, or D19. A price of 0 is no price.',
        'Baris tanpa mutu berlaku untuk semua mutu pekerjaan itu. Untuk satu mutu, tulis seperti pada kuantitas: 30 MPa, atau D19. Harga 0 berarti belum ada harga.',
      ),
      { initial: all.map((item) => ({ item })) },
    ),
    untraced: true,
  },
  overhead: number('k_o', '%', text('Overhead and profit', 'Biaya umum dan keuntungan'), {
    min: 0,
    max: 100,
    initial: 0,
  }),
  tax: number('k_t', '%', text('Tax', 'Pajak'), { min: 0, max: 100, initial: 0 }),
};

const TWICE = text('Row {n} already prices this.', 'Baris {n} sudah memberi harga untuk ini.');

function validate({ rates }: InputsOf<typeof inputs>): Problem[] {
  const keys = rates.map(({ item, grade, price }) => price.base > 0 && `${item.option} ${grade.trim().toLowerCase()}`);
  return keys.flatMap((key, i) =>
    key && keys.indexOf(key) < i
      ? { path: `rates.${i}.grade`, message: fill(TWICE, { n: keys.indexOf(key) + 1 }) }
      : [],
  );
}

export const unitPrices = defineKind<typeof inputs, undefined>({
  id: 'unit-prices',
  title: text('Unit prices', 'Harga satuan'),
  description: text(
    'The prices that turn the project’s quantities into a cost.',
    'Harga yang mengubah kuantitas proyek menjadi biaya.',
  ),
  single: true,
  inputs,
  notCovered: [
    text(
      'Formwork, excavation, temporary works and waste, unless the prices include them.',
      'Bekisting, galian, pekerjaan sementara, dan sisa bahan, kecuali sudah termasuk dalam harga.',
    ),
  ],
  validate,
  calculate: (_, { rates, overhead, tax }) => ({
    outputs: undefined,
    prices: {
      rates: rates
        .filter(({ price }) => price.base > 0)
        .map(({ item, grade, price }) => ({ trade: item.option, grade: grade.trim(), price: price.base })),
      overhead: valueIn(overhead) / 100,
      tax: valueIn(tax) / 100,
    },
  }),
});
