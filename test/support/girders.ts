import { initialInputs, kinds } from '@bentang/elements';
import { calculate, type Settings } from './examples';

const IDS = {
  'design-basis': 'basis',
  'road-deck': 'deck',
  'road-loads': 'road',
  'rail-loads': 'rail',
  'half-precast-deck': 'slab',
  'girder-splice': 'splice',
  'steel-bearing': 'bearing',
  'elastomeric-bearing': 'pad',
};

/** New elements of one girder's kind and of others, with their loads. The girder's id is `girder`. */
export function girderProject(girder: string, ...others: string[]) {
  const used = ['design-basis', 'road-deck', 'road-loads', 'rail-loads', 'earthquake', girder, ...others];
  const idOf = (kind: string): string => (kind === girder ? 'girder' : (IDS[kind] ?? kind));
  const linkTo = (options: readonly string[]) => idOf(options.includes(girder) ? girder : options[0]);
  const elements = used.map((kind) => ({
    ...{ id: idOf(kind), kind, name: kind },
    inputs: initialInputs(kinds.find(({ id }) => id === kind).inputs, linkTo),
  }));
  return { format: 1 as const, name: 'Test', elements };
}

export const spansOf = (...lengths: number[]) => lengths.map((length) => ({ length }));

export const box = (settings: Settings = {}, ...others: string[]) =>
  calculate(settings, girderProject('box-girder', ...others));
export const plate = (settings: Settings = {}, ...others: string[]) =>
  calculate(settings, girderProject('continuous-plate-girder', ...others));
