import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { sharedAuthenticator } from '@/server/auth/bridge';
import { SignUpForm } from '../_account/sign-up-form';
import { currentUser, destinationOf, invitationIn, type Query } from '../_lib/session';

export default async function SignUpPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const destination = destinationOf((await searchParams).next);
  if (await currentUser()) redirect(destination);
  const invitation = invitationIn(destination);
  const door = await sharedAuthenticator().door(invitation);
  return <SignUpForm destination={destination} door={door} invitation={invitation} />;
}
