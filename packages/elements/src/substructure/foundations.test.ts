import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculated, load, logOf, option, projectOf, typedBase } from '../../../../test/support/substructure';

const between = (min: number, max: number) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);
const few = { numRuns: 8 };
const ratios = ({ result }) =>
  Object.fromEntries<number>(result.checks.flatMap(({ id, ratio }) => (ratio === null ? [] : [[id, ratio]])));

describe('a soil profile', () => {
  const soil = (rows, layer = {}) =>
    calculated(
      projectOf('soil-profile', 'earthquake'),
      'earthquake',
      option('earthquake.site', 'soil', { soil: 'soil-profile' }),
      logOf(rows, layer),
    );
  const classOf = ({ result }) => /class (S.)/.exec(result.plots[0].title.en)[1];

  it('is SE with over 3 m of soft plastic clay, whatever its mean', () => {
    const rows = (t) => [
      [t, 'clay', 4],
      [40, 'sand', 90],
    ];
    expect([soil(rows(3)), soil(rows(3.5)), soil(rows(3.5), { PI: 15 })].map(classOf)).toEqual(['SD', 'SE', 'SD']);
  });

  it('gives no spectrum on deep peat', () => {
    const { problems, all } = soil([
      [4, 'peat', 2],
      [30, 'sand', 40],
    ]);
    expect([problems(), all.check('site.study', 'soil-profile').verdict]).toEqual([['site.soil'], 'not-checked']);
  });

  it('takes the class from a sounding where there is no SPT', () => {
    expect(classOf(soil([[30, 'sand', 10_000, 80]]))).toBe('SD');
  });

  it.each([
    [
      {
        spt: [
          { depth: 5, n: 9 },
          { depth: 5, n: 9 },
        ],
      },
      'spt.1.depth',
    ],
    [{ spt: [{ depth: 50, n: 9 }] }, 'spt.0.depth'],
    [{ spt: [] }, 'spt'],
    [{ 'layers.0.Cc': 0.4 }, 'layers.0.e0'],
  ])('names the field at fault in %j', (settings, path) => {
    expect(calculated(projectOf('soil-profile'), 'soil-profile', settings).problems()).toEqual([path]);
  });
});

describe('liquefaction', () => {
  const sand = (N: number, layer = {}, water = 0) =>
    calculated(
      projectOf('soil-profile', 'earthquake', 'liquefaction'),
      'liquefaction',
      {},
      logOf(
        [
          [8, 'sand', N],
          [30, 'clay', 20],
        ],
        layer,
        water,
      ),
    );

  it('follows the simplified procedure', () => {
    // At 4 m: σv 72 and σ'v 32.8 kPa; As 0.325; N1,60 = 1.7 × 10.
    const { value } = sand(10);
    expect([value('liquefaction.sand.CSR'), value('liquefaction.sand.CRR')]).toEqual([
      expect.closeTo(0.4495, 3),
      expect.closeTo(0.1808, 3),
    ]);
  });

  it('spares dense sand and dry sand, and counts fines', () => {
    expect([sand(35), sand(10, {}, 9)].map(({ check }) => check('liquefaction.sand').verdict)).toEqual([
      'not-applicable',
      'not-applicable',
    ]);
    expect(sand(10, { fines: 20 }).ratio('liquefaction.sand')).toBeLessThan(sand(10).ratio('liquefaction.sand'));
  });
});

describe('a pile', () => {
  const pile = (
    settings,
    rows = [
      [20, 'clay', 10],
      [20, 'sand', 40],
    ],
  ) => calculated(projectOf('soil-profile', 'pile'), 'pile', settings, logOf(rows as never));
  const allowed = (settings, rows?) => pile(settings, rows).value('soil.Qall');

  it('is weakened by a soft layer under its tip, by scour and by boring', () => {
    const spun = option('pile.section', 'spun', { size: '1000' });
    const usual = allowed({ ...spun, 'shaft.length': 26 });
    expect(
      allowed({ ...spun, 'shaft.length': 26 }, [
        [20, 'clay', 10],
        [7, 'sand', 40],
        [13, 'clay', 3],
      ]),
    ).toBeLessThan(0.7 * usual);
    expect(allowed({ ...spun, 'shaft.length': 26, 'shaft.exposed': 3 })).toBeLessThan(usual);
    expect(allowed({ 'shaft.length': 26 })).toBeLessThan(0.6 * usual);
  });

  it('plots at its own depth what it reports', () => {
    const { result, value } = pile({});
    expect(result.plots[0].series[0].points.find(([z]) => z === 22)[1]).toBeCloseTo(value('soil.Qall'), 6);
  });

  it.each([
    [{ 'shaft.length': 40 }, 'shaft.length'],
    [{ 'shaft.exposed': 22 }, 'shaft.exposed'],
    [{ 'shaft.method': 'bazaraa' }, 'shaft.method'],
    [option('pile.section', 'spun', { size: '300', class: 'A1' }), 'section.class'],
  ])('names the field at fault in %j', (settings, path) => {
    expect(pile(settings).problems()).toEqual([path]);
  });
});

describe('a pile group', () => {
  const project = projectOf('soil-profile', 'pile', 'pile-group', 'pile-cap');
  const square = [-2, 2].flatMap((x) => [-2, 2].map((y) => ({ x, y })));
  const group = (loads, piles = square, settings = {}, others = {}) =>
    calculated(
      project,
      'pile-group',
      { ...typedBase('pile-group', { length: 8, width: 8, loads }), layout: { form: 'listed', piles }, ...settings },
      others,
    );

  it('holds any layout in equilibrium', () => {
    const jitter = fc.array(fc.tuple(between(-0.45, 0.45), between(-0.45, 0.45)), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(jitter, between(-900, 900), between(-900, 900), (moves, Mx, My) => {
        const piles = [...square, { x: 0, y: 0 }].map(({ x, y }, i) => ({ x: x + moves[i][0], y: y + moves[i][1] }));
        const { value, all } = group([load('cast-in-place', { P: 3000, Mx, My })], piles);
        // Three piles fix a plane: solve the rigid cap afresh, by its normal equations.
        const rows = piles.map(({ x, y }) => [1, x, y]);
        const normal = [0, 1, 2].map((i) => [0, 1, 2].map((j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));
        const det = (m) =>
          m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1]) -
          m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0]) +
          m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
        const right = [3000 + value('loads.Wb'), Mx, My];
        const plane = [0, 1, 2].map((k) => det(normal.map((row, i) => row.with(k, right[i]))) / det(normal));
        const most = Math.max(...rows.map((row) => row.reduce((sum, each, i) => sum + each * plane[i], 0)));
        expect(all.value('axial.soil-service.Q', 'pile-group')).toBeCloseTo(most, 5);
      }),
      few,
    );
  });

  it('gives the same ratios when it is mirrored, and when its axes are swapped', () => {
    const piles = [...square, { x: 0.3, y: -0.1 }];
    const found = (place, forces) =>
      ratios(group([load('cast-in-place', { P: 4000 }), load('vehicles', { P: 900, ...forces })], piles.map(place)));
    const usual = found((at) => at, { Tx: 200, Mx: 800, My: -300 });
    const close = Object.fromEntries(Object.entries(usual).map(([id, ratio]) => [id, expect.closeTo(ratio, 6)]));
    expect(found(({ x, y }) => ({ x: -x, y }), { Tx: -200, Mx: -800, My: -300 })).toEqual(close);
    expect(found(({ x, y }) => ({ x: y, y: x }), { Ty: 200, My: 800, Mx: -300 })).toEqual(close);
  });

  it('never has a lower ratio under more of a load that may be absent', () => {
    fc.assert(
      fc.property(between(0, 3000), between(0, 600), between(0, 3000), between(1.05, 2), (P, Tx, My, more) => {
        const under = (k: number) =>
          group([load('cast-in-place', { P: 3000 }), load('vehicles', { P: k * P, Tx: k * Tx, My: k * My })]);
        const [less, greater] = [under(1), under(more)];
        for (const id of ['pile-group', 'pile-cap']) {
          const after = ratios({ result: greater.all.element(id) });
          for (const [check, ratio] of Object.entries(ratios({ result: less.all.element(id) })))
            if (!/interaction/.test(check)) expect(after[check], check).toBeGreaterThanOrEqual(ratio - 1e-9);
        }
      }),
      few,
    );
  });

  it('checks the soil and the section apart', () => {
    const soft = { ...logOf([[40, 'clay', 3]]), ...option('pile.section', 'spun') };
    const { check } = group([load('cast-in-place', { P: 6000 })], square, {}, soft);
    expect([check('axial.soil-service').verdict, check('section.axial-service').verdict]).toEqual(['fail', 'pass']);
  });

  it('reverses an earthquake’s axial force with its shear', () => {
    const { value } = group([load('EQX', { P: 4000 })]);
    expect(value('axial.uplift-earthquake.T')).toBeCloseTo((4000 - value('loads.Wb')) / 4, 6);
  });

  it('does not pass a moment across a single line of piles', () => {
    const { check } = group(
      [load('cast-in-place', { P: 2000, My: 100 })],
      [
        { x: -2, y: 0 },
        { x: 2, y: 0 },
      ],
    );
    expect(check('layout.moment-y').verdict).toBe('not-checked');
  });

  it('bends a pile in layered soil, the more where scour bares it, and hands its moments to the cap on request', () => {
    const layered = logOf([
      [3, 'clay', 2],
      [37, 'sand', 25],
    ]);
    const pushed = (settings = {}, others = {}) =>
      group([load('TA', { P: 2000, Tx: 400 })], square, settings, { ...layered, ...others });
    const moment = (found) => found.value('lateral.MH');
    expect(moment(pushed())).toBeGreaterThan(2);
    expect(moment(pushed({}, { 'pile.shaft.exposed': 2 }))).toBeGreaterThan(moment(pushed()));
    const added =
      pushed({ 'group.headMoments': 'added' }).value('axial.soil-service.Q') - pushed().value('axial.soil-service.Q');
    expect(added).toBeCloseTo((400 * moment(pushed())) / 8, 6);
  });

  it.each([
    [
      [
        { x: 0, y: 0 },
        { x: 0.5, y: 0 },
      ],
      'layout.piles.1.x',
    ],
    [
      [
        { x: 0, y: 0 },
        { x: 0, y: 3.8 },
      ],
      'layout.piles.1.y',
    ],
    [
      [
        { x: -2, y: -2 },
        { x: 2, y: 2 },
      ],
      'layout.piles.0.x',
    ],
    [[], 'layout.piles'],
  ])('refuses the layout %j', (piles, path) => {
    expect(group([], piles).problems()).toEqual([path]);
  });
});

describe('a spread footing', () => {
  const footing = (base, settings = {}) =>
    calculated(projectOf('spread-footing'), 'spread-footing', {
      ...typedBase('spread-footing', { edge: 0.6, root: 0.6, stem: { depth: 0.5, breadth: 0.5 }, ...base }),
      ...settings,
    });

  it('does not cross the axes of a 4 by 2 m base', () => {
    const under = (forces) => footing({ length: 4, width: 2, loads: [load('cast-in-place', { P: 880, ...forces })] });
    const [along, across] = [under({ Mx: 400 }), under({ My: 400 })];
    // With its own 120 kN the resultant is 0.4 m out: inside the kern of the 4 m side, and outside that of the 2 m side.
    expect([along.ratio('stability.eccentricity-x'), along.ratio('stability.eccentricity-y')]).toEqual([
      expect.closeTo(0.6, 9),
      0,
    ]);
    expect([across.ratio('stability.eccentricity-x'), across.ratio('stability.eccentricity-y')]).toEqual([
      0,
      expect.closeTo(1.2, 9),
    ]);
    expect([along.value('stability.bearing.q'), across.value('stability.bearing.q')]).toEqual([
      expect.closeTo(1000 / (3.2 * 2), 9),
      expect.closeTo(1000 / (4 * 1.2), 9),
    ]);
    const { value } = under({});
    const net = (1.3 * 880) / 8;
    expect([value('bottom-x.front.Mu'), value('bottom-y.plus.Mu')]).toEqual([
      expect.closeTo((net * 1.75 ** 2) / 2, 9),
      expect.closeTo((net * 0.75 ** 2) / 2, 9),
    ]);
  });

  it('balances its column’s moment between its two sides, also when one edge lifts', () => {
    fc.assert(
      fc.property(between(0, 1700), (Mx) => {
        const { all } = footing({
          length: 4,
          width: 2,
          stem: { depth: 0.15, breadth: 2 },
          loads: [load('cast-in-place', { P: 880, Mx })],
        });
        const of = (id: string) => all.value(id, 'spread-footing');
        // The soil under the 150 mm wall has almost no lever arm.
        const [front, back] = [of('bottom-x.front.MR'), of('top-x.back.MR')];
        const factor = (side: string) => of(`${side}.P`) / 1000;
        expect(Math.abs(front / factor('bottom-x.front') - back / factor('top-x.back') - Mx)).toBeLessThan(
          0.06 * Mx + 1e-6,
        );
      }),
      { numRuns: 20 },
    );
  });

  it('fails, and does not divide by nothing, when it is lifted or overturned', () => {
    for (const forces of [{ P: -500 }, { P: 100, Tx: 900 }])
      expect(footing({ loads: [load('cast-in-place', forces)] }).failing()).toContain('stability.bearing');
  });

  it('will not stand in for the piles of a support', () => {
    const project = projectOf(
      'road-deck',
      'road-loads',
      'earthquake',
      'prestressed-girder',
      'abutment',
      'spread-footing',
    );
    expect(calculated(project, 'spread-footing', { base: { from: 'link', support: 'abutment' } }).problems()).toEqual([
      'base.support',
    ]);
  });
});
