import { text, type Quantity } from '@bentang/sheet';
import type { Physical } from '../physical';
import { girderLines, onDeck, simpleBridge, studsOf, weldOf } from '../physical/bridge';
import { body, centred, cuboid, m, steelOf, type Range } from '../physical/solids';
import type { Girder } from './girder';

const BRACING = text(
  'Cross-frames, bracing and splices have no sizes here, and are not counted.',
  'Rangka melintang, ikatan angin, dan sambungan tidak memiliki ukuran di sini, dan tidak dihitung.',
);

export function physicalOf({ inputs, layout }: Girder): Physical {
  const {
    loads: { deck },
    web,
    topFlange,
    bottomFlange,
    stiffeners,
    bearingStiffeners: bearing,
  } = inputs;
  const [L, top] = [m(deck.span), -m(topFlange.thickness)];
  const [foot, face] = [top - m(web.depth), m(web.thickness) / 2];
  const soffit = foot - m(bottomFlange.thickness);
  const solids = [
    cuboid([0, L], centred(m(topFlange.width)), [top, 0]),
    cuboid([0, L], [-face, face], [foot, top]),
    cuboid([0, L], centred(m(bottomFlange.width)), [soffit, foot]),
  ];
  const stiffen = (xs: Range, width: Quantity, sides: readonly number[], gap = 0): number =>
    solids.push(...sides.map((side) => cuboid(xs, [side * face, side * (face + m(width))], [foot + gap, top])));
  if (stiffeners.layout !== 'none') {
    const sides = stiffeners.sides.option === 'pair' ? [1, -1] : [1];
    for (const { from } of layout.panels.slice(1))
      stiffen(centred(m(stiffeners.thickness), m(from)), stiffeners.width, sides, m(stiffeners.weldStop));
  }
  if (bearing.layout === 'pair')
    for (const x of [0, L]) stiffen(centred(m(bearing.thickness), x), bearing.width, [1, -1]);
  return {
    stands: onDeck(deck),
    bridge: simpleBridge(deck, -soffit),
    notes: [BRACING],
    parts: girderLines(deck, inputs.position.option, {
      body: body('girder', steelOf(inputs.steel.fy), ...solids),
      items: [studsOf(inputs.studs, L), weldOf(inputs.weld.leg, 4 * L)],
    }),
  };
}
