import { describeColumn } from '../../packages/elements/src/reinforced/column';
import { label, type blankSheet } from './sheet';

/** A column on a blank sheet, with any of its sizes changed. */
export function columnOn({ s, given }: ReturnType<typeof blankSheet>, sizes) {
  const { shape = 'rectangular', depth = 1200, width = depth, count = 40, bar = 32, pitch = 150, cover = 50 } = sizes;
  const { fc = 30, fy = 420, tie = 16, spacing = 100, legsX = 4, legsY = 4 } = sizes;
  const mm = (value: number) => given(value, 'mm');
  const binders = { diameter: mm(tie), spacing: mm(spacing) };
  return describeColumn(s, {
    shape,
    depth: mm(depth),
    width: mm(width),
    diameter: mm(depth),
    bars:
      shape === 'wall'
        ? { diameter: mm(bar), spacing: mm(pitch) }
        : { count: given(count), diameter: mm(bar), layers: given(1) },
    ties: { ...binders, legsX: given(legsX), legsY: given(legsY) },
    hoops: { ...binders, form: s.choice('form', label, 'spiral', label) },
    materials: { fc: given(fc, 'MPa'), fy: given(fy, 'MPa'), cover: mm(cover) },
  } as never);
}
