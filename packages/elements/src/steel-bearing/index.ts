import { f, notApplicable, notChecked, text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { seismic, steelBearings } from '@bentang/standards';
import { Seating, type Seat } from '../bearings/seat';
import { checkUplift } from '../bearings/uplift';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { checkAnchors } from './anchors';
import { drawings } from './drawings';
import { addedActions, seatOf } from './forces';
import { inputs, type BearingInputs } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const title = {
  concrete: text('Bearing on the concrete', 'Tumpuan pada beton'),
  seat: text('Bending of the seat plate', 'Lentur pelat kursi'),
  ribHeight: text('Height of the ribs', 'Tinggi rusuk'),
  ribThickness: text('Thickness of the ribs', 'Tebal rusuk'),
  pin: text('Size of the pin', 'Ukuran sendi'),
  contact: text('Contact of the rollers', 'Kontak rol'),
  diameter: text('Least roller diameter', 'Diameter rol minimum'),
  travel: text('Room for the rollers to travel', 'Ruang gerak rol'),
  width: text('Seat width', 'Lebar dudukan'),
};

const label = {
  H: text('Resultant horizontal force', 'Resultan gaya horizontal'),
  E: text('Elastic modulus of steel', 'Modulus elastisitas baja'),
  A2: text('Concentric area of concrete', 'Luas beton sepusat'),
  room: text('Length of plate required', 'Panjang pelat perlu'),
  skew: text('Skew', 'Sudut miring'),
  inner: text('The girder runs on over this support.', 'Gelagar menerus di atas tumpuan ini.'),
  unshaken: text(
    'No earthquake element is linked, so no earthquake acts on the bearing, and the seat width is not known.',
    'Tidak ada elemen gempa yang ditautkan, sehingga gempa tidak bekerja pada perletakan dan lebar dudukan perlu tidak diketahui.',
  ),
  fixed: text(
    'This is the girder’s fixed support, so it needs a pin.',
    'Ini tumpuan tetap gelagar, sehingga memerlukan sendi.',
  ),
  moving: text(
    'The girder moves at this support, so it needs rollers. Or make this the girder’s fixed support.',
    'Gelagar bergerak pada tumpuan ini, sehingga memerlukan rol. Atau jadikan ini tumpuan tetap gelagar.',
  ),
  strengths: text(
    'The tensile strength must be above the yield strength.',
    'Kuat tarik harus lebih besar daripada tegangan leleh.',
  ),
  small: text(
    'Anchors of this size need a plate of at least {least} mm each way.',
    'Angkur sebesar ini memerlukan pelat sedikitnya {least} mm pada tiap arah.',
  ),
  ribs: text('The ribs together are wider than the plate.', 'Jumlah tebal rusuk melebihi lebar pelat.'),
};

function validate({ superstructure, support, device, plate, anchors }: BearingInputs): Problem[] {
  const isFixed = 'seats' in superstructure ? superstructure.seats[support.base - 1]?.continuous?.isFixed : undefined;
  const least = 6 * mm(anchors.diameter);
  return [
    ...unless(
      isFixed === undefined || isFixed === (device.type === 'pin'),
      device.choice,
      isFixed ? label.fixed : label.moving,
    ),
    ...unless(plate.fu.base > plate.fy.base, plate.fu, label.strengths),
    ...unless(Math.min(mm(plate.length), mm(plate.width)) >= least, anchors.diameter, label.small, { least }),
    ...(device.type === 'pin'
      ? unless(device.ribs.base * mm(device.ribThickness) <= mm(plate.width), device.ribs, label.ribs)
      : []),
  ];
}

function checkSteel(sheet: Sheet, { device, plate, concrete }: BearingInputs, line: Seat, V: Quantity): void {
  const s = sheet.section('bearing', text('Bearing', 'Perletakan'));
  const seat = { V, L: plate.width, b: plate.length, fy: plate.fy };
  s.check('concrete', title.concrete, (s) => {
    const A1 = f`${seat.L} * ${seat.b}`;
    const A2 = s.step('A_2', 'mm2', label.A2)`${A1} * (1 + 2 * ${concrete.edge} / max(${seat.L}, ${seat.b}))^2`;
    return {
      provision: steelBearings.provisions.concrete,
      demand: V,
      capacity: steelBearings.concreteBearing(s, concrete.fc, A1, A2),
    };
  });
  s.check('seat', title.seat, (s) => steelBearings.seatStress(s, seat, plate.thickness));
  if (device.type === 'pin') {
    const ribs = { count: device.ribs, thickness: device.ribThickness, height: device.ribHeight };
    s.check('rib-height', title.ribHeight, (s) => steelBearings.ribHeight(s, seat, ribs));
    s.check('rib-thickness', title.ribThickness, (s) => steelBearings.ribThickness(s, seat, ribs));
    s.check('pin', title.pin, (s) => steelBearings.pinSize(s, seat, device.pin));
    return;
  }
  const { rollers: count, diameter } = device;
  s.check('rollers', title.contact, (s) =>
    steelBearings.rollerContact(s, seat, {
      count,
      diameter,
      fu: plate.fu,
      E: s.constant('E', 'MPa', label.E, 200_000),
    }),
  );
  s.check('roller-diameter', title.diameter, (s) => steelBearings.rollerSize(s, diameter));
  s.check('travel', title.travel, (s) => {
    const travel = steelBearings.rollerTravel(s, line.continuous?.distance ?? line.length, f`1.2 * ${line.movement}`);
    return {
      provision: steelBearings.provisions.rollerSize,
      demand: s.step('b_req', 'mm', label.room)`${count} * ${diameter} + ${travel}`,
      capacity: seat.b,
    };
  });
}

function checkSeatWidth(
  sheet: Sheet,
  { earthquake, concrete, superstructure, support }: BearingInputs,
  seat: Seat,
): void {
  const s = sheet.section('earthquake', text('Earthquake', 'Gempa'));
  const provision = seismic.provisions.seat;
  const isEnd =
    seat.continuous?.isEnd ?? (!('supports' in superstructure) || [1, superstructure.supports].includes(support.base));
  s.check('seat-width', title.width, (s) => {
    if (!earthquake) return notChecked(provision, label.unshaken);
    if (!isEnd) return notApplicable(provision, label.inner, support);
    const skew = 'loads' in superstructure ? superstructure.loads.deck.skew : s.constant('theta', 'deg', label.skew, 0);
    return {
      provision,
      demand: seismic.seatWidth(s, earthquake, { L: seat.length, H: concrete.pierHeight, skew }),
      capacity: concrete.seat,
    };
  });
}

export const steelBearing = defineKind<typeof inputs, Readonly<Record<'V' | 'H' | 'U', Quantity>>>({
  id: 'steel-bearing',
  title: text('Steel bearing', 'Perletakan baja'),
  description: text(
    'The pin or roller bearings at one support, with their anchors and any uplift.',
    'Perletakan sendi atau rol pada satu tumpuan, beserta angkur dan gaya angkatnya.',
  ),
  inputs,
  notCovered: [
    text(
      'The hold-down device itself, and the guides that pass forces across the bridge through the rollers.',
      'Alat penahan gaya angkat itu sendiri, dan pemandu yang menyalurkan gaya melintang melalui rol.',
    ),
    text(
      'The moment of the horizontal forces over the bearing’s own height; pull-out and side blow-out of the anchors; the bolts to the girder.',
      'Momen gaya horizontal setinggi perletakan itu sendiri; cabut dan pecah samping angkur; baut ke gelagar.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const s = sheet.section('forces', text('Forces on one bearing', 'Gaya pada satu perletakan'));
    const seat = seatOf(s.scope('line'), given);
    const seating = new Seating(s, seat, addedActions(s, given, seat));
    const V = seating.reaction(s.given(given.support));
    const H = s.step(
      'H_u',
      'kN',
      label.H,
    )`sqrt(${seating.horizontal(s, 'ultimate', 'x')}^2 + ${seating.horizontal(s, 'ultimate', 'y')}^2)`;
    const U = checkUplift(s, seating, given.holdDown);
    checkSteel(sheet, given, seat, V);
    checkAnchors(sheet, seat.combining.basis.steel, given, { H, U });
    checkSeatWidth(sheet, given, seat);
    return { outputs: { V, H, U }, physical: physicalOf(given), highlights: [V, H, U], drawings: drawings(given) };
  },
});
