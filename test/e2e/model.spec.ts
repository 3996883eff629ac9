import { expect } from '@playwright/test';
import { button, expectAccessible, importProject, tangerang, test, treeItem } from './fixtures';

test('a click in the model opens the element, and prices give its quantities a cost', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  const prices = { rates: [{ item: 'asphalt', grade: '', price: 1000 }], overhead: 0, tax: 0 };
  await importProject(page, {
    ...tangerang,
    name: 'Model',
    elements: [...tangerang.elements, { id: 'prices', kind: 'unit-prices', name: 'Prices', inputs: prices }],
  });

  await treeItem(page, 'Model').click();
  const model = page.getByRole('img', { name: /pieces/ });
  await expect(model.locator('canvas')).toBeVisible();
  await expectAccessible(page, 'main');
  // From above, with the slab and all on it hidden, the middle of a span shows a girder.
  const names = tangerang.elements.filter(({ id }) => ['deck', 'slab'].includes(id)).map(({ name }) => name);
  for (const name of names) await page.getByRole('checkbox', { name: `Show ${name}`, exact: true }).uncheck();
  await button(page, 'XY').click();
  const { width, height } = (await model.boundingBox())!;
  await model.click({ position: { x: 0.6 * width, y: height / 2 } });
  await expect(page).toHaveURL(/\/girder$/);

  await treeItem(page, 'Quantities').click();
  await expect(page.getByRole('row', { name: /^Asphalt/ })).toContainText(/44\.80.*44\s800/);
  await expect(page.getByRole('row', { name: /Total, incomplete/ })).toContainText(/44\s800/);
  await expectAccessible(page, 'main');
  await button(page, 'Bar schedule').click();
  await expect(page.getByRole('row', { name: /Deck slab: Top bars/ })).toBeVisible();
});
