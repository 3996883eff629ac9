import { Evaluator } from '@bentang/project';
import { Book, publish, Sheet, stepLatex } from '@bentang/sheet';
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { calculate, changed } from '../../../../test/support/examples';
import { projectOf, smallTruss } from '../../../../test/support/trusses';
import { evaluateElement } from '../../../project/src/evaluate-element';
import { kinds } from '..';

const shaken = changed(projectOf('design-basis', 'road-deck', 'road-loads', 'earthquake', 'truss'), {
  'truss.earthquake': 'earthquake',
});

const ARCH = {
  'deck.span': 40,
  'truss.form': {
    type: 'arch',
    panels: 8,
    sidePanels: 3,
    rise: 12,
    endDepth: 7,
    pierDepth: 9,
    crownDepth: 3,
    clearance: 7,
  },
};
const PINNED = { 'truss.structure.joints': 'pinned', 'truss.structure.crossBeams': 'pinned' };

function truss(settings = {}, project = smallTruss) {
  const found = calculate(settings, project);
  return {
    ...found,
    result: found.element('truss'),
    value: (id: string) => found.value(id, 'truss'),
    check: (id: string) => found.check(id, 'truss'),
  };
}

/** What the truss hands to its links, and a sheet to ask on. */
function outputsOf(settings = {}, project = smallTruss) {
  const done = new Map();
  for (const element of changed(project, settings).elements)
    done.set(
      element.id,
      evaluateElement(
        element,
        kinds.find(({ id }) => id === element.kind)!,
        (id) => done.get(id),
      ),
    );
  const book = new Book('support');
  return { outputs: done.get('truss').outputs, result: done.get('truss').result, book, s: new Sheet(book) };
}

const step = ({ steps }, id: string): number => steps.find((each) => each.id === id).value;

describe('a pin-jointed simple span', () => {
  const settings = { ...PINNED, 'deck.span': 60, 'truss.form.panels': 12 };

  it('has the chord forces of statics, under each load', () => {
    const { value, check } = truss(settings);
    expect(check('top-chord.compression').location?.en).toMatch(/^TC6/);
    const N = (load: string) => value(`top-chord.compression.N${load}`) * 6.5;
    expect(N('MSc') / ((value('loads.WMSc') / 2) * (60 / 8))).toBeCloseTo(1, 2);
    expect(N('TD') / (3.5 * ((6.75 * 60 ** 2) / 8 + (1.375 * 49 * 60) / 4))).toBeCloseTo(1, 2);
    // Two trucks at the kerb, with a heavy axle over the node. The bracing passes a part of their torque to the far truss.
    const share = N('TT') / (2 * 1.3 * (225 * 15 + 225 * 13 + 50 * 12.5));
    expect(share).toBeGreaterThan(0.53);
    expect(share).toBeLessThan(0.5 + 0.75 / 10.2);
  });

  it('loads only the adverse part of the span for a diagonal', () => {
    const project = changed(smallTruss, settings);
    const evaluator = new Evaluator();
    const cases = evaluator
      .evaluate(project)
      .at(-1)!
      .checks.find(({ id }) => id === 'diagonal.tension')!.cases!.all;
    const index = cases.findIndex(({ label }) => label.en.startsWith('D10L'));
    const traced = evaluator.trace(project, 'truss', { check: 'diagonal.tension', index })!;
    // The shear in panel 5 changes sign 4/11 of the way along it.
    const length = 35 + (5 * 7) / 11;
    expect(step(traced, 'diagonal.tension.T.LD')).toBeCloseTo(length, 0);
    const shear = 3.5 * ((9 * (0.5 + 15 / length) * length) / 2 + 1.375 * 49) * (7 / 12);
    expect(step(traced, 'diagonal.tension.TTD') / ((shear * Math.hypot(2.5, 6.5)) / 6.5)).toBeCloseTo(1, 2);
    expect(traced.checks.find(({ id }) => id === 'diagonal.tension')!.ratio).toBeCloseTo(cases[index].ratio!, 10);
  });

  it('pulls the diagonals of a Pratt truss and hangs its first vertical', () => {
    const { check } = truss({ ...PINNED, 'truss.form.type': 'pratt' });
    expect(check('diagonal.tension').demand).toBeGreaterThan(5 * (check('diagonal.compression').demand ?? 0));
    expect(check('vertical.tension').location?.en).toMatch(/^V[13]/);
  });
});

describe.each([
  ['a Warren truss, 2016', {}],
  ['an arch, 2005', { ...ARCH, 'basis.standards.loads': '2005' }],
  [
    'an arch with a slab for bracing, 2020',
    { ...ARCH, ...PINNED, 'basis.standards.steel': '2020', 'truss.structure.deckBracing': 'slab' },
  ],
])('%s', (_, settings) => {
  const { outputs, result, s, book } = outputsOf(settings, shaken);

  it('hands its whole weight and wind to its supports', () => {
    const lines = Array.from({ length: outputs.supports }, (_, i) => outputs.bearingLine(s.scope(`line-${i}`), i));
    const total = (ids: string[], component: string) =>
      lines
        .flatMap(({ actions }) => actions)
        .reduce((all, action) => all + (ids.includes(action.id) ? action[component].base : 0), 0) / 1000;
    expect(total(['MSs', 'MSc', 'MA'], 'P')).toBeCloseTo(step(result, 'loads.Wt'), 1);
    expect(total(['EWs'], 'Ty') / step(result, 'loads.HEWs')).toBeCloseTo(1, 1);
    expect(lines[0].actions.some(({ id }) => id === 'TDu')).toBe(outputs.supports > 2);
    expect(() => publish(book)).not.toThrow();
  });

  it('writes the working of the very ratio that it lists, for every check', () => {
    for (const { id, ratio, cases } of result.checks.filter((check) => check.cases && check.ratio !== null))
      expect(ratio, id).toBeCloseTo(cases.all[cases.traced].ratio, 9);
  });

  it('colours each member by the worst of its own cases', () => {
    for (const { name, ratio, checks } of result.scene.bars) {
      const own = result.checks
        .filter(({ section }) => section === checks.section)
        .map(({ cases }) => cases.all[checks.case]);
      expect(own.filter(({ label }) => !label.en.startsWith(`${name},`))).toEqual([]);
      expect(ratio > 1).toBe(own.some(({ verdict }) => verdict === 'fail'));
    }
  });

  it('writes working that KaTeX can set', () => {
    const byId = new Map(result.steps.map((each) => [each.id, each]));
    const latex: string[] = result.steps.flatMap((each) =>
      stepLatex(each, { mark: ',', language: 'id', stepOf: (id) => byId.get(id) as never }),
    );
    for (const each of new Map(latex.map((each) => [each.replace(/\d+/g, '0'), each])).values())
      katex.renderToString(each, { strict: 'error' });
    expect(latex.length).toBeGreaterThan(2000);
  });
});

describe('any truss', () => {
  it('gives mirrored members the same forces under symmetric loads', () => {
    const { bars, states } = truss(ARCH).result.scene!;
    const [forces] = states.find(({ id }) => id === 'permanent')!.diagrams![0].curves;
    const N = (name: string) => forces[bars.findIndex((bar) => bar.name === name)] as number;
    for (const [first, mirrored] of [
      ['TC2L', 'TC13R'],
      ['BC4R', 'BC11L'],
      ['TIE5L', 'TIE10R'],
      ['HG5L', 'HG9L'],
      ['D3R', 'D12R'],
    ])
      expect(Math.abs(N(first) - N(mirrored))).toBeLessThan(0.15);
    expect(N('TIE5L')).toBeGreaterThan(0);
  });

  it('never lowers the ratio of a chord or a floor beam under more load', () => {
    const ids = [
      'top-chord.compression',
      'bottom-chord.tension',
      'end-post.compression',
      'cross-beam.flexure',
      'cross-beam.shear',
      'stringer.flexure',
      'stability.buckling',
    ];
    const base = truss();
    const more = fc.record({
      'deck.surfacing.asphalt': fc.integer({ min: 100, max: 300 }),
      'loads.traffic.scale': fc.constantFrom(1, 1.3, 2),
      'loads.site.speed': fc.integer({ min: 126, max: 200 }),
    });
    fc.assert(
      fc.property(more, (settings) => {
        const heavier = truss(settings);
        for (const id of ids) expect(heavier.check(id).ratio, id).toBeGreaterThanOrEqual(base.check(id).ratio! - 1e-9);
      }),
      { numRuns: 3 },
    );
  });

  it('takes a single member’s section from its own row, and fails it alone', () => {
    const { check, result } = truss({ 'truss.overrides': [{ member: 'd3l', section: 'Brace' }] });
    expect(check('diagonal.interaction')).toMatchObject({ verdict: 'fail', location: { en: 'D3L, section Brace' } });
    expect(result.scene!.bars.find(({ name }) => name === 'D3L')!.field).toBe('overrides.0.section');
  });

  it('fails in buckling when its portals are too weak to hold the top chords upright', () => {
    const sections = [
      { name: 'Main', H: 120, B: 600, tw: 20, tf: 30, holes: 0, Lj: 400 },
      { name: 'Floor', H: 1200, B: 350, tw: 14, tf: 25, holes: 0, Lj: 400 },
    ];
    const { check, value } = truss({
      ...PINNED,
      'truss.welded.sections': sections,
      'deck.span': 60,
      'truss.form.panels': 12,
      'truss.form.height': 10,
    });
    expect(value('stability.lambdacr')).toBeLessThan(2);
    expect(check('stability.buckling').verdict).toBe('fail');
  });

  it('fails a bearing that lifts, unless it is held down', () => {
    const short = { ...ARCH, 'truss.form.sidePanels': 2, 'loads.site.speed': 200 };
    const { demand, verdict } = truss(short).check('supports.uplift');
    expect(verdict).toBe('fail');
    expect(truss({ ...short, 'truss.structure.holdDown': Math.ceil(demand!) }).check('supports.uplift').verdict).toBe(
      'pass',
    );
  });

  it('says so when no earthquake acts', () => {
    expect(truss().check('supports.earthquake').verdict).toBe('not-checked');
    expect(truss({}, shaken).check('deck-bracing.compression').demand).toBeGreaterThan(
      truss().check('deck-bracing.compression').demand!,
    );
  });

  it('gives the same result after an edit as from a fresh start', () => {
    const evaluator = new Evaluator();
    let project = shaken;
    evaluator.evaluate(project);
    for (const edit of [
      { 'truss.members.0.Kx': 2 },
      { 'earthquake.hazard.Ss': 1 },
      { 'truss.rolled.sections.0.profile': 'WF 700x300x13x24' },
    ]) {
      project = changed(project, edit);
      const prints = (each: Evaluator) =>
        each
          .evaluate(project)
          .at(-1)!
          .checks.map(({ fingerprint }) => fingerprint);
      expect(prints(evaluator)).toEqual(prints(new Evaluator()));
    }
  });

  it.each([
    [{ 'truss.form.panels': 11 }, 'form.panels', 'from 2 to 10 m'],
    [{ 'truss.form.type': 'pratt', 'truss.form.panels': 5 }, 'form.panels', 'even'],
    [{ 'truss.structure.spacing': 9 }, 'structure.spacing', '9.6 m wide'],
    [{ 'deck.skew': 10 }, 'skew', 'square'],
    [{ ...ARCH, 'truss.form.rise': 7 }, 'form.rise', 'three of its nodes'],
    [{ 'truss.members.0.section': 'Mian' }, 'members.0.section', 'no section named "Mian"'],
    [{ 'truss.members.0.to': 1 }, 'members', 'TC2L has no section'],
    [{ 'truss.members.7.section': 'Brace' }, 'members.7.section', 'not a pipe'],
    [{ 'truss.overrides': [{ member: 'D99', section: 'Main' }] }, 'overrides.0.member', 'no member named'],
    [{ 'truss.pipes.sections.0.name': 'Main' }, 'pipes.sections.0.name', 'already named'],
    [{ 'truss.welded.sections.0.holes': 14 }, 'welded.sections.0.holes', 'do not fit'],
  ])('refuses %j', (settings, path, words) => {
    expect(truss(settings).result.problems).toContainEqual(
      expect.objectContaining({ path, message: expect.objectContaining({ en: expect.stringContaining(words) }) }),
    );
  });
});
