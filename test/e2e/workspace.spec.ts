import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { evaluateProject, parseProject } from '@bentang/project';
import {
  addMember,
  button,
  check,
  checkLine,
  elementAction,
  enter,
  expectAccessible,
  field,
  newProject,
  publishedGirder,
  results,
  saveState,
  test,
  treeItem,
} from './fixtures';

test('bad input stays in its field with the cause, and blocks only what depends on it', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  await publishedGirder(page, 'Bad input');

  await field(page, 'Web thickness').fill('10 kN');
  await expect(results(page)).toHaveAttribute('aria-busy', 'true');
  await enter(page, 'Web thickness', '10 kN');
  await expect(field(page, 'Web thickness')).toHaveAccessibleDescription(/"10 kN" cannot be converted to mm/);
  await expect(page.locator('[data-check]')).toHaveCount(0);
  await expect(treeItem(page, 'Volumes')).toContainText('Blocked');
  await expect(treeItem(page, 'Loads')).toContainText('Calculated');
  await page.reload();
  await expect(field(page, 'Web thickness')).toHaveValue('10 kN');

  await enter(page, 'Web thickness', '800');
  await expect(field(page, 'Web thickness')).toHaveAccessibleDescription(/must be from 4 to 150 mm, not 800/);
  await enter(page, 'Web thickness', '8,0');
  await expect(checkLine(page, 'shear.end-panel')).toContainText('1.15');

  await field(page, 'Web thickness').fill('12');
  await expect(checkLine(page, 'shear.end-panel').getByRole('img', { name: 'Passes' })).toBeVisible();
  await field(page, 'Web thickness').press('Escape');
  await expect(field(page, 'Web thickness')).toHaveValue('8');
  await expect(checkLine(page, 'shear.end-panel')).toContainText('1.15');
});

test('table cells, rows and notes are shared live, and outlast a crash with tabs open', async ({ signedIn, site }) => {
  const [a, b] = [await signedIn('designer1'), await signedIn('designer2')];
  await publishedGirder(a, 'Crash');
  await addMember(a, 'designer2@example.com', 'Designer');
  await b.goto(a.url());

  await a.getByRole('button', { name: 'Add row' }).click();
  await Promise.all([enter(a, 'From the left support, row 1', '4'), enter(b, 'From the left support, row 3', '13')]);
  await expect(a.getByRole('img', { name: /^Elevation/ })).toContainText(/4000.*6850.*2150.*3000/);
  await field(a, 'Notes').fill('First. ');
  await expect(field(b, 'Notes')).toHaveValue('First. ');
  await field(a, 'Notes').press('Home');
  await field(b, 'Notes').press('End');
  await Promise.all([field(a, 'Notes').pressSequentially('Before. '), field(b, 'Notes').pressSequentially('After.')]);
  for (const page of [a, b]) await expect(field(page, 'Notes')).toHaveValue('Before. First. After.');

  await site.crash(async () => {
    await expect(saveState(a)).toContainText('Offline');
    await field(b, 'Web thickness').fill('12');
    await expect(saveState(b)).toContainText('edits not saved');
    await expect(b.getByText('These results are for earlier inputs')).toBeVisible();
  });
  for (const page of [a, b]) {
    await expect(saveState(page)).toHaveText('Saved');
    await expect(field(page, 'Web thickness')).toHaveValue('12');
    await expect(field(page, 'From the left support, row 3')).toHaveValue('13');
    await expect(checkLine(page, 'shear.end-panel').getByRole('img', { name: 'Passes' })).toBeVisible();
  }
});

test('a blank project grows from one girder, and downloads as a file that calculates', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  // The choice must hold even if the templates are slow to come.
  await page.route(/projects\.templates/, (route) => sleep(1000).then(() => route.continue()));
  await newProject(page, 'From nothing', 'Blank project');
  await page.getByRole('button', { name: 'Add element' }).click();
  await page.getByRole('button', { name: /^Steel plate girder/ }).click();
  await expect(page.locator('[data-check]')).toHaveCount(40);
  await expect(page.getByRole('navigation').getByRole('link', { name: /Calculated|None fails/ })).toHaveCount(4);

  await page
    .getByRole('group', { name: 'Intermediate stiffeners' })
    .getByLabel('Layout', { exact: true })
    .selectOption('None');
  await expect(field(page, 'End panel length')).toHaveCount(0);
  await expect(checkLine(page, 'shear.interior-panel')).toContainText('Not applicable');

  await elementAction(page, 'Rename');
  await page.getByLabel('Name', { exact: true }).fill('G1');
  await page.keyboard.press('Enter');

  await treeItem(page, 'Overview').click();
  const download = page.waitForEvent('download');
  await button(page, 'Project').click();
  await page.getByRole('menuitem', { name: 'Download project file' }).click();
  const project = parseProject(JSON.parse(readFileSync(await (await download).path(), 'utf8')));
  expect(project.elements.at(-1)?.name).toBe('G1');
  expect(evaluateProject(project).map(({ status }) => status)).toEqual(['ok', 'ok', 'ok', 'ok']);

  await treeItem(page, 'Road deck').click();
  await elementAction(page, 'Delete');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(treeItem(page, 'Road loads')).toContainText('Invalid input');
  await expect(treeItem(page, 'G1')).toContainText('Blocked');
});

test('the working leads to inputs, linked elements, other cases and overridden factors', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  await publishedGirder(page, 'Working');
  const detail = check(page, 'shear.interior-panel');
  await checkLine(page, 'shear.interior-panel').click();

  await detail.getByRole('button', { name: /^All cases/ }).click();
  await detail.getByRole('button', { name: /^Panel 3/ }).click();
  await expect(detail).toContainText('This case does not govern.');
  await expect(detail.locator('p', { hasText: /^Panel 3/ })).toBeVisible();

  await detail.getByRole('button', { name: /^Inputs and linked values/ }).click();
  await detail.getByRole('button', { name: /^Yield strength/ }).click();
  await expect(field(page, 'Yield strength')).toBeFocused();
  await detail.getByRole('button', { name: /^Span/ }).click();
  await expect(field(page, 'Span')).toBeFocused();
  await page.goBack();
  await detail.getByRole('button', { name: /^Inputs and linked values/ }).click();
  await detail.getByRole('button', { name: /^Share of a whole truck/ }).click();
  await expect(page.locator('[data-step]').filter({ hasText: 'Share of a whole truck' }).first()).toBeInViewport();

  await treeItem(page, 'Design basis').click();
  await page.getByRole('button', { name: 'Add row' }).click();
  await enter(page, 'Value, row 1', '1,4');
  await expect(field(page, 'Reason, row 1')).toHaveAccessibleDescription(/Reason needs a value/);
  await enter(page, 'Reason, row 1', 'Overlay \\frac{is} <u>controlled</u>');
  await treeItem(page, 'Interior girder').click();
  await checkLine(page, 'shear.end-panel').click();
  await expect(check(page, 'shear.end-panel')).toContainText(
    'the standard gives 2. Reason: Overlay \\frac{is} <u>controlled</u>',
  );
});

test('the first screens are accessible', async ({ visitor, signedIn }) => {
  await expectAccessible(await visitor());
  const page = await signedIn('designer1');
  await publishedGirder(page, 'Accessible');
  await checkLine(page, 'shear.end-panel').click();
  await expect(page.getByRole('heading', { name: 'Working' })).toBeVisible();
  await expectAccessible(page);
});
