import type pg from 'pg';
import { inTransaction, only } from '../../db/client';
import type { AuditEvent } from '../audit/events';
import { entryAfter } from '../audit/log';
import type { Head } from '../audit/chain';
import { may, type Membership } from '../projects/roles';

export interface Edit {
  readonly userId: string;
  readonly data: Uint8Array;
  readonly event: AuditEvent | undefined;
}

interface Sender extends Membership {
  readonly id: string;
  readonly name: string;
}

// Every keystroke comes this way, so it is two prepared statements, however many edits there are.

/** The audit head is locked after the document, as everywhere. */
const LOCK = `
  with document as materialized (select project_id, seq from documents where project_id = $1 for no key update)
  select seq, number, hash, (
    select json_agg(json_build_object('id', u.id, 'name', u.name, 'role', m.role, 'archived', p.archived))
    from members m join users u on u.id = m.user_id join projects p on p.id = m.project_id
    where m.project_id = $1 and m.user_id = any($2::uuid[])
  ) as senders
  from document join audit_heads head using (project_id) for no key update of head`;

const WRITE = `
  with edit as (
    select $2::int + place::int as seq, user_id, data
    from unnest($3::uuid[], $4::bytea[]) with ordinality as given (user_id, data, place)
  ), updates as (
    insert into document_updates (project_id, seq, user_id, data) select $1, seq, user_id, data from edit
  ), editing as (
    insert into editors (project_id, user_id, first_seq) select $1, user_id, min(seq) from edit group by user_id
    on conflict do nothing
  ), entries as (
    insert into audit_entries (project_id, number, time, user_id, user_name, action, detail, hash, seq)
    select $1, * from json_to_recordset($5) as given
      (number int, time text, "userId" uuid, "userName" text, action text, detail text, hash text, seq int)
  ), head as (
    update audit_heads set number = $6, hash = $7 where project_id = $1
  )
  update documents set seq = $2::int + cardinality($3::uuid[]), edited_at = now() where project_id = $1`;

/**
 * Stores edits under their senders' names, with their audit entries, and gives the number of the last.
 * If any sender may not edit it stores nothing, and names them.
 */
export function appendEdits(
  pool: pg.Pool,
  projectId: string,
  edits: readonly Edit[],
): Promise<{ seq: number } | { forbidden: string[] }> {
  const userIds = edits.map(({ userId }) => userId);
  return inTransaction(pool, async (client) => {
    const locked = await client.query<Head & { seq: number; senders: Sender[] | null }>({
      name: 'lock-document',
      text: LOCK,
      values: [projectId, userIds],
    });
    const { seq, senders, ...start } = only(locked.rows);
    const senderOf = (userId: string): Sender | undefined => senders?.find(({ id }) => id === userId);
    const forbidden = userIds.filter((userId) => !may(senderOf(userId), 'edit'));
    if (forbidden.length > 0) return { forbidden };

    let head: Head = start;
    const entries = edits.flatMap(({ userId, event }, place) => {
      if (!event) return [];
      const entry = entryAfter(head, { projectId, userId, userName: senderOf(userId)?.name ?? '' }, event);
      head = entry;
      return { ...entry, seq: seq + place + 1 };
    });
    const data = edits.map(({ data }) => Buffer.from(data));
    await client.query({
      name: 'append-edits',
      text: WRITE,
      values: [projectId, seq, userIds, data, JSON.stringify(entries), head.number, head.hash],
    });
    return { seq: seq + edits.length };
  });
}
