import { cpus } from 'node:os';
import '../server/tune';
import { beams } from './beams';
import { documents } from './documents';
import { editing } from './editing';
import { frames } from './frames';
import { percentile, type Benchmark, type Figure } from './measure';
import { projects } from './projects';
import { reviewing } from './reviewing';
import { watching } from './watching';

const benchmarks: Record<string, Benchmark> = {
  beams,
  frames,
  projects,
  editing,
  watching,
  reviewing,
  documents,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`.padStart(10);

function report({ name, times, target }: Figure): void {
  const found = { median: percentile(times, 0.5), p95: percentile(times, 0.95) };
  const missed = target && !(found[target.of] <= target.under);
  if (missed) process.exitCode = 1;
  const verdict = target ? `  ${missed ? 'MISSED' : 'met'}: ${target.of} under ${ms(target.under).trim()}` : '';
  console.log(`${name.padEnd(60)}${ms(found.median)}${ms(found.p95)}${verdict}`);
}

console.log(
  `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n${'median'.padStart(70)}${'p95'.padStart(10)}`,
);
for (const name of chosen) {
  const benchmark = benchmarks[name];
  if (!benchmark) throw new Error(`There is no benchmark "${name}". They are: ${Object.keys(benchmarks).join(', ')}.`);
  for (const figure of await benchmark()) report(figure);
}
