import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { addMember, button, field, newProject, saveState, signIn, test, treeItem } from './fixtures';

test('a newcomer signs up, is added to a project once confirmed, and loses it when removed', async ({
  visitor,
  signedIn,
  site,
}) => {
  const newcomer = await visitor();
  await newcomer.getByRole('link', { name: 'Create an account' }).click();
  await newcomer.getByLabel('Name').fill('<b>Site</b> office');
  await newcomer.getByLabel('Email').fill('office@example.com');
  await newcomer.getByLabel('Password').fill('short');
  await newcomer.getByRole('button', { name: 'Create an account' }).click();
  await expect(newcomer.getByText('Password needs at least 10 characters.')).toBeVisible();
  await newcomer.getByLabel('Password').fill('long enough now');
  await newcomer.getByRole('button', { name: 'Create an account' }).click();
  await expect(newcomer.getByText('You have no projects yet.')).toBeVisible();

  const owner = await signedIn('designer1');
  await newProject(owner, 'Shared', /^Tangerang plate girder, revised/);
  await newcomer.goto(owner.url());
  await expect(newcomer.getByText('you are not a member')).toBeVisible();

  await button(owner, 'Members').click();
  await owner.getByLabel('Email of a new member').fill('office@example.com');
  await button(owner, 'Add').click();
  await expect(owner.getByText('nobody has confirmed it. Invite them instead. Create a link below')).toBeVisible();
  await owner.keyboard.press('Escape');
  execFileSync(process.execPath, ['dist/bentang.js', 'account', 'confirm', 'office@example.com'], {
    env: { BENTANG_DATA_DIR: site.dataDir },
  });
  await addMember(owner, 'office@example.com', 'Viewer');
  await newcomer.reload();
  await treeItem(newcomer, 'Deck').click();
  await expect(saveState(newcomer)).toHaveText('Read-only');
  await expect(field(newcomer, 'Span')).not.toBeEditable();

  await owner.getByRole('button', { name: 'Members' }).click();
  await owner.getByLabel('Role of <b>Site</b> office').selectOption('Designer');
  await expect(field(newcomer, 'Span')).toBeEditable();
  await owner.getByRole('button', { name: 'Remove <b>Site</b> office' }).click();
  await owner.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect(newcomer.getByText('you are not a member')).toBeVisible();
});

test('signing out ends every tab, and a link to a check leads there after signing in', async ({ signedIn, site }) => {
  const page = await signedIn('designer1');
  await page.getByRole('link', { name: 'Tangerang plate girder, revised' }).click();
  await expect(saveState(page)).toBeVisible();
  const link = `${page.url()}/girder/weld.strength`;
  const otherTab = await page.context().newPage();
  await otherTab.goto(link);
  await expect(saveState(otherTab)).toBeVisible();

  await page.getByRole('button', { name: 'Account and settings' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL(/\/sign-in$/);
  await expect(otherTab.getByText('You are signed out.')).toBeVisible();

  await page.goto(link);
  await signIn(page, { ...site.accounts[0], password: 'not the password' });
  await expect(page.getByText('The email or the password is wrong.')).toBeVisible();
  await signIn(page, site.accounts[0]);
  await expect(page.getByRole('link', { name: /^Weld strength, steel/ })).toHaveAttribute('aria-expanded', 'true');
});

test('a browser that asks for Indonesian gets it from the first screen to the working', async ({ visitor, site }) => {
  const page = await visitor({ locale: 'id-ID' });
  await page.getByLabel('Email').fill(site.accounts[1].email);
  await page.getByLabel('Kata sandi').fill(site.accounts[1].password);
  await page.getByRole('button', { name: 'Masuk' }).click();
  await page.getByRole('link', { name: 'Tangerang plate girder, revised' }).click();
  await treeItem(page, 'Deck').click();
  await expect(page.getByLabel('Jarak gelagar', { exact: true })).toHaveValue('1,12');
  await treeItem(page, 'Interior girder').click();
  await page.getByRole('link', { name: /^Geser pada panel ujung/ }).click();
  await expect(page.getByRole('heading', { name: 'Perhitungan' })).toBeVisible();

  await page.getByRole('button', { name: 'Akun dan pengaturan' }).click();
  await page.getByRole('menuitemradio', { name: 'English' }).click();
  await expect(page.getByRole('heading', { name: 'Working' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Working' })).toBeVisible();
});
