import { ensureInstalled, ensurePagesBuilt, ensureServerBuilt } from './setup.js';

// The `bentang` command in a checkout: it installs and builds whatever is missing first.

ensureInstalled();
await ensureServerBuilt();
if (process.argv[2] === 'serve') {
  Object.assign(process.env, { NODE_ENV: 'production' });
  await ensurePagesBuilt();
} else if (process.env.npm_lifecycle_event === 'bentang' && process.env.INIT_CWD) {
  // npm runs scripts at the root, but a relative path means the folder that the user was in.
  process.chdir(process.env.INIT_CWD);
}
await import(new URL('../dist/bentang.js', import.meta.url).href);
