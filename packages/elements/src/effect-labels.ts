import { fill, text, type Text } from '@bentang/sheet';

const loads = {
  g: text('weight of the girder', 'berat gelagar'),
  steel: text('steel', 'baja'),
  pan: text('deck panels', 'pelat dek'),
  dia: text('diaphragms', 'diafragma'),
  slab: text('slab', 'pelat'),
  barrier: text('barriers', 'penghalang'),
  MS: text('self weight', 'berat sendiri'),
  MA: text('superimposed dead load', 'beban mati tambahan'),
  TD: text('lane load D', 'beban lajur D'),
  truck: text('one whole truck', 'satu truk penuh'),
  TB: text('braking', 'gaya rem'),
  TP: text('pedestrians', 'pejalan kaki'),
  EW: text('wind on vehicles', 'angin pada kendaraan'),
  EQ: text('earthquake', 'gempa'),
};

/** A load on a girder, as the subscript of its effects. */
export type LoadName = keyof typeof loads;

const labelsFor = (template: Text): Record<LoadName, Text> =>
  Object.fromEntries(Object.entries(loads).map(([name, load]) => [name, fill(template, { load })])) as Record<
    LoadName,
    Text
  >;

export const momentLabel = labelsFor(text('Moment, {load}', 'Momen, {load}'));
export const shearLabel = labelsFor(text('Shear, {load}', 'Geser, {load}'));
