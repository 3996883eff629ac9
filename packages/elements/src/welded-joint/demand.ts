import { CalculationProblem, f, greatest, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { tensionYield, webYield } from '@bentang/standards';
import type { JointMember } from '../truss/joint-member';
import type { WeldInputs } from './inputs';

const label = {
  N: text('Axial force of either sign', 'Gaya aksial, tarik atau tekan'),
  V: text(
    'Shear, which the truss gives for cross beams only',
    'Gaya geser, yang diberikan rangka hanya untuk gelagar melintang',
  ),
  Ru: text(
    'Force on the fillets, as if all were loaded like the worst point',
    'Gaya pada las, seandainya semua dibebani seperti titik terburuk',
  ),
  pipe: text(
    'A pipe has no web. Choose the joint with four fillets along it.',
    'Pipa tidak memiliki badan. Pilih sambungan dengan empat las memanjang.',
  ),
  noShear: text(
    'The truss gives the shear of its cross beams only. Type the forces for this member.',
    'Rangka hanya memberikan gaya geser gelagar melintang. Ketik gaya untuk batang ini.',
  ),
};

export type Forces = Readonly<Record<'N' | 'V' | 'Mx' | 'My', Quantity>>;

export function forcesOf(s: Sheet, inputs: WeldInputs, { analysed, path }: JointMember): Forces {
  if (inputs.member.from === 'typed') return inputs.member.forces;
  if (!analysed || (inputs.joint.type === 'web' && !analysed.hasShear))
    throw new CalculationProblem({ path, message: label.noShear });
  const force = (name: Parameters<typeof analysed.force>[1]): Quantity => analysed.force(s, name, 'ultimate');
  return {
    N: s.step('N_max', 'kN', label.N)`max(${force('T')}, ${force('C')})`,
    V: analysed.hasShear ? force('V') : s.constant('V_u', 'kN', label.V, 0),
    Mx: force('Mx'),
    My: force('My'),
  };
}

/** The stresses in the fillets are elastic, and add as vectors. */
export function demandOf(
  s: Sheet,
  { joint, weld, demand }: WeldInputs,
  { code, shape, path }: JointMember,
  { N, V, Mx, My }: Forces,
): Quantity {
  const isFull = demand.option === 'strength';

  const resultant = (normal: Formula): Formula => f`sqrt(${V}^2 + ${normal}^2)`;
  if (joint.type === 'lap') {
    const [deep, wide] = shape.type === 'pipe' ? [shape.D, shape.D] : [shape.d, shape.B];
    const given = resultant(f`${N} + 2 * ${Mx} / ${deep} + 2 * ${My} / ${wide}`);
    return s
      .given(demand, joint.choice)
      .step('R_u', 'kN', label.Ru)`${greatest([given, ...(isFull ? [tensionYield(s, code, shape.A, shape.fy)] : [])])}`;
  }
  if (shape.type === 'pipe') throw new CalculationProblem({ path, message: label.pipe });
  const given =
    joint.flanges.option === 'butt' ? V : resultant(f`${N} + 6 * ${Mx} / ${weld.length} + 2 * ${My} / ${shape.tw}`);
  return s
    .given(demand, joint.choice, joint.flanges)
    .step('R_u', 'kN', label.Ru)`${greatest([given, ...(isFull ? [webYield(s, code, shape)] : [])])}`;
}
