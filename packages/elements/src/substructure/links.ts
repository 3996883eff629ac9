import { text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { number, variant, type InputsOf } from '../fields';
import { mesh, type Stirrups } from '../reinforced/inputs';
import { meshProblems } from '../reinforced/section';

const name = text('Links', 'Sengkang');

/** Through the thickness of a wall or a slab. */
export const links = variant(
  text('Shear links', 'Tulangan geser'),
  { key: 'given', label: name, initial: 'none' },
  {
    none: { label: text('None', 'Tidak ada'), fields: {} },
    grid: {
      label: text('On a grid', 'Berpola kisi'),
      fields: {
        ...mesh(name, 'v', 13, 200).fields,
        across: number('s_t', 'mm', text('Links, spacing across', 'Sengkang, jarak melintang'), {
          min: 75,
          max: 1000,
          initial: 300,
        }),
      },
    },
  },
);
export type Links = InputsOf<{ links: typeof links }>['links'];

const LEGS = text('Legs of the links in this width', 'Kaki sengkang pada lebar ini');

export function stirrupsIn(s: Sheet, given: Links, b: Quantity): Stirrups | undefined {
  return given.given === 'grid' ? { ...given, legs: s.step('n_v', '-', LEGS)`${b} / ${given.across}` } : undefined;
}

export const linkProblems = (given: Links): Problem[] => (given.given === 'grid' ? meshProblems(given) : []);
