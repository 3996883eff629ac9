import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection, Panel } from './code';

export const shearLabel = {
  Aw: text('Shear area', 'Luas geser'),
  kn: text('Web buckling coefficient', 'Koefisien tekuk badan'),
  lambdaP: text('Limit for shear yielding', 'Batas leleh geser'),
  lambdaR: text('Limit for inelastic shear buckling', 'Batas tekuk geser inelastis'),
  Cv: text('Shear buckling ratio', 'Rasio tekuk geser'),
  tensionField: text('The panel can form a tension field', 'Panel dapat membentuk medan tarik'),
  Vn: text('Nominal shear resistance', 'Kuat geser nominal'),
  VnPlain: text('Nominal shear resistance without a tension field', 'Kuat geser nominal tanpa medan tarik'),
  VnField: text('Nominal shear resistance with a tension field', 'Kuat geser nominal dengan medan tarik'),
  phiVn: text('Design shear resistance', 'Kuat geser rencana'),
  CvRequired: text('Shear buckling ratio required', 'Rasio tekuk geser perlu'),
  knRequired: text('Buckling coefficient required', 'Koefisien tekuk perlu'),
  spacingHelps: text('The stiffener spacing decides the check', 'Jarak pengaku menentukan pemeriksaan ini'),
  aMax: text('Longest end panel that carries the shear', 'Panel ujung terpanjang yang mampu memikul geser'),
};
const label = shearLabel;

export type WebBuckling = Readonly<Record<'kn' | 'lambdaP' | 'lambdaR', Quantity>>;

/** `longPanel` is the coefficient of a web that is unstiffened, or as good as. */
export function webBuckling(s: Sheet, { E, fy }: ISection, { kind, alpha }: Panel, longPanel: Formula): WebBuckling {
  const kn = s.piecewise(
    'k_n',
    '-',
    label.kn,
    kind === 'unstiffened' ? [longPanel] : [[f`${alpha} <= 3`, f`5 + 5 / ${alpha}^2`], longPanel],
  );
  return {
    kn,
    lambdaP: s.step('lambda_p', '-', label.lambdaP)`1.10 * sqrt(${kn} * ${E} / ${fy})`,
    lambdaR: s.step('lambda_r', '-', label.lambdaR)`1.37 * sqrt(${kn} * ${E} / ${fy})`,
  };
}

export function bucklingRatio(
  s: Sheet,
  symbol: string,
  { E, fy, lambda }: ISection,
  { kn, lambdaP, lambdaR }: WebBuckling,
  elastic: Formula,
): Quantity {
  return s.piecewise(symbol, '-', label.Cv, [
    [f`${lambda} <= ${lambdaP}`, f`1`],
    [f`${lambda} <= ${lambdaR}`, f`${lambdaP} / ${lambda}`],
    f`${elastic} * ${kn} * ${E} / (${fy} * ${lambda}^2)`,
  ]);
}

/** `spread` is the root of 1 + α² for a full tension field. */
export function tensionFieldFormula({ fy }: ISection, Aw: Quantity, Cv: Quantity, spread: Formula | Quantity): Formula {
  return f`0.6 * ${fy} * ${Aw} * (${Cv} + (1 - ${Cv}) / (1.15 * ${spread}))`;
}

export interface EndPanelDemand {
  readonly Vu: Quantity;
  readonly Aw: Quantity;
  readonly phi: Quantity;
  /** The edition's coefficient for a web without stiffeners. */
  readonly longPanel: Formula;
  /** The elastic range, for an edition whose end panels have one. */
  readonly elastic?: Formula;
}

export function endPanelLimit(
  s: Sheet,
  { E, fy, h, lambda }: ISection,
  { Vu, Aw, phi, longPanel, elastic }: EndPanelDemand,
): Quantity[] {
  const Cv = s.step('C_v,req', '-', label.CvRequired)`${Vu} / (0.6 * ${phi} * ${fy} * ${Aw})`;
  const inelastic = f`(${Cv} * ${lambda} / 1.10)^2 * ${fy} / ${E}`;
  const kn = s.piecewise(
    'k_n,req',
    '-',
    label.knRequired,
    elastic
      ? [[f`${Cv} < ${elastic} / 1.37^2`, f`${Cv} * ${fy} * ${lambda}^2 / (${elastic} * ${E})`], inelastic]
      : [inelastic],
  );
  return s.branch('spacing-decides', label.spacingHelps, f`${Cv} <= 1 and ${kn} > ${longPanel}`, {
    yes: (s) => [s.step('a_max', 'mm', label.aMax)`${h} * min(3, sqrt(5 / (${kn} - 5)))`],
    no: () => [],
  });
}
