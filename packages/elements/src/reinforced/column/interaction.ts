import type { Point } from '@bentang/analysis';
import { f, text, type Comparison, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import type { Plot } from '../../figures';
import { titled } from '../checks';
import { forcesOf, type ColumnCase } from './cases';
import { axes, type Axis } from './inputs';
import type { BeamColumn, Column } from './section';

const title = {
  axial: text('axial force', 'gaya aksial'),
  interaction: text('axial force with bending', 'gaya aksial dan lentur'),
  diagram: text('interaction diagram', 'diagram interaksi'),
  slenderness: text('slenderness', 'kelangsingan'),
};

const label = {
  compression: text('Design compression', 'Gaya tekan terfaktor'),
  tension: text('Design tension', 'Gaya tarik terfaktor'),
  pressed: text('The section is in compression', 'Penampang tertekan'),
  Mu: text('Resultant design moment', 'Resultan momen terfaktor'),
  Pn: text('Nominal axial force', 'Gaya aksial nominal'),
  c: text('Depth of the neutral axis', 'Tinggi garis netral'),
  Mn: text('Nominal moment in the direction of the design moment', 'Momen nominal searah momen terfaktor'),
  method: text(
    'Strain compatibility over every bar, with a stress block and a neutral axis that is free to turn',
    'Kompatibilitas regangan pada setiap tulangan, dengan blok tegangan dan garis netral yang bebas berputar',
  ),
  phiMn: text('Design moment resistance at this axial force', 'Kuat lentur rencana pada gaya aksial ini'),
  none: text('Axial force carried with no moment about the centroid', 'Gaya aksial yang terpikul tanpa momen'),
  curve: text('φMn, as the governing case bends', 'φMn, searah kasus penentu'),
  hingeCurve: text('φMn in an earthquake', 'φMn saat gempa'),
  cases: text('Load cases', 'Kasus beban'),
  along: { x: text('Along x', 'Searah x'), y: text('Along y', 'Searah y') },
};

export interface Bracing {
  /** For bending along each axis that can buckle: the effective length factor and the unbraced length. */
  readonly x?: Readonly<Record<'k' | 'Lu', Quantity>>;
  readonly y?: Readonly<Record<'k' | 'Lu', Quantity>>;
  /** The sustained share of the load. */
  readonly betaD: Quantity;
}

export type Slender = Partial<Readonly<Record<Axis, concrete.Slenderness & { readonly h: Quantity }>>>;

/** Checks the limit on slenderness. `checkInteraction` magnifies moments by what this returns. */
export function checkSlenderness(s: Sheet, part: Text, column: Column, bracing: Bracing): Slender {
  const { Ag, Ec, I, size } = column;
  const found = axes.flatMap((axis) => {
    const length = bracing[axis];
    if (!length) return [];
    const strut = concrete.slenderness(s.scope(axis), { Ag, Ec, Ig: I[axis], betaD: bracing.betaD, ...length });
    return [{ ...strut, axis, h: size[axis], label: label.along[axis] }];
  });
  if (found.length > 0) s.governing('slenderness', titled(part, title.slenderness), found, concrete.slendernessLimit);
  return Object.fromEntries(found.map((strut) => [strut.axis, strut]));
}

export interface InteractionOptions {
  readonly slender?: Slender;
  /** Given where cases with an earthquake take the φ of a confined hinge: the choice that allows it. */
  readonly hingeFactor?: Quantity;
  /** The id of the diagram, where an element has several. */
  readonly plotId?: string;
}

function axialForce(sheet: Sheet, section: BeamColumn, P: Quantity): Comparison {
  const provision = concrete.provisions.column;
  return sheet.under(provision).branch<Comparison>('pressed', label.pressed, f`${P} >= 0`, {
    yes: (s) => ({ provision, demand: s.step('P_u', 'kN', label.compression)`${P}`, capacity: section.phiPnMax }),
    no: (s) => ({ provision, demand: s.step('T_u', 'kN', label.tension)`-${P}`, capacity: section.phiTn }),
  });
}

/** The nominal moment that goes with `Pn`, in the direction of the given moments. Zero, where there is none. */
export function nominalMoment(
  s: Sheet,
  section: BeamColumn,
  Pn: Quantity,
  [Mx, My]: readonly [number, number],
  aimedBy: readonly Quantity[],
  see?: string,
): Readonly<{ Mn: Quantity; c?: Quantity }> {
  const state = section.strength(Pn.base, Mx === 0 && My === 0 ? 1 : Mx, My);
  const inputs = s.tracing ? [Pn, ...aimedBy, ...section.facts] : [];
  const how = { method: 'strain-compatibility', description: label.method, inputs, see };
  // Whole newton-millimetres are exact enough, and quick to convert.
  const value = state ? Math.floor(Math.hypot(state.Mx, state.My)) / 1e6 : 0;
  const c = s.tracing && state ? s.solved('c', 'mm', label.c, { ...how, value: state.neutralAxisDepth }) : undefined;
  return { c, Mn: s.solved('M_n', 'kNm', label.Mn, { ...how, value }) };
}

/** Where a case stands on the diagram. */
interface Placed {
  readonly P: number;
  readonly direction: readonly [number, number];
  readonly ratio: number;
  readonly moment: number;
  readonly isHinge: boolean;
}

const CURVE_STEPS = 32;

/** Each case keeps its own ratio against the curve, whichever way it bends. */
function diagram(s: Sheet, section: BeamColumn, placed: readonly Placed[]): Plot['series'] {
  const { direction } = placed.reduce((worst, each) => (each.ratio > worst.ratio ? each : worst));
  const [Mx, My] = direction[0] === 0 && direction[1] === 0 ? [1, 0] : direction;
  const resistance = (P: number, isHinge: boolean): number => {
    const { base: phi } = isHinge
      ? s.factor(concrete.phi.hinge)
      : concrete.columnFactor(s, { ...section.phiTn, base: P }, section, section.binding);
    const state = section.strength(P / phi, Mx, My);
    return state ? (phi * Math.hypot(state.Mx, state.My)) / 1e6 : 0;
  };
  const [least, most] = [-section.phiTn.base, section.phiPnMax.base];
  const forces = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => least + ((most - least) * i) / CURVE_STEPS)
    .concat(0, Math.min(most, 0.1 * section.fc.base * section.Ag.base))
    .sort((a, b) => a - b);
  const curve = (isHinge: boolean): Point[] => [
    ...forces.map((P): Point => [P / 1000, resistance(P, isHinge)]),
    [most / 1000, 0],
  ];
  const [usual, hinge] = [curve(false), placed.some(({ isHinge }) => isHinge) ? curve(true) : undefined];
  const heightAt = (points: readonly Point[], P: number): number => {
    const next = points.findIndex(([x]) => x >= P);
    const [from, to] = [points[next - 1], points[next]];
    return from && to ? from[1] + ((to[1] - from[1]) * (P - from[0])) / (to[0] - from[0]) : 0;
  };
  const points = placed
    .map(({ P, ratio, moment, isHinge }): Point => {
      const scaled = ratio * heightAt(isHinge && hinge ? hinge : usual, P / 1000);
      return [P / 1000, scaled > 0 && Number.isFinite(scaled) ? scaled : moment / 1e6];
    })
    .sort(([a], [b]) => a - b);
  const cases = { label: label.cases, role: 'demand', marks: true, points } as const;
  return [
    cases,
    ...(hinge ? [{ label: label.hingeCurve, role: 'capacity', points: hinge } as const] : []),
    { label: label.curve, role: hinge ? 'part' : 'capacity', points: usual },
  ];
}

/** Axial force alone, and with bending about both axes, over all cases. Returns the interaction diagram. */
export function checkInteraction(
  sheet: Sheet,
  part: Text,
  section: BeamColumn,
  cases: readonly ColumnCase[],
  { slender = {}, hingeFactor, plotId = 'interaction' }: InteractionOptions = {},
): Plot {
  const provision = concrete.provisions.column;
  const struts = Object.values(slender).filter(({ isSlender }) => isSlender.base === 1);
  sheet.governing('axial', titled(part, title.axial), cases, (s, item) => axialForce(s, section, forcesOf(s, item).P));

  const placed = new Map<ColumnCase, Placed>();
  const within = sheet.under(provision).given(section.phiPnMax, ...(hingeFactor ? [hingeFactor] : []));
  within.governing('interaction', titled(part, title.interaction), cases, (s, item) => {
    const { P, ...forces } = forcesOf(s, item);
    const isHinge = hingeFactor !== undefined && item.seismic === true;
    const magnified = (axis: Axis, Mu: Quantity): Quantity => {
      const strut = slender[axis];
      return strut ? concrete.magnifiedMoment(s, strut, { Pu: P, Mu, h: strut.h }, axis) : Mu;
    };
    const place = (Mx: number, My: number, ratio: number): void =>
      void placed.set(item, { P: P.base, direction: [Mx, My], moment: Math.hypot(Mx, My), ratio, isHinge });
    place(forces.Mx.base, forces.My?.base ?? 0, 0);

    // With no moment left to resist, it is the axial force that is compared.
    if (P.base > section.phiPnMax.base || -P.base > section.phiTn.base) return axialForce(s, section, P);
    const buckled = struts.find(({ stable }) => P.base >= stable.base);
    if (buckled) return { provision: concrete.provisions.slenderness, demand: P, capacity: buckled.stable };

    const Mx = magnified('x', forces.Mx);
    const across = forces.My ?? (slender.y && s.step('M_uy', 'kNm', label.Mu)`0`);
    const My = across && magnified('y', across);
    const Mu = s.step('M_u', 'kNm', label.Mu)`${My ? f`sqrt(${Mx}^2 + ${My}^2)` : f`abs(${Mx})`}`;
    const phi = isHinge ? s.factor(concrete.phi.hinge) : concrete.columnFactor(s, P, section, section.binding);
    const Pn = s.step('P_n', 'kN', label.Pn)`${P} / ${phi}`;
    const { Mn, c } = nominalMoment(s, section, Pn, [Mx.base, My?.base ?? 0], My ? [Mx, My] : [Mx], plotId);
    const phiMn = s.step('phi M_n', 'kNm', label.phiMn)`${phi} * ${Mn}`;
    place(Mx.base, My?.base ?? 0, Mu.base / phiMn.base);
    if (Mn.base === 0 && Mu.base === 0)
      return { ...axialForce(s, section, P), capacity: s.given(Mn).constant('P_r', 'kN', label.none, 0) };
    return { provision, demand: Mu, capacity: phiMn, advice: c ? [c] : [] };
  });
  const series = diagram(sheet.untraced(), section, [...placed.values()]);
  return { id: plotId, title: titled(part, title.diagram), xUnit: 'kN', yUnit: 'kNm', series };
}
