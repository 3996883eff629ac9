import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import type { User } from '@/server/auth/accounts';
import { sharedAuthenticator } from '@/server/auth/bridge';

export type Query = Readonly<Record<string, string | string[] | undefined>>;

export async function currentUser(): Promise<User | undefined> {
  const cookie = (await headers()).get('cookie');
  return (await sharedAuthenticator().sessionOf(cookie))?.user;
}

/** Sends a visitor to sign in, and from there back to `path`. */
export async function requireUser(path?: string): Promise<User> {
  return (await currentUser()) ?? redirect(path ? `/sign-in?next=${encodeURIComponent(path)}` : '/sign-in');
}

/** Where to go after signing in. Only a project's pages or an invitation, so that a link cannot lead to another site. */
export function destinationOf(next: Query[string]): string {
  return typeof next === 'string' && /^\/(projects|invite)\/[\w-][\x21-\x7e]*$/.test(next) && !/\.\.|%2e|\\/i.test(next)
    ? next
    : '/';
}
