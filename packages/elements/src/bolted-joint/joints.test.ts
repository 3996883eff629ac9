import { Evaluator } from '@bentang/project';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, changed } from '../../../../test/support/examples';
import { projectOf, typedJoints } from '../../../../test/support/trusses';

const linked = changed(projectOf('design-basis', 'road-deck', 'road-loads', 'truss', 'bolted-joint', 'welded-joint'), {
  'bolted.member': { from: 'truss', truss: 'truss', members: 'D2' },
  'welded.member': { from: 'truss', truss: 'truss', members: 'CB1, CB2' },
});

function joint(id: 'bolted' | 'welded', settings = {}, project = typedJoints) {
  const own = Object.entries(settings).map(([path, value]) => [
    path.startsWith('basis.') ? path : `${id}.${path}`,
    value,
  ]);
  const found = calculate(Object.fromEntries(own), project);
  return {
    result: found.element(id),
    value: (step: string) => found.value(step, id),
    check: (check: string) => found.check(check, id),
  };
}

const refusal = (path: string, words: string) =>
  expect.objectContaining({ path, message: expect.objectContaining({ en: expect.stringContaining(words) }) });

describe('a bolted joint', () => {
  it('advises the bolts and the thickness that just pass', () => {
    fc.assert(
      fc.property(fc.integer({ min: 900, max: 4000 }), fc.constantFrom('2002', '2020'), (T, edition) => {
        const given = { 'member.forces.T': T, 'basis.standards.steel': edition };
        const { value } = joint('bolted', given);
        const [rows, t] = [value('bolts.shear.nrreq'), value('plates.plate-tension.treq')];
        fc.pre(rows > 2 && rows < 12);
        const verdicts = (n: number, thickness: number) => {
          const { check } = joint('bolted', { ...given, 'layout.rows': n, 'plate.thickness': thickness });
          return [check('bolts.shear').verdict, check('plates.plate-tension').verdict];
        };
        expect(verdicts(rows, Math.max(20, t * 1.001))).toEqual(['pass', 'pass']);
        expect(verdicts(rows - 1, Math.max(5, t * 0.999))[0]).toBe('fail');
      }),
      { numRuns: 8 },
    );
  });

  it('loads the corner bolt as a rigid plate does, under both moments', () => {
    const layout = { 'layout.lines': 4, 'layout.gauge': 100, 'layout.spacing': 75 };
    const { value } = joint('bolted', { ...layout, 'member.forces.Mx': 60, 'member.forces.My': 40 });
    const bolts = [-125, -50, 50, 125].flatMap((y) => [-160, -80, 0, 80, 160].map((x) => [x, y]));
    const J = bolts.reduce((total, [x, y]) => total + x ** 2 + y ** 2, 0);
    const along = (750 + 60_000 / 384) / 20;
    const worst = Math.max(...bolts.map(([x, y]) => Math.hypot(along + (20_000 * y) / J, (20_000 * x) / J)));
    expect(value('demand.Ru')).toBeCloseTo(20 * worst, 8);
  });

  it('doubles its shear and slip with inner plates', () => {
    const [single, double] = [joint('bolted'), joint('bolted', { 'plate.inner': 20 })];
    for (const id of ['bolts.shear', 'bolts.slip'])
      expect(double.check(id).capacity! / single.check(id).capacity!).toBeCloseTo(2, 10);
    expect(double.check('plates.inner-tension').demand).toBe(375);
  });

  it('counts a bolt that tears out for less than its shear', () => {
    const { check, value } = joint('bolted', { 'layout.end': 20, 'basis.standards.steel': '2020' });
    expect(check('bolts.shear').capacity).toBeCloseTo(2 * (value('bolts.phiRbend') + 4 * value('bolts.phiRn')), 8);
  });

  it('never passes slip that it has no force for, or that it ought to check', () => {
    expect(joint('bolted', { 'member.forces.service': 0 }).check('bolts.slip').verdict).toBe('not-checked');
    expect(joint('bolted', { 'slip.state': 'none' }).check('bolts.slip').verdict).toBe('not-applicable');
    expect(joint('bolted', { 'slip.state': 'none', 'member.forces.C': 100 }).check('bolts.slip').verdict).toBe(
      'not-checked',
    );
  });

  it('slips sooner in oversize holes and under tension', () => {
    const slip = (settings) =>
      joint('bolted', settings).check('bolts.slip').capacity! / joint('bolted').check('bolts.slip').capacity!;
    expect(slip({ 'bolts.dh': 30 })).toBeCloseTo(0.85, 10);
    expect(slip({ 'bolts.pull': 1000 })).toBeCloseTo(1 - 100 / (1.13 * 210), 10);
  });

  it.each([
    [{ 'layout.lines': 3 }, 'layout.lines', 'even'],
    [{ 'layout.gauge': 290 }, 'layout.gauge', 'edge of the flange'],
    [{ 'layout.gauge': 30 }, 'layout.gauge', 'web'],
    [{ 'plate.width': 170 }, 'plate.width', 'edge of the plate'],
    [{ 'bolts.d': 30 }, 'bolts.dh', 'wider than the bolt'],
    [{ 'bolts.grade': 'A490' }, 'bolts.fub', '1000 to 1210'],
    [{ 'bolts.dh': 30, 'slip.state': 'none' }, 'bolts.dh', 'Oversize'],
    [{ 'member.section': { type: 'pipe', D: 200, t: 8 } }, 'member.section.type', 'welded joint'],
  ])('refuses %j', (settings, path, words) => {
    expect(joint('bolted', settings).result.problems).toContainEqual(refusal(path, words));
  });
});

describe('a welded joint', () => {
  const beam = {
    'member.section': { type: 'welded', H: 1100, B: 300, tw: 16, tf: 28 },
    'member.fy': 365,
    demand: 'strength',
  };

  it('is capped by the web, whatever its leg, until it is longer', () => {
    const short = joint('welded', { ...beam, weld: { leg: 14, length: 864, fuw: 483 } });
    expect(short.check('weld.strength')).toMatchObject({ verdict: 'fail', capacity: expect.closeTo(3048, 0) });
    expect(short.value('weld.treq')).toBeGreaterThan(16);
    expect(joint('welded', { ...beam, weld: { leg: 12, length: 950, fuw: 483 } }).check('weld.strength')).toMatchObject(
      { verdict: 'pass', capacity: expect.closeTo(3352, 0) },
    );
  });

  it('gives a moment to the fillets unless the flanges are welded', () => {
    expect(joint('welded', { 'member.forces.Mx': 32 }).value('demand.Ru')).toBeCloseTo(Math.hypot(500, 600), 8);
    const butt = joint('welded', { 'member.forces.Mx': 32, 'joint.flanges': 'butt' });
    expect([butt.value('demand.Ru'), butt.check('member.flanges').demand]).toEqual([
      500,
      expect.closeTo(32_000 / 384, 8),
    ]);
  });

  it('shares the plate in the slot of a pipe between the fillets', () => {
    const { check } = joint('welded', {
      'member.section': { type: 'pipe', D: 200, t: 10 },
      joint: { type: 'lap' },
      'plate.thickness': 6,
    });
    expect(check('weld.strength').capacity).toBeCloseTo((2 * 0.45 * 490 * 6 * 320) / 1000, 8);
  });
});

describe('a joint of a truss', () => {
  it('takes the forces that the truss finds, and never less for the member’s strength', () => {
    const { value, check } = calculate({ 'bolted.demand': 'compression' }, linked);
    expect(value('demand.Tu', 'bolted') / check('diagonal.tension', 'truss').demand!).toBeCloseTo(1, 10);
    expect(value('demand.Rut', 'bolted')).toBeGreaterThan(value('demand.Tu', 'bolted') / 2);
    expect(value('demand.Ruc', 'bolted')).toBeCloseTo(check('diagonal.compression', 'truss').capacity! / 2, 6);
    expect(value('demand.Vu', 'welded') / check('cross-beam.shear', 'truss').demand!).toBeCloseTo(1, 1);
  });

  it('is edited without the truss being calculated again', () => {
    const evaluator = new Evaluator();
    const [before, after] = [linked, changed(linked, { 'bolted.layout.rows': 9 })].map((project) =>
      evaluator.evaluate(project),
    );
    expect(before.filter((result, i) => result !== after[i]).map(({ id }) => id)).toEqual(['bolted']);
  });

  it.each([
    ['bolted', 'D2, D99', 'no member named "D99"'],
    ['bolted', 'D2 CB1', 'one section'],
    ['bolted', 'KT2', 'welded joint'],
    ['welded', 'D2', 'cross beams only'],
  ] as const)('refuses a %s joint on %s', (id, members, words) => {
    expect(joint(id, { 'member.members': members }, linked).result.problems).toContainEqual(
      refusal('member.members', words),
    );
  });
});
