import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { sharedAuthenticator } from '@/server/auth/bridge';
import { RequestResetForm } from '../_account/reset-forms';

export default async function RequestResetPage(): Promise<ReactNode> {
  // There is no authenticator while the pages are built.
  await connection();
  return <RequestResetForm mail={sharedAuthenticator().policy.mail} />;
}
