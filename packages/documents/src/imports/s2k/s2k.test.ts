import { Frame } from '@bentang/analysis';
import { defineKind, frame, link, type FrameOutputs } from '@bentang/elements';
import { Evaluator } from '@bentang/project';
import { text, valueIn } from '@bentang/sheet';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placed, read, sample } from '../../../../../test/support/imports';
import { rollOf, type Vector } from './geometry';

const portal = sample('portal.s2k');
const withTable = (name: string, ...rows: string[]) =>
  portal.replace('END TABLE DATA', [`TABLE:  "${name}"`, ...rows, 'END TABLE DATA'].join('\n'));
const inputsOf = async (file: string) => (await read('s2k', file)).result!.inputs;

/** The reactions of the imported model, as a linked element gets them. */
async function reactions(file: string, loading: string) {
  const found: Record<string, number>[] = [];
  const probe = defineKind({
    ...{ id: 'probe', title: text('Probe'), description: text('Probe'), notCovered: [] },
    inputs: { frame: link<FrameOutputs>(frame, text('Frame')) },
    calculate(s, { frame: model }) {
      for (const node of model.supports) {
        const reaction = model.reaction(s.scope(`n${node}`), { loading, node, blame: 'frame' });
        found.push(Object.fromEntries(Object.entries(reaction).map(([name, value]) => [name, valueIn(value)])));
      }
      return { outputs: undefined };
    },
  });
  const elements = [
    { id: 'f', kind: 'frame', name: 'F', inputs: await inputsOf(file) },
    { id: 'p', kind: 'probe', name: 'P', inputs: { frame: 'f' } },
  ];
  expect(new Evaluator([frame, probe]).evaluate({ elements }).flatMap(({ problems }) => problems)).toEqual([]);
  return found;
}
const total = (rows: Record<string, number>[], name: string) => rows.reduce((sum, row) => sum + row[name]!, 0);

describe('a SAP2000 model', () => {
  it('carries its loads to its supports as statics says', async () => {
    // A simple beam of 6 m with a triangle of 36 kN, and 20 kN on a joint that lies 1.5 m along it.
    expect((await reactions(portal, 'LIVE')).map(({ fz }) => fz)).toEqual([
      expect.closeTo(12 + 15, 3),
      expect.closeTo(24 + 5, 3),
    ]);
    expect(total(await reactions(portal, 'U2'), 'fz')).toBeCloseTo(0.6 * 14 * 0.15 * 24 + 0.8 * 56, 3);
    // Axis 2 of a column is +X, and +Y once it is turned by 90 degrees.
    const wind = await reactions(portal, 'WIND');
    expect([total(wind, 'fx'), total(wind, 'fy')]).toEqual([expect.closeTo(-10, 3), expect.closeTo(-3, 3)]);
  });

  it('keeps SAP2000’s local axis 2 on any member', () => {
    const part = fc.constantFrom(0, 0, 1e-4, -3e-4, 0.5, -2, 3);
    fc.assert(
      fc.property(part, part, fc.constantFrom(4, -4, 0), fc.integer({ min: -360, max: 360 }), (x, y, z, angle) => {
        const length = Math.hypot(x, y, z);
        fc.pre(length > 0.1);
        const one = [x / length, y / length, z / length] as Vector;
        const toward = Math.hypot(one[0], one[1]) < 1e-3 ? 0 : 2;
        const leaning = one.map((each, i) => Number(i === toward) - each * one[toward]);
        const two = leaning.map((each) => each / Math.hypot(...leaning));
        const three = [0, 1, 2].map(
          (i) => one[(i + 1) % 3]! * two[(i + 2) % 3]! - one[(i + 2) % 3]! * two[(i + 1) % 3]!,
        );
        const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
        const model = new Frame({
          nodes: [
            { id: 'a', x: 0, y: 0, z: 0 },
            { id: 'b', x, y, z },
          ],
          members: [{ id: 'm', from: 'a', to: 'b', E: 1, G: 1, A: 1, Iy: 1, Iz: 1, J: 1, roll: rollOf(one, angle) }],
          supports: [{ node: 'a', fixed: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] }],
        });
        expect(model.geometry('m').axes[1]).toEqual(
          two.map((each, i) => expect.closeTo(each * cos + three[i]! * sin, 6)),
        );
      }),
    );
  });

  it('is converted from its units, with decimal commas or in any letter case', async () => {
    const { sections, nodes, lineLoads } = await inputsOf(portal.replace('KN, m, C', 'Kgf, cm, C'));
    expect(sections[0]).toMatchObject({ A: 0.15, Iz: 0.003125, Iy: 0.001125, E: expect.closeTo(25e6 * 0.0980665, 3) });
    expect([nodes[2].x, lineLoads.at(-1).w1]).toEqual([0.06, expect.closeTo(2.5 * 0.980665, 9)]);
    expect(await inputsOf(portal.replace(/(\d)\.(\d)/g, '$1,$2'))).toEqual(await inputsOf(portal));
    expect(JSON.stringify(await inputsOf(portal.toLowerCase())).toLowerCase()).toBe(
      JSON.stringify(await inputsOf(portal)).toLowerCase(),
    );
  });

  it('gives a frame with modifiers its own section, of the same weight', async () => {
    const { sections, members } = await inputsOf(
      withTable('FRAME PROPERTY MODIFIERS', 'Frame=B1 AMod=0.5 I33Mod=0.35'),
    );
    expect(sections[1]).toMatchObject({ name: 'K 30x50 (2)', A: 750, Iz: 109_375, Iy: 112_500, unitWeight: 48 });
    expect(members.map(({ section }) => section.length)).toEqual([7, 7, 11, 11]);
  });

  it('lists all that it leaves out, and never keeps part of a combination', async () => {
    const file = withTable('FRAME LOADS - DISTRIBUTED', 'Frame=B1 LoadPat=LIVE Type=Moment Dir=1 RelDistA=0 RelDistB=1')
      .replace('TI=No   M2I=No', 'TI=Yes   M2I=No')
      .replace('DesignType=Wind', 'AutoLoad="ASCE 7-16"');
    expect((await read('s2k', file)).result?.unsupported.flatMap(({ names }) => names)).toEqual([
      'B1 I (T M3 → M3)',
      'WIND',
      'RSX',
      'U3',
      'LIVE: Frame B1',
      'CONNECTIVITY - AREA (1)',
    ]);
    const { set, warnings } = await placed('frame', 's2k', file);
    expect(new Set(set.combinations.map(({ name }) => name))).toEqual(new Set(['U1', 'U2']));
    expect(warnings).toMatch(/not supported.*CONNECTIVITY - AREA/);
  });

  it.each([
    ['JointJ=2', 'JointJ=9', /^Line 21, JointJ: the file does not define "9"/],
    ['XorR=1.5', 'XorR=1.5.0', /^Line 18, XorR: "1.5.0" is not a number/],
    ['CurrUnits', 'Other', /does not state units/],
    ['JOINT COORDINATES', 'JOINTS', /not a SAP2000 model/],
  ])('is refused when %s becomes %s', async (from, to, cause) => {
    expect((await read('s2k', portal.replace(from, to))).problem?.en).toMatch(cause);
  });
});
