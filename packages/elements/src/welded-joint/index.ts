import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { baseMetal, filletStrength, memberFracture, shortestFillet, tensionYield } from '@bentang/standards';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { jointMember, memberProblems, type JointMember } from '../truss/joint-member';
import { demandOf, forcesOf, type Forces } from './demand';
import { drawingsOf } from './drawings';
import { inputs, type WeldInputs } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const title = {
  strength: text('Strength of the fillets and the metal beside them', 'Kekuatan las dan logam dasar'),
  leastLeg: text('Least fillet size', 'Ukuran las minimum'),
  greatestLeg: text('Greatest fillet size', 'Ukuran las maksimum'),
  length: text('Least length', 'Panjang las minimum'),
  flanges: text('Butt-welded flanges', 'Sayap yang dilas tumpul'),
  fracture: text('Member at the end of the welds', 'Batang di ujung las'),
};

const label = {
  each: text(
    'Design resistance of all the fillets, for each unit of length',
    'Kuat rencana seluruh las, per satuan panjang',
  ),
  phiRn: text('Design resistance of the joint', 'Kuat rencana sambungan'),
  length: text('Length required of each fillet', 'Panjang perlu tiap las'),
  leg: text('Leg required at this length', 'Ukuran kaki perlu pada panjang ini'),
  wall: text('Thickness of the member required at this length', 'Tebal batang perlu pada panjang ini'),
  flange: text('Force in one flange', 'Gaya pada satu sayap'),
  Af: text('Area of one flange', 'Luas satu sayap'),
  cuts: text('Slots or holes in each wall', 'Celah atau lubang pada tiap dinding'),
  slot: text('Width of the slot', 'Lebar celah'),
  tooLong: text(
    'The fillets are longer than the web is deep between the flanges.',
    'Las lebih panjang daripada tinggi badan di antara sayap.',
  ),
};

/** What the fillets leave to the member itself. */
function checkMember(
  s: Sheet,
  { joint, weld, plate }: WeldInputs,
  { code, shape }: JointMember,
  { N, Mx, My }: Forces,
): void {
  const provision = code.provisions.tension;
  if (joint.type === 'lap') {
    s.check('fracture', title.fracture, (s) => {
      const holes = s.constant('n_h', '-', label.cuts, shape.type === 'pipe' ? 1 : 0);
      const w = s.step('w_s', 'mm', label.slot)`${plate.thickness} + 2[mm]`;
      return { provision, demand: N, capacity: memberFracture(s, code, shape, { holes, w, Lj: weld.length }) };
    });
  } else if (joint.flanges.option === 'butt' && shape.type !== 'pipe') {
    const { d, tf, B, fy } = shape;
    s.check('flanges', title.flanges, (s) => ({
      provision,
      demand: s.step('F_u', 'kN', label.flange)`${N} / 2 + ${Mx} / (${d} - ${tf}) + 2 * ${My} / ${B}`,
      capacity: tensionYield(s, code, s.step('A_f', 'mm2', label.Af)`${B} * ${tf}`, fy),
    }));
  }
}

function wallOf({ joint }: WeldInputs, { shape }: JointMember): Quantity {
  return shape.type === 'pipe' ? shape.t : joint.type === 'web' ? shape.tw : shape.tf;
}

export const weldedJoint = defineKind<typeof inputs, undefined>({
  id: 'welded-joint',
  title: text('Welded joint', 'Sambungan las'),
  description: text(
    'Fillet welds at the web of a beam or along the end of a member, for the forces of a truss, typed forces, or its full strength.',
    'Las sudut pada badan balok atau sepanjang ujung batang, untuk gaya dari rangka, gaya yang diketik, atau kekuatan penuhnya.',
  ),
  inputs,
  notCovered: [
    text(
      'The plate beyond the metal beside the welds: its tension, bending, buckling and block shear.',
      'Pelat di luar logam dasar di sisi las: tarik, lentur, tekuk, dan geser bloknya.',
    ),
    text(
      'Fatigue of the welds, lamellar tearing, and the gain in strength of a fillet loaded across its axis.',
      'Fatik las, sobekan lamelar, dan kenaikan kekuatan las yang dibebani tegak lurus sumbunya.',
    ),
  ],
  validate: ({ member }) => memberProblems(member),
  sizing,
  calculate(sheet, given) {
    const { joint, weld, plate } = given;
    const own = sheet.section('member', text('Member', 'Batang'));
    const member = jointMember(own, given.member);
    const { code, shape } = member;
    const demands = sheet.section('demand', text('Demand', 'Gaya rencana'));
    const forces = forcesOf(demands, given, member);
    const Ru = demandOf(demands, given, member, forces);

    const s = sheet.section('weld', text('Fillets', 'Las sudut')).given(joint.choice);
    const isWeb = joint.type === 'web';
    if (isWeb && shape.type !== 'pipe') s.require(f`${weld.length} <= ${shape.hw}`, weld.length, label.tooLong);
    const t = wallOf(given, member);
    const fillet = filletStrength(s, code, weld);
    const base = baseMetal(s, code, { t, fu: shape.fu });
    const support = baseMetal(s.scope('plate'), code, { t: plate.thickness, fu: plate.fu });
    // Two fillets share a web, or the plate in the slot of a pipe. Every other one has its own plane in each part.
    const [fillets, inMember, inPlate] = isWeb
      ? [f`2 * ${fillet}`, f`${base}`, f`2 * ${support}`]
      : [f`4 * ${fillet}`, f`4 * ${base}`, shape.type === 'pipe' ? f`2 * ${support}` : f`4 * ${support}`];
    const each = s
      .under(code.provisions.weld)
      .step('phi r_n', 'kN/m', label.each)`min(${fillets}, ${inMember}, ${inPlate})`;
    const length = isWeb ? weld.length : code.welds.effectiveLength(s, weld.length, weld.leg);
    const phiRn = s.step('phi R_n', 'kN', label.phiRn)`${each} * ${length}`;
    const required = s.step('l_req', 'mm', label.length)`${Ru} / ${each}`;
    const leg = s.step('w_req', 'mm', label.leg)`${weld.leg} * ${Ru} / (${fillets} * ${length})`;
    const wall = s.step('t_req', 'mm', label.wall)`${t} * ${Ru} / (${inMember} * ${length})`;
    s.check('strength', title.strength, () => ({
      provision: code.provisions.weld,
      demand: Ru,
      capacity: phiRn,
      advice: [required, leg, wall],
    }));

    const size = code.provisions.weldSize;
    s.check('least-size', title.leastLeg, (s) => ({
      provision: size,
      demand: code.welds.leastLeg(s, t, plate.thickness),
      capacity: weld.leg,
    }));
    s.check('greatest-size', title.greatestLeg, (s) => ({
      provision: size,
      demand: weld.leg,
      capacity: code.welds.greatestLeg(s, t),
    }));
    s.check('least-length', title.length, (s) => ({
      provision: code.provisions.weldLength,
      demand: shortestFillet(s, code, weld.leg),
      capacity: weld.length,
    }));
    checkMember(own, given, member, forces);
    return {
      outputs: undefined,
      physical: physicalOf(given, member),
      highlights: [Ru, fillet, base, phiRn, required],
      drawings: drawingsOf(given, shape, mm(t), { weld: leg.base > weld.leg.base, base: wall.base > t.base }),
    };
  },
});
