import { cpus } from 'node:os';
import '../server/tune';
import { beams } from './beams';
import { documents } from './documents';
import { drivers } from './drivers';
import { editing } from './editing';
import { frames } from './frames';
import { growth, history } from './growth';
import { load, throughput } from './load';
import { percentile, type Amount, type Benchmark, type Figure, type Timing } from './measure';
import { projects } from './projects';
import { reviewing } from './reviewing';
import { sizing } from './sizing';
import { watching } from './watching';

const benchmarks: Record<string, Benchmark> = {
  beams,
  frames,
  projects,
  drivers,
  editing,
  watching,
  reviewing,
  documents,
  growth,
  history,
  throughput,
  load,
  sizing,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`.padStart(10);

function verdictOf(isMet: boolean, target: string): string {
  if (!isMet) process.exitCode = 1;
  return `  ${isMet ? 'met' : 'MISSED'}: ${target}`;
}

function timingOf({ times, target }: Timing): string {
  const found = { median: percentile(times, 0.5), p95: percentile(times, 0.95) };
  const verdict =
    target && verdictOf(found[target.of] <= target.under, `${target.of} under ${ms(target.under).trim()}`);
  return `${ms(found.median)}${ms(found.p95)}${verdict ?? ''}`;
}

function amountOf({ value, unit, atMost, atLeast }: Amount): string {
  const shown = (amount: number): string => `${amount.toFixed(amount < 100 ? 1 : 0)} ${unit}`;
  const over = atMost === undefined ? '' : verdictOf(value <= atMost, `at most ${shown(atMost)}`);
  const under = atLeast === undefined ? '' : verdictOf(value >= atLeast, `at least ${shown(atLeast)}`);
  return `${shown(value).padStart(10).padEnd(20)}${over}${under}`;
}

function report(figure: Figure): void {
  console.log(figure.name.padEnd(60) + ('times' in figure ? timingOf(figure) : amountOf(figure)));
}

console.log(
  `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n${'median'.padStart(70)}${'p95'.padStart(10)}`,
);
for (const name of chosen) {
  const benchmark = benchmarks[name];
  if (!benchmark) throw new Error(`There is no benchmark "${name}". They are: ${Object.keys(benchmarks).join(', ')}.`);
  for (const figure of await benchmark()) report(figure);
}
