import { namedRow, text, type Choice, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { provisions } from './provisions';

export const liveLabel = {
  live: text('Live load of the occupancy', 'Beban hidup menurut hunian'),
  impact: text('Impact factor', 'Koefisien kejut'),
};

export const occupancies = {
  residential: text('Dwellings', 'Hunian'),
  office: text('Offices', 'Kantor'),
  classroom: text('Classrooms', 'Ruang kelas'),
  hospital: text('Hospital theatres and laboratories', 'Ruang operasi dan laboratorium'),
  corridor: text('Lobbies, corridors and stairs', 'Lobi, koridor, dan tangga'),
  retail: text('Shops', 'Toko'),
  assembly: text('Assembly', 'Ruang pertemuan'),
  parking: text('Car parking', 'Parkir mobil'),
  storage: text('Light storage', 'Gudang ringan'),
  roof: text('Roof', 'Atap'),
  other: text('Other: type the load', 'Lainnya: ketik bebannya'),
} as const satisfies Record<string, Text>;

export type Occupancy = keyof typeof occupancies;

const LOADS: Readonly<Record<Occupancy, number>> = {
  residential: 1.92,
  office: 2.4,
  classroom: 1.92,
  hospital: 2.87,
  corridor: 4.79,
  retail: 4.79,
  assembly: 4.79,
  parking: 1.92,
  storage: 6,
  roof: 0.96,
  other: 0,
};

export function liveLoad(s: Sheet, use: Choice<Occupancy>): Quantity {
  return s
    .under(provisions.live)
    .lookup('L_o', 'kPa', liveLabel.live, namedRow({ title: liveLabel.live, rows: LOADS }, use));
}

/** The reactions of a lift's machine are doubled. */
export const liftImpact = (s: Sheet): Quantity => s.under(provisions.impact).constant('psi', '-', liveLabel.impact, 2);
