import type { User } from './accounts';

export interface Session {
  readonly id: string;
  readonly user: User;
}

export interface Authenticator {
  readonly secret: string;
  readonly secureCookies: boolean;
  signIn(email: string, password: string): Promise<Session | undefined>;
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
