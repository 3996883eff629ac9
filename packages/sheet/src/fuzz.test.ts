import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { INHERITED, runs } from '../../../test/support/fuzz';
import { dimensionOf, evaluatorOf } from './evaluate';
import { parseExpression } from './expression';
import { DimensionError, readNumber } from '.';

const soup = (...tokens: string[]) =>
  fc.array(fc.constantFrom(...tokens, ...INHERITED), { maxLength: 9 }).map((chosen) => chosen.join(''));

interface Worked {
  readonly written: string;
  readonly value: number;
  /** How tightly it binds, from a sum at 0 to a number at 2. */
  readonly binding: number;
}

const OPERATORS = {
  '+': [0, (a, b) => a + b],
  '-': [0, (a, b) => a - b],
  '*': [1, (a, b) => a * b],
  '/': [1, (a, b) => a / b],
} as const;

/** Arithmetic with only the brackets that it needs, and its value. */
const { arithmetic } = fc.letrec<{ arithmetic: Worked }>((tie) => ({
  arithmetic: fc.oneof(
    { maxDepth: 3 },
    fc.integer({ min: -999, max: 9999 }).map((n) => ({ written: String(n / 100), value: n / 100, binding: 2 })),
    fc.tuple(tie('arithmetic'), fc.constantFrom('+', '-', '*', '/'), tie('arithmetic')).map(([left, sign, right]) => {
      const [binding, apply] = OPERATORS[sign];
      const side = (part: Worked, least: number) => (part.binding < least ? `(${part.written})` : part.written);
      const value = Number.isFinite(left.value + right.value) ? apply(left.value, right.value) : NaN;
      return { written: side(left, binding) + sign + side(right, binding + 1), value, binding };
    }),
  ),
}));

describe('a number field', () => {
  const unit = fc.constantFrom('mm', 'm2', 'kN', 'MPa', '-', '%', 'deg');
  const mark = fc.constantFrom('.', ',');

  it('gives a finite number or a message in each language, for any mix of numbers, units and signs', () => {
    const typed = soup(...'0 1 25 000 . , e308 e-400 + - * / ^ ( ) x = % m mm2 kN deg K- ² [ ] $0 pi'.split(' '), ' ');
    fc.assert(
      fc.property(typed, unit, mark, (...args) => {
        const reading = readNumber(...args);
        return reading.ok ? Number.isFinite(reading.value) : reading.message.en !== reading.message.id;
      }),
      runs(3000),
    );
  });

  it('does arithmetic as JavaScript does, with either decimal mark', () => {
    fc.assert(
      fc.property(arithmetic, unit, mark, mark, ({ written, value }, inUnit, typedMark, setting) => {
        const reading = readNumber(written.replaceAll('.', typedMark), inUnit, setting);
        expect(reading).toMatchObject(
          Number.isFinite(value) ? { value: Number(value.toPrecision(15)) } : { ok: false },
        );
      }),
      runs(300),
    );
  });

  it('never guesses the unit of a term that has none', () => {
    const term = fc.integer({ min: 1, max: 90 });
    fc.assert(
      fc.property(
        term,
        term,
        fc.constantFrom('mm', 'kN', '%', 'deg'),
        fc.constantFrom('+', '-'),
        (a, b, name, sign) => {
          for (const typed of [`${a} ${name} ${sign} ${b}`, `2 * (${a} ${sign} ${b} ${name} / 3)`])
            expect(readNumber(typed, name, '.')).toMatchObject({
              message: { en: expect.stringContaining('every term') },
            });
          expect(readNumber(`${a} ${name} ${sign} 2 * ${b} ${name}`, name, '.')).toMatchObject({
            value: expect.closeTo(sign === '+' ? a + 2 * b : a - 2 * b, 9),
          });
        },
      ),
      runs(50),
    );
  });
});

describe('a formula', () => {
  it('is a syntax error, an error of dimensions, or a number', () => {
    const signs = '$0 $1 $9 0 2 .5 1e9 [m] [kN] [ ] + - * / ^ < >= ( ) , pi sqrt( min( ln( ceil(';
    fc.assert(
      fc.property(soup(...signs.split(' '), ' and ', ' or ', ' '), (source) => {
        try {
          const expression = parseExpression(source);
          dimensionOf(expression, [
            [0, 1, 0, 0],
            [1, 0, 0, 0],
          ]);
          return typeof evaluatorOf(expression)([{ base: 2 }, { base: 0 }]) === 'number';
        } catch (error) {
          return error instanceof SyntaxError || error instanceof DimensionError;
        }
      }),
      runs(3000),
    );
  });

  it('does not let a comparison, a least or a greatest hide a part that has no value', () => {
    const outer = fc.constantFrom('min(1, #)', 'max(#, 1)', '# < 1', '1 / (#)', '0 * (#)', '(#) ^ 0', 'atan(#)');
    const broken = fc.constantFrom('1 / 0', 'sqrt(-1)', 'ln(0)', '1e999', '10 ^ 400', '$7');
    fc.assert(
      fc.property(fc.array(outer, { minLength: 1, maxLength: 3 }), broken, (layers, core) => {
        const source = layers.reduce((inner, layer) => layer.replace('#', () => `(${inner})`), core);
        return Number.isNaN(evaluatorOf(parseExpression(source))([]));
      }),
      runs(100),
    );
  });
});
