import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { SteelCode } from './code';

export const weldLabel = {
  weldMetal: text('Design resistance of the two fillets', 'Kuat rencana kedua las sudut'),
  baseMetal: text('Design resistance of the plate between them', 'Kuat rencana pelat di antaranya'),
  resistance: text('Design resistance of the joint', 'Kuat rencana sambungan'),
  throat: text('Throat of the fillet', 'Tebal efektif las'),
  oneFillet: text('Design resistance of one fillet', 'Kuat rencana satu las sudut'),
  plate: text('Design resistance of the plate along the weld', 'Kuat rencana pelat di sepanjang las'),
  maximumLeg: text('Greatest fillet size along an edge', 'Ukuran las sudut maksimum di sepanjang tepi'),
  shortest: text('Least length of a fillet', 'Panjang las sudut minimum'),
  effectiveLength: text('Effective length of one fillet', 'Panjang efektif satu las sudut'),
  minimumLeg: text('Least fillet size', 'Ukuran las sudut minimum'),
};
const label = weldLabel;

export interface WeldRules {
  /** Between two parts of these thicknesses. */
  leastLeg(s: Sheet, t1: Quantity, t2: Quantity): Quantity;
  greatestLeg(s: Sheet, t: Quantity): Quantity;
  /** Of a fillet that takes its load at one end. */
  effectiveLength(s: Sheet, length: Quantity, leg: Quantity): Quantity;
  /** The gain of a fillet loaded at an angle to its axis. Absent where the edition has none. */
  readonly direction?: (angle: Quantity) => Formula;
}

const throatOf = (leg: Quantity): Formula => f`0.707 * ${leg}`;

/** Per unit length. */
export function filletStrength(
  sheet: Sheet,
  code: SteelCode,
  { leg, fuw, angle }: Record<'leg' | 'fuw', Quantity> & { readonly angle?: Quantity },
): Quantity {
  const s = sheet.under(code.provisions.weld);
  const te = s.step('t_e', 'mm', label.throat)`${throatOf(leg)}`;
  const along = f`${s.factor(code.phi.weld)} * ${te} * 0.6 * ${fuw}`;
  const gain = angle && code.welds.direction?.(angle);
  return s.step('phi R_nw', 'kN/m', label.oneFillet)`${gain ? f`${along} * ${gain}` : along}`;
}

/** Per unit length. Fillets on the two faces of a plate share it. */
export function baseMetal(
  sheet: Sheet,
  code: SteelCode,
  { t, fu }: Record<'t' | 'fu', Quantity>,
  title = label.plate,
): Quantity {
  const s = sheet.under(code.provisions.weld);
  return s.step('phi R_nb', 'kN/m', title)`${s.factor(code.phi.weld)} * ${t} * 0.6 * ${fu}`;
}

export function shortestFillet(s: Sheet, code: SteelCode, leg: Quantity): Quantity {
  return s.under(code.provisions.weldLength).step('l_min', 'mm', label.shortest)`4 * ${leg}`;
}

/** A fillet on each face of a plate of thickness t, per unit length. */
export function doubleFillet(
  sheet: Sheet,
  code: SteelCode,
  { leg, fuw, t, fu }: Record<'leg' | 'fuw' | 't' | 'fu', Quantity>,
): Quantity {
  const s = sheet.under(code.provisions.weld);
  const phi = s.factor(code.phi.weld);
  const weld = s.step('phi R_nw', 'kN/m', label.weldMetal)`2 * ${phi} * ${throatOf(leg)} * 0.6 * ${fuw}`;
  const base = baseMetal(s, code, { t, fu }, label.baseMetal);
  return s.step('phi R_n', 'kN/m', label.resistance)`min(${weld}, ${base})`;
}
