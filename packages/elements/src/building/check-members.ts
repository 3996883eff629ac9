import { f, fill, isWorse, judge, notApplicable, sum, text } from '@bentang/sheet';
import type { JudgedCase, Operand, Outcome, Quantity, Sheet } from '@bentang/sheet';
import { buildingLoads, buildingSeismic, seismicSteel } from '@bentang/standards';
import type { Analysis } from './analyse';
import { extreme, factored, greatestBy, LOADS, type Combination, type Effect } from './effects';
import { frameBeams, MOMENT, SHEAR, type BuildingBeam } from './frame-beams';
import type { Axis } from './grid';
import type { Part } from './layout';
import { beamTopics, checkBeams, hoggingResistance, type Demand } from './members/beam';
import { checkColumns, columnTopics, interaction } from './members/column';
import { criticalCases, forceNames } from './members/loaded';
import { checkWalls, wallTopics } from './members/wall';
import { columnOf, wallOf, type BuildingColumn, type BuildingWall } from './uprights';

export const topics = {
  ...beamTopics,
  ...wallTopics,
  ...columnTopics,
  'strong-column': text('Strong column, weak beam', 'Kolom kuat, balok lemah'),
};

const label = {
  dual: text('The frames alone resist 25% of the design forces', 'Rangka sendiri memikul 25% gaya desain'),
  joint: text('{name}, head, along {axis}', '{name}, kepala, arah {axis}'),
  exempt: text(
    'No special frame’s girder meets it under another storey.',
    'Tidak ada balok induk rangka khusus yang bertemu dengannya di bawah tingkat lain.',
  ),
  beams: text('Moments of the hinges at the column’s centre', 'Momen sendi plastis balok di sumbu kolom'),
  columns: text('Plastic moments of the columns', 'Momen plastis kolom'),
  Lh: text('Distance between the hinges, at the faces of the columns', 'Jarak antarsendi, di muka kolom'),
};

/** Where a member's verdicts are: that case of each check of that section. */
export interface Verdict {
  readonly section: string;
  readonly case: number;
  readonly ratio: number;
}

export interface Members {
  readonly beams: readonly (readonly BuildingBeam[])[];
  readonly columns: readonly (readonly BuildingColumn[])[];
  readonly walls: readonly (readonly BuildingWall[])[];
  readonly verdicts: ReadonlyMap<Part, Verdict>;
}

/** Stands for a demand that has no capacity. */
const UNBOUNDED = 99;

const ratioOf = ({ verdict, ratio }: Pick<JudgedCase, 'verdict' | 'ratio'>): number =>
  ratio ?? (verdict === 'fail' ? UNBOUNDED : 0);

/** Of the gravity loads that go with the earthquake. */
export function gravityShear(beam: BuildingBeam, { combinations }: Analysis): Demand {
  const steady = (effect: Effect): Effect =>
    effect.map((value, i) => (buildingLoads.GRAVITY_LOADS.some((load) => load === LOADS[i]) ? value : 0));
  return beam.worst(
    { ...SHEAR, symbol: 'V_g,u' },
    beam.shears.map(steady),
    combinations.earthquake.slice(0, 1),
    'size',
  );
}

interface Meeting {
  readonly axis: Axis;
  readonly below: BuildingColumn;
  readonly above: BuildingColumn;
  readonly girders: readonly { readonly beam: BuildingBeam; readonly Vg: Demand }[];
}

function strongColumn(sheet: Sheet, analysis: Analysis, { axis, below, above, girders }: Meeting): Outcome {
  const { sections, combinations, given } = analysis;
  const s = sheet.under(seismicSteel.provisions.strongColumn);
  const { side } = sections.column(below.part).along[axis];
  const hinges = girders.map(({ beam, Vg }, i): Operand => {
    const own = s.scope(`girder-${i + 1}`);
    const Mpr = seismicSteel.probableMoment(own, beam.section.shape, given.steel.Ry);
    const Lh = own.step('L_h', 'm', label.Lh)`max(${beam.place(own).L} - ${side}, ${beam.section.shape.d})`;
    return f`${Mpr} + ${seismicSteel.hingeShear(own, { Mpr, Lh, Vg: Vg.force(own) })} * ${side} / 2`;
  });
  // The plastic moment is concave in the axial force, so its least is at one end of the range.
  const moments = [below, above].map((column, i) => {
    const [own, quiet] = [s.scope(i === 0 ? 'below' : 'above'), s.untraced()];
    const { Pu } = column.foot.effects;
    const at = (s: Sheet, [combination, sense]: readonly [Combination, 'most' | 'least']): Quantity =>
      sections.column(column.part).along[axis].moment(s, factored(s, forceNames.Pu, Pu, combination, sense));
    const range = (['most', 'least'] as const).map(
      (sense) =>
        [
          greatestBy(combinations.overstrength, (each) => (sense === 'most' ? 1 : -1) * extreme(Pu, each, sense)),
          sense,
        ] as const,
    );
    return at(
      own,
      greatestBy(range, (end) => -at(quiet, end).base),
    );
  });
  return {
    provision: seismicSteel.provisions.strongColumn,
    demand: s.step('Sigma M_pb', 'kNm', label.beams)`${sum(hinges)}`,
    capacity: s.step('Sigma M_pc', 'kNm', label.columns)`${sum(moments)}`,
  };
}

function meetingsOf(
  analysis: Analysis,
  beams: readonly BuildingBeam[],
  columns: readonly BuildingColumn[],
): (column: BuildingColumn) => Meeting[] {
  const girders = new Map<string, Meeting['girders']>();
  for (const beam of beams.filter(({ hinging }) => hinging === 'special')) {
    const girder = { beam, Vg: gravityShear(beam, analysis) };
    for (const { id } of [beam.part.from, beam.part.to])
      girders.set(id + beam.part.axis, [...(girders.get(id + beam.part.axis) ?? []), girder]);
  }
  const standing = new Map(columns.map((column) => [column.part.from.id, column]));
  return (below) =>
    buildingLoads.AXES.flatMap((axis) => {
      const [above, met] = [standing.get(below.part.to.id), girders.get(below.part.to.id + axis)];
      return above && met ? [{ axis, below, above, girders: met }] : [];
    });
}

/** The worst column and the worst girder under those forces. Their own checks hold the same cases among others. */
function checkDual(analysis: Analysis, members: Omit<Members, 'verdicts'>): void {
  const { earthquake, sections, combinations } = analysis;
  const alone = combinations['frames-alone'];
  if (alone.length === 0) return;
  const provision = buildingSeismic.provisions.dual;
  const quiet = earthquake.s.untraced();
  type Tried = { readonly label: Demand['label']; compare(s: Sheet): Outcome };
  const worst = (cases: readonly Tried[]): Tried[] =>
    cases.length > 0 ? [greatestBy(cases, (each) => ratioOf(judge(each.compare(quiet))))] : [];
  const columns = members.columns.flatMap((group) => {
    const byLength = new Map<number, [BuildingColumn, ...BuildingColumn[]]>();
    for (const column of group)
      if (!byLength.get(column.part.unbraced)?.push(column)) byLength.set(column.part.unbraced, [column]);
    return worst(
      [...byLength.values()].flatMap((alike) =>
        criticalCases(
          alike.flatMap(({ foot, head }) => [foot, head]),
          alone,
          ['Mx', 'My'],
        ).map((loaded) => ({
          label: loaded.label,
          compare: (s: Sheet) => interaction(s, sections.column(alike[0].part), alike[0], loaded, true),
        })),
      ),
    );
  });
  const hogging = (beam: BuildingBeam): Tried => {
    const demand = beam.worst(MOMENT, beam.endMoments, alone, 'negative');
    return {
      label: demand.label,
      compare: (s) => ({ provision, demand: demand.force(s), capacity: hoggingResistance(s, beam) }),
    };
  };
  const girders = members.beams.flatMap((group) => worst(group.filter(({ section }) => section.isRigid).map(hogging)));
  earthquake.s.governing('dual', label.dual, [...columns, ...girders], (s, each) => ({
    ...each.compare(s),
    provision,
  }));
}

export function checkMembers(analysis: Analysis): Members {
  const { sections, earthquake } = analysis;
  const beams = frameBeams(analysis);
  const columns = sections.columns.map(({ parts }) => parts.map((part) => columnOf(analysis, part)));
  const walls = sections.walls.map(({ parts }) => parts.map((part) => wallOf(analysis, part)));
  const verdicts = new Map<Part, Verdict>();
  const record = (
    section: string,
    members: readonly (readonly Part[])[],
    checks: readonly (readonly JudgedCase[])[],
  ): void =>
    members.forEach((parts, index) => {
      const ratio = Math.max(0, ...checks.flatMap((cases) => cases.slice(index, index + 1).map(ratioOf)));
      for (const part of parts) verdicts.set(part, { section, case: index, ratio });
    });
  const ductilities = buildingLoads.AXES.map((axis) => earthquake[axis].system.row.ductility);

  sections.beams.forEach(({ s, id }, i) => {
    const group = beams[i] ?? [];
    record(
      id,
      group.map(({ parts }) => parts),
      checkBeams(s, group),
    );
  });
  const meetings = meetingsOf(analysis, beams.flat(), columns.flat());
  sections.columns.forEach(({ s, id, section }, i) => {
    const group = columns[i] ?? [];
    const checks = checkColumns(s, section, group, { amplify: true, overstrength: true });
    if (ductilities.includes('special')) {
      const cases = group.map((column) => {
        const tried = meetings(column).map((meeting) => ({
          meeting,
          judged: judge(strongColumn(s.untraced(), analysis, meeting)),
        }));
        const meeting =
          tried.length > 0
            ? tried.reduce((found, next) => (isWorse(next.judged, found.judged) ? next : found)).meeting
            : undefined;
        return {
          meeting,
          label: meeting ? fill(label.joint, { name: column.part.name, axis: meeting.axis }) : text(column.part.name),
        };
      });
      checks.push(
        s.governing('strong-column', topics['strong-column'], cases, (s, { meeting }) =>
          meeting
            ? strongColumn(s, analysis, meeting)
            : notApplicable(seismicSteel.provisions.strongColumn, label.exempt),
        ),
      );
    }
    record(
      id,
      group.map(({ part }) => [part]),
      checks,
    );
  });
  sections.walls.forEach(({ s, id, section }, i) => {
    const group = walls[i] ?? [];
    record(
      id,
      group.map(({ part }) => [part]),
      checkWalls(s, section, group),
    );
  });
  checkDual(analysis, { beams, columns, walls });
  return { beams, columns, walls, verdicts };
}
