import {
  f,
  greatest,
  sum,
  text,
  type Formula,
  type Operand,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import {
  factored,
  loads2005,
  memberShear,
  steelBridge,
  truckDeflection,
  truckMomentOnShortSpan,
  truckShear,
  uniformDeflection,
} from '@bentang/standards';
import type { DeckEffects, Permanent } from '@bentang/standards';
import { momentLabel, shearLabel } from '../../effect-labels';
import { exteriorShare, interiorShare, type GirderShare } from '../../road-loads/shares';
import type { Analysis } from '../analyse';
import type { Member } from '../members';
import { alike, beamOf, floorFatigue, type MemberCheck } from './floor';

const label = {
  own: text('Weight of the stringer', 'Berat gelagar memanjang'),
  wTD: text('Uniform lane load on the stringer', 'Beban lajur merata pada gelagar memanjang'),
  P: text(
    'Knife edge on the stringer, with its dynamic allowance',
    'Beban garis pada gelagar memanjang, dengan faktor beban dinamis',
  ),
  Mu: text('Design moment at midspan', 'Momen rencana di tengah bentang'),
  Vu: text('Design shear at the ends', 'Geser rencana di ujung'),
  pour: text('Design moment from the wet slab and the crew', 'Momen rencana akibat beton basah dan pekerja'),
  Cb: text('Moment gradient factor of a uniform load', 'Faktor gradien momen beban merata'),
  lane: text('Deflection under lane load D', 'Lendutan akibat beban lajur D'),
  truck: text('Deflection under truck T', 'Lendutan akibat truk T'),
  deflection: text('Deflection under traffic', 'Lendutan akibat lalu lintas'),
};

/** Each spans simply between two cross beams, and takes the deck's loads as a girder does. It is not composite. */
export function stringerChecks(
  sheet: Sheet,
  analysis: Analysis,
): Record<'flexure' | 'pour' | 'shear' | 'deflection' | 'fatigue', MemberCheck> {
  const { inputs, panel: a, weights } = analysis;
  const { loads } = inputs;
  const { rules, lanes, basis } = loads;
  const code = basis.steel;
  const deck = { ...loads.deck, span: a };
  const shared = sheet.section('stringer-loads', text('Loads on the stringers', 'Beban pada gelagar memanjang'));
  const interior = interiorShare(shared.scope('interior'), rules, deck, lanes);
  const exterior = exteriorShare(shared.scope('exterior'), rules, deck, lanes, interior);
  const [q, allowance] = [rules.laneIntensity(shared, a), rules.laneAllowance(shared, a)];
  const truckMoment = shared.step('M_truck', 'kNm', momentLabel.truck)`${truckMomentOnShortSpan(a)}`;
  const truckEnd = shared.step('V_truck', 'kN', shearLabel.truck)`${truckShear(a)}`;

  const shareOf = ({ isOuter }: Member): GirderShare => (isOuter ? exterior : interior);
  const truckOn = (share: Quantity): loads2005.TruckOnGirder => ({
    share,
    allowance: loads.truckAllowance,
    provision: rules.provisions.truck,
  });
  const ownWeight = (s: Sheet, member: Member): Quantity =>
    s.step('w_g', 'kN/m', label.own)`${weights.unitWeight} * ${beamOf(member).A}`;
  const lane = (s: Sheet, { laneWidth }: GirderShare): Record<'w' | 'P', Quantity> => ({
    w: s.step('w_TD', 'kN/m', label.wTD)`${q} * ${laneWidth}`,
    P: s.step('P_TD', 'kN', label.P)`(1 + ${allowance}) * ${loads.p} * ${laneWidth}`,
  });

  const effects = (s: Sheet, member: Member, letter: 'M' | 'V'): DeckEffects => {
    const share = shareOf(member);
    const labels = letter === 'M' ? momentLabel : shearLabel;
    const step = (name: keyof typeof labels, formula: Formula): Quantity =>
      s.step(`${letter}_${name}`, letter === 'M' ? 'kNm' : 'kN', labels[name])`${formula}`;
    const uniform = (w: Operand): Formula => (letter === 'M' ? f`${w} * ${a}^2 / 8` : f`${w} * ${a} / 2`);
    const permanent: Permanent = [
      ['steel', step('steel', uniform(ownWeight(s, member)))],
      [deck.slab.construction.option, step('slab', uniform(share.wSlab))],
      ...(share.wBarrier ? [['cast-in-place', step('barrier', uniform(share.wBarrier))] as const] : []),
      ['MA', step('MA', uniform(share.wMA))],
    ];
    const { w, P } = lane(s, share);
    const truck = truckOn(share.truck);
    return {
      permanent,
      TD: step('TD', f`${uniform(w)} + ${letter === 'M' ? f`${P} * ${a} / 4` : P}`),
      TT:
        letter === 'M'
          ? loads2005.truckEffect(s, 'M_TT', truckMoment, truck)
          : loads2005.truckReaction(s, loads2005.truckEffect(s, 'V_TT', truckEnd, truck), truck),
      ...(share.wTP && { TP: step('TP', uniform(share.wTP)) }),
      ...(loads.wEW && { EWL: step('EW', uniform(loads.wEW)) }),
    };
  };
  const ultimate = (s: Sheet, member: Member, letter: 'M' | 'V', title: Text): Quantity =>
    rules.ultimate(s, letter, title, effects(s, member, letter)).value;

  const each = (check: MemberCheck): MemberCheck =>
    alike(({ isOuter, section }) => `${isOuter} ${section.name}`, check);
  return {
    flexure: each((s, member) => ({
      provision: code.provisions.beam,
      demand: ultimate(s, member, 'M', label.Mu),
      capacity: code.members.strongAxis(s, code, beamOf(member)),
    })),
    pour: each((s, member) => {
      const { wSlab, slabWidth } = shareOf(member);
      const dead = factored(s, rules, [
        ['steel', ownWeight(s, member)],
        [deck.slab.construction.option, wSlab],
      ]);
      const crew = f`${rules.trafficFactor(s)} * ${loads.construction} * ${slabWidth}`;
      return {
        provision: code.provisions.beam,
        demand: s.under(rules.provisions.combinations).step('M_u', 'kNm', label.pour)`(${dead} + ${crew}) * ${a}^2 / 8`,
        capacity: code.members.strongAxis(s, code, beamOf(member), {
          Lb: a,
          Cb: s.constant('C_b', '-', label.Cb, 1.136),
        }),
      };
    }),
    shear: each((s, member) => ({
      provision: code.provisions.shear,
      demand: ultimate(s, member, 'V', label.Vu),
      capacity: memberShear(s.scope('web'), code, beamOf(member)),
    })),
    deflection: each((s, member) => {
      const [share, { E, Ix }] = [shareOf(member), beamOf(member)];
      const { w, P } = lane(s, share);
      const axles = greatest([truckDeflection(a, [0, 4, 5]), truckDeflection(a, [2, 2, 7])]);
      const vehicles = greatest([
        s.step('delta_TD', 'mm', label.lane)`${uniformDeflection(w, a, E, Ix)} + ${P} * ${a}^3 / (48 * ${E} * ${Ix})`,
        s.step(
          'delta_TT',
          'mm',
          label.truck,
        )`(1 + ${loads.truckAllowance}) * ${share.truck} * ${axles} / (${E} * ${Ix})`,
      ]);
      return {
        provision: steelBridge.provisions.deflection,
        demand: s.step(
          'delta',
          'mm',
          label.deflection,
        )`${sum([vehicles, ...(share.wTP ? [uniformDeflection(share.wTP, a, E, Ix)] : [])])}`,
        capacity: steelBridge.deflectionLimit(s, a, inputs.limits.deflection),
      };
    }),
    fatigue: each((s, member) => {
      const range = loads2005.truckEffect(s, 'Delta M', truckMoment, truckOn(shareOf(member).singleTruck));
      return floorFatigue(s, analysis, f`${range} / ${beamOf(member).Sx}`);
    }),
  };
}
