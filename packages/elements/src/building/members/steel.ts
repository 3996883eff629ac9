import { text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { iShape, rolledSections, steelCodes, type IShape, type Material } from '@bentang/standards';
import { group, number, variant, type InputsOf, type VariantField } from '../../fields';
import { mm } from '../../figures';
import type { Point } from '@bentang/analysis';
import { elasticModulus } from '../../truss/members';
import { profile, strengths, weldedSizes } from '../../truss/section-inputs';

/** A building's steel is to this edition, whatever the bridges of its project use. */
export const code = steelCodes['2020'];

export const steelFields = {
  ...strengths(250, 410),
  Ry: number('R_y', '-', text('Expected over specified yield', 'Rasio leleh ekspektasi'), {
    min: 1,
    max: 1.6,
    initial: 1.5,
    optional: true,
    help: text(
      '1.5 for BJ 37 and BJ 41; 1.3 for BJ 50 and BJ 55.',
      '1,5 untuk BJ 37 dan BJ 41; 1,3 untuk BJ 50 dan BJ 55.',
    ),
  }),
};

export const steel = group(text('Structural steel', 'Baja struktur'), steelFields);
export const plainSteel = group(steel.label, strengths(250, 410));

type Shapes = {
  rolled: { label: Text; fields: { profile: typeof profile } };
  welded: { label: Text; fields: typeof weldedSizes };
};

export function shapeField(
  initial: rolledSections.Profile,
  title = text('Steel section', 'Profil baja'),
): VariantField<'type', Shapes> {
  return variant(
    title,
    { key: 'type', label: text('Type', 'Jenis'), initial: 'rolled' },
    {
      rolled: { label: text('Rolled', 'Profil gilas'), fields: { profile: { ...profile, initial } } },
      welded: { label: text('Welded H', 'H las'), fields: weldedSizes },
    },
  );
}

export type ShapeInputs = InputsOf<{ section: ReturnType<typeof shapeField> }>['section'];

export function materialOf(s: Sheet, { fy, fu }: Record<'fy' | 'fu', Quantity>): Material {
  return { E: elasticModulus(s), fy, fu };
}

export function shapeOf(s: Sheet, strength: Record<'fy' | 'fu', Quantity>, given: ShapeInputs): IShape {
  return iShape(
    s,
    materialOf(s, strength),
    given.type === 'rolled' ? rolledSections.platesOf(s, given.profile) : given,
  );
}

export function steelWeight(s: Sheet, { A }: IShape): Quantity {
  return s.step('w_s', 'kN/m', text('Weight of the steel', 'Berat baja'))`7850[kg/m3] * ${A}`;
}

/** About its centre, with the web upright or `turned` level. */
export function shapeOutline({ d, B, tw, tf }: IShape, [x0, y0]: Point = [0, 0], turned = false): Point[] {
  const [top, inner, edge, web] = [mm(d) / 2, mm(d) / 2 - mm(tf), mm(B) / 2, mm(tw) / 2];
  const half: Point[] = [
    [edge, top],
    [edge, inner],
    [web, inner],
    [web, -inner],
    [edge, -inner],
    [edge, -top],
  ];
  return [...half, ...half.map(([x, y]): Point => [-x, -y])].map(([x, y]) =>
    turned ? [x0 + y, y0 + x] : [x0 + x, y0 + y],
  );
}

/** In plan: one shape with its web along an axis, or both of a king-cross. */
export function coreOutlines(shape: IShape, core: 'king-cross' | 'x' | 'y'): Point[][] {
  return (core === 'king-cross' ? [true, false] : [core === 'x']).map((turned) => shapeOutline(shape, [0, 0], turned));
}
