import { exportAs, formats } from '@bentang/documents';
import { ENGINE_VERSION, evaluateProject } from '@bentang/project';
import { listTemplates } from '../server/projects/templates';
import type { Figure } from './measure';

/** Each once and cold, as a user's export is. */
export async function documents(): Promise<Figure[]> {
  const project = listTemplates().find(({ id }) => id === 'gempolsewu')?.project;
  if (!project) throw new Error('There is no Gempolsewu example');
  const [results, madeAt] = [evaluateProject(project), new Date().toISOString()];
  const figures: Figure[] = [];
  for (const format of formats) {
    const started = performance.now();
    await exportAs(format, {
      project,
      results,
      madeAt,
      engine: ENGINE_VERSION,
      language: 'en',
      versions: [],
      reviews: {},
      signOffs: [],
    });
    figures.push({
      name: `Export all of Gempolsewu as ${format}`,
      times: [performance.now() - started],
      target: format === 'pdf' ? { of: 'median', under: 10_000 } : undefined,
    });
  }
  return figures;
}
