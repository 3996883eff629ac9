import { f, fill, least, text } from '@bentang/sheet';
import type { Operand, Outcome, Quantity, Sheet, Text } from '@bentang/sheet';
import { blockOf, blockShear, boltsRequired, buildingLoads, buildingSteel as rules } from '@bentang/standards';
import { netArea, plateShear, plateTension, tensionFracture } from '@bentang/standards';
import { boltFrom, boltsIn, checkLayout, planesOf } from '../building/joints/bolts';
import { columnEndOf, columnEndProblems } from '../building/joints/column-end';
import type { Loaded } from '../building/members/loaded';
import { code } from '../building/members/steel';
import { defineKind } from '../kind';
import { strengthProblems } from '../truss/members';
import { spliceDrawing } from './drawing';
import { inputs } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const title = {
  shares: text('Shares of the section', 'Pembagian gaya pada penampang'),
  bolts: text('Bolts', 'Baut'),
  flange: text('Flanges', 'Sayap'),
  web: text('Webs', 'Badan'),
  group: text('Shear and bearing of the bolts', 'Geser dan tumpu baut'),
  plates: text('Splice plates', 'Pelat penyambung'),
  net: text('The flange at its holes', 'Sayap pada lubang baut'),
  block: text('Block shear of the flange', 'Geser blok sayap'),
  shear: text('Shear of the plates', 'Geser pelat'),
  fit: text('The plates fit on the web', 'Pelat muat pada badan'),
};

const label = {
  along: text('{name}, along {axis}', '{name}, arah {axis}'),
  inWebs: text('Share of the axial force in the webs', 'Bagian gaya aksial pada badan'),
  inWeb: text('Share of the moment in the web', 'Bagian momen pada badan'),
  P: text('Axial force that the bolts carry', 'Gaya aksial yang dipikul baut'),
  Pw: text('Axial force in the webs', 'Gaya aksial pada badan'),
  Mw: text('Moment in the web', 'Momen pada badan'),
  F: text('Force in a flange', 'Gaya pada satu sayap'),
  T: text('Tension in a flange', 'Tarik pada satu sayap'),
  Lj: text('Length of the joint', 'Panjang sambungan'),
  weaker: text('Design resistance of the weaker ply', 'Kuat rencana lapis yang lebih lemah'),
  b: text('Width of the plate and of both strips', 'Lebar pelat dan kedua lajur'),
  Af: text('Area of a flange', 'Luas satu sayap'),
  J: text('Polar moment of the group', 'Momen polar kelompok baut'),
  e: text('Joint to the centre of the group', 'Sambungan ke pusat kelompok baut'),
  R: text('Force on the furthest bolt', 'Gaya pada baut terjauh'),
  l: text('Width of the web’s plates', 'Lebar pelat badan'),
  t: text('Thickness of both plates', 'Tebal kedua pelat'),
  pitch: text('Least spacing, in any direction', 'Jarak baut terkecil, ke arah mana pun'),
  N: text('Axial force and moment, as one force', 'Gaya aksial dan momen, sebagai satu gaya'),
  wide: text('The two lines of bolts do not fit on the flange.', 'Kedua jalur baut tidak muat pada sayap.'),
};

interface Case {
  readonly label: Text;
  readonly loaded: Loaded;
  readonly axis: buildingLoads.Axis;
}

export const columnSplice = defineKind<typeof inputs, undefined>({
  id: 'column-splice',
  title: text('Column splice', 'Sambungan kolom'),
  description: text(
    'Bolted plates on the flanges and webs of an H or king-cross core. They carry all of the column’s forces, without its concrete.',
    'Pelat berbaut pada sayap dan badan inti H atau king-cross. Pelat memikul seluruh gaya kolom, tanpa bantuan betonnya.',
  ),
  inputs,
  notCovered: [
    text(
      'The least strength that a ductile frame asks of its splices whatever their forces, and their distance from the floor.',
      'Kekuatan minimum yang disyaratkan bagi sambungan rangka daktail berapa pun gayanya, dan jaraknya dari lantai.',
    ),
    text(
      'Slip, fillers between unlike sections, and the plates’ clearance where the webs cross.',
      'Slip, pelat pengisi antarprofil yang berbeda, dan ruang pelat di persilangan badan.',
    ),
  ],
  validate: ({ source, plates }) => [...columnEndProblems(source), ...strengthProblems(plates)],
  sizing,
  calculate(sheet, given) {
    const { bolts, plates, flange, web, ends } = given;
    const { shape, core, cases: all } = columnEndOf(sheet, given.source, 'splice');
    const { d, B, tw, tf, hw } = shape;
    const isCross = core.option === 'king-cross';
    const cases = buildingLoads.AXES.filter((axis) => isCross || core.option === axis).flatMap((axis) =>
      all.map((loaded): Case => ({ loaded, axis, label: fill(label.along, { name: loaded.label, axis }) })),
    );
    const shares = sheet.section('shares', title.shares).under(rules.provisions.splice).given(core);
    const inWebs = shares.step('k_P', '-', label.inWebs)`${hw} * ${tw} / ${shape.A}`;
    const inWeb = shares.step(
      'k_M',
      '-',
      label.inWeb,
    )`${tw} * ${hw}^3 / (12 * ${isCross ? f`${shape.Ix} + ${shape.Iy}` : shape.Ix})`;
    const [webs, flanges] = isCross ? [f`2`, f`4`] : [f`1`, f`2`];

    const forcesOf = (
      sheet: Sheet,
      { loaded, axis }: Case,
    ): Record<'Pw' | 'Mw', Quantity> & Record<'bending' | 'pull' | 'push', Operand> => {
      const s = sheet.under(rules.provisions.splice).given(ends);
      const [Pu, Mu] = [loaded.force(s, 'Pu'), loaded.force(s, `M${axis}`)];
      const P = s.step('P_b', 'kN', label.P)`${ends.option === 'milled' ? f`max(${Pu} / 2, -${Pu})` : f`abs(${Pu})`}`;
      const [Pw, Mw] = [
        s.step('P_w', 'kN', label.Pw)`${inWebs} * ${P}`,
        s.step('M_w', 'kNm', label.Mw)`${inWeb} * ${Mu}`,
      ];
      const other = axis === 'x' ? 'y' : 'x';
      const strong = f`(${Mu} - ${Mw}) / (${d} - ${tf})`;
      // The flanges of an H take its weak-axis moment as a couple between their two lines of bolts, and its shear too.
      const bending = isCross
        ? strong
        : f`${strong} + ${loaded.force(s, `M${other}`)} / ${flange.gauge} + ${loaded.force(s, `V${other}`)} / 2`;
      return { Pw, Mw, bending, push: f`(${P} - ${Pw}) / ${flanges}`, pull: f`-${Pu} * (1 - ${inWebs}) / ${flanges}` };
    };
    const check = (
      s: Sheet,
      id: string,
      name: Text,
      compare: (s: Sheet, forces: ReturnType<typeof forcesOf>, each: Case) => Outcome,
    ): void => {
      s.governing(id, name, cases, (s, each) => compare(s, forcesOf(s, each), each));
    };

    const common = sheet.section('bolts', title.bolts);
    const bolt = boltFrom(common, bolts, bolts.diameter);
    const w = code.bolts.holeWidth(common, bolt.dh);
    common.require(f`${flange.gauge} + ${w} < ${B} and ${flange.gauge} > ${tw} + ${w}`, flange.gauge, label.wide);
    checkLayout(common, bolt, flange.t, {
      spacing: f`min(${bolts.pitch}, ${flange.gauge}, ${web.gauge})`,
      edge: f`min(${bolts.end}, (${B} - ${flange.gauge}) / 2)`,
    });
    const provision = code.provisions.bolts;

    const s = sheet.section('flange', title.flange);
    const Lj = s.step('L_j', 'mm', label.Lj)`(${flange.rows} - 1) * ${bolts.pitch}`;
    const shear = code.bolts.shear(s, bolt, { planes: planesOf(s, 2), Lj });
    const line = { lines: 2, rows: flange.rows, pitch: bolts.pitch, end: bolts.end, shear };
    const group = s.step(
      'phi R',
      'kN',
      label.weaker,
    )`min(${boltsIn(s.scope('column'), bolt, { ...line, t: tf, fu: shape.fu })}, ${boltsIn(s.scope('plates'), bolt, { ...line, t: f`2 * ${flange.t}`, fu: plates.fu })})`;
    const b = s.step('b', 'mm', label.b)`${B} + 2 * min(${B} - ${flange.gauge}, (${B} - ${tw}) / 2)`;
    const { phiTn } = plateTension(s, code, { ...plates, b, t: flange.t, w, holes: f`4` });
    const net = tensionFracture(
      s.scope('holes'),
      code,
      netArea(s.scope('holes'), s.step('A_f', 'mm2', label.Af)`${B} * ${tf}`, { holes: f`2`, w, t: tf }),
      shape.fu,
    );
    const path = {
      planes: f`2`,
      shearLength: f`${bolts.end} + ${Lj}`,
      rows: flange.rows,
      tensionLength: f`${B} - ${flange.gauge}`,
      tensionHoles: f`1`,
      t: tf,
      w,
    };
    const block = blockShear(s.scope('torn'), code, blockOf(s.scope('torn'), path), shape);
    const either = (s: Sheet, { bending, push }: ReturnType<typeof forcesOf>): Quantity =>
      s.step('F_u', 'kN', label.F)`${bending} + ${push}`;
    const tension = (s: Sheet, { bending, pull }: ReturnType<typeof forcesOf>): Quantity =>
      s.step('T_u', 'kN', label.T)`max(0, ${bending} + ${pull})`;
    check(s, 'bolts', title.group, (s, forces) => {
      const demand = either(s, forces);
      return { provision, demand, capacity: group, advice: [boltsRequired(s, demand, shear)] };
    });
    check(s, 'plate', title.plates, (s, forces) => ({
      provision: code.provisions.plate,
      demand: either(s, forces),
      capacity: phiTn,
    }));
    check(s, 'net', title.net, (s, forces) => ({
      provision: code.provisions.tension,
      demand: tension(s, forces),
      capacity: net,
    }));
    check(s, 'block', title.block, (s, forces) => ({
      provision: code.provisions.blockShear,
      demand: tension(s, forces),
      capacity: block,
    }));

    const own = sheet.section('web', title.web);
    const { lines, rows, gauge } = web;
    const [n, x, y] = [f`${lines} * ${rows}`, f`(${lines} - 1) * ${gauge} / 2`, f`(${rows} - 1) * ${bolts.pitch} / 2`];
    const J = own.step(
      'J_b',
      'mm2',
      label.J,
    )`${n} * ((${lines}^2 - 1) * ${gauge}^2 + (${rows}^2 - 1) * ${bolts.pitch}^2) / 12`;
    const e = own.step('e', 'mm', label.e)`${bolts.end} + ${y}`;
    const length = own.step('l', 'mm', label.l)`2 * (${x} + ${bolts.end})`;
    const t = own.step('t', 'mm', label.t)`2 * ${web.t}`;
    // The furthest bolt may push in any direction, so it is given the least clearance of all.
    const ply = { rows, end: bolts.end, pitch: own.step('s', 'mm', label.pitch)`min(${bolts.pitch}, ${gauge})` };
    const bearings = [
      code.bolts.bearing(own.scope('column'), bolt, { ...ply, t: tw, fu: shape.fu }),
      code.bolts.bearing(own.scope('plates'), bolt, { ...ply, t, fu: plates.fu }),
    ];
    const one = own.step(
      'phi R',
      'kN',
      label.weaker,
    )`${least([code.bolts.shear(own, bolt, { planes: planesOf(own, 2) }), ...bearings.flatMap(({ end, inner }) => [end, inner])])}`;
    const across = plateTension(own.scope('tension'), code, { ...plates, b: length, t, w, holes: lines }).phiTn;
    const cut = plateShear(own.scope('cut'), code, { ...plates, length, t, w, holes: lines });
    check(own, 'bolts', title.group, (s, { Pw, Mw }, { loaded, axis }) => {
      const V = loaded.force(s, `V${axis}`);
      const M = f`${Mw} + ${V} * ${e}`;
      return {
        provision,
        demand: s.step(
          'R_u',
          'kN',
          label.R,
        )`sqrt((${Pw} / (${webs} * ${n}) + ${M} * ${x} / ${J})^2 + (${V} / ${n} + ${M} * ${y} / ${J})^2)`,
        capacity: one,
      };
    });
    check(own, 'plate', title.plates, (s, { Pw, Mw }, { loaded, axis }) => ({
      provision: code.provisions.plate,
      demand: s.step(
        'N_u',
        'kN',
        label.N,
      )`${Pw} / ${webs} + 4 * (${Mw} + ${loaded.force(s, `V${axis}`)} * ${bolts.end}) / ${length}`,
      capacity: across,
    }));
    own.governing('shear', title.shear, cases, (s, { loaded, axis }) => ({
      provision: code.provisions.plate,
      demand: loaded.force(s, `V${axis}`),
      capacity: cut,
    }));
    own.check('fit', title.fit, () => ({ provision: rules.provisions.splice, demand: length, capacity: shape.h }));
    return {
      outputs: undefined,
      physical: physicalOf(given, b, isCross),
      highlights: [group, phiTn, one],
      drawings: [spliceDrawing(given, shape)],
    };
  },
});
