import { createContext } from 'react';
import type * as Y from 'yjs';
import type { KindDeclaration } from '@bentang/elements';
import type { ProjectContent } from '@bentang/project/document';
import type { User } from '@/server/auth/accounts';
import type { Member } from '@/server/projects/members';
import type { ReviewedElement } from '@/server/review/state';
import type { Calculation } from '@/server/runs/results';
import type { Outputs } from '../_lib/api';
import { useProvided } from '../_lib/use-provided';
import type { LiveDocument } from './live/live-document';
import type { Place } from './place';

export type VersionListing = Outputs['versions']['list'][number];
export type Thread = Outputs['threads']['list'][number];

export interface Overview extends Calculation {
  readonly elements: readonly ReviewedElement[];
}

/** What stays the same whichever version is on screen. */
export interface OpenProject {
  readonly user: User;
  readonly project: Outputs['projects']['get'];
  readonly kinds: readonly KindDeclaration[];
  /** The newest first. */
  readonly versions: readonly VersionListing[];
  readonly members: readonly Member[];
  readonly threads: readonly Thread[];
  readonly live: LiveDocument;
}

export interface WorkspaceState extends OpenProject {
  readonly place: Place;
  /** The version on screen; none for the live design. */
  readonly version: VersionListing | undefined;
  /** The live document, or a private copy of a version's inputs. */
  readonly doc: Y.Doc;
  readonly content: ProjectContent;
  readonly inputsHash: string;
  /** The live design, whichever version is on screen. */
  readonly mayEdit: boolean;
  readonly editable: boolean;
  readonly overview: Overview | undefined;
  /** Whether `overview` was calculated from exactly the inputs on screen. */
  readonly current: boolean;
  /** Whether a field shows text that is not in the document yet. */
  readonly typing: boolean;
  readonly setTyping: (typing: boolean) => void;
}

export const WorkspaceContext = createContext<WorkspaceState | undefined>(undefined);

export const useWorkspace = (): WorkspaceState => useProvided(WorkspaceContext);
