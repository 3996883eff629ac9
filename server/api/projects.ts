import { z } from 'zod';
import { createProject, listProjects, projectName } from '../projects/projects';
import { listTemplates } from '../projects/templates';
import { name } from './schemas';
import { memberWho, router, signedIn } from './trpc';

export const projectsRouter = router({
  list: signedIn.query(({ ctx }) => listProjects(ctx.db, ctx.user.id)),

  templates: signedIn.query(() =>
    listTemplates().map(({ id, revised, project }) => ({ id, revised, name: project.name })),
  ),

  create: signedIn
    .input(z.object({ name, template: z.string().optional() }))
    .mutation(async ({ ctx, input }) => ({ id: await createProject(ctx.db, ctx.user.id, input.name, input.template) })),

  get: memberWho('view').query(async ({ ctx, input }) => ({
    id: input.projectId,
    name: await projectName(ctx.db, input.projectId),
    role: ctx.role,
  })),
});
