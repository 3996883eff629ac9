import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base, type BrowserContextOptions, type Page } from '@playwright/test';
import { signIn as signInDirectly } from '../support/clients';
import { newDataDir, removeDataDir, serve, type Served } from '../support/serve';

interface Site {
  readonly url: string;
  readonly accounts: Served['accounts'];
  readonly dataDir: string;
  /** Kills the server, and starts it again on the same port and data. */
  crash(meanwhile: () => Promise<void>): Promise<void>;
}

interface Fixtures {
  /** A browser context of its own, at the front door. Any error in a page, or breach of its content policy, fails the test. */
  visitor: (options?: BrowserContextOptions) => Promise<Page>;
  signedIn: (mailbox: 'designer1' | 'designer2' | 'reviewer', options?: BrowserContextOptions) => Promise<Page>;
}

/** The production build, started as a user starts it, on an empty data folder. */
export const test = base.extend<Fixtures, { site: Site }>({
  site: [
    async ({ browserName: _browserName }, provide) => {
      const dataDir = newDataDir();
      let served = await serve({ BENTANG_DATA_DIR: dataDir, BENTANG_EXAMPLES: 'tangerang' });
      const { url, accounts } = served;
      await provide({
        url,
        accounts,
        dataDir,
        async crash(meanwhile) {
          await served.stop('SIGKILL');
          await meanwhile();
          served = await serve({ BENTANG_DATA_DIR: dataDir, PORT: new URL(url).port });
        },
      });
      await served.stop();
      removeDataDir(dataDir);
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  async visitor({ browser, site }, provide) {
    const pages: Page[] = [];
    const errors: string[] = [];
    await provide(async (options) => {
      const context = await browser.newContext({ baseURL: site.url, ...options });
      await context.exposeFunction('reportBreach', (breach: string) => errors.push(breach));
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
          window['reportBreach'](`${effectiveDirective} blocked ${blockedURI} in ${sourceFile}`),
        ),
      );
      const page = await context.newPage();
      page.on('pageerror', (error) => errors.push(error.message));
      pages.push(page);
      await page.goto('/');
      return page;
    });
    for (const page of pages) await page.context().close();
    expect(errors).toEqual([]);
  },

  async signedIn({ visitor, site }, provide) {
    await provide(async (mailbox, options) => {
      // Through next-auth's routes. The form has tests of its own.
      const { cookie } = await signInDirectly(
        site.url,
        site.accounts.find(({ email }) => email.startsWith(mailbox))!,
      );
      const [name, value] = cookie.split('=');
      const held = {
        name,
        value,
        domain: '127.0.0.1',
        path: '/',
        expires: -1,
        httpOnly: true,
        secure: false,
        sameSite: 'Lax',
      };
      const page = await visitor({ ...options, storageState: { cookies: [held], origins: [] } });
      await expect(page.getByRole('heading', { name: 'Projects' })).toBeVisible();
      return page;
    });
  },
});

export async function signIn(page: Page, { email, password }: { email: string; password: string }) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

export const field = (page: Page, label: string) =>
  page.getByRole('region', { name: 'Inputs' }).getByLabel(label, { exact: true });
export const check = (page: Page, id: string) => page.locator(`[data-check="${id}"]`);
export const checkLine = (page: Page, id: string) => check(page, id).getByRole('link').first();
export const treeItem = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name }).first();
export const saveState = (page: Page) => page.getByRole('status', { name: 'Saving state' });
export const results = (page: Page) => page.getByRole('region', { name: 'Results' });

/** Types a value, and waits until the results on screen belong to it. */
export async function enter(page: Page, label: string, text: string) {
  await field(page, label).fill(text);
  await field(page, label).press('Enter');
  await expect(saveState(page)).toHaveText('Saved');
  await expect(results(page)).toHaveAttribute('aria-busy', 'false');
}

/** A click is lost if it comes before the page's scripts have started. */
async function openDialog(page: Page, name: string) {
  await expect(async () => {
    if (!(await page.getByRole('dialog').isVisible())) await button(page, name).click();
    await expect(page.getByRole('dialog')).toBeVisible({ timeout: 2000 });
  }).toPass();
}

export async function newProject(page: Page, name: string, template: string | RegExp) {
  await openDialog(page, 'New project');
  await page.getByLabel('Project name').fill(name);
  await page.getByRole('radio', { name: template }).check();
  await page.getByRole('button', { name: 'Create project' }).click();
  await expect(saveState(page)).toHaveText('Saved');
}

export async function addMember(page: Page, email: string, role: string) {
  await page.getByRole('button', { name: 'Members' }).click();
  await page.getByLabel('Email of a new member').fill(email);
  await page.getByLabel('Role of the new member').selectOption(role);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByRole('dialog').getByRole('listitem').filter({ hasText: email })).toBeVisible();
  await page.keyboard.press('Escape');
}

export async function submitVersion(page: Page, number: number, message: string) {
  await page.getByRole('button', { name: 'Submit for review' }).click();
  await page.getByLabel('Message').fill(message);
  await page.getByRole('button', { name: `Submit version ${number}` }).click();
  await expect(page.getByRole('button', { name: `v${number}, no edits since` })).toBeVisible();
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export const tangerang = JSON.parse(readFileSync('examples/tangerang-plate-girder.json', 'utf8'));

export async function importProject(page: Page, project: object) {
  await openDialog(page, 'Import project');
  const buffer = Buffer.from(JSON.stringify(project));
  await page.getByLabel('Project file').setInputFiles({ name: 'project.json', mimeType: 'application/json', buffer });
  await page.getByRole('dialog').getByRole('button', { name: 'Import project' }).click();
  await expect(saveState(page)).toHaveText('Saved');
}

/** A new project with the published Tangerang girder and nothing below it, open at the girder. Gives its address. */
export async function publishedGirder(page: Page, name: string) {
  await importProject(page, { ...tangerang, name, elements: tangerang.elements.slice(0, 5) });
  const address = page.url();
  await treeItem(page, 'Interior girder').click();
  await expect(checkLine(page, 'shear.end-panel')).toContainText('1.15');
  return address;
}

export async function elementAction(page: Page, name: string) {
  await button(page, 'Rename, duplicate or delete this element').click();
  await page.getByRole('menuitem', { name }).click();
}

/** WCAG 2.1 AA, as far as axe can tell. `within` spares it the rest of the page. */
export async function expectAccessible(page: Page, within = 'body') {
  await expect(page.locator('[data-stale="true"]')).toHaveCount(0);
  await page.waitForFunction(() => document.getAnimations().length === 0);
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .setLegacyMode()
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))).toEqual([]);
}
