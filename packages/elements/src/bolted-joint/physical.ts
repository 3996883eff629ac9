import { text } from '@bentang/sheet';
import type { Part, Physical, Vector } from '../physical';
import { boltsOf } from '../physical/bridge';
import { instanced, lengthOf } from '../physical/members';
import { body, centred, m, rectangle, steelOf, vector } from '../physical/solids';
import { webOf } from '../truss/physical';
import type { Joint } from './joint';

const label = {
  plates: text('Plates of the joint', 'Pelat sambungan'),
  splice: text('One splice is counted in each named member.', 'Dihitung satu sambungan pada tiap batang yang disebut.'),
  gusset: text(
    'It is counted at both ends of each named member, with only the part of the gusset that lies over that member.',
    'Dihitung pada kedua ujung tiap batang yang disebut, hanya dengan bagian pelat buhul di atas batang itu.',
  ),
  once: text('A typed joint is counted once.', 'Sambungan yang diketik dihitung satu kali.'),
};

export function physicalOf({ inputs, member, shape, plates, n, Lj }: Joint): Physical {
  const { plate, layout, bolts } = inputs;
  const [bolted, half] = [2 * m(layout.end) + m(Lj), m(shape.d) / 2];
  const length = plate.type === 'splice' ? 2 * bolted + m(plate.gap) : bolted + m(plate.freeLength);
  const profiles = plates.flatMap(({ id, b, t }) =>
    [1, -1].map((side) => {
      const [face, way] = id === 'inner' ? [half - m(shape.tf), -1] : [half, 1];
      return rectangle(centred(m(b)), [side * face, side * (face + way * m(t))]);
    }),
  );
  const jointIn = (run: Vector, up: Vector, starts: readonly number[]): Omit<Part, 'id'> => {
    const along = (distance: number): Vector => {
      const share = distance / lengthOf(run);
      return vector(run[0] * share, run[1] * share, run[2] * share);
    };
    const solids = starts.flatMap((start) =>
      profiles.map((profile) => ({ profile, from: along(start), to: along(start + length), up })),
    );
    const count = 2 * n.base * (plate.type === 'splice' ? 2 : starts.length);
    return {
      name: label.plates,
      body: body('plate', steelOf(plate.fy), ...solids),
      items: [boltsOf(bolts.d, bolts.grade.option, count)],
    };
  };
  const members = member.analysed?.members;
  if (!members) return { notes: [label.once], parts: [{ id: 'joint', ...jointIn([1, 0, 0], [0, 0, 1], [0]) }] };
  return {
    stands: { on: 'element', element: members[0].Kx.element },
    notes: [label[plate.type]],
    parts: instanced(
      members,
      ({ role }) => role,
      (first, run) => {
        const rest = lengthOf(run) - length;
        // A cross beam is two members, each with one end at a truss.
        const ends = first.role !== 'beam' ? [0, rest] : [first.side === 'R' ? 0 : rest];
        return jointIn(run, webOf(first), plate.type === 'splice' ? [rest / 2] : ends);
      },
    ),
  };
}
