import { fill, text, type Problem, type Text } from '@bentang/sheet';
import { buildingLoads, buildingSeismic } from '@bentang/standards';
import { unless } from '../problems';
import { strengthProblems } from '../truss/members';
import {
  crossingName,
  crossingOf,
  gridOf,
  isOnePiece,
  linesOf,
  metres,
  NO_FLOOR,
  sameName,
  touchesFloor,
} from './grid';
import { MOST_STOREYS, roles, type BuildingInputs, type Role } from './inputs';
import { assigner, EDGE, layoutOf, partsOf, rowNamed, wordsOf, type Layout } from './layout';
import { encasementProblems } from './members/column-section';
import { slabProblems } from './members/slab';
import { wallProblems } from './members/wall-section';

const MOST_CROSSINGS = 3000;

const label = {
  empty: text('Add a row to this table.', 'Tambahkan satu baris pada tabel ini.'),
  tall: text(
    'A building has at most {most} storeys, and these are {count}.',
    'Gedung paling banyak {most} tingkat, sedangkan ini {count}.',
  ),
  large: text(
    'The grid’s crossings times the storeys are {count}, and at most {most} can be analysed.',
    'Perpotongan grid dikali jumlah tingkat adalah {count}, sedangkan yang dapat dianalisis paling banyak {most}.',
  ),
  twice: text('"{name}" is already the name of another row.', '"{name}" sudah menjadi nama baris lain.'),
  badName: text(
    '"{name}" must be a letter, then letters, digits or "-".',
    '"{name}" harus diawali huruf, lalu huruf, angka, atau "-".',
  ),
  onGrid: text(
    '"{name}" is a crossing of the grid. Give the wall another name.',
    '"{name}" adalah perpotongan grid. Beri dinding nama lain.',
  ),
  unknown: text('There is no "{name}". The names are {names}.', 'Tidak ada "{name}". Nama yang ada: {names}.'),
  corner: text(
    '"{name}" is no crossing of the grid, which runs from A1 to {last}.',
    '"{name}" bukan perpotongan grid, yang membentang dari A1 sampai {last}.',
  ),
  flat: text(
    'The two corners lie on one line, so there is no bay between them.',
    'Kedua sudut berada pada satu garis, sehingga tidak ada bentang di antaranya.',
  ),
  reversed: text(
    '"To storey" must not be less than "From storey".',
    '"Sampai tingkat" tidak boleh kurang dari "Dari tingkat".',
  ),
  noFloor: text(
    'Storey {storey} has no floor left above it.',
    'Tingkat {storey} tidak lagi memiliki lantai di atasnya.',
  ),
  split: text(
    'The floor over storey {storey} is in separate pieces, which one rigid diaphragm cannot stand for.',
    'Lantai di atas tingkat {storey} terpisah-pisah, sehingga tidak dapat diwakili satu diafragma kaku.',
  ),
  loose: text(
    'Wall {name} does not touch the floor over storey {storey}. Move it, or end it lower.',
    'Dinding {name} tidak menyentuh lantai di atas tingkat {storey}. Pindahkan, atau akhiri lebih rendah.',
  ),
  buried: text('The ground must be below the roof.', 'Muka tanah harus di bawah atap.'),
  noWalls: text('This system needs a wall that runs along {axis}.', 'Sistem ini memerlukan dinding arah {axis}.'),
  hasWalls: text(
    'Walls run along {axis}, so the moment frames do not act alone. Choose a system with walls.',
    'Ada dinding arah {axis}, sehingga rangka momen tidak bekerja sendiri. Pilih sistem berdinding.',
  ),
  noFrames: text(
    'This system needs girders with rigid ends along {axis} at every floor, and storey {storey} has none.',
    'Sistem ini memerlukan balok induk berujung kaku arah {axis} di tiap lantai, dan tingkat {storey} tidak memilikinya.',
  ),
  nowhere: text(
    '"{name}" names none of the members in "{role}".',
    '"{name}" tidak menunjuk satu pun komponen pada "{role}".',
  ),
  unassigned: text(
    '{name} has no section. Add a row for "{role}" that covers it.',
    '{name} belum memiliki penampang. Tambahkan baris "{role}" yang mencakupnya.',
  ),
  rigid: text(
    'Secondary beams are simply supported, so their section must have pinned ends.',
    'Balok anak bertumpuan sederhana, sehingga penampangnya harus berujung sendi.',
  ),
  welded: text('Add a welded profile named "{name}".', 'Tambahkan profil las bernama "{name}".'),
  slight: text('A stated weight must be 0, or 50 kN or more.', 'Berat yang ditetapkan harus 0, atau 50 kN ke atas.'),
};

type Named = readonly { readonly name: string }[];

const at = (holds: unknown, path: string, message: Text, values: Parameters<typeof fill>[1] = {}): Problem[] =>
  holds ? [] : [{ path, message: fill(message, values) }];

const known = (rows: Named, name: string, path: string): Problem[] =>
  at(rowNamed(rows, name), path, label.unknown, { name, names: rows.map((row) => row.name).join(', ') || '–' });

/** The tables share their names. `plain` ones become part of ids. */
function nameProblems(tables: Readonly<Record<string, Named>>, plain: boolean): Problem[] {
  const all = Object.entries(tables).flatMap(([path, rows]) =>
    rows.map(({ name }, i) => ({ name, path: `${path}.${i}.name` })),
  );
  return all.flatMap(({ name, path }, i) => [
    ...at(all.findIndex((other) => sameName(other.name, name)) === i, path, label.twice, { name }),
    ...at(!plain || /^[A-Za-z][A-Za-z0-9-]*$/.test(name), path, label.badName, { name }),
  ]);
}

export const sectionsFor = (given: BuildingInputs, role: Role): Named =>
  given[role === 'column' ? 'columns' : role === 'wall' ? 'wallSections' : 'beams'].sections;

/** Those that leave no grid to draw. */
export function gridProblems(given: BuildingInputs): Problem[] {
  const { grid, storeys, zones, loads } = given;
  const lines = linesOf(given);
  const count = storeys.reduce((total, row) => total + row.count.base, 0);
  const crossings = count * lines.x.length * lines.y.length;
  const last = crossingName([lines.x.length - 1, lines.y.length - 1]);
  const problems = [
    ...Object.entries({ 'grid.x': grid.x, 'grid.y': grid.y, storeys, 'loads.floors': loads.floors }).flatMap(
      ([path, rows]) => at(rows.length, path, label.empty),
    ),
    ...at(count <= MOST_STOREYS, 'storeys', label.tall, { count, most: MOST_STOREYS }),
    ...at(crossings <= MOST_CROSSINGS, 'storeys', label.large, { count: crossings, most: MOST_CROSSINGS }),
    ...nameProblems({ 'loads.floors': loads.floors }, false),
    ...storeys.flatMap(({ floor }, i) => known(loads.floors, floor, `storeys.${i}.floor`)),
    ...zones.flatMap((zone, i) => {
      const [a, b] = [crossingOf(zone.from, lines), crossingOf(zone.to, lines)];
      return [
        ...at(a, `zones.${i}.from`, label.corner, { name: zone.from, last }),
        ...at(b, `zones.${i}.to`, label.corner, { name: zone.to, last }),
        ...at(!a || !b || (a[0] !== b[0] && a[1] !== b[1]), `zones.${i}.to`, label.flat),
        ...unless(zone.first.base <= zone.last.base, zone.last, label.reversed),
        ...(zone.floor === NO_FLOOR ? [] : known(loads.floors, zone.floor, `zones.${i}.floor`)),
      ];
    }),
  ];
  if (problems.length > 0) return problems;
  return gridOf(given)
    .levels.flatMap((level) => [
      ...at(level.bays.length, 'zones', label.noFloor, { storey: level.storey }),
      ...at(isOnePiece(level), 'zones', label.split, { storey: level.storey }),
    ])
    .slice(0, 1);
}

function sectionProblems(given: BuildingInputs, layout: Layout): Problem[] {
  const { beams, columns, wallSections, welded, members, walls } = given;
  const parts = partsOf(layout);
  const rowOf = assigner(given);
  const bare = parts.find((part) => rowOf(part) < 0);
  return [
    ...nameProblems(
      {
        'beams.sections': beams.sections,
        'columns.sections': columns.sections,
        'wallSections.sections': wallSections.sections,
        walls,
      },
      true,
    ),
    ...nameProblems({ welded }, false),
    ...walls.flatMap(({ name }, i) => at(!crossingOf(name, layout.lines), `walls.${i}.name`, label.onGrid, { name })),
    ...[...beams.sections, ...columns.sections].flatMap(({ name, profile }) =>
      unless(profile.option !== 'welded' || !!rowNamed(welded, name), profile, label.welded, { name }),
    ),
    ...columns.sections.flatMap(encasementProblems),
    ...members.flatMap(({ role: { option: role }, where, first, last, section }, i) => [
      ...unless(first.base <= last.base, last, label.reversed),
      ...known(sectionsFor(given, role), section, `members.${i}.section`),
      ...at(
        role !== 'secondary' || rowNamed(beams.sections, section)?.ends.option !== 'rigid',
        `members.${i}.section`,
        label.rigid,
      ),
      ...wordsOf(where).flatMap((name) =>
        at(
          name === '*' || parts.some((part) => part.role === role && part.places.includes(name)),
          `members.${i}.where`,
          label.nowhere,
          {
            name: EDGE.includes(name) ? name.toLowerCase() : name,
            role: roles[role],
          },
        ),
      ),
    ]),
    ...(bare ? at(false, 'members', label.unassigned, { name: bare.name, role: roles[bare.role] }) : []),
  ];
}

function structureProblems(given: BuildingInputs, layout: Layout): Problem[] {
  const rowOf = assigner(given);
  const sectionName = (part: Parameters<typeof rowOf>[0]): string => given.members[rowOf(part)]?.section ?? '';
  const walls = layout.walls.flatMap((part) => {
    const { row, level, index } = part;
    const section = rowNamed(given.wallSections.sections, sectionName(part));
    return [
      ...at(touchesFloor(level, metres(row.x), metres(row.y)), `walls.${index}.x`, label.loose, {
        name: row.name,
        storey: level.storey,
      }),
      ...(section ? wallProblems(section, metres(row.length)) : []),
    ];
  });
  const systems = buildingLoads.AXES.flatMap((axis) => {
    const { action } = buildingSeismic.systems[given.earthquake[axis].system.option];
    const hasWalls = given.walls.some(({ along }) => along.option === axis);
    const framed = new Set(
      layout.girders
        .filter(
          (part) => part.axis === axis && rowNamed(given.beams.sections, sectionName(part))?.ends.option === 'rigid',
        )
        .map(({ level }) => level),
    );
    const unframed = action === 'walls' ? undefined : layout.levels.find((level) => !framed.has(level));
    const path = `earthquake.${axis}.system`;
    return [
      ...at(hasWalls === (action !== 'frames'), path, hasWalls ? label.hasWalls : label.noWalls, { axis }),
      ...at(!unframed, path, label.noFrames, { axis, storey: unframed?.storey ?? 0 }),
    ];
  });
  return [...walls.filter(({ path }, i) => walls.findIndex((other) => other.path === path) === i), ...systems];
}

export function validate(given: BuildingInputs): Problem[] {
  const early = gridProblems(given);
  if (early.length > 0) return early;
  const layout = layoutOf(given);
  const problems = [
    ...strengthProblems(given.steel),
    ...slabProblems(given.slab),
    ...unless(metres(given.grid.ground) < (layout.levels.at(-1)?.z ?? 0), given.grid.ground, label.buried),
    ...given.storeys.flatMap(({ weight }) => unless(weight.base === 0 || weight.base >= 50_000, weight, label.slight)),
    ...sectionProblems(given, layout),
  ];
  return problems.length > 0 ? problems : structureProblems(given, layout);
}
