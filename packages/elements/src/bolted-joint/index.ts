import { text, type Problem } from '@bentang/sheet';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { memberProblems } from '../truss/joint-member';
import { strengthProblems } from '../truss/members';
import { checkBolts, checkLayout } from './bolts';
import { demandsOf } from './demands';
import { drawingsOf } from './drawings';
import { inputs, type JointInputs } from './inputs';
import { jointOf } from './joint';
import { physicalOf } from './physical';
import { checkMember, checkPlates } from './plates';
import { sizing } from './sizing';

const messages = {
  odd: text(
    'The lines stand in pairs about the web, so their number must be even.',
    'Jalur berpasangan di kedua sisi badan, sehingga jumlahnya harus genap.',
  ),
  hole: text(
    'The hole must be 1 to 8 mm wider than the bolt.',
    'Lubang harus 1 sampai 8 mm lebih besar daripada baut.',
  ),
  overlap: text('The holes overlap.', 'Lubang saling bertumpang tindih.'),
  end: text('The holes break through the end.', 'Lubang menembus ujung pelat.'),
  grade: text(
    'Bolts of this grade have a tensile strength of {min} to {max} MPa.',
    'Baut mutu ini memiliki kuat tarik {min} sampai {max} MPa.',
  ),
  pretension: text(
    'This is more than the bolt can hold, about {max} kN.',
    'Nilai ini melebihi kemampuan baut, sekitar {max} kN.',
  ),
  cut: text('So many holes do not fit on this length.', 'Lubang sebanyak ini tidak muat pada panjang tersebut.'),
};

const STRENGTHS = { A325: { min: 725, max: 900 }, A490: { min: 1000, max: 1210 } };

function validate({ member, bolts, layout, plate, slip }: JointInputs): Problem[] {
  const [d, dh] = [mm(bolts.d), mm(bolts.dh)];
  const strength = STRENGTHS[bolts.grade.option];
  // The thread leaves about three quarters of the shank.
  const breaking = Math.round((0.75 * bolts.fub.base * Math.PI * d ** 2) / 4000);
  return [
    ...memberProblems(member),
    ...strengthProblems(plate),
    ...unless(bolts.fub.base >= strength.min && bolts.fub.base <= strength.max, bolts.fub, messages.grade, strength),
    ...unless(dh >= d + 1 && dh <= d + 8, bolts.dh, messages.hole),
    ...unless(layout.lines.base % 2 === 0, layout.lines, messages.odd),
    ...unless(mm(layout.pitch) > dh, layout.pitch, messages.overlap),
    ...unless(layout.lines.base <= 2 || mm(layout.spacing) > dh, layout.spacing, messages.overlap),
    ...unless(mm(layout.end) > dh / 2, layout.end, messages.end),
    ...unless(slip.pretension.base <= 1000 * breaking, slip.pretension, messages.pretension, { max: breaking }),
    ...(plate.type === 'gusset' ? unless(plate.cutHoles.base * dh < mm(plate.cut), plate.cutHoles, messages.cut) : []),
  ];
}

export const boltedJoint = defineKind<typeof inputs, undefined>({
  id: 'bolted-joint',
  title: text('Bolted joint', 'Sambungan baut'),
  description: text(
    'An H section bolted by both flanges to splice plates or gussets, for the forces of a truss, typed forces, or its full strength.',
    'Penampang H yang dibaut pada kedua sayapnya ke pelat penyambung atau pelat buhul, untuk gaya dari rangka, gaya yang diketik, atau kekuatan penuhnya.',
  ),
  inputs,
  notCovered: [
    text('Shear across the member, and any splice of its web.', 'Geser tegak lurus batang, dan sambungan badannya.'),
    text(
      'Slotted holes, staggered bolts, prying, and the loss of shear strength through thick fillers.',
      'Lubang slot, baut berselang-seling, gaya ungkit, dan penurunan kuat geser akibat pelat pengisi tebal.',
    ),
    text(
      'Fatigue of the plates and bolts. A gusset under the forces of all its members together, and its own joint to the chord.',
      'Fatik pelat dan baut. Pelat buhul terhadap gaya seluruh batangnya sekaligus, dan sambungannya ke batang tepi.',
    ),
  ],
  validate,
  sizing,
  calculate(s, given) {
    const joint = jointOf(s, given);
    const demands = demandsOf(s, joint);
    const { shear, bearing, required } = checkBolts(s, joint, demands);
    const plates = checkPlates(s, joint, demands);
    checkMember(s, joint, demands);
    checkLayout(s, joint);
    return {
      outputs: undefined,
      physical: physicalOf(joint),
      highlights: [demands.yielding, demands.bolts, shear, bearing, joint.n, required, plates.block].filter(
        (each) => each !== undefined,
      ),
      drawings: drawingsOf(joint, plates),
    };
  },
});
