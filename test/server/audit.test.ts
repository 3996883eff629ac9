import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { notesOf } from '@bentang/project/document';
import { root } from '../../server/root';
import { testServer } from '../support/platform';
import { newDataDir, removeDataDir } from '../support/serve';

const server = await testServer();
const folder = newDataDir();
afterAll(() => removeDataDir(folder));

function verify(...args: string[]) {
  const env = { ...process.env, DATABASE_URL: server.databaseUrl };
  return new Promise((resolve) =>
    execFile(process.execPath, ['dist/bentang.js', 'verify', '--json', ...args], { cwd: root, env }, (error, out) =>
      resolve({ code: error?.code ?? 0, ...JSON.parse(out) }),
    ),
  );
}

describe('the audit log', () => {
  it('records edits in runs, versions, decisions and membership, and the command finds it whole', async () => {
    const { projectId, owner, viewer, edit, submit, decide } = await server.team();
    await edit({ 'girder.web.depth': 1500 });
    await edit({ 'deck.spans': 5 }, owner);
    await edit({ 'girder.web.depth': 1450, 'girder.weld.leg': 6 });
    await edit((doc) => [...'typed'].forEach((letter) => notesOf(doc, 'deck')!.insert(0, letter)));
    await submit();
    await decide(['weld.strength', 'flexure.steel']);
    await owner.api.members.setRole.mutate({ projectId, userId: viewer.id, role: 'reviewer' });
    const { items } = await viewer.api.audit.list.query({ projectId });
    expect(items.map(({ user, event }) => `${user.name} ${event.action}`).reverse()).toEqual([
      'Owner created',
      ...Array(3).fill('Owner member-added'),
      'Owner edited',
      'Designer edited',
      'Designer submitted',
      'Reviewer decided',
      'Owner role-changed',
    ]);
    expect(items[3]).toMatchObject({
      first: 5,
      last: 9,
      event: { changes: [{ key: 'web.depth', before: 1420, after: 1450 }, { key: 'weld.leg' }, { what: 'notes' }] },
    });
    expect(await verify()).toMatchObject({
      code: 0,
      logs: [{ project: projectId, brokenAt: null, head: { number: 12 } }],
    });
  });

  it('has no entry for an act that was refused, and stays one chain under acts at once', async () => {
    const { projectId, owner, submit, decide, edit } = await server.team();
    await submit();
    await expect(decide('failing')).rejects.toThrow();
    const rename = (name: string) => owner.api.projects.rename.mutate({ projectId, name });
    await Promise.all([
      rename('A'),
      rename('B'),
      submit(),
      decide('passing'),
      edit({ 'deck.spans': 2, 'girder.weld.leg': 9 }),
    ]);
    expect(await owner.api.audit.verify.query({ projectId })).toMatchObject({ brokenAt: null, head: { number: 11 } });
  });

  it.each([
    ["update audit_entries set user_name = 'Other' where number = 2 and", 2],
    ["update audit_entries set detail = replace(detail, 'reviewer', 'owner') where", 3],
    ['delete from audit_entries where number = 3 and', 3],
    ['delete from audit_entries where number = 4 and', 4],
    ['delete from audit_entries where', 1],
  ])('shows "%s …" at entry %i', async (statement, brokenAt) => {
    const { projectId, owner } = await server.team();
    await server.tamper(`${statement} project_id = $1`, projectId);
    expect(await owner.api.audit.verify.query({ projectId })).toMatchObject({ brokenAt });
  });

  it('exports as a CSV that keeps names as text, and that the command verifies alone', async () => {
    const { projectId, owner, member, edit } = await server.team();
    for (const [i, name] of ['=1+1', '\'quoted\', "twice"\né'].entries())
      await edit({ 'deck.spans': `a\0\ud800${i}` }, await member(name, 'designer'));
    const csv = await owner.api.audit.csv.query({ projectId });
    expect(csv).toContain(`,"'=1+1",`);
    const saved = (text: string) => (writeFileSync(join(folder, 'log.csv'), text), join(folder, 'log.csv'));
    expect(await verify(saved(csv))).toMatchObject({
      code: 0,
      logs: [{ head: (await owner.api.audit.verify.query({ projectId })).head }],
    });
    expect(await verify(saved(csv.replace('reviewer', 'designer')))).toMatchObject({
      code: 1,
      logs: [{ brokenAt: 3 }],
    });
    expect(await verify(saved('a,b\n1,2'))).toMatchObject({
      code: 2,
      message: expect.stringContaining('lacks the columns'),
    });
  });
});
