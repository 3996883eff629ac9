import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { removeElement } from '@bentang/project/document';
import { withMentions } from '../../server/threads/mentions';
import { refusal, testServer } from '../support/platform';

const server = await testServer();

const about = (kind, subjectId: string) => ({ elementId: 'girder', kind, subjectId });
const inboxOf = async ({ api }) => (await api.inbox.list.query()).filter(({ kind }) => kind !== 'joined');

describe('a thread', () => {
  it('can be on a check, a step or an input, and outlives versions and its element', async () => {
    const { projectId, designer, reviewer, submit, edit } = await server.team();
    await submit();
    const start = (subject, version?: number) =>
      reviewer.api.threads.start.mutate({ projectId, version, subject, body: '<i>Why?</i>' });
    const { id: threadId } = await start(about('check', 'weld.strength'), 1);
    await start(about('step', 'section.Ix'));
    await start(about('input', 'web.depth'));
    for (const subject of [
      about('check', 'x'),
      about('step', 'x'),
      about('input', 'web.x'),
      about('input', 'crossFrames.positions.0.x'),
    ])
      await expect(start(subject)).rejects.toMatchObject(refusal('no-subject'));

    await edit((doc) => removeElement(doc, 'girder'));
    await submit();
    await designer.api.threads.reply.mutate({ projectId, threadId, body: 'It is gone.' });
    for (const resolved of [true, true, false])
      await designer.api.threads.setResolved.mutate({ projectId, threadId, resolved });
    expect(await designer.api.threads.list.query({ projectId })).toMatchObject([
      {
        about: { element: 'Interior girder' },
        resolved: false,
        comments: [
          { body: '<i>Why?</i>', version: 1 },
          { author: 'Designer', version: null },
          { kind: 'resolved' },
          { kind: 'reopened' },
        ],
      },
      { about: { title: { en: 'Second moment of the steel' } } },
      { about: { title: { id: 'Tinggi badan' } } },
    ]);
  });

  it('cannot be reached from another project', async () => {
    const [ours, theirs] = [await server.team(), await server.team()];
    const { id: threadId } = await ours.owner.api.threads.start.mutate({
      projectId: ours.projectId,
      subject: about('input', 'web.depth'),
      body: 'Ours',
    });
    await expect(
      theirs.owner.api.threads.reply.mutate({ projectId: theirs.projectId, threadId, body: 'Theirs' }),
    ).rejects.toMatchObject(refusal('no-thread'));
  });
});

describe('a mention', () => {
  it.each([
    ['@designer 10, see', ['Designer 10']],
    ['@Designer 1 and (@Designer).', ['Designer 1', 'Designer']],
    ['mail@Designer, @Designers, @', []],
    ['@A+B (site)', ['A+B (site)']],
  ])('in %j is of %j', (text, names) => {
    const pieces = withMentions(
      text,
      ['Designer', 'Designer 1', 'Designer 10', 'A+B (site)'].map((name) => ({ name })),
    );
    expect(pieces.flatMap(({ mentioned }) => mentioned.map(({ name }) => name))).toEqual(names);
    expect(pieces.map((piece) => piece.text).join('')).toBe(text);
  });
});

describe('the inbox', () => {
  it('hears live of mentions, replies and requests, once each, and never of one’s own', async () => {
    const { projectId, owner, designer, reviewer, viewer, submit, decide } = await server.team();
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}/api/inbox`, {
      headers: { cookie: viewer.cookie },
    });
    onTestFinished(() => socket.terminate());
    const heard: string[] = [];
    await once(
      socket.on('message', (word) => heard.push(String(word))),
      'open',
    );

    await submit();
    const subject = about('check', 'weld.strength');
    const { id: threadId } = await reviewer.api.threads.start.mutate({
      projectId,
      version: 1,
      subject,
      body: '@Viewer @viewer @Reviewer',
    });
    await owner.api.threads.reply.mutate({ projectId, threadId, body: 'Yes' });
    await decide(['weld.strength'], { kind: 'changes-requested', note: 'Thicker' });
    const kinds = async (person) => (await inboxOf(person)).map(({ kind }) => kind);
    expect(await Promise.all([owner, designer, reviewer, viewer].map(kinds))).toEqual([
      [],
      ['changes-requested', 'commented'],
      ['commented', 'review-requested'],
      ['mentioned'],
    ]);
    await expect.poll(() => heard).toContain('inbox');
  });

  it('is marked read by its own user alone, and loses a project with the membership', async () => {
    const { projectId, owner, reviewer, submit } = await server.team();
    await submit();
    const [{ id }] = await inboxOf(reviewer);
    await submit();
    const unread = async () => (await inboxOf(reviewer)).filter(({ read }) => !read).map(({ version }) => version);
    await owner.api.inbox.markRead.mutate({ ids: [id] });
    expect(await unread()).toEqual([2, 1]);
    await reviewer.api.inbox.markRead.mutate({ upTo: id });
    expect(await unread()).toEqual([2]);
    await owner.api.members.remove.mutate({ projectId, userId: reviewer.id });
    expect(await reviewer.api.inbox.list.query()).toEqual([]);
  });
});
