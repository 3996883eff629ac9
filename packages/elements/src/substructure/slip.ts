import { criticalSlip, type Point, type Slip, type Slope } from '@bentang/analysis';
import { text, type Comparison, type Factor, type Quantity, type Sheet } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import type { Shape } from '../figures';

const label = {
  found: text('Least factor of safety against a slip', 'Faktor keamanan terkecil terhadap longsor'),
  method: text(
    'Bishop’s simplified method, over deep circles and those through the toe',
    'Metode Bishop yang disederhanakan, pada lingkaran dalam dan lingkaran yang melalui kaki lereng',
  ),
};

export const slipTitles = {
  service: text('Slip through the ground', 'Longsor menyeluruh'),
  earthquake: text('Slip through the ground, in an earthquake', 'Longsor menyeluruh, saat gempa'),
};

/** A slope in N and mm, with all that it was made from. */
export interface TracedSlope extends Slope {
  readonly facts: readonly Quantity[];
  readonly levels?: readonly number[];
}

export function compareSlip(s: Sheet, slope: TracedSlope, required: Factor): Comparison & { readonly slip: Slip } {
  const provision = ground.provisions.slope;
  const slip = criticalSlip(slope, slope.levels);
  const how = { method: 'bishop', description: label.method, inputs: [...new Set(slope.facts)] };
  // The search settles to a few parts in ten thousand, and a result that moved with its noise would reopen approvals.
  const value = Math.floor(1000 * Math.min(99, slip.safety)) / 1000;
  return {
    provision,
    slip,
    demand: s.factor(required),
    capacity: s.under(provision).solved('FS', '-', label.found, { ...how, value }),
  };
}

/** `shift` moves it along x. */
export function slipArc({ centre: [cx, cz], radius, ends: [from, to] }: Slip, shift = 0): Shape {
  const [start, end] = [Math.asin((from - cx) / radius), Math.asin((to - cx) / radius)];
  const points = Array.from({ length: 25 }, (_, i): Point => {
    const angle = start + ((end - start) * i) / 24;
    return [shift + cx + radius * Math.sin(angle), cz - radius * Math.cos(angle)];
  });
  return { type: 'line', dashed: true, bold: true, points };
}
