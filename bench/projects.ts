import { evaluateProject } from '@bentang/project';
import { listTemplates } from '../server/projects/templates';
import { timed, type Figure } from './measure';

/** In ms, by the start of an example's name. */
const TARGETS = { gempolsewu: 100, 'jakarta-lrt': 500, tayan: 2000, 'one-east': 3000 };

export function projects(): Figure[] {
  return listTemplates().map(({ id, project }) => {
    const [, under] = Object.entries(TARGETS).find(([name]) => id.startsWith(name)) ?? [];
    return {
      name: `Calculate all of ${id}`,
      times: timed((under ?? 0) >= 2000 ? 3 : (under ?? 0) >= 500 ? 10 : 20, () => evaluateProject(project)),
      target: under === undefined ? undefined : { of: 'median', under },
    };
  });
}
