import { expect, it } from 'vitest';
import { connect } from '../../db/client';
import { newDatabase } from '../support/platform';

it('gets its connection back from a transaction that could not begin', async () => {
  const { db, pool } = connect(await newDatabase(), () => undefined);
  await expect(db.transaction(async () => 1, { isolationLevel: 'none' as never })).rejects.toThrow('begin');
  expect(pool.idleCount).toBe(pool.totalCount);
  await pool.end();
});
