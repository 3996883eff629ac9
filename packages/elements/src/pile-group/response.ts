import { beamOnSprings, type BedSegment } from '@bentang/analysis';
import { f, least, text, type Choice, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { ground, loads2016 } from '@bentang/standards';
import type { Pile } from '../pile';
import { between, isClay, meanOf, type Stratum } from '../soil-profile/log';
import type { Inputs } from './inputs';
import type { Layout } from './layout';

const label = {
  ratio: text('Spacing in diameters', 'Jarak dalam diameter'),
  shadow: text('Mean soil reaction left to the rows', 'Rata-rata reaksi tanah yang tersisa'),
  lead: text('Soil reaction of the front row over the mean', 'Reaksi tanah baris depan dibagi rata-rata'),
  top: text('Bottom of the soil that resists', 'Batas bawah tanah yang menahan'),
  L: text('Length in the soil', 'Panjang dalam tanah'),
  cu: text('Mean strength of the clay', 'Kuat geser rata-rata lempung'),
  N: text('Mean blow count', 'Nilai N rata-rata'),
  weight: text('Effective unit weight of the sand', 'Berat isi efektif pasir'),
  Hall: text('Allowable lateral load on one pile', 'Beban lateral izin satu tiang'),
  long: text('The pile is long, with its head at the ground', 'Tiang panjang, dengan kepala di muka tanah'),
  springs: text('An elastic beam on the springs of each layer', 'Balok elastis di atas pegas tiap lapisan'),
  iterated: text('The mean over the top 1/β, iterated with β', 'Rata-rata sedalam 1/β, diiterasi bersama β'),
  Ha: text('Lateral load at 10 mm', 'Beban lateral pada lendutan 10 mm'),
  exposed: text(
    'The NAVFAC charts are for a pile with soil up to its head.',
    'Grafik NAVFAC berlaku untuk tiang yang tertanam sampai kepalanya.',
  ),
  soft: text(
    'Nakazawa’s lateral method needs some blow count near the top of the pile.',
    'Metode lateral Nakazawa memerlukan nilai N di dekat kepala tiang.',
  ),
};

/** Of the mean pile of a group, for each kN on it. The front row takes more, as `lead` tells. */
export interface Lateral extends ground.Response {
  readonly Hall: Quantity;
  readonly lead?: Quantity;
}

const stiffnessOf = ({ section }: Pile): Operand => f`${section.Ec} * ${section.I}`;

/** Rows shadow each other, most along the axis that has the most. */
function shadowing(s: Sheet, { spacing, rows }: Layout, D: Quantity): Record<'p' | 'lead', Quantity> | undefined {
  if (!spacing) return undefined;
  const ratio = s.step('s/D', '-', label.ratio)`${spacing} / ${D}`;
  const [p1, p2, p3] = [
    ground.rowMultiplier(s, 0, ratio),
    ground.rowMultiplier(s, 1, ratio),
    ground.rowMultiplier(s, 2, ratio),
  ];
  const n = f`max(${rows.x}, ${rows.y}, 2)`;
  const p = s.step('p_m', '-', label.shadow)`(${p1} + ${p2} + (${n} - 2) * ${p3}) / ${n}`;
  return { p, lead: s.step('k_1', '-', label.lead)`${p1} / ${p}` };
}

/** Clay of no measured strength still holds a little, which keeps the beam from floating. */
const LEAST_REACTION = 0.01;

function onSprings(s: Sheet, pile: Pile, head: ground.Head, p: Quantity | undefined): ground.Response {
  const { soil, bed, tip, exposed, section } = pile;
  const quiet = s.untraced();
  const strata = between(soil.strata, bed, tip);
  const reactions = strata.map((each) => {
    if (each.cu) return { each, k: ground.clayReaction(quiet, each.cu).base, nh: 0 };
    return { each, k: 0, nh: ground.sandReaction(quiet, each.N, each.bottom.base > soil.water.base).base };
  });
  // Short segments near the top, where the moment peaks, each with the mean reaction over its length.
  const L = tip.base - bed.base;
  const ends = Array.from({ length: 31 }, (_, i) => L * (i / 30) ** 1.6);
  const segments = ends.slice(1).map((to, i): BedSegment => {
    const from = ends[i] ?? 0;
    const total = reactions.reduce((all, { each, k, nh }) => {
      const [a, b] = [Math.max(from, each.top.base - bed.base), Math.min(to, each.bottom.base - bed.base)];
      return b > a ? all + (k + (nh * (a + b)) / 2) * (b - a) : all;
    }, 0);
    return { length: to - from, k: (p?.base ?? 1) * Math.max(LEAST_REACTION, total / (to - from)) };
  });
  const free = exposed.base > 10 ? [{ length: exposed.base, k: 0 }] : [];
  const found = beamOnSprings([...free, ...segments], section.Ec.base * section.I.base, head === 'fixed');
  const facts = strata.flatMap(({ cu, N, bottom, layer }) => [cu ?? N, bottom, layer.soil]);
  const inputs = [...new Set([section.Ec, section.I, exposed, bed, soil.water, ...(p ? [p] : []), ...facts])];
  const how = { method: `beam-on-springs-${head}`, description: label.springs, inputs };
  const solved = s.under(ground.provisions.deflection);
  return {
    flexibility: solved.solved(...ground.responseSteps.flexibility, { ...how, value: 1000 * found.deflection }),
    arm: solved.solved(...ground.responseSteps.arm, { ...how, value: found.moment / 1000 }),
  };
}

function passiveOf(s: Sheet, sand: readonly Stratum[], water: Quantity): Operand {
  const N = s.step('N_m', '-', label.N)`${meanOf(sand, (each) => each.N)}`;
  const weights = meanOf(sand, ({ layer, bottom }) =>
    bottom.base > water.base ? f`${layer.unitWeight} - 9.8[kN/m3]` : layer.unitWeight,
  );
  const Kp = loads2016.passiveCoefficient(s, ground.frictionFromBlows(s, N));
  return f`${s.step("gamma'", 'kN/m3', label.weight)`${weights}`} * ${Kp}`;
}

/** Where the top 10 D hold both clay and sand, the weaker of the two decides. */
function byBroms(s: Sheet, pile: Pile, layout: Layout, head: ground.Head): Lateral {
  const { soil, bed, tip, exposed: e, section } = pile;
  const { D } = section;
  const { p, lead } = shadowing(s, layout, D) ?? {};
  const shadowed = (reaction: Operand): Operand => (p ? f`${p} * ${reaction}` : reaction);
  const L = s.step('L_s', 'm', label.L)`${tip} - ${bed}`;
  const top = between(soil.strata, bed, s.step('z_10', 'm', label.top)`min(${tip}, ${bed} + 10 * ${D})`);
  const [clay, sand] = [top.filter(isClay), top.filter((each) => !isClay(each))];
  const cu = clay.length > 0 ? s.step('c_u', 'kPa', label.cu)`${meanOf(clay, (each) => each.cu)}` : undefined;
  const shape = { D, L, e, head, My: section.Mn };
  const modes = cu ? [ground.bromsInClay(s.scope('clay'), shape, shadowed(cu)).Hu] : [];
  if (sand.length > 0)
    modes.push(ground.bromsInSand(s.scope('sand'), shape, shadowed(passiveOf(s.scope('sand'), sand, soil.water))).Hu);
  const Hall = s
    .under(ground.provisions.lateral)
    .step('H_all', 'kN', label.Hall)`${least(modes)} / ${s.factor(ground.safetyFactors.lateral)}`;

  // The closed form is for clay of one strength. It would flatter clay that is much softer at the top than its mean.
  const isEven = cu && sand.length === 0 && clay.every((each) => each.cu.base >= 0.75 * cu.base && each.cu.base > 0);
  if (!isEven) return { Hall, lead, ...onSprings(s, pile, head, p) };
  const k = shadowed(ground.clayReaction(s, cu));
  const beta = ground.characteristic(s, k, stiffnessOf(pile));
  const response = s.branch('long', label.long, f`${ground.isLong(beta, L, head)} and ${e} <= 0`, {
    yes: (s) => ground.longPile(s, k, beta, head),
    no: (s) => onSprings(s, pile, head, p),
  });
  return { Hall, lead, ...response };
}

function meanBlows(s: Sheet, pile: Pile): Quantity {
  const { soil, bed, tip, section } = pile;
  const quiet = s.untraced();
  const within = (depth: number): Stratum[] =>
    between(soil.strata, bed, { ...bed, base: Math.min(tip.base, bed.base + depth) });
  const meanTo = (depth: number): Quantity => quiet.step('N', '-', label.N)`${meanOf(within(depth), ({ N }) => N)}`;
  // The depth 1/β falls as the mean rises, so halving finds where the two agree.
  let [low, high] = [1, tip.base - bed.base];
  for (let pass = 0; pass < 36; pass++) {
    const depth = (low + high) / 2;
    const k = f`${ground.nakazawaReaction(quiet, meanTo(depth), section.D)} * ${section.D}`;
    if (ground.characteristic(quiet, k, stiffnessOf(pile)).base * depth < 1) low = depth;
    else high = depth;
  }
  const inputs = [...new Set([section.D, section.Ec, section.I, bed, ...within(high).map(({ N }) => N)])];
  return s.solved('N_m', '-', label.N, {
    method: 'nakazawa-mean',
    description: label.iterated,
    inputs,
    value: meanTo(high).base,
  });
}

/** The method takes each pile alone. Length without soil is carried by the equivalent cantilever. */
function byNakazawa(s: Sheet, pile: Pile, head: ground.Head, nh: Quantity, method: Quantity): Lateral {
  const N = meanBlows(s, pile);
  s.require(f`${N} > 0`, method, label.soft);
  const k = f`${ground.nakazawaReaction(s, N, pile.section.D)} * ${pile.section.D}`;
  const beta = ground.characteristic(s, k, stiffnessOf(pile));
  const bedded = ground.longPile(s.scope('bed'), k, beta, head);
  const fixed = ground.equivalentCantilever(
    s.scope('cantilever'),
    { EI: stiffnessOf(pile), nh, e: pile.exposed },
    head,
  );
  const own = s.under(ground.provisions.nakazawa);
  const Ha = own.step('H_a', 'kN', label.Ha)`10[mm] / ${bedded.flexibility}`;
  return {
    Hall: own.step('H_all', 'kN', label.Hall)`${Ha} / ${s.factor(ground.safetyFactors.pileBySpt)}`,
    flexibility: own.step(...ground.responseSteps.flexibility)`max(${bedded.flexibility}, ${fixed.flexibility})`,
    arm: own.step(...ground.responseSteps.arm)`max(${bedded.arm} + ${pile.exposed}, ${fixed.arm})`,
  };
}

/** The capacity is still by Broms. */
function byNavfac(
  s: Sheet,
  pile: Pile,
  layout: Layout,
  head: ground.Head,
  { growth, Fd, Fm }: Record<'growth' | 'Fd' | 'Fm', Quantity>,
): Lateral {
  s.require(f`${pile.exposed} <= 0`, growth, label.exposed);
  const { Hall } = byBroms(s.scope('broms'), pile, layout, head);
  const { p, lead } = shadowing(s, layout, pile.section.D) ?? {};
  return { Hall, lead, ...ground.byCharts(s, { EI: stiffnessOf(pile), nh: p ? f`${p} * ${growth}` : growth, Fd, Fm }) };
}

export function lateralResponse(
  sheet: Sheet,
  pile: Pile,
  layout: Layout,
  head: Choice<ground.Head>,
  lateral: Inputs['lateral'],
): Lateral {
  const s = sheet.given(head, lateral.choice);
  if (lateral.method === 'navfac') return byNavfac(s, pile, layout, head.option, lateral);
  return lateral.method === 'broms'
    ? byBroms(s, pile, layout, head.option)
    : byNakazawa(s, pile, head.option, lateral.nh, lateral.choice);
}
