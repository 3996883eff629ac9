import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { requireUser, type Query } from '@/app/_lib/session';
import { hrefOf, placeOf } from '@/app/_workspace/place';
import { Workspace } from '@/app/_workspace/workspace';

interface Props {
  readonly params: Promise<{ projectId: string; path?: string[] }>;
  readonly searchParams: Promise<Query>;
}

export default async function ProjectPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ projectId, path = [] }, query] = [await params, await searchParams];
  if (!z.uuid().safeParse(projectId).success || path.length > 2) notFound();
  const place = placeOf(path, (name) => query[name]?.toString());
  return <Workspace key={projectId} projectId={projectId} user={await requireUser(hrefOf(projectId, place))} />;
}
