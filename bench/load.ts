import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { writeDocument } from '@bentang/project/document';
import { clientsFor } from '../test/support/clients';
import { Editors } from './editors';
import { percentile, type Figure } from './measure';
import { tangerang, withInstance, type Instance } from './server';
import { withStockServer } from './stock';

const SECONDS = Number(process.env.LOAD_SECONDS ?? 300);
const WARM_UP_S = 10;
const FLAT_OUT_S = 15;
const SAMPLE_MS = 2000;

// Each client listens for the exit.
process.setMaxListeners(0);

type Opened = Awaited<ReturnType<ReturnType<typeof clientsFor>['open']>>;

async function withEditors<Result>(
  projects: number,
  open: (project: number) => Promise<Opened[]>,
  work: (teams: Editors[]) => Promise<Result>,
): Promise<Result> {
  const teams: Opened[][] = [];
  for (let project = 0; project < projects; project++) teams.push(await open(project));
  try {
    return await work(teams.map((team) => new Editors(team.map(({ doc }) => doc))));
  } finally {
    for (const live of teams.flat()) live.close();
  }
}

async function teamOn({ site, url }: Instance, size: number): Promise<Opened[]> {
  const owner = await site.person(url, 'Owner');
  const { id: projectId } = await owner.api.projects.import.mutate({ name: 'Load', file: tangerang() });
  const others = Array.from({ length: size - 1 }, () => site.person(url, 'Editor', { projectId, role: 'designer' }));
  return Promise.all([owner, ...(await Promise.all(others))].map((each) => each.open(projectId)));
}

/** Resident MB of a process and its children, which for a server are those that calculate. */
async function megabytesOf(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  return rows.reduce((sum, [own, parent, kB = 0]) => sum + (own === pid || parent === pid ? kB / 1024 : 0), 0);
}

/** Everyone edits once a second, whether or not their last edit has arrived. */
async function steady(name: string, teams: Editors[], pid: number): Promise<Figure[]> {
  const editors = teams.flatMap((team) => team.docs.map((doc) => () => team.edit(doc)));
  const [times, memory]: [Promise<number>[], number[]] = [[], []];
  const start = performance.now();
  const sampling = setInterval(() => void megabytesOf(pid).then((now) => memory.push(now)), SAMPLE_MS);
  await Promise.all(
    editors.map(async (edit, place) => {
      for (let second = 0; second < WARM_UP_S + SECONDS; second++) {
        // The golden ratio spreads them over the second, and teammates apart.
        await sleep(Math.max(0, start + 1000 * (second + ((place * 0.618034) % 1)) - performance.now()));
        const arrival = edit();
        if (second >= WARM_UP_S) times.push(arrival);
      }
    }),
  );
  clearInterval(sampling);
  const fifth = (n: number): number =>
    percentile(memory.slice((n * memory.length) / 5, ((n + 1) * memory.length) / 5), 0.5);
  return [
    { name: `${name}: to the last teammate`, times: await Promise.all(times), target: { of: 'p95', under: 100 } },
    { name: 'The server’s greatest memory', value: Math.max(...memory), unit: 'MB', atMost: 1000 },
    {
      name: 'Its growth from the second fifth to the last',
      value: 100 * (fifth(4) / fifth(1) - 1),
      unit: '%',
      atMost: 10,
    },
  ];
}

/** Edits a second, when everyone edits again as soon as their teammates have the last one. */
async function flatOut(teams: Editors[]): Promise<number> {
  const from = performance.now() + 3000;
  const until = from + 1000 * FLAT_OUT_S;
  let count = 0;
  const editing = teams.flatMap((team) =>
    team.docs.map(async (doc) => {
      while (performance.now() < until) {
        await team.edit(doc);
        if (performance.now() > from && performance.now() < until) count++;
      }
    }),
  );
  await Promise.all(editing);
  return count / FLAT_OUT_S;
}

function crowd(projects: number, size: number): Promise<Figure[]> {
  return withInstance((instance) =>
    withEditors(
      projects,
      () => teamOn(instance, size),
      (teams) => steady(`${projects * size} editors in ${projects}`, teams, instance.pid),
    ),
  );
}

export async function load(): Promise<Figure[]> {
  return [...(await crowd(40, 5)), ...(await crowd(1, 50))];
}

export async function throughput(): Promise<Figure[]> {
  const stock = await withStockServer((url) =>
    withEditors(
      40,
      async (project) => {
        const first = await clientsFor(url).open(`project${project}`);
        writeDocument(first.doc, tangerang());
        return [first, ...(await Promise.all([1, 2, 3, 4].map(() => clientsFor(url).open(`project${project}`))))];
      },
      flatOut,
    ),
  );
  const ours = await withInstance((instance) => withEditors(40, () => teamOn(instance, 5), flatOut));
  return [
    { name: '200 editors flat out, on the stock server in memory', value: stock, unit: '/s' },
    { name: 'The same, committed, audited and calculated', value: ours, unit: '/s', atLeast: stock / 2 },
  ];
}
