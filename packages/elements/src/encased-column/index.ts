import { f, notApplicable, text, valueIn } from '@bentang/sheet';
import type { Case, Outcome, Quantity, Sheet } from '@bentang/sheet';
import { buildingLoads, buildingSteel as rules, seismicSteel } from '@bentang/standards';
import type { Building } from '../building';
import { extreme, factored, greatestBy, tidy } from '../building/effects';
import { MEMBERS } from '../building/link';
import { checkColumns, compressionOf, type Column } from '../building/members/column';
import { columnSection, encasementProblems, type ColumnSection } from '../building/members/column-section';
import { forceProblems, typedCases } from '../building/members/loaded';
import { shapeOf } from '../building/members/steel';
import { defineKind } from '../kind';
import { strengthProblems } from '../truss/members';
import { interactionPlot, sectionDrawing } from './drawings';
import { inputs, type ColumnInputs } from './inputs';
import { physicalOf } from './physical';

const title = {
  section: text('Section', 'Penampang'),
  axial: text('Compression, at the longest length', 'Tekan, pada panjang terbesar'),
  strength: text('Strength', 'Kekuatan'),
  detailing: text('Limits and detailing', 'Batasan dan pendetailan'),
  steel: text('Least steel core', 'Inti baja minimum'),
  bars: text('Least bars', 'Tulangan minimum'),
  tie: text('Least tie', 'Diameter sengkang minimum'),
  spacing: text('Spacing of ties', 'Jarak sengkang'),
  transfer: text('Transfer of a floor’s load to the concrete', 'Penyaluran beban lantai ke beton'),
  hoops: text('Spacing of hoops at the ends', 'Jarak sengkang di ujung'),
  confinement: text('Confinement at the ends', 'Pengekangan di ujung'),
};

const label = {
  floor: { symbol: 'P_r,u', unit: 'kN', label: text('Load from one floor', 'Beban dari satu lantai') },
  noHinge: text('The column is no part of a ductile moment frame.', 'Kolom bukan bagian rangka momen daktail.'),
  notSpecial: text('The column is no part of a special moment frame.', 'Kolom bukan bagian rangka momen khusus.'),
  hcc: text('Side of the confined core', 'Sisi inti terkekang'),
  legs: text('Area of the legs in one layer', 'Luas kaki dalam satu lapis'),
  typed: text('As typed', 'Seperti diketik'),
};

interface Source {
  readonly section: ColumnSection;
  readonly columns: readonly Column[];
  readonly floors: readonly (Case & { load(s: Sheet): Quantity })[];
  readonly hinging?: seismicSteel.Hinging;
}

function linkedSource({ columns, members: all, analysis }: Building, names: string): Source {
  const { section, members } = columns(names, MEMBERS);
  const standing = new Map(all.columns.flat().map((column) => [column.part.from.id, column]));
  const ductilities = buildingLoads.AXES.map((axis) => analysis.earthquake[axis].system.row.ductility);
  return {
    section,
    columns: members,
    hinging: (['special', 'intermediate'] as const).find((each) => ductilities.includes(each)),
    floors: members.map(({ part, foot }) => {
      const above = standing.get(part.to.id)?.foot.effects.Pu;
      const effect = foot.effects.Pu.map((value, i) =>
        i < buildingLoads.GRAVITY_LOADS.length ? tidy(value - (above?.[i] ?? 0)) : 0,
      );
      const combination = greatestBy(analysis.combinations.gravity, (each) => extreme(effect, each, 'size'));
      return { label: text(part.name), load: (s) => factored(s, label.floor, effect, combination, 'size') };
    }),
  };
}

function sourceOf(sheet: Sheet, source: ColumnInputs['source']): Source {
  if (source.from === 'building') return linkedSource(source.building, source.members);
  const s = sheet.section('section', title.section);
  const cases = typedCases(source.forces, false);
  return {
    section: columnSection(
      s,
      shapeOf(s.scope('core'), source.steel, source.section),
      source.encasement,
      source.encasement,
    ),
    columns: cases.map((loaded) => ({ length: () => source.length, cases: () => [loaded] })),
    floors: [{ label: label.typed, load: () => source.floor }],
    hinging: source.ductility.option === 'ordinary' ? undefined : source.ductility.option,
  };
}

function checkDetailing(sheet: Sheet, { section, floors, hinging }: Source, { ties, studs }: ColumnInputs): void {
  const s = sheet.section('detailing', title.detailing);
  const { encasement, materials, Pno } = section;
  const side = f`min(${encasement.x}, ${encasement.y})`;
  const provision = seismicSteel.provisions.confinement;
  s.check('steel', title.steel, (s) => rules.leastShare(s, section, 'steel'));
  s.check('bars', title.bars, (s) => rules.leastShare(s, section, 'bars'));
  s.check('tie', title.tie, (s) => rules.leastTie(s, ties.diameter));
  s.check('spacing', title.spacing, (s) => rules.tieSpacing(s, ties, side));
  s.governing('transfer', title.transfer, floors, (s, floor) =>
    rules.loadTransfer(s, section, { Pr: floor.load(s), Pno }, studs),
  );
  s.check('hoops', title.hoops, (s) =>
    hinging
      ? seismicSteel.encasementHoopSpacing(s, hinging, ties.ends, {
          side,
          bar: encasement.diameter,
          tie: ties.diameter,
        })
      : notApplicable(provision, label.noHinge),
  );
  s.check('confinement', title.confinement, (s): Outcome => {
    if (hinging !== 'special') return notApplicable(provision, label.notSpecial);
    const hcc = s.step(
      'h_cc',
      'mm',
      label.hcc,
    )`max(${encasement.x}, ${encasement.y}) - 2 * ${materials.inset} + ${encasement.diameter} + ${ties.diameter}`;
    return {
      provision,
      demand: seismicSteel.encasementHoops(s, { ...section, hcc, spacing: ties.ends, Pn: Pno, fyt: ties.fy }),
      capacity: s.step('A_v', 'mm2', label.legs)`${ties.legs} * pi * ${ties.diameter}^2 / 4`,
    };
  });
}

export const encasedColumn = defineKind<typeof inputs, undefined>({
  id: 'encased-column',
  title: text('Encased column', 'Kolom terbungkus beton'),
  description: text(
    'An H or king-cross section in reinforced concrete: compression, bending both ways, shear, ties and load transfer.',
    'Profil H atau king-cross dalam beton bertulang: tekan, lentur dua arah, geser, sengkang, dan penyaluran beban.',
  ),
  inputs,
  notCovered: [
    text(
      'The bare steel before it is encased, the welds that join a king-cross, and fire.',
      'Baja sebelum dibungkus, las penyatu king-cross, dan kebakaran.',
    ),
    text(
      'The shear when both ends of the column hinge, and the length of the confined ends. With typed forces: the overstrength axial force and the strong-column rule.',
      'Geser saat kedua ujung kolom membentuk sendi, dan panjang ujung yang dikekang. Dengan gaya yang diketik: gaya aksial kuat lebih dan syarat kolom kuat.',
    ),
  ],
  validate: ({ source }) =>
    source.from === 'typed'
      ? [...strengthProblems(source.steel), ...encasementProblems(source.encasement), ...forceProblems(source.forces)]
      : [],
  calculate(sheet, given) {
    const source = sourceOf(sheet, given.source);
    const { section, columns } = source;
    const isLinked = given.source.from === 'building';
    const [axial, quiet] = [sheet.section('axial', title.axial), sheet.untraced()];
    const { Pe, phiPn } = compressionOf(
      axial,
      section,
      greatestBy(columns, (column) => column.length(quiet).base).length(axial),
    );
    const [verdicts = []] = checkColumns(sheet.section('strength', title.strength), section, columns, {
      amplify: isLinked,
      overstrength: isLinked,
    });
    checkDetailing(sheet, source, given);

    const { column } = greatestBy(
      columns.map((column, i) => ({ column, ratio: verdicts[i]?.ratio ?? Infinity })),
      ({ ratio }) => ratio,
    );
    const forces = (isLinked ? [column] : columns)
      .flatMap((each) => each.cases(['Mx', 'My']))
      .map((loaded) => (['Pu', 'Mx', 'My'] as const).map((force) => valueIn(loaded.force(quiet, force))));
    const resistances = isLinked ? [] : [section.Pno, section.phiTn, section.along.x.phiMn, section.along.y.phiMn];
    return {
      outputs: undefined,
      physical: physicalOf(given, section),
      highlights: [phiPn, Pe, ...resistances],
      drawings: [sectionDrawing(section, given.ties)],
      plots: [interactionPlot(section, compressionOf(quiet, section, column.length(quiet)).phiPn, forces)],
    };
  },
});
