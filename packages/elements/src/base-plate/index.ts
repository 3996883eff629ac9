import { f, fill, sum, text } from '@bentang/sheet';
import type { Operand, Outcome, Quantity, Sheet, Text } from '@bentang/sheet';
import { buildingConcrete as concrete, buildingLoads, buildingSteel as rules } from '@bentang/standards';
import { boltFrom, planesOf } from '../building/joints/bolts';
import { columnEndOf, columnEndProblems, type ColumnEnd } from '../building/joints/column-end';
import type { Loaded } from '../building/members/loaded';
import { code } from '../building/members/steel';
import { sure } from '../building/sections';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { strengthProblems } from '../truss/members';
import { baseDrawings } from './drawings';
import { inputs, type BaseInputs } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';
import { checkWeld } from './weld';

const { AXES } = buildingLoads;
type Axis = buildingLoads.Axis;

const title = {
  plate: text('Plate', 'Pelat'),
  anchors: text('Anchors', 'Angkur'),
  bearing: text('Bearing on the concrete', 'Tumpu pada beton'),
  thickness: text('Thickness', 'Tebal'),
  biaxial: text('Both moments together', 'Kedua momen bersamaan'),
  tension: text('Steel, in tension with the shear', 'Baja, tarik bersama geser'),
  shear: text('Steel, in shear', 'Baja, geser'),
  concrete: text('Concrete, in tension and shear', 'Beton, tarik dan geser'),
  uplift: text('Breakout of all the anchors', 'Jebol seluruh angkur'),
};

const label = {
  along: text('{name}, along {axis}', '{name}, arah {axis}'),
  arm: text('Centre to the anchors', 'Pusat ke angkur'),
  m: text('Overhang of the plate', 'Kantilever pelat'),
  x: text('Lever of the anchors on the column', 'Lengan angkur terhadap kolom'),
  count: text('Number of anchors', 'Jumlah angkur'),
  head: text('Bearing area of a head', 'Luas tumpu kepala angkur'),
  V: text('Shear on the anchors', 'Geser pada angkur'),
  each: text('Shear on one anchor', 'Geser pada satu angkur'),
  T: text('Tension in one anchor', 'Tarik pada satu angkur'),
  row: text('Tension in the more loaded row', 'Tarik pada baris yang lebih terbebani'),
  uplift: text('Uplift', 'Gaya angkat'),
  fp: text('Bearing stress that the concrete and the plate allow', 'Tegangan tumpu yang diizinkan beton dan pelat'),
  Tmax: text(
    'Tension that a row, its concrete and the plate allow',
    'Tarik yang diizinkan satu baris angkur, betonnya, dan pelat',
  ),
  u: text('Sum of each moment over its resistance', 'Jumlah rasio tiap momen terhadap tahanannya'),
  limit: text('Limit of the interaction', 'Batas interaksi'),
  needed: text('Anchors required', 'Jumlah angkur perlu'),
  small: text(
    'The anchors must stand clear of the column. Make the plate larger.',
    'Angkur harus bebas dari kolom. Perbesar pelat.',
  ),
  narrow: text('The head must be wider than the anchor.', 'Kepala harus lebih lebar daripada angkurnya.'),
  deep: text('The anchors must end within the concrete.', 'Angkur harus berakhir di dalam beton.'),
};

/** The plate as one moment sees it. `n` is the overhang beside an H, which a king-cross does not have. */
type Side = rules.Plate & Readonly<Record<'m' | 'x', Quantity>> & { readonly n?: Quantity };

function sidesOf(
  sheet: Sheet,
  { plate, anchors }: BaseInputs,
  { shape, core }: ColumnEnd,
  fpMax: Quantity,
): Record<Axis, Side> {
  const along = (axis: Axis): Omit<Side, 'n'> => {
    const s = sheet.scope(axis).under(rules.provisions.basePlate).given(core);
    const [N, B] = axis === 'x' ? [plate.x, plate.y] : [plate.y, plate.x];
    const isStrong = core.option === 'king-cross' || core.option === axis;
    const arm = s.step('f', 'mm', label.arm)`${N} / 2 - ${anchors.inset}`;
    s.require(f`${arm} >= (${isStrong ? shape.d : shape.B} + ${anchors.diameter}) / 2`, N, label.small);
    return {
      ...{ N, B, arm, fpMax },
      m: s.step('m', 'mm', label.m)`(${N} - ${isStrong ? f`0.95 * ${shape.d}` : f`0.8 * ${shape.B}`}) / 2`,
      x: s.step('x', 'mm', label.x)`${arm} - ${isStrong ? f`(${shape.d} - ${shape.tf}) / 2` : f`0.4 * ${shape.B}`}`,
    };
  };
  const [x, y] = [along('x'), along('y')];
  return core.option === 'king-cross' ? { x, y } : { x: { ...x, n: y.m }, y: { ...y, n: x.m } };
}

export const basePlate = defineKind<typeof inputs, undefined>({
  id: 'base-plate',
  title: text('Base plate', 'Pelat landas'),
  description: text(
    'An unstiffened plate under an H or king-cross core: bearing and thickness both ways, the anchors and their concrete, and the weld.',
    'Pelat tanpa pengaku di bawah inti H atau king-cross: tumpu dan tebal pada kedua arah, angkur dan betonnya, serta las.',
  ),
  inputs,
  notCovered: [
    text(
      'Stiffeners, shear keys, bars that help the anchors, and any help from the encasement’s bars. The grout, and the anchors’ bending in it.',
      'Pengaku, kunci geser, tulangan pembantu angkur, dan bantuan tulangan pembungkus. Grout, dan lentur angkur di dalamnya.',
    ),
    text(
      'The bending of the plate between the flanges and at its corners, and of the anchors’ heads. The base’s stiffness.',
      'Lentur pelat di antara sayap dan di sudutnya, serta lentur kepala angkur. Kekakuan tumpuan.',
    ),
  ],
  validate: ({ source, plate, anchors, concrete }) => [
    ...columnEndProblems(source),
    ...strengthProblems(plate),
    ...unless(anchors.head.base > anchors.diameter.base, anchors.head, label.narrow),
    ...unless(anchors.hef.base < concrete.depth.base, anchors.hef, label.deep),
  ],
  sizing,
  calculate(sheet, given) {
    const { plate, anchors } = given;
    const column = columnEndOf(sheet, given.source, 'base');
    const { cases } = column;
    const s = sheet.section('plate', title.plate);
    const fpMax = rules.bearingStress(s, given.concrete.fc, given.concrete.confinement);
    const sides = sidesOf(s, given, column, fpMax);
    const bearingOf = (
      s: Sheet,
      loaded: Loaded,
      axis: Axis,
      Pu = loaded.force(s, 'Pu'),
    ): ReturnType<typeof rules.plateBearing> =>
      rules.plateBearing(s, sides[axis], { Pu, Mu: loaded.force(s, `M${axis}`) });

    const provision = rules.provisions.basePlate;
    const eachWay = AXES.flatMap((axis) =>
      cases.map((loaded) => ({ loaded, axis, label: fill(label.along, { name: loaded.label, axis }) })),
    );
    s.governing('bearing', title.bearing, eachWay, (s, { loaded, axis }) => {
      const { about, most } = bearingOf(s, loaded, axis);
      return { provision, demand: about, capacity: most };
    });
    const thick = s.governing('thickness', title.thickness, eachWay, (s, { loaded, axis }) => ({
      provision,
      demand: rules.plateThickness(s, bearingOf(s, loaded, axis), { ...sides[axis], fy: plate.fy }),
      capacity: plate.t,
    }));

    const own = sheet.section('anchors', title.anchors);
    const { perSide, diameter: d, hef } = anchors;
    const bolt = boltFrom(own, { grade: anchors.grade, threads: 'included' }, d);
    const count = own.step('n', '-', label.count)`4 * (${perSide} - 1)`;
    const inShear = code.bolts.shear(own, bolt, { planes: planesOf(own, 1) });
    const anchorage = {
      ...given.concrete,
      d,
      hef,
      head: own.step('A_brg', 'mm2', label.head)`${anchors.head}^2 - ${bolt.Ab}`,
    };
    const row = { count: perSide, along: f`2 * min(${sides.x.arm}, ${sides.y.arm})` };
    const whole = { count, along: f`2 * ${sides.x.arm}`, across: f`2 * ${sides.y.arm}` };
    const edge = concrete.anchorageInShear(own.scope('edge'), anchorage, row);
    const holding = (id: string, group: concrete.AnchorGroup): ((loaded: Loaded) => Quantity) => {
      const [calm, shaken] = [false, true].map((isShaken) =>
        cases.some(({ hasEarthquake }) => hasEarthquake === isShaken)
          ? concrete.anchorageInTension(own.scope(isShaken ? `${id}-earthquake` : id), anchorage, group, isShaken)
          : undefined,
      );
      return ({ hasEarthquake }) => sure(hasEarthquake ? shaken : calm);
    };
    const [inRow, inAll] = [holding('row', row), holding('all', whole)];

    const shearOf = (s: Sheet, loaded: Loaded, Pu: Quantity): Quantity => {
      const V = f`sqrt(${loaded.force(s, 'Vx')}^2 + ${loaded.force(s, 'Vy')}^2)`;
      const step = s.given(anchors.shear).under(rules.provisions.baseShear).step('V_a', 'kN', label.V);
      return anchors.shear.option === 'friction' && !loaded.hasEarthquake
        ? step`max(0, ${V} - 0.75 * 0.4 * max(0, ${Pu}))`
        : step`${V}`;
    };
    const steelTension = (s: Sheet, V: Quantity): Quantity =>
      code.bolts.tension(s, bolt, s.step('V_1', 'kN', label.each)`${V} / ${count}`);
    const rowTension = (s: Sheet, loaded: Loaded, Pu: Quantity): Quantity =>
      s.step(
        'T_u',
        'kN',
        label.row,
      )`max(${bearingOf(s.scope('x'), loaded, 'x', Pu).Tu}, ${bearingOf(s.scope('y'), loaded, 'y', Pu).Tu})`;
    const check = (
      on: Sheet,
      id: string,
      name: Text,
      compare: (s: Sheet, loaded: Loaded, Pu: Quantity, V: Quantity) => Outcome,
    ): void => {
      on.governing(id, name, cases, (s, loaded) => {
        const Pu = loaded.force(s, 'Pu');
        return compare(s, loaded, Pu, shearOf(s, loaded, Pu));
      });
    };

    // At one axial force the plastic strengths are convex, so a straight line between the two axes is safe.
    check(s, 'biaxial', title.biaxial, (s, loaded, Pu, V) => {
      const strength = rules.plateMoment(s, plate.t, plate.fy);
      const fp = s.step('f_p', 'MPa', label.fp)`min(${fpMax}, 2 * ${strength} / max(${sides.x.m}, ${sides.y.m})^2)`;
      const held = f`min(${perSide} * ${steelTension(s, V)}, ${inRow(loaded)} * max(0, min(1, 1.2 - ${V} / ${edge})))`;
      const shares = AXES.map((axis): Operand => {
        const [each, side] = [s.scope(axis), sides[axis]];
        const T = each.step('T_max', 'kN', label.Tmax)`min(${held}, ${strength} * ${side.B} / ${side.x})`;
        return f`${loaded.force(each, `M${axis}`)} / max(0.001[kNm], ${rules.baseMoment(each, { ...side, fpMax: fp }, Pu, T)})`;
      });
      return {
        provision,
        demand: s.step('u', '-', label.u)`${sum(shares)}`,
        capacity: s.constant('u_max', '-', label.limit, 1),
      };
    });
    check(own, 'shear', title.shear, (s, _, __, V) => ({
      provision: code.provisions.bolts,
      demand: s.step('V_1', 'kN', label.each)`${V} / ${count}`,
      capacity: inShear,
      advice: [s.step('n_req', '-', label.needed)`${V} / ${inShear}`],
    }));
    check(own, 'tension', title.tension, (s, loaded, Pu, V) => ({
      provision: code.provisions.bolts,
      demand: s.step('T_1', 'kN', label.T)`${rowTension(s, loaded, Pu)} / ${perSide}`,
      capacity: steelTension(s, V),
    }));
    check(own, 'concrete', title.concrete, (s, loaded, Pu, V) =>
      concrete.anchorInteraction(s, f`${rowTension(s, loaded, Pu)} / ${inRow(loaded)}`, f`${V} / ${edge}`),
    );
    own.governing('uplift', title.uplift, cases, (s, loaded) => ({
      provision: concrete.provisions.anchorTension,
      demand: s.step('T_u', 'kN', label.uplift)`max(0, -${loaded.force(s, 'Pu')})`,
      capacity: inAll(loaded),
    }));
    checkWeld(sheet, given, column);
    return {
      outputs: undefined,
      physical: physicalOf(given, count),
      highlights: [fpMax, sides.x.m, sides.y.m, inShear],
      drawings: baseDrawings(
        given,
        column,
        thick.some(({ verdict }) => verdict === 'fail'),
      ),
    };
  },
});
