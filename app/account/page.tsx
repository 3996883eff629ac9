import type { ReactNode } from 'react';
import { AccountSettings } from '../_account/account-settings';
import { requireUser } from '../_lib/session';

export default async function AccountSettingsPage(): Promise<ReactNode> {
  return <AccountSettings user={await requireUser('/account')} />;
}
