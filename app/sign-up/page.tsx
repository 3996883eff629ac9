import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignUpForm } from '../_account/sign-up-form';
import { currentUser } from '../_lib/session';

export default async function SignUpPage(): Promise<ReactNode> {
  return (await currentUser()) ? redirect('/') : <SignUpForm />;
}
