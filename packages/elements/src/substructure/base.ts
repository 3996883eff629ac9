import type { Point } from '@bentang/analysis';
import { f, text, type Choice, type Operand, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { number, type NumberField } from '../fields';
import { mm } from '../figures';
import { unless } from '../problems';
import type { Action, Side } from './actions';
import { weigh, type Mass } from './blocks';
import type { Combining } from './combinations';
import type { Shares } from './shares';
import type { SlabRules } from './slab-rules';

/** A wall or a column, `breadth` wide across the bridge and centred on `y`. */
export interface Stem extends Readonly<Record<'y' | 'breadth', Quantity>> {
  /** Of one of several columns: its forces about its own centre, at the underside of the slab. */
  readonly takes?: Readonly<Record<'P' | 'My', Shares>>;
}

/** A slab that thins along x from the faces of its stems to its edges. The origin is the centre of its underside. */
export interface Slab extends Readonly<Record<'length' | 'width' | 'edge' | 'root' | 'unitWeight', Quantity>> {
  /** The x of the stems' faces. */
  readonly faces: Readonly<Record<Side, Quantity>>;
  /** Empty under a wall that runs the whole width. */
  readonly stems: readonly Stem[];
}

export type Founded = 'piles' | 'soil';

/** What a support hands down to its pile group or footing. */
export interface Base extends Slab, Combining {
  readonly founded: Choice<Founded>;
  /** About the origin, with the slab's own weight, and with the earthquake as a foundation takes it. */
  readonly actions: readonly Action[];
  /** How far below the underside the river can scour. */
  readonly scour?: Quantity;
  /** Where its concrete is not to the bridges' standard. */
  readonly rules?: SlabRules;
}

export const SLAB = 'MSb';

/** Whether an action comes down the stem, and does not bear on the slab directly. */
export const isOnStem = ({ id, rests }: Action): boolean => id !== SLAB && !rests;

export function slabFields(
  initial: Record<'width' | 'edge' | 'root', number>,
): Record<'width' | 'edge' | 'root', NumberField> {
  return {
    width: number('B_y', 'm', text('Width, along y', 'Lebar, arah y'), {
      min: 0.5,
      max: 60,
      initial: initial.width,
      help: text('Across the bridge.', 'Melintang jembatan.'),
    }),
    edge: number('h_p', 'm', text('Thickness at the edge', 'Tebal di tepi'), {
      min: 0.2,
      max: 6,
      initial: initial.edge,
    }),
    root: number('h_t', 'm', text('Thickness at the stem', 'Tebal di pangkal'), {
      min: 0.2,
      max: 6,
      initial: initial.root,
    }),
  };
}

export const concreteWeight = number('w_c', 'kN/m3', text('Unit weight of concrete', 'Berat isi beton'), {
  min: 18,
  max: 27,
  initial: 25,
});

const label = {
  thin: text(
    'The slab cannot be thinner at the stem than at its edge.',
    'Pelat tidak boleh lebih tipis di pangkal daripada di tepi.',
  ),
  slab: text('base slab (MS)', 'pelat dasar (MS)'),
  flat: text('the slab to its edge thickness', 'pelat setebal tepinya'),
  core: text('the slab under the stem', 'pelat di bawah dinding'),
  front: text('the slope in front', 'bagian miring depan'),
  back: text('the slope behind', 'bagian miring belakang'),
};

export function slabProblems({ edge, root }: Pick<Slab, 'edge' | 'root'>): Problem[] {
  return unless(root.base >= edge.base, root, label.thin);
}

/** From a face of the stem to the edge on that side. */
export function overhang({ length, faces }: Pick<Slab, 'length' | 'faces'>, side: Side): Operand {
  return side === 'front' ? f`${length} / 2 - ${faces.front}` : f`${length} / 2 + ${faces.back}`;
}

/** The mass, and its weight as an action. */
export function slabWeight(s: Sheet, slab: Slab): Mass & { readonly action: Action } {
  const { length, edge, root, faces } = slab;
  const [toe, heel, rise] = [overhang(slab, 'front'), overhang(slab, 'back'), f`${root} - ${edge}`];
  const slope = f`${edge} + ${rise} / 3`;
  const mass = weigh(s, 'b', label.slab, f`${slab.unitWeight} * ${slab.width}`, [
    { name: label.flat, area: f`${length} * ${edge}`, x: f`0`, z: f`${edge} / 2` },
    {
      name: label.core,
      area: f`(${faces.front} - ${faces.back}) * ${rise}`,
      x: f`(${faces.front} + ${faces.back}) / 2`,
      z: f`(${edge} + ${root}) / 2`,
    },
    { name: label.front, area: f`${toe} * ${rise} / 2`, x: f`${faces.front} + ${toe} / 3`, z: slope },
    { name: label.back, area: f`${heel} * ${rise} / 2`, x: f`${faces.back} - ${heel} / 3`, z: slope },
  ]);
  return { ...mass, action: { id: SLAB, label: label.slab, load: 'cast-in-place', P: mass.W, Mx: mass.Wx } };
}

/** In the x–z plane, in mm. */
export function slabOutline({ length, edge, root, faces }: Slab): Point[] {
  const half = mm(length) / 2;
  return [
    [-half, 0],
    [half, 0],
    [half, mm(edge)],
    [mm(faces.front), mm(root)],
    [mm(faces.back), mm(root)],
    [-half, mm(edge)],
  ];
}
