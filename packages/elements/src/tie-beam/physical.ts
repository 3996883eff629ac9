import { text } from '@bentang/sheet';
import { MEMBERS } from '../building/link';
import { idOf } from '../building/physical';
import type { Part, Physical, Vector } from '../physical';
import { counted, countOver, linksOf, ofGrade } from '../physical/bars';
import { instanced, lengthOf } from '../physical/members';
import { body, centred, concreteOf, m, rectangle, vector } from '../physical/solids';
import type { Inputs } from '.';

const label = {
  beam: text('Tie beam', 'Sloof'),
  between: text(
    'One is counted between each pair of named columns that are neighbours, no longer than its clear span.',
    'Dihitung satu di antara tiap dua kolom bersebelahan yang disebut, tidak lebih panjang dari bentang bersihnya.',
  ),
};

/** How far its bars reach into each cap, in their diameters. */
const EMBEDMENT = 20;

export function physicalOf({ source, span, section, bars, stirrups }: Inputs): Physical {
  const [b, h, c] = [m(section.b), m(section.h), 2 * m(section.cover)];
  const beam = (run: Vector): Omit<Part, 'id'> => {
    const length = Math.min(m(span), lengthOf(run));
    const end = (side: number): Vector => {
      const share = 0.5 + (side * length) / 2 / lengthOf(run);
      return vector(run[0] * share, run[1] * share, 0);
    };
    return {
      name: label.beam,
      body: body('tie-beam', concreteOf(section.fc), {
        profile: rectangle(centred(b), [-h, 0]),
        from: end(-1),
        to: end(1),
      }),
      bars: ofGrade(
        section.fy,
        counted(bars.diameter, 2 * bars.count.base, length + 2 * EMBEDMENT * m(bars.diameter), 'hooked'),
        ...linksOf(stirrups, countOver(length, stirrups.spacing), b - c, h - c),
      ),
    };
  };
  const alone = { parts: [{ id: 'beam', ...beam([m(span), 0, 0]) }] };
  if (source.from === 'typed') return alone;
  const { analysis, columns } = source.building;
  const feet = columns(source.members, MEMBERS, true).members.map(({ part }) => part);
  const ties = feet.flatMap(({ stem, from }) =>
    (['x', 'y'] as const).flatMap((axis) => {
      const ahead = { ...from, [axis]: analysis.layout.lines[axis].find((line) => line > from[axis]) };
      const next = feet.find((other) => other.from.x === ahead.x && other.from.y === ahead.y);
      return next ? { name: `${stem}-${next.stem}`, from, to: next.from } : [];
    }),
  );
  if (ties.length === 0) return alone;
  return {
    stands: { on: 'element', element: idOf(analysis) },
    notes: [label.between],
    parts: instanced(
      ties,
      () => '',
      (_, run) => beam(run),
    ),
  };
}
