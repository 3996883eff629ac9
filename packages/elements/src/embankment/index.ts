import type { Slip } from '@bentang/analysis';
import { notApplicable, notChecked, sum, text, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import { ground, seismic } from '@bentang/standards';
import { box, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { soilBands } from '../soil-profile/figures';
import { between, meanOf } from '../soil-profile/log';
import { trafficDepth } from '../substructure/earth';
import { compareSlip, slipArc, slipTitles } from '../substructure/slip';
import { bedOf, type Bed } from './bed';
import { inputs, type Inputs } from './inputs';
import { physicalOf } from './physical';
import { slopeOf } from './slope';

const label = {
  ground: text('The ground under the fill', 'Tanah di bawah timbunan'),
  stability: text('Stability', 'Stabilitas'),
  settlement: text('Settlement', 'Penurunan'),
  after: text('Settlement after opening', 'Penurunan setelah dibuka'),
  total: text('Whole settlement', 'Penurunan total'),
  q: text('Pressure of the fill', 'Tekanan timbunan'),
  bearing: text('Bearing of the clay', 'Daya dukung lempung'),
  cu: text('Least mean strength of the clay under the fill', 'Kuat geser rata-rata terkecil lempung di bawah timbunan'),
  pressure: text('Pressure of the fill and its traffic', 'Tekanan timbunan dan lalu lintasnya'),
  allowed: text('Allowable pressure', 'Daya dukung izin'),
  found: text('Factor of safety found', 'Faktor keamanan yang diperoleh'),
  noClay: text(
    'There is no clay within the fill’s half-width below it.',
    'Tidak ada lempung hingga setengah lebar timbunan di bawahnya.',
  ),
  kh: text('Horizontal coefficient of a slope that may move', 'Koefisien gempa horizontal lereng yang boleh bergerak'),
  unlinked: text('No earthquake is linked.', 'Tidak ada gempa yang ditautkan.'),
  overlap: text('The columns are closer than their diameter.', 'Jarak kolom lebih kecil daripada diameternya.'),
  drawing: text('Cross-section, with the least safe circle', 'Potongan melintang, dengan lingkaran longsor kritis'),
};

/** The mean is taken to each depth from the fill's height to its half-width, and the least of those counts. */
function bearing(s: Sheet, { fill }: Inputs, bed: readonly Bed[], q: Quantity, traffic: Quantity): Outcome {
  const provision = ground.provisions.slope;
  const clay = bed.flatMap(({ strength, ...rest }) => (strength ? [{ ...rest, strength }] : []));
  const half = fill.crest.base / 2 + fill.slope.base * fill.height.base;
  const [surface] = bed.map(({ top }) => top);
  const depths = [
    fill.height,
    ...clay.filter(({ top, bottom }) => bottom.base > fill.height.base && top.base < half).map(({ bottom }) => bottom),
  ];
  const means = depths
    .map((depth) => (surface ? between(clay, surface, depth) : []))
    .filter((slices) => slices.length > 0)
    .map((slices) => meanOf(slices, ({ strength }) => strength))
    .map((mean) => ({ mean, value: s.untraced().step('c_u', 'kPa', label.cu)`${mean}`.base }));
  const [weakest] = means.sort((a, b) => a.value - b.value);
  if (!weakest) return notApplicable(provision, label.noClay, fill.height, fill.crest, fill.slope);
  const qult = ground.undrainedBearing(s, s.step('c_u', 'kPa', label.cu)`${weakest.mean}`);
  const demand = s.step('q_t', 'kPa', label.pressure)`${q} + ${fill.unitWeight} * ${traffic}`;
  return {
    provision,
    demand,
    capacity: s.step('q_all', 'kPa', label.allowed)`${qult} / ${s.factor(ground.safetyFactors.slope)}`,
    advice: [s.step('FS', '-', label.found)`${qult} / ${demand}`],
  };
}

function drawing({ fill, soil, treatment }: Inputs, slip: Slip): Drawing {
  const [H, brow] = [mm(fill.height), mm(fill.crest) / 2];
  const toe = brow + fill.slope.base * H;
  const reach = treatment.by === 'columns' ? toe + mm(treatment.berm) : toe;
  const half = Math.max(reach, slip.ends[1], -slip.ends[0]) + H / 2;
  const treated = treatment.by === 'none' ? 0 : mm(treatment.depth);
  const depth = Math.min(mm(soil.depth), 1.25 * Math.max(treated, slip.radius - slip.centre[1], 2 * H));
  const works: Shape[] =
    treatment.by === 'none'
      ? []
      : [box('water', [-reach, -treated], [reach, 0]), dimension('left', 0, -treated, 0, 'treatment.depth')];
  return {
    id: 'section',
    title: label.drawing,
    shapes: [
      ...soilBands(soil, [-half, half], 0, 0, depth),
      ...works,
      outline('fill', [
        [-toe, 0],
        [toe, 0],
        [brow, H],
        [-brow, H],
      ]),
      slipArc(slip),
      dimension('top', 0, -brow, brow, 'fill.crest'),
      dimension('top', 0, brow, toe, 'fill.slope'),
      dimension('left', 0, 0, H, 'fill.height'),
    ],
  };
}

export const embankment = defineKind<typeof inputs, undefined>({
  id: 'embankment',
  title: text('Approach embankment', 'Timbunan oprit'),
  description: text(
    'A fill on its soil, untreated or with drains or columns: bearing, slip and settlement.',
    'Timbunan di atas tanahnya, tanpa perbaikan atau dengan penyalir atau kolom: daya dukung, longsor, dan penurunan.',
  ),
  inputs,
  notCovered: [
    text(
      'The stages of building. With drains, the checks are for the strength at opening, so the fill must rise in lifts that the clay can bear.',
      'Tahapan pelaksanaan. Dengan penyalir, pemeriksaan memakai kuat geser saat dibuka, sehingga timbunan harus dinaikkan bertahap sesuai daya dukung lempung.',
    ),
    text(
      'Secondary compression, soil below the log, geosynthetics, and the bending of single columns.',
      'Pemampatan sekunder, tanah di bawah data, geosintetik, dan lentur kolom tunggal.',
    ),
    text(
      'Downdrag on piles, which is an input of the pile.',
      'Gesekan negatif pada tiang, yang merupakan masukan elemen tiang.',
    ),
  ],
  validate: ({ treatment }) =>
    treatment.by === 'columns'
      ? unless(treatment.spacing.base >= treatment.diameter.base, treatment.spacing, label.overlap)
      : [],
  calculate(sheet, given) {
    const { basis, fill, earthquake } = given;
    const under = sheet.section('ground', label.ground);
    const q = under.step('q', 'kPa', label.q)`${fill.unitWeight} * ${fill.height}`;
    const [traffic, bed] = [trafficDepth(under, basis), bedOf(under, given, q)];

    const s = sheet.section('stability', label.stability);
    s.check('bearing', label.bearing, (s) => bearing(s, given, bed, q, traffic));
    const standing = compareSlip(s, slopeOf(given, bed, { traffic }), ground.safetyFactors.slope);
    s.check('slip', slipTitles.service, () => standing);
    s.check('slip-earthquake', slipTitles.earthquake, (s) => {
      if (!earthquake) return notChecked(seismic.provisions.earth, label.unlinked);
      const kh = s.under(seismic.provisions.earth).step('k_h', '-', label.kh)`0.5 * ${earthquake.As}`;
      return compareSlip(s, slopeOf(given, bed, { kh }), ground.safetyFactors.earthquake);
    });

    const sinking = sheet.section('settlement', label.settlement).under(ground.provisions.settlement);
    const total = sinking.step('S', 'mm', label.total)`${sum(bed.map(({ settlement }) => settlement))}`;
    const left = sinking.step('S_r', 'mm', label.after)`${sum(bed.flatMap(({ residual }) => residual ?? []))}`;
    sinking.check('after-opening', label.after, () => ({
      provision: ground.provisions.settlement,
      demand: left,
      capacity: fill.settlement,
    }));
    return {
      outputs: undefined,
      physical: physicalOf(given),
      highlights: [q, standing.capacity, total, left],
      drawings: [drawing(given, standing.slip)],
    };
  },
});
