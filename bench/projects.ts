import { evaluateProject } from '@bentang/project';
import { listTemplates } from '../server/projects/templates';
import { timed, type Figure } from './measure';

export function projects(): Figure[] {
  return listTemplates().map(({ id, project }) => ({
    name: `Calculate all of ${id}`,
    times: timed(20, () => evaluateProject(project)),
    target: id.startsWith('jakarta-lrt') ? { of: 'median', under: 500 } : undefined,
  }));
}
