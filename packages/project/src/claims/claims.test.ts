import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changed, published } from '../../../../test/support/examples';
import { evaluateProject, inputsHash, parseProject } from '..';
import { agreementOf, claimFigures, counterpartsOf, isEarliest, judgeClaims, readClaimBlock, type Claim } from '.';

const results = evaluateProject(published);
const agreement = (printed: string, value: number | null, unit = 'kN', mark: '.' | ',' = '.') =>
  agreementOf(printed, mark, { value, unit, on: 'step' });
const claim = (path: string, printed: string, on: Claim['on'] = 'step'): Claim => {
  const [element, id] = path.split('/');
  return { element, on, id, printed };
};
const follows = (...claims: Claim[]) =>
  judgeClaims(claims, results)
    .filter(({ finding }) => finding.state === 'differs')
    .map((each) => [each.claim.id, ...each.follows.map((key) => key.split('/')[2])]);

describe('agreement', () => {
  it.each([
    ['403.4', 403.38, 'kN', 'agrees'],
    ['403,4 kN', 403.38, 'kN', 'agrees'],
    ['41.1 t', 403.38, 'kN', 'agrees'],
    ['0.40 MN', 403.38, 'kN', 'agrees'],
    ['0.400 MN', 403.38, 'kN', 'differs'],
    ['403.0', 403.38, 'kN', 'close'],
    ['400', 403.38, 'kN', 'differs'],
    ['-403.4', 403.38, 'kN', 'differs'],
    ['1.9 x 10^10 mm4', 1.8966e10, 'mm4', 'agrees'],
    ['1,90×10⁶ cm⁴', 1.8966e10, 'mm4', 'agrees'],
    ['43 360', 43_360.4, 'mm2', 'agrees'],
    ['40%', 0.404, '-', 'agrees'],
    ['0', 0.4, '-', 'differs'],
    ['1/3', 0.45, '-', 'differs'],
    ['0', 0, 'kN', 'agrees'],
    ['1', null, '-', 'differs'],
    ['403 kNm', 403, 'kN', 'unreadable'],
    ['OK', 403, 'kN', 'unreadable'],
  ])('of %s with %s %s: %s', (printed, value, unit, state) => {
    expect(agreement(printed, value, unit).state).toBe(state);
  });

  it('reads 1.250 by the mark that it was entered with', () => {
    expect([agreement('1.250', 1250, 'kN', ',').state, agreement('1.250', 1250).state]).toEqual(['agrees', 'differs']);
  });

  it.each([
    ['3.232 kN', '.', ',', '3,232 kN'],
    ['5.948', ',', '.', '5948 kN'],
    ['403,4 kN', '.', '.', '403.4 kN'],
    ['1.250,5 kN', ',', '.', '1.250,5 kN'],
  ] as const)('shows %s, entered with %j, to a reader with %j as %s', (printed, mark, theirs, shown) => {
    const [judged] = judgeClaims([{ ...claim('girder/loads.PTD', printed), mark }], results);
    expect(claimFigures(judged, theirs)[0]).toBe(shown);
  });

  it('never lets a ratio that passes agree with one that fails', () => {
    for (const printed of ['1', '1.00', '0.999'])
      expect(agreementOf(printed, '.', { value: 1.002, unit: '-', on: 'ratio' }).state).toBe('differs');
  });

  const values = fc.double({ min: 1, max: 1e5, noNaN: true });

  it('holds for a value rounded to any digits, and not for one that is 1% and a digit away', () => {
    fc.assert(
      fc.property(values, fc.nat(4), fc.constantFrom('.', ','), (value, decimals, mark) => {
        const state = (shown: number) => agreement(shown.toFixed(decimals).replace('.', mark), value, 'kN', mark).state;
        expect([state(value), state(1.01 * value + 10 ** -decimals)]).toEqual(['agrees', 'differs']);
      }),
    );
  });

  it('hints at a slip of units, and at no other factor', () => {
    fc.assert(
      fc.property(values, fc.constantFrom(9.81, 10, 1000), fc.boolean(), (value, factor, isLarger) => {
        const printed = (by: number) => (isLarger ? value * by : value / by).toExponential(3);
        expect(agreement(printed(factor), value)).toMatchObject({ state: 'differs', slip: { factor, isLarger } });
        expect(agreement(printed(1.2 * factor), value)).toMatchObject({ state: 'differs', slip: undefined });
      }),
    );
  });
});

describe('the chain', () => {
  const [wind, shear] = [claim('loads/traffic.TEW', '1.35'), claim('girder/end-shear.VEW', '6.168')];
  const ratio = claim('girder/shear.end-panel', '0.04', 'ratio');

  it('leads to the earliest disagreement across links, in whatever order the claims and elements are', () => {
    const claims = [ratio, claim('girder/shear.end-panel', '5948', 'capacity'), shear, wind];
    expect(follows(...claims)).toEqual([
      ['traffic.TEW'],
      ['end-shear.VEW', 'traffic.TEW'],
      ['shear.end-panel'],
      ['shear.end-panel', 'traffic.TEW', 'shear.end-panel'],
    ]);
    expect(judgeClaims(claims, results.toReversed()).find(isEarliest).claim).toBe(wind);
  });

  it('is cut where the report has the right value again', () => {
    expect(follows(wind, claim('loads/traffic.wEW', '0.741'), shear)).toEqual([['traffic.TEW'], ['end-shear.VEW']]);
  });

  it('keeps claims whose step, element or result is gone', () => {
    const broken = evaluateProject(changed(published, { 'girder.web.depth': -1 }));
    const judged = judgeClaims([claim('loads/gone', '1'), claim('gone/a', '1'), shear, wind], broken);
    expect(judged.map(({ finding }) => finding.state)).toEqual(['differs', 'unmatched', 'unmatched', 'no-result']);
  });
});

describe('the Tangerang example', () => {
  const judged = judgeClaims(published.claims, results);
  const of = (id: string) => judged.find((each) => each.claim.id === id);

  it('matches every printed value to a step, and flags the lane moment and the end panel', () => {
    expect(judged.filter(({ finding }) => !('claimed' in finding))).toEqual([]);
    expect(of('moment.MTD')).toMatchObject({ finding: { state: 'differs', claimed: 476.224 }, follows: [] });
    expect(of('shear.end-panel.phiVn')).toMatchObject({
      finding: { state: 'differs', claimed: 5948.08 },
      follows: ['girder/step/shear.end-panel.Vn'],
    });
    expect(of('moment.dmin').finding).toMatchObject({ slip: { factor: 10, isLarger: false } });
    expect(['volumes.Vsteel', 'section.Ix'].map((id) => of(id).finding.state)).toEqual(['agrees', 'close']);
  });

  it('calculates alike without its claims', () => {
    const bare = { elements: published.elements };
    expect(inputsHash(bare)).toBe(inputsHash(published));
    expect(evaluateProject(bare).map(({ checks }) => checks)).toEqual(results.map(({ checks }) => checks));
  });

  it('names a bad claim in a file', () => {
    const file =
      (...claims: object[]) =>
      () =>
        parseProject({ ...published, claims });
    expect(file({ element: 'girder', id: 'a', printed: 476.2 })).toThrow(/claims\.0\.printed/);
    expect(file({ element: 'girder', id: 'a\0', printed: '1' })).toThrow(/claims\.0\.id/);
    expect(file(claim('girder/a', '1'), claim('girder/a', '2'))).toThrow('claims.1: "a" is claimed twice');
  });
});

describe('a pasted block', () => {
  const counterparts = counterpartsOf('girder', results[3]);

  it.each([
    ['P_TD = 1.4 x 49 x 1.12 = 76,832 kN', '76,832 kN', '', ['loads.PTD']],
    ['ptd\t76.8\tkN\tp. 12', '76.8 kN', 'p. 12', ['loads.PTD']],
    ['PTD\t=\t76.8\tkN', '76.8 kN', '', ['loads.PTD']],
    ['PTD\t76.8\tpage 12', '76.8', 'page 12', ['loads.PTD']],
    ['Knife-edge load on the girder: 76.8 kN', '76.8 kN', '', ['loads.PTD']],
    ['loads.PTD; 7,83 t; hal. 3', '7,83 t', 'hal. 3', ['loads.PTD']],
    ['λw 177,5', '177,5', '', ['section.lambdaw']],
    ['shear.end-panel ratio = 0.04', '0.04', '', ['shear.end-panel']],
    ['φVn = 5948', '5948', '', ['shear.end-panel', 'shear.interior-panel', 'shear.interaction']],
    ['Name\tValue\tUnit', 'Value', 'Unit', []],
  ])('reads %j', (line, printed, note, ids) => {
    const [read, ...rest] = readClaimBlock(`\r\n${line}\r\n`, counterparts);
    expect([read.printed, read.note, rest]).toEqual([printed, note, []]);
    expect(read.candidates.slice(0, 3).map(({ id }) => id.replace('.phiVn', ''))).toEqual(ids);
  });
});
