import { readFileSync } from 'node:fs';
import { expect, type Page, type WebSocketRoute } from '@playwright/test';
import {
  addMember,
  button,
  checkLine,
  elementAction,
  enter,
  expectAccessible,
  field,
  publishedGirder,
  saveState,
  test,
  treeItem,
} from './fixtures';

const position = (page: Page, row: number) => field(page, `From the left support, row ${row}`);
const positions = (page: Page) =>
  page
    .getByLabel(/^From the left support, row/)
    .evaluateAll((inputs) => inputs.map((input) => (input as HTMLInputElement).value));
const localCopies = (page: Page) =>
  page.evaluate(
    async () => (await indexedDB.databases()).length + localStorage.length - Number('nextauth.message' in localStorage),
  );

/** Lets a test cut the project's socket, while pages still load. */
async function lineOf(page: Page) {
  let isUp = true;
  const open: WebSocketRoute[] = [];
  await page.routeWebSocket(/\/sync\//, (socket) =>
    isUp ? open.push(socket, socket.connectToServer()) : socket.close(),
  );
  return {
    mend: () => (isUp = true),
    async cut() {
      isUp = false;
      for (const socket of open.splice(0)) await socket.close();
      await expect(saveState(page)).toContainText('Offline');
    },
  };
}

function paste(page: Page, text: string) {
  return page.evaluate(async (copied) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', copied);
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

async function together(a: Page, b: Page, name: string) {
  await publishedGirder(a, name);
  await addMember(a, 'designer2@example.com', 'Designer');
  await b.goto(a.url());
  await expect(saveState(b)).toHaveText('Saved');
}

async function setRole(owner: Page, name: string, role: string) {
  await button(owner, 'Members').click();
  await owner.getByLabel(`Role of ${name}`).selectOption(role);
  await expect(owner.getByLabel(`Role of ${name}`)).toHaveValue(role.toLowerCase());
  await owner.keyboard.press('Escape');
}

test('an invitation link admits one newcomer, who can be given the project', async ({ signedIn, visitor }) => {
  const [owner, newcomer] = [await signedIn('designer1'), await visitor()];
  await publishedGirder(owner, 'Invited');
  await button(owner, 'Members').click();
  await button(owner, 'Create link').click();
  const link = await owner.getByLabel('Invitation link').inputValue();
  await expectAccessible(owner, '[role=dialog]');

  await newcomer.goto(link);
  await newcomer.getByRole('link', { name: 'Create an account' }).click();
  await newcomer.getByLabel('Name').fill('Bridge office');
  await newcomer.getByLabel('Email').fill('bridges@example.com');
  await newcomer.getByLabel('Password').fill('long enough now');
  await button(newcomer, 'Create an account').click();
  await expect(newcomer.getByText('Designer 1 invites you to “Invited” as designer.')).toBeVisible();
  await button(newcomer, 'Join as Bridge office').click();
  await expect(newcomer.getByRole('region', { name: 'Load path' }).getByRole('link')).toHaveCount(5);
  await expect(newcomer.getByRole('region', { name: 'Worst ratios' }).getByRole('link').first()).toContainText('1.50');
  await expectAccessible(newcomer, 'main');

  await button(owner, 'Transfer ownership to Bridge office').click();
  await button(owner, 'Transfer').click();
  await expect(button(owner, 'Create link')).toHaveCount(0);
  await owner.keyboard.press('Escape');
  await setRole(newcomer, 'Designer 1', 'Viewer');
  await expect(field(owner, 'Web depth')).not.toBeEditable();
  await owner.goto(link);
  await expect(owner.getByText('This invitation has been used')).toBeVisible();
});

test('two people share a field and a table, and each undoes only their own', async ({ signedIn }) => {
  const [a, b] = [await signedIn('designer1'), await signedIn('designer2')];
  await together(a, b, 'One field');

  await test.step('neither loses the focus or a half-typed number, and the one overwritten is told', async () => {
    await field(a, 'Web depth').fill('15');
    await enter(b, 'Web depth', '1600');
    await expect(a.getByText('A teammate has just set this to 1600.')).toBeVisible();
    await a.keyboard.type('00');
    await expect(field(a, 'Web depth')).toHaveValue('1500');
    await expect(
      b.getByText('Designer 1 replaced your 1600 mm with 1500 mm in Interior girder › Web depth.'),
    ).toBeVisible();
    for (const page of [a, b]) await expect(field(page, 'Web depth')).toBeFocused();
    await button(b, 'Put mine back').click();
    await expect(a.getByText('Designer 2 replaced your 1500 mm with 1600 mm')).toBeVisible();
    await expect(field(a, 'Web depth')).toHaveValue('1500');
    await a.keyboard.press('Escape');
    await expect(field(a, 'Web depth')).toHaveValue('1600');
    await button(a, 'Dismiss').click();
  });

  await test.step('undo and redo', async () => {
    await enter(a, 'Fillet size', '6');
    await enter(b, 'Web thickness', '12');
    await a.keyboard.press('Control+z');
    await expect(a.getByText(/^Undone\..*Fillet size: 6 mm → 4 mm/)).toBeVisible();
    await expect(field(b, 'Fillet size')).toHaveValue('4');
    await expect(field(a, 'Web thickness')).toHaveValue('12');
    await button(a, 'Redo').click();
    await expect(field(b, 'Fillet size')).toHaveValue('6');
  });

  await test.step('a block from Excel is one edit, and rows move under a teammate’s typing', async () => {
    await position(a, 2).focus();
    await paste(a, '7\t1\r\n9\t2\r\n');
    await expect(a.getByText('Nothing was pasted: the block has 2 columns')).toBeVisible();
    await paste(a, '7,5\r\n9000 mm\r\n12\r\n');
    await expect.poll(() => positions(b)).toEqual(['5.15', '7.5', '9', '12']);
    await a.keyboard.press('Control+z');
    await expect.poll(() => positions(b)).toEqual(['5.15', '10.85']);
    await a.keyboard.press('Control+y');

    await position(b, 4).fill('13,');
    await position(a, 4).press('Alt+ArrowUp');
    await button(a, 'Move or remove row 1').click();
    await a.getByRole('menuitem', { name: 'Remove row' }).click();
    await expect(position(b, 2)).toBeFocused();
    await b.keyboard.type('5\n');
    for (const page of [a, b]) await expect.poll(() => positions(page)).toEqual(['7.5', '13.5', '9']);
  });
});

test('offline edits outlast a reload, are never dropped in silence, and go at sign-out', async ({ signedIn }) => {
  const [a, b] = [await signedIn('designer1'), await signedIn('designer2')];
  const line = await lineOf(b);
  await together(a, b, 'Offline');
  async function editOffline(label: string, value: string) {
    await line.cut();
    await field(b, label).fill(value);
    await field(b, label).press('Enter');
    await expect(saveState(b)).toHaveText('Offline: edits not saved, kept in this browser');
  }

  await test.step('they merge on return', async () => {
    await editOffline('Web thickness', '12');
    await enter(a, 'Fillet size', '6');
    await b.reload();
    await expect(field(b, 'Web thickness')).toHaveValue('12');
    await expect(saveState(b)).toContainText('edits not saved');
    line.mend();
    await expect(saveState(b)).toHaveText('Saved');
    await expect(field(b, 'Fillet size')).toHaveValue('6');
    await expect(checkLine(a, 'shear.end-panel').getByRole('img', { name: 'Passes' })).toBeVisible();
  });

  await test.step('refused, they stay until their author discards them', async () => {
    await editOffline('Web thickness', '14');
    await setRole(a, 'Designer 2', 'Viewer');
    line.mend();
    await expect(saveState(b)).toHaveText('Not saved');
    await b.reload();
    await expect(saveState(b)).toHaveText('Not saved');
    const download = b.waitForEvent('download');
    await button(b, 'Download my copy').click();
    expect(JSON.parse(readFileSync(await (await download).path(), 'utf8')).elements[3].inputs.web.thickness).toBe(14);
    await button(b, 'Discard my edits').click();
    await expect(saveState(b)).toHaveText('Read-only');
    for (const page of [a, b]) await expect(field(page, 'Web thickness')).toHaveValue('12');
  });

  await test.step('signing out warns, and then leaves nothing', async () => {
    await setRole(a, 'Designer 2', 'Designer');
    await expect(saveState(b)).toHaveText('Saved');
    await editOffline('Web thickness', '16');
    await b.goto('/');
    await expect(b.getByRole('row', { name: /^Offline/ })).toContainText('Edits not sent yet');
    await button(b, 'Account and settings').click();
    await b.getByRole('menuitem', { name: 'Sign out' }).click();
    expect(await localCopies(b)).toBe(2);
    await button(b, 'Erase them and sign out').click();
    await expect(b).toHaveURL(/\/sign-in$/);
    expect(await localCopies(b)).toBe(0);
  });
});

test('elements and projects are managed from menus and the command palette', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  await publishedGirder(page, 'Managed');
  async function command(text: string) {
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Commands' }).fill(text);
    await expect(page.getByRole('option', { selected: true })).toBeVisible();
    await page.keyboard.press('Enter');
  }

  await elementAction(page, 'Duplicate');
  await expect(treeItem(page, 'Interior girder 2')).toContainText('3 fail');
  await command('span deck');
  await expect(field(page, 'Span')).toBeFocused();
  await elementAction(page, 'Delete');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    'Loads',
    'Interior girder',
    'Interior girder 2',
    'Volumes',
  ]);
  await button(page, 'Delete').click();
  await expect(treeItem(page, 'Volumes')).toContainText('Blocked');
  await page.keyboard.press('Control+z');
  await expect(treeItem(page, 'Volumes')).toContainText('Calculated');

  await page.keyboard.press('Control+k');
  await expectAccessible(page, '[role=dialog]');
  await page.keyboard.press('Escape');
  await command('rename project');
  await page.getByLabel('Project name').fill('=Renamed');
  await page.keyboard.press('Enter');
  await command('duplicate project');
  await button(page, 'Duplicate project').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Copy of =Renamed');
  await expect(page.getByText('6 of 78 checks fail')).toBeVisible();
  await command('archive');
  await button(page, 'Archive project').click();
  await expect(saveState(page)).toHaveText('Read-only');

  await page.goto('/');
  await expect(page.getByRole('link', { name: /=Renamed/ })).toHaveText(['=Renamed']);
  await button(page, /^Archived/).click();
  await expect(page.getByRole('link', { name: 'Copy of =Renamed' })).toBeVisible();
  await button(page, 'Import project').click();
  await page
    .getByLabel('Project file')
    .setInputFiles({ name: 'cut.json', mimeType: 'application/json', buffer: Buffer.from('{\n"format": 1,,') });
  await expect(page.getByText('cut.json is not valid JSON on line 2')).toBeVisible();
});
