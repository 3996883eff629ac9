import { f, text, type Sheet } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import { girderEnd, spanReactions, type Superstructure } from '../superstructure';
import { truckOn } from './actions';
import type { Girder } from './girder';

const label = {
  steel: text(
    'Weight of the girders, all taken like this one',
    'Berat seluruh gelagar, dianggap sama dengan gelagar ini',
  ),
  depth: text('Depth of the girder and the slab', 'Tinggi gelagar beserta pelat'),
};

export function superstructureOf(
  sheet: Sheet,
  { section, composite, actions, endShear, inputs }: Girder,
): Superstructure {
  const s = sheet.section('reactions', text('Reactions', 'Reaksi'));
  const { loads, share, L, wSteel, wTD, P } = actions;
  const depth = s.step('h_t', 'mm', label.depth)`${section.d} + ${composite.slab.ts}`;
  const steel = s.step('W_steel', 'kN', label.steel)`${loads.deck.girders.count} * ${wSteel} * ${L}`;
  const end = s.scope('bearing');
  const TT = loads2005.truckReaction(end, endShear.effects.TT, truckOn(actions, 'shear'));
  const traffic = { w: share.wTP ? f`${wTD} + ${share.wTP}` : wTD, P, EI: f`${section.E} * ${composite.short.I}` };
  return {
    loads,
    depth,
    soffitWidth: section.bottom.b,
    reactions: spanReactions(s, loads, [['steel', steel]], depth),
    ends: [girderEnd(end, loads, inputs.position.option, { ...endShear.effects, TT }, traffic)],
  };
}
