import { rankDrivers, sweepInput } from '@bentang/project';
import { listTemplates } from '../server/projects/templates';
import { timed, type Figure } from './measure';

export function drivers(): Figure[] {
  const project = listTemplates().find(({ id }) => id === 'tangerang-plate-girder')?.project;
  if (!project) throw new Error('The Tangerang example is missing');
  const check = { elementId: 'girder', checkId: 'shear.end-panel' };
  const input = { element: 'girder', path: 'stiffeners.endPanel' };
  return [
    { name: "Rank the 64 inputs of Tangerang's end panel", times: timed(3, () => rankDrivers(project, check)) },
    {
      name: 'Plot it against the length of the panel',
      times: timed(3, () => sweepInput(project, { ...check, input })),
    },
  ];
}
