import {
  fill,
  literal,
  notApplicable,
  notChecked,
  sum,
  text,
  type Case,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import { seismic, steelBridge, systemBuckling } from '@bentang/standards';
import type { Analysis } from '../analyse';
import { extremeOf } from '../design-forces';
import { rounded, type Effect } from '../effects';
import { nodeName, SIDES } from '../layout';
import type { Member } from '../members';
import type { Reactions } from '../reactions';

const label = {
  buckling: text('Buckling of the whole bridge', 'Tekuk seluruh jembatan'),
  at: text('{pattern}: {member}'),
  force: text('Compression under these loads', 'Gaya tekan akibat beban ini'),
  gravity: text(
    'Linear analysis under the loads of the buckling analysis.',
    'Analisis linear dengan beban yang sama dengan analisis tekuk.',
  ),
  deflection: text('Deflection under traffic', 'Lendutan akibat lalu lintas'),
  down: text('Deflection', 'Lendutan'),
  node: text('Span {span}, node {node}', 'Bentang {span}, titik {node}'),
  span: text('Span', 'Bentang'),
  camber: text('Greatest camber, for the permanent loads', 'Lawan lendut terbesar, untuk beban tetap'),
  uplift: text('Uplift at the bearings', 'Gaya angkat pada perletakan'),
  lifting: text('Uplift', 'Gaya angkat'),
  seated: text('No combination lifts it.', 'Tidak ada kombinasi yang mengangkatnya.'),
  earthquake: text('Earthquake', 'Gempa'),
  unshaken: text(
    'No earthquake element is linked, so no horizontal earthquake acts on the members or the bearings.',
    'Tidak ada elemen gempa yang ditautkan, sehingga gempa horizontal tidak bekerja pada batang maupun perletakan.',
  ),
};

/** The most stressed member of each section is put on the column curve, at the slenderness of the whole bridge. */
export function checkBuckling(sheet: Sheet, { inputs, members, buckling }: Analysis): void {
  const code = inputs.loads.basis.steel;
  const cases = buckling.flatMap(({ label: pattern, solution, factor }) => {
    const worst = new Map<string, { member: Member; N: number }>();
    for (const member of members) {
      const N = member.role === 'truss' ? rounded(solution.endForces(member.name).from.fx) : 0;
      if (N > (worst.get(member.section.name)?.N ?? 0)) worst.set(member.section.name, { member, N });
    }
    return [...worst.values()].map((each) => ({
      ...each,
      factor,
      label: fill(label.at, { pattern, member: each.member.label }),
    }));
  });
  sheet
    .section('stability', text('Stability', 'Stabilitas'))
    .governing('buckling', label.buckling, cases, (s, { member, N, factor }) => {
      const Nu = s.solved('N_u', 'kN', label.force, {
        method: 'truss-frame',
        description: label.gravity,
        inputs: [],
        value: N,
      });
      return {
        provision: code.provisions.compression,
        demand: Nu,
        capacity: systemBuckling(s, code, member.section.shape, { Nu, factor }),
      };
    });
}

export interface Sag extends Case {
  readonly x: number;
  readonly panels: number;
  /** Downward, in mm. */
  readonly effect: Effect;
}

/** At each deck node between the supports. */
export function sagsOf({ layout: { plane }, effects }: Analysis): Sag[] {
  return plane.deck.flatMap(({ node, number }) => {
    if (plane.supports.includes(number)) return [];
    const span = plane.supports.findIndex((station) => station > number);
    const panels = (plane.supports[span] ?? 0) - (plane.supports[span - 1] ?? 0);
    return SIDES.map((side) => {
      const name = nodeName(node, side);
      return {
        label: fill(label.node, { span, node: name }),
        x: node.x,
        panels,
        effect: effects.of((solution) => -1000 * solution.displacement(name).uz),
      };
    });
  });
}

export const permanentSag = ({ effect }: Sag): number => effect.permanent.reduce((total, part) => total + part, 0);

/** Returns the greatest camber. */
export function checkDeflection(sheet: Sheet, { inputs, panel, writer }: Analysis, sags: readonly Sag[]): Quantity {
  const s = sheet.section('deflection', text('Deflection and camber', 'Lendutan dan lawan lendut'));
  const named = { letter: 'delta', unit: 'mm', title: label.down };
  s.governing('live', label.deflection, sags, (s, { effect, panels }) => {
    const part = (load: 'TD' | 'TT' | 'TP'): Quantity => writer.transient(s, named, effect, 1, load);
    const span = s.step('L', 'm', label.span)`${literal(panels)} * ${panel}`;
    return {
      provision: steelBridge.provisions.deflection,
      demand: s.step('delta', 'mm', label.deflection)`max(${part('TD')}, ${part('TT')}) + ${part('TP')}`,
      capacity: steelBridge.deflectionLimit(s, span, inputs.limits.deflection),
    };
  });
  const lowest = sags.reduce((found, sag) => (permanentSag(sag) > permanentSag(found) ? sag : found));
  return s.step(
    'delta_c',
    'mm',
    label.camber,
  )`${sum(writer.permanent(s, named, lowest.effect).map(([, part]) => part))}`;
}

export function checkSupports(sheet: Sheet, { inputs, combinations, writer }: Analysis, { bearings }: Reactions): void {
  const s = sheet.section('supports', text('Supports', 'Tumpuan'));
  s.governing('uplift', label.uplift, bearings, (s, { vertical }) => {
    const extreme = extremeOf([vertical], [-1], combinations.ultimate);
    const { provision } = extreme.combination;
    const demand = writer.design(s, { letter: 'U', unit: 'kN', title: label.lifting }, extreme);
    return demand.base > 0
      ? { provision, demand, capacity: inputs.structure.holdDown }
      : notApplicable(provision, label.seated, demand);
  });
  if (!inputs.earthquake)
    s.check('earthquake', label.earthquake, () => notChecked(seismic.provisions.force, label.unshaken));
}
