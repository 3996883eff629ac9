import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../scripts/browser.js';

/** A page of headless Chromium, signed in by a session's cookie. */
export async function withPage<T>(url: string, cookie: string, use: (page: Page) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    // Without a graphics card, compositing through emulated GL would take the cores that the server needs.
    args: ['--disable-gpu-compositing'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const [name = '', value = ''] = cookie.split('=');
    await page.context().addCookies([{ name, value, url }]);
    return await use(page);
  } finally {
    await browser.close();
  }
}
