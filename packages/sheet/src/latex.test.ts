import { describe, expect, it } from 'vitest';
import { blankSheet, label } from '../../../test/support/sheet';
import { publish, stepLatex, symbolLatex } from '.';

function typeset(write, mark: '.' | ',' = '.') {
  const { s, given, book } = blankSheet();
  write(s, given(2.5, 'mm', 'a'), given(-3, 'mm', 'b'), given(25_000, 'kPa', 'f'));
  const { steps } = publish(book);
  return stepLatex(steps.at(-1)!, { mark, language: 'en', stepOf: (id) => steps.find((step) => step.id === id)! });
}

describe('LaTeX', () => {
  it('sets Greek letters and subscripts', () => {
    expect(symbolLatex('phi M_n')).toBe('\\phi M_{\\mathrm{n}}');
  });

  it('gives symbol, formula, numbers and result', () => {
    expect(typeset((s, a) => s.step('y', 'mm2', label)`0.5 * ${a}^2`, ',')).toEqual([
      'y',
      '0{,}5\\,{a}^{2}',
      '0{,}5 \\times {\\left(2{,}5\\,\\mathrm{mm}\\right)}^{2}',
      '3{,}125\\,\\mathrm{mm^{2}}',
    ]);
  });

  it('keeps the brackets that matter and drops the rest', () => {
    const [, symbols, numbers] = typeset((s, a, b) => s.step('y', 'mm', label)`(${a} + ${a}) / 2 - (${a} - ${b})`);
    expect(symbols).toBe('\\frac{a + a}{2} - \\left(a - b\\right)');
    expect(numbers).toContain('- \\left(-3\\,\\mathrm{mm}\\right)');
  });

  it('does not let a product read as a mixed number or as one number', () => {
    expect(typeset((s, a) => s.step('y', 'mm', label)`2 * (${a} / 3) * 4`)[1]).toBe('2 \\times \\frac{a}{3} \\times 4');
  });

  it('puts plain numbers in the stated unit into an empirical formula', () => {
    expect(typeset((s, _a, _b, fc) => s.empirical('E', 'MPa', label, ['MPa'])`4700 * sqrt(${fc})`)[2]).toBe(
      '4700 \\times \\sqrt{25}',
    );
  });
});
