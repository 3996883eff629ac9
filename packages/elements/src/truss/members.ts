import {
  CalculationProblem,
  fill,
  text,
  type Case,
  type Problem,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { iShape, pipeShape, rolledSections, type MemberEnd, type SteelShape } from '@bentang/standards';
import { mm } from '../figures';
import { unless } from '../problems';
import { groupNames } from './groups';
import type { TrussInputs } from './inputs';
import type { Bar, Layout } from './layout';

const label = {
  section: text('Section {name}', 'Penampang {name}'),
  E: text('Elastic modulus of steel', 'Modulus elastisitas baja'),
  slots: text('Slots in each wall', 'Celah pada tiap dinding'),
  weak: text(
    'The tensile strength must be above the yield strength.',
    'Kuat tarik harus lebih besar daripada tegangan leleh.',
  ),
  twice: text('Another section is already named "{name}".', 'Sudah ada penampang lain bernama "{name}".'),
  unknown: text(
    'There is no section named "{name}". The sections are {names}.',
    'Tidak ada penampang bernama "{name}". Penampang yang ada: {names}.',
  ),
  reversed: text('"To" must not be less than "From".', '"Sampai" tidak boleh kurang dari "Dari".'),
  noMember: text(
    'There is no member named "{name}". The 3D view shows their names, such as {example}.',
    'Tidak ada batang bernama "{name}". Namanya tampak pada tampilan 3D, misalnya {example}.',
  ),
  unassigned: text(
    '{name} has no section. Add a row for "{group}" that covers number {place}.',
    '{name} belum memiliki penampang. Tambahkan baris "{group}" yang mencakup nomor {place}.',
  ),
  pipeBeam: text(
    '{name} carries the deck, so it needs an H section, not a pipe.',
    '{name} memikul lantai, sehingga memerlukan penampang H, bukan pipa.',
  ),
  holes: text('So many holes do not fit across the flange.', 'Lubang sebanyak ini tidak muat selebar sayap.'),
};

export interface Section {
  readonly name: string;
  readonly shape: SteelShape;
  readonly end: MemberEnd;
  /** In m: what the wind sees of it in a truss, and its depth as a beam. */
  readonly width: number;
  readonly depth: number;
}

export interface Member extends Bar, Case, Readonly<Record<'Kx' | 'Ky', Quantity>> {
  readonly section: Section;
  /** The cell that gives it its section. */
  readonly field: string;
}

const TABLES = ['welded', 'rolled', 'pipes'] as const;

export const elasticModulus = (s: Sheet): Quantity => s.constant('E', 'MPa', label.E, 200_000);

export const strengthProblems = ({ fy, fu }: Record<'fy' | 'fu', Quantity>): Problem[] =>
  unless(fu.base > fy.base, fu, label.weak);

/** A name without its side stands for both sides, and a stringer's without its line for all of that panel. */
export const isNamed = ({ name, stem }: Bar, given: string): boolean =>
  given.toUpperCase() === name || given.toUpperCase() === stem;

export const noMember = (path: string, name: string, bars: readonly Bar[]): Problem => ({
  path,
  message: fill(label.noMember, { name, example: bars[0]?.name ?? '' }),
});

/** With the slab as bracing, the diagonals under the deck stand for it and are no members. */
export const steelBars = ({ structure }: TrussInputs, { bars }: Layout): Bar[] =>
  bars.filter(({ group }) => group !== 'deck-bracing' || structure.deckBracing.option === 'steel');

type Assignment = Pick<TrussInputs['members'][number], 'section' | 'Kx' | 'Ky'> & { readonly field: string };

export function assignmentOf({ members, overrides }: TrussInputs, bar: Bar): Assignment | undefined {
  const single = overrides.findLastIndex(({ member }) => isNamed(bar, member));
  const row = members.findLastIndex(
    ({ group, from, to }) => group.option === bar.group && from.base <= bar.place && bar.place <= to.base,
  );
  const found = overrides[single] ?? members[row];
  const field = single < 0 ? `members.${row}.section` : `overrides.${single}.section`;
  return found && { section: found.section, Kx: found.Kx, Ky: found.Ky, field };
}

export function sectionProblems(inputs: TrussInputs, layout: Layout): Problem[] {
  const rows = TABLES.flatMap((table) =>
    inputs[table].sections.map(({ name }, i) => ({ name, path: `${table}.sections.${i}.name` })),
  );
  const names = rows.map(({ name }) => name);
  const bars = steelBars(inputs, layout);
  const problems: Problem[] = [
    ...TABLES.flatMap((table) => strengthProblems(inputs[table])),
    ...rows
      .filter(({ name }, i) => names.indexOf(name) < i)
      .map(({ name, path }) => ({ path, message: fill(label.twice, { name }) })),
    ...inputs.members.flatMap(({ from, to }) => unless(from.base <= to.base, to, label.reversed)),
    ...inputs.overrides.flatMap(({ member }, i) =>
      bars.some((bar) => isNamed(bar, member)) ? [] : noMember(`overrides.${i}.member`, member, bars),
    ),
  ];
  const found = new Map<string, Problem>();
  for (const bar of bars) {
    const { section, field } = assignmentOf(inputs, bar) ?? {};
    const isFloor = bar.group === 'cross-beam' || bar.group === 'stringer';
    if (found.has(field ?? bar.group)) continue;
    if (section === undefined || field === undefined) {
      const message = fill(label.unassigned, { name: bar.name, group: groupNames[bar.group], place: bar.place });
      found.set(bar.group, { path: 'members', message });
    } else if (!names.includes(section)) {
      found.set(field, { path: field, message: fill(label.unknown, { name: section, names: names.join(', ') }) });
    } else if (isFloor && inputs.pipes.sections.some(({ name }) => name === section)) {
      found.set(field, { path: field, message: fill(label.pipeBeam, { name: bar.name }) });
    }
  }
  return [...problems, ...found.values()];
}

/** Only the sections in use are worked out. */
function sectionReader(sheet: Sheet, inputs: TrussInputs, E: Quantity): (name: string) => Section {
  const w = inputs.loads.basis.steel.bolts.holeWidth(sheet, inputs.structure.hole);
  const known = new Map<string, Section>();
  const read = (name: string): Section => {
    for (const table of TABLES) {
      const { fy, fu, sections } = inputs[table];
      const index = sections.findIndex((each) => each.name === name);
      const row = sections[index];
      if (!row) continue;
      const s = sheet.section(`${table}-${index + 1}`, fill(label.section, { name }));
      if ('D' in row) {
        const end = { holes: s.constant('n_h', '-', label.slots, 1), w: row.slot, Lj: row.Lj };
        return { name, shape: pipeShape(s, { E, fy, fu }, row), end, width: mm(row.D) / 1000, depth: mm(row.D) / 1000 };
      }
      const shape = iShape(s, { E, fy, fu }, 'profile' in row ? rolledSections.platesOf(s, row.profile) : row);
      const [problem] = unless(row.holes.base * mm(w) < mm(shape.B) - mm(shape.tw), row.holes, label.holes);
      if (problem) throw new CalculationProblem(problem);
      return {
        name,
        shape,
        end: { holes: row.holes, w, Lj: row.Lj },
        width: mm(shape.B) / 1000,
        depth: mm(shape.d) / 1000,
      };
    }
    throw new RangeError(`There is no section ${name}`);
  };
  return (name) => {
    const section = known.get(name) ?? read(name);
    known.set(name, section);
    return section;
  };
}

/** Reads back the label that `membersOf` gives a member. */
export function memberNamedBy({ en }: Text): { mark: string; part: string } | undefined {
  const [, mark, part] = /^(.+?), section (.+)$/s.exec(en) ?? [];
  return mark && part ? { mark, part } : undefined;
}

export function membersOf(s: Sheet, inputs: TrussInputs, layout: Layout, E: Quantity): Member[] {
  const sectionNamed = sectionReader(s, inputs, E);
  return steelBars(inputs, layout).map((bar): Member => {
    const assignment = assignmentOf(inputs, bar);
    if (!assignment) throw new RangeError(`${bar.name} has no section`);
    const { section } = assignment;
    const described = text(`${bar.name}, section ${section}`, `${bar.name}, penampang ${section}`);
    return { ...bar, ...assignment, section: sectionNamed(section), label: described };
  });
}
