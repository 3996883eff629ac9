import type { Plot } from '@bentang/elements';
import { fill, formatUnit, text, type Text } from '@bentang/sheet';
import type { ProjectContent } from '../project';
import type { ElementResult } from '../result';
import { evenly, MOST_TRIALS, refined, snapFor, type Sample, type Snap } from './sample';
import { refuse, Study, type CheckRef, type InputRef, type NumberInput, type Pace, type Trial } from './study';

/** Where nothing near passes, these multiples of the present value are tried, and then the end of the input's range. */
const FURTHER = [3, 5, 10];

const words = {
  noInput: text(
    'This check does not rest on a number at "{path}".',
    'Pemeriksaan ini tidak bertumpu pada angka di "{path}".',
  ),
  range: text(
    'The plot must run from a smaller value to a larger one, within {min} to {max} {unit}',
    'Grafik harus dari nilai kecil ke nilai besar, dalam {min} sampai {max} {unit}',
  ),
  title: text('Ratio against: {label}', 'Rasio terhadap: {label}'),
  ratio: text('Ratio', 'Rasio'),
  limit: text('Limit', 'Batas'),
};

export interface SweepOrder extends CheckRef {
  readonly input: InputRef;
  /** Without one, from half to twice the present value, and further if nothing there passes. */
  readonly range?: readonly [from: number, to: number];
}

/** Neighbouring trials with one state. Both ends were calculated. */
export interface Stretch extends Pick<Trial, 'state' | 'reason'> {
  readonly from: number;
  readonly to: number;
}

/** A check that would newly fail or go unchecked, or without a title an element that would have no result. */
export interface Harm {
  readonly element: string;
  readonly title?: Text;
}

export interface Sweep {
  readonly input: InputRef;
  readonly present: Trial;
  readonly samples: readonly Sample[];
  readonly stretches: readonly Stretch[];
  /** The least and the greatest value tried. */
  readonly searched: readonly [number, number];
  /** The passing value nearest to a present one that does not pass, with what else it would break. */
  readonly passing?: Trial & { readonly harms: readonly Harm[] };
  readonly plot: Plot;
  /** Ratios above this are left off the plot. Absent if none is. */
  readonly ceiling?: number;
}

function usualRange({ field: { min, max, integer }, value }: NumberInput): [number, number] {
  const reach = value === 0 ? (max - min) / 10 : integer ? 2 : 0;
  const ends = [value / 2, 2 * value, value - reach, value + reach].map((end) => (integer ? Math.round(end) : end));
  return [Math.max(min, Math.min(...ends)), Math.min(max, Math.max(...ends))];
}

/** The values to try on each side beyond the usual range, outwards. */
function beyond(
  { field: { min, max }, value }: NumberInput,
  [from, to]: readonly [number, number],
  snap: Snap,
): number[][] {
  const all = [min, max, ...FURTHER.flatMap((times) => [value * times, value / times].map(snap))];
  const within = [...new Set(all)].filter((each) => each >= min && each <= max).sort((a, b) => a - b);
  return [within.filter((each) => each > to), within.filter((each) => each < from).reverse()];
}

function stretchesOf(samples: readonly Sample[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { value, state, reason } of samples) {
    const last = stretches.at(-1);
    if (last?.state === state) stretches[stretches.length - 1] = { ...last, to: value };
    else stretches.push({ state, reason, from: value, to: value });
  }
  return stretches;
}

function harmsOf(before: readonly ElementResult[], after: readonly ElementResult[]): Harm[] {
  return after.flatMap(({ id: element, status, checks }, i) => {
    const earlier = before[i];
    if (status !== 'ok') return earlier?.status === 'ok' ? [{ element }] : [];
    const known = new Set(earlier?.checks.map(({ id, verdict }) => `${id} ${verdict}`));
    return checks
      .filter(({ id, verdict }) => ['fail', 'not-checked'].includes(verdict) && !known.has(`${id} ${verdict}`))
      .map(({ title }) => ({ element, title }));
  });
}

/** A dot for each trial, and a line only where the way between two of them was tried too. */
function plotOf({ field, value }: NumberInput, samples: readonly Sample[], ceiling: number): Plot {
  const runs: [number, number][][] = [[]];
  for (const { value: x, ratio, toNext } of samples) {
    const isShown = ratio !== null && ratio <= ceiling;
    if (isShown) runs.at(-1)?.push([x, ratio]);
    if (!isShown || toNext !== 'line' || field.integer) runs.push([]);
  }
  const [from = value, to = value] = [samples[0]?.value, samples.at(-1)?.value];
  return {
    id: 'sweep',
    title: fill(words.title, { label: field.label }),
    xUnit: field.unit,
    yUnit: '-',
    at: Math.min(to, Math.max(from, value)),
    series: [
      {
        label: words.ratio,
        role: 'demand',
        marks: true,
        points: runs.flat(),
        joined: runs.filter(({ length }) => length > 1),
      },
      { label: words.limit, role: 'capacity', points: [from, to].map((x) => [x, 1]) },
    ],
  };
}

/** A check's ratio against one input. Every value reported was calculated; none is interpolated. */
export function sweepInput(project: ProjectContent, order: SweepOrder, pace: Pace = {}): Sweep {
  const study = new Study(project, order);
  const { element, path } = order.input;
  const input = study.inputs.find((each) => each.element === element && each.path === path);
  if (!input) throw refuse(fill(words.noInput, { path: `${element}.${path}` }));
  const { min, max, unit, integer: isInteger = false } = input.field;
  const asked = order.range ?? usualRange(input);
  const [from, to] = isInteger ? [Math.ceil(asked[0]), Math.floor(asked[1])] : asked;
  if (!(min <= from && from < to && to <= max)) throw refuse(fill(words.range, { min, max, unit: formatUnit(unit) }));

  const tried: number[] = [];
  const at = (value: number): Trial => {
    pace.onProgress?.({ done: tried.push(value), total: MOST_TRIALS });
    return study.at(input, value);
  };
  const hasTime = (): boolean => pace.hasTime?.() ?? true;
  const passes = ({ state }: Trial): boolean => state === 'pass';
  const snap = snapFor(isInteger, to - from);
  const present = study.at(input, input.value);

  const first = from <= present.value && present.value <= to ? [present] : [];
  for (const value of new Set(evenly(from, to, snap)))
    if (value !== present.value && (first.length < 2 || hasTime())) first.push(at(value));
  for (const side of order.range || first.some(passes) ? [] : beyond(input, [from, to], snap)) {
    const outwards: Trial[] = [];
    for (const value of side) if (!outwards.some(passes) && hasTime()) outwards.push(at(value));
    if (outwards.some(passes)) first.push(...outwards);
  }

  const samples = refined(first, { at, snap, isInteger, near: present.value, hasTime });
  const distance = ({ value }: Trial): number => Math.abs(value - present.value);
  const [nearest] = passes(present) ? [] : samples.filter(passes).sort((a, b) => distance(a) - distance(b));
  const ratios = samples.flatMap(({ ratio }) => ratio ?? []);
  const ceiling = Math.ceil(Math.max(2, 1.5 * (present.ratio ?? 0), 2 * Math.min(...ratios)));
  return {
    ...{ input: { element, path }, present, samples },
    stretches: stretchesOf(samples),
    searched: [Math.min(from, ...tried), Math.max(...tried, ...samples.map(({ value }) => value))],
    passing: nearest && { ...nearest, harms: harmsOf(...study.whole(input, nearest.value)) },
    plot: plotOf(input, samples, ceiling),
    ceiling: ratios.some((ratio) => ratio > ceiling) ? ceiling : undefined,
  };
}
