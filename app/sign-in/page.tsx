import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignInForm } from '../_account/sign-in-form';
import { currentUser, destinationOf, type Query } from '../_lib/session';

export default async function SignInPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const destination = destinationOf((await searchParams).next);
  return (await currentUser()) ? redirect(destination) : <SignInForm destination={destination} />;
}
