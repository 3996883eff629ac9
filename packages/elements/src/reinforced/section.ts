import { f, text, type Operand, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { mm } from '../figures';
import { unless } from '../problems';
import type { Bundle, Materials, Mesh } from './inputs';

const label = {
  b: text('Width of the strip', 'Lebar pias'),
  cover: text(
    'The cover and the bars need {needed} mm, but the member is {h} mm thick.',
    'Selimut dan tulangan memerlukan {needed} mm, padahal tebal komponen {h} mm.',
  ),
  close: text(
    'These bars need a spacing of at least {least} mm to leave room for the concrete.',
    'Tulangan ini memerlukan jarak sedikitnya {least} mm agar beton dapat masuk.',
  ),
  wide: text(
    '{n} bars in a layer need {needed} mm, but the member is {b} mm wide. Add a layer.',
    '{n} batang per lapis memerlukan {needed} mm, padahal lebar komponen {b} mm. Tambah lapis.',
  ),
  layers: text('There are more layers than bars.', 'Jumlah lapis melebihi jumlah batang.'),
};

/** A rectangle in bending, with the bars of its tension face. */
export interface Section extends concrete.RectangularSection {
  readonly h: Quantity;
  readonly member: concrete.Member;
  readonly materials: Materials;
  /** For crack control: the tension face to the nearest bars' centres, and the distance between those bars. */
  readonly dc: Operand;
  readonly spacing: Operand;
}

export function stripWidth(s: Sheet): Quantity {
  return s.constant('b', 'mm', label.b, 1000);
}

/** `under` is the diameter of any bars that lie between these and the face. */
export function slabSection(
  sheet: Sheet,
  materials: Materials,
  b: Quantity,
  h: Quantity,
  { diameter: bar, spacing }: Mesh,
  under?: Quantity,
): Section {
  const s = sheet.under(concrete.provisions.flexure);
  const { fc, fy, cover } = materials;
  const d = concrete.effectiveDepth(s, { h, cover, bar }, under);
  return {
    b,
    h,
    d,
    fc,
    fy,
    materials,
    spacing,
    member: 'slab',
    dc: f`${h} - ${d}`,
    As: concrete.barArea(s, f`${b} / ${spacing}`, bar),
  };
}

export const clearGap = (diameter: Quantity): number => Math.max(25, mm(diameter));

/** Layers are taken as equally full, which errs on the safe side where the last is not. */
export function beamSection(
  sheet: Sheet,
  materials: Materials,
  b: Quantity,
  h: Quantity,
  { count, diameter: bar, layers }: Bundle,
  link?: Quantity,
  member: concrete.Member = 'beam',
): Section {
  const s = sheet.under(concrete.provisions.flexure);
  const { fc, fy, cover } = materials;
  const stack = f`(${layers} - 1) * (${bar} + max(25[mm], ${bar})) / 2`;
  const dc = link ? f`${cover} + ${link} + ${bar} / 2` : f`${cover} + ${bar} / 2`;
  return {
    b,
    h,
    fc,
    fy,
    materials,
    member,
    dc,
    d: concrete.effectiveDepth(s, { h, cover, bar }, link ? f`${link} + ${stack}` : stack),
    As: concrete.barArea(s, count, bar),
    spacing: f`(${b} - 2 * ${dc}) / max(1, ceil(${count} / ${layers}) - 1)`,
  };
}

/** `stacked` is the depth of all the bars through the thickness, in mm, and `faces` is how many of them need the cover. */
export function coverProblems(cover: Quantity, h: Quantity, stacked: number, faces: 1 | 2 = 2): Problem[] {
  const needed = faces * mm(cover) + stacked + (faces === 1 ? 15 : 0);
  return unless(needed <= mm(h), cover, label.cover, { needed, h: mm(h) });
}

export function meshProblems(...meshes: readonly Mesh[]): Problem[] {
  return meshes.flatMap(({ diameter, spacing }) => {
    const least = mm(diameter) + clearGap(diameter);
    return unless(mm(spacing) >= least, spacing, label.close, { least });
  });
}

export function bundleDepth({ diameter, layers }: Bundle): number {
  return layers.base * mm(diameter) + (layers.base - 1) * clearGap(diameter);
}

export function bundleProblems(
  { count, diameter, layers }: Bundle,
  b: Quantity,
  cover: Quantity,
  link?: Quantity,
): Problem[] {
  const n = Math.ceil(count.base / layers.base);
  const needed = n * mm(diameter) + (n - 1) * clearGap(diameter) + 2 * (mm(cover) + (link ? mm(link) : 0));
  return [
    ...unless(layers.base <= count.base, layers, label.layers),
    ...unless(needed <= mm(b), count, label.wide, { n, needed, b: mm(b) }),
  ];
}
