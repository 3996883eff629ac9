import type { ReactNode } from 'react';
import { requireUser } from '@/app/_lib/session';
import { Invitation } from '@/app/_projects/invitation';

export default async function InvitationPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  return <Invitation token={token} user={await requireUser(`/invite/${token}`)} />;
}
