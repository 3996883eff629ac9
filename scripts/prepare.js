import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ensureInstalled, ensurePagesBuilt, ensureServerBuilt, root } from './setup.js';

// Builds what a package ships. npm runs this for `npm pack` and for an install from git, and also for every
// `npm ci` in a checkout, where it does nothing.

const pages = join(root, '.next');

/**
 * @param {string} path
 * @param {(text: string) => string} change
 */
function rewrite(path, change) {
  const text = readFileSync(path, 'utf8');
  const changed = change(text);
  if (changed !== text) writeFileSync(path, changed);
}

/** Next loads an external package as `name-hash`, through a link that npm does not pack. Its own name works anywhere. */
function unlinkExternals() {
  const links = join(pages, 'node_modules');
  if (!existsSync(links)) return;
  const aliases = readdirSync(links).flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(links, name)).map((inner) => `${name}/${inner}`) : name,
  );
  const files = readdirSync(join(pages, 'server'), { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.js')))
    rewrite(join(pages, 'server', file), (text) =>
      aliases.reduce((result, alias) => result.replaceAll(alias, alias.replace(/-[0-9a-f]+$/, '')), text),
    );
}

/** Next records the folder that it built in, and serves without it. */
function forgetFolder() {
  const folder = JSON.stringify(resolve(root)).slice(0, -1);
  for (const file of ['required-server-files.json', 'required-server-files.js'])
    rewrite(join(pages, file), (text) => text.replaceAll(`${folder}"`, '"."').replaceAll(`${folder}/`, '"./'));
}

// npm sets `npm_package_resolved` when it prepares this package for another.
if (process.env.npm_package_resolved || ['pack', 'publish'].includes(process.env.npm_command ?? '')) {
  ensureInstalled();
  // It keeps the chunks of every earlier build.
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  await ensureServerBuilt();
  await ensurePagesBuilt();
  unlinkExternals();
  forgetFolder();
}
