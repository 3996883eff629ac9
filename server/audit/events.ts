import type { ClaimSubject } from '@bentang/project/claims';
import type { CellValue, Change } from '@bentang/project/document';
import type { Text } from '@bentang/sheet';
import type { Role } from '../projects/roles';
import type { DecisionKind } from '../review/state';

/** An element's name, kind and failing checks as they were at the edit. */
export interface EditedElement {
  readonly name: string;
  readonly kind: string;
  readonly failing?: number;
}

export interface DecidedCheck {
  readonly elementId: string;
  readonly checkId: string;
  readonly fingerprint: string;
  readonly title?: Text;
}

/** The value as printed. Null where there was no claim, or is none now. */
export interface ClaimChange extends ClaimSubject {
  readonly before: string | null;
  readonly after: string | null;
  readonly note?: string;
}

interface Person {
  readonly id: string;
  readonly name: string;
}

/** What the log records. It is stored and hashed, so actions and fields may be added but not changed. */
export type AuditEvent =
  | {
      readonly action: 'created';
      readonly name: string;
      readonly from: 'blank' | 'template' | 'file' | 'copy' | 'branch';
      readonly source?: string;
      readonly inputsHash: string;
    }
  | { readonly action: 'renamed'; readonly before: CellValue; readonly name: string }
  | { readonly action: 'claimed'; readonly claims: readonly ClaimChange[] }
  | { readonly action: 'archived' | 'unarchived' }
  | {
      readonly action: 'edited';
      readonly changes: readonly Change[];
      readonly elements: Readonly<Record<string, EditedElement>>;
    }
  | {
      readonly action: 'submitted';
      readonly version: number;
      readonly message: string;
      readonly inputsHash: string;
      readonly engine: string;
      readonly reviewers: readonly Person[];
      readonly approvals: number;
    }
  | {
      readonly action: 'decided' | 'withdrew';
      readonly version: number;
      readonly kind: DecisionKind | 'signed-off';
      readonly note: string;
      readonly checks: readonly DecidedCheck[];
    }
  | { readonly action: 'released'; readonly version: number; readonly revision: string; readonly note: string }
  | {
      readonly action: 'member-added' | 'role-changed' | 'member-removed' | 'ownership-transferred';
      readonly member: Person;
      readonly role: Role;
    }
  | { readonly action: 'invited' | 'invitation-revoked' | 'joined'; readonly invitation: string; readonly role: Role };
