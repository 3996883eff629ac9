import { text, type Problem, type Quantity } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import { link, number, type InputsOf } from '../fields';
import { arrow, box, dimension, mm, type Drawing } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { checkBending, checkCover, checkSecondary, checkShear, designMoment } from '../reinforced/checks';
import { barAlong, barsAcross } from '../reinforced/drawing';
import { edgeMoments } from '../reinforced/edge';
import { materials, mesh } from '../reinforced/inputs';
import { coverProblems, meshProblems, slabSection, stripWidth } from '../reinforced/section';
import { roadLoads } from '../road-loads';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  loads: link(
    roadLoads,
    text('Loads', 'Beban'),
    text(
      'They bring the sizes of the footway and kerb from the deck.',
      'Membawa ukuran trotoar dan kerb dari elemen lantai.',
    ),
  ),
  top: mesh(
    text('Sidewalk bars', 'Tulangan trotoar'),
    't',
    13,
    200,
    text('In the top, across the bridge.', 'Di sisi atas, melintang jembatan.'),
  ),
  along: mesh(text('Sidewalk secondary bars', 'Tulangan bagi trotoar'), 'a', 10, 250),
  kerb: mesh(
    text('Kerb bars', 'Tulangan kerb'),
    'k',
    10,
    200,
    text('Upright, in the face beside the road.', 'Tegak, pada sisi yang menghadap jalan.'),
  ),
  kerbAlong: mesh(text('Kerb secondary bars', 'Tulangan bagi kerb'), 'ka', 8, 200),
  fraction: number('k_d', '%', text('Least secondary bars', 'Tulangan bagi minimum'), {
    min: 10,
    max: 100,
    initial: 20,
    help: text('As a part of the main bars.', 'Sebagai bagian tulangan utama.'),
  }),
  materials,
};
export type Inputs = InputsOf<typeof inputs>;

const label = {
  sidewalk: text('Sidewalk', 'Trotoar'),
  kerb: text('Kerb'),
  reach: text(
    'Cantilever, to the kerb or to the girder if that is nearer',
    'Kantilever, hingga kerb atau hingga gelagar bila lebih dekat',
  ),
  thrust: text('Thrust at the top', 'Dorongan di puncak'),
  Mu: text('Design moment', 'Momen terfaktor'),
  Vu: text('Design shear', 'Geser terfaktor'),
  noFootway: text(
    'The deck has no footway as wide as its kerb of {kerb} mm.',
    'Lantai tidak memiliki trotoar selebar kerbnya, {kerb} mm.',
  ),
};

function validate({ loads: { deck }, top, along, kerb, kerbAlong, materials: { cover } }: Inputs): Problem[] {
  const { footway, footwayWidth } = deck;
  const stacked = (main: Inputs['top'], secondary: Inputs['top']): number => mm(main.diameter) + mm(secondary.diameter);
  return [
    ...unless(mm(footwayWidth) > 0 && mm(footwayWidth) >= mm(footway.kerb) - 0.001, footway.kerb, label.noFootway, {
      kerb: mm(footway.kerb),
    }),
    ...[
      ...coverProblems(cover, footway.thickness, stacked(top, along), 1),
      ...coverProblems(cover, footway.kerb, stacked(kerb, kerbAlong)),
    ].slice(0, 1),
    ...meshProblems(top, along, kerb, kerbAlong),
  ];
}

function drawing({ loads: { deck }, top, along, kerb, kerbAlong, materials }: Inputs): Drawing {
  const [edge, t, c, ts] = [mm(deck.kerb), mm(deck.footway.thickness), mm(materials.cover), mm(deck.slab.thickness)];
  const [rail, back] = [mm(deck.barrier.width), edge - mm(deck.footway.kerb)];
  const [upper, face] = [t - c - mm(top.diameter) / 2, edge - c - mm(kerb.diameter) / 2];
  const [under, behind] = [
    upper - (mm(top.diameter) + mm(along.diameter)) / 2,
    face - (mm(kerb.diameter) + mm(kerbAlong.diameter)) / 2,
  ];
  return {
    id: 'sidewalk',
    title: text('Sidewalk and kerb', 'Trotoar dan kerb'),
    shapes: [
      box('detail', [0, -ts], [edge + t, 0]),
      box('concrete', [0, 0], [back, t]),
      box('concrete', [back, 0], [edge, t]),
      box('detail', [0, t], [rail, 1.5 * t]),
      ...arrow([edge + t, t], [edge, t]),
      ...barAlong(
        [
          [c, upper],
          [edge - c, upper],
        ],
        top,
        'top',
      ),
      ...barsAcross([c, under], [Math.max(c, back - c), under], along, 'along'),
      ...barAlong(
        [
          [face, t - c],
          [face, -ts / 2],
        ],
        kerb,
        'kerb',
      ),
      ...barsAcross([behind, t - c], [behind, c], kerbAlong, 'kerbAlong'),
      dimension('top', 0, 0, rail),
      dimension('top', 0, rail, back),
      dimension('top', 0, back, edge),
      dimension('left', 0, 0, t),
    ],
  };
}

export const sidewalk = defineKind<typeof inputs, Readonly<Record<'sidewalk' | 'kerb', Quantity>>>({
  id: 'sidewalk',
  title: text('Sidewalk and kerb', 'Trotoar dan kerb'),
  description: text(
    'The sidewalk as a cantilever with no help from the slab, and the kerb under a wheel’s thrust.',
    'Trotoar sebagai kantilever tanpa bantuan pelat, dan kerb akibat dorongan roda.',
  ),
  inputs,
  notCovered: [
    text(
      'A wheel on the sidewalk, which the deck slab’s overhang carries.',
      'Roda di atas trotoar, yang dipikul kantilever pelat lantai.',
    ),
    text(
      'Ducts for services, precast covers, and the anchorage of the bars.',
      'Saluran utilitas, tutup pracetak, dan panjang penyaluran tulangan.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { loads, fraction, materials } = given;
    const { kerb: edge, girders, footway, barrier } = loads.deck;
    const s = sheet.section('sidewalk', label.sidewalk);
    const b = stripWidth(s);
    const reach = s.step('L_c', 'm', label.reach)`min(${edge}, ${girders.overhang})`;
    const { permanent, utilities, leaning } = edgeMoments(s, loads, { reach, b }, barrier.height);
    const slab = slabSection(s, materials, b, footway.thickness, given.top);
    const moment = designMoment(s, loads.rules, { permanent, utilities, TP: leaning });
    const sidewalk = checkBending(s, label.sidewalk, slab, moment);
    checkSecondary(s, label.sidewalk, slab, fraction, given.along);

    const k = sheet.section('kerb', label.kerb);
    const Vu = k.step('V_u', 'kN', label.Vu)`${loads2005.kerbThrust(k)} * ${b}`;
    const Mu = k.step('M_u', 'kNm', label.Mu)`${Vu} * ${footway.thickness}`;
    const upstand = slabSection(k, materials, b, footway.kerb, given.kerb);
    const kerb = checkBending(k, label.kerb, upstand, { ultimate: [{ label: label.thrust, value: Mu }] });
    checkShear(k, label.kerb, upstand, { label: label.thrust, value: Vu });
    checkSecondary(k, label.kerb, upstand, fraction, given.kerbAlong);
    checkCover(sheet, materials);
    return {
      outputs: { sidewalk, kerb },
      physical: physicalOf(given),
      highlights: [moment.Mu, sidewalk],
      drawings: [drawing(given)],
    };
  },
});
