import type { Material, Prices } from '@bentang/elements/physical';

export type Rate = Prices['rates'][number];

/** `24,9MPa` reads as `24.9 MPa` does. */
const wordsOf = (grade: string): string[] =>
  grade
    .toLowerCase()
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/(\d)(mpa|mm)/g, '$1 $2')
    .split(/[\s,]+/)
    .filter(Boolean);

/** Of the rates whose words are all in the grade, a size such as D19 comes before a strength, and both before neither. */
export function rateFor({ trade, grade }: Material, rates: readonly Rate[]): Rate | undefined {
  const words = wordsOf(grade);
  const weight = (rate: Rate): number =>
    wordsOf(rate.grade).reduce((all, word) => all + (/^[dm]\d/.test(word) ? 10 : 1), 0);
  return rates
    .filter((rate) => rate.trade === trade && wordsOf(rate.grade).every((word) => words.includes(word)))
    .sort((a, b) => weight(b) - weight(a))[0];
}
