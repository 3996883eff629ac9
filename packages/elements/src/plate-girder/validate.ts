import { fill, problemAt, text, valueIn, type Problem, type Quantity } from '@bentang/sheet';
import { unless } from '../problems';
import type { GirderInputs } from './inputs';

const messages = {
  noInterior: text(
    'A deck on two girders has no interior girder.',
    'Lantai dengan dua gelagar tidak memiliki gelagar dalam.',
  ),
  strengths: text(
    'The tensile strength must be above the yield strength.',
    'Kuat tarik harus lebih besar daripada tegangan leleh.',
  ),
  deep: text(
    'A web deeper than a third of the span is outside beam theory.',
    'Badan yang lebih tinggi dari sepertiga bentang berada di luar teori balok.',
  ),
  narrow: text('The flange must be wider than the web is thick.', 'Sayap harus lebih lebar daripada tebal badan.'),
  wide: text(
    'The flange must be narrower than the girder spacing of {spacing} mm.',
    'Sayap harus lebih sempit daripada jarak gelagar {spacing} mm.',
  ),
  stud: text(
    'The stud must be shorter than the slab is thick, {slab} mm.',
    'Paku harus lebih pendek daripada tebal pelat, {slab} mm.',
  ),
  endPanels: text(
    'Two end panels of this length leave no room in a span of {span} m.',
    'Dua panel ujung sepanjang ini tidak menyisakan ruang pada bentang {span} m.',
  ),
  crowded: text('So many stiffeners would touch one another.', 'Pengaku sebanyak ini akan saling bersentuhan.'),
  stop: text('The gap must be less than half of the web depth.', 'Celah harus kurang dari setengah tinggi badan.'),
  noRows: text(
    'List at least one stiffener, or choose the layout None.',
    'Isi sedikitnya satu pengaku, atau pilih susunan Tidak ada.',
  ),
  outside: text(
    '{x} m is not between the supports of a span of {span} m.',
    '{x} m tidak berada di antara tumpuan bentang {span} m.',
  ),
  twice: text('{x} m is within 50 mm of another row.', '{x} m berjarak kurang dari 50 mm dari baris lain.'),
};

/** In mm: closer than this, two plates are in one place. */
const CLEAR = 50;

function positionProblems(rows: readonly { x: Quantity }[], L: Quantity): Problem[] {
  return rows.flatMap(({ x }, row) => {
    const values = { x: valueIn(x), span: valueIn(L) };
    if (x.base < CLEAR || x.base > L.base - CLEAR) return [problemAt(x, fill(messages.outside, values))];
    return unless(
      rows.slice(0, row).every((other) => Math.abs(other.x.base - x.base) >= CLEAR),
      x,
      fill(messages.twice, values),
    );
  });
}

function stiffenerProblems({ stiffeners, web }: GirderInputs, L: Quantity): Problem[] {
  if (stiffeners.layout === 'none') return [];
  const stop = unless(stiffeners.weldStop.base < web.depth.base / 2, stiffeners.weldStop, messages.stop);
  if (stiffeners.layout === 'listed') {
    return [
      ...stop,
      ...unless(stiffeners.positions.length > 0, stiffeners.choice, messages.noRows),
      ...positionProblems(stiffeners.positions, L),
    ];
  }
  const { endPanel, interiorPanels } = stiffeners;
  const between = L.base - 2 * endPanel.base;
  if (between < CLEAR) return [...stop, problemAt(endPanel, fill(messages.endPanels, { span: valueIn(L) }))];
  return [...stop, ...unless(between / interiorPanels.base >= CLEAR, interiorPanels, messages.crowded)];
}

export function validate(inputs: GirderInputs): Problem[] {
  const { loads, position, steel, web, studs, crossFrames } = inputs;
  const { span, girders, slab } = loads.deck;
  return [
    ...unless(position.option === 'exterior' || girders.count.base > 2, position, messages.noInterior),
    ...unless(steel.fu.base > steel.fy.base, steel.fu, messages.strengths),
    ...unless(3 * web.depth.base <= span.base, web.depth, messages.deep),
    ...[inputs.topFlange, inputs.bottomFlange].flatMap(({ width }) => [
      ...unless(width.base > web.thickness.base, width, messages.narrow),
      ...unless(
        width.base < girders.spacing.base,
        width,
        fill(messages.wide, { spacing: valueIn(girders.spacing, 'mm') }),
      ),
    ]),
    ...unless(
      studs.height.base < slab.thickness.base,
      studs.height,
      fill(messages.stud, { slab: valueIn(slab.thickness, 'mm') }),
    ),
    ...stiffenerProblems(inputs, span),
    ...(crossFrames.layout === 'listed' ? positionProblems(crossFrames.positions, span) : []),
  ];
}
