import type { ElementResult, ProjectElement, ProjectFile } from '@bentang/project';
import type { Language } from '@bentang/sheet';

export interface Signed {
  readonly by: string;
  /** ISO 8601. */
  readonly at: string;
  readonly note: string;
}

export interface CheckReview {
  readonly state: 'open' | 'approved' | 'accepted' | 'changes-requested' | 'outdated';
  /** Those that stand on this very form of the check. */
  readonly decisions: readonly (Signed & { readonly kind: 'approved' | 'accepted' | 'changes-requested' })[];
}

/** `note` is the version's message. */
export interface VersionEntry extends Signed {
  readonly number: number;
  readonly release?: Signed & { readonly revision: string };
}

/** All that a document is made from, as plain data. Nothing is calculated again. */
export interface Source {
  readonly project: ProjectFile;
  /** One for each element, in the project's order. */
  readonly results: readonly ElementResult[];
  readonly engine: string;
  readonly language: Language;
  /** When the document was made, in ISO 8601. */
  readonly madeAt: string;
  /** The same in every version of a project. A file has none. */
  readonly projectId?: string;
  /** Absent for the live design and for a file. */
  readonly version?: number;
  /** Up to this one, the oldest first. */
  readonly versions: readonly VersionEntry[];
  /** By `element/check`. A check that is not here is open. */
  readonly reviews: Readonly<Record<string, CheckReview>>;
  readonly signOffs: readonly Signed[];
  /** The address of the version's record. */
  readonly record?: string;
}

export interface Part {
  readonly element: ProjectElement;
  readonly result: ElementResult;
}

/** Each element with its result; only those `chosen`, if any are. */
export function partsOf({ project, results }: Source, chosen?: readonly string[]): Part[] {
  return project.elements.flatMap((element) => {
    const result = results.find(({ id }) => id === element.id);
    return result && (!chosen || chosen.includes(element.id)) ? [{ element, result }] : [];
  });
}

export function reviewOf({ reviews }: Source, elementId: string, checkId: string): CheckReview {
  return reviews[`${elementId}/${checkId}`] ?? { state: 'open', decisions: [] };
}

export function releaseOf({ versions, version }: Source): VersionEntry['release'] {
  return versions.find(({ number }) => number === version)?.release;
}
