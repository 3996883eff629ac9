import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi as steelPhi } from '../provisions';
import { phi, provisions } from './provisions';

const label = {
  Ac: text('Area of the concrete', 'Luas beton'),
  Pno: text('Squash load', 'Kuat tekan penampang'),
  C1: text('Effective share of the concrete’s stiffness', 'Bagian efektif kekakuan beton'),
  EI: text('Effective stiffness', 'Kekakuan efektif'),
  Pe: text('Elastic buckling load', 'Beban tekuk elastis'),
  Pn: text('Nominal compressive resistance', 'Kuat tekan nominal'),
  phiPn: text('Design compressive resistance', 'Kuat tekan rencana'),
  phiTn: text('Design tensile resistance', 'Kuat tarik rencana'),
  steel: text('Steel core over the gross area', 'Luas inti baja dibagi luas bruto'),
  bars: text('Bars over the gross area', 'Luas tulangan dibagi luas bruto'),
  least: text('Least ratio', 'Rasio minimum'),
  ties: text('Greatest spacing of ties', 'Jarak sengkang maksimum'),
  tie: text('Least diameter of a tie', 'Diameter sengkang minimum'),
  transfer: text('Force that passes from the steel to the concrete', 'Gaya yang disalurkan dari baja ke beton'),
  studs: text('Design resistance of the studs', 'Kuat rencana paku geser'),
  B2: text(
    'Amplification of the lateral effects, at 0.8 of the stiffness',
    'Amplifikasi efek lateral, pada 0,8 kekakuan',
  ),
};

export type Encased = Readonly<Record<'Ag' | 'As' | 'Asr' | 'fy' | 'fyr' | 'fc' | 'E' | 'Ec', Quantity>>;

export function squashLoad(
  sheet: Sheet,
  { Ag, As, Asr, fy, fyr, fc }: Encased,
): Record<'Ac' | 'Pno' | 'C1' | 'phiTn', Quantity> {
  const s = sheet.under(provisions.encased);
  const Ac = s.step('A_c', 'mm2', label.Ac)`${Ag} - ${As} - ${Asr}`;
  return {
    Ac,
    Pno: s.step('P_no', 'kN', label.Pno)`${fy} * ${As} + ${fyr} * ${Asr} + 0.85 * ${fc} * ${Ac}`,
    C1: s.step('C_1', '-', label.C1)`min(0.7, 0.25 + 3 * (${As} + ${Asr}) / ${Ag})`,
    phiTn: s.step('phi T_n', 'kN', label.phiTn)`${s.factor(steelPhi.yield)} * (${fy} * ${As} + ${fyr} * ${Asr})`,
  };
}

export function effectiveStiffness(
  s: Sheet,
  { E, Ec }: Encased,
  { C1, Is, Isr, Ig }: Record<'C1' | 'Is' | 'Isr' | 'Ig', Operand>,
): Quantity {
  return s
    .under(provisions.encased)
    .step('EI_eff', 'kNm2', label.EI)`${E} * (${Is} + ${Isr}) + ${C1} * ${Ec} * (${Ig} - ${Is} - ${Isr})`;
}

export function encasedCompression(
  sheet: Sheet,
  Pno: Quantity,
  EI: Operand,
  Lc: Quantity,
): Record<'Pe' | 'Pn' | 'phiPn', Quantity> {
  const s = sheet.under(provisions.encased);
  const Pe = s.step('P_e', 'kN', label.Pe)`pi^2 * ${EI} / ${Lc}^2`;
  const Pn = s.piecewise('P_n', 'kN', label.Pn, [
    [f`${Pno} / ${Pe} <= 2.25`, f`${Pno} * 0.658^(${Pno} / ${Pe})`],
    f`0.877 * ${Pe}`,
  ]);
  return { Pe, Pn, phiPn: s.step('phi P_n', 'kN', label.phiPn)`${s.factor(phi.encased)} * ${Pn}` };
}

export function leastShare(sheet: Sheet, section: Encased, part: 'steel' | 'bars'): Comparison {
  const provision = provisions.limits;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.constant('rho_min', '-', label.least, part === 'steel' ? 0.01 : 0.004),
    capacity: s.step('rho', '-', label[part])`${part === 'steel' ? section.As : section.Asr} / ${section.Ag}`,
  };
}

export function leastTie(s: Sheet, diameter: Quantity): Comparison {
  const provision = provisions.limits;
  return { provision, demand: s.under(provision).constant('d_min', 'mm', label.tie, 10), capacity: diameter };
}

export function tieSpacing(
  s: Sheet,
  { diameter, spacing }: Record<'diameter' | 'spacing', Quantity>,
  side: Operand,
): Comparison {
  const provision = provisions.limits;
  const capacity = s
    .under(provision)
    .piecewise('s_max', 'mm', label.ties, [
      [f`${diameter} >= 13[mm]`, f`min(406[mm], ${side} / 2)`],
      f`min(305[mm], ${side} / 2)`,
    ]);
  return { provision, demand: spacing, capacity };
}

/** A floor's load `Pr` arrives on the steel, and studs pass the concrete its share. */
export function loadTransfer(
  sheet: Sheet,
  { fy, As }: Encased,
  { Pr, Pno }: Record<'Pr' | 'Pno', Quantity>,
  { count, diameter, fu }: Record<'count' | 'diameter' | 'fu', Quantity>,
): Comparison {
  const provision = provisions.transfer;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.step("V'_r", 'kN', label.transfer)`${Pr} * (1 - ${fy} * ${As} / ${Pno})`,
    capacity: s.step(
      'phi R_c',
      'kN',
      label.studs,
    )`${s.factor(phi.transfer)} * ${count} * ${fu} * pi * ${diameter}^2 / 4`,
  };
}

/** A storey that carries `P` and drifts by `drift` under `V`. It stops at 10, where the storey has failed anyway. */
export function storeyAmplifier(s: Sheet, { P, drift, V, h }: Record<'P' | 'drift' | 'V' | 'h', Operand>): Quantity {
  return s
    .under(provisions.stability)
    .step('B_2', '-', label.B2)`1 / max(0.1, 1 - ${P} * ${drift} / (0.8 * 0.85 * ${V} * ${h}))`;
}
