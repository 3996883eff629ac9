import { expect, it } from 'vitest';
import { withProgress } from '../../server/runs/progress';
import { testServer } from '../support/platform';

const server = await testServer();

it('tells the open sockets how far a long calculation has come, until its result', async () => {
  const { projectId, owner, edit } = await server.team();
  const watching = await owner.open(projectId);
  const progress = { element: 'girder', done: 3, total: 5 };
  await withProgress(server.platform().db, projectId, async (onProgress) => {
    onProgress(progress);
    await expect.poll(() => watching.progress).toEqual(progress);
  });
  await edit({ 'girder.web.thickness': 20 });
  await expect.poll(() => watching.progress).toBeUndefined();
});
