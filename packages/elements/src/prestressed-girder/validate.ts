import { ModelError, polygonSection } from '@bentang/analysis';
import { text, valueIn, type Problem } from '@bentang/sheet';
import { mm } from '../figures';
import { unless } from '../problems';
import { coursesOf } from './courses';
import type { GirderInputs } from './inputs';
import { cornersOf, Outline } from './outline';
import { tendonProblems } from './validate-tendons';

const messages = {
  order: text(
    'The heights must rise from row to row, starting at 0.',
    'Tinggi harus naik dari baris ke baris, mulai dari 0.',
  ),
  outline: text(
    'These points do not enclose an area, or the outline crosses itself.',
    'Titik-titik ini tidak melingkupi suatu luasan, atau garisnya saling memotong.',
  ),
  soffit: text(
    'The outline needs a level soffit at height 0, and a level top.',
    'Penampang memerlukan sisi bawah mendatar pada tinggi 0, dan sisi atas mendatar.',
  ),
  lopsided: text(
    'This section would bend sideways under its own weight: its principal axes are not upright. Only bending in the upright plane is covered.',
    'Penampang ini melentur ke samping akibat berat sendiri: sumbu utamanya tidak tegak. Hanya lentur pada bidang tegak yang dicakup.',
  ),
  deep: text(
    'A girder {h} mm deep is more than a fifth of the span, which is outside beam theory.',
    'Gelagar setinggi {h} mm melebihi seperlima bentang, di luar teori balok.',
  ),
  wide: text(
    'The girder is {b} mm wide, more than the spacing of {spacing} mm.',
    'Lebar gelagar {b} mm melebihi jarak gelagar {spacing} mm.',
  ),
  noInterior: text(
    'A deck on two girders has no interior girder.',
    'Lantai dengan dua gelagar tidak memiliki gelagar dalam.',
  ),
  transfer: text(
    'The strength at transfer cannot be above the final strength.',
    'Kuat tekan saat transfer tidak boleh melebihi kuat tekan akhir.',
  ),
  ages: text('The deck must be poured after transfer.', 'Lantai harus dicor setelah transfer.'),
  strand: text('The yield strength must be below the tensile strength.', 'Tegangan leleh harus di bawah kuat tarik.'),
  plate: text('The plate must be larger than the duct.', 'Pelat harus lebih besar daripada selongsong.'),
  bars: text(
    '{n} bars do not fit at this height: there is room for {room}.',
    '{n} batang tidak muat pada tinggi ini: hanya muat {room}.',
  ),
  barsHigh: text(
    'Bottom bars must lie in the lower half of the girder.',
    'Tulangan bawah harus berada di separuh bawah gelagar.',
  ),
  barsClose: text(
    'This layer needs 25 mm clear of the other layers.',
    'Lapis ini memerlukan jarak bersih 25 mm dari lapis lain.',
  ),
  barsJoint: text(
    'Bars cannot cross the joints of a segmental girder. Remove them.',
    'Tulangan tidak dapat melintasi sambungan gelagar segmental. Hapus tulangan ini.',
  ),
  noZones: text('List at least one spacing, from 0 m.', 'Isi sedikitnya satu jarak, mulai dari 0 m.'),
  zones: text(
    'The rows must start at 0 m, rise, and end before midspan.',
    'Baris harus mulai dari 0 m, naik, dan berakhir sebelum tengah bentang.',
  ),
  support: text(
    'This point must be within a fifth of the span of the end.',
    'Titik ini harus berada dalam seperlima bentang dari ujung.',
  ),
  diaphragm: text(
    'A diaphragm cannot be deeper than the girder, {h} mm.',
    'Diafragma tidak boleh lebih tinggi daripada gelagar, {h} mm.',
  ),
  seat: text(
    'The panels would cover the whole top of the girder, {b} mm.',
    'Pelat dek akan menutup seluruh muka atas gelagar, {b} mm.',
  ),
};

function outlineProblems({ section, loads: { deck } }: GirderInputs): Problem[] {
  const path = { catalogue: 'section.name', widths: 'section.widths', polygon: 'section.corners' }[section.from];
  if (section.from === 'widths') {
    const wrong = section.widths.find(({ z }, i) =>
      i === 0 ? z.base !== 0 : z.base < (section.widths[i - 1]?.z.base ?? 0),
    );
    if (wrong) return unless(false, wrong.z, messages.order);
  }
  const corners = cornersOf(section);
  let properties;
  try {
    properties = polygonSection(corners);
  } catch (error) {
    if (error instanceof ModelError) return [{ path, message: messages.outline }];
    throw error;
  }
  const { bounds, Ix, Iy, Ixy } = properties;
  const outline = new Outline(corners);
  if (bounds.bottom !== 0 || outline.soffitWidth < 1 || outline.topWidth < 1 || outline.web.width < 1)
    return [{ path, message: messages.soffit }];
  if (Ixy ** 2 > 0.0025 * Ix * Iy) return [{ path, message: messages.lopsided }];
  const [b, spacing] = [bounds.right - bounds.left, mm(deck.girders.spacing)];
  return [
    ...unless(5 * bounds.top <= mm(deck.span), section.choice, messages.deep, { h: bounds.top }),
    ...unless(b <= spacing, section.choice, messages.wide, { b, spacing }),
  ].map(({ message }) => ({ path, message }));
}

function barProblems(inputs: GirderInputs, outline: Outline): Problem[] {
  const { bars, concrete, limits, prestress, loads } = inputs;
  const [{ layers }, { duct }] = [bars, prestress];
  const heights = coursesOf(inputs).map((course) => course.heightAt(loads.deck.span.base / 2));
  return layers.flatMap(({ count, diameter, height }, row) => {
    const [d, z] = [diameter.base, height.base];
    const gap = Math.max(25, d);
    const ducts = heights.filter((middle) => Math.abs(middle - z) < (duct.base + d) / 2).length;
    const room = Math.max(
      0,
      outline.room(z, d, concrete.cover.base, gap) - Math.ceil((ducts * (duct.base + gap)) / (d + gap)),
    );
    const isClear = layers
      .slice(0, row)
      .every((other) => Math.abs(other.height.base - z) >= 25 + (d + other.diameter.base) / 2);
    return [
      ...unless(limits.tension.option !== 'segmental', count, messages.barsJoint),
      ...unless(count.base <= room, room === 0 ? height : count, messages.bars, { n: count.base, room }),
      ...unless(z <= outline.height / 2, height, messages.barsHigh),
      ...unless(isClear, height, messages.barsClose),
    ].slice(0, 1);
  });
}

export function validate(inputs: GirderInputs): Problem[] {
  const ofOutline = outlineProblems(inputs);
  if (ofOutline.length > 0) return ofOutline;
  const {
    loads: { deck },
    position,
    concrete,
    strand,
    anchorage,
    prestress,
    shear: { zones },
    handling,
    diaphragms,
    panels,
  } = inputs;
  const outline = new Outline(cornersOf(inputs.section));
  const L = valueIn(deck.span, 'mm');
  return [
    ...unless(position.option !== 'interior' || deck.girders.count.base > 2, position, messages.noInterior),
    ...unless(concrete.fci.base <= concrete.fc.base, concrete.fci, messages.transfer),
    ...unless(concrete.deckAge.base > concrete.transferAge.base, concrete.deckAge, messages.ages),
    ...unless(strand.fpy.base < strand.fpu.base, strand.fpy, messages.strand),
    ...unless(anchorage.plate.base > prestress.duct.base, anchorage.plate, messages.plate),
    ...tendonProblems(inputs, outline),
    ...barProblems(inputs, outline),
    ...(zones.length === 0 ? [{ path: 'shear.zones', message: messages.noZones }] : []),
    ...zones.flatMap(({ from }, i) =>
      unless(
        i === 0 ? from.base === 0 : from.base > (zones[i - 1]?.from.base ?? 0) && from.base < L / 2,
        from,
        messages.zones,
      ),
    ),
    ...[handling.liftPoint, handling.truckPoint].flatMap((point) =>
      unless(point.base <= L / 5, point, messages.support),
    ),
    ...unless(diaphragms.depth.base <= outline.height, diaphragms.depth, messages.diaphragm, { h: outline.height }),
    ...(panels.forms === 'panels'
      ? unless(2 * panels.seat.base < outline.topWidth, panels.seat, messages.seat, { b: outline.topWidth })
      : []),
  ];
}
