import { FORMAT, type ProjectContent } from '@bentang/project/document';

/** Saves the inputs on screen as a project file, which `bentang check` reads. */
export function downloadProject(name: string, content: ProjectContent): void {
  const file = new Blob([JSON.stringify({ format: FORMAT, name, ...content }, null, 2)], { type: 'application/json' });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: `${name}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
