import { f, greatest, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { memberFracture, tensionYield } from '@bentang/standards';
import type { Joint } from './joint';

const label = {
  J: text('Polar moment of the bolts', 'Momen polar kelompok baut'),
  T: text('Tension on the joint of one flange', 'Gaya tarik pada sambungan satu sayap'),
  C: text('Compression on the joint of one flange', 'Gaya tekan pada sambungan satu sayap'),
  bolts: text('Force on the bolts of one flange', 'Gaya pada baut satu sayap'),
  service: text('Force in service on the bolts of one flange', 'Gaya layan pada baut satu sayap'),
  scale: text('Service force over the factored force', 'Gaya layan dibagi gaya terfaktor'),
};

type Forces = Readonly<Record<'T' | 'C' | 'Mx' | 'My', Operand>>;

export interface Demands {
  /** On the whole member, from the analysis or as typed. */
  readonly tension: Quantity;
  /** Absent where there are none. */
  readonly moments?: Readonly<Record<'Mx' | 'My', Quantity>>;
  readonly yielding: Quantity;
  readonly fracture: Quantity;
  /** On one flange. */
  readonly T: Quantity;
  readonly C: Quantity;
  /** The most loaded bolt's force times their number. */
  readonly bolts: Quantity;
  service(s: Sheet): Quantity;
}

/**
 * Each flange takes half of the axial force, and the couple of the strong-axis moment. The weak-axis moment turns each
 * group of bolts elastically, and bends each plate plastically.
 */
export function demandsOf(sheet: Sheet, joint: Joint): Demands {
  const { inputs, member, code, shape, n, Lj, width, w, plate } = joint;
  const { lines, rows, pitch, gauge, spacing } = inputs.layout;
  const { demand } = inputs;
  const own = sheet.section('member', text('Member', 'Batang'));
  const s = sheet.section('demand', text('Demand', 'Gaya rencana'));
  const typed = inputs.member.from === 'typed' ? inputs.member.forces : undefined;
  const analysed = (s: Sheet, state: 'ultimate' | 'service'): Readonly<Record<keyof Forces, Quantity>> => {
    const force = (name: keyof Forces): Quantity => {
      const found = member.analysed?.force(s, name, state) ?? typed?.[name];
      if (!found) throw new RangeError('The joint has no forces');
      return found;
    };
    return { T: force('T'), C: force('C'), Mx: force('Mx'), My: force('My') };
  };
  const forces = analysed(s, 'ultimate');

  const yielding = tensionYield(own, code, shape.A, shape.fy);
  const fracture = memberFracture(own, code, shape, { holes: lines, w, Lj, rows });
  const lengths =
    demand.option === 'compression' || demand.option === 'both' ? (member.analysed?.lengths(own) ?? typed) : undefined;
  const pushed = lengths ? [f`${code.members.compression(own.scope('column'), shape, lengths).phiNn} / 2`] : [];
  const pulled = demand.option === 'tension' || demand.option === 'both' ? [f`${yielding} / 2`] : [];

  const isBent = member.analysed !== undefined || forces.Mx.base > 0 || forces.My.base > 0;
  const across = f`${lines} * (${gauge}^2 / 4 + ${gauge} * ${spacing} * (${lines} - 2) / 4 + ${spacing}^2 * (${lines} - 2) * (${lines} - 1) / 12)`;
  const J = isBent
    ? s.step('J_b', 'mm2', label.J)`${lines} * ${rows} * (${rows}^2 - 1) * ${pitch}^2 / 12 + ${rows} * ${across}`
    : undefined;
  const onFlange = (N: Operand, { Mx }: Forces): Formula =>
    J ? f`${N} / 2 + ${Mx} / (${shape.d} - ${shape.tf})` : f`${N} / 2`;
  const onBolts = (given: Forces): Formula => {
    const along = onFlange(f`max(${given.T}, ${given.C})`, given);
    if (!J) return along;
    const turning = f`${n} * ${given.My} / (4 * ${J})`;
    return f`sqrt((${along} + ${turning} * ${width})^2 + (${turning} * ${Lj})^2)`;
  };
  const onPlates = (N: Quantity): Formula =>
    J ? f`${onFlange(N, forces)} + 2 * ${forces.My} / min(${shape.B}, ${plate.b})` : onFlange(N, forces);

  const chosen = s.given(demand);
  return {
    ...{ tension: forces.T, yielding, fracture },
    moments: isBent ? forces : undefined,
    T: chosen.step('R_u,t', 'kN', label.T)`${greatest([onPlates(forces.T), ...pulled])}`,
    C: chosen.step('R_u,c', 'kN', label.C)`${greatest([onPlates(forces.C), ...pushed])}`,
    bolts: chosen.step('R_u', 'kN', label.bolts)`${greatest([onBolts(forces), ...pulled, ...pushed])}`,
    service(s) {
      const step = s.step('R_s', 'kN', label.service);
      if (!typed) return step`${onBolts(analysed(s, 'service'))}`;
      if (!J) return step`${typed.service} / 2`;
      const axial = f`max(${typed.T}, ${typed.C})`;
      const k = s.piecewise('k_s,M', '-', label.scale, [
        [f`${axial} > ${typed.service}`, f`${typed.service} / ${axial}`],
        f`1`,
      ]);
      return step`${onBolts({ T: typed.service, C: typed.service, Mx: f`${k} * ${typed.Mx}`, My: f`${k} * ${typed.My}` })}`;
    },
  };
}
