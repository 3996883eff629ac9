import { f, fill, text, valueIn } from '@bentang/sheet';
import { defineKind } from '../kind';
import { crossSection } from './drawing';
import { inputs, type RoadDeck } from './inputs';
import { physicalOf } from './physical';

export type { RoadDeck };
export { deckShapes, girderCentres } from './drawing';

const label = {
  width: text('Overall width', 'Lebar total'),
  kerb: text('Edge of the slab to the kerb', 'Tepi pelat ke kerb'),
  footway: text('Footway width', 'Lebar trotoar'),
  walkway: text('Width for walking', 'Lebar untuk pejalan kaki'),
  services: text('Lighting, drains and utilities', 'Penerangan, drainase, dan utilitas'),
  tooNarrow: text(
    'The carriageway and barriers do not fit on a deck {width} m wide. Narrow them, or add girders, spacing or overhang.',
    'Jalur dan penghalang tidak muat pada lantai selebar {width} m. Persempit, atau tambah gelagar, jarak, atau kantilever.',
  ),
};

export const roadDeck = defineKind<typeof inputs, RoadDeck>({
  id: 'road-deck',
  title: text('Road deck', 'Lantai jembatan jalan'),
  description: text(
    'The span and cross-section of a concrete deck on evenly spaced girders.',
    'Bentang dan potongan melintang lantai beton di atas gelagar berjarak sama.',
  ),
  inputs,
  notCovered: [
    text(
      'The strength of the slab, the footways and the barriers: each has an element of its own.',
      'Kekuatan pelat, trotoar, dan penghalang: masing-masing memiliki elemen sendiri.',
    ),
    text('Curvature, a median, and spans that are continuous.', 'Jembatan lengkung, median, dan bentang menerus.'),
  ],
  calculate(sheet, deck) {
    const s = sheet.section('geometry', text('Geometry', 'Geometri'));
    const { girders, carriageway, barrier } = deck;
    const width = s.step('B', 'm', label.width)`(${girders.count} - 1) * ${girders.spacing} + 2 * ${girders.overhang}`;
    const kerb = s.step('y_k', 'm', label.kerb)`(${width} - ${carriageway}) / 2`;
    s.require(
      f`${barrier.width} <= ${kerb} + 0.001[mm]`,
      carriageway,
      fill(label.tooNarrow, { width: valueIn(width) }),
    );
    const footway = s.step('b_f', 'm', label.footway)`max(0, ${kerb} - ${barrier.width})`;
    const walkway = s.step('b_TP', 'm', label.walkway)`max(0, ${footway} - ${deck.footway.kerb})`;
    const services =
      barrier.utilities.base > 0
        ? s.step('w_u', 'kN/m', label.services)`${barrier.services} + ${barrier.utilities}`
        : barrier.services;
    const outputs = { ...deck, barrier: { ...barrier, services }, width, kerb, footwayWidth: footway, walkway };
    return { outputs, physical: physicalOf(outputs), highlights: [width, footway], drawings: [crossSection(outputs)] };
  },
});
