import { and, eq } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { fill } from '@bentang/sheet';
import type { Database } from '../../db/client';
import { members, notices, projects, users } from '../../db/schema';
import { findAccount, isProved, type Account } from '../auth/accounts';
import { issueLink, LINK_HOURS } from '../auth/links';
import type { Policy } from '../auth/settings';
import { MAILED } from '../inbox/inbox';
import { pathOfNotice } from '../inbox/path';
import { reissue } from '../projects/invitations';
import type { MailOrder } from './queue';
import type { Letter } from './render';
import { words } from './words';

type Content = Pick<Letter, 'subject' | 'body'>;

async function reset(db: Database, { user, passwordHash }: Account, { provider }: Policy): Promise<Content> {
  const { subject, offer, otherwise } = words.reset;
  // A password would be a way round the provider, and would outlast their place there.
  if (passwordHash === null && provider)
    return {
      subject,
      body: [fill(words.reset.provider, { provider: provider.name }), { path: '/sign-in' }, otherwise],
    };
  const path = `/reset/${await issueLink(db, user.id, 'reset')}`;
  return { subject, body: [fill(offer, { hours: LINK_HOURS.reset }), { path }, otherwise] };
}

async function confirm(db: Database, { user, proof }: Account): Promise<Content | undefined> {
  if (proof !== 'none') return undefined;
  const { subject, offer, otherwise } = words.confirm;
  const path = `/confirm/${await issueLink(db, user.id, 'confirm')}`;
  return { subject, body: [fill(offer, { hours: LINK_HOURS.confirm }), { path }, otherwise, { path: '/reset' }] };
}

function changed(_db: Database, { proof }: Account): Content | undefined {
  const { subject, news } = words.changed;
  return proof === 'none' ? undefined : { subject, body: [news, { path: '/reset' }] };
}

const aboutAccount = { reset, confirm, 'password-changed': changed };

async function invitation(db: Database, id: string): Promise<Letter | undefined> {
  const found = await reissue(db, id);
  if (!found?.email) return undefined;
  const { email, inviter, project, role, expiresAt, token } = found;
  const date = expiresAt.toISOString().slice(0, 16).replace('T', ' ');
  const values = { inviter, project, role: words.roles[role], date };
  const { subject, offer, terms } = words.invitation;
  return {
    to: email,
    language: (await findAccount(db, email))?.language ?? null,
    subject: fill(subject, values),
    body: [fill(offer, values), { path: `/invite/${token}` }, fill(terms, values)],
  };
}

/** A project's words go only to a proved address, of someone who is still a member and wants them. */
async function notice(db: Database, id: number): Promise<Letter | undefined> {
  const actors = alias(users, 'actors');
  const [found] = await db
    .select({ news: notices, to: users.email, language: users.language, project: projects.name, actor: actors.name })
    .from(notices)
    .innerJoin(members, and(eq(members.projectId, notices.projectId), eq(members.userId, notices.userId)))
    .innerJoin(projects, eq(projects.id, notices.projectId))
    .innerJoin(users, eq(users.id, notices.userId))
    .innerJoin(actors, eq(actors.id, notices.actorId))
    .where(and(eq(notices.id, id), isProved, eq(users.mailNotices, true)));
  const kind = MAILED.find((each) => each === found?.news.kind);
  if (!found || !kind) return undefined;
  const { news, to, language, project, actor } = found;
  const subject = fill(words.notices[kind], { actor, project, version: String(news.version) });
  const body = [subject, { quote: news.excerpt }, { path: pathOfNotice(news) }, words.turnOff, { path: '/account' }];
  return { to, language, subject, body };
}

/** Nothing if the cause has lapsed, or there is nobody to write to. */
export async function letterFor(db: Database, policy: Policy, order: MailOrder): Promise<Letter | undefined> {
  if (order.kind === 'invitation') return invitation(db, order.id);
  if (order.kind === 'notice') return notice(db, order.id);
  const account = await findAccount(db, order.email);
  const content = account && (await aboutAccount[order.kind](db, account, policy));
  return content && { to: account.user.email, language: account.language, ...content };
}
