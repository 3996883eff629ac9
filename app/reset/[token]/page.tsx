import type { ReactNode } from 'react';
import { ResetForm } from '@/app/_account/reset-forms';

export default async function ResetPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  return <ResetForm token={(await params).token} />;
}
