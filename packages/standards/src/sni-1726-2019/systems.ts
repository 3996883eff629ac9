import { f, fill, namedRow, notApplicable, text } from '@bentang/sheet';
import type { Choice, Outcome, Quantity, Sheet, Text } from '@bentang/sheet';
import { provisions } from './provisions';
import { reaches, type Category, type CategoryName } from './spectrum';

export const systemLabel = {
  R: text('Response modification factor', 'Koefisien modifikasi respons'),
  Omega: text('Overstrength factor', 'Faktor kuat lebih sistem'),
  Cd: text('Deflection amplification factor', 'Faktor pembesaran defleksi'),
};

const label = {
  ...systemLabel,
  table: text('Seismic force-resisting systems', 'Sistem pemikul gaya seismik'),
  unlimited: text(
    'The system has no height limit in category {name}.',
    'Sistem tidak dibatasi tingginya pada kategori {name}.',
  ),
  limit: text(
    'Greatest height in category {name}; none if it is not permitted',
    'Tinggi maksimum pada kategori {name}; nol bila tidak diizinkan',
  ),
  rho: text('Redundancy factor', 'Faktor redundansi'),
  share: text(
    'Share of the design forces that the frames must resist alone',
    'Bagian gaya desain yang harus dipikul rangka sendiri',
  ),
};

/** How a moment frame is detailed. */
export type Ductility = 'special' | 'intermediate' | 'ordinary';

export interface SystemRow extends Readonly<Record<'R' | 'Omega' | 'Cd', number>> {
  readonly name: Text;
  readonly action: 'frames' | 'walls' | 'dual';
  readonly ductility: Ductility;
  /** In m. A category that is left out has no limit, and 0 forbids the system. */
  readonly heights: Partial<Record<CategoryName, number>>;
}

export const systems = {
  'dual-special': {
    name: text('Dual: special frames and walls', 'Ganda: SRPMK dan dinding khusus'),
    ...{ R: 7, Omega: 2.5, Cd: 5.5, action: 'dual', ductility: 'special', heights: {} },
  },
  'dual-intermediate': {
    name: text('Dual: intermediate frames, special walls', 'Ganda: SRPMM dan dinding khusus'),
    ...{ R: 6.5, Omega: 2.5, Cd: 5, action: 'dual', ductility: 'intermediate', heights: { D: 48, E: 30, F: 30 } },
  },
  walls: {
    name: text('Special walls in a gravity frame', 'Dinding khusus pada rangka gedung'),
    ...{ R: 6, Omega: 2.5, Cd: 5, action: 'walls', ductility: 'ordinary', heights: { D: 48, E: 48, F: 30 } },
  },
  special: {
    name: text('Special composite moment frames', 'SRPMK komposit'),
    ...{ R: 8, Omega: 3, Cd: 5.5, action: 'frames', ductility: 'special', heights: {} },
  },
  intermediate: {
    name: text('Intermediate composite moment frames', 'SRPMM komposit'),
    ...{ R: 5, Omega: 3, Cd: 4.5, action: 'frames', ductility: 'intermediate', heights: { D: 0, E: 0, F: 0 } },
  },
  ordinary: {
    name: text('Ordinary composite moment frames', 'SRPMB komposit'),
    ...{ R: 3, Omega: 3, Cd: 2.5, action: 'frames', ductility: 'ordinary', heights: { C: 0, D: 0, E: 0, F: 0 } },
  },
} as const satisfies Record<string, SystemRow>;

export type SystemName = keyof typeof systems;

export type SystemFactors = Readonly<Record<'R' | 'Omega' | 'Cd', Quantity>>;

export function systemFactors(sheet: Sheet, system: Choice<SystemName>): SystemFactors {
  const s = sheet.under(provisions.system);
  const read = (symbol: string, name: keyof SystemFactors): Quantity => {
    const table = { title: label.table, rows: { [system.option]: systems[system.option][name] } };
    return s.lookup(symbol, '-', label[name], namedRow<string>(table, system));
  };
  return { R: read('R', 'R'), Omega: read('Omega_0', 'Omega'), Cd: read('C_d', 'Cd') };
}

export function heightLimit(s: Sheet, system: Choice<SystemName>, { name, because }: Category, hn: Quantity): Outcome {
  const provision = provisions.system;
  const { heights }: SystemRow = systems[system.option];
  const limit = heights[name];
  if (limit === undefined) return notApplicable(provision, fill(label.unlimited, { name }), system, ...because);
  const capacity = s
    .under(provision)
    .given(system, ...because)
    .constant('h_max', 'm', fill(label.limit, { name }), limit);
  return { provision, demand: hn, capacity };
}

/** From category D it is 1.3, unless redundancy has been shown. Extreme torsion rules that out. */
export function redundancyFactor(
  sheet: Sheet,
  category: Category,
  shown: Choice<'assumed' | 'shown'>,
  torsionRatio: Quantity,
): Quantity {
  const s = sheet.under(provisions.redundancy).given(shown, ...category.because);
  if (!reaches(category, 'D')) return s.constant('rho', '-', label.rho, 1);
  if (shown.option === 'assumed') return s.constant('rho', '-', label.rho, 1.3);
  return s.piecewise('rho', '-', label.rho, [[f`${torsionRatio} > 1.4`, f`1.3`], f`1`]);
}

export const frameShare = (s: Sheet): Quantity => s.under(provisions.dual).constant('eta_f', '-', label.share, 0.25);
