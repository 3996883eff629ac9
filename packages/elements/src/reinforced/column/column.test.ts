import { elasticPlastic, polygonSection, ReinforcedSection, stressBlock } from '@bentang/analysis';
import { judge, publish, text, valueIn } from '@bentang/sheet';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { columnOn } from '../../../../../test/support/columns';
import { calculate, gempolsewu, type Settings } from '../../../../../test/support/examples';
import { blankSheet, label } from '../../../../../test/support/sheet';
import { checkColumnShear, checkConfinement, checkInteraction, checkSlenderness, columnProblems } from '.';
import { initialInputs, kinds } from '../..';
import { boundary, mainBars } from './layout';

const whole = (min: number, max: number) => fc.integer({ min, max });
const sections = fc.record({
  shape: fc.constantFrom('rectangular', 'round-nosed'),
  depth: whole(600, 2000),
  extra: whole(0, 6000),
  pairs: whole(3, 12),
  fc: whole(20, 60),
});

/** Checks a column under cases of [P, Mx, My, Vx, Vy]. */
function loaded(sizes, rows: number[][], { seismic = false, elastic = 0 } = {}) {
  const sheet = blankSheet();
  const { given, book } = sheet;
  const cases = rows.map(([P = 0, Mx = 0, My = 0, Vx = 0, Vy = 0], i) => {
    const forces = {
      P: given(P, 'kN'),
      Mx: given(Mx, 'kNm'),
      My: given(My, 'kNm'),
      Vx: given(Vx, 'kN'),
      Vy: given(Vy, 'kN'),
    };
    const shears = { Vx: given(elastic * Vx, 'kN'), Vy: given(elastic * Vy, 'kN') };
    return { label: text(`${i}`), seismic, forces: () => forces, elasticShears: elastic ? () => shears : undefined };
  });
  return {
    ...sheet,
    cases,
    column: columnOn(sheet, sizes),
    judged: (id: string) => judge(book.checks.get(id)!.outcome),
  };
}

function interaction(sizes, ...rows: number[][]) {
  const { s, column, cases, judged, book } = loaded(sizes, rows);
  const plot = checkInteraction(s, label, column, cases);
  publish(book);
  return { ...judged('interaction'), plot, column, book };
}

describe('a column', () => {
  it('has the strength that the general section solver finds, in any direction', () => {
    fc.assert(
      fc.property(sections, whole(-90, 80), whole(0, 90), ({ shape, depth, extra, pairs, fc }, percent, degrees) => {
        const column = columnOn(blankSheet(), { shape, depth, width: depth + extra, count: 2 * pairs, fc });
        const beta = Math.min(0.85, Math.max(0.65, 0.85 - 0.008 * (fc - 30)));
        const general = new ReinforcedSection({
          concrete: [{ outline: boundary(column.inputs), material: stressBlock(0.85 * fc, beta, 0.003) }],
          bars: mainBars(column.inputs).map((bar) => ({ ...bar, material: elasticPlastic(200_000, 420) })),
        });
        const N = (percent / 100) * (percent > 0 ? column.P0.base : 420 * column.Ast.base);
        const [Mx, My] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
        const [found, expected] = [column.strength(N, Mx, My)!, general.biaxial({ N, Mx, My })!];
        expect(Math.atan2(found.My, found.Mx)).toBeCloseTo((degrees * Math.PI) / 180, 8);
        // They differ only where the block's edge passes through a bar.
        expect(Math.abs(Math.hypot(found.Mx, found.My) / Math.hypot(expected.Mx, expected.My) - 1)).toBeLessThan(0.004);
      }),
      { numRuns: 25 },
    );
  });

  it.each(['rectangular', 'round-nosed', 'circular'])('has the gross properties of its %s outline', (shape) => {
    const { inputs, Ag, I, Ast } = columnOn(blankSheet(), { shape, depth: 1500, width: 4500 });
    const { area: A, Ix, Iy } = polygonSection(boundary(inputs));
    expect(A / Ag.base).toBeCloseTo(1, 10);
    // A polygon can match an arc's area exactly, but its second moments only closely.
    for (const ratio of [Ix / I.x.base, Iy / I.y.base]) expect(ratio).toBeCloseTo(1, 3);
    expect(mainBars(inputs).reduce((total, { area }) => total + area, 0)).toBeCloseTo(Ast.base, 6);
  });

  it('does not mind the signs of its moments, and more moment never lowers the ratio', () => {
    fc.assert(
      fc.property(whole(-4000, 15000), whole(0, 6000), whole(0, 6000), whole(1, 500), (P, Mx, My, more) => {
        const ratio = (...row: number[]) => interaction({ width: 1800 }, row).ratio!;
        expect(ratio(P, -Mx, My)).toBe(ratio(P, Mx, -My));
        expect(ratio(P, Mx, My + more)).toBeGreaterThan(ratio(P, Mx, My));
      }),
      { numRuns: 20 },
    );
  });

  it('resists alike in every direction when it is round', () => {
    const ratio = (Mx: number, My: number) => interaction({ shape: 'circular', count: 7 }, [-300, Mx, My]).ratio;
    expect(ratio(300, 400)).toBe(ratio(500, 0));
  });

  it.each([60_000, -30_000])('fails under an axial force of %d kN, even with no moment', (P) => {
    expect(interaction({}, [1000, 100], [P])).toMatchObject({ verdict: 'fail' });
  });

  it('puts a case outside the curve of its diagram exactly when the case fails', () => {
    const { plot, book } = interaction({ width: 3000 }, [2000, 9000, 100], [5000, 100, 9000], [8000, 100, 30_000]);
    const [cases, curve] = plot.series;
    const isOutside = cases!.points.map(([P, M]) => M > curve!.points.findLast(([x]) => x <= P)![1]);
    expect(book.checks.get('interaction')!.cases!.all.map(({ verdict }) => verdict === 'fail')).toEqual(isOutside);
    expect(isOutside).toEqual([true, false, true]);
  });

  it('magnifies the moment of a slender column, and fails one that buckles', () => {
    const at = (height: number) => {
      const { s, column, cases, given, judged, read } = loaded({}, [[10_000, 2000]]);
      const bracing = { x: { k: given(2.1), Lu: given(height, 'm') }, betaD: given(0.5) };
      checkInteraction(s, label, column, cases, { slender: checkSlenderness(s, label, column, bracing) });
      return { ...judged('interaction'), read };
    };
    const Pc = (Math.PI ** 2 * 0.4 * 4700 * Math.sqrt(30) * 1200 ** 4) / 12 / 1.5 / 21_000 ** 2 / 1000;
    expect(at(3).read('interaction.Mu')).toBe(2000);
    expect(at(10).read('interaction.Mu')).toBeCloseTo(2000 / (1 - 10_000 / (0.75 * Pc)), 6);
    expect(at(16).verdict).toBe('fail');
  });

  it('takes the factor of a spiral only for one that is heavy enough', () => {
    const binding = (tie: number, spacing: number) =>
      columnOn(blankSheet(), { shape: 'circular', tie, spacing }).binding;
    expect([binding(16, 75), binding(10, 200)]).toEqual(['spiral', 'tied']);
  });

  it('is sheared by its hinge where that is less than the elastic force, with less help from the concrete', () => {
    const { s, column, cases, given, read, book } = loaded({}, [[2160, 3000, 0, 500]], { seismic: true, elastic: 10 });
    const height = given(6, 'm');
    checkColumnShear(s, label, column, cases, { clearHeight: height, shearSpan: { x: height, y: height } });
    publish(book);
    expect(read('x.shear.Vu')).toBeCloseTo((1.3 * column.strength(2160e3, 1, 0)!.Mx) / 6e6, 4);
    expect(read('x.shear.Vc')).toBeCloseTo(read('x.Vc') / 2, 8);
  });

  it('loses the shear of its concrete under tension', () => {
    const { s, column, cases, read } = loaded({ shape: 'circular' }, [[-Math.PI * 360, 0, 0, 300, 400]]);
    checkColumnShear(s, label, column, cases);
    expect(read('resultant.shear.Vu')).toBe(500);
    expect(read('resultant.shear.Vc')).toBeCloseTo((0.7 * Math.sqrt(30) * 0.8 * 1200 ** 2) / 6000, 6);
  });

  it('is confined by the legs that cross each side of its core', () => {
    const { s, column, given, judged } = loaded({ width: 2400, legsX: 6, legsY: 6 }, []);
    expect(valueIn(checkConfinement(s, label, column, given(18, 'm')))).toBe(3000);
    expect([judged('hinge.x').verdict, judged('hinge.y').verdict]).toEqual(['fail', 'pass']);
  });

  it.each([
    [{ count: 41 }, 'multiple of 2'],
    [{ count: 100 }, 'Add a layer'],
    [{ shape: 'round-nosed', width: 1000 }, 'includes its noses'],
    [{ depth: 200 }, 'is 200 mm thick'],
    [{ legsX: 40 }, '40 legs do not fit'],
  ])('refuses %j', (sizes, words) => {
    expect(columnProblems(columnOn(blankSheet(), sizes).inputs)[0]?.message.en).toContain(words);
  });
});

describe('a section on its own', () => {
  const kind = kinds.find(({ id }) => id === 'concrete-section')!;
  const element = { id: 'girder', kind: kind.id, name: '', inputs: { ...initialInputs(kind.inputs), basis: 'basis' } };
  const section = (settings: Settings) =>
    calculate(Object.fromEntries(Object.entries(settings).map(([path, value]) => [`girder.${path}`, value])), {
      ...gempolsewu,
      elements: [gempolsewu.elements[0], element],
    });
  const T = Math.PI * 22 ** 2 * 420;

  it.each([
    ['compression', 1200],
    ['tension', 350],
  ])('with a flange in %s bends as a rectangle %d mm wide', (side, b) => {
    const { check } = section({ 'section.flange': { side, width: 1200, thickness: 150 } });
    expect(check('section.interaction').capacity).toBeCloseTo((0.8 * T * (539 - T / (1.7 * 30 * b))) / 1e6, 4);
  });

  it('gains from a little compression, and loses from tension or a second moment', () => {
    const ratio = (settings: Settings) => section(settings).check('section.interaction').ratio!;
    const plain = section({}).check('section.flexure').ratio!;
    expect(ratio({ 'forces.Pu': 0.001 })).toBeCloseTo(plain, 5);
    expect(ratio({ 'forces.Pu': 100 })).toBeLessThan(plain);
    expect(ratio({ 'forces.Pu': -20 })).toBeGreaterThan(plain);
    expect(ratio({ 'forces.Muy': 30 })).toBeGreaterThan(plain);
  });

  it('fails a tie whose bars are all in one face', () => {
    expect(section({ 'forces.Pu': -400, 'forces.Mu': 0 }).failing()).toContain('section.interaction');
  });

  it.each(['rectangular', 'round-nosed', 'circular'])('starts from a %s column that passes as a hinge', (shape) => {
    const { fields } = kind.inputs.section.variants.column;
    const outline = { shape, ...initialInputs(fields.outline.variants[shape].fields) };
    const { failing, check } = section({
      section: { ...initialInputs(fields), form: 'column', outline, hinge: 'confined' },
      'forces.Pu': 5000,
    });
    expect(failing()).toEqual([]);
    expect(check('section.interaction').verdict).toBe('pass');
  });
});
