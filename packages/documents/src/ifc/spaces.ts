import { fill, text, type Text } from '@bentang/sheet';
import { extentOf, type Piece } from '../model';
import type { Source } from '../source';
import { classes } from './classes';
import { enumerated, type Value } from './step';

/** A spatial element. `rest` are its attributes after the composition type. */
export interface Space {
  readonly key: string;
  readonly entity: string;
  readonly name: string;
  readonly rest: readonly Value[];
}

const names = {
  SUPERSTRUCTURE: text('Superstructure', 'Bangunan atas'),
  DECK: text('Deck', 'Lantai jembatan'),
  SUBSTRUCTURE: text('Substructure', 'Bangunan bawah'),
  FOUNDATION: text('Foundation', 'Fondasi'),
  ABUTMENT: text('Abutment, support {n}', 'Kepala jembatan, tumpuan {n}'),
  PIER: text('Pier, support {n}', 'Pilar, tumpuan {n}'),
};

const APPROACH = text('Approach road', 'Jalan pendekat');
const LEVEL = text('Level {n}', 'Lantai {n}');
const DECK = ['slab', 'footway', 'surfacing', 'parapet', 'post'];

/** In m. What hangs this close under a floor belongs to it. */
const UNDER_FLOOR = 0.9;

/** The spaces below the site that lead to a piece, the outermost first. */
export function spacesOf(piece: Piece, { project, results, language }: Source): Space[] {
  const {
    site: { root, zone, station = 0, key: place },
    part: { body },
  } = piece;
  const say = (words: Text, n = 0): string => fill(words, { n })[language];
  const levels = results.find(({ id }) => id === root)?.physical?.levels;
  if (levels) {
    const { min, max } = extentOf(piece) ?? { min: piece.at, max: piece.at };
    const middle = body?.role === 'retaining-wall' ? 0 : (min[2] + max[2]) / 2;
    const n = levels.filter((z) => z <= middle + UNDER_FLOOR).length;
    const name = project.elements.find(({ id }) => id === root)?.name ?? root;
    return [
      { key: root, entity: 'IfcBuilding', name, rest: [undefined, undefined, undefined] },
      { key: `${root}/${n}`, entity: 'IfcBuildingStorey', name: say(LEVEL, n), rest: [levels[n - 1] ?? 0] },
    ];
  }
  if (zone === 'alone' || !body) return [];
  if (zone === 'approach' && body.role !== 'approach-slab')
    return [{ key: `${root}/road`, entity: 'IfcRoad', name: say(APPROACH), rest: [enumerated('NOTDEFINED')] }];

  const bridge = { key: root, entity: 'IfcBridge', name: project.name, rest: [enumerated('NOTDEFINED')] };
  const part = (type: keyof typeof names, where = ''): Space => ({
    key: `${root}/${type}/${where}`,
    entity: 'IfcBridgePart',
    name: say(names[type], station),
    rest: [enumerated(where ? 'LONGITUDINAL' : 'VERTICAL'), enumerated(type)],
  });
  if (zone === 'superstructure')
    return body.role === 'key'
      ? [bridge, part('SUBSTRUCTURE')]
      : [bridge, part('SUPERSTRUCTURE'), ...(DECK.includes(body.role) ? [part('DECK')] : [])];
  if (zone === 'approach') return [bridge, part('SUBSTRUCTURE')];
  if (['Pile', 'Footing'].includes(classes[body.role][0])) return [bridge, part('SUBSTRUCTURE'), part('FOUNDATION')];
  return [bridge, part('SUBSTRUCTURE'), part(body.role.startsWith('pier') ? 'PIER' : 'ABUTMENT', place)];
}
