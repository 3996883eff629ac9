import type { Extent } from '../formats';
import { drawingPicture } from '../pictures/drawing';
import type { Picture } from '../pictures/picture';
import { printedPlot, printedScene } from '../pictures/printed';
import { partsOf, releaseOf, type Part, type Source } from '../source';
import { sayIn, statusOf } from '../words';
import { PAGE_PIXELS, paragraph, titled, type Block, type Report } from './blocks';
import { checksIn, checksTable } from './checks';
import { claimsAnnex } from './claims';
import { coverOf } from './cover';
import { inputsOf, linkedOf } from './inputs';
import { quantitiesChapter } from './quantities';
import { limitsOf, problemsOf, summaryOf } from './summary';
import { workingOf } from './working';

const BASIS = 'design-basis';
const [DRAWING_HEIGHT, PLOT_HEIGHT] = [350, 175];

const notesOf = (notes: string | undefined): Block[] => (notes?.trim() ? [paragraph(notes.trim())] : []);

function figuresOf({ language }: Source, { result: { drawings, plots, scene } }: Part): Block[] {
  const figure = (picture: Picture, caption: string): Block => ({ type: 'figure', picture, caption });
  return [
    ...(scene?.bars.length ? [figure(printedScene(scene, PAGE_PIXELS, DRAWING_HEIGHT), sayIn(language)('model'))] : []),
    ...drawings.map((drawing) =>
      figure(drawingPicture(drawing, language, PAGE_PIXELS, DRAWING_HEIGHT), drawing.title[language]),
    ),
    ...plots.map((plot) => figure(printedPlot(plot, language, PAGE_PIXELS, PLOT_HEIGHT), plot.title[language])),
  ];
}

/** That of the whole project, whichever elements are chosen. */
function basisOf(source: Source, parts: readonly Part[]): Block[] {
  const say = sayIn(source.language);
  const cited = parts.flatMap(({ result }) =>
    [...result.steps, ...result.checks].flatMap(({ provision }) => provision?.standard ?? []),
  );
  const bases = partsOf(source).filter(({ element }) => element.kind === BASIS);
  return titled(1, say('basis'), [
    ...notesOf(source.project.notes),
    ...bases.flatMap((part) => [
      ...notesOf(bases.length > 1 ? part.element.name : ''),
      ...notesOf(part.element.notes),
      ...inputsOf(source, part),
    ]),
    ...titled(2, say('standards'), notesOf([...new Set(cited)].sort().join('; '))),
  ]);
}

function chapterOf(source: Source, part: Part, isSummary: boolean): Block[] {
  const say = sayIn(source.language);
  const { element, result } = part;
  const checks = checksTable(source, checksIn([part]));
  if (isSummary) return titled(1, element.name, checks);
  if (element.kind === BASIS) return [];
  return [
    { type: 'heading', level: 1, text: element.name, startsPage: true },
    ...notesOf(element.notes),
    ...(result.status === 'ok' ? [] : [paragraph({ text: problemsOf(source, part), tone: 'fail' })]),
    ...titled(2, say('checks'), checks),
    ...titled(2, say('figures'), figuresOf(source, part)),
    ...titled(2, say('inputs'), inputsOf(source, part)),
    ...titled(2, say('linked'), linkedOf(source, part)),
    ...titled(2, say('working'), workingOf(source, part)),
  ];
}

export function reportOf(source: Source, { elements, summary = false, claims }: Extent): Report {
  const [say, parts] = [sayIn(source.language), partsOf(source, elements)];
  return {
    language: source.language,
    kind: say(summary ? 'summaryReport' : 'report'),
    title: source.project.name,
    status: statusOf(source),
    watermark: releaseOf(source) ? undefined : say('draft'),
    cover: coverOf(source, parts),
    contents: say('contents'),
    body: [
      ...basisOf(source, parts),
      ...summaryOf(source, parts),
      ...limitsOf(source, parts),
      ...parts.flatMap((part) => chapterOf(source, part, summary)),
      ...(summary || elements ? [] : quantitiesChapter(source)),
      ...(claims ? claimsAnnex(source, elements) : []),
    ],
  };
}
