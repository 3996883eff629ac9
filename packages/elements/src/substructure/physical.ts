import { text, type Quantity } from '@bentang/sheet';
import type { BarSet, Part, Physical, Role, Stand } from '../physical';
import { counted, countOver, ofGrade, spaced, type Bars } from '../physical/bars';
import { bridgeOf } from '../physical/bridge';
import { body, centred, claim, concreteOf, crosswise, m, polygon } from '../physical/solids';
import type { Materials } from '../reinforced/inputs';
import { slabOutline, type Slab } from './base';
import type { DeckInputs } from './deck-inputs';
import type { Links } from './links';
import type { SlabBars } from './slab';
import type { WallBars } from './wall';

const BASE = text('Base slab', 'Pelat dasar');

function linkBars(links: Links, length: number, width: number, depth: number): Bars[] {
  if (links.given === 'none') return [];
  return [counted(links.diameter, countOver(length, links.spacing) * countOver(width, links.across), depth, 'tie')];
}

/** In both faces. Its upright bars go on for `foot` into what it stands on. */
export function wallBarSets(
  { upright: up, level, links }: WallBars,
  { fy, cover }: Materials,
  size: Readonly<Record<'length' | 'height' | 'thickness' | 'foot', number>>,
): BarSet[] {
  const c = 2 * m(cover);
  const [length, height] = [size.length - c, size.height - c];
  return ofGrade(
    fy,
    spaced(up, length, height + size.foot, 'hooked', 2),
    spaced(level, height, length, 'straight', 2),
    ...linkBars(links, height, length, size.thickness - c),
  );
}

export function slabBarSets(slab: Slab, given: SlabBars, breadth = m(slab.width)): BarSet[] {
  const c = 2 * m(given.materials.cover);
  const [length, width] = [m(slab.length) - c, breadth - c];
  return ofGrade(
    given.materials.fy,
    ...[given.bottomX, given.topX].map((mesh) => spaced(mesh, width, length, 'hooked')),
    ...[given.bottomY, given.topY].map((mesh) => spaced(mesh, length, width, 'hooked')),
    ...linkBars(given.links, length, width, (m(slab.edge) + m(slab.root)) / 2 - c),
  );
}

/** A support draws its own slab, unchecked, until a cap or a footing gives it `bars`. */
export function basePart(slab: Slab, role: Role, fc: Quantity, bars?: BarSet[], width = m(slab.width)): Part {
  const profile = polygon(slabOutline(slab).map(([x, z]) => [x / 1000, z / 1000]));
  return {
    id: 'base',
    name: BASE,
    body: body(role, concreteOf(fc), crosswise(profile, centred(width))),
    claim: claim(slab.length, 'base', bars ? 1 : 0),
    ...(bars ? { bars } : { isUnchecked: true }),
  };
}

/** With the element that gave the slab its size, unless that is the one that `own` belongs to. */
export const withSlab = ({ length: { element } }: Slab, own: Quantity): Pick<Physical, 'stands'> =>
  element === own.element ? {} : { stands: { on: 'element', element } };

type Under = Extract<Stand, { on: 'support' }>;

export function under(
  { reactions }: DeckInputs,
  rest: Omit<Under, 'on' | 'bridge' | 'support'>,
): Pick<Physical, 'stands'> {
  if (reactions.from === 'typed') return {};
  return {
    stands: { on: 'support', bridge: bridgeOf(reactions.superstructure), support: reactions.support.base, ...rest },
  };
}
