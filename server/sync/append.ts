import type pg from 'pg';
import { inTransaction } from '../../db/client';
import type { Entry, Head } from '../audit/chain';
import type { AuditEvent } from '../audit/events';
import { entryAfter } from '../audit/log';
import { may, type Membership } from '../projects/roles';

export interface Edit {
  readonly userId: string;
  readonly data: Uint8Array;
  readonly event: AuditEvent | undefined;
}

/** The number of the last edit; or if any sender may not edit, their ids, and then none is stored. */
export type Appended = { readonly seq: number } | { readonly forbidden: readonly string[] };

interface Locked extends Head {
  readonly projectId: string;
  readonly seq: number;
  readonly senders: readonly (Membership & { readonly id: string; readonly name: string })[] | null;
}

// Every keystroke comes this way, so it is two prepared statements, however many edits and projects there are.

/** The audit head is locked after the document, as everywhere. */
const lock = (mode: '' | 'skip locked'): pg.QueryConfig => ({
  name: `lock-documents ${mode}`,
  text: `
    with document as materialized (
      select project_id, seq from documents where project_id = any($1::uuid[]) for no key update ${mode}
    )
    select project_id as "projectId", seq, number, hash, (
      select json_agg(json_build_object('id', u.id, 'name', u.name, 'role', m.role, 'archived', p.archived))
      from members m join users u on u.id = m.user_id join projects p on p.id = m.project_id
      where m.project_id = document.project_id and m.user_id = any($2::uuid[])
    ) as senders
    from document join audit_heads head using (project_id) for no key update of head ${mode}`,
});

const WRITE = `
  with edit as (
    select * from unnest($1::uuid[], $2::int[], $3::uuid[], $4::bytea[]) as given (project_id, seq, user_id, data)
  ), entry as (
    select * from json_to_recordset($5) as given
      ("projectId" uuid, number int, time text, "userId" uuid, "userName" text, action text, detail text, hash text, seq int)
  ), updates as (
    insert into document_updates (project_id, seq, user_id, data) select * from edit
  ), editing as (
    insert into editors (project_id, user_id, first_seq)
    select project_id, user_id, min(seq) from edit group by 1, 2 on conflict do nothing
  ), entries as (
    insert into audit_entries (project_id, number, time, user_id, user_name, action, detail, hash, seq) select * from entry
  ), heads as (
    update audit_heads set number = last.number, hash = last.hash
    from (select distinct on ("projectId") * from entry order by "projectId", number desc) last
    where project_id = last."projectId" and project_id = any($1::uuid[])
  )
  update documents set seq = last.seq, edited_at = now()
  from (select project_id, max(seq) as seq from edit group by 1) last
  where documents.project_id = last.project_id and documents.project_id = any($1::uuid[])`;

/**
 * Stores edits, by project, under their senders' names and with their audit entries, in one transaction.
 * Unless told to `wait`, it leaves out any project that another writer holds.
 */
export function appendEdits(
  pool: pg.Pool,
  byProject: ReadonlyMap<string, readonly Edit[]>,
  { wait }: { wait: boolean },
): Promise<Map<string, Appended>> {
  const userIds = new Set([...byProject.values()].flat().map(({ userId }) => userId));
  return inTransaction(pool, async (client) => {
    const { rows } = await client.query<Locked>(lock(wait ? '' : 'skip locked'), [[...byProject.keys()], [...userIds]]);
    const appended = new Map<string, Appended>();
    const updates: (Edit & { projectId: string; seq: number })[] = [];
    const entries: (Entry & { seq: number })[] = [];
    for (const { projectId, seq: last, senders, ...start } of rows) {
      const edits = byProject.get(projectId) ?? [];
      const senderOf = new Map(senders?.map((sender) => [sender.id, sender]));
      const forbidden = edits.map(({ userId }) => userId).filter((userId) => !may(senderOf.get(userId), 'edit'));
      appended.set(projectId, forbidden.length > 0 ? { forbidden } : { seq: last + edits.length });
      if (forbidden.length > 0) continue;

      let head: Head = start;
      for (const [place, edit] of edits.entries()) {
        const [{ userId, event }, seq] = [edit, last + place + 1];
        updates.push({ ...edit, projectId, seq });
        if (!event) continue;
        const entry = entryAfter(head, { projectId, userId, userName: senderOf.get(userId)?.name ?? '' }, event);
        entries.push({ ...entry, seq });
        head = entry;
      }
    }
    const columns = (['projectId', 'seq', 'userId', 'data'] as const).map((name) => updates.map((each) => each[name]));
    if (updates.length > 0)
      await client.query({ name: 'append-edits', text: WRITE }, [...columns, JSON.stringify(entries)]);
    return appended;
  });
}
