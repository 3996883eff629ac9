import { text, type Choice, type Quantity } from '@bentang/sheet';
import { choice, count, group, number, variant, type GroupField, type InputsOf, type NumberField } from '../../fields';
import { barSize, mesh, type Materials, type Mesh } from '../inputs';

// x runs along a section's depth and y along its width. Mx and Vx come from forces along x.

export type Axis = 'x' | 'y';
export const axes: readonly Axis[] = ['x', 'y'];

type RingFields = Record<'count' | 'diameter' | 'layers', NumberField>;
/** Bars evenly spaced all round, in one ring or several. */
export type Ring = InputsOf<RingFields>;

export function ring(bars: number, diameter: number): GroupField<RingFields> {
  return group(
    text('Main bars', 'Tulangan utama'),
    {
      count: count('n_b', text('Main bars, number', 'Tulangan utama, jumlah'), { min: 4, max: 600, initial: bars }),
      diameter: barSize('d_b', text('Main bars, diameter', 'Tulangan utama, diameter'), diameter),
      layers: count('k_b', text('Main bars, layers', 'Tulangan utama, lapis'), { min: 1, max: 3, initial: 1 }),
    },
    text(
      'Evenly spaced all round. The number is that of all layers.',
      'Tersebar merata di keliling. Jumlah untuk semua lapis.',
    ),
  );
}

type TieFields = Record<'diameter' | 'spacing' | 'legsX' | 'legsY', NumberField>;
export type Ties = InputsOf<TieFields>;

export function ties(diameter: number, spacing: number, legsX: number, legsY: number): GroupField<TieFields> {
  const name = text('Ties', 'Sengkang');
  return group(name, {
    ...mesh(name, 'v', diameter, spacing).fields,
    legsX: count('n_vx', text('Legs along the depth', 'Kaki searah tebal'), { min: 2, max: 200, initial: legsX }),
    legsY: count('n_vy', text('Legs along the width', 'Kaki searah lebar'), { min: 2, max: 200, initial: legsY }),
  });
}

const hoopForm = choice(
  text('Form', 'Bentuk'),
  { spiral: text('Spiral'), hoops: text('Separate hoops', 'Sengkang bulat') },
  { initial: 'spiral' },
);
export type Hoops = Mesh & { readonly form: Choice<'spiral' | 'hoops'> };

export function hoops(
  diameter: number,
  spacing: number,
): GroupField<Record<'diameter' | 'spacing', NumberField> & { form: typeof hoopForm }> {
  const name = text('Spiral or hoops', 'Spiral atau sengkang');
  return group(name, { form: hoopForm, ...mesh(name, 'v', diameter, spacing).fields });
}

const side = (symbol: string, en: string, id: string, initial: number): NumberField =>
  number(symbol, 'mm', text(en, id), { min: 200, max: 30_000, initial });

/** Every shape with its sizes and bars. Its value, with materials, is a `ColumnInputs`. */
export const columnShapes = {
  rectangular: {
    label: text('Rectangular', 'Persegi'),
    fields: {
      depth: side('h', 'Depth, along x', 'Tebal, searah x', 1200),
      width: side('b', 'Width, along y', 'Lebar, searah y', 1200),
      bars: ring(40, 32),
      ties: ties(16, 100, 6, 6),
    },
  },
  'round-nosed': {
    label: text('Round-nosed', 'Berujung bulat'),
    fields: {
      depth: side('h', 'Depth, along x', 'Tebal, searah x', 1500),
      width: side('b', 'Width, along y', 'Lebar, searah y', 4500),
      bars: ring(100, 32),
      ties: ties(16, 100, 20, 7),
    },
  },
  circular: {
    label: text('Circular', 'Bulat'),
    fields: { diameter: side('D', 'Diameter', 'Diameter', 1400), bars: ring(36, 32), hoops: hoops(19, 75) },
  },
};

export const columnSection = variant(
  text('Column section', 'Penampang kolom'),
  { key: 'shape', label: text('Shape', 'Bentuk'), initial: 'round-nosed' },
  columnShapes,
);

type Sides = Readonly<Record<'depth' | 'width', Quantity>>;

export type ColumnInputs = { readonly materials: Materials } & (
  | (Sides & { readonly shape: 'rectangular' | 'round-nosed'; readonly bars: Ring; readonly ties: Ties })
  | { readonly shape: 'circular'; readonly diameter: Quantity; readonly bars: Ring; readonly hoops: Hoops }
  /** A wall or a strip of one, with the same `bars` in both long faces. `under` is any bar between them and the cover. */
  | (Sides & { readonly shape: 'wall'; readonly bars: Mesh; readonly ties?: Ties; readonly under?: Quantity })
);

export const sidesOf = (column: ColumnInputs): Sides =>
  column.shape === 'circular' ? { depth: column.diameter, width: column.diameter } : column;

/** The bars that bind the main ones. */
export const bindersOf = (column: ColumnInputs): Mesh | undefined =>
  column.shape === 'circular' ? column.hoops : column.ties;

/** The diameter of whatever lies between the cover and the main bars. */
export const outerBarOf = (column: ColumnInputs): Quantity | undefined =>
  (column.shape === 'wall' ? column.under : undefined) ?? bindersOf(column)?.diameter;
