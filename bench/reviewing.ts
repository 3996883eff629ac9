import type { Page } from '@playwright/test';
import { listTemplates } from '../server/projects/templates';
import { signIn } from '../test/support/clients';
import type { Served } from '../test/support/serve';
import { withPage } from './browser';
import type { Figure } from './measure';
import { withServer } from './server';

/** Of 39 checks each. */
const GIRDERS = 129;
const FRAMES = 200;
const KEYS = 30;

/** The time between frames while the list moves by three rows in each. */
function scroll(page: Page): Promise<number[]> {
  return page
    .locator('[data-check]')
    .first()
    .evaluate(async (row, frames) => {
      const [scroller, times] = [row.parentElement?.parentElement, [] as number[]];
      for (let last = performance.now(); times.length < frames; last = performance.now()) {
        scroller?.scrollBy(0, 120);
        await new Promise(requestAnimationFrame);
        times.push(performance.now() - last);
      }
      return times;
    }, FRAMES);
}

/** From a key to the frame after the next check's working is on the page. */
async function press(page: Page, key: string): Promise<number[]> {
  const times: number[] = [];
  while (times.length < KEYS) {
    const time = await page.evaluate(async (pressed) => {
      const [before, started] = [document.querySelector('textarea'), performance.now()];
      dispatchEvent(new KeyboardEvent('keydown', { key: pressed }));
      while ([before, null].includes(document.querySelector('textarea'))) await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      return performance.now() - started;
    }, key);
    times.push(time);
    await page.waitForTimeout(300);
  }
  return times;
}

async function review({ url, accounts }: Served): Promise<Figure[]> {
  const [designer, , reviewer] = await Promise.all(accounts.map((account) => signIn(url, account)));
  const template = listTemplates().find(({ id }) => id === 'tangerang-plate-girder-revised')?.project;
  const girder = template?.elements.find(({ id }) => id === 'girder');
  if (!designer || !reviewer || !template || !girder) throw new Error('The first start made no accounts or no example');

  const girders = Array.from({ length: GIRDERS }, (_, i) => ({ ...girder, id: `g${i}`, name: `G${i + 1}` }));
  const file = { ...template, elements: [...template.elements.slice(0, 3), ...girders] };
  const { id: projectId } = await designer.api.projects.import.mutate({ name: 'Viaduct', file });
  await designer.api.members.add.mutate({ projectId, email: 'reviewer@example.com', role: 'reviewer' });
  await designer.api.versions.submit.mutate({ projectId, message: 'All spans' });

  return withPage(url, reviewer.cookie, async (page) => {
    await page.goto(`${url}/projects/${projectId}?view=review&version=1`);
    return [
      { name: '5,031 checks: a frame while scrolling', times: await scroll(page) },
      { name: '5,031 checks: key to the next check’s working', times: await press(page, 'j') },
      { name: '5,031 checks: approve by key, and open the next', times: await press(page, 'a') },
    ];
  });
}

/** In headless Chromium. */
export const reviewing = (): Promise<Figure[]> => withServer(review);
