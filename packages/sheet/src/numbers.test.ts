import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert, formatNumber, formatRatio, readNumber } from '.';

describe('reading a number field', () => {
  it.each([
    ['12,5', 'mm', '.', 12.5],
    ['12.5', 'mm', ',', 12.5],
    ['1.250', 'mm', '.', 1.25],
    ['1.250', 'mm', ',', 1250],
    ['1,250', 'mm', '.', 1250],
    ['1,250', 'mm', ',', 1.25],
    ['0,250', 'm', '.', 0.25],
    ['1420.125', 'mm', ',', 1420.125],
    ['1.250,5', 'mm', '.', 1250.5],
    ['1,250.5', 'mm', ',', 1250.5],
    ['2.000.000', '-', '.', 2e6],
    ['2 000 000', '-', '.', 2e6],
    ['2E6', '-', ',', 2e6],
    ['16 m', 'mm', '.', 16_000],
    ['1,12m', 'mm', ',', 1120],
    ['20 t', 'kN', '.', 196.133],
    ['2400 kg/cm²', 'MPa', '.', 235.3596],
    ['25 N/mm^2', 'MPa', '.', 25],
    ['108 km/h', 'm/s', '.', 30],
    ['3 kN.m', 'kNm', '.', 3],
    ['K-300', 'MPa', '.', 24.9],
    ['k 250', 'MPa', '.', 20.75],
    ['10%', '-', '.', 0.1],
    ['=1500 - 2*40', 'mm', '.', 1420],
    ['2 x 3,5', 'm', ',', 7],
    ['(16 m - 2 × 180 cm) / 4', 'mm', '.', 3100],
    ['−3', 'mm', '.', -3],
  ] as const)('reads %s in %s with the mark %s', (typed, unit, mark, value) => {
    expect(readNumber(typed, unit, mark)).toEqual({ ok: true, value });
  });

  it.each([
    ['', 'mm', 'Enter a number'],
    ['abc', 'mm', 'not a number'],
    ['1.2.3', 'mm', 'not a number'],
    ['12 34', 'mm', 'not a number'],
    ['2 +', 'mm', 'not a number'],
    ['5 kN', 'mm', 'cannot be converted to mm'],
    ['K-300', 'mm', 'cannot be converted to mm'],
    ['5 m', '-', 'plain number'],
    ['5 yards', 'm', '"yards" is not a known unit'],
    ['5 mN', 'kN', 'not a known unit'],
    ['1 m + 20', 'mm', 'every term'],
    ['1/0', 'mm', 'no finite value'],
  ])('refuses "%s" in %s', (typed, unit, cause) => {
    expect(readNumber(typed, unit, '.')).toMatchObject({ ok: false, message: { en: expect.stringContaining(cause) } });
  });

  it('gives a finite number or a message for any text', () => {
    const likely = fc.string({ unit: fc.constantFrom(...'0123456789.,+-*/^() emkNxK%'), maxLength: 14 });
    fc.assert(
      fc.property(fc.oneof(likely, fc.string({ unit: 'binary' })), (typed) => {
        const reading = readNumber(typed, 'mm', ',');
        expect(reading.ok ? Number.isFinite(reading.value) : reading.message.id.length > 0).toBe(true);
      }),
      { numRuns: 2000 },
    );
  });

  it('reads back what it shows, under either mark', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -9_999_999, max: 9_999_999 }),
        fc.constantFrom(1, 10, 1000),
        fc.constantFrom('.', ','),
        (digits, scale, mark) => {
          const value = digits / scale;
          expect(readNumber(formatNumber(value, mark, 12), 'mm', mark)).toEqual({ ok: true, value });
        },
      ),
    );
  });
});

describe('units', () => {
  it('round-trip', () => {
    const pairs = fc.constantFrom(
      ['m', 'in'],
      ['kN', 't'],
      ['MPa', 'kg/cm2'],
      ['m4', 'mm4'],
      ['kNm/m', 'N'],
      ['kN/m3', 't/m3'],
      ['deg', 'rad'],
    );
    fc.assert(
      fc.property(pairs, fc.double({ min: 1e-9, max: 1e12, noNaN: true }), ([from, to], value) => {
        expect(convert(convert(value, from, to), to, from) / value).toBeCloseTo(1, 12);
      }),
    );
  });

  it('leave no binary noise', () => {
    expect(convert(1.12, 'm', 'mm')).toBe(1120);
  });
});

describe('formatting', () => {
  it.each([
    [1.8965895e10, '1.8966×10¹⁰'],
    [403.3804, '403.38'],
    [729_600.4, '729\u202f600'],
    [1420, '1420'],
    [0.00012, '1.2×10⁻⁴'],
  ])('writes %d', (value, written) => {
    expect(formatNumber(value)).toBe(written);
  });

  it('never shows a failing ratio as 1.00', () => {
    expect([1, 1.0001, 1.153].map((ratio) => formatRatio(ratio, ','))).toEqual(['1,00', '1,01', '1,15']);
  });
});
