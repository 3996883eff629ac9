import { z } from 'zod';
import { ENGINE_VERSION } from '@bentang/project';
import { createProject, duplicateProject, importProject } from '../projects/create';
import { listProjects, projectName, renameProject, setArchived } from '../projects/projects';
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

  import: signedIn
    .input(z.object({ name, file: z.unknown() }))
    .mutation(async ({ ctx, input }) => ({ id: await importProject(ctx.db, ctx.user.id, input.name, input.file) })),

  duplicate: memberWho('view')
    .input(z.object({ name }))
    .mutation(async ({ ctx, input }) => ({ id: await duplicateProject(ctx.db, ctx.actor, input.name) })),

  get: memberWho('view').query(async ({ ctx, input }) => ({
    id: input.projectId,
    name: await projectName(ctx.db, input.projectId),
    engine: ENGINE_VERSION,
    ...ctx.membership,
  })),

  rename: memberWho('edit')
    .input(z.object({ name }))
    .mutation(({ ctx, input }) => renameProject(ctx.db, ctx.actor, input.name)),

  setArchived: memberWho('manage')
    .input(z.object({ archived: z.boolean() }))
    .mutation(({ ctx, input }) => setArchived(ctx.db, ctx.actor, input.archived)),
});
