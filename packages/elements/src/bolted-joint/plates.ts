import { f, fill, judge, notApplicable, text, valueIn } from '@bentang/sheet';
import type { Comparison, Outcome, Provision, Quantity, Sheet, Text } from '@bentang/sheet';
import {
  beamColumn,
  blockOf,
  blockShear,
  gussetFreeEdge,
  holeShare,
  plateBuckling,
  plateShear,
  plateTension,
  whitmoreWidth,
} from '@bentang/standards';
import type { Demands } from './demands';
import type { Joint, Ply } from './joint';

const title = {
  net: text('Member through the holes', 'Batang pada lubang baut'),
  bent: text('Member through the holes, with bending', 'Batang pada lubang baut, dengan lentur'),
  holes: text('Share of holes in the member', 'Bagian lubang pada batang'),
  flangeBlock: text('Block shear of the flange', 'Geser blok sayap'),
  tension: text('{ply} in tension', '{ply} terhadap tarik'),
  buckling: text('{ply} in compression', '{ply} terhadap tekan'),
  edges: text('{ply}, block shear of the edge strips', '{ply}, geser blok jalur tepi'),
  centre: text('{ply}, block shear between the outer lines', '{ply}, geser blok di antara jalur terluar'),
  shear: text('Gusset in shear along the chord', 'Geser pelat buhul sepanjang batang tepi'),
  freeEdge: text('Free edge of the gusset', 'Tepi bebas pelat buhul'),
};

const label = {
  phiTn: text('Design tensile resistance', 'Kuat tarik rencana'),
  share: text('Force on this ply', 'Gaya pada lapis ini'),
  required: text('Thickness required', 'Tebal perlu'),
  enough: text('Thickness that is enough', 'Tebal yang mencukupi'),
  length: text('Length in shear', 'Panjang bidang geser'),
  between: text('Between the bolts on the two sides of the gap', 'Jarak antara baut di kedua sisi celah'),
  K: text('Effective length factor', 'Faktor panjang efektif'),
  Vu: text('Shear along the chord', 'Geser sepanjang batang tepi'),
  unpulled: text('The joint carries no tension.', 'Sambungan tidak memikul tarik.'),
  unbent: text('Tension and bending do not act together.', 'Tarik dan lentur tidak bekerja bersamaan.'),
  unpushed: text('The joint carries no compression.', 'Sambungan tidak memikul tekan.'),
  noForce: text(
    'No tension is given for the member itself. It resists {yielding} kN on its gross area, and {fracture} kN through these holes.',
    'Gaya tarik batang tidak diberikan. Kuatnya {yielding} kN pada luas bruto, dan {fracture} kN pada lubang ini.',
  ),
};

/** Which ways of tearing fail, for the drawing. */
export type Torn = ReadonlySet<`${Ply['id']}.${'edges' | 'centre' | 'tension'}`>;

/** A resistance in proportion to the thickness gives the thickness that would pass. For buckling that is more than enough. */
function onPly(
  s: Sheet,
  provision: Provision,
  ply: Ply,
  force: Quantity,
  capacity: Quantity,
  advised: Text = label.required,
): Comparison {
  const demand = ply.share ? s.step('R_u', 'kN', label.share)`${ply.share} * ${force}` : force;
  const helps = capacity.base > 0 && (advised === label.required || demand.base > capacity.base);
  return {
    provision,
    demand,
    capacity,
    advice: helps ? [s.step('t_req', 'mm', advised)`${ply.t} * ${demand} / ${capacity}`] : [],
  };
}

export function checkMember(
  sheet: Sheet,
  { inputs, code, shape, w }: Joint,
  { tension, moments, yielding, fracture, T }: Demands,
): void {
  const s = sheet.section('member', text('Member', 'Batang'));
  const provision = code.provisions.tension;
  s.check('tension', title.net, (s) => {
    if (tension.base > 0)
      return {
        provision,
        demand: tension,
        capacity: s.step('phi T_n', 'kN', label.phiTn)`min(${yielding}, ${fracture})`,
      };
    const reason =
      T.base > 0
        ? fill(label.noForce, { yielding: Math.round(valueIn(yielding)), fracture: Math.round(valueIn(fracture)) })
        : label.unpulled;
    return notApplicable(provision, reason, tension, yielding, fracture);
  });
  s.check('interaction', title.bent, (s) => {
    if (!moments || tension.base === 0) return notApplicable(code.provisions.beamColumn, label.unbent, tension);
    const phiNn = s.step('phi T_n', 'kN', label.phiTn)`min(${yielding}, ${fracture})`;
    return beamColumn(s, code, { Nu: tension, phiNn }, [
      { axis: 'x', Mu: moments.Mx, phiMn: code.members.strongAxis(s.scope('x'), code, shape) },
      { axis: 'y', Mu: moments.My, phiMn: code.members.weakAxis(s.scope('y'), code, shape) },
    ]);
  });
  if (code.members.holeLimit === undefined) return;
  const isPulled = tension.base > 0 || inputs.demand.option === 'tension' || inputs.demand.option === 'both';
  s.given(inputs.demand).check(
    'holes',
    title.holes,
    (s) =>
      (isPulled ? holeShare(s, code, shape, { holes: inputs.layout.lines, w }) : undefined) ??
      notApplicable(code.provisions.shearLag, label.unpulled, tension),
  );
}

export interface PlateResults {
  readonly torn: Torn;
  /** The width of the plate that resists. */
  readonly effective: Quantity;
  readonly block?: Quantity;
}

export function checkPlates(sheet: Sheet, joint: Joint, demands: Demands): PlateResults {
  const { inputs, code, shape, Lj, width, w, flange, plate, plates } = joint;
  const { lines, rows, end } = inputs.layout;
  const given = inputs.plate;
  const s = sheet.section('plates', text('Plates', 'Pelat'));
  const shearLength = s.step('l_v', 'mm', label.length)`${end} + ${Lj}`;
  const effective = given.type === 'gusset' ? whitmoreWidth(s, code, { width, Lj, plate: plate.b }) : plate.b;
  const torn = new Set<Torn extends ReadonlySet<infer Way> ? Way : never>();
  const capacities = new Map<string, Quantity>();

  // Block shear is checked for the force of either sign, which costs little and covers a reversal.
  const either = s.step('R_u,max', 'kN', label.share)`max(${demands.T}, ${demands.C})`;
  const tear = (ply: Ply, way: 'edges' | 'centre' | 'tension', heading: Text, compare: (s: Sheet) => Outcome): void =>
    s.check(`${ply.id}-${way}`, fill(heading, { ply: ply.label }), (s) => {
      const outcome = compare(s);
      if (judge(outcome).verdict === 'fail') torn.add(`${ply.id}.${way}`);
      if ('capacity' in outcome) capacities.set(`${ply.id}.${way}`, outcome.capacity);
      return outcome;
    });
  const block = (ply: Ply, way: 'edges' | 'centre', heading: Text): void =>
    tear(ply, way, heading, (s) => {
      const face =
        way === 'edges'
          ? { tensionLength: f`2 * ${ply.side}`, tensionHoles: f`1` }
          : { tensionLength: width, tensionHoles: f`${lines} - 1` };
      const areas = blockOf(s, { planes: f`2`, shearLength, rows, t: ply.t, w, ...face });
      return onPly(s, code.provisions.blockShear, ply, either, blockShear(s, code, areas, ply));
    });

  for (const ply of plates) {
    const b = ply === plate ? effective : ply.b;
    tear(ply, 'tension', title.tension, (s) => {
      const provision = code.provisions.tension;
      if (demands.T.base === 0) return notApplicable(provision, label.unpulled, demands.T);
      return onPly(s, provision, ply, demands.T, plateTension(s, code, { ...ply, b, holes: lines, w }).phiTn);
    });
    s.check(`${ply.id}-compression`, fill(title.buckling, { ply: ply.label }), (s) => {
      const provision = code.provisions.column;
      if (demands.C.base === 0) return notApplicable(provision, label.unpushed, demands.C);
      const strut =
        given.type === 'gusset'
          ? { K: given.K, L: given.freeLength }
          : { K: s.constant('K', '-', label.K, 0.65), L: s.step('L', 'mm', label.between)`2 * ${end} + ${given.gap}` };
      return onPly(
        s,
        provision,
        ply,
        demands.C,
        plateBuckling(s, code, { E: shape.E, fy: ply.fy, b, t: ply.t, ...strut }),
        label.enough,
      );
    });
    block(ply, 'edges', title.edges);
    if (ply === plate) block(ply, 'centre', title.centre);
  }
  block(flange, 'edges', title.flangeBlock);

  if (given.type === 'gusset') {
    s.check('gusset-shear', title.shear, (s) => {
      const Vu = s.step('V_u', 'kN', label.Vu)`${given.members} * ${either} * abs(cos(${given.angle}))`;
      return onPly(
        s,
        code.provisions.plate,
        plate,
        Vu,
        plateShear(s, code, { ...plate, length: given.cut, holes: given.cutHoles, w }),
      );
    });
    s.check('free-edge', title.freeEdge, (s) => {
      const capacity = gussetFreeEdge(s, { E: shape.E, fy: plate.fy }, plate.t);
      const required = s.step('t_req', 'mm', label.required)`${plate.t} * ${given.freeEdge} / ${capacity}`;
      return {
        provision: capacity.provision ?? code.provisions.plate,
        demand: given.freeEdge,
        capacity,
        advice: [required],
      };
    });
  }
  return { torn, effective, block: capacities.get('plate.edges') };
}
