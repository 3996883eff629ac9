import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { newProject, results, test } from './fixtures';

test('a frame is analysed as it is edited, and its 3D view leads to its rows', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  await newProject(page, 'Portal', /Blank project/);
  await page.getByRole('button', { name: 'Add element' }).first().click();
  await page.getByRole('button', { name: /^Frame/ }).click();
  const view = page.getByRole('region', { name: '3D view' });
  const picture = view.getByRole('img', { name: /4 nodes and 3 members/ });

  // 20 kN/m and the self-weight, on half of a 6 m beam.
  await view.getByRole('button', { name: 'Vy' }).click();
  await expect(view).toContainText('from -61.98 to 61.98 kN');

  // Seen from above, the beam lies across the middle of the picture.
  await view.getByRole('button', { name: 'XY' }).click();
  await picture.click();
  await expect(view.getByRole('region', { name: 'Member B1' }).getByRole('row', { name: /Start/ })).toContainText(
    '61.98',
  );
  const name = page.getByRole('region', { name: 'Inputs' }).locator('input:focus');
  await expect(name).toHaveValue('B1');
  expect((await new AxeBuilder({ page }).include('[aria-label="3D view"]').analyze()).violations).toEqual([]);

  await name.fill('Girder');
  await name.press('Enter');
  await expect(results(page)).toContainText('There is no member named "B1"');
  await expect(view.getByRole('combobox')).toHaveCount(0);
  await expect(picture).toBeVisible();
});
