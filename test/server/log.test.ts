import { expect, it } from 'vitest';
import { users } from '../../db/schema';
import { describeError } from '../../server/log';
import { testServer } from '../support/platform';

const server = await testServer();

it('logs why a query failed, without its values or its connection', async () => {
  const { email } = await server.person('First');
  const failure = await server
    .platform()
    .db.insert(users)
    .values({ name: 'Second', email, passwordHash: 'secret-hash' })
    .catch((error) => Object.assign(error, { client: { secretKey: 'secret-key' } }));
  const logged = JSON.stringify(describeError(failure));
  expect(logged).toContain('duplicate key');
  expect(logged).not.toContain('secret');
});
