import type { Train } from '@bentang/analysis';
import { convert } from '@bentang/sheet';

// The main-line scheme, in kN and m. Its axles are spread evenly over a locomotive or a wagon.

const TONNE = convert(1, 't', 'kN');

function evenly(count: number, tonnes: number, spacing: number, from = 0): Train {
  return Array.from({ length: count }, (_, i) => ({ load: tonnes * TONNE, offset: from + i * spacing }));
}

/** From one axle to seven. */
export const rmGroups: readonly Train[] = [20, 19, 18, 17, 17, 15, 15].map((tonnes, i) => evenly(i + 1, tonnes, 1.2));

const [LOCOMOTIVE, WAGON] = [19.2, 4.8];

/** With its tender: 168 t. */
export const rmLocomotive: Train = evenly(14, 12, LOCOMOTIVE / 14);

/** Locomotives, then wagons of 24 t until the train is at least `length` long. */
export function rmTrain(locomotives: 1 | 2, length: number): Train {
  const wagons = Math.max(0, Math.ceil((length - locomotives * LOCOMOTIVE) / WAGON));
  const first = locomotives * LOCOMOTIVE - LOCOMOTIVE / 28 + WAGON / 4;
  return [...evenly(14 * locomotives, 12, LOCOMOTIVE / 14), ...evenly(2 * wagons, 12, WAGON / 2, first)];
}
