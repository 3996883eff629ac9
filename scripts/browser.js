import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root } from './setup.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @returns {Promise<string | undefined>} CHROMIUM_PATH, a Chromium on PATH, or the one that Playwright installed */
export async function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const { chromium } = await import('@playwright/test');
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** Root on Debian gets the system's Chromium; anyone else gets Playwright's own. */
export async function ensureChromium() {
  const debian = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
  const installers = [
    ...(process.getuid?.() === 0 && existsSync('/etc/debian_version') ? [debian] : []),
    'npx playwright install chromium',
  ];
  for (const installer of installers) {
    if (await findChromium()) break;
    console.error(`No Chromium was found. Running: ${installer}`);
    spawnSync(installer, { cwd: root, shell: true, stdio: 'inherit' });
  }
  const found = await findChromium();
  if (found && existsSync(found)) return;
  console.error(
    'The browser tests need Chromium. Install it (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH to a Chromium or Chrome.',
  );
  process.exit(1);
}
