import { axleTrain, ContinuousBeam, envelope, ModelError } from '@bentang/analysis';
import { isRecord } from '@bentang/elements';
import { InputError, parseWith } from '@bentang/project';
import { z } from 'zod';
import { analyseFrame } from './analyse-frame';
import { frameFile } from './analyse-frame-file';
import { frameText } from './analyse-frame-text';
import { columns, EXIT, fileArgument, type Command } from './command';
import { readJson } from './read-json';

const MAX_REPEAT = 10_000;
const size = z.number().positive().min(1e-6).max(1e18);
const length = z.number().positive().min(1e-3).max(1e5);

const movingLoad = z.object({
  beam: z.object({
    spans: z.array(length).max(100),
    EI: z.array(
      z.union(
        [size, z.array(z.object({ length, EI: size })).max(200)],
        'must be a positive number or a list of {length, EI}',
      ),
    ),
  }),
  vehicle: z.object({
    axleLoads: z.array(size).max(200),
    spacings: z.array(
      z.union([length, z.object({ min: length, max: length })], 'must be a positive number or {min, max}'),
    ),
  }),
});

export interface BeamEnvelope {
  readonly stations: readonly Record<'span' | 'x' | 'Mmax' | 'Mmin' | 'Vmax' | 'Vmin', number>[];
  readonly reactions: readonly Record<'support' | 'max' | 'min', number>[];
}

function within<T>(part: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw error instanceof ModelError ? new InputError(`${part}.${error.path}: ${error.message}`) : error;
  }
}

/** Envelopes at the tenth points. Spans and supports count from 1. */
export function analyseBeam({ beam, vehicle }: z.infer<typeof movingLoad>): BeamEnvelope {
  const { stations, reactions } = envelope(
    within('beam', () => new ContinuousBeam(beam)),
    within('vehicle', () => axleTrain(vehicle)),
  );
  const noise = 1e-11 * Math.max(...vehicle.axleLoads);
  const tidy = (value: number): number => (Math.abs(value) < noise ? 0 : Number(value.toPrecision(12)));
  return {
    stations: stations.map(({ span, x, moment, shear }) => ({
      span: span + 1,
      x: Number(x.toPrecision(12)),
      Mmax: tidy(moment.max.value),
      Mmin: tidy(moment.min.value),
      Vmax: tidy(shear.max.value),
      Vmin: tidy(shear.min.value),
    })),
    reactions: reactions.map(({ max, min }, i) => ({ support: i + 1, max: tidy(max.value), min: tidy(min.value) })),
  };
}

function tabulate(rows: readonly Record<string, number>[]): string[] {
  const names = Object.keys(rows[0] ?? {});
  const cells = rows.map((row) => Object.values(row).map((value, i) => value.toFixed(i === 0 ? 0 : 2)));
  return columns(
    [names, ...cells],
    names.map((_, i) => i),
  );
}

/** The last result, and the median time. */
function repeated<Result>(repeat: number, work: () => Result): { result: Result; seconds: number | undefined } {
  let result: Result;
  const times: number[] = [];
  do {
    const started = performance.now();
    result = work();
    times.push((performance.now() - started) / 1000);
  } while (times.length < repeat);
  return { result, seconds: times.sort((a, b) => a - b)[Math.floor(repeat / 2)] };
}

export const analyse: Command = {
  usage: 'analyse FILE [--json] [--repeat N]',
  summary: 'A 3D frame, {model, analysis}, or a vehicle crossing a continuous beam, {beam, vehicle}. In kN and m.',
  options: { repeat: { type: 'string' } },
  run(args) {
    const repeat = Number(args.values.repeat ?? 1);
    if (!Number.isInteger(repeat) || repeat < 1 || repeat > MAX_REPEAT)
      throw new InputError(`--repeat must be a whole number from 1 to ${MAX_REPEAT}.`);
    const data = readJson(fileArgument(args));
    if (isRecord(data) && ('model' in data || 'analysis' in data)) {
      const file = parseWith(frameFile, data);
      const { result, seconds } = repeated(repeat, () => analyseFrame(file));
      if ('error' in result) return { exitCode: EXIT.invalid, json: result, text: result.message };
      return { exitCode: EXIT.ok, json: { ...result, seconds }, text: args.values.json ? '' : frameText(result) };
    }
    const input = parseWith(movingLoad, data);
    const { result, seconds } = repeated(repeat, () => analyseBeam(input));
    return {
      exitCode: EXIT.ok,
      json: { ...result, seconds },
      text: [...tabulate(result.stations), '', ...tabulate(result.reactions)].join('\n'),
    };
  },
};
