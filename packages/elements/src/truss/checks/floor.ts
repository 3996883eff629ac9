import { text, type Formula, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import { fatigue2020, type IShape } from '@bentang/standards';
import type { Analysis } from '../analyse';
import type { Member } from '../members';

const label = {
  cycles: text('Stress cycles: each heavy axle is one', 'Siklus tegangan: tiap gandar berat dihitung satu'),
  stress: text('Stress range in the flange', 'Rentang tegangan pada sayap'),
};

export type MemberCheck = (s: Sheet, member: Member) => Outcome;

export function beamOf({ name, section: { shape } }: Member): IShape {
  if (shape.type === 'pipe') throw new RangeError(`${name} is a pipe`);
  return shape;
}

export function floorFatigue(s: Sheet, { inputs }: Analysis, range: Formula): Outcome {
  const cycles: Quantity = s.step('N', '-', label.cycles)`2 * ${inputs.loads.cycles}`;
  return {
    provision: fatigue2020.provision,
    demand: s.step('Delta f', 'MPa', label.stress)`${range}`,
    capacity: fatigue2020.stressRange(s, inputs.limits.floorDetail, cycles),
  };
}

/** With tracing off, members with the same key share one outcome. */
export function alike(keyOf: (member: Member) => string, check: MemberCheck): MemberCheck {
  const known = new Map<string, Outcome>();
  return (s, member) => {
    if (s.tracing) return check(s, member);
    const key = keyOf(member);
    const outcome = known.get(key) ?? check(s, member);
    known.set(key, outcome);
    return outcome;
  };
}
