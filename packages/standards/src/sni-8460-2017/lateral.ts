import { f, least, text, valueIn, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  p: text('Ultimate reaction of the clay', 'Reaksi ultimit lempung'),
  Le: text('Length that resists', 'Panjang yang menahan'),
  w: text('Growth of the passive reaction with depth', 'Pertambahan reaksi pasif terhadap kedalaman'),
  short: text('Ultimate lateral load, the soil fails', 'Beban lateral ultimit, tanah runtuh'),
  intermediate: text('Ultimate lateral load, the head yields', 'Beban lateral ultimit, kepala tiang leleh'),
  long: text('Ultimate lateral load, the shaft yields', 'Beban lateral ultimit, badan tiang leleh'),
  Hu: text('Ultimate lateral load', 'Beban lateral ultimit'),
  root: text(
    'The load at which H (e + ⅔ √(H / 1.5 w)) reaches the moment',
    'Beban saat H (e + ⅔ √(H / 1,5 w)) mencapai momen',
  ),
  beta: text('Characteristic of the pile in its soil', 'Karakteristik tiang dalam tanah'),
  flexibility: text('Deflection of the head per unit load', 'Lendutan kepala per satuan beban'),
  arm: text('Greatest moment per unit load', 'Momen terbesar per satuan beban'),
  k: text('Coefficient of lateral reaction', 'Koefisien reaksi lateral'),
  T: text('Relative stiffness', 'Faktor kekakuan relatif'),
  zf: text('Depth to fixity', 'Kedalaman titik jepit'),
};

export type Head = 'fixed' | 'free';

/** `L` is in the soil and `e` above it. `My` is the pile's ultimate moment. */
export interface LateralPile extends Readonly<Record<'D' | 'L' | 'e' | 'My', Quantity>> {
  readonly head: Head;
}

export interface LateralLoad extends Readonly<Record<'Hu' | 'short' | 'long', Quantity>> {
  readonly intermediate?: Quantity;
}

function governing(s: Sheet, modes: Omit<LateralLoad, 'Hu'>): LateralLoad {
  const { short, intermediate, long } = modes;
  return {
    ...modes,
    Hu: s.step('H_u', 'kN', label.Hu)`${least(intermediate ? [short, intermediate, long] : [short, long])}`,
  };
}

/** The top 1.5 D of the clay gives nothing. */
export function bromsInClay(sheet: Sheet, { D, L, e, My, head }: LateralPile, cu: Operand): LateralLoad {
  const s = sheet.under(provisions.lateral);
  const p = s.step('p', 'kN/m', label.p)`9 * ${cu} * ${D}`;
  const Le = s.step('L_e', 'm', label.Le)`max(0, ${L} - 1.5 * ${D})`;
  const a = f`${e} + 1.5 * ${D}`;
  const b = f`${p} * (${a} + ${Le} / 2)`;
  const hinged = (M: Operand): Formula => f`sqrt((${p} * ${a})^2 + 2 * ${p} * ${M}) - ${p} * ${a}`;
  const turned = (M: Operand): Formula => f`2 * (sqrt(${b}^2 + (${p} * ${Le})^2 / 4 + ${p} * ${M}) - ${b})`;
  if (head === 'free')
    return governing(s, {
      short: s.step('H_s', 'kN', label.short)`${turned(f`0[kNm]`)}`,
      long: s.step('H_l', 'kN', label.long)`${hinged(My)}`,
    });
  return governing(s, {
    short: s.step('H_s', 'kN', label.short)`${p} * ${Le}`,
    intermediate: s.step('H_i', 'kN', label.intermediate)`${turned(My)}`,
    long: s.step('H_l', 'kN', label.long)`${hinged(f`2 * ${My}`)}`,
  });
}

/** `passive` is the effective unit weight times Kp. */
export function bromsInSand(sheet: Sheet, { D, L, e, My, head }: LateralPile, passive: Operand): LateralLoad {
  const s = sheet.under(provisions.lateral);
  const w = s.step('w', 'kN/m2', label.w)`${passive} * ${D}`;
  const [free, grows, M] = [valueIn(e, 'm'), valueIn(w), (head === 'fixed' ? 2 : 1) * valueIn(My, 'kNm')];
  // Each pass at least halves the error in the logarithm.
  let H = 1;
  for (let pass = 0; pass < 60; pass++) H = M / (free + (2 / 3) * Math.sqrt(H / (1.5 * grows)));
  const long = s.solved('H_l', 'kN', label.long, {
    method: `broms-sand-${head}`,
    description: label.root,
    inputs: [w, e, My],
    value: H,
  });
  if (head === 'free')
    return governing(s, { long, short: s.step('H_s', 'kN', label.short)`0.5 * ${w} * ${L}^3 / (${e} + ${L})` });
  return governing(s, {
    long,
    short: s.step('H_s', 'kN', label.short)`1.5 * ${w} * ${L}^2`,
    intermediate: s.step('H_i', 'kN', label.intermediate)`(0.5 * ${w} * ${L}^3 + ${My}) / (${e} + ${L})`,
  });
}

/** Of an elastic pile, per unit lateral load. */
export type Response = Readonly<Record<'flexibility' | 'arm', Quantity>>;

export const responseSteps = {
  flexibility: ['y/H', 'mm/kN', label.flexibility],
  arm: ['M/H', 'm', label.arm],
} as const;

/** `k` is the reaction per length of pile and deflection. */
export function characteristic(s: Sheet, k: Operand, EI: Operand): Quantity {
  return s.under(provisions.deflection).step('beta', '1/m', label.beta)`(${k} / (4 * ${EI}))^0.25`;
}

/** Whether `longPile` holds. */
export function isLong(beta: Quantity, L: Quantity, head: Head): Formula {
  return head === 'fixed' ? f`${beta} * ${L} > 1.5` : f`${beta} * ${L} > 2.5`;
}

/** With its head at the ground, in soil of one stiffness. */
export function longPile(sheet: Sheet, k: Operand, beta: Quantity, head: Head): Response {
  const s = sheet.under(provisions.deflection);
  const [flexibility, arm] =
    head === 'fixed' ? [f`${beta} / ${k}`, f`1 / (2 * ${beta})`] : [f`2 * ${beta} / ${k}`, f`0.322 / ${beta}`];
  return {
    flexibility: s.step(...responseSteps.flexibility)`${flexibility}`,
    arm: s.step(...responseSteps.arm)`${arm}`,
  };
}

/** `N` is the mean over the top 1/β. */
export function nakazawaReaction(s: Sheet, N: Quantity, D: Quantity): Quantity {
  return s.under(provisions.nakazawa).step('k_h', 'kN/m3', label.k)`0.2 * 28[kg/cm3] * ${N} * (${D} / 1[cm])^-0.75`;
}

/** A column fixed at a depth, with `e` of it above the ground. */
export function equivalentCantilever(
  sheet: Sheet,
  { EI, nh, e }: Record<'EI' | 'nh' | 'e', Operand>,
  head: Head,
): Response & { readonly zf: Quantity } {
  const s = sheet.under(provisions.deflection);
  const zf = s.step('z_f', 'm', label.zf)`1.8 * (${EI} / ${nh})^0.2`;
  const h = f`${e} + ${zf}`;
  const [flexibility, arm] = head === 'fixed' ? [f`${h}^3 / (12 * ${EI})`, f`${h} / 2`] : [f`${h}^3 / (3 * ${EI})`, h];
  return {
    zf,
    flexibility: s.step(...responseSteps.flexibility)`${flexibility}`,
    arm: s.step(...responseSteps.arm)`${arm}`,
  };
}

/** By NAVFAC DM-7.2, in soil that stiffens with depth. `Fd` and `Fm` are read from its charts, at the head. */
export function byCharts(
  sheet: Sheet,
  { EI, nh, Fd, Fm }: Record<'EI' | 'nh' | 'Fd' | 'Fm', Operand>,
): Response & { readonly T: Quantity } {
  const s = sheet.under(provisions.deflection);
  const T = s.step('T', 'm', label.T)`(${EI} / ${nh})^0.2`;
  return {
    T,
    flexibility: s.step(...responseSteps.flexibility)`${Fd} * ${T}^3 / ${EI}`,
    arm: s.step(...responseSteps.arm)`${Fm} * ${T}`,
  };
}
