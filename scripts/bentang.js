#!/usr/bin/env node
import { existsSync } from 'node:fs';

// The `bentang` command. In a checkout it installs and builds whatever is missing first; a package comes built.

const isServing = process.argv[2] === 'serve';
if (isServing) Object.assign(process.env, { NODE_ENV: 'production' });

if (existsSync(new URL('setup.js', import.meta.url))) {
  const { ensureInstalled, ensurePagesBuilt, ensureServerBuilt } = await import('./setup.js');
  ensureInstalled();
  await ensureServerBuilt();
  if (isServing) await ensurePagesBuilt();
  // npm runs scripts at the root, but a relative path means the folder that the user was in.
  else if (process.env.npm_lifecycle_event === 'bentang' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
}
await import(new URL('../dist/bentang.js', import.meta.url).href);
