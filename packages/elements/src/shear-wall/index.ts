import { text, valueIn, type Sheet } from '@bentang/sheet';
import { buildingConcrete as rules } from '@bentang/standards';
import type { Building } from '../building';
import { greatestBy } from '../building/effects';
import { MEMBERS } from '../building/link';
import { forceProblems, typedCases } from '../building/members/loaded';
import { checkWalls } from '../building/members/wall';
import { wallProblems, type WallSection } from '../building/members/wall-section';
import { sure } from '../building/sections';
import { analysed } from '../building/static-forces';
import type { BuildingWall } from '../building/uprights';
import { defineKind } from '../kind';
import { checkBoundary, neutralAxis, type Storey } from './boundary';
import { interactionPlot, wallDrawings } from './drawings';
import { inputs, type WallInputs } from './inputs';
import { physicalOf } from './physical';

const title = {
  strength: text('Strength', 'Kekuatan'),
  bars: text('Bars of the web', 'Tulangan badan'),
  axis: text('At the greatest axial force', 'Pada gaya aksial terbesar'),
  upright: text('Least upright bars', 'Tulangan tegak minimum'),
  level: text('Least level bars', 'Tulangan datar minimum'),
  squat: text('Upright bars of a squat wall', 'Tulangan tegak dinding pendek'),
  spacing: text('Spacing of the bars', 'Jarak tulangan'),
};

const label = {
  typed: text('As typed', 'Seperti diketik'),
  elastic: text('Elastic displacement of the floor at its top', 'Perpindahan elastis lantai di puncaknya'),
  top: text('Design displacement of its top', 'Perpindahan desain puncaknya'),
  spacing: text('Wider spacing', 'Jarak yang lebih besar'),
};

function linkedWalls({ walls, members, analysis }: Building, names: string): Storey[] {
  const { sections, earthquake, weights, given } = analysis;
  const storeys = new Map<string, Storey>();
  const all = members.walls.flat().toSorted((a, b) => a.part.level.storey - b.part.level.storey);
  for (const wall of all) {
    const { part } = wall;
    const { system, Vd, storeys: moved } = earthquake[part.row.along.option];
    storeys.set(part.to.id, {
      ...wall,
      label: text(part.name),
      section: sections.wall(part),
      below: storeys.get(part.from.id),
      foot: weights.levels[part.level.storey - 2]?.z,
      top(s) {
        const elastic = analysed(s, 'delta_e', 'mm', label.elastic, 1000 * sure(moved[part.top.storey - 1]).moved, [
          Vd,
        ]);
        return s.step('delta_u', 'mm', label.top)`${system.Cd} * ${elastic} / ${given.site.Ie}`;
      },
    });
  }
  return walls(names, MEMBERS).members.map(({ part }: BuildingWall) => sure(storeys.get(part.to.id)));
}

function wallsOf(source: WallInputs['source']): Storey[] {
  if (source.from === 'building') return linkedWalls(source.building, source.members);
  const cases = typedCases(source.forces, true);
  return [{ ...source, label: label.typed, top: () => source.top, cases: () => cases }];
}

function checkBars(s: Sheet, section: WallSection, walls: readonly Storey[]): void {
  const { t, vertical, verticalSpacing, horizontal, horizontalSpacing } = section;
  const upright = rules.curtainRatio(s, 'rho_l', { bar: vertical, spacing: verticalSpacing, t });
  const level = rules.curtainRatio(s, 'rho_t', { bar: horizontal, spacing: horizontalSpacing, t });
  const { hw, lw } = greatestBy(walls, (wall) => wall.lw.base / wall.hw.base);
  s.check('upright', title.upright, (s) => rules.leastWallSteel(s, upright));
  s.check('level', title.level, (s) => rules.leastWallSteel(s, level));
  s.check('squat', title.squat, (s) => rules.squatWallSteel(s, { hw, lw, upright, level }));
  s.check('spacing', title.spacing, (s) =>
    rules.wallBarSpacing(s, s.step('s', 'mm', label.spacing)`max(${verticalSpacing}, ${horizontalSpacing})`),
  );
}

export const shearWall = defineKind<typeof inputs, undefined>({
  id: 'shear-wall',
  title: text('Shear wall', 'Dinding geser'),
  description: text(
    'A special reinforced concrete wall with two curtains: axial force and bending, shear, and its boundary elements.',
    'Dinding beton bertulang khusus dengan dua lapis tulangan: gaya aksial dan lentur, geser, serta elemen batasnya.',
  ),
  inputs,
  notCovered: [
    text(
      'Openings, coupling beams, flanges, and bending out of plane.',
      'Bukaan, balok kopel, sayap, dan lentur di luar bidang.',
    ),
    text(
      'Sliding at construction joints, laps and anchorage, and the ties at ends that need no special boundary element.',
      'Geser friksi pada sambungan pelaksanaan, sambungan lewatan dan penyaluran, serta sengkang pada ujung yang tidak memerlukan elemen batas khusus.',
    ),
  ],
  validate: ({ source }) =>
    source.from === 'typed'
      ? [...wallProblems(source.section, valueIn(source.lw)), ...forceProblems(source.forces)]
      : [],
  calculate(sheet, { source, boundary }) {
    const walls = wallsOf(source);
    const { section } = sure(walls[0]);
    const [, verdicts = []] = checkWalls(sheet.section('strength', title.strength), section, walls);
    checkBars(sheet.section('bars', title.bars), section, walls);
    checkBoundary(sheet, walls, boundary);
    const { wall } = greatestBy(
      walls.map((wall, i) => ({ wall, ratio: verdicts[i]?.ratio ?? Infinity })),
      ({ ratio }) => ratio,
    );
    const s = sheet.section('axis', title.axis);
    const c = neutralAxis(s, wall);
    return {
      outputs: undefined,
      physical: physicalOf(source),
      highlights: [c, rules.boundaryLength(s, wall.lw, c)],
      drawings: wallDrawings(wall, boundary),
      plots: [interactionPlot(sheet, wall)],
    };
  },
});
