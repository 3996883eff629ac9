import { once } from 'node:events';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { evaluateProject } from '@bentang/project';
import {
  addElement,
  cellsOf,
  MAX_ELEMENTS,
  notesOf,
  readDocument,
  setCell,
  writeDocument,
} from '@bentang/project/document';
import { LIMITS, MB } from '../../server/api/limits';
import { listTemplates } from '../../server/projects/templates';
import { Calculator } from '../../server/runs/calculator';
import { ProjectMemory } from '../../server/runs/memory';
import { calculate } from '../../server/runs/results';
import { CLOSE, signalMessage } from '../../server/sync/protocol';
import { documentFrom, loadProject } from '../../server/sync/store';
import { Trial } from '../../server/sync/trial';
import { edits } from '../support/edits';
import { published } from '../support/examples';
import { testServer } from '../support/platform';

const server = await testServer();

function nestMaps(doc: Y.Doc, depth: number) {
  doc.transact(() => {
    for (let map = doc.getMap('elements'), level = 0; level < depth; level++) map = map.set('deeper', new Y.Map());
  });
}

describe('a socket', () => {
  const extra = (n) => ({ id: `extra${n}`, kind: 'none', name: '', inputs: {} });
  it.each([
    ['message', (doc) => notesOf(doc).insert(0, 'x'.repeat(LIMITS.bytes))],
    [
      'elements',
      (doc) => doc.transact(() => Array.from({ length: MAX_ELEMENTS - 4 }, (_, n) => addElement(doc, extra(n)))),
    ],
    ['nesting', (doc) => nestMaps(doc, 100)],
    ['nesting', (doc) => setCell(doc, 'girder', 'web.depth', JSON.parse('['.repeat(100) + ']'.repeat(100)))],
  ])('is told that its edit went past the limit on %s, while the others go on', async (limit, overdo) => {
    const { projectId, owner, designer } = await server.team();
    const [live, other] = [await designer.open(projectId), await owner.open(projectId)];
    overdo(live.doc);
    await expect.poll(() => live.status).toMatchObject({ refused: true, saved: false, limit });
    setCell(other.doc, 'girder', 'web.thickness', 10);
    await other.saved();
    expect(await loadProject(server.platform().db, projectId)).toEqual({ seq: 1, content: readDocument(other.doc) });
  });

  it('is sent away when it floods, with a code after which a client comes back', async () => {
    const { projectId, viewer } = await server.team();
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}/sync/${projectId}`, {
      headers: { cookie: viewer.cookie },
    });
    await once(socket, 'open');
    const closed = once(socket, 'close');
    const confirm = signalMessage({ type: 'confirm', mark: 0 });
    for (let round = 0; round < 100 && socket.readyState === socket.OPEN; round++) {
      for (let n = 0; n < 2000; n++) socket.send(confirm);
      await new Promise(setImmediate);
    }
    const [code, reason] = await closed;
    expect([code, String(reason)]).toEqual([CLOSE.tooFast, 'Too many messages or bytes in a second']);
  });
});

describe('an update', () => {
  const original = new Y.Doc();
  original.clientID = 1;
  writeDocument(original, published);
  const state = Y.encodeStateAsUpdate(original);

  function updateOf(edit: (doc: Y.Doc) => unknown, from = state) {
    const doc = documentFrom([from]);
    const before = Y.encodeStateVector(doc);
    doc.clientID = 2;
    edit(doc);
    return Y.encodeStateAsUpdate(doc, before);
  }

  /** Whatever would be stored must open, by every road, as what was tried. */
  function expectHarmless(update: Uint8Array) {
    const trial = new Trial(original);
    const tried = trial.apply(update);
    if (typeof tried !== 'object') return;
    const content = readDocument(trial.doc);
    const stored = documentFrom([state, tried.data]);
    expect(readDocument(stored)).toEqual(content);
    expect(readDocument(documentFrom([Y.encodeStateAsUpdate(stored)]))).toEqual(content);
    const memory = new ProjectMemory();
    memory.read({ seq: 0, snapshotSeq: 0, updates: [state] });
    expect(memory.read({ seq: 1, snapshotSeq: 0, updates: [tried.data] })).toEqual(content);
    return content;
  }
  const numRuns = process.env.THOROUGH ? 3000 : 150;

  it('with damaged bytes is refused or harmless', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
    fc.assert(
      fc.property(fc.array(edits, { minLength: 1, maxLength: 4 }), damage, (script, bytes) => {
        const update = updateOf((doc) => script.forEach((edit) => edit(doc)));
        for (const [at, byte] of bytes) update[at % update.length] = byte;
        expectHarmless(update);
      }),
      { numRuns },
    );
  });

  it('with anything in any place is refused, or gives a project that calculates', () => {
    const types = [
      () => new Y.Map([['1', 2]]),
      () => Y.Array.from([1]),
      () => new Y.Text('a'),
      () => new Y.XmlElement('p'),
    ];
    const values = fc.oneof(
      fc.constantFrom(
        ...types,
        () => new Y.Doc(),
        () => Uint8Array.of(1),
      ),
      fc.anything({ maxDepth: 2 }).map((value) => () => value),
    );
    const places = fc.constantFrom([], ['volumes'], ['volumes', 'cells'], ['volumes', 'assumed']);
    const keys = fc.constantFrom(
      ...'volumes cells kind name notes order girder girder.#a.b __proto__ constructor'.split(' '),
      '',
    );
    fc.assert(
      fc.property(places, keys, values, (place, key, value) => {
        const content = expectHarmless(
          updateOf((doc) => place.reduce((map, name) => map.get(name), doc.getMap('elements')).set(key, value())),
        );
        const touched = content?.elements.filter(({ id }) => id === 'volumes' || id === key) ?? [];
        for (const { problems } of evaluateProject({ elements: touched }))
          expect(JSON.stringify(problems)).not.toContain('A fault in Bentang');
      }),
      { numRuns },
    );
  });

  it('that formats the notes is refused, since every copy would then edit itself', () => {
    expect(new Trial(original).apply(updateOf((doc) => notesOf(doc).format(0, 3, { bold: true })))).toBe('malformed');
  });

  it('may not take the document past its size, and may always shrink it', () => {
    const full = documentFrom([state]);
    setCell(full, 'girder', 'bulk', 'x'.repeat(LIMITS.documentBytes - MB));
    const trial = new Trial(full);
    const grown = updateOf((doc) => setCell(doc, 'girder', 'more', 'x'.repeat(MB)));
    expect(trial.apply(grown)).toBe('document');
    const shrunk = updateOf((doc) => setCell(doc, 'girder', 'more', 1), Y.mergeUpdates([state, grown]));
    expect(trial.apply(shrunk)).toHaveProperty('data');
    expect(cellsOf(trial.doc, 'girder').get('more')).toBe(1);
  });
});

describe('a calculation past its limit', () => {
  const { elements } = listTemplates().find(({ id }) => id === 'tayan').project;
  const truss = elements.find(({ kind }) => kind === 'truss');
  const trusses = Array.from({ length: 400 }, (_, n) => ({ ...truss, id: `truss${n}` }));
  const heavy = { seq: 0, content: { elements: [...elements.slice(0, 4), ...trusses] } };

  it.each([
    [{ seconds: 1, megabytes: 4096 }, /stopped at its limit of 1 s/],
    ...(process.env.THOROUGH ? [[{ seconds: 600, megabytes: 256 }, /stopped at its limit of 256 MB/]] : []),
  ])('of %j is stopped at an element, which says so, and holds up no other project', async (limits, message) => {
    const calculator = new Calculator(limits);
    onTestFinished(() => calculator.close());
    const stopped = calculate(calculator, 'heavy', heavy);
    const light = calculate(calculator, 'light', { seq: 0, content: { elements: elements.slice(0, 2) } });
    expect((await Promise.race([stopped, light])).calculation.elements.map(({ status }) => status)).toEqual([
      'ok',
      'ok',
    ]);

    const results = (await stopped).calculation.elements;
    expect(results[0].status).toBe('ok');
    expect(results.at(-1)).toMatchObject({ status: 'invalid', checks: [] });
    expect(results.at(-1).problems[0].message.en).toMatch(message);
  });
});
