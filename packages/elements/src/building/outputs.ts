import { CalculationProblem, fill, text, type Text } from '@bentang/sheet';
import type { Analysis } from './analyse';
import type { Members } from './check-members';
import type { BuildingBeam } from './frame-beams';
import { wordsOf, type Part } from './layout';
import type { WallSection } from './members/wall-section';
import { sure, type FrameBeam, type FrameColumn, type Group } from './sections';
import type { BuildingColumn, BuildingWall } from './uprights';

const label = {
  unknown: text(
    '"{name}" names none of the building’s {kind}. Use a section ({sections}) or a name from its 3D view, such as {example}.',
    '"{name}" tidak menunjuk satu pun {kind} gedung. Gunakan nama penampang ({sections}) atau nama pada tampilan 3D, misalnya {example}.',
  ),
  none: text('The building has no {kind}.', 'Gedung tidak memiliki {kind}.'),
  mixed: text(
    'These members must share one section, but they have {sections}.',
    'Komponen ini harus berpenampang sama, tetapi memakai {sections}.',
  ),
  beams: text('beams', 'balok'),
  columns: text('columns', 'kolom'),
  walls: text('walls', 'dinding'),
  bases: text('{kind} that stand on the base', '{kind} yang berdiri di dasar'),
};

export interface Chosen<Section, Member> {
  readonly section: Section;
  readonly members: readonly [Member, ...Member[]];
}

/** `names` is what a linked element's input at `path` holds. With `onBase`, only the first storey counts. */
type Choose<Section, Member> = (names: string, path: string, onBase?: boolean) => Chosen<Section, Member>;

export interface Building {
  readonly analysis: Analysis;
  readonly members: Members;
  readonly beams: Choose<FrameBeam, BuildingBeam>;
  readonly columns: Choose<FrameColumn, BuildingColumn>;
  readonly walls: Choose<WallSection, BuildingWall>;
}

/** A word is a section or a stem, with a storey or a range of them after a stroke: K1, B3/5 or G1/2-8. */
export function answersTo(word: string, section: string, { stem, level: { storey } }: Part): boolean {
  const [, head, first, last] = /^([^/]+)(?:\/(\d+)(?:-(\d+))?)?$/.exec(word) ?? [];
  const isNamed = head === section.toUpperCase() || head === stem.toUpperCase();
  return isNamed && (first === undefined || (Number(first) <= storey && storey <= Number(last ?? first)));
}

function chooser<Section, Member>(
  kind: Text,
  groups: readonly Group<Section, Part>[],
  members: readonly (readonly Member[])[],
  partsOf: (member: Member) => readonly Part[],
): Choose<Section, Member> {
  return (names, path, onBase = false) => {
    const refuse = (message: Text, values: Parameters<typeof fill>[1]): never => {
      throw new CalculationProblem({
        path,
        message: fill(message, { kind: onBase ? fill(label.bases, { kind }) : kind, ...values }),
      });
    };
    const example = groups[0]?.parts[0]?.name ?? refuse(label.none, {});
    const takes = (word: string, section: string, part: Part): boolean =>
      (!onBase || part.level.storey === 1) && answersTo(word, section, part);
    const words = wordsOf(names);
    const stray = [...words, ...(words.length > 0 ? [] : [names])].find(
      (word) => !groups.some(({ name, parts }) => parts.some((part) => takes(word, name, part))),
    );
    if (stray !== undefined)
      refuse(label.unknown, { name: stray, example, sections: groups.map(({ name }) => name).join(', ') });
    const found = groups.flatMap(({ name, section }, i) => {
      const [first, ...rest] = (members[i] ?? []).filter((member) =>
        partsOf(member).some((part) => words.some((word) => takes(word, name, part))),
      );
      return first ? [{ name, section, members: [first, ...rest] as const }] : [];
    });
    if (found.length > 1) refuse(label.mixed, { sections: found.map(({ name }) => name).join(', ') });
    return sure(found[0]);
  };
}

export function outputsOf(analysis: Analysis, members: Members): Building {
  const { sections } = analysis;
  return {
    ...{ analysis, members },
    beams: chooser(label.beams, sections.beams, members.beams, ({ parts }) => parts),
    columns: chooser(label.columns, sections.columns, members.columns, ({ part }) => [part]),
    walls: chooser(label.walls, sections.walls, members.walls, ({ part }) => [part]),
  };
}
