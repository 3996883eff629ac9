import type { Extent, Format } from '@bentang/documents/formats';
import type { Language, Judgement, OverrideRecord, Text } from '@bentang/sheet';

/**
 * What approving a version's checks one by one would not show, since the last version that was signed off.
 * Versions store this, so fields may be added but not changed.
 */
export interface Exceptions {
  /** Null if none was signed off: then it is since the project began. */
  readonly since: number | null;
  /** Also those that no version ever held. `failing` counts the checks that failed as it was deleted. */
  readonly deletedElements: readonly { readonly name: string; readonly by: string; readonly failing: number }[];
  readonly removedChecks: readonly (Judgement & {
    readonly elementId: string;
    readonly checkId: string;
    readonly element: string;
    readonly title: Text;
    /** The last version that had it. */
    readonly version: number;
  })[];
  /** Every override that a check rests on. */
  readonly overrides: readonly (OverrideRecord & { readonly isNew: boolean })[];
  /** Set if one of the earlier versions asked for more approvals. */
  readonly approvalsBefore: number | null;
}

export interface ExportOrder extends Extent {
  readonly format: Format;
  readonly language: Language;
  /** Without one, the live design. */
  readonly version?: number;
  readonly origin: string;
}

export interface AidProgress {
  readonly done: number;
  /** May be an estimate. */
  readonly total: number;
}

export interface AidFailure {
  /** `lost`: the process that ran it went away, more than once. */
  readonly cause: 'input' | 'time' | 'memory' | 'lost' | 'fault';
  /** What is wrong with the input. */
  readonly message?: Text;
}
