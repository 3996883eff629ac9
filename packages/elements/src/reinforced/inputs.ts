import { text, type Text } from '@bentang/sheet';
import type { concrete } from '@bentang/standards';
import { choice, count, group, number, type GroupField, type InputsOf, type NumberField } from '../fields';

export const exposure = choice<concrete.Exposure>(
  text('Exposure', 'Lingkungan'),
  {
    A: text('A, sheltered', 'A, terlindung'),
    B1: text('B1, inland', 'B1, pedalaman'),
    B2: text('B2, coastal', 'B2, pantai'),
    C: text('C, tides, spray', 'C, pasang surut'),
  },
  {
    initial: 'B1',
    help: text(
      'Sets the least cover. Coastal is within 1 km of the sea.',
      'Menentukan selimut minimum. Pantai berarti dalam 1 km dari laut.',
    ),
  },
);

export const yieldStrength = number('f_y', 'MPa', text('Bar yield strength', 'Tegangan leleh tulangan'), {
  min: 240,
  max: 550,
  initial: 420,
  help: text('BjTP 280: 280. BjTS 420: 420.'),
});

export const strength = number("f'_c", 'MPa', text('Concrete strength', 'Kuat tekan beton'), {
  min: 15,
  max: 70,
  initial: 30,
  help: text(
    'Cylinder strength. A grade such as K-300 is converted.',
    'Kuat tekan silinder. Mutu seperti K-300 akan dikonversi.',
  ),
});

/** All but the concrete's strength, which a deck slab takes from its deck. */
export const detailing = {
  fy: yieldStrength,
  cover: number('c', 'mm', text('Cover', 'Selimut beton'), {
    min: 15,
    max: 150,
    initial: 40,
    help: text('To the outermost bars.', 'Hingga tulangan terluar.'),
  }),
  exposure,
  leastSteel: choice(
    text('Least steel', 'Tulangan minimum'),
    { full: text('In full', 'Penuh'), relieved: text('Or 4/3 of the need', 'Atau 4/3 kebutuhan') },
    {
      initial: 'full',
      help: text(
        'A lightly loaded member may instead have a third more than its moment requires.',
        'Komponen berbeban ringan boleh memakai sepertiga lebih dari kebutuhan momennya.',
      ),
    },
  ),
};

export const materialsTitle = text('Materials and cover', 'Bahan dan selimut');
export const materials = group(materialsTitle, { fc: strength, ...detailing });
export type Materials = InputsOf<typeof materials.fields>;

export function barSize(symbol: string, label: Text, initial: number): NumberField {
  return number(symbol, 'mm', label, { min: 6, max: 57, initial });
}

const of = (en: string, id: string, name: Text): Text => text(`${name.en}, ${en}`, `${name.id}, ${id}`);

type MeshFields = Record<'diameter' | 'spacing', NumberField>;
export type Mesh = InputsOf<MeshFields>;

/** Evenly spaced bars. `suffix` sets their symbols apart. */
export function mesh(
  name: Text,
  suffix: string,
  diameter: number,
  spacing: number,
  help?: Text,
): GroupField<MeshFields> {
  return group(
    name,
    {
      diameter: barSize(`d_${suffix}`, of('diameter', 'diameter', name), diameter),
      spacing: number(`s_${suffix}`, 'mm', of('spacing', 'jarak', name), { min: 30, max: 1000, initial: spacing }),
    },
    help,
  );
}

type BundleFields = Record<'count' | 'diameter' | 'layers', NumberField>;
export type Bundle = InputsOf<BundleFields>;

/** The bars in one face of a beam. */
export function bundle(
  name: Text,
  suffix: string,
  bars: number,
  diameter: number,
  layers: number,
): GroupField<BundleFields> {
  return group(name, {
    count: count(`n_${suffix}`, of('number', 'jumlah', name), { min: 1, max: 300, initial: bars }),
    diameter: barSize(`d_${suffix}`, of('diameter', 'diameter', name), diameter),
    layers: count(`k_${suffix}`, of('layers', 'lapis', name), { min: 1, max: 8, initial: layers }),
  });
}

export const stirrupFields = {
  ...mesh(text('Stirrups', 'Sengkang'), 'v', 10, 150).fields,
  legs: count('n_v', text('Legs of a stirrup', 'Kaki sengkang'), { min: 1, max: 30, initial: 2 }),
};
export type Stirrups = InputsOf<typeof stirrupFields>;
