import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file runs from `server/` in tests and from `dist/` once bundled: one level down either way. */
export const root = join(dirname(fileURLToPath(import.meta.url)), '..');
