import type pg from 'pg';

export interface Table {
  readonly table: string;
  readonly columns: string[];
}

/** Asked of the database, so that a new table is backed up without being listed anywhere. The job queue is not in it. */
export async function tablesOf(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    select relname as table, array_agg(attname::text order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = 'public'::regnamespace and relkind = 'r' and attnum > 0 and not attisdropped and attgenerated = ''
      and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = pg_class.oid and deptype = 'e')
    group by relname order by relname`);
  return rows;
}

/** One that has given no number yet has no `last`. */
export async function sequencesOf(client: pg.ClientBase): Promise<{ sequence: string; last: string | null }[]> {
  const { rows } = await client.query<{ sequence: string; last: string | null }>(
    "select sequencename as sequence, last_value::text as last from pg_sequences where schemaname = 'public' order by 1",
  );
  return rows;
}

export const MIGRATIONS_TABLE = 'drizzle.__drizzle_migrations';

export async function migrationsOf(client: pg.ClientBase): Promise<number[]> {
  const { rowCount } = await client.query('select where to_regclass($1) is not null', [MIGRATIONS_TABLE]);
  if (!rowCount) return [];
  const { rows } = await client.query<{ time: string }>(
    `select created_at as time from ${MIGRATIONS_TABLE} order by 1`,
  );
  return rows.map(({ time }) => Number(time));
}
