import { f, greatest, literal, text, type Formula, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, seismic, type Permanent } from '@bentang/standards';
import { bearingSeat } from '../bearing-seat';
import { group, link, number, optionalLink, variant, type InputsOf } from '../fields';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { prestressedGirder, type PrestressedGirder } from '../prestressed-girder';
import { unless } from '../problems';
import { checkBending, checkCover, checkShear, designMoment, designShear, type Loading } from '../reinforced/checks';
import { beamShapes } from '../reinforced/drawing';
import { bundle, materials, stirrupFields } from '../reinforced/inputs';
import { beamSection, bundleDepth, bundleProblems, coverProblems, meshProblems } from '../reinforced/section';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  girder: link(
    prestressedGirder,
    text('Girder', 'Gelagar'),
    text(
      'It gives the diaphragms’ number and size, and carries their weight.',
      'Menentukan jumlah dan ukuran diafragma, serta memikul beratnya.',
    ),
  ),
  bottom: bundle(text('Bottom bars', 'Tulangan bawah'), 'b', 6, 22, 2),
  top: bundle(text('Top bars', 'Tulangan atas'), 't', 4, 19, 2),
  stirrups: group(text('Stirrups', 'Sengkang'), stirrupFields),
  jacking: variant(
    text('Replacing the bearings', 'Penggantian perletakan'),
    { key: 'under', label: text('Jacks go under', 'Dongkrak di bawah'), initial: 'girders' },
    {
      girders: { label: text('The girders', 'Gelagar'), fields: {} },
      diaphragm: {
        label: text('The end diaphragm', 'Diafragma ujung'),
        fields: {
          offset: number('a_j', 'mm', text('Jack from the girder’s centre', 'Jarak dongkrak dari as gelagar'), {
            min: 100,
            max: 3000,
            initial: 450,
          }),
        },
      },
    },
  ),
  earthquake: group(text('Earthquake across the bridge', 'Gempa melintang jembatan'), {
    seat: optionalLink(
      bearingSeat,
      text('Seat and shear keys', 'Dudukan dan kunci geser'),
      text(
        'The end diaphragm brings their force down from the deck.',
        'Diafragma ujung menyalurkan gayanya dari lantai.',
      ),
    ),
    height: number('z_k', 'mm', text('Keys bear above the soffit', 'Tinggi bidang tumpu kunci'), {
      min: 0,
      max: 3000,
      initial: 150,
      optional: true,
      help: text('To the middle of their contact.', 'Dari sisi bawah gelagar ke tengah bidang kontaknya.'),
    }),
  }),
  materials,
};
export type Inputs = InputsOf<typeof inputs>;

const part = {
  sagging: text('Sagging', 'Lapangan'),
  hogging: text('Hogging', 'Tumpuan'),
  web: text('Diaphragm', 'Diafragma'),
};

const label = {
  w: text('Weight of the diaphragm', 'Berat diafragma'),
  own: text('Moment, own weight with fixed ends', 'Momen, berat sendiri dengan ujung terjepit'),
  ownShear: text('Shear, own weight', 'Geser, berat sendiri'),
  spacing: text('Spacing of the diaphragms', 'Jarak diafragma'),
  P: text('Part of one truck that reaches a diaphragm', 'Bagian satu truk yang sampai ke satu diafragma'),
  arm: text('Mean distance of the girders from the middle, halved', 'Setengah jarak rata-rata gelagar dari tengah'),
  M: text('Moment, trucks in the middle of a rigid deck', 'Momen, truk di tengah lantai kaku'),
  hogging: text('Moment, a truck at each kerb of a rigid deck', 'Momen, satu truk di tiap kerb pada lantai kaku'),
  V: text('Shear, trucks on a rigid deck', 'Geser, truk pada lantai kaku'),
  jacking: text('Jacking, closed to traffic', 'Pendongkrakan, tanpa lalu lintas'),
  R: text('Factored load on a jack', 'Beban terfaktor pada dongkrak'),
  Mj: text('Moment over the jack', 'Momen di atas dongkrak'),
  lever: text('Mass of the deck above the keys', 'Massa bangunan atas di atas kunci'),
  racking: text('Shear, earthquake across the bridge', 'Geser, gempa melintang'),
  rackingMoment: text('Moment at the girder’s face, earthquake', 'Momen di muka gelagar, gempa'),
  high: text('The keys must bear on the lower half of the girders.', 'Kunci harus menumpu pada separuh bawah gelagar.'),
  far: text(
    'The jack must stand in the half of the bay beside its girder.',
    'Dongkrak harus berada pada separuh bentang di sisi gelagarnya.',
  ),
};

function validate({
  girder: { diaphragms, loads, depth },
  earthquake,
  bottom,
  top,
  stirrups,
  jacking,
  materials: { cover },
}: Inputs): Problem[] {
  return [
    ...coverProblems(cover, diaphragms.depth, bundleDepth(bottom) + bundleDepth(top) + 2 * mm(stirrups.diameter) + 25),
    ...[bottom, top].flatMap((bars) => bundleProblems(bars, diaphragms.thickness, cover, stirrups.diameter)),
    ...meshProblems(stirrups),
    ...unless(!earthquake.seat || 2 * mm(earthquake.height) <= mm(depth), earthquake.height, label.high),
    ...(jacking.under === 'diaphragm'
      ? unless(2 * jacking.offset.base <= loads.deck.girders.spacing.base, jacking.offset, label.far)
      : []),
  ];
}

/** After Courbon: under loads that are symmetric, a rigid diaphragm makes every girder take the same. */
function sharing(
  sheet: Sheet,
  { diaphragms, loads: { deck, rules, lanes, truckAllowance } }: PrestressedGirder,
): Record<'sagging' | 'hogging' | 'shear', Quantity> {
  const s = sheet.under(aashto.provisions.distribution);
  const { count: n, spacing } = deck.girders;
  const apart = s.step('s_d', 'm', label.spacing)`${deck.span} / (${diaphragms.lines} - 1)`;
  const P = s.step(
    'P_T',
    'kN',
    label.P,
  )`(1 + ${truckAllowance}) * (225[kN] * (1 + max(0, 1 - 4[m] / ${apart})) + 50[kN] * max(0, 1 - 5[m] / ${apart}))`;
  const arm = s.step('y_g', 'm', label.arm)`${spacing} * floor(${n}^2 / 4) / (2 * ${n})`;
  const lone = rules.lonePresence ? f`${rules.lonePresence(s)} * ${P}` : P;
  // k trucks side by side. Half of the mean distance of their wheels from the middle is at least 2.75 k / 8 m.
  const abreast = Array.from({ length: lanes.base - 1 }, (_, i) => i + 2);
  const wheels = (k: number): Formula => literal((2.75 * k) / 8, 'm');
  const moments = abreast.map((k) => f`${literal(k)} * ${P} * (${arm} - ${wheels(k)})`);
  const shears = abreast.map(
    (k) => f`${literal(k)} * ${P} * (1 - ${literal(2.75 * k - 1, 'm')} / (${n} * ${spacing})) / 2`,
  );
  const counted = s.given(lanes);
  return {
    sagging: counted.step(
      'M_TT',
      'kNm',
      label.M,
    )`${greatest([f`0`, f`${lone} * (${arm} - 0.4375[m])`, ...moments])} / cos(${deck.skew})`,
    hogging: s.step(
      'M_TT,h',
      'kNm',
      label.hogging,
    )`${P} * max(0, ${deck.carriageway} / 2 - 1.375[m] - 2 * ${arm}) / cos(${deck.skew})`,
    shear: counted.step('V_TT', 'kN', label.V)`${greatest([f`${lone} / 2`, ...shears])}`,
  };
}

/** The girders' reactions resist the overturning as a rigid row, and the middle bay carries those of one half. */
function racking(
  sheet: Sheet,
  { girder, earthquake: { seat, height } }: Inputs,
): Record<'V' | 'M', Quantity> | undefined {
  if (!seat) return undefined;
  const s = sheet.under(seismic.provisions.connections);
  const { count: n, spacing } = girder.loads.deck.girders;
  const z = s.step('z_EQ', 'm', label.lever)`0.75 * ${girder.depth} - ${height}`;
  const V = s.step(
    'V_EQ',
    'kN',
    label.racking,
  )`6 * floor(${n}^2 / 4) * ${seat.across} * ${z} / (${n} * (${n}^2 - 1) * ${spacing})`;
  return { V, M: s.step('M_EQ', 'kNm', label.rackingMoment)`${V} * ${girder.bay.clear} / 2` };
}

export const diaphragm = defineKind<typeof inputs, { readonly phiMn: Quantity }>({
  id: 'diaphragm',
  title: text('Diaphragm', 'Diafragma'),
  description: text(
    'A concrete cross beam that shares the trucks among prestressed girders, and may take the jacks.',
    'Balok melintang beton yang membagi beban truk ke gelagar prategang, dan dapat menumpu dongkrak.',
  ),
  inputs,
  notCovered: [
    text(
      'Its joint with the girders, through which the bars are taken to run.',
      'Sambungannya dengan gelagar; tulangan dianggap menerus melaluinya.',
    ),
    text(
      'An earthquake, unless a seat is linked; then its axial force and the joint with the slab. Skin bars.',
      'Gempa, kecuali dudukan ditautkan; bila ditautkan, gaya aksialnya dan sambungan dengan pelat. Tulangan samping.',
    ),
    text(
      'Action as a deep beam. It is checked as an ordinary one.',
      'Perilaku balok tinggi. Diafragma diperiksa sebagai balok biasa.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { girder, bottom, top, stirrups, jacking, materials } = given;
    const {
      diaphragms: { depth: h, thickness: b, construction },
      bay: { clear },
      loads: { deck, rules },
      ends,
    } = girder;
    const s = sheet.section('diaphragm', part.web);
    const w = s.step('w', 'kN/m', label.w)`${b} * ${h} * ${deck.slab.unitWeight}`;
    const permanent = (effect: Quantity): Permanent => [[construction.option, effect]];
    const own = permanent(s.step('M_MS', 'kNm', label.own)`${w} * ${clear}^2 / 12`);
    const trucks = sharing(s, girder);
    const quake = racking(s, given);

    const [below, above] = [s.scope('sagging'), s.scope('hogging')];
    const sagging = designMoment(below, rules, { permanent: own, TT: trucks.sagging, EQ: quake?.M });
    const hogging = designMoment(above, rules, { permanent: own, TT: trucks.hogging, EQ: quake?.M });
    const shears: Loading[] = [
      designShear(s, rules, {
        permanent: permanent(s.step('V_MS', 'kN', label.ownShear)`${w} * ${clear} / 2`),
        TT: trucks.shear,
        EQ: quake?.V,
      }),
    ];
    const lifted: Loading[] = [];
    if (jacking.under === 'diaphragm') {
      // An exterior girder hangs from one jack, and the heaviest reaction is taken to be its.
      const jack = s.scope('jacking').given(jacking.choice).under(aashto.provisions.jacking);
      const R = jack.step(
        'R_u',
        'kN',
        label.R,
      )`${jack.factor(aashto.loadFactors.lifting)} * ${greatest(ends.map(({ dead }) => dead))}`;
      shears.push({ label: label.jacking, value: R });
      lifted.push({ label: label.jacking, value: jack.step('M_u', 'kNm', label.Mj)`${R} * ${jacking.offset}` });
    }
    const faces = [
      beamSection(below, materials, b, h, bottom, stirrups.diameter),
      beamSection(above, materials, b, h, top, stirrups.diameter),
    ] as const;
    const phiMn = checkBending(below, part.sagging, faces[0], sagging);
    checkBending(above, part.hogging, faces[1], { ...hogging, ultimate: [...hogging.ultimate, ...lifted] });
    const d = s.step('d', 'mm', faces[0].d.label)`min(${faces[0].d}, ${faces[1].d})`;
    const phiVn = checkShear(s, part.web, { ...faces[0], d }, shears, stirrups);
    checkCover(sheet, materials);
    const shapes = beamShapes({
      b,
      h,
      cover: materials.cover,
      stirrups,
      faces: [
        ['bottom', bottom, 'bottom'],
        ['top', top, 'top'],
      ],
    });
    return {
      outputs: { phiMn },
      physical: physicalOf(given),
      highlights: [sagging.Mu, phiMn, phiVn],
      drawings: [{ id: 'section', title: text('Section', 'Penampang'), shapes }],
    };
  },
});
