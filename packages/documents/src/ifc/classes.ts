import type { Role, Trade } from '@bentang/elements/physical';

/** The entity and the predefined type of each role. */
export const classes: Readonly<Record<Role, readonly [entity: string, type: string]>> = {
  girder: ['Beam', 'GIRDER_SEGMENT'],
  diaphragm: ['Beam', 'DIAPHRAGM'],
  beam: ['Beam', 'BEAM'],
  chord: ['Member', 'CHORD'],
  brace: ['Member', 'BRACE'],
  member: ['Member', 'MEMBER'],
  plate: ['Plate', 'SPLICE_PLATE'],
  'base-plate': ['Plate', 'BASE_PLATE'],
  slab: ['Slab', 'FLOOR'],
  footway: ['Slab', 'SIDEWALK'],
  'approach-slab': ['Slab', 'APPROACH_SLAB'],
  surfacing: ['Course', 'PAVEMENT'],
  parapet: ['Wall', 'PARAPET'],
  post: ['Member', 'POST'],
  pad: ['Bearing', 'ELASTOMERIC'],
  pin: ['Bearing', 'ROCKER'],
  roller: ['Bearing', 'ROLLER'],
  key: ['Member', 'USERDEFINED'],
  'pier-head': ['Beam', 'PIERCAP'],
  'pier-stem': ['Column', 'PIERSTEM'],
  column: ['Column', 'COLUMN'],
  'shear-wall': ['Wall', 'SHEAR'],
  'retaining-wall': ['Wall', 'RETAININGWALL'],
  'pile-cap': ['Footing', 'PILE_CAP'],
  footing: ['Footing', 'PAD_FOOTING'],
  'tie-beam': ['Footing', 'FOOTING_BEAM'],
  'driven-pile': ['Pile', 'DRIVEN'],
  'bored-pile': ['Pile', 'BORED'],
  stair: ['Member', 'STRINGER'],
  fill: ['EarthworksFill', 'EMBANKMENT'],
};

/** The standard set that holds an entity's volume, and its name there. */
export function volumeSet(entity: string): readonly [set: string, volume: string] {
  if (entity === 'Bearing') return ['Qto_BodyGeometryValidation', 'NetVolume'];
  return [
    `Qto_${entity}BaseQuantities`,
    { Course: 'Volume', EarthworksFill: 'CompactedVolume' }[entity] ?? 'NetVolume',
  ];
}

type Look = readonly [category: string, colour: readonly [number, number, number]];

const CONCRETE: Look = ['concrete', [0.75, 0.75, 0.73]];
const STEEL: Look = ['steel', [0.38, 0.47, 0.58]];

const looks: Partial<Record<Trade, Look>> = {
  concrete: CONCRETE,
  precast: CONCRETE,
  steel: STEEL,
  bearing: STEEL,
  pad: ['rubber', [0.15, 0.15, 0.15]],
  asphalt: ['asphalt', [0.25, 0.25, 0.27]],
  granular: ['stone', [0.62, 0.58, 0.5]],
  fill: ['earth', [0.63, 0.5, 0.34]],
};

export const lookOf = (trade: Trade): Look => looks[trade] ?? ['other', [0.6, 0.6, 0.6]];
