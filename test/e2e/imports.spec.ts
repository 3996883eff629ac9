import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { button, newProject, saveState, test } from './fixtures';

test('a soil log is previewed, imported, and undone in one step', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  await newProject(page, 'Borehole', /Blank project/);
  await page.getByRole('button', { name: 'Add element' }).first().click();
  await page.getByRole('button', { name: /^Soil profile/ }).click();
  const rows = (table: string) => page.locator(`fieldset[data-field="${table}"] tbody tr:has(input)`);
  await button(page, 'Import').click();
  const dialog = page.getByRole('dialog');
  const apply = dialog.getByRole('button', { name: 'Import', exact: true });

  await dialog.getByLabel('Or paste the table here').fill('Kedalaman\tNilai N\n1,50 - 1,95\t4\n3,00 - 3,45\tkeras');
  await expect(dialog.getByRole('alert')).toHaveText('Row 3, Nilai N: "keras" is not a number.');
  await expect(apply).toBeDisabled();

  await dialog.getByLabel('File', { exact: true }).setInputFiles('test/samples/spt-log.xlsx');
  await expect(dialog.getByRole('row').last()).toHaveText(/^12\s*44$/);
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').setLegacyMode().analyze()).violations).toEqual([]);
  await apply.click();
  await expect(rows('spt')).toHaveCount(8);
  await expect(rows('layers')).toHaveCount(5);
  await expect(saveState(page)).toHaveText('Saved');

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(rows('spt')).toHaveCount(2);
  await expect(rows('layers')).toHaveCount(2);
});
