import { FORMAT, type ProjectContent } from '@bentang/project/document';
import { saveFile } from '../../_lib/save-file';

/** Saves the inputs on screen as a project file, which can be imported and which `bentang check` reads. */
export function downloadProject(name: string, content: ProjectContent): void {
  saveFile(`${name}.json`, 'application/json', JSON.stringify({ format: FORMAT, name, ...content }, null, 2));
}
