import { expect, type Page } from '@playwright/test';
import { OAuth2Server } from 'oauth2-mock-server';
import { freePort } from '../../db/embedded/cluster';
import { mailServer } from '../support/mail';
import { newDataDir, removeDataDir, serve } from '../support/serve';
import { button, expectAccessible, newProject, saveState, test } from './fixtures';

const stops: (() => unknown)[] = [];
test.afterEach(async () => {
  for (const stop of stops.splice(0).reverse()) await stop();
});

/** A click is lost if it comes before React has taken the button over. */
async function press(page: Page, name: string) {
  const isLive = () =>
    button(page, name).evaluate((node) => Object.keys(node).some((key) => key.startsWith('__react')));
  await expect.poll(isLive).toBe(true);
  await button(page, name).click();
}

/** A firm's installation: by invitation, with its own mail server and provider. */
async function firm() {
  const [mail, provider, dataDir] = [await mailServer((stop) => stops.push(stop)), new OAuth2Server(), newDataDir()];
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  stops.push(
    () => provider.stop(),
    () => removeDataDir(dataDir),
  );
  const port = await freePort();
  const served = await serve({
    ...mail.settings(`http://127.0.0.1:${port}`),
    PORT: String(port),
    BENTANG_DATA_DIR: dataDir,
    BENTANG_EXAMPLES: 'none',
    BENTANG_SIGN_UP: 'invitation',
    BENTANG_OIDC_ISSUER: provider.issuer.url,
    BENTANG_OIDC_CLIENT_ID: 'bentang',
    BENTANG_OIDC_CLIENT_SECRET: 'secret',
    BENTANG_OIDC_NAME: 'Firm ID',
  });
  stops.push(() => served.stop());
  return { mail, provider: provider.service, baseURL: served.url };
}

test('an owner from the provider invites by mail, and the newcomer changes and resets a password', async ({
  visitor,
}) => {
  const { mail, provider, baseURL } = await firm();
  const [owner, newcomer] = [await visitor({ baseURL }), await visitor({ baseURL })];
  const email = 'newcomer@example.com';

  await test.step('the provider admits a verified address, in a token made for this sign-in', async () => {
    let claims = {};
    provider.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, claims));
    provider.on('beforeUserinfo', ({ body }) =>
      Object.assign(body, { email: 'designer1@example.com', email_verified: true }),
    );
    await expect(owner.getByText('Ask the owner of a project for an invitation.')).toBeVisible();
    for (const [given, answer] of [
      [{ nonce: 'of another sign-in' }, 'Signing in did not succeed.'],
      [{ email: 'designer1@example.com', email_verified: false }, 'Your provider has not confirmed your email'],
      [{}, 'You have no projects yet.'],
    ] as const) {
      claims = given;
      await press(owner, 'Continue with Firm ID');
      await expect(owner.getByText(answer)).toBeVisible();
    }
  });

  await test.step('an invitation by mail', async () => {
    await newProject(owner, 'By mail', /^Blank project/);
    await button(owner, 'Members').click();
    await owner.getByLabel('Email of a new member').fill(email);
    await button(owner, 'Add').click();
    await button(owner, 'Email an invitation').click();
    await expect(owner.getByText(`Designer, sent to ${email}`)).toBeVisible();

    await newcomer.goto((await mail.take(email)).link);
    await newcomer.getByRole('link', { name: 'Create an account' }).click();
    await newcomer.getByLabel('Name').fill('Site office');
    await expect(newcomer.getByLabel('Email')).toHaveValue(email);
    await newcomer.getByLabel('Password').fill('the first password');
    await press(newcomer, 'Create an account');
    await button(newcomer, 'Join as Site office').click();
    await expect(saveState(newcomer)).toHaveText('Saved');
  });

  await test.step('a change of password', async () => {
    await button(newcomer, 'Account and settings').click();
    await newcomer.getByRole('menuitem', { name: 'Your account' }).click();
    await expect(newcomer.getByText('Confirmed', { exact: true })).toBeVisible();
    await newcomer.getByLabel('Current password').fill('the first password');
    await newcomer.getByLabel('New password').fill('the second password');
    await button(newcomer, 'Change password').click();
    await expect(newcomer.getByText('Your password is changed')).toBeVisible();
    await expectAccessible(newcomer, 'main');
  });

  await test.step('a reset, from the mail about that change', async () => {
    await newcomer.context().clearCookies();
    await newcomer.goto((await mail.take(email, /was changed/)).link);
    await newcomer.getByLabel('Email').fill(email);
    await press(newcomer, 'Send me a link');
    await newcomer.goto((await mail.take(email, /^Reset/)).link);
    await newcomer.getByLabel('New password').fill('the third password');
    await button(newcomer, 'Set password').click();
    await expect(newcomer.getByRole('link', { name: 'By mail' })).toBeVisible();
  });
});
