import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseProject, type ProjectFile } from '@bentang/project';
import { root } from '../root';

export interface Template {
  readonly id: string;
  /** A design that passes, as opposed to the one that was published. */
  readonly revised: boolean;
  readonly project: ProjectFile;
}

let templates: readonly Template[] | undefined;

/** Every file in `examples/`, the revised ones first. */
export function listTemplates(): readonly Template[] {
  const folder = join(root, 'examples');
  templates ??= readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({
      id: basename(name, '.json'),
      revised: name.endsWith('-revised.json'),
      project: parseProject(JSON.parse(readFileSync(join(folder, name), 'utf8'))),
    }))
    .sort((a, b) => Number(b.revised) - Number(a.revised) || a.id.localeCompare(b.id));
  return templates;
}
