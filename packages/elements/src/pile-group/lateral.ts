import { text, type Quantity, type Sheet } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import type { State } from '../substructure/combinations';
import { forcesOf, horizontalProbes, resultant, type LoadCase } from '../substructure/loading';
import { allowedIn, inEachState, type Group, type Working } from './group';
import type { Lateral } from './response';

const label = {
  capacity: text('Lateral capacity of a pile', 'Daya dukung lateral tiang'),
  deflection: text('Lateral deflection', 'Lendutan lateral'),
  H: text('Lateral load on one pile', 'Beban lateral satu tiang'),
  y: text('Deflection of the head', 'Lendutan kepala tiang'),
};

export const lateralCases = ({ loading }: Group, state: State): LoadCase[] =>
  loading.worst([state], horizontalProbes, resultant);

export function shearOnPile(s: Sheet, { layout }: Group, item: LoadCase): Quantity {
  const { Tx, Ty } = forcesOf(s, item, 'Tx', 'Ty');
  return s.step('H', 'kN', label.H)`sqrt(${Tx}^2 + ${Ty}^2) / ${layout.sums.count}`;
}

export function checkLateral(
  s: Sheet,
  group: Group,
  { Hall, flexibility }: Lateral,
  limits: Record<Working, Quantity>,
): void {
  inEachState(group, 'capacity', label.capacity, (id, title, state) =>
    s.governing(id, title, lateralCases(group, state), (s, item) => ({
      provision: ground.provisions.lateral,
      demand: shearOnPile(s, group, item),
      capacity: allowedIn(s, item, Hall),
    })),
  );
  inEachState(group, 'deflection', label.deflection, (id, title, state) =>
    s.governing(id, title, lateralCases(group, state), (s, item) => ({
      provision: ground.provisions.deflection,
      demand: s.step('y_0', 'mm', label.y)`${shearOnPile(s, group, item)} * ${flexibility}`,
      capacity: limits[state],
    })),
  );
}
