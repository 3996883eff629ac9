import { initTRPC, TRPCError } from '@trpc/server';
import { z } from 'zod';
import { InputError } from '@bentang/project';
import type { Database } from '../../db/client';
import type { Session } from '../auth/bridge';
import type { Policy } from '../auth/settings';
import { membershipOf, requirePermission } from '../projects/members';
import type { Permission } from '../projects/roles';
import { Refusal, refusals } from '../refusal';
import type { Calculator } from '../runs/calculator';

export interface Context {
  readonly db: Database;
  readonly calculator: Calculator;
  readonly session: Session | undefined;
  readonly policy: Policy;
  /** The caller's network address, for throttling. */
  readonly client: string;
  /** Where the platform is reached, for links that leave it. */
  readonly origin: string;
}

function messageOf({ code, cause, message }: TRPCError): string {
  if (cause instanceof z.ZodError)
    return cause.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`).join('\n');
  // A fault's own words may quote SQL or a path. They go to the log.
  return code === 'INTERNAL_SERVER_ERROR' ? 'Something went wrong on the server.' : message;
}

const t = initTRPC.context<Context>().create({
  isDev: false,
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    message: messageOf(error),
    data: { ...shape.data, reason: error.cause instanceof Refusal ? error.cause.reason : undefined },
  }),
});

export const { router } = t;

export const anyone = t.procedure.use(async ({ next }) => {
  const result = await next();
  const cause = result.ok ? undefined : result.error.cause;
  if (cause instanceof InputError) throw new TRPCError({ code: 'BAD_REQUEST', message: cause.message });
  if (cause instanceof Refusal) throw new TRPCError({ code: refusals[cause.reason][0], message: cause.message, cause });
  return result;
});

export const signedIn = anyone.use(({ ctx, next }) => {
  if (!ctx.session) throw new Refusal('signed-out');
  return next({ ctx: { user: ctx.session.user, session: ctx.session } });
});

export function requireMail({ policy }: Context): void {
  if (!policy.mail) throw new Refusal('no-mail');
}

const inProject = signedIn.input(z.object({ projectId: z.uuid().toLowerCase() })).use(async ({ ctx, input, next }) => {
  const actor = { projectId: input.projectId, userId: ctx.user.id };
  const membership = await membershipOf(ctx.db, actor);
  if (!membership) throw new Refusal('no-project');
  return next({ ctx: { actor, membership } });
});

/** For everything about one project. It takes `projectId`, and admits only members whose role has the permission. */
export function memberWho(permission: Permission): typeof inProject {
  return inProject.use(({ ctx, next }) => {
    requirePermission(ctx.membership, permission);
    return next();
  });
}
