import { describe, expect, it } from 'vitest';
import { building } from '../../../../bench/building';
import { EI, FIXED, model, near, PIN, ROLLER, section, span } from '../../../../test/support/frames';
import { Frame, responseSpectrum } from '..';

const omega = ({ frequency }) => 2 * Math.PI * frequency;

describe('natural modes', () => {
  it('of one member are those of the continuous beam, with their effective masses', () => {
    const { modes, totalMass } = new Frame(span(20, PIN, ROLLER, { Iy: 1, A: 10 })).modes(
      [{ member: 'AB', perLength: 2 }],
      3,
    );
    modes.forEach((mode, i) =>
      near(omega(mode), (((i + 1) * Math.PI) / 20) ** 2 * Math.sqrt(EI / 2), [1e-9, 1e-6, 1e-3][i]),
    );
    near(totalMass.z, 40);
    near(modes[0].massRatio.z, 8 / Math.PI ** 2, 1e-6);
    near(modes[1].massRatio.z, 0);
    near(modes[0].shape.deflection('AB', 10)[2], Math.sqrt(2 / 40), 1e-5);
    near(modes[0].solution().forces('AB', 10).Mz, -EI * (Math.PI / 20) ** 2 * Math.sqrt(2 / 40), 1e-5);
  });

  it('include those along a bar', () => {
    const [mode] = new Frame(span(10, FIXED, undefined, { Iy: 100, Iz: 100 })).modes(
      [{ member: 'AB', perLength: 1 }],
      1,
    ).modes;
    near(omega(mode), (Math.PI / 20) * Math.sqrt(2e6), 1e-7);
  });

  it('come as often as they are repeated, the first of them with all the mass in X', () => {
    const feet = [...'ABCDE'];
    const nodes = Object.fromEntries(
      feet.flatMap((foot, i) => [
        [foot, [i]],
        [foot.toLowerCase(), [i, 0, 4]],
      ]),
    );
    const posts = Object.fromEntries(feet.map((foot) => [foot + foot.toLowerCase(), { Iy: section.Iz, roll: 17 }]));
    const frame = new Frame(model(nodes, posts, Object.fromEntries(feet.map((foot) => [foot, FIXED]))));
    const { modes } = frame.modes(
      feet.map((foot) => ({ node: foot.toLowerCase(), mass: 3 })),
      40,
    );
    expect(modes).toHaveLength(15);
    modes.forEach((mode, i) => near(omega(mode) ** 2, i < 10 ? EI / 64 : 2e6 / 12));
    near(modes[0].massRatio.x, 1);
    near(modes[1].massRatio.y, 1);
    near(modes[2].massRatio.rz, 1);
  });

  it('of a square building with diaphragms come in pairs, and hold all its mass', () => {
    const tower = building(2, 4);
    const floors = [1, 2, 3, 4].map((k) => ({ id: `M${k}`, x: 6, y: 6, z: 4 * k }));
    const nodes = [...tower.nodes, ...floors];
    const diaphragms = floors.map((floor) => ({ nodes: nodes.filter(({ z }) => z === floor.z).map(({ id }) => id) }));
    const { modes } = new Frame({ ...tower, nodes, diaphragms }).modes(
      floors.map(({ id }) => ({ node: id, mass: 100, inertia: 2400 })),
      20,
    );
    expect(modes).toHaveLength(12);
    near(modes[0].period, modes[1].period);
    near(modes[0].massRatio.x, modes[1].massRatio.y, 1e-7);
    for (const direction of ['x', 'y', 'rz'])
      near(
        modes.reduce((total, { massRatio }) => total + massRatio[direction], 0),
        1,
        1e-7,
      );
  });

  it('are refused without mass', () => {
    expect(() => new Frame(span(5, FIXED)).modes([{ node: 'A', mass: 1 }], 1)).toThrow('no mass is free to move');
  });
});

describe('a response spectrum', () => {
  const post = (more) =>
    new Frame(model({ A: [0], B: [0, 0, 4] }, { AB: more }, { A: FIXED })).modes([{ node: 'B', mass: 5 }], 3);
  const spectrum = { direction: [1, 0, 0], acceleration: () => 3 } as const;

  it('gives one mass the force m Sa, and none across it, when its two modes coincide', () => {
    const response = responseSpectrum(post({ Iy: section.Iz, roll: 30 }), spectrum);
    near(response.baseShear, 15);
    near(response.massRatio, 1);
    near(
      response.peak((solution) => solution.reaction('A').my),
      60,
    );
    near(
      response.peak((solution) => solution.reaction('A').fy),
      0,
      0,
      1e-6,
    );
    near(response.forces('AB', 1).Mz, 45 * Math.cos(Math.PI / 6));
  });

  it('correlates close modes', () => {
    // Frequencies in the ratio 0.9 with 5% damping have a coefficient of 0.473.
    const response = responseSpectrum(post({ Iy: 0.81 * section.Iz, roll: 45 }), spectrum);
    near(response.baseShear, 7.5 * Math.sqrt(2 + 2 * 0.473), 1e-4);
    near(
      response.peak((solution) => solution.reaction('A').fy),
      7.5 * Math.sqrt(2 - 2 * 0.473),
      1e-4,
    );
  });
});
