import type * as Y from 'yjs';
import { tallyOf } from '@bentang/project';
import { elementKind, elementName, elementsOf, type Change } from '@bentang/project/document';
import type { Database } from '../../db/client';
import type { Actor } from '../projects/members';
import { liveCalculation } from '../runs/results';
import type { AuditEvent, EditedElement } from './events';

/** Notes arrive a keystroke at a time, and no result rests on them. One entry stands for this long. */
const TYPING_MS = 10 * 60_000;

const typingKey = ({ userId }: Actor, [change, other]: readonly Change[]): string =>
  change?.what === 'notes' && !other ? `${userId}/${change.element}` : '';

/** Turns the updates of one document into entries for its log. */
export class EditDescriber {
  constructor(private readonly typingSince = new Map<string, number>()) {}

  /** For entries that may not get stored. */
  copy(): EditDescriber {
    return new EditDescriber(new Map(this.typingSince));
  }

  /** Nothing for an update that needs no entry of its own. */
  async describe(
    db: Database,
    actor: Actor,
    changes: readonly Change[],
    [after, before]: readonly [Y.Doc, Y.Doc],
  ): Promise<AuditEvent | undefined> {
    const typing = typingKey(actor, changes);
    if (typing && Date.now() - (this.typingSince.get(typing) ?? 0) < TYPING_MS) return undefined;
    if (typing) this.typingSince.set(typing, Date.now());

    const deleted = changes.filter(({ what }) => what === 'deleted').map(({ element }) => element);
    const results = deleted.length > 0 ? (await liveCalculation(db, actor.projectId))?.elements : undefined;
    const describe = (id: string): [string, EditedElement] => {
      const doc = elementsOf(after).has(id) ? after : before;
      const failing = deleted.includes(id)
        ? tallyOf(results?.filter((each) => each.id === id) ?? []).failing
        : undefined;
      return [id, { name: elementName(doc, id), kind: elementKind(doc, id), failing }];
    };
    const ids = new Set(changes.flatMap(({ element }) => element ?? []));
    return { action: 'edited', changes, elements: Object.fromEntries([...ids].map(describe)) };
  }
}
