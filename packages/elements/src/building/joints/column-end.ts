import { text, type Choice, type Problem, type Sheet } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import { setting, variant, type InputsOf } from '../../fields';
import { strengthProblems } from '../../truss/members';
import { basis, linked, MEMBERS, sourceChoice, sourceTitle, TYPED } from '../link';
import { core, type Core } from '../members/column-section';
import { columnForces, criticalCases, forceProblems, typedCases, type Force, type Loaded } from '../members/loaded';
import { plainSteel, shapeField, shapeOf } from '../members/steel';

// The steel core of a column at a splice or at its base, with its forces.

const typed = {
  basis,
  section: shapeField('WF 500x200x10x16'),
  core,
  steel: plainSteel,
  forces: columnForces,
  earthquake: setting(text('These forces', 'Gaya ini'), {
    with: text('Include earthquake', 'Termasuk gempa'),
    without: text('Do not', 'Tanpa gempa'),
  }),
};

export const columnSource = variant(sourceTitle, sourceChoice, {
  typed: { label: TYPED, fields: typed },
  building: linked('K1'),
});
type Given = InputsOf<{ source: typeof columnSource }>['source'];

export interface ColumnEnd {
  readonly shape: IShape;
  readonly core: Choice<Core>;
  readonly cases: readonly Loaded[];
}

export function columnEndProblems(source: Given): Problem[] {
  return source.from === 'typed' ? [...strengthProblems(source.steel), ...forceProblems(source.forces)] : [];
}

const FORCES: readonly Force[] = ['Mx', 'My', 'Vx', 'Vy'];

/** A building's connections must not yield before its members, so they take the overstrength combinations too. */
export function columnEndOf(sheet: Sheet, source: Given, place: 'splice' | 'base'): ColumnEnd {
  if (source.from === 'typed') {
    const shape = shapeOf(sheet.section('section', text('Section', 'Penampang')), source.steel, source.section);
    return { shape, core: source.core, cases: typedCases(source.forces, source.earthquake.option === 'with') };
  }
  const { design, overstrength } = source.building.analysis.combinations;
  const { section, members } = source.building.columns(source.members, MEMBERS, place === 'base');
  const ends = members.flatMap(({ foot, head }) => (place === 'base' ? [foot] : [foot, head]));
  return { shape: section.shape, core: section.core, cases: criticalCases(ends, [...design, ...overstrength], FORCES) };
}
