import { text, type Problem, type Text } from '@bentang/sheet';
import { designBasis } from '../design-basis';
import { earthquake } from '../earthquake';
import { choice, group, link, number, optionalLink, type InputsOf, type NumberField } from '../fields';
import { extent } from '../physical/bridge';
import { unless } from '../problems';
import { materials } from '../reinforced/inputs';
import { concreteWeight } from '../substructure/base';
import { backfill } from '../substructure/earth';
import { slabBarProblems, slabBars } from '../substructure/slab';
import { groundFields, groundTitle } from '../substructure/stability';
import { wallBars, wallProblems } from '../substructure/wall';

const size = (symbol: string, label: Text, min: number, max: number, initial: number): NumberField =>
  number(symbol, 'm', label, { min, max, initial });

export const inputs = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  earthquake: optionalLink(earthquake, text('Earthquake', 'Gempa')),
  shape: group(text('Shape', 'Bentuk'), {
    height: size('H', text('Height, with the base', 'Tinggi, termasuk dasar'), 0.8, 15, 4),
    stem: size('t', text('Stem thickness', 'Tebal dinding'), 0.15, 2.5, 0.4),
    toe: size('l_t', text('Toe', 'Kaki depan'), 0, 10, 0.9),
    heel: size('l_h', text('Heel', 'Tumit'), 0, 15, 2.2),
    base: size('h_b', text('Base thickness', 'Tebal dasar'), 0.2, 2.5, 0.5),
    unitWeight: concreteWeight,
  }),
  backfill: {
    ...backfill,
    fields: {
      ...backfill.fields,
      movement: { ...backfill.fields.movement, initial: 'free' as const },
      traffic: choice(
        text('Behind the wall', 'Di belakang dinding'),
        { road: text('A road', 'Jalan'), none: text('No traffic', 'Tanpa lalu lintas') },
        { initial: 'road' },
      ),
      surcharge: number('q', 'kPa', text('Further surcharge', 'Beban tambahan lain'), { min: 0, max: 200, initial: 0 }),
    },
  },
  ground: group(groundTitle, { ...groundFields, depth: { ...groundFields.depth, initial: 1 } }),
  stem: group(text('Stem', 'Dinding'), wallBars([16, 150], [13, 250])),
  base: group(
    text('Base slab', 'Pelat dasar'),
    slabBars({ bottomX: [16, 150], bottomY: [13, 250], topX: [16, 150], topY: [13, 250] }),
  ),
  materials,
  length: extent('L_q', text('Whole length of the wall', 'Panjang total dinding')),
};
export type Inputs = InputsOf<typeof inputs>;

const message = {
  low: text('The wall must be taller than its base is thick.', 'Dinding harus lebih tinggi daripada tebal dasarnya.'),
  buried: text('The ground in front is as high as the fill.', 'Tanah di depan setinggi timbunan.'),
  water: text('The water is above the top of the wall.', 'Muka air berada di atas puncak dinding.'),
};

export function validate({ shape, backfill, ground, stem, base, materials }: Inputs): Problem[] {
  return [
    ...unless(shape.height.base > shape.base.base, shape.height, message.low),
    ...unless(ground.depth.base < shape.height.base, ground.depth, message.buried),
    ...unless(backfill.water.base <= shape.height.base, backfill.water, message.water),
    ...wallProblems(stem, shape.stem, materials),
    ...slabBarProblems({ ...base, materials }),
  ];
}
