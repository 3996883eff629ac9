import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file runs from `server/` in tests and from `dist/` once bundled: one level down either way. */
export const root = join(dirname(fileURLToPath(import.meta.url)), '..');

/** An installed copy keeps its data apart from itself, since npm replaces its folder at every upgrade. */
export const defaultDataDir = (): string => join(existsSync(join(root, 'server')) ? root : homedir(), '.bentang');
