import { CalculationProblem, problemAt, text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { concrete, ground, spunPiles } from '@bentang/standards';
import { unless } from '../problems';
import { checkCover } from '../reinforced/checks';
import { checkColumnBars, columnProblems, describeColumn, type Column } from '../reinforced/column';
import { nominalMoment } from '../reinforced/column/interaction';
import type { Inputs } from './inputs';

const label = {
  section: text('Section', 'Penampang'),
  pile: text('Pile', 'Tiang'),
  weight: text('Weight of the pile per length', 'Berat tiang per satuan panjang'),
  none: text('Axial force', 'Gaya aksial'),
  missing: text('This size is not made in this class.', 'Ukuran ini tidak dibuat dalam kelas ini.'),
  wall: text('The wall is thicker than the radius.', 'Dinding lebih tebal daripada jari-jarinya.'),
  moments: text('The ultimate moment is below the cracking moment.', 'Momen ultimit lebih kecil daripada momen retak.'),
};

/** `Mn` is the nominal moment with no axial force. */
export type Section = ground.PileSection &
  Readonly<Record<'weight' | 'Ec' | 'Mn', Quantity>> &
  (
    | { readonly column: Column; readonly spun?: undefined }
    | { readonly spun: spunPiles.SpunPile; readonly column?: undefined }
  );

export function sectionProblems(section: Inputs['section']): Problem[] {
  if (section.type === 'bored') return columnProblems({ ...section, shape: 'circular' });
  if (section.type === 'spun') return [];
  return [
    ...unless(2 * section.wall.base <= section.diameter.base, section.wall, label.wall),
    ...unless(section.ultimate.base >= section.cracking.base, section.ultimate, label.moments),
  ];
}

function properties(
  s: Sheet,
  shape: ground.PileSection,
  Ec: Quantity,
): ground.PileSection & Pick<Section, 'weight' | 'Ec'> {
  return {
    ...shape,
    Ec,
    weight: s.step('w', 'kN/m', label.weight)`${shape.A} * 2500[kg/m3]`,
  };
}

export function describeSection(sheet: Sheet, section: Inputs['section']): Section {
  const s = sheet.section('section', label.section).given(section.choice);
  if (section.type === 'bored') {
    const column = describeColumn(s, { ...section, shape: 'circular' });
    checkColumnBars(s, label.pile, column, 'pile');
    checkCover(sheet, section.materials);
    const { Mn } = nominalMoment(s, column, s.constant('P_n', 'kN', label.none, 0), [1, 0], []);
    return { ...properties(s, ground.pileSection(s, section.diameter), column.Ec), Mn, column };
  }
  const spun = section.type === 'stated' ? section : spunPiles.spunPile(s, section.size, section.class);
  if (!spun)
    throw new CalculationProblem(problemAt(section.type === 'spun' ? section.class : section.choice, label.missing));
  const Ec = concrete.elasticModulus(s.under(concrete.provisions.modulus), spun.fc);
  return { ...properties(s, ground.pileSection(s, spun.diameter, spun.wall), Ec), Mn: spun.ultimate, spun };
}
