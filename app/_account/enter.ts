import { signIn } from 'next-auth/react';
import { denials, type Denial } from '@/server/auth/bridge';

/** Ours, or one of next-auth's own codes. */
export function denialOf(code: string): Denial {
  return code === 'CredentialsSignin' ? 'wrong' : (denials.find((denial) => denial === code) ?? 'failed');
}

/** Signs in and loads `destination` afresh, so that nothing of an earlier user stays. Otherwise it says why not. */
export async function enter(email: string, password: string, destination: string): Promise<Denial | 'entered'> {
  const result = await signIn('credentials', { email, password, redirect: false });
  if (result?.error) return denialOf(result.error);
  if (!result?.ok) throw new Error('Signing in failed');
  window.location.assign(destination);
  return 'entered';
}

export function leadingTo(page: '/sign-in' | '/sign-up', destination: string): string {
  return destination === '/' ? page : `${page}?next=${encodeURIComponent(destination)}`;
}

/** With a password that has just been set. It is set whatever happens here, so a failure leads to the sign-in page. */
export async function enterAnew(email: string, password: string, destination: string): Promise<void> {
  const outcome = await enter(email, password, destination).catch(() => 'failed');
  if (outcome !== 'entered') window.location.assign(leadingTo('/sign-in', destination));
}
