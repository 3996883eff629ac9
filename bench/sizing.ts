import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { estimator } from '@bentang/documents/estimate';
import { sizeElement, withInput } from '@bentang/project';
import { listTemplates } from '../server/projects/templates';
import { root } from '../server/root';
import { cheapestByEnumeration } from '../test/support/sizing';
import type { Figure } from './measure';

function once<T>(work: () => T): [result: T, ms: number] {
  const started = performance.now();
  return [work(), performance.now() - started];
}

/** The whole command, in a new process each time. */
function command(example: string, out: string): Figure {
  const args = ['dist/bentang.js', 'size', `examples/${example}.json`, '--element', 'girder', '--out', out];
  const times = Array.from({ length: 3 }, () => {
    const [{ status }, time] = once(() => spawnSync(process.execPath, args, { cwd: root }));
    if (status !== 0) throw new Error(`The girder of ${example} was not made to pass`);
    return time;
  });
  return { name: `Size the girder of ${example}`, times, target: { of: 'median', under: 5000 } };
}

function againstEnumeration(): Figure[] {
  const example = listTemplates().find(({ id }) => id === 'tangerang-plate-girder')?.project;
  if (!example) throw new Error('There is no Tangerang example');
  const girderAlone = { elements: example.elements.slice(0, 4) };
  const project = withInput(withInput(girderAlone, 'girder.weld.leg', '6'), 'girder.bearingStiffeners.width', '190');
  const free = [
    { id: 'topFlange.thickness', from: 12, to: 20 },
    { id: 'bottomFlange.thickness', from: 12, to: 20 },
    { id: 'stiffeners.endPanel', from: 1400, to: 1800 },
    { id: 'stiffeners.interiorPanels', from: 4, to: 7 },
  ];
  const order = { elementId: 'girder', free };
  const [{ cost, designs, trials }, pruned] = once(() => sizeElement(project, order, { estimator }));
  const [least = NaN, plain] = once(() => cheapestByEnumeration(project, order));
  if (!(Math.abs(cost.after / least - 1) < 1e-9))
    throw new Error(`Sizing found ${cost.after}, and the optimum is ${least}`);
  return [
    { name: `The optimum of ${designs} girders, from ${trials} of them`, times: [pruned] },
    { name: 'The same optimum, by calculating them all', times: [plain] },
  ];
}

export function sizing(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), 'bentang-bench-'));
  try {
    const commands = ['tangerang-plate-girder', 'gempolsewu'].map((example) =>
      command(example, join(folder, 'sized.json')),
    );
    return [...commands, ...againstEnumeration()];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
