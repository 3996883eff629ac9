import type { Point } from '@bentang/analysis';
import { pci } from '@bentang/standards';
import { mm } from '../figures';
import type { GirderInputs } from './inputs';

const mirrored = (profile: pci.WidthProfile): Point[] => [
  ...profile.map(([z, width]): Point => [width / 2, z]),
  ...profile.map(([z, width]): Point => [-width / 2, z]).reverse(),
];

/** In mm, with the soffit at height 0. */
export function cornersOf(section: GirderInputs['section']): Point[] {
  if (section.from === 'polygon') return section.corners.map(({ y, z }) => [mm(y), mm(z)]);
  return mirrored(
    section.from === 'catalogue'
      ? pci.sections[section.name.option].profile
      : section.widths.map(({ z, width }) => [mm(z), mm(width)]),
  );
}

/** Between two heights at which there are corners, the width varies linearly. */
interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly atTop: number;
  readonly atBottom: number;
}

/** So that a level edge is met from one side only. */
const NUDGE = 1e-7;

/** A simple polygon, cut by level lines. */
export class Outline {
  readonly height: number;
  readonly perimeter: number;
  private readonly edges: readonly (readonly [Point, Point])[];
  /** From the top down. */
  private readonly bands: readonly Band[];

  constructor(readonly corners: readonly Point[]) {
    this.edges = corners.map((corner, i) => [corner, corners[(i + 1) % corners.length] ?? corner]);
    this.perimeter = this.edges.reduce((total, [[y0, z0], [y1, z1]]) => total + Math.hypot(y1 - y0, z1 - z0), 0);
    const levels = [...new Set(corners.map(([, z]) => z))].sort((a, b) => b - a);
    this.height = levels[0] ?? 0;
    const rounded = (z: number): number => Math.round(1000 * this.widthAt(z)) / 1000;
    this.bands = levels.slice(1).map((bottom, i) => {
      const top = levels[i] ?? bottom;
      return { top, bottom, atTop: rounded(top - NUDGE), atBottom: rounded(bottom + NUDGE) };
    });
  }

  /** The stretches of concrete at a height, from left to right. */
  chordsAt(z: number): (readonly [from: number, to: number])[] {
    const cuts: number[] = [];
    for (const [[y0, z0], [y1, z1]] of this.edges)
      if (z0 <= z !== z1 <= z) cuts.push(y0 + ((y1 - y0) * (z - z0)) / (z1 - z0));
    cuts.sort((a, b) => a - b);
    const chords: [number, number][] = [];
    for (let i = 1; i < cuts.length; i += 2) chords.push([cuts[i - 1] ?? 0, cuts[i] ?? 0]);
    return chords;
  }

  widthAt(z: number): number {
    return this.chordsAt(z).reduce((total, [from, to]) => total + to - from, 0);
  }

  get topWidth(): number {
    return this.bands[0]?.atTop ?? 0;
  }

  get soffitWidth(): number {
    return this.bands.at(-1)?.atBottom ?? 0;
  }

  /** The greatest width in the upper third. */
  get flangeWidth(): number {
    return Math.max(...this.bands.filter(({ top }) => top > (2 * this.height) / 3).map(({ atTop }) => atTop));
  }

  /** The least width away from the top and the soffit, and the greatest height at which it is found. */
  get web(): Record<'width' | 'top', number> {
    const [low, high] = [0.1 * this.height, 0.9 * this.height];
    const tried = [
      ...[high, low].map((z) => ({ top: z, width: Math.round(1000 * this.widthAt(z)) / 1000 })),
      ...this.bands
        .flatMap(({ top, bottom, atTop, atBottom }) => [
          { top, width: atTop },
          { top: bottom, width: atBottom },
        ])
        .filter(({ top }) => top > low && top < high),
    ];
    return tried.reduce((found, each) =>
      each.width < found.width || (each.width === found.width && each.top > found.top) ? each : found,
    );
  }

  /** The area within `depth` of the top, and its centroid below the top. */
  topPart(depth: number): Record<'area' | 'centroid', number> {
    let area = 0;
    let moment = 0;
    for (const { top, bottom, atTop, atBottom } of this.bands) {
      const start = this.height - top;
      const t = Math.min(top - bottom, depth - start);
      if (t <= 0) break;
      const end = atTop + ((atBottom - atTop) * t) / (top - bottom);
      area += (t * (atTop + end)) / 2;
      moment += (start * t * (atTop + end)) / 2 + (t * t * (atTop + 2 * end)) / 6;
    }
    return { area, centroid: area > 0 ? moment / area : 0 };
  }

  /** How many round things fit side by side at a height, with `cover` around them and `gap` between. */
  room(z: number, diameter: number, cover: number, gap: number): number {
    const reach = diameter / 2 + cover - NUDGE;
    if (this.chordsAt(z - reach).length === 0 || this.chordsAt(z + reach).length === 0) return 0;
    const fitting = (level: number, size: number): number =>
      this.chordsAt(level).reduce(
        (total, [from, to]) => total + Math.max(0, Math.floor((to - from - size) / (diameter + gap) + 1 + 1e-9)),
        0,
      );
    // Level with the centre, and at 45° above and below it.
    const slant = reach * Math.SQRT1_2;
    return Math.min(fitting(z, 2 * reach), fitting(z - slant, 2 * slant), fitting(z + slant, 2 * slant));
  }
}
