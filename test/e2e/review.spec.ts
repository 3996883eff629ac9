import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import {
  addMember,
  button,
  check,
  checkLine,
  elementAction,
  enter,
  expectAccessible,
  field,
  importProject,
  publishedGirder,
  submitVersion,
  tangerang,
  test,
  treeItem,
} from './fixtures';

const detail = (page: Page) => page.getByRole('region', { name: 'The open check' });
const list = (page: Page) => page.getByRole('region', { name: 'Review' });
const filter = (page: Page, name: string, label: string) =>
  list(page).getByLabel(name, { exact: true }).selectOption({ label });
const queued = (page: Page, project: string) =>
  page.getByRole('region', { name: 'To review' }).getByRole('link', { name: project });

/** Waits for a check's working to open, which is when the keys that decide on it start to work. */
async function opened(page: Page, title: string) {
  await expect(detail(page).getByRole('heading', { name: title })).toBeVisible();
  await expect(detail(page).getByLabel('Your comment')).toBeVisible();
}

async function write(page: Page, key: string, text: string) {
  await page.keyboard.press(key);
  await page.keyboard.insertText(text);
  await page.keyboard.press('Control+Enter');
}

async function approveTheRest(page: Page, count: number) {
  await page.getByLabel('Select all that await approval').check();
  await button(page, `Approve ${count} checks`).click();
}

test('a bridge goes from a reviewer’s queue to revision A', async ({ signedIn }) => {
  const [designer, reviewer] = [await signedIn('designer1'), await signedIn('reviewer')];

  await test.step('a version reaches the queue and the inbox without a reload', async () => {
    await publishedGirder(designer, 'To release');
    await addMember(designer, 'reviewer@example.com', 'Reviewer');
    await submitVersion(designer, 1, 'As published');
    await expect(queued(reviewer, 'To release')).toContainText('39 checks await you');
    await button(reviewer, /^Inbox, \d+ unread/).click();
    await expectAccessible(reviewer);
    await reviewer.getByRole('link', { name: /asks you to review version 1 As published To release/ }).click();
  });

  await test.step('the reviewer filters, sorts and decides by keyboard', async () => {
    await filter(reviewer, 'Ratio', 'Ratio ≥ 0.90');
    await filter(reviewer, 'Order', 'Worst ratio first');
    await expect(list(reviewer)).toContainText('5 of 39 checks');
    await list(reviewer).getByLabel('Order').focus();
    await reviewer.keyboard.press('j');
    await opened(reviewer, 'Least weld size');
    await expect(button(reviewer, 'Approve')).toHaveCount(0);
    await write(reviewer, 'r', 'Use 6 mm.');
    await opened(reviewer, 'Shear in the end panel');
    await write(reviewer, 'r', 'Shorten the panel.');
    await opened(reviewer, 'Bearing stiffeners fit the flange');
    await write(reviewer, 'a', 'Trimmed <b>in the shop</b>');
    await opened(reviewer, 'Stiffener width over thickness');
    await expectAccessible(reviewer, 'main');
    await reviewer.keyboard.press('a');
    await expect(checkLine(designer, 'stiffener.slenderness')).toContainText('Approved');
    await expect(checkLine(designer, 'bearing.fit')).toContainText('Deviation: Trimmed <b>in the shop</b>');
  });

  await test.step('a decision is withdrawn and stays on record; the rest are approved at once', async () => {
    await expect(list(reviewer)).toContainText('2 of 39 approved or accepted');
    await expect(detail(reviewer).getByRole('heading', { name: 'Stiffener width' })).toHaveCount(0);
    await reviewer.keyboard.press('k');
    await button(reviewer, 'Withdraw').click();
    await expect(detail(reviewer)).toContainText('Withdrawn by Reviewer');
    await expect(list(reviewer)).toContainText('1 of 39 approved or accepted');
    await button(reviewer, 'Clear filters').click();
    await approveTheRest(reviewer, 36);
    await expect(list(reviewer)).toContainText('37 of 39 approved or accepted');
  });

  await test.step('an edit made while the reviewer reads is outdated, and says why', async () => {
    await enter(designer, 'Fillet size', '6');
    await enter(designer, 'Web thickness', '9');
    await expect(list(reviewer)).toContainText('37 of 39 approved or accepted');
    await expect(checkLine(designer, 'shear.interior-panel')).toContainText('Outdated');
    await checkLine(designer, 'shear.end-panel').click();
    const why = check(designer, 'shear.end-panel').getByRole('note');
    await expect(why).toContainText('Ratio: 1.15 → 0.81');
    await expect(why).toContainText('Web thickness: 8 mm → 9 mm by Designer 1');
    await expect(why).not.toContainText('Fillet size');
    await why.getByRole('button', { name: /^Steps that moved/ }).click();
    await expect(why.getByRole('listitem').filter({ hasText: 'Design shear resistance' })).toContainText(
      '403.38 kN → 574.3',
    );
  });

  await test.step('a thread on an input mentions the reviewer, and outlives its element', async () => {
    await treeItem(designer, 'Volumes').click();
    await button(designer, 'Comment on Area of one').click();
    await designer.getByLabel('Your comment').pressSequentially('Is this needed, @rev');
    await designer.getByRole('option', { name: 'Reviewer' }).click();
    await button(designer, 'Comment').click();
    await expect(designer.getByRole('dialog').locator('mark')).toHaveText('@Reviewer');
    await designer.keyboard.press('Escape');
    await elementAction(designer, 'Delete');
    await button(designer, 'Delete').click();

    await button(reviewer, /^Inbox/).click();
    await reviewer.getByRole('link', { name: /Designer 1 mentioned you/ }).click();
    await expect(reviewer.getByText('element deleted')).toBeVisible();
    await reviewer.getByLabel('Your reply').fill('No.');
    await button(reviewer, 'Reply').click();
    await treeItem(designer, 'Threads').click();
    await expect(designer.getByRole('article')).toContainText('No.');
    await expectAccessible(designer, 'main');
    await button(designer, 'Resolve').click();
    await button(reviewer, 'Reopen').click();
    await expect(designer.getByRole('article')).toContainText('Reviewer reopened this');
  });

  await test.step('version 2 needs only what changed, and a sign-off that lists what was removed', async () => {
    await submitVersion(designer, 2, 'Thicker web');
    await treeItem(designer, 'Release').click();
    await expect(designer.getByRole('region', { name: 'Conditions' })).toContainText('Shorten the panel.');
    await expect(button(designer, 'Release as revision A')).toBeDisabled();

    await reviewer.goto('/');
    await queued(reviewer, 'To release').click();
    await filter(reviewer, 'Change', 'Changed since v1');
    await expect(list(reviewer)).toContainText('28 of 39 checks');
    await approveTheRest(reviewer, 27);
    // The thicker web has widened the pair of stiffeners, so their deviation is due again.
    await checkLine(reviewer, 'bearing.fit').click();
    await reviewer.getByLabel('Your comment').fill('Still trimmed');
    await button(reviewer, 'Accept as deviation').click();
    await reviewer.getByRole('link', { name: 'Go to sign-off' }).click();
    await expect(reviewer.getByText('Designer 1 deleted “Volumes”.')).toBeVisible();
    await expect(reviewer.getByRole('region', { name: 'Deviations' })).toContainText('Still trimmed');
    await expectAccessible(reviewer, 'main');
    await button(reviewer, 'Sign off version 2').click();
    await button(designer, 'Release as revision A').click();
    await expect(reviewer.getByRole('heading', { name: 'Revision A' })).toBeVisible();
  });

  await test.step('versions compare and restore, and the log has it all', async () => {
    await treeItem(designer, 'Versions').click();
    await expect(designer.getByRole('region', { name: 'Inputs' })).toContainText('Volumes deleted by Designer 1');
    await expect(designer.getByRole('region', { name: 'Verdict changed (2)' })).toContainText(
      /end panel.*1\.15.*0\.81/,
    );
    await expectAccessible(designer, 'main');
    await designer
      .getByRole('list', { name: 'Timeline' })
      .getByRole('link', { name: /^Version 1/ })
      .click();
    await button(designer, 'Restore this version').click();
    await button(designer, 'Restore').click();
    await expect(treeItem(designer, 'Volumes')).toContainText('Calculated');
    await treeItem(designer, 'Interior girder').click();
    await expect(field(designer, 'Web thickness')).toHaveValue('8');
    await expect(checkLine(designer, 'shear.end-panel')).toContainText('1.15');

    await treeItem(designer, 'Audit log').click();
    await expect(designer.getByRole('list', { name: 'Audit log' })).toContainText(
      /9 mm → 8 mm.*as revision A.*signed off.*withdrew an approval/,
    );
    await button(designer, 'Verify the chain').click();
    await expect(designer.getByText(/The chain of \d+ entries is whole/)).toBeVisible();
    await expectAccessible(designer, 'main');
    const download = designer.waitForEvent('download');
    await button(designer, 'Download CSV').click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain(',Designer 1,released,');
  });
});

test('five thousand checks are reviewed on a tablet, with only those in view on the page', async ({ signedIn }) => {
  const [basis, deck, loads, girder] = tangerang.elements;
  const girders = Array.from({ length: 129 }, (_, i) => ({ ...girder, id: `g${i}`, name: `G${i + 1}` }));

  const designer = await signedIn('designer1');
  await importProject(designer, { ...tangerang, name: 'Viaduct', elements: [basis, deck, loads, ...girders] });
  const tablet = await signedIn('reviewer', { viewport: { width: 820, height: 1180 }, hasTouch: true });
  await addMember(designer, 'reviewer@example.com', 'Reviewer');
  await expect(designer.getByText('387 of 5031 checks fail')).toBeVisible({ timeout: 90_000 });
  await submitVersion(designer, 1, 'All spans');

  await queued(tablet, 'Viaduct').tap();
  await expect(list(tablet)).toContainText('5,031 of 5,031 checks');
  const rows = list(tablet).getByRole('listitem');
  await rows.first().evaluate((row) => row.parentElement!.parentElement!.scrollTo(0, 1e7));
  await expect(rows.last()).toContainText('G129');
  expect(await rows.count()).toBeLessThan(60);

  await rows.last().getByRole('link').tap();
  await button(tablet, 'Approve').tap();
  await opened(tablet, 'Flexure during the deck pour');
  expect(await tablet.evaluate(() => document.documentElement.scrollWidth)).toBe(820);
  await tablet.getByRole('link', { name: 'Back to the list' }).tap();
  await tablet.getByLabel('Select all that await approval').tap();
  await button(tablet, 'Approve 4,643 checks').tap();
  await expect(list(tablet)).toContainText('4,644 of 5,031 approved or accepted');
});
