import { f, literal, namedRow, text } from '@bentang/sheet';
import type { Choice, Comparison, Operand, Quantity, Sheet, Text } from '@bentang/sheet';
import { phi as phiConcrete } from '../rsni-t-12-2004';
import { loadFactors, phi, provisions } from './provisions';

const label = {
  anchor: text('Greatest stress at an anchor after seating', 'Tegangan maksimum di angkur setelah penguncian'),
  peak: text('Greatest stress elsewhere after seating', 'Tegangan maksimum di luar angkur setelah penguncian'),
  service: text('Greatest stress after all losses', 'Tegangan maksimum setelah seluruh kehilangan'),
  KL: text('Relaxation factor', 'Faktor relaksasi'),
  c: text('Cohesion', 'Kohesi'),
  mu: text('Coefficient of friction', 'Koefisien gesek'),
  K1: text('Limit as a part of the concrete strength', 'Batas sebagai bagian kuat tekan beton'),
  K2: text('Limit on the shear stress', 'Batas tegangan geser'),
  fy: text('Yield strength that may be used', 'Tegangan leleh yang boleh dipakai'),
  vu: text('Shear flow under the slab', 'Aliran geser di bawah pelat'),
  vn: text('Design resistance of the joint', 'Tahanan rencana antarmuka'),
  required: text('Area of connectors required per length', 'Luas penghubung perlu per satuan panjang'),
  least: text('Least area of connectors per length', 'Luas penghubung minimum per satuan panjang'),
  Pu: text('Factored jacking force', 'Gaya penarikan terfaktor'),
  burst: text('Bursting force', 'Gaya pecah (bursting)'),
  spalling: text('Spalling force', 'Gaya gompal (spalling)'),
  dburst: text('Distance of the bursting force from the face', 'Jarak gaya pecah dari muka ujung'),
  As: text('Area of ties required', 'Luas sengkang perlu'),
  bearing: text('Bearing resistance behind the plate', 'Kuat tumpu di belakang pelat angkur'),
  dc: text('Tension face to the centre of the nearest bars', 'Muka tarik ke pusat tulangan terdekat'),
  fss: text('Stress in the bars in service', 'Tegangan tulangan pada kondisi layan'),
  fssLimit: text('Stress that this spacing allows', 'Tegangan yang diizinkan untuk jarak ini'),
  skew: text('Increase of shear at the obtuse corner', 'Kenaikan geser pada sudut tumpul'),
};

export type Relaxation = 'low' | 'normal';

export function relaxationFactor(s: Sheet, relaxation: Choice<Relaxation>): Quantity {
  return s
    .under(provisions.longTermLosses)
    .lookup('K_L', '-', label.KL, namedRow({ title: label.KL, rows: { low: 30, normal: 7 } }, relaxation));
}

export function tendonLimits(
  sheet: Sheet,
  { fpu, fpy }: Record<'fpu' | 'fpy', Quantity>,
  relaxation: Choice<Relaxation>,
): Record<'anchor' | 'peak' | 'service', Quantity> {
  const s = sheet.under(provisions.tendonStress);
  return {
    anchor: s.step('f_pa,max', 'MPa', label.anchor)`0.70 * ${fpu}`,
    peak: s
      .given(relaxation)
      .step('f_p,max', 'MPa', label.peak)`${relaxation.option === 'low' ? f`0.74` : f`0.70`} * ${fpu}`,
    service: s.step('f_pe,max', 'MPa', label.service)`0.80 * ${fpy}`,
  };
}

export type JointSurface = 'roughened' | 'smooth' | 'monolithic';
export type Joint = Readonly<Record<'c' | 'mu' | 'K1' | 'K2' | 'fy' | 'fc' | 'b', Quantity>>;

/** A joint `b` wide. `fc` is the weaker concrete's. */
export function joint(
  sheet: Sheet,
  surface: Choice<JointSurface>,
  { b, fc, fy }: Record<'b' | 'fc' | 'fy', Quantity>,
): Joint {
  const s = sheet.under(provisions.interfaceShear);
  const read = (
    symbol: string,
    unit: string,
    title: Text,
    roughened: number,
    smooth: number,
    monolithic: number,
  ): Quantity => s.lookup(symbol, unit, title, namedRow({ title, rows: { roughened, smooth, monolithic } }, surface));
  return {
    b,
    fc,
    c: read('c', 'MPa', label.c, 1.9, 0.52, 2.8),
    mu: read('mu', '-', label.mu, 1, 0.6, 1.4),
    K1: read('K_1', '-', label.K1, 0.3, 0.2, 0.25),
    K2: read('K_2', 'MPa', label.K2, 12.4, 5.5, 10.3),
    fy: s.step('f_yv', 'MPa', label.fy)`min(${fy}, 420[MPa])`,
  };
}

export function leastConnectors(s: Sheet, { b, fy }: Joint): Quantity {
  return s.under(provisions.interfaceShear).step('A_vf/s_min', 'mm2/mm', label.least)`0.35[MPa] * ${b} / ${fy}`;
}

/** `provided` is the area that crosses the joint per length. The arm runs from the tendons to the middle of the slab. */
export function interfaceShear(
  sheet: Sheet,
  { c, mu, K1, K2, fy, fc, b }: Joint,
  { Vu, dp, ts, provided }: Record<'Vu' | 'dp' | 'ts' | 'provided', Quantity>,
): Comparison {
  const provision = provisions.interfaceShear;
  const s = sheet.under(provision);
  const factor = s.factor(phiConcrete.interface);
  const demand = s.step('v_u', 'kN/m', label.vu)`${Vu} / (${dp} - ${ts} / 2)`;
  return {
    provision,
    demand,
    capacity: s.step(
      'phi v_n',
      'kN/m',
      label.vn,
    )`${factor} * min(${c} * ${b} + ${mu} * ${provided} * ${fy}, ${K1} * ${fc} * ${b}, ${K2} * ${b})`,
    advice: [
      s.step(
        'A_vf/s_req',
        'mm2/mm',
        label.required,
      )`max((${demand} / ${factor} - ${c} * ${b}) / ${mu}, 0.35[MPa] * ${b}) / ${fy}`,
    ],
  };
}

/** A block on a joint `length` long. Cohesion is left out, since a load that reverses breaks it. */
export function shearFriction(s: Sheet, { mu, K1, K2, fy, fc, b }: Joint, length: Quantity, Avf: Quantity): Quantity {
  return s
    .under(provisions.shearKey)
    .step(
      'phi V_n',
      'kN',
      label.vn,
    )`${s.factor(phiConcrete.interface)} * min(${mu} * ${Avf} * ${fy}, min(${K1} * ${fc}, ${K2}, 10.3[MPa]) * ${b} * ${length})`;
}

export function anchorForce(s: Sheet, Pj: Operand): Quantity {
  return s.under(provisions.anchorage).step('P_u', 'kN', label.Pu)`${s.factor(loadFactors.jacking)} * ${Pj}`;
}

/** An anchor or a group of them, `plate` deep, in a block `prism` deep. */
export function burstingForce(
  s: Sheet,
  { Pu, plate, prism, slope }: Record<'Pu' | 'plate' | 'prism' | 'slope', Quantity>,
): Quantity {
  return s
    .under(provisions.anchorage)
    .step(
      'T_burst',
      'kN',
      label.burst,
    )`0.25 * ${Pu} * max(0, 1 - ${plate} / ${prism}) + 0.5 * ${Pu} * abs(sin(${slope}))`;
}

export function burstingDistance(s: Sheet, prism: Quantity, group?: Record<'e' | 'slope', Quantity>): Quantity {
  const step = s.under(provisions.anchorage).step('d_burst', 'mm', label.dburst);
  return group
    ? step`0.5 * (${prism} - 2 * ${group.e}) + 5 * ${group.e} * abs(sin(${group.slope}))`
    : step`0.5 * ${prism}`;
}

export function spallingForce(s: Sheet, Pu: Quantity): Quantity {
  return s.under(provisions.anchorage).step('T_spall', 'kN', label.spalling)`0.02 * ${Pu}`;
}

export function anchorageTies(s: Sheet, T: Quantity, fy: Quantity): Quantity {
  return s.under(provisions.anchorage).step('A_s,req', 'mm2', label.As)`${T} / (${s.factor(phi.anchorage)} * ${fy})`;
}

/** Behind an anchor within the span, for a quarter of its force. The compression already there is not counted on. */
export function tieBackBars(s: Sheet, Pj: Quantity, fy: Quantity): Quantity {
  return s.under(provisions.anchorage).step('A_s,req', 'mm2', label.As)`0.25 * ${Pj} / min(0.6 * ${fy}, 250[MPa])`;
}

export function anchorBearing(
  s: Sheet,
  { plate, prism, duct, fci }: Record<'plate' | 'prism' | 'duct' | 'fci', Quantity>,
): Quantity {
  return s
    .under(provisions.anchorBearing)
    .step(
      'P_r',
      'kN',
      label.bearing,
    )`${s.factor(phi.anchorage)} * min(0.7 * ${prism} / ${plate}, 2.25) * ${fci} * (${plate}^2 - pi * ${duct}^2 / 4)`;
}

/** The rule on bar spacing, turned into a limit on stress. The lever arm is taken as 0.875 d. */
export function crackControl(
  sheet: Sheet,
  {
    Ms,
    As,
    d,
    h,
    dc,
    spacing,
    fy,
  }: Record<'As' | 'd' | 'h' | 'fy', Quantity> & Record<'Ms' | 'dc' | 'spacing', Operand>,
  severe: boolean,
): Comparison {
  const provision = provisions.crackControl;
  const s = sheet.under(provision);
  const c = s.step('d_c', 'mm', label.dc)`${dc}`;
  const beta = f`1 + ${c} / (0.7 * (${h} - ${c}))`;
  return {
    provision,
    demand: s.step('f_ss', 'MPa', label.fss)`${Ms} / (0.875 * ${As} * ${d})`,
    capacity: s.step(
      'f_ss,max',
      'MPa',
      label.fssLimit,
    )`min(0.6 * ${fy}, 123000[N/mm] * ${literal(severe ? 0.75 : 1)} / (${beta} * (${spacing} + 2 * ${c})))`,
  };
}

/** `Kg` is the girder's stiffness about the middle of the slab, in the slab's concrete. */
export function obtuseCornerFactor(
  s: Sheet,
  { L, ts, Kg, skew }: Record<'L' | 'ts' | 'Kg' | 'skew', Quantity>,
): Quantity {
  return s
    .under(provisions.skew)
    .step('k_skew', '-', label.skew)`1 + 0.20 * (${L} * ${ts}^3 / ${Kg})^0.3 * tan(${skew})`;
}
