import { expect, type Page } from '@playwright/test';
import { check, checkLine, enter, field, submitVersion, test, treeItem } from './fixtures';

async function openGirder(page: Page) {
  await page.getByRole('link', { name: 'Tangerang plate girder', exact: true }).click();
  await treeItem(page, 'Interior girder').click();
}

/** The ids of the checks whose line carries `mark`. */
const marked = (page: Page, mark: ReturnType<Page['locator']>) =>
  page
    .locator('[data-check]')
    .filter({ has: page.getByRole('link').filter({ has: mark }) })
    .evaluateAll((rows) => rows.map((row) => row.getAttribute('data-check')));
const failing = (page: Page) => marked(page, page.getByRole('img', { name: 'Fails' }));
const inState = (page: Page, state: string) => marked(page, page.getByText(state, { exact: true }));

test('two people design a plate-girder bridge, and a third approves it', async ({ signedIn }) => {
  const [designer, teammate, reviewer] = [
    await signedIn('designer1'),
    await signedIn('designer2'),
    await signedIn('reviewer'),
  ];

  await test.step('the published design fails in its end panel and in two details', async () => {
    await openGirder(designer);
    await expect.poll(() => failing(designer)).toEqual(['shear.end-panel', 'bearing.fit', 'weld.minimum-size']);
    await checkLine(designer, 'shear.end-panel').click();
    await expect(checkLine(designer, 'shear.end-panel')).toContainText('1.15');
    await expect(check(designer, 'shear.end-panel')).toContainText(/465\.2.*403\.38/);
    for (const name of ['Section, with the effective slab', 'Moment envelope', 'Shear envelope, magnitude'])
      await expect(designer.getByRole('img', { name })).toBeVisible();
  });

  await test.step('a teammate joins, and is seen in the field that they are in', async () => {
    await openGirder(teammate);
    await field(teammate, 'Interior panels').focus();
    await expect(designer.getByRole('img', { name: 'Designer 2 is here' })).toBeVisible();
    await expect(
      designer
        .locator('[data-field="stiffeners.interiorPanels"]')
        .getByRole('img', { name: 'Designer 2 is in this field' }),
    ).toBeVisible();
  });

  await test.step('they mend it at the same time, and the server recalculates for both', async () => {
    await Promise.all([enter(designer, 'End panel length', '1.8 m'), enter(teammate, 'Interior panels', '6')]);
    await expect(designer.getByText('“1.8 m” was read as 1800 mm')).toBeVisible();
    await Promise.all([enter(designer, 'Bearing stiffener width', '190'), enter(teammate, 'Fillet size', '6')]);
    for (const page of [designer, teammate]) {
      await expect(field(page, 'End panel length')).toHaveValue('1800');
      await expect(field(page, 'Interior panels')).toHaveValue('6');
      await expect(checkLine(page, 'shear.end-panel')).toContainText('0.98');
      await expect(page.getByRole('img', { name: /^Elevation/ })).toContainText('6 × 2067');
      await expect(treeItem(page, 'Interior girder')).toContainText('None fails');
      expect(await failing(page)).toEqual([]);
    }
  });

  await test.step('the designer submits a version', async () => {
    await submitVersion(designer, 1, 'Shorter end panels, narrower bearing stiffeners, 6 mm welds');
    await expect(teammate.getByRole('button', { name: 'v1, no edits since' })).toBeVisible();
  });

  await test.step('the reviewer reads the working, and follows a symbol to its step', async () => {
    await reviewer.reload();
    await openGirder(reviewer);
    await expect(reviewer.getByText('Version 1, submitted by Designer 1')).toBeVisible();
    await expect(field(reviewer, 'End panel length')).not.toBeEditable();
    await checkLine(reviewer, 'shear.end-panel').click();
    await expect(reviewer).toHaveURL(/\/girder\/shear\.end-panel\?version=1$/);
    const detail = check(reviewer, 'shear.end-panel');
    const resistance = detail.getByRole('listitem').filter({ hasText: 'Design shear resistance' });
    await expect(resistance).toContainText('473.8');
    await expect(resistance).not.toBeInViewport();
    await detail.locator('[data-operand]').first().click();
    await expect(resistance).toBeInViewport();
  });

  await test.step('the reviewer comments on one check and approves the rest', async () => {
    await reviewer.getByLabel('Your comment').fill('0.98 leaves little margin. Is the overlay included?');
    await reviewer.getByRole('button', { name: 'Comment', exact: true }).click();
    await expect(check(designer, 'shear.end-panel')).toContainText('Is the overlay included?');

    await reviewer.getByLabel('Select all that await approval').check();
    await reviewer.getByLabel('Select: Shear in the end panel').uncheck();
    await reviewer.getByRole('button', { name: 'Approve 38 checks' }).click();
    for (const page of [reviewer, designer]) {
      await expect.poll(() => inState(page, 'Approved')).toHaveLength(38);
      expect(await inState(page, 'Open')).toEqual(['shear.end-panel']);
    }
  });

  await test.step('a designer changes the weld, and only the approvals that rest on it turn outdated', async () => {
    await enter(teammate, 'Fillet size', '7');
    for (const page of [designer, teammate]) {
      await expect
        .poll(() => inState(page, 'Outdated'))
        .toEqual(['weld.strength', 'weld.strength-composite', 'weld.minimum-size']);
      expect(await inState(page, 'Approved')).toHaveLength(35);
      await expect(page.getByRole('button', { name: 'v1, 1 edit since' })).toBeVisible();
    }
    expect(await inState(reviewer, 'Approved')).toHaveLength(38);
    await reviewer.getByRole('link', { name: 'Open the live design' }).click();
    await checkLine(reviewer, 'weld.strength').click();
    await expect(check(reviewer, 'weld.strength')).toContainText('Fillet size: 6 mm → 7 mm');
  });

  await test.step('undoing the edit restores them', async () => {
    await enter(teammate, 'Fillet size', '6');
    await expect.poll(() => inState(reviewer, 'Approved')).toHaveLength(38);
  });
});
