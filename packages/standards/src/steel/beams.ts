import { f, least, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { SteelCode, UnbracedLength } from './code';
import { flexureLabel, transition } from './flexure';
import type { IShape } from './shapes';

// Bending of a doubly symmetric I-section with a compact web. The editions share its form, and differ in its limits.

export const beamLabel = {
  ...flexureLabel,
  compact: text('The web is compact', 'Badan kompak'),
  Mp: text('Plastic moment', 'Momen plastis'),
  Mr: text('Moment at which yielding starts', 'Momen saat leleh dimulai'),
  Lp: text('Longest unbraced length for the plastic moment', 'Panjang tak terkekang terbesar untuk momen plastis'),
  Lr: text('Longest unbraced length for inelastic buckling', 'Panjang tak terkekang terbesar untuk tekuk inelastis'),
  Mlateral: text('Moment at lateral-torsional buckling', 'Momen tekuk torsi lateral'),
  Mlocal: text('Moment at flange local buckling', 'Momen tekuk lokal sayap'),
  noStiffeners: text('Web panel, without stiffeners', 'Panel badan, tanpa pengaku'),
};
const label = beamLabel;

export interface BeamLimits extends Readonly<Record<'Mp' | 'Mr' | 'lambdaP' | 'lambdaR', Quantity>> {
  /** The moment of a slender flange. */
  readonly slender: Formula;
}

export type LateralLimits = (Lb: Quantity) => { readonly Lr: Quantity; readonly elastic: Formula };

function localBuckling(s: Sheet, { lambdaF }: IShape, { Mp, Mr, lambdaP, lambdaR, slender }: BeamLimits): Quantity {
  return s.piecewise('M_FLB', 'kNm', label.Mlocal, [
    [f`${lambdaF} <= ${lambdaP}`, f`${Mp}`],
    [f`${lambdaF} <= ${lambdaR}`, f`${Mp} - (${Mp} - ${Mr}) * ${transition(lambdaF, lambdaP, lambdaR)}`],
    slender,
  ]);
}

export function designMoment(s: Sheet, code: SteelCode, moments: readonly Quantity[]): Quantity {
  const Mn = s.step('M_n', 'kNm', label.Mn)`${least(moments)}`;
  return s.step('phi M_n', 'kNm', label.phiMn)`${s.factor(code.phi.flexure)} * ${Mn}`;
}

export function weakAxisMoment(s: Sheet, code: SteelCode, shape: IShape, limits: BeamLimits): Quantity {
  return designMoment(s, code, [limits.Mp, localBuckling(s, shape, limits)]);
}

/** A web that is not compact goes to the girders' slender-web rules, which are on the safe side for it. */
export function strongAxisMoment(
  sheet: Sheet,
  code: SteelCode,
  shape: IShape,
  unbraced: UnbracedLength | undefined,
  limitsOf: (s: Sheet) => BeamLimits & { readonly lateral: LateralLimits },
): Quantity {
  const { E, fy, ry, lambda, h, tw } = shape;
  return sheet.branch('compact-web', label.compact, f`${lambda} <= ${code.compactWebLimit(sheet, shape)}`, {
    yes(s) {
      const limits = limitsOf(s);
      const { Mp, Mr } = limits;
      const moments = [Mp, localBuckling(s, shape, limits)];
      if (!unbraced) return designMoment(s, code, moments);
      const { Lb, Cb } = unbraced;
      const Lp = s.step('L_p', 'mm', label.Lp)`1.76 * ${ry} * sqrt(${E} / ${fy})`;
      const { Lr, elastic } = limits.lateral(Lb);
      const lateral = s.piecewise('M_LTB', 'kNm', label.Mlateral, [
        [f`${Lb} <= ${Lp}`, f`${Mp}`],
        [f`${Lb} <= ${Lr}`, f`${Cb} * (${Mp} - (${Mp} - ${Mr}) * ${transition(Lb, Lp, Lr)})`],
        f`${Cb} * ${elastic}`,
      ]);
      return designMoment(s, code, [...moments, lateral]);
    },
    no(s) {
      const alpha = s.constant('alpha', '-', label.noStiffeners, 1000);
      const limit = code.webSlendernessLimit(s, shape, { kind: 'unstiffened', a: h, alpha });
      s.require(f`${lambda} <= ${limit}`, tw, label.tooSlender);
      return code.flexure(s, shape, unbraced).phiMn;
    },
  });
}
