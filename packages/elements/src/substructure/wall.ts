import { f, text, type Operand, type Problem, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { seismic } from '@bentang/standards';
import type { InputsOf } from '../fields';
import { mm } from '../figures';
import { checkBending, checkShear } from '../reinforced/checks';
import { mesh, type Materials } from '../reinforced/inputs';
import { coverProblems, meshProblems, slabSection } from '../reinforced/section';
import { checkShrinkage } from '../reinforced/walls';
import { componentStep, type Action } from './actions';
import type { Combining } from './combinations';
import { staticThrusts, thrusts, type Fill, type Thrusts } from './earth';
import { forcesOf, greatestCase, Loading } from './loading';
import { linkProblems, links, stirrupsIn } from './links';

const both = text('The same in both faces.', 'Sama pada kedua sisi.');
const names = {
  upright: text('Vertical bars', 'Tulangan vertikal'),
  level: text('Horizontal bars', 'Tulangan horizontal'),
};
type Size = readonly [diameter: number, spacing: number];

export function wallBars(
  upright: Size,
  level: Size,
): Record<'upright' | 'level', ReturnType<typeof mesh>> & { links: typeof links } {
  return { upright: mesh(names.upright, 'm', ...upright, both), level: mesh(names.level, 'h', ...level, both), links };
}
export type WallBars = InputsOf<ReturnType<typeof wallBars>>;

export function wallProblems(
  { upright, level, links }: WallBars,
  thickness: Quantity,
  { cover }: Materials,
): Problem[] {
  return [
    ...coverProblems(cover, thickness, 2 * (mm(upright.diameter) + mm(level.diameter))),
    ...meshProblems(upright, level),
    ...linkProblems(links),
  ];
}

export function checkWallShrinkage(s: Sheet, part: Text, b: Quantity, h: Quantity, { upright, level }: WallBars): void {
  checkShrinkage(s, part, { b, h }, [
    { label: names.upright, meshes: [upright, upright] },
    { label: names.level, meshes: [level, level] },
  ]);
}

const quake = {
  forward: {
    id: 'EQX',
    label: text('earthquake, away from the fill', 'gempa, menjauhi timbunan'),
    load: 'EQX',
    oneOf: 'EQX',
  },
  backward: {
    id: 'EQX,b',
    label: text('earthquake, towards the fill', 'gempa, ke arah timbunan'),
    load: 'EQX',
    oneOf: 'EQX',
  },
} as const satisfies Record<string, Action>;

/** A force, and its moment about the section. */
export type Inertia = Readonly<Record<'T' | 'M', Operand>>;

/** The earthquake adds to the earth pressure only as it throws the wall away from the fill. */
export function earthActions(sheet: Sheet, pushes: Thrusts, inertia?: Inertia): Action[] {
  const { dynamic } = pushes;
  if (!dynamic || !inertia) return staticThrusts(pushes);
  const s = sheet.under(seismic.provisions.earth);
  const action = (named: Action, T: Operand, M: Operand): Action => ({
    ...named,
    Tx: componentStep(s, named, 'Tx')`${T}`,
    Mx: componentStep(s, named, 'Mx')`${M}`,
  });
  return [
    ...staticThrusts(pushes),
    action(quake.forward, f`${inertia.T} + ${dynamic.Tx}`, f`${inertia.M} + ${dynamic.Mx}`),
    action(quake.backward, f`-${inertia.T}`, f`-${inertia.M}`),
  ];
}

export interface Cantilever {
  readonly fill: Fill;
  /** From the top of the fill to the section, and the breadth taken. */
  readonly h: Quantity;
  readonly b: Operand;
  /** The weight above the section in that breadth, and its moment as if it acted sideways. */
  readonly mass: Inertia;
  readonly others?: readonly Action[];
}

export type WallForces = Readonly<Record<'Mu' | 'Vu', { label: Text; value: Quantity }>>;

/** The greatest factored moment and shear at the foot of a wall that holds back fill. */
export function cantileverForces(
  s: Sheet,
  combining: Combining,
  { fill, h, b, mass, others = [] }: Cantilever,
): WallForces {
  const kh = fill.earthquake?.kh;
  const inertia = kh && { T: f`${kh} * ${mass.T}`, M: f`${kh} * ${mass.M}` };
  const loading = new Loading(s, combining, [...earthActions(s, thrusts(s, fill, h, b), inertia), ...others]);
  const worst = (component: 'Mx' | 'Tx'): WallForces['Mu'] => {
    const item = greatestCase(loading.worst(['ultimate'], [{ [component]: 1 }]));
    return { label: item.label, value: forcesOf(s, item, component)[component] };
  };
  return { Mu: worst('Mx'), Vu: worst('Tx') };
}

export interface Strip extends Readonly<Record<'b' | 'thickness', Quantity>> {
  readonly bars: WallBars;
  readonly materials: Materials;
}

/** The vertical bars are the outer ones. */
export function checkStrip(
  s: Sheet,
  part: Text,
  { b, thickness, bars, materials }: Strip,
  way: 'upright' | 'level',
  { Mu, Vu }: WallForces,
): void {
  const section = slabSection(
    s,
    materials,
    b,
    thickness,
    bars[way],
    way === 'level' ? bars.upright.diameter : undefined,
  );
  checkBending(s, part, section, { ultimate: [Mu] });
  checkShear(s, part, section, Vu, stirrupsIn(s, bars.links, b));
}
