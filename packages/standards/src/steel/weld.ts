import { text, type Quantity, type Sheet } from '@bentang/sheet';
import type { SteelCode } from './code';

export const weldLabel = {
  weldMetal: text('Design resistance of the two fillets', 'Kuat rencana kedua las sudut'),
  baseMetal: text('Design resistance of the plate between them', 'Kuat rencana pelat di antaranya'),
  resistance: text('Design resistance of the joint', 'Kuat rencana sambungan'),
  minimumLeg: text('Least fillet size', 'Ukuran las sudut minimum'),
};
const label = weldLabel;

/** A fillet on each face of a plate of thickness t, per unit length. */
export function doubleFillet(
  sheet: Sheet,
  code: SteelCode,
  { leg, fuw, t, fu }: Record<'leg' | 'fuw' | 't' | 'fu', Quantity>,
): Quantity {
  const s = sheet.under(code.provisions.weld);
  const phi = s.factor(code.phi.weld);
  const weld = s.step('phi R_nw', 'kN/m', label.weldMetal)`2 * ${phi} * 0.707 * ${leg} * 0.6 * ${fuw}`;
  const base = s.step('phi R_nb', 'kN/m', label.baseMetal)`${phi} * ${t} * 0.6 * ${fu}`;
  return s.step('phi R_n', 'kN/m', label.resistance)`min(${weld}, ${base})`;
}
