import { f, least, notChecked, text, type Outcome, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import {
  blockOf,
  blockShear,
  boltsRequired,
  buildingSteel as rules,
  plateTension,
  seismicSteel,
  whitmoreWidth,
} from '@bentang/standards';
import type { Bolt, IShape } from '@bentang/standards';
import { boltFrom, boltsIn, checkLayout, planesOf } from '../building/joints/bolts';
import { beamsNamed, type Served } from '../building/joints/physical';
import { MEMBERS } from '../building/link';
import { code } from '../building/members/steel';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { strengthProblems } from '../truss/members';
import { teeDrawing } from './drawing';
import { inputs, type TeeInputs } from './inputs';
import { physicalOf } from './physical';
import { sourceOf, type Source, type Support } from './source';

const title = {
  demand: text('Demand', 'Gaya rencana'),
  tension: text('Bolts to the column', 'Baut ke kolom'),
  stem: text('Stem and its bolts', 'Badan T dan bautnya'),
  column: text('Column', 'Kolom'),
  prying: text('Bolts and flange, with prying', 'Baut dan sayap T, dengan gaya ungkit'),
  bolts: text('Shear and bearing of the bolts', 'Geser dan tumpu baut'),
  plate: text('Tension in the stem', 'Tarik pada badan T'),
  block: text('Block shear of the stem and the girder’s flange', 'Geser blok badan T dan sayap balok'),
  hinge: text('The hinge lies past the bolts', 'Sendi plastis berada setelah baut'),
  holes: text('The girder at its holes', 'Balok pada lubang baut'),
  flange: text('Column’s flange, with prying', 'Sayap kolom, dengan gaya ungkit'),
  local: text('Column under the flange force', 'Kolom akibat gaya sayap'),
  panel: text('Panel zone', 'Zona panel'),
};

const label = {
  F: text('Force in a tee', 'Gaya pada satu profil T'),
  T: text('Tension in one bolt', 'Tarik pada satu baut'),
  weaker: text('Design resistance of the weaker part', 'Kuat rencana bagian yang lebih lemah'),
  Lj: text('Length of the joint', 'Panjang sambungan'),
  W: text('Width of the tee', 'Lebar profil T'),
  lastRow: text('Column’s face to the last row of bolts', 'Muka kolom ke baris baut terakhir'),
  Znet: text('Plastic modulus, less the holes', 'Modulus plastis, dikurangi lubang'),
  yields: text('Expected plastic moment', 'Momen plastis ekspektasi'),
  breaks: text('Moment at which the net section breaks', 'Momen saat penampang neto putus'),
  t: text('Thickness of the flange with its backing plate', 'Tebal sayap dengan pelat punggungnya'),
  b: text('Bolt to the face of the column’s web', 'Baut ke muka badan kolom'),
  a: text('Bolt to the edge of the column’s flange', 'Baut ke tepi sayap kolom'),
  p: text('Length of flange for each bolt', 'Panjang sayap tiap baut'),
  held: text('Design resistance, with the continuity plates', 'Kuat rencana, dengan pelat penerus'),
  Vp: text('Shear in the panel zone', 'Geser zona panel'),
  web: text(
    'These girders meet the web of an H column, which is not covered.',
    'Balok ini bertemu badan kolom H, yang tidak tercakup.',
  ),
  near: text('The bolt must clear the stem by its own diameter.', 'Baut harus berjarak satu diameternya dari badan T.'),
  close: text('The bolts must be two diameters apart or more.', 'Jarak baut harus dua kali diameternya atau lebih.'),
  wide: text(
    'The two lines of bolts do not fit on the girder’s flange and on the tee.',
    'Kedua jalur baut tidak muat pada sayap balok dan pada profil T.',
  ),
  off: text('The bolts do not fit across the column’s flange.', 'Baut tidak muat selebar sayap kolom.'),
};

/** What the web cleats beside the tees must carry. */
export interface MomentConnection {
  readonly shape: IShape;
  readonly Vu: Quantity;
  readonly served?: Served;
}

function checkStem(
  s: Sheet,
  { haunch, tee, tension, shear, bolts }: TeeInputs,
  { shape, Mu, Ry }: Source,
  F: Quantity,
): void {
  const { rows, pitch, end, gauge } = shear;
  const bolt = boltFrom(s, bolts, shear.diameter);
  const w = code.bolts.holeWidth(s, bolt.dh);
  const W = s.step('W', 'mm', label.W)`${tension.pairs} * ${tension.p}`;
  s.require(f`${gauge} + ${w} < min(${W}, ${shape.B})`, gauge, label.wide);
  const Lj = s.step('L_j', 'mm', label.Lj)`(${rows} - 1) * ${pitch}`;
  const each = code.bolts.shear(s, bolt, { planes: planesOf(s, 1), Lj });
  const plies = [
    { id: 'stem', t: tee.stem, width: W, fy: tee.fy, fu: tee.fu },
    { id: 'flange', t: shape.tf, width: shape.B, fy: shape.fy, fu: shape.fu },
  ];
  const weaker = (s: Sheet, strength: (s: Sheet, ply: (typeof plies)[number]) => Quantity): Quantity =>
    s.step('phi R', 'kN', label.weaker)`${least(plies.map((ply) => strength(s.scope(ply.id), ply)))}`;

  s.check('bolts', title.bolts, (s) => ({
    provision: code.provisions.bolts,
    demand: F,
    capacity: weaker(s, (s, { t, fu }) => boltsIn(s, bolt, { lines: 2, rows, pitch, end, t, fu, shear: each })),
    advice: [boltsRequired(s, F, each)],
  }));
  s.check('plate', title.plate, (s) => {
    const b = whitmoreWidth(s, code, { width: gauge, Lj, plate: W });
    return {
      provision: code.provisions.plate,
      demand: F,
      capacity: plateTension(s, code, { ...tee, t: tee.stem, b, w, holes: f`2` }).phiTn,
    };
  });
  s.check('block', title.block, (s) => ({
    provision: code.provisions.blockShear,
    demand: F,
    capacity: weaker(s, (s, ply) => {
      const path = {
        planes: f`2`,
        shearLength: f`${end} + ${Lj}`,
        rows,
        tensionLength: f`min(${gauge}, ${ply.width} - ${gauge})`,
        tensionHoles: f`1`,
      };
      return blockShear(s, code, blockOf(s, { ...path, t: ply.t, w }), ply);
    }),
  }));
  // A hinge put nearer to the column than it can form would understate the moment at the face.
  if (Ry) {
    s.check('hinge', title.hinge, (s) => ({
      provision: seismicSteel.provisions.connection,
      demand: s.step('S_min', 'mm', label.lastRow)`${tee.flange} + ${end} + ${Lj}`,
      capacity: haunch.offset,
    }));
  }
  s.check('holes', title.holes, (sheet) => {
    const provision = Ry ? seismicSteel.provisions.connection : rules.provisions.flangeHoles;
    const s = sheet.under(provision);
    const Znet = s.step('Z_net', 'mm3', label.Znet)`${shape.Zx} - 2 * ${w} * ${shape.tf} * (${shape.d} - ${shape.tf})`;
    // A hinge must form before the holes tear: both at the strengths that the steel is expected to have.
    return {
      provision,
      demand: Ry ? s.step('M_pe', 'kNm', label.yields)`${Ry} * ${shape.fy} * ${shape.Zx}` : Mu,
      capacity: s.step(
        'M_t',
        'kNm',
        label.breaks,
      )`${Ry ? f`min(1.2, ${Ry})` : s.factor(code.phi.fracture)} * ${shape.fu} * ${Znet}`,
    };
  });
  checkLayout(s, bolt, tee.stem, {
    spacing: f`min(${pitch}, ${gauge})`,
    edge: f`min(${end}, (min(${W}, ${shape.B}) - ${gauge}) / 2)`,
  });
}

function checkColumn(
  sheet: Sheet,
  given: TeeInputs,
  supports: readonly Support[],
  bolt: Bolt,
  { F, T, B }: Record<'F' | 'T' | 'B', Quantity>,
): void {
  const { tee, tension, column } = given;
  const provision = rules.provisions.concentrated;
  const check = (id: string, name: Text, compare: (s: Sheet, support: Support) => Outcome): void => {
    sheet.governing(id, name, supports, (s, support) =>
      support.isFacing ? compare(s, support) : notChecked(provision, label.web),
    );
  };
  check('flange', title.flange, (s, { shape }) => {
    const outer = f`(${tension.pairs} - 1) * ${tension.p} / 2`;
    s.require(f`${outer} + ${bolt.d} <= ${shape.B} / 2`, tension.p, label.off);
    const a = s.step('a', 'mm', label.a)`${shape.B} / 2 - ${outer}`;
    // A bolt spans to the web, or to a continuity plate behind the stem where that is nearer.
    const toWeb = f`max(${bolt.d}, ${outer} - ${shape.tw} / 2)`;
    const b = s.piecewise('b', 'mm', label.b, [
      [f`${column.continuity} > 0`, f`min(${toWeb}, ${tension.b} + max(0, ${tee.stem} - ${column.continuity}) / 2)`],
      toWeb,
    ]);
    const p = s.step('p', 'mm', label.p)`min(${tension.p}, 2 * ${tension.b} + ${tee.stem})`;
    const t = s.step('t', 'mm', label.t)`sqrt(${shape.tf}^2 + ${column.backing}^2)`;
    return {
      provision: rules.provisions.prying,
      demand: T,
      capacity: rules.tensionWithPrying(s.scope('prying'), { B, d: bolt.d, dh: bolt.dh, a, b, p, t, fu: shape.fu }),
    };
  });
  check('local', title.local, (s, { shape }) => {
    const { flange, web } = rules.underFlangeForce(s, shape, tee.stem);
    const plates = f`${s.factor(code.phi.yield)} * ${shape.fy} * ${column.continuity} * max(0, ${shape.B} - ${shape.tw} - 50[mm])`;
    return { provision, demand: F, capacity: s.step('phi R_n', 'kN', label.held)`min(${flange}, ${web}) + ${plates}` };
  });
  check('panel', title.panel, (s, support) => ({
    provision,
    demand: s.step('V_p', 'kN', label.Vp)`${support.girders(s)} * ${F}`,
    capacity: rules.panelZone(s, support.shape, column.doubler, support.axial(s)),
  }));
}

export const teeStub = defineKind<typeof inputs, MomentConnection>({
  id: 'tee-stub',
  title: text('Tee-stub moment connection', 'Sambungan momen profil T'),
  description: text(
    'Bolted tees at a girder’s flanges, for its forces or its hinge: prying, the stem, the girder’s holes, and the column’s flange and panel zone.',
    'Profil T berbaut pada sayap balok induk, untuk gayanya atau sendi plastisnya: gaya ungkit, badan T, lubang balok, serta sayap dan zona panel kolom.',
  ),
  inputs,
  notCovered: [
    text(
      'The shear, which web cleats carry: link them here.',
      'Gaya geser, yang dipikul pelat siku badan: tautkan ke sini.',
    ),
    text(
      'The prequalification that a special or intermediate frame’s connection needs, its stiffness, and the slip of its bolts.',
      'Prakualifikasi yang disyaratkan bagi sambungan SRPMK atau SRPMM, kekakuannya, dan slip bautnya.',
    ),
    text(
      'The haunch and all welds; buckling of the stem; the slab’s part in the hinge.',
      'Voute dan seluruh las; tekuk badan T; peran pelat pada sendi plastis.',
    ),
  ],
  validate: ({ source, tee, tension }) => [
    ...(source.from === 'typed' ? strengthProblems(source.steel) : []),
    ...strengthProblems(tee),
    ...unless(tension.b.base >= tension.diameter.base, tension.b, label.near),
    ...unless(tension.p.base >= 2 * tension.diameter.base, tension.p, label.close),
  ],
  calculate(sheet, given) {
    const { haunch, tee, tension } = given;
    const source = sourceOf(sheet, given);
    const { shape, Mu, Vu } = source;
    const F = sheet.section('demand', title.demand).step('F_u', 'kN', label.F)`${Mu} / (${shape.d} + ${haunch.depth})`;

    const s = sheet.section('tension', title.tension);
    const bolt = boltFrom(s, given.bolts, tension.diameter);
    const B = code.bolts.tension(s, bolt);
    const T = s.step('T_u', 'kN', label.T)`${F} / (2 * ${tension.pairs})`;
    const available = rules.tensionWithPrying(s, { ...tension, B, d: bolt.d, dh: bolt.dh, t: tee.flange, fu: tee.fu });
    s.check('prying', title.prying, () => ({ provision: rules.provisions.prying, demand: T, capacity: available }));
    checkLayout(s, bolt, tee.flange, { spacing: tension.p, edge: f`min(${tension.a}, ${tension.p} / 2)` });
    checkStem(sheet.section('stem', title.stem), given, source, F);
    checkColumn(sheet.section('column', title.column), given, source.supports, bolt, { F, T, B });
    const served = given.source.from === 'building' ? beamsNamed(given.source, MEMBERS) : undefined;
    return {
      outputs: { shape, Vu, served },
      physical: physicalOf(given, served),
      highlights: [F, T, available],
      drawings: [teeDrawing(given, source)],
    };
  },
});
