import { f, fill, text, valueIn } from '@bentang/sheet';
import { defineKind } from '../kind';
import { crossSection } from './drawing';
import { inputs, type RoadDeck } from './inputs';

export type { RoadDeck };

const label = {
  width: text('Overall width', 'Lebar total'),
  kerb: text('Edge of the slab to the kerb', 'Tepi pelat ke kerb'),
  footway: text('Footway width', 'Lebar trotoar'),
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
      'The strength of the slab, its overhang, the footways and the barriers.',
      'Kekuatan pelat, kantilever, trotoar, dan penghalang.',
    ),
    text(
      'Skew, curvature, a median, and spans that are continuous.',
      'Jembatan miring, lengkung, median, dan bentang menerus.',
    ),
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
    const outputs = { ...deck, width, kerb };
    return { outputs, highlights: [width, footway], drawings: [crossSection(outputs)] };
  },
});
