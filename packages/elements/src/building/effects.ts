import { f, fill, sum, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingLoads } from '@bentang/standards';

const { GRAVITY_LOADS, LATERAL_LOADS } = buildingLoads;
export type Load = buildingLoads.Load;
export const LOADS: readonly Load[] = [...GRAVITY_LOADS, ...LATERAL_LOADS];
const SIGNED = GRAVITY_LOADS.length;

/** One force under each of `LOADS`, unfactored, in kN and m. Those of the lateral loads are magnitudes. */
export type Effect = readonly number[];

export const loadNames: Readonly<Record<Load, Text>> = {
  D: text('dead load', 'beban mati'),
  L: text('live load', 'beban hidup'),
  Lr: text('roof live load', 'beban hidup atap'),
  Dw: text('wet concrete and steel', 'beton basah dan baja'),
  Lc: text('construction load', 'beban pelaksanaan'),
  N: text('notional load', 'beban nosional'),
  Wx: text('wind along x', 'angin arah x'),
  Wy: text('wind along y', 'angin arah y'),
  Ex: text('earthquake along x', 'gempa arah x'),
  Ey: text('earthquake along y', 'gempa arah y'),
  Fx: text('earthquake along x on the frames alone', 'gempa arah x pada rangka saja'),
  Fy: text('earthquake along y on the frames alone', 'gempa arah y pada rangka saja'),
};

const label = {
  of: text('{force}, {load}'),
  factor: text('Load factor', 'Faktor beban'),
  statics: text('From the analysis of the building', 'Dari analisis gedung'),
  lateral: text(
    'From the analysis of the building, amplified for sway; it acts either way',
    'Dari analisis gedung, diperbesar akibat goyangan; bekerja bolak-balik',
  ),
};

export interface Combination extends buildingLoads.Combination {
  /** The factors as numbers, in the order of `LOADS`. */
  readonly weights: readonly number[];
  /** What the earthquake's effects rest on. */
  readonly basis: readonly Quantity[];
}

export function weighed(
  s: Sheet,
  rows: readonly buildingLoads.Combination[],
  basis: readonly Quantity[] = [],
): Combination[] {
  const valueOf = (factor?: Operand): number =>
    factor ? s.untraced().step('gamma', '-', label.factor)`${factor}`.base : 0;
  return rows.map((row) => ({ ...row, basis, weights: LOADS.map((load) => valueOf(row.factors[load])) }));
}

/** To a newton, so that the solver's noise moves no fingerprint. */
export const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;

export const under = (effect: Effect, load: Load): number => effect[LOADS.indexOf(load)] ?? 0;

/** `most` and `least` are signed. The others are demands, so never negative. */
export type Sense = 'most' | 'least' | 'size' | 'positive' | 'negative';

export function extreme(effect: Effect, { weights }: Combination, sense: Sense): number {
  let steady = 0;
  let swing = 0;
  for (let i = 0; i < SIGNED; i++) steady += (weights[i] ?? 0) * (effect[i] ?? 0);
  for (let i = SIGNED; i < weights.length; i++) swing += (weights[i] ?? 0) * (effect[i] ?? 0);
  if (sense === 'most') return steady + swing;
  if (sense === 'least') return steady - swing;
  if (sense === 'size') return Math.abs(steady) + swing;
  return Math.max(0, swing + (sense === 'positive' ? steady : -steady));
}

/** The first of those that are equal but for noise. */
export function greatestBy<T>(items: readonly T[], size: (item: T) => number): T {
  let found = items[0];
  let most = -Infinity;
  for (const item of items) {
    const value = size(item);
    if (value > most && (value === Infinity || value > most + 1e-9 * Math.abs(value))) {
      found = item;
      most = value;
    }
  }
  if (found === undefined) throw new RangeError('There is nothing to choose from');
  return found;
}

export interface ForceName {
  /** Such as `M_u`. Each load's part takes its first letter. */
  readonly symbol: string;
  readonly unit: string;
  readonly label: Text;
}

/** One load's part of a force. */
export function unfactored(
  s: Sheet,
  name: ForceName,
  effect: Effect,
  load: Load,
  basis: readonly Quantity[] = [],
): Quantity {
  const symbol = `${name.symbol.replace(/_u|,u/, '')}${name.symbol.includes(',') ? ',' : '_'}${load}`;
  return s.solved(symbol, name.unit, fill(label.of, { force: name.label, load: loadNames[load] }), {
    method: 'building-frame',
    description: LOADS.indexOf(load) < SIGNED ? label.statics : label.lateral,
    inputs: /^[EF]/.test(load) ? basis : [],
    value: under(effect, load),
  });
}

export function factored(s: Sheet, name: ForceName, effect: Effect, combination: Combination, sense: Sense): Quantity {
  if (!s.tracing) return s.constant(name.symbol, name.unit, name.label, extreme(effect, combination, sense));
  const terms = (loads: readonly Load[]): Operand[] =>
    loads.flatMap((load) => {
      const factor = combination.factors[load];
      return factor && (load === 'D' || under(effect, load) !== 0)
        ? [f`${factor} * ${unfactored(s, name, effect, load, combination.basis)}`]
        : [];
    });
  const [steady, swings] = [sum(terms(GRAVITY_LOADS)), terms(LATERAL_LOADS)];
  const plus = (first: Operand): Operand => sum([first, ...swings]);
  const formula = {
    most: plus(steady),
    least: swings.length > 0 ? f`${steady} - ${sum(swings)}` : steady,
    size: plus(f`abs(${steady})`),
    positive: f`max(0, ${plus(steady)})`,
    negative: f`max(0, ${plus(f`-${steady}`)})`,
  }[sense];
  return s.under(combination.provision).step(name.symbol, name.unit, name.label)`${formula}`;
}
