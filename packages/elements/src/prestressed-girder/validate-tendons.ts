import { text, type Problem, type Quantity } from '@bentang/sheet';
import { mm } from '../figures';
import { unless } from '../problems';
import { coursesOf, ends, stopOf, type Course } from './courses';
import { DUCT_GAP, ductPlaces, prismAt } from './ducts';
import type { GirderInputs } from './inputs';
import type { Outline } from './outline';

const messages = {
  noTendons: text('List at least one tendon.', 'Isi sedikitnya satu tendon.'),
  straight: text(
    'The level part may be at most nine tenths of the span.',
    'Bagian datar paling panjang sembilan persepuluh bentang.',
  ),
  full: text(
    '{n} strands fill more than half of a {d} mm duct.',
    '{n} strand mengisi lebih dari setengah selongsong {d} mm.',
  ),
  outside: text(
    'At x = {x} m the duct of tendon {number} is {z} mm above the soffit, where it leaves the concrete or its cover of {cover} mm.',
    'Pada x = {x} m selongsong tendon {number} berada {z} mm dari sisi bawah, keluar dari beton atau selimut {cover} mm.',
  ),
  crowded: text(
    'At x = {x} m tendon {number} is one of {n} ducts at {z} mm, with room for {room}.',
    'Pada x = {x} m tendon {number} termasuk {n} selongsong pada tinggi {z} mm, padahal hanya muat {room}.',
  ),
  anchor: text(
    'A plate of {plate} mm does not fit at this height: the edges and the other anchors leave it {room} mm.',
    'Pelat {plate} mm tidak muat pada tinggi ini: tepi dan angkur lain hanya menyisakan {room} mm.',
  ),
  stop: text(
    'An anchor must stand at least the girder’s depth, {h} mm, from midspan, and short of any level part.',
    'Angkur harus berjarak sedikitnya setinggi gelagar, {h} mm, dari tengah bentang, dan sebelum bagian datar.',
  ),
  bare: text('At least one tendon must reach this end.', 'Sedikitnya satu tendon harus mencapai ujung ini.'),
  noPoints: text(
    'Tendon {number} runs by points, but the table of points lists none for it.',
    'Tendon {number} ditentukan per titik, tetapi tabel titik tidak memuat titiknya.',
  ),
  stray: text(
    'There is no tendon {number} that runs by points. Change its shape, or remove this point.',
    'Tidak ada tendon {number} yang ditentukan per titik. Ubah bentuknya, atau hapus titik ini.',
  ),
  between: text(
    'A point must lie between its tendon’s anchors, from {from} to {to} m, and 0.1 m from them and from other points.',
    'Titik harus berada di antara angkur tendonnya, dari {from} hingga {to} m, dan berjarak 0,1 m darinya serta dari titik lain.',
  ),
  steep: text(
    'Near x = {x} m tendon {number} is steeper than 1 in 2, which is outside the method.',
    'Di sekitar x = {x} m tendon {number} lebih curam daripada 1 banding 2, di luar cakupan metode.',
  ),
};

/** The least run between two bends, in mm. */
const LEAST_RUN = 100;

function courseProblems({ row, number, anchor, vertices }: Course, L: number, h: number): Problem[] {
  const level = row.shape.option === 'parabolic' || row.shape.option === 'harped' ? row.straight.base : 0;
  const range = { from: anchor.left / 1000, to: anchor.right / 1000 };
  const found = [
    ...unless(level <= 0.9 * L, row.straight, messages.straight),
    ...ends.flatMap((end) => {
      const stop = stopOf(row, end);
      return unless(stop.base === 0 || stop.base <= L / 2 - Math.max(h, level / 2 + LEAST_RUN), stop, messages.stop, {
        h,
      });
    }),
    ...unless(row.shape.option !== 'points' || vertices.length > 2, row.shape, messages.noPoints, { number }),
    ...vertices.flatMap(({ x, listed }, k) => {
      const isClear = x - Math.max(anchor.left, vertices[k - 1]?.x ?? 0) >= LEAST_RUN && anchor.right - x >= LEAST_RUN;
      return listed ? unless(isClear, listed, messages.between, range) : [];
    }),
  ];
  if (found.length > 0) return found;
  return vertices.flatMap(({ x, z }, k) => {
    const before = vertices[k - 1];
    const isGentle = !before || 2 * Math.abs(z.base - before.z.base) <= x - before.x;
    return unless(isGentle, z, messages.steep, { number, x: x / 1000 });
  });
}

function layoutProblems(inputs: GirderInputs, h: number): Problem[] {
  const { tendons, tendonPoints, loads } = inputs;
  const [first] = tendons;
  if (!first) return [{ path: 'tendons', message: messages.noTendons }];
  return [
    ...tendonPoints.flatMap(({ tendon }) =>
      unless(tendons[tendon.base - 1]?.shape.option === 'points', tendon, messages.stray, { number: tendon.base }),
    ),
    ...coursesOf(inputs).flatMap((course) => courseProblems(course, mm(loads.deck.span), h)),
    ...ends.flatMap((end) =>
      unless(
        tendons.some((row) => stopOf(row, end).base === 0),
        stopOf(first, end),
        messages.bare,
      ),
    ),
  ];
}

const nearestHeight = ({ vertices }: Course, x: number): Quantity =>
  vertices.reduce((found, each) => (Math.abs(each.x - x) < Math.abs(found.x - x) ? each : found)).z;

export function tendonProblems(inputs: GirderInputs, outline: Outline): Problem[] {
  const ofLayout = layoutProblems(inputs, outline.height);
  if (ofLayout.length > 0) return ofLayout;
  const { strand } = inputs;
  const [{ duct }, { cover }, { plate }] = [inputs.prestress, inputs.concrete, inputs.anchorage];
  const places = ductPlaces(inputs).map((place) => ({
    ...place,
    room: outline.room(place.z, duct.base, cover.base, DUCT_GAP),
  }));
  return coursesOf(inputs).flatMap((course) => {
    const { row, number } = course;
    const fills = 2 * row.strands.base * strand.area.base > (Math.PI * duct.base ** 2) / 4;
    const full = unless(!fills, row.strands, messages.full, { n: row.strands.base, d: mm(duct) });
    const tight = places.find((place) => place.course === course && place.room < place.abreast);
    if (tight) {
      const { x, z, abreast: n, room } = tight;
      const values = { number, x: x / 1000, z: Math.round(z), n, room, cover: mm(cover) };
      return [
        ...full,
        ...unless(false, nearestHeight(course, x), room === 0 ? messages.outside : messages.crowded, values),
      ];
    }
    const anchors = ends.flatMap((end) => {
      const room = prismAt(inputs, outline.height, course, end);
      return unless(room >= plate.base, row[end], messages.anchor, { plate: mm(plate), room });
    });
    return [...full, ...anchors];
  });
}
