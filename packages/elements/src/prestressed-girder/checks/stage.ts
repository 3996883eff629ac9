import {
  f,
  greatest,
  text,
  type Choice,
  type Comparison,
  type JudgedCase,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import type { Precast } from '../precast';
import type { AlongSpan, Station } from '../stations';

const label = {
  compression: text('Greatest compression', 'Tegangan tekan terbesar'),
  signed: text('Greatest stress, tension positive', 'Tegangan terbesar, tarik positif'),
  tension: text('Greatest tension', 'Tegangan tarik terbesar'),
};

export const fibreLabel = {
  top: text('Stress at the top', 'Tegangan serat atas'),
  soffit: text('Stress at the soffit', 'Tegangan serat bawah'),
};

/** Each fibre under the least and the greatest moment of the stage, tension positive. */
export type Fibres = Readonly<Record<'top' | 'soffit', readonly Quantity[]>>;

export interface Stage {
  readonly id: string;
  readonly name: Text;
  readonly stations: readonly Station[];
  readonly stresses: AlongSpan<Fibres>;
  readonly compression: Quantity;
  readonly tension: (s: Sheet, station: Station) => Quantity;
}

type Level = Parameters<typeof concrete.tensionLimit>[2];

/** One limit near the ends, where there are bars and no joints, and one elsewhere. */
export function tensionLimits(
  sheet: Sheet,
  { section, stations }: Precast,
  fc: Quantity,
  levels: Record<'ends' | 'span', Level>,
  ...choices: Choice[]
): Stage['tension'] {
  const s = sheet.given(...choices);
  const span = concrete.tensionLimit(s, fc, levels.span);
  if (levels.ends === levels.span) return () => span;
  const ends = concrete.tensionLimit(s, fc, levels.ends, 'f_te,max');
  return (s, station) =>
    s.piecewise('f_t,max', 'MPa', span.label, [
      [f`${stations.place(s, station).near} < ${section.h} - 0.001[mm]`, f`${ends}`],
      f`${span}`,
    ]);
}

export function compareTension(s: Sheet, stresses: readonly Quantity[], limit: Quantity): Comparison {
  const signed = s.step('f_max', 'MPa', label.signed)`${greatest(stresses)}`;
  const demand = s.step('f_t', 'MPa', label.tension)`max(0, ${signed})`;
  return { provision: concrete.provisions.stressLimits, demand, capacity: limit, tieBreak: signed };
}

export function compareCompression(s: Sheet, stresses: readonly Quantity[], limit: Quantity): Comparison {
  const demand = s.step(
    'f_c',
    'MPa',
    label.compression,
  )`${greatest([f`0`, ...stresses.map((stress) => f`-${stress}`)])}`;
  return { provision: concrete.provisions.stressLimits, demand, capacity: limit };
}

/** Checks both fibres against both limits, all along. */
export function checkStage(s: Sheet, { id, name, stations, stresses, compression, tension }: Stage): JudgedCase[] {
  const all = (s: Sheet, station: Station): Quantity[] => {
    const { top, soffit } = stresses(s, station);
    return [...top, ...soffit];
  };
  const title = (en: string, indonesian: string): Text => text(`${en} ${name.en}`, `${indonesian} ${name.id}`);
  return [
    ...s.governing(`${id}-compression`, title('Compression', 'Tekan'), stations, (s, station) =>
      compareCompression(s, all(s, station), compression),
    ),
    ...s.governing(`${id}-tension`, title('Tension', 'Tarik'), stations, (s, station) =>
      compareTension(s, all(s, station), tension(s, station)),
    ),
  ];
}
