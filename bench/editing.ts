import { setTimeout as sleep } from 'node:timers/promises';
import { inputsHash, readDocument, setCell } from '@bentang/project/document';
import { signIn } from '../test/support/clients';
import type { Served } from '../test/support/serve';
import type { Figure } from './measure';
import { withServer } from './server';

const EDITS = 200;
const WARM_UP = 20;

async function editTogether({ url, accounts }: Served): Promise<Figure[]> {
  const [editor, teammate] = await Promise.all(accounts.slice(0, 2).map((account) => signIn(url, account)));
  const project = (await editor?.api.projects.list.query())?.find(({ name }) => name === 'Tangerang plate girder');
  if (!editor || !teammate || !project) throw new Error('The first start made no accounts or no example');

  let onResult = (): void => undefined;
  const ours = await editor.open(project.id);
  const theirs = await teammate.open(project.id, (topic) => topic === 'results' && onResult());
  const [seen, calculated]: [number[], number[]] = [[], []];
  for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
    const started = performance.now();
    theirs.doc.once('update', () => seen.push(performance.now() - started));
    setCell(ours.doc, 'girder', 'web.depth', 1200 + edit);
    const wanted = inputsHash(readDocument(ours.doc));
    await new Promise<void>((resolve) => {
      const overview = teammate.api.results.overview;
      onResult = () =>
        void overview.query({ projectId: project.id }).then((now) => now?.inputsHash === wanted && resolve());
    });
    calculated.push(performance.now() - started);
    await sleep(10);
  }
  ours.close();
  theirs.close();
  return [
    { name: 'Edit, committed, to a teammate', times: seen.slice(WARM_UP), target: { of: 'p95', under: 50 } },
    { name: 'Edit to a teammate’s new list of checks', times: calculated.slice(WARM_UP) },
  ];
}

/** With two real clients on loopback. */
export const editing = (): Promise<Figure[]> => withServer(editTogether);
