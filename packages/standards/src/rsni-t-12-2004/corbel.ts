import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi, provisions } from './provisions';

const label = {
  long: text(
    'The load stands further out than the effective depth, so this is a beam and not a corbel. Deepen it or move the load in.',
    'Beban berada lebih jauh daripada tinggi efektif, sehingga ini balok dan bukan korbel. Pertinggi korbel atau geser bebannya.',
  ),
  width: text('Width that carries one bearing', 'Lebar yang memikul satu perletakan'),
  Nu: text('Design outward pull', 'Gaya tarik horizontal terfaktor'),
  Mu: text('Design moment at the face', 'Momen terfaktor di muka tumpuan'),
  Avf: text('Bars for shear friction', 'Tulangan geser friksi'),
  An: text('Bars for the pull', 'Tulangan untuk gaya tarik'),
  Af: text('Bars for the moment', 'Tulangan untuk momen'),
  strength: text('Main bars required for strength', 'Tulangan utama perlu untuk kekuatan'),
  required: text('Main bars required', 'Tulangan utama perlu'),
  Ah: text('Closed ties required', 'Sengkang tertutup perlu'),
  phiVmax: text('Greatest design shear on the concrete', 'Geser terfaktor maksimum pada beton'),
};

/** Of a continuous ledge under separate bearings, each `pad` wide. */
export function corbelWidth(s: Sheet, { spacing, pad, a }: Record<'spacing' | 'pad' | 'a', Operand>): Quantity {
  return s.under(provisions.corbel).step('b', 'mm', label.width)`min(${spacing}, ${pad} + 4 * ${a})`;
}

export interface Corbel extends Readonly<Record<'Vu' | 'a' | 'b' | 'h' | 'd' | 'fc' | 'fy', Quantity>> {
  /** A known outward pull. A fifth of the shear is the least. */
  readonly pull?: Operand;
}

export type CorbelSteel = Readonly<Record<'Avf' | 'AsStrength' | 'AsRequired' | 'AhRequired' | 'phiVmax', Quantity>>;

/** `Vu` acts on the width `b`, at `a` from the face. */
export function corbel(sheet: Sheet, { Vu, a, b, h, d, fc, fy, pull }: Corbel): CorbelSteel {
  const s = sheet.under(provisions.corbel);
  s.require(f`${a} <= ${d}`, a, label.long);
  const factor = s.factor(phi.shear);
  const Nu = s.step('N_u', 'kN', label.Nu)`${pull ? f`max(0.2 * ${Vu}, ${pull})` : f`0.2 * ${Vu}`}`;
  const Mu = s.step('M_u', 'kNm', label.Mu)`${Vu} * ${a} + ${Nu} * (${h} - ${d})`;
  const Avf = s.step('A_vf', 'mm2', label.Avf)`${Vu} / (1.4 * ${factor} * ${fy})`;
  const An = s.step('A_n', 'mm2', label.An)`${Nu} / (${factor} * ${fy})`;
  const Af = s.step('A_f', 'mm2', label.Af)`${Mu} / (0.85 * ${d} * ${factor} * ${fy})`;
  const AsStrength = s.step('A_s,u', 'mm2', label.strength)`max(${Af} + ${An}, 2 * ${Avf} / 3 + ${An})`;
  const AsRequired = s.step('A_s,req', 'mm2', label.required)`max(${AsStrength}, 0.04 * (${fc} / ${fy}) * ${b} * ${d})`;
  return {
    Avf,
    AsStrength,
    AsRequired,
    AhRequired: s.step('A_h,req', 'mm2', label.Ah)`0.5 * (${AsRequired} - ${An})`,
    phiVmax: s.step('phi V_max', 'kN', label.phiVmax)`${factor} * min(0.2 * ${fc}, 5.5[MPa]) * ${b} * ${d}`,
  };
}
