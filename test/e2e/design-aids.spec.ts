import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import {
  button,
  checkLine,
  expectAccessible,
  field,
  publishedGirder,
  results,
  saveState,
  test,
  treeItem,
} from './fixtures';

test('the published girder is sized until it passes, and that is undone in one step', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  await publishedGirder(page, 'Sizing');
  await button(page, 'Make it pass').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Target ratio').selectOption('0.95');
  await button(page, 'Search').click();
  await expect(dialog.getByText('This design meets the target of 0.95.')).toBeVisible({ timeout: 90_000 });
  await expect(dialog.getByRole('region', { name: 'Quantity' })).toContainText('Structural steel');
  await expect(dialog.getByRole('region', { name: 'Check' }).getByRole('img', { name: 'Fails' })).toHaveCount(3);
  await expectAccessible(page, '[role="dialog"]');

  await button(page, 'Accept').click();
  const failing = results(page).getByRole('img', { name: 'Fails' });
  await expect(failing).toHaveCount(0);
  await expect(checkLine(page, 'shear.end-panel').getByRole('img', { name: 'Passes' })).toBeVisible();
  await expect(saveState(page)).toHaveText('Saved');

  const undo = page.getByRole('button', { name: /^Undo/ });
  await undo.click();
  await expect(checkLine(page, 'shear.end-panel')).toContainText('1.15');
  await expect(undo).toBeDisabled();
});

test('a report is audited, and a branch mends what drives its failure', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  const [dialog, row] = [page.getByRole('dialog'), (name: string) => page.getByRole('row', { name })];
  const claim = (key: string) => page.locator(`[data-claim="girder/${key}"]`);
  const projects = page.url();
  await publishedGirder(page, 'Audited');

  await test.step('claims are typed beside a check, and pasted', async () => {
    await checkLine(page, 'shear.end-panel').click();
    await expect(claim('step/shear.end-panel.phiVn')).toContainText(/5948.08 kN.*Differs.*Nominal shear resistance/);
    await button(page, 'Enter a claim').click();
    await dialog.getByLabel(/capacity, as printed/).fill('41,13');
    await button(page, 'Save').click();
    await expect(claim('capacity/shear.end-panel')).toContainText('About 9.81 times too small');

    await treeItem(page, 'Claims').click();
    await expect(claim('step/moment.MTD')).toContainText(/476.224 kNm.*Differs.*Earliest/);
    await button(page, 'Paste claims').click();
    await dialog.getByRole('textbox').fill('M_TD = 629,9 kNm\nCb; 1.5\nNonsense 12');
    await dialog.getByLabel('What M_TD is').selectOption('girder/step/moment.MTD');
    await button(page, 'Save 2 claims').click();
    await expect(dialog.getByRole('textbox')).toHaveValue('Nonsense 12');
    await page.keyboard.press('Escape');
    await expect(claim('step/moment.MTD')).toContainText('Agrees');
  });

  await test.step('the project file carries them', async () => {
    const download = page.waitForEvent('download');
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('option', { name: 'Download project file' }).click();
    const { claims } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
    expect(claims).toContainEqual(expect.objectContaining({ id: 'moment.MTD', printed: '629,9 kNm' }));
  });

  await test.step('in a branch, the end panel takes the length at which it passes', async () => {
    await treeItem(page, 'Alternatives').click();
    await button(page, 'Branch this project').click();
    await dialog.getByRole('button', { name: 'Branch this project' }).click();
    await expect(page).toHaveTitle(/Audited, alternative/);
    await treeItem(page, 'Interior girder').click();
    await checkLine(page, 'shear.end-panel').click();
    await button(page, 'What drives this?').click();
    await expect(dialog.getByRole('row').nth(1)).toContainText('Web thickness', { timeout: 90_000 });
    await dialog.getByRole('button', { name: /end panel/i }).click();
    await expect(dialog).toContainText('Passes at 1844 mm', { timeout: 90_000 });
    await expect(dialog).toContainText('no longer passes: Interior girder › Shear in the interior panels');
    await expectAccessible(page, '[role="dialog"]');
    await button(page, 'Use this value').click();
    await expect(field(page, 'End panel length')).toHaveValue('1844');
    await expect(saveState(page)).toHaveText('Saved');
    await treeItem(page, 'Alternatives').click();
    await expect(row('End panel')).toContainText(/2300 mm\s*1844 mm/);
  });

  await test.step('the examples come with their comparison', async () => {
    await page.goto(projects);
    await page.getByRole('link', { name: 'Tangerang with its existing concrete girders' }).click();
    await treeItem(page, 'Alternatives').click();
    await expect(row('Volume of the main girders')).toContainText(/30\.525 m³.*344\.218 m³/);
  });
});
