import { text, type Problem } from '@bentang/sheet';
import { designGirder, notCoveredByEither, type ContinuousGirder } from '../continuous-girder';
import {
  arrangement,
  deflectionClass,
  details,
  segmentColumns,
  segmentsHelp,
  segmentsTitle,
  spans,
} from '../continuous-girder/inputs';
import { shortestSpan } from '../continuous-girder/layout';
import { roadOnGirder } from '../continuous-girder/road-carried';
import type { GirderSpec } from '../continuous-girder/spec';
import { girderProblems } from '../continuous-girder/validate';
import { link, number, table, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { inputs as simple } from '../plate-girder/inputs';
import { unless } from '../problems';
import { roadLoads } from '../road-loads';

const { bottom, ...upper } = segmentColumns;

const inputs = {
  loads: link(
    roadLoads,
    text('Loads', 'Beban'),
    text(
      'They bring the deck’s cross-section. Its span is not used here.',
      'Membawa potongan melintang lantai. Bentangnya tidak dipakai di sini.',
    ),
  ),
  position: simple.position,
  deflection: deflectionClass,
  spans: spans(25, 25),
  arrangement,
  segments: table(
    segmentsTitle,
    {
      ...upper,
      bottomWidth: number('b_b', 'mm', text('Bottom width', 'Lebar sayap bawah'), {
        min: 150,
        max: 2000,
        initial: 500,
      }),
      bottom,
    },
    segmentsHelp,
    {
      maxRows: 60,
      initial: [
        { x: 0, depth: 1400 },
        { x: 17.5, depth: 1400, joint: 'splice' },
      ],
    },
  ),
  ...details,
};
type Inputs = InputsOf<typeof inputs>;

const NO_INTERIOR = text(
  'A deck on two girders has no interior girder.',
  'Lantai dengan dua gelagar tidak memiliki gelagar dalam.',
);

function specOf(given: Inputs): GirderSpec {
  const {
    loads,
    position: { option },
  } = given;
  const { slab, girders } = loads.deck;
  return {
    ...given,
    basis: loads.basis,
    slab: {
      ...slab,
      ts: slab.thickness,
      width: loads[option].slabWidth,
      spacing: girders.spacing,
      overhang: option === 'exterior' ? girders.overhang : undefined,
    },
  };
}

function validate(given: Inputs): Problem[] {
  const { loads, position } = given;
  return [
    ...unless(position.option === 'exterior' || loads.deck.girders.count.base > 2, position, NO_INTERIOR),
    ...girderProblems(specOf(given)),
  ];
}

export const continuousPlateGirder = defineKind<typeof inputs, ContinuousGirder>({
  id: 'continuous-plate-girder',
  title: text('Continuous plate girder', 'Gelagar pelat menerus'),
  description: text(
    'One welded I-girder of a road deck, continuous over any number of spans, haunched and with plates that change by segment.',
    'Satu gelagar I las pada lantai jalan, menerus pada berapa pun bentang, dengan tinggi dan pelat yang berubah per segmen.',
  ),
  inputs,
  notCovered: [
    text(
      'The girders in the other position: interior and exterior each need an element.',
      'Gelagar pada posisi lain: gelagar dalam dan gelagar tepi masing-masing perlu elemen sendiri.',
    ),
    ...notCoveredByEither,
    text(
      'Lateral bending of the bottom flange from wind or earthquake, and the bracing against them.',
      'Lentur lateral sayap bawah akibat angin atau gempa, serta ikatannya.',
    ),
  ],
  validate,
  calculate(sheet, given) {
    const s = sheet.section('loads', text('Loads on the girder', 'Beban pada gelagar')).given(given.position);
    const carried = roadOnGirder(s, given.loads, given.position.option, shortestSpan(given.spans));
    return designGirder(sheet, specOf(given), carried, given);
  },
});
