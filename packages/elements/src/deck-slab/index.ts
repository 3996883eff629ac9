import { f, literal, notApplicable, text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, concrete, factored, loads2005, type Permanent } from '@bentang/standards';
import { choice, group, link, optionalLink, type InputsOf } from '../fields';
import { box, dimension, mm, type Drawing } from '../figures';
import { defineKind } from '../kind';
import { railing } from '../railing';
import { checkBending, checkCover, checkSecondary, designMoment, type Bending } from '../reinforced/checks';
import { barAlong, barsAcross } from '../reinforced/drawing';
import { edgeMoments } from '../reinforced/edge';
import { detailing, materialsTitle, mesh } from '../reinforced/inputs';
import { coverProblems, meshProblems, slabSection, stripWidth, type Section } from '../reinforced/section';
import { roadLoads, surfacingPressure, type RoadLoads } from '../road-loads';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  loads: link(
    roadLoads,
    text('Loads', 'Beban'),
    text(
      'They bring the slab’s thickness and strength from the deck.',
      'Membawa tebal dan mutu pelat dari elemen lantai.',
    ),
  ),
  railing: optionalLink(
    railing,
    text('Railing', 'Sandaran'),
    text(
      'Link a traffic barrier, and the overhang must outlast it in a crash.',
      'Tautkan penghalang lalu lintas agar kantilever diperiksa lebih kuat darinya saat tumbukan.',
    ),
  ),
  footway: choice(
    text('A wheel on the footway', 'Roda di atas trotoar'),
    { possible: text('Is possible', 'Mungkin terjadi'), prevented: text('Is kept off', 'Dicegah') },
    {
      initial: 'possible',
      help: text(
        'Only a traffic barrier at the kerb keeps it off.',
        'Hanya penghalang lalu lintas di kerb yang dapat mencegahnya.',
      ),
    },
  ),
  top: mesh(
    text('Top bars', 'Tulangan atas'),
    't',
    16,
    150,
    text('Across the deck, and out to its edges.', 'Melintang jembatan, hingga ke tepi pelat.'),
  ),
  bottom: mesh(text('Bottom bars', 'Tulangan bawah'), 'b', 16, 150),
  distribution: mesh(
    text('Distribution bars', 'Tulangan pembagi'),
    'd',
    13,
    125,
    text('Along the span, in the bottom.', 'Searah bentang, di sisi bawah.'),
  ),
  materials: group(materialsTitle, detailing),
};
export type Inputs = InputsOf<typeof inputs>;

const part = {
  sagging: text('Sagging', 'Lapangan'),
  hogging: text('Hogging', 'Tumpuan'),
  overhang: text('Overhang', 'Kantilever'),
};

const label = {
  thickness: text('Thickness', 'Tebal pelat'),
  punching: text('Punching by a wheel', 'Geser pons akibat roda'),
  slab: text('Moment, weight of the slab', 'Momen, berat pelat'),
  MA: text('Moment, surfacing and rain', 'Momen, aspal dan genangan'),
  qu: text('Factored permanent load', 'Beban tetap terfaktor'),
  d: text('Lesser effective depth', 'Tinggi efektif terkecil'),
  Vu: text('Factored wheel load', 'Beban roda terfaktor'),
  X: text('Wheel outside the girder', 'Jarak roda di luar gelagar'),
  wheel: text('Moment, a wheel on the overhang', 'Momen, roda pada kantilever'),
  Mu: text('Design moment', 'Momen terfaktor'),
  kerb: text('Traffic, with a thrust on the kerb', 'Lalu lintas, dengan dorongan pada kerb'),
  railing: text('Traffic, with a thrust on the railing', 'Lalu lintas, dengan dorongan pada sandaran'),
  impact: text('Overhang: vehicle impact on the barrier', 'Kantilever: tumbukan kendaraan pada penghalang'),
  pull: text('Pull from the barrier', 'Tarikan dari penghalang'),
  noBarrier: text('The linked railing is no traffic barrier.', 'Sandaran yang ditautkan bukan penghalang lalu lintas.'),
  accident: text('A wheel on the footway, by accident', 'Roda naik ke trotoar karena kecelakaan'),
};

function validate({ loads, top, bottom, distribution, materials }: Inputs): Problem[] {
  const stacked = mm(top.diameter) + mm(bottom.diameter) + 2 * mm(distribution.diameter);
  return [
    ...coverProblems(materials.cover, loads.deck.slab.thickness, stacked),
    ...meshProblems(top, bottom, distribution),
  ];
}

function betweenGirders(s: Sheet, { deck, rules, wheel }: RoadLoads, b: Quantity): ReturnType<typeof designMoment> {
  const {
    girders: { spacing: S, count },
    slab,
  } = deck;
  const k = concrete.continuityFactor(s, count);
  const weight = f`${slab.thickness} * ${slab.unitWeight}`;
  void s.step(
    'q_u',
    'kPa',
    label.qu,
  )`${rules.permanentFactor(s, slab.construction.option)} * ${weight} + ${rules.permanentFactor(s, 'MA')} * ${surfacingPressure(deck)}`;
  return designMoment(s, rules, {
    permanent: [
      [slab.construction.option, s.step('M_slab', 'kNm', label.slab)`${k} * ${weight} * ${b} * ${S}^2 / 8`],
      ['MA', s.step('M_MA', 'kNm', label.MA)`${k} * ${surfacingPressure(deck)} * ${b} * ${S}^2 / 8`],
    ],
    TT: concrete.wheelMoment(s, { k, S, P: wheel, b }),
  });
}

/** About the centre of the exterior girder. A wheel's centre keeps 0.3 m from what stops it. */
function overhang(
  s: Sheet,
  { loads, footway: mounting }: Inputs,
  b: Quantity,
): Bending & { readonly permanent: Permanent } {
  const { deck, rules, wheel } = loads;
  const {
    girders: { overhang: reach },
    slab,
    kerb,
    barrier,
    footway,
  } = deck;
  const surfacing = f`${surfacingPressure(deck)} * max(0, ${reach} - ${kerb})^2 / 2`;
  const edge = edgeMoments(s, loads, { reach, b }, f`${barrier.height} + ${slab.thickness} / 2`, surfacing);
  const own = s.step('M_slab', 'kNm', label.slab)`${slab.thickness} * ${slab.unitWeight} * ${b} * ${reach}^2 / 2`;
  const permanent = [[slab.construction.option, own] as const, ...edge.permanent];
  const wheelBeside = (s: Sheet, face: Quantity): Quantity => {
    const X = s.step('X', 'm', label.X)`max(0, ${reach} - ${face} - 0.3[m])`;
    return s.step('M_TT', 'kNm', label.wheel)`${wheel} * ${X} * ${b} / ${concrete.overhangStrip(s, X)}`;
  };
  const TT = wheelBeside(s, kerb);
  const thrust = s.scope('kerb');
  const traffic = rules.ultimate(thrust, 'M', label.Mu, { permanent, TT, TP: edge.TP }).value;
  const leaning = designMoment(s.scope('railing'), rules, {
    permanent,
    utilities: edge.utilities,
    TT,
    TP: edge.leaning,
  });
  const ultimate = [
    {
      label: label.kerb,
      value: thrust.step(
        'M_u,k',
        'kNm',
        label.Mu,
      )`${traffic} + ${loads2005.kerbThrust(thrust)} * ${b} * (${footway.thickness} + ${slab.thickness} / 2)`,
    },
    { label: label.railing, value: leaning.Mu },
  ];
  if (mounting.option === 'possible') {
    const accident = s.scope('accident').given(mounting).under(rules.provisions.combinations);
    const G = factored(accident, rules, permanent);
    ultimate.push({
      label: label.accident,
      value: accident.step('M_u', 'kNm', label.Mu)`${G} + 1.0 * ${wheelBeside(accident, barrier.width)}`,
    });
  }
  return { ultimate, service: leaning.service, permanent };
}

/** The barrier yields first. Nothing is taken for the spread of its moment towards the girder. */
function checkImpact(s: Sheet, { loads: { deck, rules }, railing }: Inputs, top: Section, permanent: Permanent): void {
  if (!railing) return;
  const provision = aashto.provisions.trafficRailing;
  s.under(provision).check('impact', label.impact, (s) => {
    if (!railing.impact) return notApplicable(provision, label.noBarrier);
    const { b, h } = top;
    const N = s.step('N_u', 'kN', label.pull)`${railing.impact.T} * ${b}`;
    const struck = f`${railing.impact.Mc} * ${b} + ${N} * (${deck.footway.thickness} + ${h} / 2)`;
    return {
      provision,
      demand: s.step('M_u', 'kNm', label.Mu)`${factored(s, rules, permanent)} + ${struck}`,
      capacity: aashto.momentWithPull(s, top, N),
    };
  });
}

function checkPunching(s: Sheet, { deck, rules, wheel }: RoadLoads, faces: readonly [Section, Section]): void {
  const { across, along } = rules.wheelPatch;
  s.check('punching', label.punching, (s) => {
    const d = s.step('d', 'mm', label.d)`min(${faces[0].d}, ${faces[1].d})`;
    const patch = { long: literal(across, 'mm'), short: literal(along, 'mm'), surfacing: deck.surfacing.asphalt };
    return {
      provision: concrete.provisions.punching,
      demand: s.step('V_u', 'kN', label.Vu)`${rules.trafficFactor(s)} * ${wheel}`,
      capacity: concrete.punchingResistance(s, patch, { d, fc: deck.slab.fc }),
    };
  });
}

function drawing({ loads: { deck }, top, bottom, distribution, materials }: Inputs): Drawing {
  const { girders, slab, barrier, footway, surfacing } = deck;
  const [ts, c, root, kerb, rail] = [
    mm(slab.thickness),
    mm(materials.cover),
    mm(girders.overhang),
    mm(deck.kerb),
    mm(barrier.width),
  ];
  const end = root + mm(girders.spacing);
  const [upper, lower] = [ts - c - mm(top.diameter) / 2, c + mm(bottom.diameter) / 2];
  const across = c + mm(bottom.diameter) + mm(distribution.diameter) / 2;
  return {
    id: 'slab',
    title: text('Overhang and first bay', 'Kantilever dan bentang pertama'),
    shapes: [
      box('concrete', [0, 0], [end, ts]),
      box('detail', [0, ts], [rail, ts + mm(barrier.height)]),
      box('detail', [rail, ts], [Math.min(kerb, end), ts + mm(footway.thickness)]),
      box('surfacing', [Math.min(kerb, end), ts], [end, ts + mm(surfacing.asphalt)]),
      ...barAlong(
        [
          [c, upper],
          [end, upper],
        ],
        top,
        'top',
      ),
      ...barsAcross([c, across], [end - c, across], distribution, 'distribution'),
      ...barAlong(
        [
          [c, lower],
          [end, lower],
        ],
        bottom,
        'bottom',
      ),
      { type: 'support', at: [root, 0] },
      { type: 'support', at: [end, 0] },
      dimension('bottom', 0, 0, root),
      dimension('bottom', 0, root, end),
      dimension('left', 0, 0, ts),
    ],
  };
}

export const deckSlab = defineKind<typeof inputs, Readonly<Record<'sagging' | 'hogging', Quantity>>>({
  id: 'deck-slab',
  title: text('Deck slab', 'Pelat lantai'),
  description: text(
    'The reinforced slab between the girders and its overhang, on girders of any kind.',
    'Pelat bertulang di antara gelagar beserta kantilevernya, di atas gelagar jenis apa pun.',
  ),
  inputs,
  notCovered: [
    text(
      'A vehicle that strikes the barrier, unless the railing is linked.',
      'Tumbukan kendaraan pada penghalang, kecuali sandaran ditautkan.',
    ),
    text(
      'The slab’s free ends at the joints, fatigue, anchorage and laps.',
      'Ujung bebas pelat di sambungan muai, fatik, panjang penyaluran, dan sambungan lewatan.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { loads, top, bottom, distribution } = given;
    const { slab, girders } = loads.deck;
    const materials = { ...given.materials, fc: slab.fc };
    const s = sheet.section('slab', text('Slab between the girders', 'Pelat di antara gelagar'));
    const b = stripWidth(s);
    s.check('thickness', label.thickness, (s) => ({
      provision: concrete.provisions.slabThickness,
      demand: concrete.leastSlabThickness(s, girders.spacing),
      capacity: slab.thickness,
    }));
    const moment = betweenGirders(s, loads, b);
    const [below, above] = [s.scope('sagging'), s.scope('hogging')];
    const faces = [
      slabSection(below, materials, b, slab.thickness, bottom),
      slabSection(above, materials, b, slab.thickness, top),
    ] as const;
    const sagging = checkBending(below, part.sagging, faces[0], moment);
    checkSecondary(
      below,
      part.sagging,
      faces[0],
      concrete.distributionFraction(below, girders.spacing, 'across'),
      distribution,
    );
    const hogging = checkBending(above, part.hogging, faces[1], moment);
    checkPunching(s, loads, faces);
    const outside = sheet.section('overhang', part.overhang);
    const hung = overhang(outside, given, b);
    checkBending(outside, part.overhang, faces[1], hung);
    checkImpact(outside, given, faces[1], hung.permanent);
    checkCover(sheet, materials);
    return {
      outputs: { sagging, hogging },
      physical: physicalOf(given),
      highlights: [moment.Mu, sagging, faces[0].d],
      drawings: [drawing(given)],
    };
  },
});
