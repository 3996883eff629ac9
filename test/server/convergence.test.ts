import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inputsHash, notesOf, readDocument } from '@bentang/project/document';
import { loadProject } from '../../server/sync/store';
import { edits } from '../support/edits';
import { testServer } from '../support/platform';

const server = await testServer();

const moves = fc.oneof(
  { weight: 6, arbitrary: edits },
  { weight: 4, arbitrary: fc.constantFrom('disconnect', 'connect', 'wait', 'undo', 'redo') },
);

it('brings clients that edit, undo, disconnect and reconnect at random to the stored document', async () => {
  const script = fc.array(fc.tuple(fc.nat(3), moves), { minLength: 40, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(script, async (steps) => {
      const { projectId, owner, designer, viewer, overview } = await server.team();
      const clients = await Promise.all([owner, owner, designer, designer, viewer].map((each) => each.open(projectId)));
      for (const [who, move] of steps) {
        const live = clients[who];
        if (typeof move === 'function') move(live.doc);
        else if (move === 'undo' || move === 'redo') live.history.go(move);
        else if (move !== 'wait') live.provider[move]();
        else if (live.provider.shouldConnect) await live.saved();
        await new Promise(setImmediate);
      }
      // A last word from each, sent or not, shows that nobody's edits were dropped.
      for (const [i, live] of clients.slice(0, 4).entries()) {
        notesOf(live.doc)!.insert(0, `<${i}>`);
        live.provider.connect();
      }
      await Promise.all(clients.map((live) => live.saved()));

      const { content } = await loadProject(server.platform().db, projectId);
      expect(content.notes?.match(/<\d>/g)?.sort()).toEqual(['<0>', '<1>', '<2>', '<3>']);
      for (const live of clients) await expect.poll(() => readDocument(live.doc)).toEqual(content);
      await expect.poll(async () => (await overview()).inputsHash).toBe(inputsHash(content));
      expect(await viewer.api.audit.verify.query({ projectId })).toMatchObject({ brokenAt: null });
      for (const live of clients) live.close();
    }),
    { numRuns: 8, endOnFailure: true },
  );
});
