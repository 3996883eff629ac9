import { runMigrations } from 'graphile-worker';
import { expect, it } from 'vitest';
import { connect, jobLogger } from '../../db/client';
import { requestCalculation } from '../../server/runs/queue';
import { newDatabase } from '../support/platform';

it('gets its connection back from a transaction that could not begin', async () => {
  const { db, pool } = connect(await newDatabase(), () => undefined);
  await expect(db.transaction(async () => 1, { isolationLevel: 'none' as never })).rejects.toThrow('begin');
  expect(pool.idleCount).toBe(pool.totalCount);
  await pool.end();
});

it('queues a calculation that is asked for just as a worker takes the waiting one', async () => {
  const { db, pool } = connect(await newDatabase(), () => undefined);
  await runMigrations({ pgPool: pool, logger: jobLogger(() => undefined) });
  const count = async (query: string) => Number((await pool.query(`select count(*) from ${query}`)).rows[0].count);
  await requestCalculation(db, 'project');

  const worker = await pool.connect();
  await worker.query("begin; update graphile_worker._private_jobs set locked_at = now(), locked_by = 'worker'");
  const asked = requestCalculation(db, 'project');
  await expect
    .poll(() => count("pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"))
    .toBe(1);
  await worker.query('commit');
  worker.release();
  await asked;

  expect(await count('graphile_worker.jobs where locked_at is null')).toBe(1);
  await pool.end();
});
