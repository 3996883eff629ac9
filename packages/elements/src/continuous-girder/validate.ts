import { problemAt, text, valueIn, type Problem } from '@bentang/sheet';
import { mm } from '../figures';
import { unless } from '../problems';
import { item, metres, supportsOf, TOUCHING } from './layout';
import type { GirderSpec, SlabSpec } from './spec';

const messages = {
  noSpans: text('List at least one span.', 'Isi sedikitnya satu bentang.'),
  noSegments: text('List at least one segment.', 'Isi sedikitnya satu segmen.'),
  first: text('The first segment starts at x = 0.', 'Segmen pertama dimulai pada x = 0.'),
  order: text(
    'A segment starts at least 0.5 m after the one before, which is at {x} m.',
    'Segmen dimulai sedikitnya 0,5 m setelah segmen sebelumnya, yaitu {x} m.',
  ),
  half: text(
    'The segments are mirrored, so they end at the middle of the girder, {x} m.',
    'Segmen dicerminkan, sehingga berakhir di tengah gelagar, {x} m.',
  ),
  whole: text('The girder ends at {x} m.', 'Gelagar berakhir pada {x} m.'),
  fixed: text('The girder has {count} supports.', 'Gelagar ini memiliki {count} tumpuan.'),
  deep: text(
    'A web deeper than a third of the shortest span, {L} m, is outside beam theory.',
    'Badan yang lebih tinggi dari sepertiga bentang terpendek, {L} m, berada di luar teori balok.',
  ),
  steep: text(
    'The depth changes by more than 1 in 4 from the row before, which beam theory does not cover.',
    'Tinggi berubah lebih dari 1 banding 4 dari baris sebelumnya, di luar cakupan teori balok.',
  ),
  wide: text(
    'The top flange must be narrower than the {spacing} mm between webs.',
    'Sayap atas harus lebih sempit daripada jarak badan {spacing} mm.',
  ),
  strengths: text(
    'The tensile strength must be above the yield strength.',
    'Kuat tarik harus lebih besar daripada tegangan leleh.',
  ),
  stud: text(
    'The stud must be shorter than the slab is thick, {slab} mm.',
    'Paku harus lebih pendek daripada tebal pelat, {slab} mm.',
  ),
  clip: text(
    'The clip leaves none of the stiffener bearing on the flange.',
    'Coakan tidak menyisakan bagian pengaku yang menumpu pada sayap.',
  ),
};

export function girderProblems(
  spec: Omit<GirderSpec, 'slab'> & { readonly slab: Pick<SlabSpec, 'ts' | 'spacing'> },
): Problem[] {
  const { spans, segments, arrangement, steel, studs, slab, bearingStiffeners } = spec;
  if (spans.length === 0) return [{ path: 'spans', message: messages.noSpans }];
  if (segments.length === 0) return [{ path: 'segments', message: messages.noSegments }];
  const isHalf = arrangement.mirrored.option === 'half';
  const end = item(supportsOf(spec), -1) / (isHalf ? 2 : 1);
  const shortest = Math.min(...spans.map(({ length }) => metres(length)));
  return [
    ...segments.flatMap(({ x, depth, topWidth }, row) => {
      const before = segments[row - 1];
      const run = before ? x.base - before.x.base : Infinity;
      return [
        ...(!before && x.base !== 0 ? [problemAt(x, messages.first)] : []),
        ...unless(run >= 500, x, messages.order, { x: before ? valueIn(before.x) : 0 }),
        ...unless(metres(x) <= end + TOUCHING, x, isHalf ? messages.half : messages.whole, { x: end }),
        ...unless(3 * metres(depth) <= shortest, depth, messages.deep, { L: shortest }),
        ...unless(!before || run < 500 || 4 * Math.abs(depth.base - before.depth.base) <= run, depth, messages.steep),
        ...unless(topWidth.base < slab.spacing.base, topWidth, messages.wide, { spacing: mm(slab.spacing) }),
      ];
    }),
    ...unless(arrangement.fixed.base <= spans.length + 1, arrangement.fixed, messages.fixed, {
      count: spans.length + 1,
    }),
    ...unless(steel.fu.base > steel.fy.base, steel.fu, messages.strengths),
    ...unless(studs.height.base < slab.ts.base, studs.height, messages.stud, { slab: mm(slab.ts) }),
    ...unless(bearingStiffeners.clip.base < bearingStiffeners.width.base, bearingStiffeners.clip, messages.clip),
  ];
}
