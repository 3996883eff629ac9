import { f, fill, text, type Case, type Quantity, type Sheet } from '@bentang/sheet';
import { concrete, ground, type spunPiles } from '@bentang/standards';
import type { Plot } from '../figures';
import { checkColumnShear, checkInteraction, type Column, type ColumnCase } from '../reinforced/column';
import type { State } from '../substructure/combinations';
import type { LoadCase } from '../substructure/loading';
import { allowedIn, forceIn, inEachState, pileCases, withDowndrag, type Group } from './group';
import { lateralCases, shearOnPile } from './lateral';
import type { Place } from './layout';
import type { Lateral } from './response';

const label = {
  section: text('Strength of the pile’s section', 'Kekuatan penampang tiang'),
  pile: text('Pile', 'Tiang'),
  axial: text('Pile against its section’s strength', 'Tiang terhadap kekuatan penampangnya'),
  cracking: text('Cracking of a pile, in service', 'Retak tiang, kondisi layan'),
  bending: text('Bending of a pile', 'Lentur tiang'),
  load: text('Load on the pile', 'Beban pada tiang'),
  M: text('Greatest moment in a front pile', 'Momen terbesar pada tiang depan'),
  V: text('Shear on a front pile', 'Geser pada tiang depan'),
  equivalent: text('Moment, with what tension takes from the section', 'Momen, termasuk pengaruh gaya tarik'),
  phiMn: text('Design moment resistance', 'Kuat lentur rencana'),
  pushed: text('{combination}, greatest push, {pile}', '{combination}, dorongan terbesar, {pile}'),
};

interface Bent extends Case {
  readonly item: LoadCase;
  readonly place: Place;
}

/** The pile loaded most or least, both in the case that loads it so and in the one that pushes the cap hardest. */
function bentCases(group: Group, state: State, sense: 1 | -1): Bent[] {
  const pushed = lateralCases(group, state).map((item) => {
    const { P, Mx, My } = item.values;
    const force = ({ weights }: Place): number => sense * (weights.P * P + weights.Mx * Mx + weights.My * My);
    const place = group.layout.outer.reduce((found, each) => (force(each) > force(found) + 1e-6 ? each : found));
    return { item, place, label: fill(label.pushed, { combination: item.label, pile: place.label }) };
  });
  return [
    ...pileCases(group, [state], sense).map((item) => ({ item, place: item.probe.place, label: item.label })),
    ...pushed,
  ];
}

/** A long pile's stiffness goes with the ¾ power of its soil's reaction, and its moment at one deflection with the root. */
function bendingOf(s: Sheet, group: Group, item: LoadCase, { arm, lead }: Lateral): Record<'M' | 'V', Quantity> {
  const H = shearOnPile(s, group, item);
  return {
    M: s.step('M_p', 'kNm', label.M)`${lead ? f`${H} * ${arm} * sqrt(${lead})` : f`${H} * ${arm}`}`,
    V: lead ? s.step('V_p', 'kN', label.V)`${H} * ${lead}^0.75` : H,
  };
}

function checkSpun(s: Sheet, group: Group, lateral: Lateral, spun: spunPiles.SpunPile): void {
  const provision = ground.provisions.pileSection;
  inEachState(group, 'axial', label.axial, (id, title, state) =>
    s.governing(id, title, pileCases(group, [state], 1), (s, item) => ({
      provision,
      demand: s.step(
        'Q',
        'kN',
        label.load,
      )`max(0, ${withDowndrag(group, item, forceIn(s, group, item, item.probe.place))})`,
      capacity: allowedIn(s, item, spun.axial),
    })),
  );
  // The maker's moments are for no axial force. Tension uses up at most its force times the radius of the wall.
  const moment = (s: Sheet, { item, place }: Bent): Quantity => {
    const [{ M }, P] = [bendingOf(s, group, item, lateral), forceIn(s, group, item, place)];
    return s
      .under(provision)
      .step('M_e', 'kNm', label.equivalent)`${M} + max(0, -${P}) * (${spun.diameter} - ${spun.wall}) / 2`;
  };
  s.governing('cracking', label.cracking, bentCases(group, 'service', -1), (s, each) => ({
    provision,
    demand: moment(s, each),
    capacity: spun.cracking,
  }));
  const phiMn = s
    .under(provision)
    .step('phi M_n', 'kNm', label.phiMn)`${s.factor(concrete.phi.flexure)} * ${spun.ultimate}`;
  s.governing('bending', label.bending, bentCases(group, 'ultimate', -1), (s, each) => ({
    provision,
    demand: moment(s, each),
    capacity: phiMn,
  }));
}

function checkBored(s: Sheet, group: Group, lateral: Lateral, column: Column): Plot {
  const cases = ([1, -1] as const).flatMap((sense) =>
    bentCases(group, 'ultimate', sense).map(({ item, place, label: name }): ColumnCase => ({
      label: name,
      forces(s) {
        const [{ M, V }, force] = [bendingOf(s, group, item, lateral), forceIn(s, group, item, place)];
        const { downdrag } = group.pile;
        const isDragged = sense > 0 && downdrag && !item.combination.hasEarthquake;
        return { P: isDragged ? s.step('P_u', 'kN', label.load)`${force} + 1.4 * ${downdrag}` : force, Mx: M, Vx: V };
      },
    })),
  );
  const plot = checkInteraction(s, label.pile, column, cases);
  checkColumnShear(s, label.pile, column, cases);
  return plot;
}

/** The concrete of the pile, apart from what the soil allows. */
export function checkStrength(sheet: Sheet, group: Group, lateral: Lateral): Plot[] {
  const s = sheet.section('section', label.section);
  const { section } = group.pile;
  if (section.column) return [checkBored(s, group, lateral, section.column)];
  checkSpun(s, group, lateral, section.spun);
  return [];
}
