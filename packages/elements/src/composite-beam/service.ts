import { f, notChecked, text, type Operand, type Outcome, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingSteel as rules } from '@bentang/standards';
import { compositeOf, degreeOf, studsAlong } from '../building/members/beam';
import { deflectionLimit } from '../building/members/limits';
import { quietStore } from '../building/members/quietly';
import type { BeamInputs } from './inputs';
import type { Member, Sags } from './source';

const title = {
  section: text('Serviceability', 'Kemampuan layan'),
  live: text('Deflection under live load', 'Lendutan akibat beban hidup'),
  total: text('Deflection under all load, with creep', 'Lendutan akibat beban total, dengan rangkak'),
  vibration: text('Vibration', 'Getaran'),
};

const label = {
  unknown: text(
    'Factored forces give no deflection. Link the beam to a building, or type its loads.',
    'Gaya terfaktor tidak memberikan lendutan. Tautkan balok ke gedung, atau ketik bebannya.',
  ),
  mean: text(
    'Mean second moment, with the slab cracked at the ends',
    'Momen inersia rata-rata, dengan pelat retak di ujung',
  ),
  live: text('Deflection under live load', 'Lendutan akibat beban hidup'),
  total: text('Deflection under all load, before creep', 'Lendutan akibat beban total, sebelum rangkak'),
  long: text(
    'Deflection under all load, after creep and less the camber',
    'Lendutan akibat beban total, setelah rangkak dan dikurangi lawan lendut',
  ),
  moving: text(
    'Deflection under the dead load and a tenth of the live load',
    'Lendutan akibat beban mati dan sepersepuluh beban hidup',
  ),
};

interface Stiffness {
  readonly L: Quantity;
  /** Of the steel over that of the composite beam. Creep halves the concrete's modulus, and footsteps slip no stud. */
  share(s: Sheet, term: 'short' | 'long' | 'moving'): Operand;
}

const shares = quietStore<Operand>();

function stiffnessOf(sheet: Sheet, member: Member): Stiffness {
  const { section } = member;
  const { shape } = section;
  const place = member.place(sheet);
  const { slab, full, Qn } = compositeOf(sheet, section, place);
  const run = (member.midspanRun ?? member.sagging.run)(sheet, place.L);
  const degree = degreeOf(sheet, studsAlong(sheet, section, place.ribs, Qn, run), full);
  return {
    L: place.L,
    share: (s, term) =>
      shares(s, slab, `${term} ${degree.base}`, () => {
        const Itr = rules.transformedInertia(
          s,
          shape,
          slab,
          term === 'long' ? f`${section.slab.Ec} / 2` : section.slab.Ec,
        );
        const I = term === 'moving' ? Itr : rules.equivalentInertia(s, shape, Itr, degree);
        return f`${shape.Ix} / ${member.hogging ? s.step('I_m', 'mm4', label.mean)`0.6 * ${I} + 0.4 * ${shape.Ix}` : I}`;
      }),
  };
}

export function checkService(sheet: Sheet, members: readonly Member[], limits: BeamInputs['service']): void {
  const provision = rules.provisions.serviceability;
  const own = sheet.section('service', title.section).under(provision);
  const check = (id: string, name: Text, compare: (s: Sheet, sags: Sags, stiffness: Stiffness) => Outcome): void => {
    own.governing(id, name, members, (s, member) =>
      member.sags ? compare(s, member.sags(s), stiffnessOf(s, member)) : notChecked(provision, label.unknown),
    );
  };
  check('live', title.live, (s, { live }, stiffness) =>
    deflectionLimit(
      s,
      s.step('delta_L', 'mm', label.live)`${live} * ${stiffness.share(s, 'short')}`,
      stiffness.L,
      limits.live,
    ),
  );
  check('total', title.total, (s, { wet, finishes, live }, stiffness) => {
    const [short, long] = [stiffness.share(s, 'short'), stiffness.share(s.scope('creep'), 'long')];
    const before = s.step('delta_T', 'mm', label.total)`${wet} + (${finishes} + ${live}) * ${short}`;
    const dead = f`${wet} + ${finishes} * ${long} - ${limits.camber}`;
    // Too much camber is a fault too: the floor stays hogged when it is empty.
    const after = s.step('delta_LT', 'mm', label.long)`max(${dead} + ${live} * ${short}, -${dead})`;
    return { ...deflectionLimit(s, after, stiffness.L, limits.total), advice: [before] };
  });
  check('vibration', title.vibration, (s, { wet, finishes, live }, stiffness) => {
    const moving = s.step(
      'delta_v',
      'mm',
      label.moving,
    )`max(0.001[mm], (${wet} + ${finishes} + 0.1 * ${live}) * ${stiffness.share(s, 'moving')})`;
    return { provision, demand: limits.frequency, capacity: rules.naturalFrequency(s, moving) };
  });
}
