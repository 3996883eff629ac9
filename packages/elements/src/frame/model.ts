import {
  FREEDOMS,
  type FrameLoad,
  type FrameMember,
  type FrameModel,
  type FrameSupport,
  type Freedom,
  type Vector,
} from '@bentang/analysis';
import { valueIn, type Quantity } from '@bentang/sheet';
import type { FrameInputs } from './inputs';
import { RELEASES } from './structure-inputs';
import { atLevel } from './validate';

// The tables as the solver takes them, in kN and m.

export const OUT_OF_PLANE: readonly Freedom[] = ['uy', 'rx', 'rz'];

/** A load with the row that it came from. */
export type RowLoad = FrameLoad & { readonly row: string };

/** The supports that the tables give, with the springs of a node added up. */
export function supportsOf({ supports, springs }: FrameInputs): Map<string, Required<FrameSupport>> {
  const byNode = new Map<string, { node: string; fixed: Freedom[]; springs: Partial<Record<Freedom, number>> }>(
    supports.map((row) => [
      row.node,
      {
        node: row.node,
        fixed: FREEDOMS.filter((freedom) => row[freedom].option === 'fixed'),
        springs: {},
      },
    ]),
  );
  for (const row of springs) {
    const support = byNode.get(row.node) ?? { node: row.node, fixed: [], springs: {} };
    for (const freedom of FREEDOMS)
      if (row[freedom].base > 0) support.springs[freedom] = (support.springs[freedom] ?? 0) + valueIn(row[freedom]);
    byNode.set(row.node, support);
  }
  return byNode;
}

function offsetsOf({ offsets }: FrameInputs): Map<string, Partial<Record<'from' | 'to', Vector>>> {
  const byMember = new Map<string, Partial<Record<'from' | 'to', Vector>>>();
  for (const { member, end, dx, dy, dz } of offsets) {
    const arms = byMember.get(member) ?? {};
    for (const side of end.option === 'both' ? (['from', 'to'] as const) : [end.option]) {
      const [x, y, z] = arms[side] ?? [0, 0, 0];
      arms[side] = [x + valueIn(dx), y + valueIn(dy), z + valueIn(dz)];
    }
    byMember.set(member, arms);
  }
  return byMember;
}

function found<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('A name was not validated');
  return value;
}

export function modelOf(inputs: FrameInputs): FrameModel {
  const shearArea = (area: Quantity): number | undefined => valueIn(area, 'm2') || undefined;
  const sections = new Map(
    inputs.sections.map(({ name, E, G, A, Iy, Iz, J, Asy, Asz, unitWeight }) => [
      name,
      {
        ...{ E: valueIn(E, 'kPa'), G: valueIn(G, 'kPa'), unitWeight: valueIn(unitWeight) },
        ...{ A: valueIn(A, 'm2'), Iy: valueIn(Iy, 'm4'), Iz: valueIn(Iz, 'm4'), J: valueIn(J, 'm4') },
        ...{ Asy: shearArea(Asy), Asz: shearArea(Asz) },
      },
    ]),
  );
  const offsets = offsetsOf(inputs);
  const given = supportsOf(inputs);
  const inPlane = ({ name }: { name: string }): FrameSupport => {
    const { fixed = [], springs = {} } = given.get(name) ?? {};
    return { node: name, fixed: [...fixed, ...OUT_OF_PLANE], springs: { ...springs, uy: 0, rx: 0, rz: 0 } };
  };
  return {
    nodes: inputs.nodes.map(({ name, x, y, z }) => ({ id: name, x: valueIn(x), y: valueIn(y), z: valueIn(z) })),
    members: inputs.members.map(({ name, from, to, section, start, end, roll }): FrameMember => ({
      id: name,
      from,
      to,
      ...found(sections.get(section)),
      roll: valueIn(roll),
      releases: { from: RELEASES[start.option], to: RELEASES[end.option] },
      offsets: offsets.get(name),
    })),
    supports: inputs.analysis.space.option === 'xz' ? inputs.nodes.map(inPlane) : [...given.values()],
    diaphragms: inputs.diaphragms.map(({ z }) => ({ nodes: atLevel(inputs, valueIn(z)) })),
  };
}

export interface LoadRow {
  readonly case: string;
  /** The row's loads, times a factor. */
  readonly times: (factor: number) => RowLoad[];
}

export function loadRowsOf(inputs: FrameInputs): LoadRow[] {
  const alphas = new Map(inputs.sections.map(({ name, alpha }) => [name, valueIn(alpha)]));
  const sectionOf = new Map(inputs.members.map(({ name, section }) => [name, section]));
  const read = <Row extends { readonly case: string }>(
    table: string,
    rows: readonly Row[],
    loads: (row: Row, scaled: (quantity: Quantity, unit?: string) => number) => FrameLoad[],
  ): LoadRow[] =>
    rows.map((row, i) => ({
      case: row.case,
      times: (factor) =>
        loads(row, (quantity, unit) => quantity.base && factor * valueIn(quantity, unit)).map((load) => ({
          ...load,
          row: `${table}.${i}`,
        })),
    }));
  return [
    ...read(
      'cases',
      inputs.cases.map((row) => ({ ...row, case: row.name })),
      ({ selfWeight }, scaled) => (selfWeight.base > 0 ? [{ type: 'self-weight', factor: scaled(selfWeight) }] : []),
    ),
    ...read('nodalLoads', inputs.nodalLoads, ({ node, fx, fy, fz, mx, my, mz }, scaled) => [
      {
        type: 'nodal',
        node,
        fx: scaled(fx),
        fy: scaled(fy),
        fz: scaled(fz),
        mx: scaled(mx),
        my: scaled(my),
        mz: scaled(mz),
      },
    ]),
    ...read('lineLoads', inputs.lineLoads, ({ member, direction, w1, w2, start, end }, scaled) => [
      {
        type: 'distributed',
        member,
        direction: direction.option,
        w1: scaled(w1),
        w2: scaled(w2),
        start: valueIn(start),
        end: valueIn(end) || undefined,
      },
    ]),
    ...read('pointLoads', inputs.pointLoads, ({ member, direction, at, force, moment }, scaled) => [
      { type: 'point', member, direction: direction.option, at: valueIn(at), value: scaled(force) },
      { type: 'moment', member, direction: direction.option, at: valueIn(at), value: scaled(moment) },
    ]),
    ...read('temperatures', inputs.temperatures, ({ member, uniform, gradientY, gradientZ }, scaled) => [
      {
        type: 'temperature',
        member,
        alpha: found(alphas.get(found(sectionOf.get(member)))),
        uniform: scaled(uniform),
        gradient: scaled(gradientY),
        gradientZ: scaled(gradientZ),
      },
    ]),
    ...read('settlements', inputs.settlements, ({ node, ux, uy, uz, rx, ry, rz }, scaled) => [
      {
        type: 'settlement',
        node,
        ux: scaled(ux, 'm'),
        uy: scaled(uy, 'm'),
        uz: scaled(uz, 'm'),
        rx: scaled(rx),
        ry: scaled(ry),
        rz: scaled(rz),
      },
    ]),
  ];
}
