import { f, notChecked, text, type Problem, type Quantity, type Text } from '@bentang/sheet';
import { bearings } from '@bentang/standards';
import { Seating, type Seated } from '../bearings/seat';
import { checkUplift, holdDown, supportNumber } from '../bearings/uplift';
import { boxGirder } from '../box-girder';
import { continuousPlateGirder } from '../continuous-plate-girder';
import { choice, count, group, link, number, type InputsOf } from '../fields';
import { box, callout, dimension, mm, sizes, type Drawing } from '../figures';
import { anyGirder } from '../girder-link';
import { defineKind } from '../kind';
import { unless } from '../problems';
import type { Superstructure } from '../superstructure';
import { demandsOf } from './demands';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  girder: link<Superstructure | Seated>(
    [...anyGirder.kinds.map((id) => ({ id })), continuousPlateGirder, boxGirder],
    anyGirder.label,
    anyGirder.help,
  ),
  support: supportNumber,
  holdDown,
  pad: group(text('Pad', 'Bantalan'), {
    length: number('a_0', 'mm', text('Length', 'Panjang'), {
      min: 100,
      max: 1500,
      initial: 350,
      help: text('Along the span.', 'Searah bentang.'),
    }),
    width: number('b_0', 'mm', text('Width', 'Lebar'), { min: 100, max: 1500, initial: 400 }),
    layers: count('n', text('Inner layers', 'Lapis dalam'), { min: 1, max: 30, initial: 4 }),
    ti: number('t_i', 'mm', text('Inner layer', 'Tebal lapis dalam'), { min: 4, max: 40, initial: 12 }),
    tc: number('t_c', 'mm', text('Top and bottom cover', 'Tebal lapis penutup'), { min: 2, max: 30, initial: 6 }),
    sideCover: number('c_s', 'mm', text('Side cover', 'Selimut samping'), { min: 0, max: 60, initial: 10 }),
    G: number('G', 'MPa', text('Shear modulus', 'Modulus geser'), {
      min: 0.4,
      max: 1.6,
      initial: 0.69,
      help: text('IRHD 53: 0.69. IRHD 60: 0.90.', 'IRHD 53: 0,69. IRHD 60: 0,90.'),
    }),
    B: number('B', 'MPa', text('Bulk modulus', 'Modulus curah'), { min: 1000, max: 3000, initial: 2000 }),
  }),
  plates: group(text('Steel plates', 'Pelat baja'), {
    thickness: number('t_p', 'mm', text('Plate thickness', 'Tebal pelat'), { min: 1, max: 20, initial: 4 }),
    fy: number('f_y', 'MPa', text('Plate yield strength', 'Tegangan leleh pelat'), {
      min: 200,
      max: 500,
      initial: 240,
    }),
  }),
  movement: group(text('Movement', 'Pergerakan'), {
    shrinkage: number('Delta_SH', 'mm', text('Creep and shrinkage', 'Rangkak dan susut'), {
      min: 0,
      max: 100,
      initial: 6,
      help: text('At one end, after the girder is seated.', 'Pada satu ujung, setelah gelagar didudukkan.'),
    }),
    tolerance: number('alpha_0', 'rad', text('Rotation from seating', 'Rotasi akibat dudukan'), {
      min: 0,
      max: 0.05,
      initial: 0.005,
      help: text(
        'The tolerance, and any permanent rotation or grade that the seat does not take out.',
        'Toleransi, serta rotasi tetap atau kelandaian yang tidak dikoreksi dudukan.',
      ),
    }),
    across: choice(
      text('Wind goes through', 'Angin dipikul'),
      { pads: text('The pads', 'Bantalan'), keys: text('Shear keys', 'Kunci geser') },
      { initial: 'pads' },
    ),
  }),
  limits: group(
    text('Limits', 'Batas'),
    {
      shear: number('epsilon_sh,max', '-', text('Shear strain', 'Regangan geser'), {
        min: 0.3,
        max: 0.7,
        initial: 0.7,
      }),
      tilt: number('k_r', '-', text('Rotation factor', 'Faktor rotasi'), {
        min: 2,
        max: 4,
        initial: 4,
        help: text('Rotation times length, over the compression.', 'Rotasi kali panjang, dibagi pemendekan.'),
      }),
    },
    text('Later editions of these rules have 0.5 and 3.', 'Edisi yang lebih baru memakai 0,5 dan 3.'),
  ),
};
export type Inputs = InputsOf<typeof inputs>;

const title: Readonly<Record<bearings.LoadedCheck, Text>> = {
  strain: text('Total strain', 'Regangan total'),
  fatigue: text('Fatigue', 'Batas lelah'),
  stress: text('Mean stress', 'Tegangan rata-rata'),
  rotation: text('Rotation', 'Perputaran'),
  stability: text('Stability', 'Stabilitas tekan'),
  plate: text('Plate thickness', 'Tebal pelat baja'),
  slip: text('Slip', 'Tahanan gesek'),
};

const label = {
  least: text('Least shape factor', 'Faktor bentuk minimum'),
  greatest: text('Greatest shape factor', 'Faktor bentuk maksimum'),
  fit: text('The pad fits under the girder', 'Bantalan muat di bawah gelagar'),
  area: text('Effective area', 'Luas efektif'),
  shear: text('Shear strain', 'Regangan geser'),
  height: text('Height of the pad', 'Tinggi bantalan'),
  rotation: text('Rotation', 'Rotasi'),
  lifts: text(
    'The permanent loads lift the girder off this pad, which cannot take tension. Use a steel bearing with a hold-down.',
    'Beban tetap mengangkat gelagar dari bantalan ini, yang tidak mampu menahan tarik. Gunakan perletakan baja dengan penahan gaya angkat.',
  ),
  cover: text(
    'The side cover leaves no room for the plates.',
    'Selimut samping tidak menyisakan ruang untuk pelat baja.',
  ),
};

function validate({ pad: { length, width, sideCover } }: Inputs): Problem[] {
  return unless(4 * mm(sideCover) <= Math.min(mm(length), mm(width)), sideCover, label.cover);
}

function drawings({ pad, plates }: Inputs, height: Quantity): Drawing[] {
  const [a, b, c, h, t] = [mm(pad.length), mm(pad.width), mm(pad.sideCover), mm(height), mm(plates.thickness)];
  const levels = Array.from({ length: pad.layers.base + 1 }, (_, i) => mm(pad.tc) + i * (t + mm(pad.ti)));
  const words = (en: string, id: string, ...values: number[]): Text =>
    text(`${en} ${sizes(...values).en}`, `${id} ${sizes(...values).id}`);
  return [
    {
      id: 'section',
      title: text('Section along the span', 'Potongan searah bentang'),
      shapes: [
        box('surfacing', [0, 0], [a, h]),
        ...levels.map((z) => box('void', [c, z], [a - c, z + t])),
        callout([a - c, (levels.at(-1) ?? 0) + t / 2], words('Plates', 'Pelat', levels.length, t), 'plates'),
        callout(
          [a - c, mm(pad.tc) + t + mm(pad.ti) / 2],
          words('Layers', 'Lapis', pad.layers.base, mm(pad.ti)),
          'pad.ti',
        ),
        dimension('bottom', 0, 0, a, 'pad.length'),
        dimension('left', 0, 0, h),
      ],
    },
    {
      id: 'plan',
      title: text('Plan, with the span to the right', 'Denah, dengan bentang ke kanan'),
      shapes: [
        box('surfacing', [0, 0], [a, b]),
        box('detail', [c, c], [a - c, b - c]),
        dimension('bottom', 0, 0, a, 'pad.length'),
        dimension('left', 0, 0, b, 'pad.width'),
      ],
    },
  ];
}

export interface ElastomericBearing extends Readonly<Record<'height' | 'Kc' | 'Ks', Quantity>> {
  readonly girder: Inputs['girder'];
  /** At one end, from creep and shrinkage. */
  readonly shrinkage: Quantity;
}

export const elastomericBearing = defineKind<typeof inputs, ElastomericBearing>({
  id: 'elastomeric-bearing',
  title: text('Elastomeric bearing', 'Bantalan elastomer'),
  description: text(
    'A laminated rubber pad under every girder at a support, in service, to BMS 1992.',
    'Bantalan karet berlapis di bawah tiap gelagar pada satu tumpuan, pada kondisi layan, menurut BMS 1992.',
  ),
  inputs,
  notCovered: [
    text(
      'Earthquake, which the pads alone cannot carry: see the seat and shear keys.',
      'Gempa, yang tidak dapat dipikul bantalan saja: lihat dudukan dan kunci geser.',
    ),
    text(
      'Pressure from overturning under a simple span, rotation across the bridge, any hold-down device itself, and the concrete above and below.',
      'Tekanan akibat guling pada bentang sederhana, rotasi melintang, alat penahan gaya angkat itu sendiri, serta beton di atas dan di bawahnya.',
    ),
    text('The tests of SNI 3967.', 'Pengujian menurut SNI 3967.'),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { girder, plates, limits } = given;
    const provision = bearings.provisions.bearing;
    const s = sheet.section('pad', text('Pad', 'Bantalan'));
    const pad = bearings.laminatedPad(s, given.pad);
    const height = s.step('h', 'mm', label.height)`${pad.t} + (${pad.layers} + 1) * ${plates.thickness}`;
    const capacity = bearings.shearCapacity(s, pad, limits.shear);
    bearings.ratedLoad(s, 'V_0', pad, f`0[mm]`, false);
    const rated = bearings.ratedLoad(s, 'V_r', pad, capacity, true);
    s.check('least-shape', label.least, (s) => bearings.shapeChecks.least(s, pad));
    s.check('greatest-shape', label.greatest, (s) => bearings.shapeChecks.greatest(s, pad));

    const service = sheet.section('service', text('In service', 'Kondisi layan'));
    const lifting = sheet.section('overturning', text('Overturning and uplift', 'Guling dan gaya angkat'));
    const { seat, ends, soffitWidth, wind, ...along } = demandsOf(service, lifting, { ...given, ...given.movement });
    s.check('fit', label.fit, () => ({ provision, demand: pad.width, capacity: soffitWidth }));
    const movement = bearings.shearMovement(service.given(given.movement.across), pad, along, wind);
    service.check('area', label.area, (s) => bearings.effectiveArea(s, pad, movement));
    service.check('shear', label.shear, () => ({ provision, demand: movement.strain, capacity: limits.shear }));
    const checks = bearings.loadedChecks(pad, movement, {
      plate: plates.thickness,
      fyPlate: plates.fy,
      tilt: limits.tilt,
    });
    for (const id of Object.keys(title) as bearings.LoadedCheck[]) {
      service.governing(id, title[id], ends, (s, end) =>
        end.dead.base <= 0
          ? notChecked(provision, label.lifts, end.dead)
          : checks[id](s, {
              ...end,
              rotation: s.step('alpha', 'rad', label.rotation)`${end.rotation} + ${given.movement.tolerance}`,
            }),
      );
    }
    checkUplift(lifting, new Seating(lifting, seat), given.holdDown);
    return {
      outputs: { girder, height, Kc: pad.Kc, Ks: pad.Ks, shrinkage: given.movement.shrinkage },
      physical: physicalOf(given, height),
      highlights: [height, pad.S, pad.Kc, pad.Ks, movement.ds, rated],
      drawings: drawings(given, height),
    };
  },
});
