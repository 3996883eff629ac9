import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/browser.js';

/** Each window would load two pages for its address bar. This list replaces Playwright's own, whence the rest. */
const UNWANTED =
  'WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup PreloadTopChromeWebUI InitialWebUI WebUIReloadButton AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsUpgrades LensOverlay MediaRouter PaintHolding OptimizationHints NetworkTimeServiceQuerying AimEnabled PreconnectToSearch'.split(
    ' ',
  );

export default defineConfig({
  testDir: 'test/e2e',
  forbidOnly: true,
  // Each worker starts a server of its own.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: await findChromium(),
      // Without a graphics card, compositing through emulated GL is the slow way.
      args: ['--disable-gpu-compositing', `--disable-features=${UNWANTED.join()}`],
    },
  },
});
