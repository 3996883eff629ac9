import { f, sum, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions, safetyFactors } from './provisions';
import type { Weighted } from './soil';

const label = {
  Ab: text('Area of the closed tip', 'Luas ujung tertutup'),
  A: text('Area of the concrete', 'Luas beton'),
  I: text('Second moment of area', 'Momen inersia'),
  fs: text('Shaft friction', 'Gesekan selimut'),
  qb: text('Tip resistance', 'Tahanan ujung'),
  N2: text('Corrected blow count', 'Nilai N terkoreksi'),
  Qb: text('Ultimate load on the tip', 'Daya dukung ujung ultimit'),
  friction: text('Shaft friction summed over depth', 'Jumlah hambatan lekat'),
  Qs: text('Ultimate load on the shaft', 'Daya dukung selimut ultimit'),
  Qu: text('Ultimate load', 'Daya dukung ultimit'),
  Qall: text('Allowable load', 'Daya dukung izin'),
  Tall: text('Allowable uplift', 'Daya dukung cabut izin'),
  downdrag: text('Downdrag on one pile', 'Gesekan negatif pada satu tiang'),
};

export type PileSection = Readonly<Record<'D' | 'Ab' | 'A' | 'I', Quantity>>;

/** Solid, unless it has a `wall`. */
export function pileSection(s: Sheet, D: Quantity, wall?: Quantity): PileSection {
  const Ab = s.step('A_b', 'm2', label.Ab)`pi * ${D}^2 / 4`;
  const bore = wall && f`max(0, ${D} - 2 * ${wall})`;
  return {
    D,
    Ab,
    A: bore ? s.step('A', 'm2', label.A)`pi * (${D}^2 - ${bore}^2) / 4` : Ab,
    I: s.step('I', 'm4', label.I)`pi * ${bore ? f`${D}^4 - ${bore}^4` : f`${D}^4`} / 64`,
  };
}

/** Silt and peat count as clay, and gravel as sand except where a method names it. */
export interface PileSoil {
  readonly soil: 'clay' | 'sand' | 'gravel';
  readonly isBored: boolean;
}

const shaftStep = (s: Sheet): ReturnType<Sheet['step']> => s.step('f_s', 'kPa', label.fs);
const tipStep = (s: Sheet): ReturnType<Sheet['step']> => s.step('q_b', 'kPa', label.qb);
/** Boring loosens sand. */
const shaftInSand = (driven: Formula, isBored: boolean): Formula => (isBored ? f`${driven} / 2` : driven);
const tipInSand = (driven: Formula, isBored: boolean): Formula => (isBored ? f`${driven} / 3` : driven);

/** The α method in clay and Meyerhof's in sand. */
export const spt = {
  shaft(sheet: Sheet, { soil, isBored }: PileSoil, N: Quantity): Quantity {
    const step = shaftStep(sheet.under(provisions.spt));
    if (soil !== 'clay') return step`${shaftInSand(f`min(2[kPa] * ${N}, 100[kPa])`, isBored)}`;
    const cu = f`6[kPa] * min(${N}, 60)`;
    return isBored ? step`0.55 * ${cu}` : step`min(1, max(0.5, 1 - 0.5 * (${cu} - 25[kPa]) / 45[kPa])) * ${cu}`;
  },
  /** `Lb` is the penetration into the sand. */
  tip(sheet: Sheet, { soil, isBored }: PileSoil, Nb: Quantity, Lb: Operand, D: Quantity): Quantity {
    const step = tipStep(sheet.under(provisions.spt));
    const N = f`min(${Nb}, 60)`;
    return soil === 'clay'
      ? step`9 * 6[kPa] * ${N}`
      : step`${tipInSand(f`min(40[kPa] * ${N} * ${Lb} / ${D}, 400[kPa] * ${N})`, isBored)}`;
  },
};

/** For piles cast in place. */
export const nakazawa = {
  shaft: (s: Sheet, N: Quantity): Quantity => shaftStep(s.under(provisions.nakazawa))`min(${N} / 2, 12) * 1[t/m2]`,
  tip(sheet: Sheet, { soil }: PileSoil, Nb: Quantity): Quantity {
    const s = sheet.under(provisions.nakazawa);
    const sand = f`min(10 * ${Nb}, 300) * 1[t/m2]`;
    if (soil === 'gravel') return s.piecewise('q_b', 'kPa', label.qb, [[f`${Nb} > 50`, f`750[t/m2]`], sand]);
    return tipStep(s)`${soil === 'sand' ? sand : f`3 * 2 * 6[kPa] * min(${Nb}, 60)`}`;
  },
};

/** For driven piles, with N corrected for water and overburden. */
export const bazaraa = {
  blows(sheet: Sheet, N: Quantity, stress: Quantity, isSubmergedSand: boolean): Quantity {
    const s = sheet.under(provisions.bazaraa);
    const N1 = isSubmergedSand && N.base > 15 ? f`min(15 + (${N} - 15) / 2, 0.6 * ${N})` : N;
    const po = f`${stress} / 1[t/m2]`;
    return s.piecewise('N_2', '-', label.N2, [
      [f`${po} <= 7.5`, f`min(2, 4 / (1 + 0.4 * ${po})) * ${N1}`],
      f`4 * ${N1} / (3.25 + 0.1 * ${po})`,
    ]);
  },
  shaft: (s: Sheet, { soil }: PileSoil, N2: Quantity): Quantity =>
    shaftStep(s.under(provisions.bazaraa))`${soil === 'clay' ? f`${N2} / 2` : f`${N2} / 5`} * 1[t/m2]`,
  tip: (s: Sheet, mean: Quantity): Quantity => tipStep(s.under(provisions.bazaraa))`40[t/m2] * ${mean}`,
};

/** De Ruiter and Beringen. */
export const cpt = {
  shaft(sheet: Sheet, { soil, isBored }: PileSoil, { qc, fs, Nk }: Record<'qc' | 'fs' | 'Nk', Quantity>): Quantity {
    const s = sheet.under(provisions.cpt);
    if (soil !== 'clay') return shaftStep(s)`${shaftInSand(f`min(${qc} / 300, ${fs}, 120[kPa])`, isBored)}`;
    const cu = f`${qc} / ${Nk}`;
    const soft = isBored ? f`0.55 * ${cu}` : cu;
    return s.piecewise('f_s', 'kPa', label.fs, [[f`${cu} <= 50[kPa]`, soft], f`min(0.5 * ${cu}, 120[kPa])`]);
  },
  tip: (s: Sheet, { soil, isBored }: PileSoil, qc: Quantity, Nk: Quantity): Quantity =>
    tipStep(
      s.under(provisions.cpt),
    )`${soil === 'clay' ? f`min(9 * ${qc} / ${Nk}, 15[MPa])` : tipInSand(f`min(${qc}, 15[MPa])`, isBored)}`,
};

export function summedFriction(s: Sheet, parts: Weighted, symbol = 'Sigma ft'): Quantity {
  return s.step(symbol, 'kN/m', label.friction)`${sum(parts.map(([t, fs]) => f`${fs} * ${t}`))}`;
}

export type UltimateLoad = Readonly<Record<'Qb' | 'Qs' | 'Qu', Quantity>>;

export function ultimateLoad(s: Sheet, { D, Ab }: PileSection, qb: Quantity, friction: Quantity): UltimateLoad {
  const Qb = s.step('Q_b', 'kN', label.Qb)`${qb} * ${Ab}`;
  const Qs = s.step('Q_s', 'kN', label.Qs)`pi * ${D} * ${friction}`;
  return { Qb, Qs, Qu: s.step('Q_u', 'kN', label.Qu)`${Qb} + ${Qs}` };
}

/** `weight` is the pile's own. Nakazawa's and Bazaraa's methods leave it out, and have a greater factor of safety. */
export function allowableLoad(s: Sheet, Qu: Quantity, weight?: Operand): Quantity {
  const step = s.under(provisions.pileSafety).step('Q_all', 'kN', label.Qall);
  return weight
    ? step`(${Qu} - ${weight}) / ${s.factor(safetyFactors.pile)}`
    : step`${Qu} / ${s.factor(safetyFactors.pileBySpt)}`;
}

/** `JHL` is the sleeve friction summed over depth. */
export function sondirLoad(s: Sheet, { D, Ab }: PileSection, qc: Quantity, JHL: Quantity): Quantity {
  return s.under(provisions.sondir).step('Q_all', 'kN', label.Qall)`${qc} * ${Ab} / 3 + ${JHL} * pi * ${D} / 5`;
}

export interface PileWeight {
  readonly weight: Operand;
  /** The volume below the water table. */
  readonly submerged: Operand;
}

/** Without the pile's `own` weight, as Nakazawa has it, the whole shaft counts. */
export function allowableUplift(s: Sheet, Qs: Quantity, own?: PileWeight): Quantity {
  const [step, FS] = [s.under(provisions.uplift).step('T_all', 'kN', label.Tall), s.factor(safetyFactors.uplift)];
  return own ? step`0.7 * ${Qs} / ${FS} + ${own.weight} - 9.8[kN/m3] * ${own.submerged}` : step`${Qs} / ${FS}`;
}

/** Over a length `Hs` of settling soil, whose mean effective stress is `sigma` before the fill adds `q`. */
export function downdrag(
  s: Sheet,
  { beta, D, Hs, q, sigma }: Record<'beta' | 'D' | 'Hs' | 'q' | 'sigma', Operand>,
): Quantity {
  return s
    .under(provisions.downdrag)
    .step('Q_n', 'kN', label.downdrag)`${beta} * pi * ${D} * ${Hs} * (${q} + ${sigma})`;
}
