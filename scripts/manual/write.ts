import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { DOCS, generatedPages, newElements } from './pages';

const pages = generatedPages(newElements());
rmSync(new URL('elements', DOCS), { recursive: true, force: true });
mkdirSync(new URL('elements', DOCS));
for (const [path, text] of pages) writeFileSync(new URL(path, DOCS), text);
