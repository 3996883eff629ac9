import { spawnSync } from 'node:child_process';
import { Frame } from '@bentang/analysis';
import { evaluateProject } from '@bentang/project';
import { z } from 'zod';
import { building, buildingInputs, nodeName } from './building';
import { percentile, timed, type Figure } from './measure';

type Building = ReturnType<typeof building>;

const PYTHON = '/usr/bin/python3';
const MEMORY_LIMIT_MB = 1500;

/** All of it: checks, ordering, assembly, factor, the search for a mechanism, the solution, and every result read. */
function analyse(model: Building): { ux: number; fz: number } {
  const solution = new Frame(model).solve(model.loads);
  const displacements = model.nodes.map(({ id }) => solution.displacement(id));
  const reactions = model.supports.map(({ node }) => solution.reaction(node));
  for (const { id } of model.members) solution.endForces(id);
  return { ux: displacements.at(-model.supports.length)?.ux ?? NaN, fz: reactions[0]?.fz ?? NaN };
}

function requireNear(what: string, found: number, expected: number): void {
  if (!(Math.abs(found / expected - 1) < 1e-6)) throw new Error(`${what} is ${found}, not ${expected}.`);
}

function splu(model: Building, node: string): { times: number[]; ux: number } | undefined {
  if (spawnSync(PYTHON, ['-c', 'import scipy']).status !== 0) {
    console.log(`${PYTHON} has no SciPy (Debian: python3-scipy), so splu is left out.`);
    return undefined;
  }
  const input = JSON.stringify({ model, node, runs: 15 });
  const { stdout, stderr, status } = spawnSync(PYTHON, ['bench/splu.py'], {
    input,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return z.object({ times: z.array(z.number()), ux: z.number() }).parse(JSON.parse(stdout));
}

export function frames(): Figure[] {
  const reference = building(6, 15);
  const { ux, fz } = analyse(reference);
  requireNear('The sway of the roof', ux, 0.1337783);
  requireNear('The reaction at the corner', fz, 1598.03);
  const times = timed(20, () => analyse(reference));
  const rival = splu(reference, nodeName(0, 0, 15));
  if (rival) requireNear('The sway by SciPy', rival.ux, ux);

  const tower = building(12, 49);
  const towerTimes = timed(1, () => analyse(tower));
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  if (megabytes > MEMORY_LIMIT_MB) throw new Error(`The large frame took ${megabytes} MB, over ${MEMORY_LIMIT_MB}.`);

  const frame = new Frame(reference);
  const masses = reference.nodes.map(({ id }) => ({ node: id, mass: 20 }));
  const elements = [{ id: 'frame', kind: 'frame', name: 'Frame', inputs: buildingInputs(6, 15) }];
  return [
    {
      name: 'Frame of 4,410 unknowns, the whole analysis',
      times,
      target: rival && { of: 'median', under: percentile(rival.times, 0.5) },
    },
    ...(rival ? [{ name: 'The same, by SciPy splu: factor and solve alone', times: rival.times }] : []),
    { name: 'The same, one more load case', times: timed(20, () => frame.solve(reference.loads)) },
    { name: 'The same, second order', times: timed(2, () => frame.solveSecondOrder(reference.loads)) },
    { name: 'The same, 12 natural modes', times: timed(2, () => frame.modes(masses, 12)) },
    { name: 'The same, its buckling factor', times: timed(2, () => frame.buckling(reference.loads)) },
    {
      name: 'The same as an element, with 2 cases and 2 combinations',
      times: timed(3, () => evaluateProject({ elements })),
    },
    {
      name: `Frame of 49,686 unknowns (peak ${megabytes} MB)`,
      times: towerTimes,
      target: { of: 'median', under: 10_000 },
    },
  ];
}
