import type { MigrationMeta } from 'drizzle-orm/migrator';
import type pg from 'pg';
import { MIGRATIONS_TABLE } from './catalogue';

// Drizzle's migrator can neither stop at a given migration nor join a transaction. These keep its records as it does.

export async function applyMigrations(client: pg.ClientBase, migrations: readonly MigrationMeta[]): Promise<void> {
  await client.query(`create schema if not exists drizzle;
    create table if not exists ${MIGRATIONS_TABLE} (id serial primary key, hash text not null, created_at bigint)`);
  for (const { sql, hash, folderMillis } of migrations) {
    for (const statement of sql) await client.query(statement);
    await client.query(`insert into ${MIGRATIONS_TABLE} (hash, created_at) values ($1, $2)`, [hash, folderMillis]);
  }
}

const CREATION =
  /\bCREATE (?:OR REPLACE |UNLOGGED )?(TABLE|TYPE|FUNCTION|SEQUENCE|VIEW) (?:IF NOT EXISTS )?([\w".]+)/gi;

/** Drops what `migrations` made, and nothing else that the database may hold. */
export async function undoMigrations(client: pg.ClientBase, migrations: readonly MigrationMeta[]): Promise<void> {
  const statements = migrations.flatMap(({ sql }) => sql).join('\n');
  for (const [, sort, name] of statements.matchAll(CREATION))
    await client.query(`drop ${sort} if exists ${name} cascade`);
  await client.query(`drop table if exists ${MIGRATIONS_TABLE}`);
}
