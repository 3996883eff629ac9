import { describe, expect, it } from 'vitest';
import { blankSheet, label } from '../../../test/support/sheet';
import {
  bandRow,
  CalculationProblem,
  DimensionError,
  f,
  interpolatedRow,
  namedRow,
  notApplicable,
  notChecked,
  publish,
  sum,
  text,
  valueIn,
  workingOf,
} from '.';

const provision = { standard: 'SNI 0:2000', edition: '2000', clause: '1.1', evidence: 'corroborated' } as const;

describe('steps', () => {
  it('converts units, and names a step after its scope and symbol', () => {
    const { s, given } = blankSheet();
    const M = s.section('beam', label).step('phi M_n', 'kNm', label)`${given(10, 'kN/m')} * ${given(8000, 'mm')}^2 / 8`;
    expect([M.id, valueIn(M), valueIn(M, 'Nm')]).toEqual(['beam.phiMn', 80, 80_000]);
  });

  it('keeps the precedence of arithmetic, and of a spliced formula', () => {
    const { s, given } = blankSheet();
    const [two, three] = [given(2), given(3)];
    expect(s.step('a', '-', label)`-${two}^2 + 2^3^2 - 12 / ${three} / ${two}`.base).toBe(506);
    expect(s.step('b', '-', label)`${three} * ${sum([two, f`${three} - 1`])}`.base).toBe(12);
  });

  it.each([
    ['adding a force to a length', (s, kN, mm) => s.step('a', 'kN', label)`${kN} + ${mm}`],
    ['a result in the wrong unit', (s, kN, mm) => s.step('a', 'kN', label)`${kN} * ${mm}`],
    ['a bare number against a length', (s, _, mm) => s.step('a', 'mm', label)`min(${mm}, 600)`],
    ['the logarithm of a length', (s, _, mm) => s.step('a', '-', label)`ln(${mm})`],
    ['a condition used as a value', (s, kN) => s.step('a', '-', label)`${kN} > 0`],
    [
      'a slip in a piece that is not taken',
      (s, kN, mm) => s.piecewise('a', 'kN', label, [[f`${kN} > 0`, f`${kN}`], f`${mm}`]),
    ],
    ['an empirical formula that states no unit', (s, kN) => s.empirical('a', 'kN', label, ['MPa'])`sqrt(${kN})`],
    [
      'a check of force against length',
      (s, kN, mm) => s.governing('a', label, [{ label }], () => ({ provision, demand: kN, capacity: mm })),
    ],
  ])('throws on %s', (_, write) => {
    const { s, given } = blankSheet();
    expect(() => write(s, given(1, 'kN'), given(1, 'mm'))).toThrow(DimensionError);
  });

  it('checks dimensions again when one call site gets other units', () => {
    const { s, given } = blankSheet();
    const twice = (x) => s.untraced().step('a', 'mm', label)`2 * ${x}`;
    expect(twice(given(1, 'm')).base).toBe(2000);
    expect(() => twice(given(1, 'kN'))).toThrow(DimensionError);
  });

  it('reads the operands of an empirical formula in the stated units', () => {
    const { s, given } = blankSheet();
    expect(valueIn(s.empirical('E_c', 'MPa', label, ['MPa'])`4700 * sqrt(${given(25_000, 'kPa')})`)).toBe(23_500);
  });

  it.each([
    ['a division by zero', (s, zero) => s.step('a', '-', label)`1 / ${zero}`],
    ['an infinity that min would hide', (s, zero) => s.step('a', '-', label)`min(1, 1 / ${zero})`],
    [
      'the root of a negative in a condition',
      (s, zero) => s.piecewise('a', '-', label, [[f`sqrt(${zero} - 1) > 2`, f`1`], f`2`]),
    ],
  ])('gives a named problem for %s', (_, write) => {
    const { s, given } = blankSheet();
    expect(() => write(s, given(0))).toThrow(CalculationProblem);
  });

  it('blames the input behind a value that is out of range', () => {
    const { s } = blankSheet();
    const twice = s.step('b', 'm', label)`2 * ${s.input('deck.span', 'L', 'm', label, 50)}`;
    expect(() => s.require(f`${twice} < 90[m]`, twice, text('Too long'))).toThrow(
      expect.objectContaining({ problem: { element: 'test', path: 'deck.span', message: text('Too long') } }),
    );
  });

  it('refuses two steps of one name, and a step that escaped from an untraced pass', () => {
    const { s, book } = blankSheet();
    const hidden = s.untraced().constant('a', '-', label, 1);
    void s.step('b', '-', label)`${hidden}`;
    expect(() => s.constant('b', '-', label, 1)).toThrow('Two steps are named b');
    expect(() => publish(book)).toThrow('tracing off');
  });

  it('does not let noise add to a count', () => {
    const { s, given } = blankSheet();
    expect(s.step('n', '-', label)`ceil((${given(0.1)} + 0.2) * 10)`.base).toBe(3);
  });

  it('snaps the noise of a solver to zero', () => {
    const { s } = blankSheet();
    expect(
      s.solved('M', 'kNm', label, { method: 'm', description: label, inputs: [], value: -3e-13, scale: 100 }).base,
    ).toBe(0);
  });
});

describe('branches and look-ups', () => {
  it('records each condition tried and which held', () => {
    const { s, given, book } = blankSheet();
    const x = given(5);
    s.piecewise('y', '-', label, [[f`${x} < 1`, f`0`], [f`${x} < 9`, f`2 * ${x}`], [f`${x} < 99`, f`1`], f`2`]);
    expect(publish(book).steps.at(-1)).toMatchObject({
      value: 10,
      origin: { tests: [{ held: false }, { held: true }] },
    });
  });

  it('puts the condition of a branch in the working of what is written under it', () => {
    const { s, given, book } = blankSheet();
    const [x] = [given(5), given(6)];
    s.branch('big', label, f`${x} > 1 and ${x} < 3`, {
      yes: (s) => s.constant('y', '-', label, 1),
      no: (s) => s.constant('y', '-', label, 2),
    });
    expect(workingOf(publish(book).steps, ['y']).map(({ id, value }) => [id, value])).toEqual([
      ['input.x0', 5],
      ['big', 0],
      ['y', 2],
    ]);
  });

  const table = {
    title: label,
    keyUnit: 'mm',
    rows: [
      [7, 3],
      [10, 4],
      [15, 6],
    ],
  } as const;

  it.each([
    [7, 3, '≤ 7 mm'],
    [7.1, 4, '> 7, ≤ 10 mm'],
  ])('finds the band of %d mm', (t, value, row) => {
    expect(bandRow(table, blankSheet().given(t, 'mm'))).toMatchObject({ value, row: { en: row } });
  });

  it('gives no value past the end of a table', () => {
    expect(() => bandRow(table, blankSheet().given(1.6, 'cm'))).toThrow('is 16 mm, past the end');
  });

  it.each([
    [1, 3],
    [12.5, 5],
    [15, 6],
    [99, 6],
  ])('interpolates at %d mm', (t, value) => {
    expect(interpolatedRow(table, blankSheet().given(t, 'mm')).value).toBe(value);
  });

  it('records the row that a choice names', () => {
    const { s } = blankSheet();
    const grade = s.choice('grade', label, 'b', text('Grade B'));
    expect(s.lookup('f', 'MPa', label, namedRow({ title: label, rows: { a: 1, b: 2 } }, grade))).toMatchObject({
      base: 2,
      origin: { row: { en: 'Grade B' } },
    });
  });
});

describe('checks', () => {
  const judged = (demand: number, capacity: number) => {
    const { s, given, book } = blankSheet();
    s.check('c', label, () => ({ provision, demand: given(demand, 'N'), capacity: given(capacity, 'kN') }));
    return publish(book).checks[0];
  };

  it.each([
    [1000, 1, 'pass', 1],
    [1000.0001, 1, 'fail', 1.0000001],
    [0, 0, 'pass', 0],
    [1, 0, 'fail', null],
    [1, -1, 'fail', null],
    [0, -1, 'fail', null],
  ])('judges %d N against %d kN', (demand, capacity, verdict, ratio) => {
    expect(judged(demand, capacity)).toMatchObject({ verdict, ratio: ratio && expect.closeTo(ratio, 12), unit: 'kN' });
  });

  it('refuses a signed demand', () => {
    expect(() => judged(-5000, 1)).toThrow('negative');
  });

  const overCases = (loads: (number | 'skip' | 'unknown')[], focus?: number) => {
    const { s, given, book } = blankSheet({ focus: focus === undefined ? undefined : { check: 'c', index: focus } });
    const capacity = given(10, 'kN');
    const cases = loads.map((load, i) => ({ label: text(`Case ${i}`), load }));
    s.governing('c', label, cases, (s, { load }) => {
      if (typeof load === 'string') return (load === 'skip' ? notApplicable : notChecked)(provision, label);
      return { provision, demand: s.constant('P', 'kN', label, load), capacity };
    });
    return publish(book);
  };

  it('keeps the ratio of every case and traces only the worst', () => {
    const { checks, steps } = overCases([2, 9, 'skip', 9]);
    expect(checks[0]).toMatchObject({ id: 'c', ratio: 0.9, location: { en: 'Case 1' } });
    expect(checks[0].cases?.all.map(({ ratio }) => ratio)).toEqual([0.2, 0.9, null, 0.9]);
    expect(steps.filter(({ id }) => id === 'c.P')).toMatchObject([{ value: 9 }]);
  });

  it('traces another case on request', () => {
    expect(overCases([2, 9], 0).checks[0]).toMatchObject({ ratio: 0.2, location: { en: 'Case 0' } });
  });

  it('never lets a passing case hide one that fails by a hair or was not checked', () => {
    expect(overCases([10, 10 + 1e-13]).checks[0].verdict).toBe('fail');
    expect(overCases([2, 'unknown']).checks[0].verdict).toBe('not-checked');
    expect(overCases(['unknown', 11]).checks[0].verdict).toBe('fail');
  });

  it('changes its fingerprint when a case that does not govern changes', () => {
    expect(overCases([2, 9]).checks[0].fingerprint).not.toBe(overCases([3, 9]).checks[0].fingerprint);
  });
});

describe('fingerprints', () => {
  const phi = { id: 'phi', symbol: 'phi', label, value: 0.9, provision, range: [0, 1] } as const;
  const usual = {
    P: 5,
    unit: 'kN',
    R: 10,
    name: 'R',
    words: 'Resistance',
    unrelated: 1,
    clause: '1.1',
    doubled: false,
    evidence: 'corroborated',
  };
  const checkWith = (change, override?: { value: number; reason: string }) => {
    const { P, unit, R, name, words, unrelated, clause, doubled, evidence } = { ...usual, ...change };
    const upstream = blankSheet({}, name);
    const load = upstream.s.under({ ...provision, evidence }).step('P', unit, text(words))`${upstream.given(P, unit)}`;
    const { s, given, book } = blankSheet({ overrides: new Map(override && [['phi', override]]) });
    given(unrelated);
    const step = s.step(name, unit, text(words));
    const capacity = doubled
      ? step`2 * ${s.factor(phi)} * ${given(R / 2, 'kN')}`
      : step`${s.factor(phi)} * ${given(R, 'kN')}`;
    s.check('c', text(words), () => ({ provision: { ...provision, clause }, demand: load, capacity }));
    return publish(book).checks[0];
  };

  it.each([
    ['names and words', { name: 'Q', words: 'Tahanan' }],
    ['display units', { P: 5000, unit: 'N' }],
    ['an unrelated input', { unrelated: 2 }],
    ['noise past nine digits', { P: 5 + 1e-11 }],
    ['the evidence for a provision', { evidence: 'unconfirmed' }],
  ])('ignores %s', (_, change) => {
    expect(checkWith(change).fingerprint).toBe(checkWith({}).fingerprint);
  });

  it.each([
    ['an input of a linked element', { P: 5.00001 }],
    ['its own input', { R: 11 }],
    ['the clause', { clause: '1.2' }],
    ['the formula, though the result is the same', { doubled: true }],
  ])('follows %s', (_, change) => {
    expect(checkWith(change).fingerprint).not.toBe(checkWith({}).fingerprint);
  });

  it('follows an override and shows its reason', () => {
    const check = checkWith({}, { value: 0.8, reason: 'Owner' });
    expect(check).toMatchObject({
      capacity: 8,
      overrides: [{ factor: 'phi', value: 0.8, standardValue: 0.9, reason: 'Owner' }],
    });
    expect(check.fingerprint).not.toBe(checkWith({}).fingerprint);
  });

  it('lists an unconfirmed provision that lies in another element', () => {
    expect(checkWith({ evidence: 'unconfirmed' }).unconfirmed).toEqual(['SNI 0:2000 1.1']);
  });
});
