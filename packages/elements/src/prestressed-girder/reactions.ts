import { f, text, type Sheet } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import { girderEnd, spanReactions, type Superstructure, type Weight } from '../superstructure';
import type { Bay, Erected } from './erected';
import type { Precast } from './precast';

const label = {
  block: text('Extra weight of one end block', 'Berat tambahan satu blok ujung'),
  girders: text('Weight of the girders', 'Berat gelagar'),
  diaphragms: text('Weight of the diaphragms', 'Berat diafragma'),
  panels: text('Weight of the panels', 'Berat pelat dek'),
  utilities: text('Reaction from utilities, within MA', 'Reaksi akibat utilitas, dalam MA'),
  atEnd: text('End block, and the rest of the end diaphragm', 'Blok ujung, dan sisa diafragma ujung'),
};

export function superstructureOf(
  sheet: Sheet,
  { inputs, L, section, stations }: Precast,
  bay: Bay,
  erected: readonly Erected[],
): Superstructure {
  const s = sheet.section('reactions', text('Reactions', 'Reaksi'));
  const { loads, anchorage, diaphragms, concrete } = inputs;
  const { count } = loads.deck.girders;
  const own = s.under(loads.rules.provisions.selfWeight);
  const block = own.step(
    'W_e',
    'kN',
    label.block,
  )`max(0, ${anchorage.width} * ${section.h} - ${section.A}) * ${anchorage.length} * ${concrete.unitWeight}`;
  const weights: Weight[] = [
    ['precast', own.step('W_g', 'kN', label.girders)`${count} * (${section.w} * ${L} + 2 * ${block})`],
    [
      diaphragms.construction.option,
      own.step('W_dia', 'kN', label.diaphragms)`(${count} - 1) * ${diaphragms.lines} * ${bay.diaphragm}`,
    ],
  ];
  if (bay.panel)
    weights.push(['precast', own.step('W_pan', 'kN', label.panels)`(${count} - 1) * ${bay.panel.weight} * ${L}`]);

  const ends = erected.map(({ position, line: { share, wTD, P }, shears, composite }) => {
    const end = s.scope(position);
    const { effects } = shears(end, stations.support);
    const TT = loads2005.truckReaction(end, effects.TT, {
      share: share.shear.truck,
      allowance: loads.truckAllowance,
      provision: loads.rules.provisions.truck,
    });
    const direct = end.step(
      'R_e',
      'kN',
      label.atEnd,
    )`${block} + ${bay.diaphragm} / ${position === 'exterior' ? f`4` : f`2`}`;
    const utilities = share.wUtilities && end.step('R_ut', 'kN', label.utilities)`${share.wUtilities} * ${L} / 2`;
    const traffic = { w: share.wTP ? f`${wTD} + ${share.wTP}` : wTD, P, EI: f`${section.Ec} * ${composite.Ic}` };
    return girderEnd(
      end,
      loads,
      position,
      { ...effects, TT, utilities, permanent: [...effects.permanent, ['precast', direct]] },
      traffic,
    );
  });
  return {
    loads,
    depth: section.hTotal,
    soffitWidth: section.bb,
    reactions: spanReactions(s, loads, weights, section.hTotal, concrete.fc),
    ends,
  };
}
