import { text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { boltGroup, boltOf, type Bolt, type BoltGrade, type Threads } from '@bentang/standards';
import { choice, number, type InputsOf, type NumberField } from '../../fields';
import { code } from '../members/steel';

export const boltSize = (symbol: string, initial: number): NumberField =>
  number(symbol, 'mm', text('Bolt diameter', 'Diameter baut'), { min: 12, max: 36, initial });

export const boltGrade = {
  grade: choice<BoltGrade>(
    text('Grade', 'Mutu'),
    { A325: text('A325, 8.8'), A490: text('A490, F10T') },
    { initial: 'A325' },
  ),
  threads: choice<Threads>(
    text('Threads', 'Ulir'),
    {
      included: text('In the shear plane', 'Pada bidang geser'),
      excluded: text('Clear of it', 'Di luar bidang geser'),
    },
    { initial: 'included' },
  ),
};

export const distance = (symbol: string, title: Text, initial: number, help?: Text): NumberField =>
  number(symbol, 'mm', title, { min: 15, max: 400, initial, help });
export const thickness = (symbol: string, title: Text, initial: number, help?: Text): NumberField =>
  number(symbol, 'mm', title, { min: 4, max: 120, initial, help });
export const addedPlate = (symbol: string, title: Text, help?: Text): NumberField =>
  number(symbol, 'mm', title, { min: 0, max: 80, initial: 0, optional: true, help });

export const PITCH = text('Pitch', 'Jarak baut');
export const END = text('End distance', 'Jarak ujung');

const label = {
  fub: text('Tensile strength of the bolt', 'Kuat tarik baut'),
  planes: text('Shear planes', 'Bidang geser'),
  lines: text('Lines of bolts', 'Jalur baut'),
  t: text('Thickness in bearing', 'Tebal tumpu'),
  spacing: text('Least spacing of the bolts', 'Jarak baut minimum'),
  edge: text('Least edge distance', 'Jarak tepi minimum'),
  least: text('Least provided', 'Terkecil yang terpasang'),
};

export function boltFrom(
  s: Sheet,
  { grade, threads }: Pick<InputsOf<typeof boltGrade>, 'grade'> & Pick<Bolt, 'threads'>,
  d: Quantity,
): Bolt {
  const fub = s.given(grade).constant('f_ub', 'MPa', label.fub, grade.option === 'A325' ? 825 : 1035);
  return boltOf(s, code, { grade, threads, d, fub });
}

export const planesOf = (s: Sheet, count: number): Quantity => s.constant('n_s', '-', label.planes, count);

export interface Lines extends Readonly<Record<'rows' | 'pitch' | 'end' | 'fu', Quantity>> {
  readonly lines: number | Quantity;
  readonly t: Operand;
  /** The design shear resistance of one bolt. */
  readonly shear: Quantity;
}

/** Each bolt counts for the lesser of its shear and its bearing on one ply. */
export function boltsIn(s: Sheet, bolt: Bolt, { lines, shear, t, ...ply }: Lines): Quantity {
  const bearing = code.bolts.bearing(s, bolt, { ...ply, t: s.step('t', 'mm', label.t)`${t}` });
  return boltGroup(
    s,
    bearing,
    { rows: ply.rows, lines: typeof lines === 'number' ? s.constant('n_l', '-', label.lines, lines) : lines },
    shear,
  );
}

/** `spacing` and `edge` are the least of each that the joint has. */
export function checkLayout(
  sheet: Sheet,
  bolt: Bolt,
  t: Quantity,
  { spacing, edge }: Record<'spacing' | 'edge', Operand>,
): void {
  const provision = code.provisions.boltLayout;
  const { minSpacing, minEdge } = code.bolts.limits(sheet, bolt, t, 'machine');
  sheet.check('spacing', label.spacing, (s) => ({
    provision,
    demand: minSpacing,
    capacity: s.step('s', 'mm', label.least)`${spacing}`,
  }));
  sheet.check('edge', label.edge, (s) => ({
    provision,
    demand: minEdge,
    capacity: s.step('e', 'mm', label.least)`${edge}`,
  }));
}
