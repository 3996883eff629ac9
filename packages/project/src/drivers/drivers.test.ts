import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, changed, published } from '../../../../test/support/examples';
import { rankDrivers, sweepInput, type Trial } from '..';
import { evenly, refined, snapFor } from './sample';

const endPanel = { elementId: 'girder', checkId: 'shear.end-panel' };
const sweep = (at: string, range?: [number, number]) => {
  const [element, ...path] = at.split('.');
  return sweepInput(published, { ...endPanel, input: { element, path: path.join('.') }, range });
};
const verdictAt = (path: string, value: number) => calculate({ [path]: value }).check('shear.end-panel').verdict;

describe('ranking', () => {
  it('puts first what moves the ratio most, across links, and gives ratios that were calculated', () => {
    const { inputs, untried } = rankDrivers(published, endPanel);
    const of = (path: string) => inputs.find((input) => input.path === path);
    expect(inputs.slice(0, 3).map(({ element, path, effect }) => [element, path, Math.sign(effect)])).toEqual([
      ['girder', 'web.thickness', -1],
      ['deck', 'girders.spacing', 1],
      ['girder', 'stiffeners.endPanel', 1],
    ]);
    expect(of('span').higher).toMatchObject({
      value: 17.6,
      ratio: calculate({ 'deck.span': 17.6 }).check('shear.end-panel').ratio,
    });
    expect([of('studs.pitch'), of('crossFrames.positions.0.x')]).toMatchObject([{ effect: 0 }, { matters: false }]);
    expect([of('compare.area'), untried]).toEqual([undefined, 0]);
  });

  it('tries table cells that the working names before time runs out, and counts what it left', () => {
    let turns = 0;
    const pour = { ...endPanel, checkId: 'flexure.pour' };
    const { inputs, untried } = rankDrivers(published, pour, { hasTime: () => turns++ < 12 });
    expect(inputs.find(({ path }) => path === 'crossFrames.positions.1.x')).toMatchObject({ matters: true });
    expect(untried).toBe(inputs.filter(({ value }) => value !== 0).length - 12);
  });

  it('refuses a check that has no result', () => {
    expect(() => rankDrivers(changed(published, { 'deck.span': -1 }), endPanel)).toThrow('not in the saved design');
  });
});

describe('a sweep', () => {
  it('finds the last millimetre that passes, and what else then fails', () => {
    const { passing, stretches } = sweep('girder.stiffeners.endPanel', [1800, 2400]);
    expect(passing).toMatchObject({ value: 1844, harms: [{ title: { en: 'Shear in the interior panels' } }] });
    expect(stretches).toMatchObject([
      { state: 'pass', to: 1844 },
      { state: 'fail', from: 1845 },
    ]);
    expect([1844, 1845].map((value) => verdictAt('girder.stiffeners.endPanel', value))).toEqual(['pass', 'fail']);
  });

  it('shows a range without a result as such, and offers no pass that it did not find', () => {
    const { passing, stretches, plot } = sweep('deck.girders.count', [6, 10]);
    expect(passing).toBeUndefined();
    expect(stretches).toMatchObject([
      { state: 'invalid', from: 6, to: 7, reason: { en: expect.stringContaining('do not fit') } },
      { state: 'fail', from: 8, to: 10 },
    ]);
    expect(plot.series[0].points.map(([x]) => x)).toEqual([8, 9, 10]);
  });

  it('looks further when nothing near passes', () => {
    const order = { elementId: 'girder', input: { element: 'girder', path: 'studs.pitch' } };
    const wide = changed(published, { 'girder.studs.pitch': 1500 });
    expect(sweepInput(wide, { ...order, checkId: 'studs.greatest-pitch' }).passing).toMatchObject({
      value: 600,
      ratio: 1,
    });
  });

  it.each([
    ['girder.web.depth', [2000, 1000], 'from a smaller value to a larger one'],
    ['girder.web.depth', [0, 1e9], 'within'],
    ['girder.position', undefined, 'does not rest on a number'],
    ['volumes.compare.area', undefined, 'does not rest on a number'],
  ])('refuses %s over %j', (path, range, message) => {
    expect(() => sweep(path, range as never)).toThrow(message);
  });

  it('draws no line across a jump or a gap, and ends a passing range on the safe side', () => {
    const place = fc.double({ min: 120, max: 380, noNaN: true });
    fc.assert(
      fc.property(place, place, fc.double({ min: 0.05, max: 2, noNaN: true }), (jump, gap, rise) => {
        const at = (value: number): Trial => {
          if (value > gap && value < gap + 30) return { value, state: 'invalid', ratio: null };
          const ratio = value / 300 + (value > jump ? rise : 0);
          return { value, state: ratio > 1 ? 'fail' : 'pass', ratio };
        };
        const snap = snapFor(false, 300);
        const samples = refined(evenly(100, 400, snap).map(at), {
          at,
          snap,
          isInteger: false,
          near: 200,
          hasTime: () => true,
        });
        for (const [i, { toNext, ...trial }] of samples.slice(0, -1).entries()) {
          const next = samples[i + 1];
          expect(trial).toEqual(at(trial.value));
          const straddles = trial.value <= jump && jump < next.value;
          if (trial.ratio === null || next.ratio === null) expect(toNext).toBe('nothing');
          else expect(toNext).toBe(straddles ? 'jump' : 'line');
          if (trial.state !== next.state) expect(next.value - trial.value).toBeCloseTo(0.1);
        }
      }),
      { numRuns: 40 },
    );
  });
});
