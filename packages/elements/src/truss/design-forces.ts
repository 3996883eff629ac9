import { f, fill, sum, text, type Formula, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { DeckLoad, LoadRules } from '@bentang/standards';
import { OTHERS, type Combination, type LoadFactor } from './combinations';
import { SUBSCRIPTS } from './deck-loads';
import type { Effect, Transient } from './effects';
import type { Traffic } from './traffic';

type Load = DeckLoad | keyof Transient;

const loadNames: Readonly<Record<Load, Text>> = {
  steel: text('steel', 'baja'),
  precast: text('precast concrete', 'beton pracetak'),
  'cast-in-place': text('cast-in-place concrete', 'beton cor di tempat'),
  MA: text('superimposed dead load', 'beban mati tambahan'),
  TD: text('lane load D', 'beban lajur D'),
  TT: text('trucks T', 'truk T'),
  TP: text('pedestrians', 'pejalan kaki'),
  TB: text('braking', 'gaya rem'),
  EWs: text('wind on the structure', 'angin pada struktur'),
  EWL: text('wind on vehicles', 'angin pada kendaraan'),
  EWu: text('wind uplift', 'gaya angkat angin'),
  ET: text('temperature difference', 'beda temperatur'),
  EQ: text('earthquake', 'gempa'),
};

const label = {
  of: text('{what}, {load}'),
  frame: text('Linear analysis of the 3D frame.', 'Analisis linear rangka 3D.'),
  reversible: text(
    'Linear analysis of the 3D frame, with the load in its worse direction.',
    'Analisis linear rangka 3D, dengan beban pada arah terburuk.',
  ),
  moving: text(
    'By influence line, at its worst place along and across the deck, with its dynamic allowance.',
    'Dengan garis pengaruh, pada posisi memanjang dan melintang terburuk, termasuk faktor beban dinamis.',
  ),
  crowd: text('By influence line, wherever it is adverse.', 'Dengan garis pengaruh, di semua bagian yang merugikan.'),
  quake: text(
    'A uniform acceleration of all permanent mass, in full one way with 30% the other way.',
    'Percepatan seragam seluruh massa tetap, penuh pada satu arah dan 30% pada arah lainnya.',
  ),
  length: text('Loaded length', 'Panjang terbebani'),
  loaded: text('The worst pattern loads x = {stretches} m.', 'Pola terburuk membebani x = {stretches} m.'),
  stretch: text('{from} to {to}', '{from} sampai {to}'),
};

const DESCRIPTIONS: Partial<Record<Load, Text>> = {
  TD: label.moving,
  TT: label.moving,
  TP: label.crowd,
  EQ: label.quake,
};

/** What a force is called. */
export interface Named {
  readonly letter: string;
  readonly unit: string;
  readonly title: Text;
}

/** The greatest value of an effect in one sense, under one combination. A relieving sum is negative. */
export interface Extreme {
  readonly effect: Effect;
  readonly sign: 1 | -1;
  readonly combination: Combination;
  readonly value: number;
  /** On the effects of loads that sway the bridge. */
  readonly sway?: Quantity;
}

const SWAYS: readonly Load[] = ['EWs', 'EWL', 'EQ'];

function combined(effect: Effect, sign: 1 | -1, combination: Combination, sway: number): number {
  const { TD, TT, TP, TB, EWs, EWL, EWu, ET, EQ } = sign > 0 ? effect.max : effect.min;
  const { permanent } = combination;
  let value = 0;
  for (let i = 0; i < permanent.length; i++) {
    const part = sign * (effect.permanent[i] ?? NaN);
    value += part * ((part < 0 ? permanent[i]?.min : permanent[i]?.max)?.value ?? NaN);
  }
  const lateral =
    (combination.EWs?.value ?? 0) * EWs + (combination.EWL?.value ?? 0) * EWL + (combination.EQ?.value ?? 0) * EQ;
  const others = (combination.EWu?.value ?? 0) * EWu + (combination.ET?.value ?? 0) * ET;
  return value + (combination.traffic?.value ?? 0) * (Math.max(TD, TT) + TP + TB) + sway * lateral + others;
}

export const TENSION = [1] as const;
export const COMPRESSION = [-1] as const;
export const EITHER = [1, -1] as const;

export function extremeOf(
  effects: readonly Effect[],
  signs: readonly (1 | -1)[],
  combinations: readonly Combination[],
  sway?: Quantity,
): Extreme {
  let worst: Extreme | undefined;
  for (const combination of combinations) {
    for (const effect of effects) {
      for (const sign of signs) {
        const value = combined(effect, sign, combination, sway?.base ?? 1);
        if (!worst || value > worst.value + 1e-9) worst = { effect, sign, combination, value, sway };
      }
    }
  }
  if (!worst) throw new RangeError('There is no effect to combine');
  return worst;
}

/** Writes the effects of the analysis on a sheet: the truss's own, or that of a joint or a support. */
export class ForceWriter {
  constructor(
    private readonly rules: LoadRules,
    private readonly traffic: Traffic,
    private readonly classes: readonly DeckLoad[],
    /** What each load rests on. */
    private readonly sources: Partial<Readonly<Record<Load, readonly Quantity[]>>>,
  ) {}

  permanent(s: Sheet, named: Named, effect: Effect, sign = 1): [DeckLoad, Quantity][] {
    return this.classes.map((load, i) => [
      load,
      this.solved(s, named, load, SUBSCRIPTS[load], sign * (effect.permanent[i] ?? NaN), label.frame),
    ]);
  }

  /** As a magnitude. */
  transient(s: Sheet, named: Named, effect: Effect, sign: number, load: keyof Transient): Quantity {
    const value = (sign > 0 ? effect.max : effect.min)[load];
    const placed = load === 'TD' ? this.laneIntensity(s.scope(named.letter.replace(/\W/g, '')), effect, sign) : [];
    return this.solved(s, named, load, load, value, DESCRIPTIONS[load] ?? label.reversible, placed);
  }

  /** Never below zero. With tracing off it is the value that the search found. */
  design(sheet: Sheet, named: Named, extreme: Extreme): Quantity {
    const { effect, sign, combination, value, sway } = extreme;
    const symbol = subscripted(named.letter, 'u');
    if (!sheet.tracing) return sheet.constant(symbol, named.unit, named.title, Math.max(0, value));
    const times = ({ written }: LoadFactor, operand: Operand): Formula =>
      written ? f`${written} * ${operand}` : f`${operand}`;
    const terms = this.permanent(sheet, named, effect, sign).map(([, part], i) => {
      const factors = combination.permanent[i];
      return factors ? times(part.base < 0 ? factors.min : factors.max, part) : part;
    });
    const part = (load: keyof Transient): Quantity => this.transient(sheet, named, effect, sign, load);
    if (combination.traffic)
      terms.push(times(combination.traffic, f`max(${part('TD')}, ${part('TT')}) + ${part('TP')} + ${part('TB')}`));
    for (const load of OTHERS) {
      const factor = combination[load];
      if (factor && this.sources[load])
        terms.push(times(factor, sway && SWAYS.includes(load) ? f`${sway} * ${part(load)}` : part(load)));
    }
    const title = fill(label.of, { what: named.title, load: combination.name });
    return sheet
      .under(combination.provision)
      .step(symbol, named.unit, title)`${value > 1e-6 ? sum(terms) : f`max(0, ${sum(terms)})`}`;
  }

  private laneIntensity(s: Sheet, { traffic: { lines } }: Effect, sign: number): Quantity[] {
    const { lobes = [], length = 0 } = lines ? this.traffic.pattern(lines, sign) : {};
    if (length < 0.1) return [];
    const stretches = [...lobes]
      .sort((a, b) => a.from - b.from)
      .map(({ from, to }) => fill(label.stretch, { from: tenths(from), to: tenths(to) }));
    const listed = text(stretches.map(({ en }) => en).join('; '), stretches.map(({ id }) => id).join('; '));
    const L = s.solved('L_D', 'm', label.length, {
      method: 'truss-loaded-length',
      description: fill(label.loaded, { stretches: listed }),
      inputs: [],
      value: Math.floor(10 * length + 1e-6) / 10,
    });
    return [this.rules.laneIntensity(s, L)];
  }

  private solved(
    s: Sheet,
    { letter, unit, title }: Named,
    load: Load,
    subscript: string,
    value: number,
    description: Text,
    more: readonly Quantity[] = [],
  ): Quantity {
    return s.solved(subscripted(letter, subscript), unit, fill(label.of, { what: title, load: loadNames[load] }), {
      method: 'truss-frame',
      description,
      inputs: [...more, ...(this.sources[load] ?? [])],
      value,
    });
  }
}

const tenths = (value: number): number => Math.round(10 * value) / 10;

const subscripted = (letter: string, subscript: string): string =>
  `${letter}${letter.includes('_') ? ',' : '_'}${subscript}`;

export const forceNames = {
  T: { letter: 'T', unit: 'kN', title: text('Tension', 'Gaya tarik') },
  C: { letter: 'N', unit: 'kN', title: text('Compression', 'Gaya tekan') },
  Mx: { letter: 'M_x', unit: 'kNm', title: text('Moment about the strong axis', 'Momen terhadap sumbu kuat') },
  My: { letter: 'M_y', unit: 'kNm', title: text('Moment about the weak axis', 'Momen terhadap sumbu lemah') },
  V: { letter: 'V', unit: 'kN', title: text('Shear', 'Gaya geser') },
} satisfies Record<string, Named>;
