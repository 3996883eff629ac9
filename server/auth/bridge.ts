import type { IncomingMessage } from 'node:http';
import type { Language } from '@bentang/sheet';
import type { User } from './accounts';
import type { Policy } from './settings';

export const SESSION_DAYS = 30;

/** The server tells the pages in this header who is calling, whatever the request said in it. */
export const CLIENT_HEADER = 'x-bentang-client';

/** Why someone was not signed in. */
export const denials = ['wrong', 'throttled', 'unverified', 'not-invited', 'other-identity', 'failed'] as const;
export type Denial = (typeof denials)[number];

export interface Visit {
  readonly client: string;
  readonly language?: Language;
  /** The token of the invitation that they are on their way to. */
  readonly invitation?: string;
}

/** What the pages at the door may offer. */
export interface Door {
  readonly signUp: boolean;
  /** Whom a mailed invitation is for. */
  readonly email?: string;
  readonly mail: boolean;
  readonly provider?: string;
}

export interface Session {
  readonly id: string;
  readonly user: User;
}

export interface Authenticator {
  readonly secret: string;
  readonly secureCookies: boolean;
  readonly policy: Policy;
  clientOf(request: IncomingMessage): string;
  door(invitation?: string): Promise<Door>;
  signIn(email: string, password: string, visit?: Visit): Promise<Session | Denial>;
  signInWithProvider(claims: unknown, visit: Visit): Promise<Session | Denial>;
  /** Logs what next-auth has to say. */
  report(code: string, error: unknown): void;
  signOut(sessionId: string): Promise<void>;
  sessionOf(cookieHeader: string | null | undefined): Promise<Session | undefined>;
}

// Next bundles its own copy of every module that a page imports, so the two sides meet on globalThis.
const shared = globalThis as { bentangAuthenticator?: Authenticator };

export function shareAuthenticator(authenticator: Authenticator): void {
  shared.bentangAuthenticator = authenticator;
}

export function sharedAuthenticator(): Authenticator {
  if (!shared.bentangAuthenticator) throw new Error('Pages are served by `bentang serve`, not by `next start`.');
  return shared.bentangAuthenticator;
}
