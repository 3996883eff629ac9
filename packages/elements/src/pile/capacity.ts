import { f, literal, sum, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import {
  below,
  between,
  meanOf,
  stressesAt,
  thickness,
  type Slice,
  type Soil,
  type Stratum,
} from '../soil-profile/log';
import type { Inputs } from './inputs';
import type { Section } from './section';

const label = {
  meyerhof: text('SPT, α and Meyerhof', 'SPT, α dan Meyerhof'),
  nakazawa: text('SPT, Nakazawa'),
  bazaraa: text('SPT, Bazaraa'),
  cpt: text('CPT, de Ruiter', 'Sondir, de Ruiter'),
  sondir: text('CPT, direct', 'Sondir, langsung'),
  from: text('Top of the zone that the tip bears on', 'Batas atas zona dukung ujung'),
  near: text('One diameter below the tip', 'Satu diameter di bawah ujung'),
  to: text('Bottom of the zone that the tip bears on', 'Batas bawah zona dukung ujung'),
  tip: text('Mean at the tip', 'Rata-rata di ujung tiang'),
  Lb: text('Penetration into the sand', 'Penetrasi ke dalam pasir'),
};

/** Depths are in the log. Friction counts from `firm` down to `tip`. */
export interface Embedded extends Readonly<Record<'L' | 'head' | 'firm' | 'tip', Quantity>> {
  readonly soil: Soil;
  readonly section: Section;
  readonly method: Inputs['shaft']['method'];
}

/** What one method allows. */
export interface Capacity {
  readonly id: string;
  readonly label: Text;
  readonly Qall: Quantity;
  readonly Tall?: Quantity;
}

const soilOf = ({ kind }: Slice, { section }: Embedded): ground.PileSoil => ({
  soil: kind,
  isBored: section.column !== undefined,
});

/** The lesser of the means around the tip and below it, so that a weak layer underneath governs. */
function tipMean<S extends Slice>(
  s: Sheet,
  symbol: string,
  { tip, section: { D } }: Embedded,
  slices: readonly S[],
  value: (slice: S) => Quantity,
  unit: string,
): Quantity {
  const around = between(
    slices,
    s.step('z_1', 'm', label.from)`${tip} - 4 * ${D}`,
    s.step('z_2', 'm', label.near)`${tip} + ${D}`,
  );
  const under = between(slices, tip, s.step('z_3', 'm', label.to)`${tip} + 4 * ${D}`);
  return s.step(symbol, unit, label.tip)`min(${meanOf(around, value)}, ${meanOf(under, value)})`;
}

function friction<S extends Slice>(
  s: Sheet,
  { firm, tip }: Embedded,
  slices: readonly S[],
  unit: (s: Sheet, slice: S) => Quantity,
  symbol?: string,
): Quantity {
  const parts = between(slices, firm, tip).map(
    (slice, i) => [thickness(slice), unit(s.scope(`layer${i + 1}`).given(slice.layer.soil), slice)] as const,
  );
  return ground.summedFriction(s, parts, symbol);
}

/** The pile's own weight is taken from its capacity, and helps against uplift. */
function allowed(
  s: Sheet,
  { L, tip, head, section, soil }: Embedded,
  { Qu, Qs }: ground.UltimateLoad,
  counts: 'weight' | 'soil-alone',
): Pick<Capacity, 'Qall' | 'Tall'> {
  if (counts === 'soil-alone') return { Qall: ground.allowableLoad(s, Qu), Tall: ground.allowableUplift(s, Qs) };
  const weight = f`${section.weight} * ${L}`;
  const submerged = f`${section.Ab} * max(0, ${tip} - max(${head}, ${soil.water}))`;
  return { Qall: ground.allowableLoad(s, Qu, weight), Tall: ground.allowableUplift(s, Qs, { weight, submerged }) };
}

/** Into the unbroken run of sand that the tip stands in. */
function penetration(s: Sheet, { soil, firm, tip }: Embedded): Quantity {
  const above = between(soil.spt, firm, tip);
  const start = above.findLast(({ kind }) => kind === 'clay')?.bottom ?? firm;
  return s.step('L_b', 'm', label.Lb)`${tip} - ${start}`;
}

/** A strength from the laboratory stands for the blow count that it implies. */
const blowsOf = (s: Sheet, { layer, cu, N }: Stratum): Quantity =>
  cu === layer.cu ? ground.blowsFromStrength(s, layer.cu) : N;

function byMeyerhof(s: Sheet, pile: Embedded, base: Stratum): ground.UltimateLoad {
  const strata = pile.soil.spt.map((each, i) => ({ ...each, N: blowsOf(s.scope(`slice${i + 1}`), each) }));
  const Nb = tipMean(s, 'N_b', pile, strata, ({ N }) => N, '-');
  const Lb: Operand = base.kind === 'clay' ? f`0` : penetration(s, pile);
  const qb = ground.spt.tip(s.given(base.layer.soil), soilOf(base, pile), Nb, Lb, pile.section.D);
  const total = friction(s, pile, strata, (s, each) => ground.spt.shaft(s, soilOf(each, pile), each.N));
  return ground.ultimateLoad(s, pile.section, qb, total);
}

function byNakazawa(s: Sheet, pile: Embedded, base: Stratum): ground.UltimateLoad {
  const Nb = tipMean(s, 'N_b', pile, pile.soil.spt, ({ N }) => N, '-');
  const qb = ground.nakazawa.tip(s.given(base.layer.soil), soilOf(base, pile), Nb);
  const total = friction(s, pile, pile.soil.spt, (s, { N }) => ground.nakazawa.shaft(s, N));
  return ground.ultimateLoad(s, pile.section, qb, total);
}

/** Each reading is corrected at its own depth, and the tip takes the readings from 8 D above it to 4 D below. */
function byBazaraa(s: Sheet, pile: Embedded, base: Stratum): ground.UltimateLoad {
  const { soil, tip, section } = pile;
  const [from, to] = [tip.base - 8 * section.D.base, Math.max(base.bottom.base, tip.base + 4 * section.D.base)];
  const corrected = soil.spt
    .filter(({ bottom }) => bottom.base <= to)
    .map((each, i) => {
      const own = s.scope(`reading${i + 1}`);
      const isSubmergedSand = each.kind !== 'clay' && each.bottom.base > soil.water.base;
      const { effective } = stressesAt(own, soil, each.bottom);
      return { ...each, N: ground.bazaraa.blows(own, each.N, effective, isSubmergedSand) };
    });
  const near = corrected.filter(({ bottom }) => bottom.base >= from).map(({ N }) => N);
  const mean = s.given(tip).step('N_b', '-', label.tip)`${sum(near)} / ${literal(near.length)}`;
  const total = friction(s, pile, corrected, (s, each) => ground.bazaraa.shaft(s, soilOf(each, pile), each.N));
  return ground.ultimateLoad(s, section, ground.bazaraa.tip(s, mean), total);
}

const SPT_METHODS = { meyerhof: byMeyerhof, nakazawa: byNakazawa, bazaraa: byBazaraa };

function bySpt(sheet: Sheet, pile: Embedded): Capacity[] {
  const base = below(pile.soil.spt, pile.tip);
  if (!base) return [];
  const { option } = pile.method;
  const s = sheet.section('spt', label[option]).given(pile.method);
  const ultimate = SPT_METHODS[option](s, pile, base);
  return [
    { id: 'spt', label: label[option], ...allowed(s, pile, ultimate, option === 'meyerhof' ? 'weight' : 'soil-alone') },
  ];
}

function byCone(sheet: Sheet, pile: Embedded): Capacity[] {
  const { cpt, Nk } = pile.soil;
  const base = below(cpt, pile.tip);
  if (!base) return [];
  const s = sheet.section('cpt', label.cpt);
  const qc = tipMean(s, 'q_c', pile, cpt, (each) => each.qc, 'kPa');
  const qb = ground.cpt.tip(s.given(base.layer.soil), soilOf(base, pile), qc, Nk);
  const total = friction(s, pile, cpt, (s, each) => ground.cpt.shaft(s, soilOf(each, pile), { ...each, Nk }));
  const found = {
    id: 'cpt',
    label: label.cpt,
    ...allowed(s, pile, ground.ultimateLoad(s, pile.section, qb, total), 'weight'),
  };
  if (pile.section.column) return [found];
  const direct = sheet.section('sondir', label.sondir);
  const JHL = friction(direct, pile, cpt, (_, { fs }) => fs, 'JHL');
  return [found, { id: 'sondir', label: label.sondir, Qall: ground.sondirLoad(direct, pile.section, qc, JHL) }];
}

/** By each method whose log goes below the tip. */
export function capacities(s: Sheet, pile: Embedded): Capacity[] {
  return [...bySpt(s, pile), ...byCone(s, pile)];
}
