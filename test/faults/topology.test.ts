import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { inputsHash, notesOf, readDocument, setCell } from '@bentang/project/document';
import { loadProject } from '../../server/sync/store';
import { published } from '../support/examples';
import { installation, portOf } from '../support/installation';
import { roundRobin } from '../support/proxy';

// The topology of docker-compose.yml as plain processes: PostgreSQL, two web instances behind a proxy, and a worker.

const KILLS = Number(process.env.KILLS ?? 2);
const PATIENCE = { timeout: 60_000 };

const site = await installation({ isProxied: true });
const startWeb = () => site.start('serve', { BENTANG_JOBS: 'off' });
let worker, webs, proxy;
let designer, reviewer, editors;
/** Open tabs resend what a server lacks, which would hide a loss. So `solitary` has one short visit at a time. */
let shared: string, solitary: string;
const acknowledged = { marks: [], versions: [], decisions: [] };
const typed = [];

beforeAll(async () => {
  // Together, on an empty database, so that they race to migrate it.
  [worker, ...webs] = await Promise.all([site.start('worker'), startWeb(), startWeb()]);
  proxy = await roundRobin(() => webs.map(portOf));
  const url = `http://127.0.0.1:${proxy.port}`;
  designer = await site.person(url, 'Designer');
  const create = async (name) => (await designer.api.projects.import.mutate({ name, file: published })).id;
  [shared, solitary] = [await create('Shared'), await create('Solitary')];
  reviewer = await site.person(url, 'Reviewer', { projectId: shared, role: 'reviewer' });
  const teammate = await site.person(url, 'Teammate', { projectId: shared, role: 'designer' });
  editors = await Promise.all([designer, designer, teammate, teammate].map((each) => each.open(shared)));
});

afterAll(async () => {
  for (const live of editors ?? []) live.close();
  proxy?.close();
  await site.remove();
});

async function visit() {
  const live = await designer.open(solitary);
  const mark = `<${acknowledged.marks.length}>`;
  notesOf(live.doc).insert(0, mark);
  await live.saved();
  live.close();
  acknowledged.marks.push(mark);
}

function edit() {
  const [n, { doc }] = [typed.length, editors[typed.length % editors.length]];
  typed.push(`<${n}>`);
  notesOf(doc).insert(0, `<${n}>`);
  if (n % 8 === 0) setCell(doc, 'girder', 'web.depth', 1200 + (n % 400));
}

/** A request that a fault cuts short is not acknowledged, and promises nothing. */
async function review() {
  const message = `Try ${typed.length}`;
  const { number: version } = await designer.api.versions.submit.mutate({ projectId: shared, message });
  acknowledged.versions.push({ number: version, message });
  const at = { projectId: shared, version };
  const { id, checks } = (await reviewer.api.results.overview.query(at)).elements[3];
  const seen = { elementId: id, checkId: checks[0].id, fingerprint: checks[0].fingerprint };
  await reviewer.api.review.decide.mutate({ ...at, kind: 'changes-requested', note: message, checks: [seen] });
  acknowledged.decisions.push({ version, note: message });
}

/** People work all through `fault`, and go on after it until each has been acknowledged once more. */
async function whileWorking(fault: () => Promise<unknown>) {
  let isOver = false;
  const repeatedly = async (act, pause) => {
    for (let isLast = false; !isLast; await sleep(pause)) {
      isLast = isOver;
      await Promise.resolve(act()).catch(() => (isLast = false));
    }
  };
  const working = [repeatedly(edit, 40), repeatedly(visit, 100), repeatedly(review, 1000)];
  await fault().finally(() => (isOver = true));
  await Promise.all(working);
}

const liveHash = async () => (await designer.api.results.overview.query({ projectId: shared }))?.inputsHash;

async function expectNothingLost() {
  await Promise.all(editors.map((live) => live.saved()));
  const marksIn = (content) => content.notes.match(/<\d+>/g).sort();
  expect(marksIn((await loadProject(site.db, solitary)).content)).toEqual(acknowledged.marks.toSorted());
  const { content } = await loadProject(site.db, shared);
  expect(marksIn(content)).toEqual(typed.toSorted());
  for (const live of editors) await expect.poll(() => readDocument(live.doc), PATIENCE).toEqual(content);
  for (const live of editors) await expect.poll(() => live.teammates.length, PATIENCE).toBe(editors.length - 1);
  await expect.poll(liveHash, PATIENCE).toBe(inputsHash(content));

  const rows = async (query) => (await site.pool.query(query)).rows;
  expect(await rows('select number, message from versions')).toEqual(expect.arrayContaining(acknowledged.versions));
  expect(await rows('select version, note from decisions')).toEqual(expect.arrayContaining(acknowledged.decisions));
  for (const projectId of [shared, solitary])
    expect(await designer.api.audit.verify.query({ projectId })).toMatchObject({ brokenAt: null });
}

describe('two web instances and a worker', { timeout: 180_000 + 20_000 * KILLS }, () => {
  it(`lose nothing through ${KILLS} kill -9s of a web instance`, async () => {
    const [pauses] = fc.sample(fc.noBias(fc.array(fc.nat(800), { minLength: KILLS, maxLength: KILLS })), 1);
    await whileWorking(async () => {
      for (const pause of pauses) {
        await sleep(pause);
        await webs.shift().stop('SIGKILL');
        webs.push(await startWeb());
      }
    });
    await expectNothingLost();
  });

  it('lose nothing through a crash of PostgreSQL, and say that they are not ready meanwhile', async () => {
    const readiness = () =>
      Promise.all([worker, ...webs].map(async ({ url }) => (await fetch(`${url}/api/ready`)).status));
    await whileWorking(async () => {
      await visit();
      await site.crashDatabase(() => expect.poll(readiness, PATIENCE).toEqual([503, 503, 503]));
      await expect.poll(readiness, PATIENCE).toEqual([200, 200, 200]);
    });
    await expectNothingLost();
  });

  it('run again the job of a worker that is killed in it', async () => {
    // The job stops at this lock, with its results in hand.
    const blocker = await site.pool.connect();
    await blocker.query('begin');
    await blocker.query('select from projects where id = $1 for no key update', [shared]);
    setCell(editors[0].doc, 'girder', 'web.depth', 1700);
    const waiting = "select from pg_stat_activity where wait_event_type = 'Lock' and query like '%\"projects\"%'";
    await expect.poll(async () => (await site.pool.query(waiting)).rowCount, PATIENCE).toBe(1);
    const other = await site.start('worker');
    await worker.stop('SIGKILL');
    worker = other;
    await blocker.query('rollback').finally(() => blocker.release());
    await expect.poll(liveHash, { timeout: 30_000 }).toBe(inputsHash(readDocument(editors[0].doc)));
    const counted = /^bentang_calculation_seconds_count [1-9]/m;
    await expect.poll(async () => (await fetch(`${worker.url}/metrics`)).text()).toMatch(counted);
  });

  it('stop cleanly on SIGTERM while people work', async () => {
    await whileWorking(async () => expect(await webs.shift().stop('SIGTERM')).toBe(0));
    await expectNothingLost();
    expect(await Promise.all([worker, ...webs].map((each) => each.stop('SIGTERM')))).toEqual([0, 0]);
  });
});
