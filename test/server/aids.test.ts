import { describe, expect, it } from 'vitest';
import { testServer } from '../support/platform';

const server = await testServer();

describe('a design aid', () => {
  it('answers', async () => {
    const { projectId, owner } = await server.team();
    const { id } = await owner.api.aids.start.mutate({ projectId, sort: 'tally', order: {} });
    await expect
      .poll(() => owner.api.aids.status.query({ projectId, id }), { timeout: 60_000 })
      .toMatchObject({ stage: 'done', result: { withoutResult: 0 } });
  });
});
