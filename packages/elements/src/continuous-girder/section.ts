import { f, sum, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashtoSteel, concreteModulus, loads2016, steelBridge } from '@bentang/standards';
import { item, type Layout, type Place } from './layout';
import type { GirderSpec } from './spec';

const label = {
  E: text('Elastic modulus of steel', 'Modulus elastisitas baja'),
  G: text('Shear modulus of steel', 'Modulus geser baja'),
  n: text('Modular ratio', 'Rasio modulus'),
  warming: text('Strain from the difference of temperature', 'Regangan akibat selisih suhu'),
  x: text('Station, as the table of segments measures it', 'Posisi, menurut tabel segmen'),
  D: text('Clear depth of the web', 'Tinggi bersih badan'),
  theta: text('Slope of the web', 'Kemiringan badan'),
  Dw: text('Depth of the web along its slope', 'Tinggi badan searah kemiringannya'),
  H: text('Depth of the steel', 'Tinggi baja'),
  Le: text('Length between points of contraflexure', 'Jarak antartitik balik momen'),
  be: text('Effective width of the slab', 'Lebar efektif pelat'),
  At: text('Area of top flange', 'Luas sayap atas'),
  Aw: text('Area of web', 'Luas badan'),
  Ab: text('Effective area of the bottom flange', 'Luas efektif sayap bawah'),
  Ar: text('Area of the bars along the slab', 'Luas tulangan memanjang pelat'),
  A: text('Area of the steel', 'Luas penampang baja'),
  ys: text('Centroid of the steel above the soffit', 'Titik berat baja dari serat bawah'),
  Is: text('Second moment of the steel', 'Momen inersia baja'),
  Iy: text('Second moment of the steel, sideways', 'Momen inersia lateral baja'),
  Q: text('First moment of the slab', 'Momen statis pelat'),
  N: text('Force that would hold the slab at its length', 'Gaya penahan pelat pada panjang semula'),
  M: text('Moment of that force', 'Momen gaya tersebut'),
  bottom: text('Primary stress at the soffit', 'Tegangan primer serat bawah'),
  top: text('Primary stress at the top of the steel', 'Tegangan primer serat atas baja'),
  slab: text('Primary stress in the slab', 'Tegangan primer pelat'),
};

const composites = {
  n: text('short term', 'jangka pendek'),
  '3n': text('long term', 'jangka panjang'),
  cr: text('slab cracked', 'pelat retak'),
};
const names = (term: keyof typeof composites): Record<'A' | 'y' | 'I', ReturnType<typeof text>> => {
  const { en, id } = composites[term];
  return {
    A: text(`Transformed area, ${en}`, `Luas transformasi, ${id}`),
    y: text(`Centroid above the soffit, ${en}`, `Titik berat dari serat bawah, ${id}`),
    I: text(`Second moment, ${en}`, `Momen inersia, ${id}`),
  };
};
const titles = { n: names('n'), '3n': names('3n'), cr: names('cr') };

export type Materials = Readonly<Record<'E' | 'G' | 'fy' | 'fu' | 'Ec' | 'n' | 'alpha' | 'warming', Quantity>>;

export function materialsOf(s: Sheet, { steel, slab, imposed }: GirderSpec): Materials {
  const E = s.constant('E', 'MPa', label.E, 200_000);
  const Ec = concreteModulus(s, slab.fc);
  const alpha = loads2016.thermalExpansion(s);
  return {
    ...{ E, Ec, alpha, fy: steel.fy, fu: steel.fu },
    G: s.constant('G', 'MPa', label.G, 77_000),
    n: s.step('n', '-', label.n)`${E} / ${Ec}`,
    warming: s.step('epsilon_T', '-', label.warming)`${alpha} * ${imposed.temperature}`,
  };
}

export type Elastic = Readonly<Record<'A' | 'y' | 'I', Quantity>>;

/** What a slab that would shorten by itself does to a section that is free to bend. Tension is positive. */
export type Restraint = Readonly<Record<'M' | 'top' | 'bottom' | 'slab', Quantity>>;

export interface Section
  extends
    aashtoSteel.Web,
    aashtoSteel.Layers,
    Readonly<Record<'bt' | 'bb' | 'H' | 'Ar' | 'Q', Quantity>>,
    Readonly<Record<'steel' | 'short' | 'long' | 'cracked', Elastic>>,
    Readonly<Record<'shrinkage' | 'temperature', Restraint>> {
  readonly box?: aashtoSteel.Tub & aashtoSteel.Cell & Readonly<Record<'theta' | 'Iy', Quantity>>;
}

export interface Sectioned {
  readonly spec: GirderSpec;
  readonly layout: Layout;
  readonly materials: Materials;
}

function depthAt(s: Sheet, { length }: Layout, { x, segment: { near, far, isMirrored } }: Place): Quantity {
  if (near.depth.base === far.depth.base) return near.depth;
  const at = s.constant('x', 'm', label.x, isMirrored ? length - x : x);
  return s.step(
    'D',
    'mm',
    label.D,
  )`${near.depth} + (${far.depth} - ${near.depth}) * (${at} - ${near.x}) / (${far.x} - ${near.x})`;
}

/** Within a quarter span of an inner support, the hogging length applies where it is the shorter. */
function effectiveSpan({ spec: { spans }, layout: { supports } }: Sectioned, { x, span }: Place): Formula {
  const L = item(spans, span).length;
  const [before, after] = [spans[span - 1], spans[span + 1]];
  const sagging = before && after ? f`0.7 * ${L}` : (before ?? after) ? f`0.85 * ${L}` : f`${L}`;
  const t = (x - item(supports, span)) / (item(supports, span + 1) - item(supports, span));
  const other = t < 0.249 ? before : t > 0.751 ? after : undefined;
  return other ? f`min(${sagging}, (${L} + ${other.length}) / 4)` : sagging;
}

function slabWidth(sheet: Sheet, { slab, box, method }: GirderSpec, L: Quantity): Quantity {
  const s = sheet.given(method.width);
  if (method.width.option === 'tributary') return s.step('b_e', 'mm', label.be)`${slab.width}`;
  const perWeb = steelBridge.effectiveWidth(box ? s.scope('web') : s, { L, ...slab }, slab.overhang);
  return box ? s.step('b_e', 'mm', label.be)`2 * ${perWeb}` : perWeb;
}

function restraint(
  s: Sheet,
  { be, ts, H }: Record<'be' | 'ts' | 'H', Quantity>,
  { A, y, I }: Elastic,
  { strain, E, n }: Record<'strain' | 'E' | 'n', Operand>,
): Restraint {
  const N = s.step('N', 'kN', label.N)`${strain} * ${E} / ${n} * ${be} * ${ts}`;
  const M = s.step('M', 'kNm', label.M)`${N} * (${H} + ${ts} / 2 - ${y})`;
  return {
    M,
    bottom: s.step('f_b', 'MPa', label.bottom)`${M} * ${y} / ${I} - ${N} / ${A}`,
    top: s.step('f_t', 'MPa', label.top)`${M} * (${y} - ${H}) / ${I} - ${N} / ${A}`,
    slab: s.step(
      'f_s',
      'MPa',
      label.slab,
    )`${N} / (${be} * ${ts}) + (${M} * (${y} - ${H} - ${ts} / 2) / ${I} - ${N} / ${A}) / ${n}`,
  };
}

export function sectionOf(sheet: Sheet, girder: Sectioned, place: Place): Section {
  const { spec, layout, materials } = girder;
  const {
    box,
    bars,
    slab: { ts, fc },
  } = spec;
  const { E, fy, n } = materials;
  const { web: tw, topWidth: bt, top: tt, bottomWidth: bb, bottom: tb } = place.segment.near;
  const D = depthAt(sheet, layout, place);
  const H = sheet.step('H', 'mm', label.H)`${tb} + ${D} + ${tt}`;
  const theta = box && sheet.step('theta', 'deg', label.theta)`atan(abs(${box.a} - ${bb}) / (2 * ${D}))`;
  const Dw = theta ? sheet.step('D_w', 'mm', label.Dw)`${D} / cos(${theta})` : D;
  const s = sheet.under(aashtoSteel.provisions.stages);
  const Le = s.step('L_e', 'm', label.Le)`${effectiveSpan(girder, place)}`;
  const be = slabWidth(s, spec, Le);

  const At = s.step('A_t', 'mm2', label.At)`${box ? f`2 * ${bt}` : bt} * ${tt}`;
  const Aw = s.step('A_w', 'mm2', label.Aw)`${box ? f`2 * ${Dw}` : Dw} * ${tw}`;
  const Ab = s.step('A_b', 'mm2', label.Ab)`min(${bb}, ${Le} / 5) * ${tb}`;
  const A = s.step('A', 'mm2', label.A)`${At} + ${Aw} + ${Ab}`;
  const y = s.step(
    'y_s',
    'mm',
    label.ys,
  )`(${At} * (${H} - ${tt} / 2) + ${Aw} * (${tb} + ${D} / 2) + ${Ab} * ${tb} / 2) / ${A}`;
  const I = s.step(
    'I_s',
    'mm4',
    label.Is,
  )`${At} * (${tt}^2 / 12 + (${H} - ${tt} / 2 - ${y})^2) + ${Aw} * (${D}^2 / 12 + (${tb} + ${D} / 2 - ${y})^2) + ${Ab} * (${tb}^2 / 12 + (${y} - ${tb} / 2)^2)`;
  const Ar = s.step('A_r', 'mm2', label.Ar)`${bars.layers} * ${be} / ${bars.spacing} * pi * ${bars.diameter}^2 / 4`;

  const arm = f`${H} + ${ts} / 2 - ${y}`;
  const composite = (term: keyof typeof titles, added: Operand): Elastic => {
    const title = titles[term];
    const whole = s.step(`A_${term}`, 'mm2', title.A)`${A} + ${added}`;
    const shifted = f`${A} * ${added} / ${whole} * ${arm}^2`;
    return {
      A: whole,
      y: s.step(`y_${term}`, 'mm', title.y)`${y} + ${added} * ${arm} / ${whole}`,
      I: s.step(
        `I_${term}`,
        'mm4',
        title.I,
      )`${sum(term === 'cr' ? [I, shifted] : [I, shifted, f`${added} * ${ts}^2 / 12`])}`,
    };
  };
  const short = composite('n', f`${be} * ${ts} / ${n}`);
  const long = composite('3n', f`${be} * ${ts} / (3 * ${n})`);
  const tub = box && { a: box.a, bb, tb, bt, tt, tw, D, Dw };
  return {
    E,
    fy,
    fc,
    ts,
    be,
    tw,
    bt,
    tt,
    bb,
    tb,
    D,
    Dw,
    H,
    At,
    Aw,
    Ab,
    Ar,
    short,
    long,
    steel: { A, y, I },
    cracked: composite('cr', Ar),
    Q: s.step('Q', 'mm3', label.Q)`${be} * ${ts} / ${n} * (${H} + ${ts} / 2 - ${short.y})`,
    shrinkage: restraint(s.scope('shrinkage'), { be, ts, H }, long, {
      strain: spec.imposed.shrinkage,
      E,
      n: f`3 * ${n}`,
    }),
    temperature: restraint(s.scope('temperature'), { be, ts, H }, short, { strain: materials.warming, E, n }),
    box: tub &&
      theta && {
        ...tub,
        ...aashtoSteel.closedCell(s.scope('cell'), tub, { ts, Ec: materials.Ec, G: materials.G }),
        theta,
        Iy: s.step(
          'I_y',
          'mm4',
          label.Iy,
        )`(${Ab} * ${bb}^2 + ${At} * (3 * ${tub.a}^2 + ${bt}^2) + ${Aw} * (${tub.a}^2 + ${tub.a} * ${bb} + ${bb}^2)) / 12`,
      },
  };
}
