import { signIn } from 'next-auth/react';

/** Signs in and loads `destination` afresh, so that nothing of an earlier user stays. False if the password is wrong. */
export async function enter(email: string, password: string, destination: string): Promise<boolean> {
  const result = await signIn('credentials', { email, password, redirect: false });
  if (result?.error === 'CredentialsSignin') return false;
  if (!result?.ok) throw new Error('Signing in failed');
  window.location.assign(destination);
  return true;
}

export function leadingTo(page: '/sign-in' | '/sign-up', destination: string): string {
  return destination === '/' ? page : `${page}?next=${encodeURIComponent(destination)}`;
}
