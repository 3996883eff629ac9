import { and, desc, eq, lt, ne } from 'drizzle-orm';
import type { Change } from '@bentang/project/document';
import type { Database } from '../../db/client';
import { auditEntries } from '../../db/schema';
import type { AuditEvent } from './events';
import { eventOf } from './log';

const PAGE = 300;
const SITTING_MS = 10 * 60_000;
/** Of one item's changes or checks. The CSV has them all. */
const SHOWN = 50;

export interface AuditItem {
  /** The entries that it covers: more than one for a run of edits. */
  readonly first: number;
  readonly last: number;
  readonly time: string;
  readonly user: { readonly id: string; readonly name: string };
  readonly event: AuditEvent;
  /** Changes or checks that are left out. */
  readonly more: number;
}

export interface AuditPage {
  readonly items: readonly AuditItem[];
  /** Pass it back for the older entries. */
  readonly nextCursor: number | null;
}

/** A cell that was set several times shows once, from its first value to its last. */
function condensed(changes: readonly Change[]): Change[] {
  const byTarget = new Map<string, Change>();
  for (const change of changes) {
    const target = [change.what, change.element, 'key' in change && change.key].join('/');
    const earlier = byTarget.get(target);
    byTarget.set(
      target,
      earlier && 'before' in earlier && 'before' in change ? { ...change, before: earlier.before } : change,
    );
  }
  return [...byTarget.values()];
}

function shortened(item: AuditItem): AuditItem {
  const { event } = item;
  if ('checks' in event)
    return {
      ...item,
      event: { ...event, checks: event.checks.slice(0, SHOWN) },
      more: Math.max(0, event.checks.length - SHOWN),
    };
  if (event.action === 'claimed')
    return {
      ...item,
      event: { ...event, claims: event.claims.slice(0, SHOWN) },
      more: Math.max(0, event.claims.length - SHOWN),
    };
  if (event.action !== 'edited') return item;
  const changes = condensed(event.changes);
  return { ...item, event: { ...event, changes: changes.slice(0, SHOWN) }, more: Math.max(0, changes.length - SHOWN) };
}

/** The newest first. One person's edits are grouped until they pause, or until anything but an edit happens. */
export async function auditPage(
  db: Database,
  projectId: string,
  { cursor, edits }: { cursor?: number | null; edits: boolean },
): Promise<AuditPage> {
  const entries = await db
    .select()
    .from(auditEntries)
    .where(
      and(
        eq(auditEntries.projectId, projectId),
        cursor ? lt(auditEntries.number, cursor) : undefined,
        edits ? undefined : ne(auditEntries.action, 'edited'),
      ),
    )
    .orderBy(desc(auditEntries.number))
    .limit(PAGE);

  const items = new Set<AuditItem>();
  const editing = new Map<string, AuditItem>();
  for (const entry of entries.toReversed()) {
    const { number, time, userId: id, userName: name } = entry;
    let item: AuditItem = { first: number, last: number, time, user: { id, name }, event: eventOf(entry), more: 0 };
    const run = editing.get(id);
    if (
      item.event.action === 'edited' &&
      run?.event.action === 'edited' &&
      Date.parse(time) - Date.parse(run.time) < SITTING_MS
    ) {
      const [changes, elements] = [
        run.event.changes.concat(item.event.changes),
        { ...run.event.elements, ...item.event.elements },
      ];
      item = { ...item, first: run.first, event: { action: 'edited', changes, elements } };
      items.delete(run);
    }
    if (item.event.action === 'edited') editing.set(id, item);
    else editing.clear();
    items.add(item);
  }
  return { items: [...items].reverse().map(shortened), nextCursor: entries[PAGE - 1]?.number ?? null };
}
