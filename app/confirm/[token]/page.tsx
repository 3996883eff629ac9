import type { ReactNode } from 'react';
import { Confirmation } from '@/app/_account/confirmation';
import { requireUser } from '@/app/_lib/session';

export default async function ConfirmationPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  return <Confirmation token={token} user={await requireUser(`/confirm/${token}`)} />;
}
