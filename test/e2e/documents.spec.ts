import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { button, enter, expectAccessible, publishedGirder, submitVersion, test } from './fixtures';

const NAME = '=1+1 <script>';

async function exported(page: Page, format: string) {
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Format').selectOption(format);
  const saved = page.waitForEvent('download', { timeout: 90_000 });
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  const download = await saved;
  await expect(dialog.getByRole('status')).toContainText('Done.');
  return { name: download.suggestedFilename(), bytes: new Uint8Array(readFileSync(await download.path())) };
}

test('a designer exports each kind of document, from the live design and from a version', async ({ signedIn }) => {
  const page = await signedIn('designer1');
  const address = await publishedGirder(page, NAME);
  await submitVersion(page, 1, 'As published');
  await enter(page, 'Web thickness', '10');

  await button(page, 'Export').click();
  await expect(page.getByRole('dialog')).toContainText('Of the live design');
  await button(page, 'Summary').click();
  await button(page, 'Chosen').click();
  await expect(page.getByRole('checkbox', { name: 'Interior girder' })).toBeChecked();
  const live = await exported(page, 'pdf');
  await expectAccessible(page, '[role=dialog]');
  await page.screenshot({ path: test.info().outputPath('dialog.png') });
  expect(live.name).toBe('1 1 script.pdf');
  expect((await extractText(live.bytes)).text[0]).toMatch(
    /=1\+1 <script>.*DRAFT, not a submitted version.*1 of 5 elements/s,
  );
  expect(strFromU8(unzipSync((await exported(page, 'xlsx')).bytes)['xl/workbook.xml'])).toContain('Interior girder');
  expect(strFromU8((await exported(page, 'dxf')).bytes)).toContain('DIMENSIONS');
  expect(strFromU8((await exported(page, 'ifc')).bytes)).toContain('IFCBEAM');

  await page.goto(`${address}?version=1`);
  await button(page, 'Export').click();
  await button(page, 'Summary').click();
  await button(page, 'Bahasa Indonesia').click();
  const version = await exported(page, 'docx');
  expect(version.name).toBe('1 1 script v1.docx');
  expect(strFromU8(unzipSync(version.bytes)['word/document.xml'])).toMatch(
    /DRAF, versi 1, belum diterbitkan.*3 gagal/s,
  );
});
