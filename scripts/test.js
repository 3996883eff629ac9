import { ensureChromium } from './browser.js';
import { ensureInstalled, ensurePagesBuilt, ensureServerBuilt, runTool } from './setup.js';

ensureInstalled();
await ensureServerBuilt();
await ensurePagesBuilt();
runTool('vitest/vitest.mjs', ['run']);
await ensureChromium();
runTool('@playwright/test/cli.js', ['test']);
