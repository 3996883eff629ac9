import { setTimeout as sleep } from 'node:timers/promises';
import { setCell } from '@bentang/project/document';
import { signIn } from '../test/support/clients';
import type { Served } from '../test/support/serve';
import { withPage } from './browser';
import type { Figure } from './measure';
import { withServer } from './server';

const EDITS = 40;
const WARM_UP = 10;
const SUM = '[data-check="axial.group"] .katex';

/** From an edit to the frame after a teammate's page, at the pier's piles, shows a new load on them. */
async function watch({ url, accounts }: Served): Promise<Figure[]> {
  const [editor, teammate] = await Promise.all(accounts.slice(0, 2).map((account) => signIn(url, account)));
  const project = (await editor?.api.projects.list.query())?.find(({ name }) => name === 'Gempolsewu bridge');
  if (!editor || !teammate || !project) throw new Error('The first start made no accounts or no example');
  // A first start calculates every example, which would compete with the edits.
  while ((await editor.api.projects.list.query()).some(({ tally }) => !tally)) await sleep(500);
  const live = await editor.open(project.id);
  const figures = await withPage(url, teammate.cookie, async (page) => {
    await page.goto(`${url}/projects/${project.id}/pier-piles/axial.group`);
    await page.locator(SUM).first().waitFor();
    async function timesOf(element: string, key: string, valueAt: (edit: number) => number): Promise<number[]> {
      const times: number[] = [];
      for (let edit = 1; edit <= WARM_UP + EDITS; edit++) {
        await page.waitForTimeout(400);
        const shown = page.evaluate(async (sum) => {
          const text = (): string => [...document.querySelectorAll(sum)].map((each) => each.textContent).join();
          const before = text();
          // Asking at every frame would itself keep the browser busy.
          await new Promise<void>((resolve, reject) => {
            const observer = new MutationObserver(() => {
              if ([before, ''].includes(text())) return;
              observer.disconnect();
              resolve();
            });
            observer.observe(document.body, { subtree: true, childList: true });
            setTimeout(() => reject(new Error(`The page still shows ${before}`)), 20_000);
          });
          // The frame that draws it, and the start of the next.
          await new Promise(requestAnimationFrame);
          await new Promise(requestAnimationFrame);
          return Date.now();
        }, SUM);
        await page.waitForTimeout(50);
        const started = Date.now();
        setCell(live.doc, element, key, valueAt(edit));
        times.push((await shown) - started);
      }
      return times.slice(WARM_UP);
    }
    const target = { of: 'p95', under: 300 } as const;
    return [
      {
        name: 'Gempolsewu: asphalt, to the piles’ working in a browser',
        times: await timesOf('deck', 'surfacing.asphalt', (edit) => 100 + edit),
        target,
      },
      {
        name: 'Gempolsewu: the pier’s base, likewise',
        times: await timesOf('pier', 'base.width', (edit) => 7.5 + edit / 100),
        target,
      },
    ];
  });
  live.close();
  return figures;
}

export const watching = (): Promise<Figure[]> => withServer(watch);
