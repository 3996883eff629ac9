import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { phi } from '../rsni-t-12-2004';
import { provisions } from './provisions';

const label = {
  k: text('Factor for the type of strand', 'Faktor jenis strand'),
  a: text('Depth of the stress block', 'Tinggi blok tegangan'),
  bisection: text(
    'Bisection, until the concrete balances the tendons and bars',
    'Bagi-dua, hingga gaya beton seimbang dengan tendon dan tulangan',
  ),
  Ag: text('Area of the girder in the stress block', 'Luas gelagar dalam blok tegangan'),
  yg: text('Centroid of that area, below the top of the girder', 'Titik berat luas tersebut, dari puncak gelagar'),
  outline: text('The outline, integrated down to that depth', 'Integrasi penampang hingga kedalaman tersebut'),
  Cd: text('Compression in the slab', 'Gaya tekan pada pelat'),
  Cg: text('Compression in the girder', 'Gaya tekan pada gelagar'),
  c: text('Depth of the neutral axis', 'Tinggi garis netral'),
  fps: text('Stress in the tendons at failure', 'Tegangan tendon saat runtuh'),
  fs: text('Stress in the bars', 'Tegangan tulangan'),
  y: text('Depth of the resultant compression', 'Kedalaman resultan tekan'),
  de: text('Depth of the resultant tension', 'Kedalaman resultan tarik'),
  Mn: text('Nominal moment', 'Momen nominal'),
  phiMn: text('Design moment resistance', 'Kuat lentur rencana'),
};

export function strandFactor(s: Sheet, { fpu, fpy }: Record<'fpu' | 'fpy', Quantity>): Quantity {
  return s.under(provisions.bondedFlexure).step('k', '-', label.k)`2 * (1.04 - ${fpy} / ${fpu})`;
}

export interface BondedSection extends Readonly<
  Record<'be' | 'ts' | 'h' | 'fcDeck' | 'fc' | 'betaDeck' | 'beta' | 'Aps' | 'fpu' | 'k', Quantity>
> {
  /** The part of the girder within `depth` of its top, and its centroid below that top, in mm. */
  readonly topPart: (depth: number) => { readonly area: number; readonly centroid: number };
  /** What the girder's outline rests on. */
  readonly outline: readonly Quantity[];
  readonly bars?: Readonly<Record<'As' | 'ds' | 'fy', Quantity>>;
}

function blockDepth(
  { be, ts, h, fcDeck, fc, betaDeck, beta, Aps, fpu, k, topPart, bars }: BondedSection,
  dp: number,
): number {
  const isPastBalance = (a: number): boolean => {
    const Cd = 0.85 * fcDeck.base * be.base * Math.min(a, ts.base);
    const Cg = a > ts.base ? 0.85 * fc.base * topPart(a - ts.base).area : 0;
    const c = (a * (Cd + Cg)) / (Cd * betaDeck.base + Cg * beta.base);
    const inBars = bars ? bars.As.base * Math.max(0, Math.min(bars.fy.base, (600 * (bars.ds.base - c)) / c)) : 0;
    return Cd + Cg > Aps.base * fpu.base * (1 - (k.base * c) / dp) + inBars;
  };
  let [low, high] = [0, ts.base + h.base];
  for (let i = 0; i < 48; i++) {
    const middle = (low + high) / 2;
    if (isPastBalance(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** A slab on a girder, with bonded tendons `dp` below the top. It holds for an effective prestress of at least fpu/2. */
export function bondedFlexure(
  sheet: Sheet,
  section: BondedSection,
  dp: Quantity,
): Record<'phiMn' | 'c' | 'de', Quantity> {
  const s = sheet.under(provisions.bondedFlexure);
  const { be, ts, fcDeck, fc, betaDeck, beta, Aps, fpu, k, topPart, outline, bars } = section;
  const a = s.solved('a', 'mm', label.a, {
    method: 'bonded tendons, bisection',
    description: label.bisection,
    inputs: [
      ...outline,
      be,
      ts,
      fcDeck,
      fc,
      betaDeck,
      beta,
      Aps,
      fpu,
      k,
      dp,
      ...(bars ? [bars.As, bars.ds, bars.fy] : []),
    ],
    value: blockDepth(section, dp.base),
  });
  const part = topPart(Math.max(0, a.base - ts.base));
  const integrated = { method: 'outline above a depth', description: label.outline, inputs: [...outline, a, ts] };
  const Ag = s.solved('A_g', 'mm2', label.Ag, { ...integrated, value: part.area });
  const yg = s.solved('y_g', 'mm', label.yg, { ...integrated, value: part.centroid });
  const Cd = s.step('C_d', 'kN', label.Cd)`0.85 * ${fcDeck} * ${be} * min(${a}, ${ts})`;
  const Cg = s.step('C_g', 'kN', label.Cg)`0.85 * ${fc} * ${Ag}`;
  const c = s.step('c', 'mm', label.c)`${a} * (${Cd} + ${Cg}) / (${Cd} * ${betaDeck} + ${Cg} * ${beta})`;
  const y = s.step('y', 'mm', label.y)`(${Cd} * min(${a}, ${ts}) / 2 + ${Cg} * (${ts} + ${yg})) / (${Cd} + ${Cg})`;
  const fps = s.step('f_ps', 'MPa', label.fps)`${fpu} * (1 - ${k} * ${c} / ${dp})`;
  const T = f`${Aps} * ${fps}`;
  let de = dp;
  if (bars) {
    const fs = s.step('f_s', 'MPa', label.fs)`max(0, min(${bars.fy}, 600[MPa] * (${bars.ds} - ${c}) / ${c}))`;
    de = s.step('d_e', 'mm', label.de)`(${T} * ${dp} + ${bars.As} * ${fs} * ${bars.ds}) / (${T} + ${bars.As} * ${fs})`;
  }
  const Mn = s.step('M_n', 'kNm', label.Mn)`(${Cd} + ${Cg}) * (${de} - ${y})`;
  return { c, de, phiMn: s.step('phi M_n', 'kNm', label.phiMn)`${s.factor(phi.flexure)} * ${Mn}` };
}
