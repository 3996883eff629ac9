import { setTimeout as sleep } from 'node:timers/promises';
import { evaluateProject, type ProjectElement, type ProjectFile } from '@bentang/project';
import { inputsHash, readDocument, setCell } from '@bentang/project/document';
import { withPage } from './browser';
import { percentile, timed, type Figure } from './measure';
import { tangerang, withInstance, type Instance } from './server';

const VERSIONS = 500;
const EDITORS = 10;
const EDITS = 100_000;
const OPENINGS = 7;

/** 100,000 edits and 500 versions, made through the sockets and the routes. Then the time to open that. */
async function openHistory({ site, url }: Instance): Promise<Figure[]> {
  const owner = await site.person(url, 'Owner');
  const { id: projectId } = await owner.api.projects.import.mutate({ name: 'Long history', file: tangerang() });
  const editors = await Promise.all(Array.from({ length: EDITORS }, () => owner.open(projectId)));
  let count = 0;
  async function edit(each: number): Promise<void> {
    for (const { doc } of editors) {
      for (let n = 0; n < each; n++, count++) {
        if (n % 2 === 0) setCell(doc, 'girder', 'web.depth', 1200 + count / 1e3);
        else setCell(doc, 'girder', 'weld.leg', 5 + count / 1e5);
      }
    }
    await Promise.all(editors.map((live) => live.saved()));
  }
  // The versions first, while submitting is quick.
  for (let version = 1; version <= VERSIONS; version++) {
    await edit(1);
    await owner.api.versions.submit.mutate({ projectId, message: `Version ${version}` });
  }
  while (count < EDITS) await edit(50);
  for (const live of editors) live.close();

  const times: number[] = [];
  for (let opening = 0; opening < OPENINGS; opening++) {
    // The room unloads, and the browser has only the scripts of the list of projects.
    await sleep(1000);
    await withPage(url, owner.cookie, async (page) => {
      await page.goto(url, { waitUntil: 'networkidle' });
      const started = performance.now();
      await page.getByRole('link', { name: 'Long history' }).dispatchEvent('click');
      await page.waitForFunction(() => document.querySelector('nav a[href$="/girder"]')?.textContent.match(/\d/));
      times.push(performance.now() - started);
    });
  }
  return [{ name: 'Open 100,000 edits and 500 versions in a browser', times, target: { of: 'median', under: 1000 } }];
}

export const history = (): Promise<Figure[]> => withInstance(openHistory);

/** Tangerang's loads under girders of different depths. */
function withElements(count: number): ProjectFile {
  const file = tangerang();
  const place = file.elements.findIndex(({ id }) => id === 'girder');
  const girder = file.elements[place] as ProjectElement;
  const girders = Array.from({ length: count - place }, (_, n) => ({
    ...girder,
    id: `girder${n}`,
    inputs: { ...girder.inputs, web: { ...(girder.inputs.web as object), depth: 1200 + n } },
  }));
  return { ...file, elements: [...file.elements.slice(0, place), ...girders] };
}

/** From an edit that reaches every element to its stored results. */
async function recalculations({ site, url }: Instance, file: ProjectFile): Promise<number[]> {
  const owner = await site.person(url, 'Owner');
  const { id: projectId } = await owner.api.projects.import.mutate({ name: 'Many', file });
  let onResult = (): void => undefined;
  const live = await owner.open(projectId, (topic) => topic === 'results' && onResult());
  const times: number[] = [];
  for (let edit = 0; edit < 5; edit++) {
    const started = performance.now();
    setCell(live.doc, 'deck', 'surfacing.asphalt', 60 + edit);
    const wanted = inputsHash(readDocument(live.doc));
    await new Promise<void>((resolve) => {
      onResult = () =>
        void owner.api.results.overview.query({ projectId }).then((now) => now?.inputsHash === wanted && resolve());
    });
    times.push(performance.now() - started);
  }
  live.close();
  return times.slice(2);
}

function tenfold(name: string, few: number[], many: number[]): Figure[] {
  return [
    { name: `${name}: 50 elements`, times: few },
    { name: `${name}: 500 elements`, times: many },
    { name: 'The one over the other', value: percentile(many, 0.5) / percentile(few, 0.5), unit: '×', atMost: 15 },
  ];
}

export async function growth(): Promise<Figure[]> {
  const [few, many] = [withElements(50), withElements(500)];
  return [
    ...tenfold(
      'Calculate',
      timed(5, () => evaluateProject(few)),
      timed(2, () => evaluateProject(many)),
    ),
    ...(await withInstance(async (instance) =>
      tenfold('An edit to new results', await recalculations(instance, few), await recalculations(instance, many)),
    )),
  ];
}
