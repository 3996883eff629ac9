import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, gempolsewu, only, type Settings } from '../../../../test/support/examples';

const project = only(gempolsewu, 'basis', 'deck', 'loads', 'girder');
const girder = (tendons: object[], more: Settings = {}) =>
  calculate({ 'girder.position': 'interior', 'girder.tendons': tendons, ...more }, project);
const tendon = (shape: string, left: number, middle: number, more = {}) => ({
  strands: 19,
  shape,
  left,
  middle,
  right: left,
  straight: 0,
  ...more,
});
const ratios = (found: ReturnType<typeof girder>, id: string) => found.check(id).cases!.all.map(({ ratio }) => ratio!);
const camberOf = ({ value }: ReturnType<typeof girder>) =>
  (-1000 * value('camber.deltaP') * value('section.Eci') * value('section.I')) / value('midspan.Pi');

describe('a straight tendon', () => {
  const { value } = girder([tendon('straight', 300, 0)]);

  it('loses only to wobble, and cambers the girder by P e L² / 8 EI', () => {
    expect(value('midspan.DeltafF')).toBeCloseTo(1395 * (1 - Math.exp(-0.06)), 8);
    expect(value('tendon.t1.left.DeltaL')).toBeCloseTo((1395 * (1 - Math.exp(-0.12))) / 0.003 / 200, 1);
    expect(camberOf({ value })).toBeCloseTo((value('section.yb') - 300) * 200, 5);
  });
});

describe('a harped tendon', () => {
  const harped = [tendon('harped', 1350, 150, { straight: 16 })];
  const found = girder(harped);

  it('loses its friction at each hold-down', () => {
    expect(found.value('midspan.DeltafF')).toBeCloseTo(1395 * (1 - Math.exp(-0.02 - 0.06)), 8);
    expect(found.value('tendon.t1.left.far.theta')).toBeCloseTo(0.2, 12);
  });

  it('cambers the girder as the handbook formula says', () => {
    expect(camberOf(found)).toBeCloseTo((found.value('section.yb') - 150) * 200 - (1200 * 144) / 6, 5);
  });

  it('is checked on both sides of a hold-down, past which it no longer helps with shear', () => {
    const { cases } = found.check('interior.shear');
    const [before, after] = cases!.all
      .filter(({ label }) => /^x = (11.99|12 |12.00)/.test(label.en))
      .map(({ ratio }) => ratio!);
    expect(after).toBeGreaterThanOrEqual(before! * 0.999);
    expect(found.traced('interior.shear', 0).value('critical-left.thetap')).toBeCloseTo(0.1, 12);
  });

  it('is the same when it is given by points', () => {
    const tendonPoints = [28, 12].map((x) => ({ tendon: 1, x, z: 150 }));
    const listed = girder([tendon('points', 1350, 0)], { 'girder.tendonPoints': tendonPoints });
    const all = ({ element }: typeof found) => element('girder').checks.map(({ ratio }) => ratio?.toFixed(9));
    expect(all(listed)).toEqual(all(found));
  });
});

describe('a parabola given by points', () => {
  it('comes within a percent of the parabola', () => {
    const tendonPoints = Array.from({ length: 39 }, (_, i) => ({
      tendon: 1,
      x: i + 1,
      z: 150 + 1000 * (1 - (i + 1) / 20) ** 2,
    }));
    const [curved, listed] = [
      girder([tendon('parabolic', 1150, 150)]),
      girder([tendon('points', 1150, 0)], { 'girder.tendonPoints': tendonPoints }),
    ];
    for (const id of ['midspan.Pi', 'camber.deltaP', 'tendon.t1.left.DeltaL'])
      expect(Math.abs(listed.value(id) / curved.value(id) - 1), id).toBeLessThan(0.01);
  });
});

describe('a tendon that stops short', () => {
  const whole = [tendon('parabolic', 900, 110), tendon('parabolic', 400, 110)];
  const stopped = (more: object, shape = 'parabolic') => [tendon(shape, 1900, 300, more), ...whole];

  it('adds nothing before its anchor, and all of its strands a depth past it', () => {
    const { value, traced, check } = girder(stopped({ stopLeft: 6, stopRight: 6 }));
    const index = (x: string) =>
      check('interior.flexure').cases!.all.findIndex(({ label }) => label.en.startsWith(`x = ${x} m`));
    expect(traced('interior.flexure', index('6')).value('at-15.ns')).toBe(38);
    expect(traced('interior.flexure', index('8.1')).value('t1-spread-left.ns')).toBeCloseTo(57, 9);
    expect(value('tendon.t1.left.Lj')).toBe(28);
    expect(value('end-block.group.Pj')).toBeCloseTo(38 * 98.7 * 1.395, 6);
  });

  it('fails in flexure at its anchor, between the regular stations, when it stops too soon', () => {
    expect(girder(stopped({ stopLeft: 15.3 })).check('interior.flexure')).toMatchObject({
      verdict: 'fail',
      location: { en: 'x = 15.3 m, Kuat I' },
    });
  });

  it('needs bars to tie its anchor back', () => {
    const at = (tieBack: number) =>
      girder(stopped({ stopRight: 5 }), { 'girder.anchorage.tieBack': tieBack }).check('end-block.tie-back');
    expect(at(0).verdict).toBe('fail');
    expect(at(3000)).toMatchObject({ verdict: 'pass', demand: expect.closeTo((0.25 * 19 * 98.7 * 1395) / 240, 6) });
  });

  it('gives the mirror image when the layout and the jack are mirrored', () => {
    const metres = fc.integer({ min: 0, max: 110 }).map((n) => n / 10);
    fc.assert(
      fc.property(fc.constantFrom('parabolic', 'harped'), metres, metres, (shape, a, b) => {
        const one = girder(stopped({ stopLeft: a, stopRight: b, straight: 5 }, shape));
        const other = girder(stopped({ stopLeft: b, stopRight: a, straight: 5 }, shape), {
          'girder.prestress.from': 'right',
        });
        for (const id of [
          'handling.transfer-compression',
          'interior.service-compression',
          'interior.flexure',
          'interior.shear',
        ]) {
          const reversed = ratios(other, id).reverse();
          ratios(one, id).forEach((ratio, i) => expect(ratio, id).toBeCloseTo(reversed[i]!, 7));
        }
      }),
      { numRuns: 4 },
    );
  });

  it.each([
    [stopped({ stopLeft: 18.5 }), [], 'tendons.0.stopLeft', 'from midspan'],
    [[tendon('harped', 900, 150, { stopRight: 3 })], [], 'tendons.0.stopRight', 'must reach this end'],
    [[tendon('points', 900, 150)], [], 'tendons.0.shape', 'lists none'],
    [whole, [{ tendon: 2, x: 5, z: 300 }], 'tendonPoints.0.tendon', 'no tendon 2'],
    [[tendon('points', 900, 150)], [{ tendon: 1, x: 41, z: 300 }], 'tendonPoints.0.x', 'between'],
    [[tendon('points', 900, 150)], [{ tendon: 1, x: 1, z: 200 }], 'tendonPoints.0.z', 'steeper'],
    [[tendon('points', 900, 150)], [{ tendon: 1, x: 17.3, z: 80 }], 'tendonPoints.0.z', 'leaves the concrete'],
  ])('names the field of a layout that cannot be built, %#', (tendons, points, path, words) => {
    expect(girder(tendons, { 'girder.tendonPoints': points }).element('girder').problems[0]).toMatchObject({
      path,
      message: { en: expect.stringContaining(words) },
    });
  });
});
