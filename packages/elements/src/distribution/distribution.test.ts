import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, gempolsewu, only, revised } from '../../../../test/support/examples';
import { solveGrillage, type GrillageModel } from './grillage';

const deck: GrillageModel = {
  span: 30,
  girders: 4,
  spacing: 2,
  skew: 0,
  girder: { I: 0.5, J: 0.02 },
  slab: { I: 0.0007, J: 0.0014 },
};

describe('the grillage', () => {
  it('shares out the whole of a load on a square deck, and mirrors it', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 6 }),
        fc.integer({ min: 2, max: 9 }),
        fc.integer({ min: -10, max: 110 }),
        (girders, lines, percent) => {
          const shares = solveGrillage({ ...deck, girders, crossBeams: { lines, I: 0.03 } });
          const far = 2 * (girders - 1);
          const y = (far * percent) / 100;
          for (const effect of ['uniformMoment', 'pointMoment', 'uniformShear'] as const) {
            for (const k of shares[0][effect].keys()) {
              expect(shares.reduce((total, each) => total + each[effect][k](y), 0)).toBeCloseTo(1, 6);
              expect(shares[0][effect][k](y)).toBeCloseTo(shares.at(-1)![effect][k](far - y), 6);
            }
          }
        },
      ),
      { numRuns: 12 },
    );
  });

  it('tends to Courbon’s shares with rigid cross beams and no torsion', () => {
    const [edge] = solveGrillage({ ...deck, girder: { I: 0.5, J: 0 }, slab: { I: 100, J: 0 } });
    for (const y of [-1, 0, 3, 6]) expect(edge.uniformMoment[0](y)).toBeCloseTo(1 / 4 + (3 * (3 - y)) / 20, 3);
  });

  it('leaves a load on its own girder where the slab is limp', () => {
    const [, inner] = solveGrillage({ ...deck, slab: { I: 1e-9, J: 0 } });
    expect([0, 1, 2, 4].map(inner.pointMoment[1])).toEqual([0, 0.5, 1, 0].map((share) => expect.closeTo(share, 3)));
  });

  it('sends more to the obtuse corner of a skew deck', () => {
    const shares = solveGrillage({ ...deck, skew: Math.PI / 5 });
    const reaction = (j: number) => [0, 2, 4, 6].reduce((total, y) => total + shares[j].uniformShear[0](y), 0);
    expect(reaction(3)).toBeGreaterThan(1.05 * reaction(0));
  });
});

describe('the methods', () => {
  const under = (method: string, more = {}) =>
    calculate({ 'girder.distribution': method, ...more }, only(gempolsewu, 'basis', 'deck', 'loads', 'girder')).value;
  const [lever, tributary, grillage] = ['lever', 'tributary', 'grillage'].map((method) => under(method));

  it('load the exterior girder most by the lever rule, and least by a grillage', () => {
    const Mu = [lever, tributary, grillage].map((value) => value('midspan.exterior.Mu'));
    expect(Mu).toEqual(Mu.toSorted((a, b) => b - a));
  });

  it('put the whole lane load on the girders between them', () => {
    expect(2 * (grillage('interior.share.bD') + grillage('exterior.share.bD'))).toBeGreaterThanOrEqual(6);
    expect(2 * (grillage('interior.share.etab') + grillage('exterior.share.etab'))).toBeGreaterThanOrEqual(2);
  });

  it('never lower the traffic shear by a grillage, and raise it for skew', () => {
    expect(grillage('support.interior.VTD')).toBeGreaterThanOrEqual(lever('support.interior.VTD'));
    expect(under('lever', { 'deck.skew': 30 })('support.exterior.VTD') / lever('support.exterior.VTD')).toBeCloseTo(
      1 + 0.2 * ((40 * 0.2 ** 3) / (Math.SQRT2 * (0.414 + 0.7523 * 1.188 ** 2))) ** 0.3 * Math.tan(Math.PI / 6),
      4,
    );
  });
});

describe('the plate girder under SNI 1725:2016', () => {
  const settings = { 'basis.standards.loads': '2016' };

  it('takes Kuat I, and is checked against yielding in service', () => {
    const { value, check } = calculate(settings, revised);
    const M = (load: string) => value(`moment.M${load}`);
    expect(M('u')).toBeCloseTo(
      1.1 * M('steel') + 1.3 * M('slab') + 2 * M('MA') + 1.8 * (Math.max(M('TD'), M('TT')) + M('TB')),
      8,
    );
    const moment = M('steel') + M('slab') + M('MA') + 1.3 * (Math.max(M('TD'), M('TT')) + M('TB'));
    const onBareSteel = (1e6 * moment) / value('section.Sxt');
    expect(check('service.yield').demand).toBeLessThan(onBareSteel);
    expect(check('service.yield').demand).toBeGreaterThan(0.7 * onBareSteel);
  });

  it.each(['tributary', 'grillage'])('takes its loads by %s too, with skew', (method) => {
    const { results, value } = calculate(
      { ...settings, 'girder.distribution': method, 'deck.skew': 25, 'deck.barrier.counted': 'self-weight' },
      revised,
    );
    expect(results.map(({ status }) => status)).toEqual(results.map(() => 'ok'));
    expect(value('end-shear.VTD')).toBeGreaterThan(calculate(settings, revised).value('end-shear.VTD'));
  });

  it('gives reactions that add up to the weight of the span', () => {
    const { value } = calculate(settings, revised);
    expect(2 * (value('reactions.Rs') + value('reactions.Rc') + value('reactions.RMA'))).toBeCloseTo(
      value('reactions.Wt'),
      8,
    );
  });
});
