import type { Claim } from '@bentang/project/claims';
import { FORMAT, type ProjectContent } from '@bentang/project/document';
import { saveFile } from '../../_lib/save-file';

/** Saves the inputs on screen as a project file, which can be imported and which `bentang check` reads. */
export function downloadProject(name: string, content: ProjectContent, claims: readonly Claim[] = []): void {
  const entered = claims.map(({ element, on, id, printed, mark, note }) => ({ element, on, id, printed, mark, note }));
  const file = { format: FORMAT, name, ...content, ...(entered.length > 0 && { claims: entered }) };
  saveFile(`${name}.json`, 'application/json', JSON.stringify(file, null, 2));
}
