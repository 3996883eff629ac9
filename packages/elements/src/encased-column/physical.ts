import { text } from '@bentang/sheet';
import { MEMBERS } from '../building/link';
import type { ColumnSection } from '../building/members/column-section';
import { casingPart, corePart, detailing } from '../building/physical';
import type { Part, Physical, Vector } from '../physical';
import { counted, countOver, linksOf, ofGrade } from '../physical/bars';
import { m } from '../physical/solids';
import type { ColumnInputs } from './inputs';

const NAME = text('Ties and studs', 'Sengkang dan paku geser');
const TIES = text('Ties', 'Sengkang');

/** In m: the least length of close ties at each end. */
const END_ZONE = 0.45;

export function physicalOf({ source, ties, studs }: ColumnInputs, section: ColumnSection): Physical {
  const [x, y] = [m(section.encasement.x), m(section.encasement.y)];
  const less = 2 * m(section.materials.inset) - m(section.encasement.diameter) - 2 * m(ties.diameter);
  const tied = (heights: readonly number[]): Part => {
    const count = heights.reduce((all, height) => {
      const ends = Math.min(height, 2 * Math.max(x, y, height / 6, END_ZONE));
      return all + countOver(ends, ties.ends) + countOver(height - ends, ties.spacing) - 1;
    }, 0);
    return {
      id: 'ties',
      name: NAME,
      bars: ofGrade(
        ties.fy,
        ...linksOf(ties, count, x - less, y - less, TIES),
        counted(ties.diameter, count * (ties.legs.base - 2), x - less, 'tie', TIES),
      ),
      items: [{ trade: 'stud', grade: `D${studs.diameter.base}`, amount: studs.count.base * heights.length }],
    };
  };
  if (source.from === 'typed') {
    const run: Vector = [0, 0, m(source.length)];
    return {
      parts: [{ id: 'casing', ...casingPart(section, run) }, { id: 'core', ...corePart(section, run) }, tied([run[2]])],
    };
  }
  const columns = source.building.columns(source.members, MEMBERS).members.map(({ part }) => part);
  return detailing(source.building, columns, tied(columns.map(({ level }) => level.height)));
}
