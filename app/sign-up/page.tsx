import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignUpForm } from '../_account/sign-up-form';
import { currentUser, destinationOf, type Query } from '../_lib/session';

export default async function SignUpPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const destination = destinationOf((await searchParams).next);
  return (await currentUser()) ? redirect(destination) : <SignUpForm destination={destination} />;
}
