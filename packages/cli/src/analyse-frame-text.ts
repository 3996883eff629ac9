import type { FrameReport } from './analyse-frame';
import { columns } from './command';

type Row = readonly [name: string, values: Readonly<Record<string, number>>];

function table(title: string, rows: readonly Row[]): string[] {
  const [first] = rows;
  if (!first) return [];
  const size = rows.reduce((most, [, values]) => Math.max(most, ...Object.values(values).map(Math.abs)), 0);
  const written = (value: number): string =>
    Math.abs(value) < 1e-10 * size ? '0' : String(Number(value.toPrecision(6)));
  const names = Object.keys(first[1]);
  const cells = rows.map(([name, values]) => [name, ...Object.values(values).map(written)]);
  return [
    ...columns(
      [[title, ...names], ...cells],
      names.map((_, i) => i + 1),
    ),
    '',
  ];
}

export function frameText(report: FrameReport): string {
  const {
    displacements = {},
    reactions = {},
    endForces = {},
    stations = [],
    factors,
    frequencies = [],
    massRatios,
    baseShear,
  } = report;
  return [
    ...(factors?.length === 0 ? ['Nothing is in compression, so the frame does not buckle.'] : []),
    ...table(
      'Buckling mode',
      (factors ?? []).map((factor, i) => [String(i + 1), { factor }]),
    ),
    ...table(
      'Mode, with mass ratios',
      frequencies.map((Hz, i) => [String(i + 1), { Hz, s: 1 / Hz, ...massRatios?.[i] }]),
    ),
    ...table('Spectrum', baseShear === undefined ? [] : [['base shear', { kN: baseShear }]]),
    ...table('Displacements', Object.entries(displacements)),
    ...table('Reactions', Object.entries(reactions)),
    ...table(
      'End forces',
      Object.entries(endForces).flatMap(([member, { from, to }]): Row[] => [
        [`${member} from`, from],
        [`${member} to`, to],
      ]),
    ),
    ...table(
      'Stations',
      stations.map(({ member, ...values }) => [member, values]),
    ),
  ]
    .join('\n')
    .trimEnd();
}
