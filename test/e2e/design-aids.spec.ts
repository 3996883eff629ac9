import { expect } from '@playwright/test';
import { button, checkLine, expectAccessible, publishedGirder, results, saveState, test } from './fixtures';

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
