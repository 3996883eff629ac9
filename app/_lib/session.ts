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

/** Where to go after signing in. Only pages of ours, so that a link cannot lead to another site. */
export function destinationOf(next: Query[string]): string {
  return typeof next === 'string' &&
    /^\/(account|(projects|invite|confirm)\/[\w-][\x21-\x7e]*)$/.test(next) &&
    !/\.\.|%2e|\\/i.test(next)
    ? next
    : '/';
}

/** next-auth keeps the destination as a whole address. */
export function destinationAt(address: Query[string]): string {
  if (typeof address !== 'string' || !URL.canParse(address)) return '/';
  const { pathname, search } = new URL(address);
  return destinationOf(pathname + search);
}

export const invitationIn = (destination: string): string | undefined => /^\/invite\/([\w-]+)/.exec(destination)?.[1];
