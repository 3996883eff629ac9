import { initialInputs, kinds } from '@bentang/elements';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placed, read, sample } from '../../../../test/support/imports';
import { targetsOf } from '.';

const [frames, reactions] = [sample('frame-forces.csv'), sample('joint-reactions.csv')];
const TONNE = 9.80665;

describe('a table of forces', () => {
  it.each([
    ['KN', 'm', 1, 1],
    ['Kgf', 'cm', TONNE / 1000, 0.01],
    ['Tonf', 'mm', TONNE, 0.001],
    ['N', 'mm', 0.001, 0.001],
  ])('in %s and %s is converted to kN and m', async (force, length, kN, m) => {
    const file = `Frame;Station;OutputCase;P;M3\nText;${length};Text;${force};${force}-${length}\n7;2,5;U;-1.000,5;40`;
    expect((await read('forces', file)).result?.rows).toEqual([
      {
        name: '7',
        case: 'U',
        station: expect.closeTo(2.5 * m, 9),
        P: expect.closeTo(-1000.5 * kN, 6),
        M3: expect.closeTo(40 * kN * m, 9),
      },
    ]);
  });

  it('from ETABS names a member by its storey, and asks for units that it lacks', async () => {
    const file = 'Story\tPier\tLoad Case/Combo\tLocation\tP\tV2\tM3\nLt 2\tP1\tEQ Max\tTop\t-10\t2\t3';
    expect((await read('forces', file)).problem?.en).toMatch(/"P" has no unit/);
    expect((await read('forces', file, { units: ['kN-cm'] })).result?.rows).toEqual([
      { name: 'Lt 2 P1 Top', case: 'EQ', step: 'Max', P: -10, V2: 2, M3: 0.03 },
    ]);
  });

  it('is taken by the elements with typed forces, and not while they are linked', () => {
    const taking = kinds.filter(({ inputs }) =>
      targetsOf(inputs, initialInputs(inputs)).some(({ format }) => format === 'forces'),
    );
    expect(taking.map(({ id }) => id)).toEqual(
      expect.arrayContaining([
        'concrete-section',
        'bolted-joint',
        'welded-joint',
        'encased-column',
        'shear-wall',
        'base-plate',
        'column-splice',
        'tee-stub',
        'web-cleats',
        'tie-beam',
        'spread-footing',
      ]),
    );
    expect(targetsOf(kinds.find(({ id }) => id === 'shear-wall')!.inputs, { source: { from: 'building' } })).toEqual(
      [],
    );
  });
});

describe('frame forces', () => {
  it('give a column its combinations, with compression positive and the worse moments of an envelope', async () => {
    const { set, warnings } = await placed('encased-column', 'forces', frames, { names: ['K1'] });
    expect(set.forces).toEqual([
      { Pu: 1450.125, Mx: 71.4, My: 16.5, Vx: 35.5, Vy: 8.25 },
      { Pu: 1420.5, Mx: 70.6, My: 16.5, Vx: 35.5, Vy: 8.25 },
      { Pu: 610.75, Mx: 165.75, My: 41.25, Vx: 80.25, Vy: 20 },
      { Pu: 1710.5, Mx: 165.75, My: 41.25, Vx: 80.25, Vy: 20 },
    ]);
    expect(warnings).toMatch(/no input for T, which reaches 1.5 kNm/);
  });

  it('give single inputs the greatest of each, and leave the choice of axial force to the engineer', async () => {
    expect((await placed('tee-stub', 'forces', frames, { names: ['B1'] })).set).toEqual({ Mu: 150.25, Vu: 120.5 });
    expect((await placed('bolted-joint', 'forces', frames, { names: ['K1'] })).set).toMatchObject({ T: 0, C: 1710.5 });
    expect((await placed('concrete-section', 'forces', frames, { names: ['K1'] })).problem).toMatch(
      /ranges from 610.75 to 1710.5/,
    );
    const { set } = await placed('concrete-section', 'forces', frames, {
      names: ['K1'],
      axial: ['least'],
      axes: ['turned'],
    });
    expect(set).toEqual({ Pu: 610.75, Mu: 41.25, Muy: 165.75, Vu: 20, Vuy: 80.25 });
  });

  it('are thinned to fit a table only where kept rows are as bad, with more and with less axial force', async () => {
    const force = fc.integer({ min: -50, max: 50 });
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(force, force, force), { minLength: 61, maxLength: 70 }), async (rows) => {
        const file = ['Frame,OutputCase,P kN,V2 kN,M3 kNm', ...rows.map((row, i) => `W,U${i},${row.join()}`)].join(
          '\n',
        );
        const { set, problem } = await placed('shear-wall', 'forces', file);
        fc.pre(!problem?.includes('at most 60 rows'));
        const covered = ([P, V, M]: number[], side: number) =>
          set.forces.some(({ Pu, Vx, Mx }) => side * (Pu + P) >= 0 && Vx >= Math.abs(V) && Mx >= Math.abs(M));
        expect(rows.every((row) => covered(row, 1) && covered(row, -1))).toBe(true);
      }),
      { numRuns: 20 },
    );
  });
});

describe('joint reactions', () => {
  const tonnes = (values: object) =>
    Object.fromEntries(Object.entries(values).map(([name, t]) => [name, expect.closeTo(t * TONNE, 6)]));

  it('load a footing, each moment turning as the force that caused it', async () => {
    expect((await placed('spread-footing', 'forces', reactions, { names: ['Base 1'] })).problem).toMatch(
      /what load each case is: Wind/,
    );
    // Wind of 2 t along X and 1 t along Y, 4 m above the joint.
    const answers = { names: ['Base 1'], 'load.Wind': ['EWs'] };
    const { set, warnings } = await placed('spread-footing', 'forces', reactions, answers);
    expect(set.loads).toEqual([
      { load: 'cast-in-place', ...tonnes({ P: 120.5, Tx: 0, Ty: 0, Mx: 0, My: 0 }) },
      { load: 'EWs', ...tonnes({ P: 0, Tx: 2, Ty: 1, Mx: 8, My: 4 }) },
      { load: 'EQX', ...tonnes({ P: 5, Tx: 10, Ty: 3, Mx: 40, My: 12 }) },
    ]);
    expect(warnings).toMatch(/left out: Kuat I/);
    const turned = await placed('spread-footing', 'forces', reactions, {
      ...answers,
      axes: ['turned'],
      'load.EQX': ['EQY'],
    });
    expect(turned.set.loads[1]).toMatchObject(tonnes({ Tx: 1, Ty: -2, Mx: 4, My: -8 }));
  });

  it('add up along a line of bearings', async () => {
    const answers = { names: ['Base 1', 'Base 2'], 'load.Wind': ['EWs'], 'load.EQX': ['none'] };
    const { set, warnings } = await placed('abutment', 'forces', reactions, answers, {
      deck: { reactions: { from: 'typed' } },
    });
    expect(set).toEqual(tonnes({ MS: 200, EWs: 2.5 }));
    expect(warnings).toMatch(/"Pedestrians" is not imported/);
  });

  it('press on a base plate, but are no forces for a beam', async () => {
    const { set } = await placed('base-plate', 'forces', reactions, { names: ['Base 1'] });
    expect(set.forces).toEqual([tonnes({ Pu: 156.65, Mx: 0, My: 0, Vx: 0, Vy: 0 })]);
    expect((await placed('web-cleats', 'forces', reactions)).problem).toMatch(/these are joint reactions/);
  });
});
