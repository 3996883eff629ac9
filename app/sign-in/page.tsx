import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { sharedAuthenticator } from '@/server/auth/bridge';
import { SignInForm } from '../_account/sign-in-form';
import { currentUser, destinationAt, destinationOf, invitationIn, type Query } from '../_lib/session';

export default async function SignInPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { next, callbackUrl, error } = await searchParams;
  const destination = next ? destinationOf(next) : destinationAt(callbackUrl);
  if (await currentUser()) redirect(destination);
  const door = await sharedAuthenticator().door(invitationIn(destination));
  return <SignInForm destination={destination} door={door} error={error?.toString()} />;
}
