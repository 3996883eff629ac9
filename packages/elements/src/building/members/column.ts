import { f, text, type JudgedCase, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import { beamColumn, buildingLoads, buildingSteel as rules, seismicSteel } from '@bentang/standards';
import type { ColumnSection } from './column-section';
import { checkEach, type Force, type Loaded } from './loaded';
import { quietStore } from './quietly';
import { code } from './steel';

/** A length of column with its forces, from a building or typed. */
export interface Column {
  length(s: Sheet): Quantity;
  /** Those that can govern a check on the axial force and on `forces`. */
  cases(forces: readonly Force[], state?: 'design' | 'overstrength'): readonly Loaded[];
}

export const columnTopics = {
  interaction: text('Axial force and bending', 'Gaya aksial dan lentur'),
  shear: text('Shear', 'Geser'),
  overstrength: text('Axial force at the overstrength of the frame', 'Gaya aksial pada kuat lebih rangka'),
};

const label = {
  N: text('Size of the axial force', 'Besar gaya aksial'),
  Ne: text('Buckling load, at 0.8 of the stiffness', 'Beban tekuk, pada 0,8 kekakuan'),
  pressed: text('The column is in compression', 'Kolom tertekan'),
};

const compressions = quietStore<ReturnType<typeof rules.encasedCompression>>();

export function compressionOf(
  s: Sheet,
  { Pno, along }: ColumnSection,
  Lc: Quantity,
): ReturnType<typeof rules.encasedCompression> {
  return compressions(s, Pno, Lc.base, () =>
    rules.encasedCompression(s, Pno, f`min(${along.x.EI}, ${along.y.EI})`, Lc),
  );
}

function axial(s: Sheet, section: ColumnSection, Lc: Quantity, Pu: Quantity): Record<'Nu' | 'phiNn', Quantity> {
  return {
    Nu: s.step('N_u', 'kN', label.N)`abs(${Pu})`,
    phiNn: s.branch('pressed', label.pressed, f`${Pu} >= 0`, {
      yes: (s) => compressionOf(s, section, Lc).phiPn,
      no: () => section.phiTn,
    }),
  };
}

/** `amplify` adds the bowing within the length, which typed moments already hold. */
export function interaction(
  s: Sheet,
  section: ColumnSection,
  column: Column,
  loaded: Loaded,
  amplify: boolean,
): Outcome {
  const [Lc, Pu] = [column.length(s), loaded.force(s, 'Pu')];
  const bending = buildingLoads.AXES.map((axis) => {
    const { phiMn, EI } = section.along[axis];
    const Ne =
      amplify && Pu.base > 0
        ? s.under(rules.provisions.stability).step(`N_e${axis}`, 'kN', label.Ne)`0.8 * pi^2 * ${EI} / ${Lc}^2`
        : undefined;
    return { axis, phiMn, Ne, Mu: loaded.force(s, `M${axis}`) };
  });
  return beamColumn(s, code, axial(s, section, Lc, Pu), bending);
}

export interface ColumnRules {
  readonly amplify: boolean;
  readonly overstrength: boolean;
}

export function checkColumns(
  s: Sheet,
  section: ColumnSection,
  columns: readonly Column[],
  { amplify, overstrength }: ColumnRules,
): (readonly JudgedCase[])[] {
  const { x, y } = section.along;
  const verdicts = [
    checkEach(
      s,
      'interaction',
      columnTopics.interaction,
      columns,
      (column) => column.cases(['Mx', 'My']),
      (s, loaded, column) => interaction(s, section, column, loaded, amplify),
    ),
    checkEach(
      s,
      'shear',
      columnTopics.shear,
      columns,
      (column) => column.cases(['Vx', 'Vy']),
      (s, loaded) => {
        const [Vx, Vy] = [loaded.force(s, 'Vx'), loaded.force(s, 'Vy')];
        const [demand, capacity] = Vx.base * y.phiVn.base >= Vy.base * x.phiVn.base ? [Vx, x.phiVn] : [Vy, y.phiVn];
        return { provision: rules.provisions.encasedShear, demand, capacity };
      },
    ),
  ];
  if (!overstrength) return verdicts;
  return [
    ...verdicts,
    checkEach(
      s,
      'overstrength',
      columnTopics.overstrength,
      columns,
      (column) => column.cases([], 'overstrength'),
      (s, loaded, column) => {
        const { Nu, phiNn } = axial(s, section, column.length(s), loaded.force(s, 'Pu'));
        return { provision: seismicSteel.provisions.columnAxial, demand: Nu, capacity: phiNn };
      },
    ),
  ];
}
