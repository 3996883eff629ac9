import type { ReactNode } from 'react';
import { requireUser } from './_lib/session';
import { ProjectsHome } from './_projects/projects-home';

export default async function HomePage(): Promise<ReactNode> {
  return <ProjectsHome user={await requireUser()} />;
}
