import { notApplicable, text, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2016 } from '@bentang/standards';
import { count, number } from '../fields';
import type { Seating } from './seat';

export const supportNumber = count('i', text('Its support number', 'Nomor tumpuannya'), {
  min: 1,
  max: 50,
  initial: 1,
  optional: true,
  help: text(
    'From its start. The two ends of a simple span are alike.',
    'Dari pangkalnya. Kedua ujung bentang sederhana sama.',
  ),
});

export const holdDown = number('phi T_h', 'kN', text('Hold-down', 'Penahan gaya angkat'), {
  min: 0,
  max: 50_000,
  initial: 0,
  optional: true,
  help: text(
    'The design resistance of the device that holds one bearing down. 0 where there is none.',
    'Kuat rencana alat yang menahan satu perletakan agar tidak terangkat. 0 bila tidak ada.',
  ),
});

export const SUPPORTS = text(
  'This superstructure has {count} supports.',
  'Bangunan atas ini memiliki {count} tumpuan.',
);

const label = {
  uplift: text('Uplift', 'Gaya angkat'),
  seated: text('No combination lifts it.', 'Tidak ada kombinasi yang mengangkatnya.'),
};

/** Returns the design uplift. Any at all fails without a hold-down. */
export function checkUplift(sheet: Sheet, seating: Seating, resistance: Quantity): Quantity {
  const demand = seating.uplift(sheet);
  const { provision = loads2016.provisions.combinationRules } = demand;
  const advice = [seating.inService(sheet, -1)];
  sheet.check('uplift', label.uplift, () =>
    demand.base > 0
      ? { provision, demand, capacity: resistance, advice }
      : notApplicable(provision, label.seated, demand),
  );
  return demand;
}
