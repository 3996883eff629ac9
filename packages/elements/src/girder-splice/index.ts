import { fill, problemAt, text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { metres, stationsAt, TOUCHING } from '../continuous-girder/layout';
import { pourLoad } from '../continuous-girder/stresses';
import { worst } from '../continuous-girder/effects';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { drawings } from './drawings';
import { checkFlange } from './flanges';
import { inputs, type SpliceInputs } from './inputs';
import { jointOf, type Joint } from './joint';
import { physicalOf } from './physical';
import { sizing } from './sizing';
import { checkWeb } from './web';

const title = {
  leastPitch: text('Least pitch', 'Jarak baut minimum'),
  greatestPitch: text('Greatest pitch', 'Jarak baut maksimum'),
  leastEdge: text('Least edge distance', 'Jarak tepi minimum'),
  greatestEdge: text('Greatest edge distance', 'Jarak tepi maksimum'),
};

const messages = {
  none: text(
    'The girder has no bolted joint. Mark one in its table of segments.',
    'Gelagar tidak memiliki sambungan baut. Tandai salah satunya pada tabel segmen.',
  ),
  elsewhere: text(
    'The girder’s bolted joints are at x = {places} m.',
    'Sambungan baut gelagar berada pada x = {places} m.',
  ),
  lines: text('There are more lines than bolts.', 'Jumlah baris melebihi jumlah baut.'),
  narrow: text(
    'The flange is {b} mm wide, which leaves no room between these edge distances.',
    'Lebar sayap {b} mm, tidak menyisakan ruang di antara jarak tepi ini.',
  ),
};

function validate(given: SpliceInputs): Problem[] {
  const {
    girder: {
      girder: { layout },
    },
    x,
    bolts,
  } = given;
  if (layout.splices.length === 0) return [{ path: 'girder', message: messages.none }];
  if (!layout.splices.some((place) => Math.abs(place - metres(x)) <= TOUCHING)) {
    const each = layout.splices.map((place) => fill(text('{place}'), { place }));
    const places = text(each.map(({ en }) => en).join('; '), each.map(({ id }) => id).join('; '));
    return [problemAt(x, fill(messages.elsewhere, { places }))];
  }
  const b = Math.min(
    ...stationsAt(layout, metres(x)).flatMap(({ segment: { near } }) => [mm(near.topWidth), mm(near.bottomWidth)]),
  );
  return [
    ...[given.top, given.web, given.bottom].flatMap(({ bolts, lines }) =>
      unless(lines.base <= bolts.base, lines, messages.lines),
    ),
    ...unless(2 * mm(bolts.edge) < b, bolts.edge, messages.narrow, { b }),
  ];
}

function checkLayout(sheet: Sheet, { girder: { code }, bolt, inputs }: Joint): void {
  const s = sheet.section('layout', text('Layout', 'Tata letak'));
  const { pitch, edge } = inputs.bolts;
  const thinnest = worst([inputs.top.cover, inputs.web.cover, inputs.bottom.cover], ({ base }) => -base);
  const limits = code.bolts.limits(s, bolt, thinnest, 'machine');
  const provision = code.provisions.boltLayout;
  s.check('least-pitch', title.leastPitch, () => ({ provision, demand: limits.minSpacing, capacity: pitch }));
  s.check('greatest-pitch', title.greatestPitch, () => ({ provision, demand: pitch, capacity: limits.maxSpacing }));
  s.check('least-edge', title.leastEdge, () => ({ provision, demand: limits.minEdge, capacity: edge }));
  s.check('greatest-edge', title.greatestEdge, () => ({ provision, demand: edge, capacity: limits.maxEdge }));
}

export const girderSplice = defineKind<typeof inputs, { readonly slip: Quantity }>({
  id: 'girder-splice',
  title: text('Girder splice', 'Sambungan gelagar'),
  description: text(
    'A slip-critical bolted joint of the webs and flanges of a continuous girder, with a cover plate on each face.',
    'Sambungan baut tipe friksi pada badan dan sayap gelagar menerus, dengan pelat penyambung pada kedua sisi.',
  ),
  inputs,
  notCovered: [
    text(
      'Splices of the stiffeners; buckling of a cover plate; room for the bolts beside the webs, stiffeners and studs.',
      'Sambungan pengaku; tekuk pelat penyambung; ruang baut di samping badan, pengaku, dan paku geser.',
    ),
    text('Forces during erection, before the girder is continuous.', 'Gaya saat pemasangan, sebelum gelagar menerus.'),
  ],
  validate,
  sizing,
  calculate(s, given) {
    const joint = jointOf(s, given);
    const w = pourLoad(s.section('pour', text('During the pour', 'Saat pengecoran')), joint.girder, 'service');
    const yielding = { top: checkFlange(s, joint, 'top', w), bottom: checkFlange(s, joint, 'bottom', w) };
    checkWeb(s, joint, yielding, w);
    checkLayout(s, joint);
    return {
      outputs: { slip: joint.slip },
      physical: physicalOf(joint),
      highlights: [joint.slip, yielding.bottom],
      drawings: drawings(joint),
    };
  },
});
