import Link from 'next/link';
import type { ReactNode } from 'react';
import type { User } from '@/server/auth/accounts';
import { InboxMenu } from '../_inbox/inbox-menu';
import { Wordmark } from '../_ui/logo';
import { AccountMenu } from './account-menu';

/** Of the pages outside any project. */
export function HomeHeader({ user }: { user: User }): ReactNode {
  return (
    <header className="flex h-11 items-center gap-3 border-b px-3">
      <h1 className="flex flex-1">
        <Link href="/" prefetch={false}>
          <Wordmark />
        </Link>
      </h1>
      <InboxMenu />
      <AccountMenu user={user} />
    </header>
  );
}
