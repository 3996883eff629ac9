import { f, fill, text, valueIn, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { Axis, ColumnCase, ColumnForces } from '../reinforced/column';
import {
  factoredSum,
  forcesOf,
  horizontalProbes,
  resultant,
  SIGNS,
  type LoadCase,
  type Loading,
  type Probe,
} from '../substructure/loading';
import { probeOf, shareOf, totalsOf, type Shares } from '../substructure/shares';
import { stemCases } from '../substructure/stem-cases';
import type { Bent } from './bent';
import type { Pier } from './shape';

const label = {
  P: text('Axial force in the column', 'Gaya aksial kolom'),
  Mx: text('Moment in the column, along x', 'Momen kolom, arah x'),
  My: text('Moment in the column, along y', 'Momen kolom, arah y'),
  Vx: text('Shear in the column, along x', 'Geser kolom, arah x'),
  Vy: text('Shear in the column, along y', 'Geser kolom, arah y'),
  elastic: text('Shear with no reduction by R', 'Geser tanpa reduksi R'),
  foot: text('foot of column {n}', 'kaki kolom {n}'),
  top: text('top of column {n}', 'puncak kolom {n}'),
};

export type Cases = Readonly<Record<'bent' | 'sheared', readonly ColumnCase[]>>;
type Reduction = Readonly<Record<Axis, Quantity>>;

/** `share` is the column's part of the force along each axis. */
function caseOf(
  item: LoadCase,
  R: Reduction,
  share: Readonly<Record<Axis, Operand>>,
  forces: (s: Sheet) => ColumnForces,
): ColumnCase {
  const seismic = item.combination.hasEarthquake;
  const elasticShears = (s: Sheet): Pick<ColumnForces, 'Vx' | 'Vy'> => {
    const reduced = forces(s);
    const restored = (axis: Axis, V: Quantity | undefined): Quantity => {
      const quake = factoredSum(item, ({ load, Tx, Ty }) =>
        load === 'EQX' || load === 'EQY' ? { x: Tx, y: Ty }[axis] : undefined,
      );
      return s.step(
        `V_e${axis}`,
        'kN',
        label.elastic,
      )`abs(${V ?? f`0[kN]`}) + (${R[axis]} - 1) * abs(${share[axis]}) * ${quake}`;
    };
    return { Vx: restored('x', reduced.Vx), Vy: restored('y', reduced.Vy) };
  };
  return { label: item.label, seismic, forces, ...(seismic && { elasticShears }) };
}

/** With a light axial force, which leaves the concrete least strength. */
function shearCases(loading: Loading, isRound: boolean): LoadCase[] {
  const probes = horizontalProbes.map((probe) => ({ ...probe, P: -1e-3 }));
  if (isRound) return loading.worst(['ultimate'], probes, resultant);
  return (['Tx', 'Ty'] as const).flatMap((T) => loading.worst(['ultimate'], probes, (values) => Math.abs(values[T])));
}

function ofOne({ column }: Pier, loading: Loading, R: Reduction): Cases {
  const whole = (item: LoadCase): ColumnCase =>
    caseOf(item, R, { x: f`1`, y: f`1` }, (s) => {
      const { Tx, Ty, ...rest } = forcesOf(s, item, 'P', 'Mx', 'My', 'Tx', 'Ty');
      return { ...rest, Vx: Tx, Vy: Ty };
    });
  return {
    bent: stemCases(loading, [valueIn(column.size.x, 'm'), valueIn(column.size.y, 'm')]).map(whole),
    sheared: shearCases(loading, column.inputs.shape === 'circular').map(whole),
  };
}

/** Along the bridge the columns are equal cantilevers. A log strikes one of them, which also bends between its ends. */
function ofSeveral(
  sheet: Sheet,
  { given: { stem }, column, columns }: Pier,
  bent: Bent,
  loading: Loading,
  R: Reduction,
): Cases {
  const [n, clear] = [stem.count, valueIn(stem.height, 'm')];
  const [depth, width] = [valueIn(column.size.x, 'm'), valueIn(column.size.y, 'm')];
  const sheared = shearCases(loading, column.inputs.shape === 'circular');
  const found = columns.flatMap((_, i) => {
    const shares = (id: string, force: 'P' | 'Ty' | 'My', above = 0): Shares =>
      bent.shares(
        sheet.scope(`column${i + 1}.${id}`),
        bent.foot(i, force, above),
        force === 'My' ? 'moment' : 'force',
        bent.height,
      );
    const [axial, shear] = [shares('P', 'P'), shares('V', 'Ty')];
    return (['foot', 'top'] as const).map((end) => {
      const moment = shares(end, 'My', end === 'top' ? clear : 0);
      const forces =
        (item: LoadCase) =>
        (s: Sheet): ColumnForces => {
          const [totals, { Tx, Mx }] = [totalsOf(s, item), forcesOf(s, item, 'Tx', 'Mx')];
          const struck = factoredSum(item, ({ load, Ty }) => (load === 'EU' ? Ty : undefined));
          return {
            P: s.step('P_c', 'kN', label.P)`${shareOf(axial, totals)}`,
            Mx: s.step('M_xc', 'kNm', label.Mx)`${end === 'top' ? f`${Mx} - ${Tx} * ${stem.height}` : Mx} / ${n}`,
            My: s.step('M_yc', 'kNm', label.My)`abs(${shareOf(moment, totals)}) + 0.15 * ${struck} * ${stem.height}`,
            Vx: s.step('V_xc', 'kN', label.Vx)`${Tx} / ${n}`,
            Vy: s.step('V_yc', 'kN', label.Vy)`abs(${shareOf(shear, totals)}) + (1 - 1 / ${n}) * ${struck}`,
          };
        };
      const name = fill(label[end], { n: i + 1 });
      const named = (item: LoadCase): ColumnCase => ({
        ...caseOf(item, R, { x: f`1 / ${n}`, y: shear.Ty }, forces(item)),
        label: text(`${item.combination.label.en}, ${name.en}`, `${item.combination.label.id}, ${name.id}`),
      });
      const probes = (P: number, core: number): Probe[] =>
        SIGNS.flatMap((x) =>
          SIGNS.map((y) => ({
            ...probeOf([
              [P, axial],
              [y / (core * width), moment],
            ]),
            Mx: x / (n.base * core * depth),
          })),
        );
      return {
        bent: [probes(1, 1 / 6), probes(-1, 0.4)].flatMap((each) => loading.worst(['ultimate'], each)).map(named),
        sheared: end === 'foot' ? sheared.map(named) : [],
      };
    });
  });
  return { bent: found.flatMap((each) => each.bent), sheared: found.flatMap((each) => each.sheared) };
}

export function columnCases(s: Sheet, pier: Pier, bent: Bent, loading: Loading, R: Reduction): Cases {
  return pier.columns.length > 1 ? ofSeveral(s, pier, bent, loading, R) : ofOne(pier, loading, R);
}
