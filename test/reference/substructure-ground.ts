import { f, valueIn } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import { layOut } from '../../packages/elements/src/pile-group/layout';
import { only, whole } from '../support/examples';
import { sheetFor } from '../support/reference';
import { calculated, load, logOf, option, projectOf, typedBase } from '../support/substructure';
import { loadingOf } from './substructure-loads';

const piled = projectOf('soil-profile', 'pile', 'pile-group', 'pile-cap');

function pileIn({ layers: [rows], D: [D], L: [L] }) {
  const section = option('pile.section', 'stated', { diameter: 1000 * D, wall: D > 0.9 ? 140 : 120 });
  return calculated(projectOf('soil-profile', 'pile'), 'pile', { ...section, 'shaft.length': L }, logOf(rows));
}

function bySpt(inputs) {
  const { value } = pileIn(inputs);
  return Object.fromEntries(['Nb', 'Qb', 'Qs', 'Qu', 'Qall', 'Tall'].map((name) => [name, value(`spt.${name}`)]));
}

function stability(inputs) {
  const { s, q, n } = sheetFor(inputs);
  const Hr = valueIn(ground.slidingResistance(s, q as never, q.P, f`${q.B} * ${q.L}`));
  return {
    FS_overturning: valueIn(ground.restoringMoment(s, q as never, q.M_vertical)) / (n.M - n.M_vertical),
    e: ground.eccentricity(s, 'e', q.M, q.P),
    H_resist: Hr,
    FS_sliding: Hr / n.T,
  };
}

function capacity(inputs) {
  const { s, q, n } = sheetFor(inputs);
  const soil = valueIn(ground.allowableLoad(s, q.Qu, f`${q.weight} * ${q.L}`));
  const Qall = Math.min(soil, n.Q_direct, n.Q_structural);
  const group = n.piles * n.Eg * Qall;
  return {
    Qall_soil: soil,
    Qall,
    Q_inGroup: n.Eg * Qall,
    Q_group: group,
    pilesRequired: Math.ceil((n.piles * n.P) / group),
    singleRatio: n.Pmax / Qall,
    groupRatio: n.P / group,
  };
}

/** The greatest and least force in any pile, and the shear on each. */
export function rigidCap({ s, given }, points: number[][]) {
  const layout = layOut(s, {
    form: 'listed',
    piles: points.map(([x, y]) => ({ x: given(x, 'm'), y: given(y, 'm') })),
  } as never);
  const under = ({ P, Mx = 0, My = 0, Tx = 0, Ty = 0 }) => {
    const forces = layout.outer.map(({ weights }) => weights.P * P + weights.Mx * Mx + weights.My * My);
    return { Pmax: Math.max(...forces), Pmin: Math.min(...forces), H: Math.hypot(Tx, Ty) / points.length };
  };
  return { layout, under };
}
export const grid = (xs: number[], ys: number[]) => xs.flatMap((x) => ys.map((y) => [x, y]));

function pileForces(inputs) {
  const sheet = sheetFor(inputs);
  const { n } = sheet;
  const { layout, under } = rigidCap(sheet, grid(n.xs, n.ys));
  return {
    ...under(n as never),
    sumX2: layout.sums.xx,
    sumY2: layout.sums.yy,
    Pmax_xOnly: under({ P: n.P, Mx: n.Mx }).Pmax,
    Pmax_yOnly: under({ P: n.P, My: n.My }).Pmax,
  };
}

/** A cap under a wall, with its face at `face`, whose factored load comes to the case's. */
function capActions(inputs) {
  const { n } = sheetFor(inputs);
  const own = n.gammaC * n.By * (2 * n.edge * n.hp + (n.edge + n.face) * (n.ht - n.hp));
  const loads = [load('cast-in-place', { P: n.Pu / n.gammaSelf - own, Mx: n.Mux / n.gammaSelf })];
  const base = {
    length: 2 * n.edge,
    width: n.By,
    edge: n.hp,
    root: n.ht,
    stem: { depth: 2 * n.face, breadth: n.By },
    loads,
  };
  const { value } = calculated(
    piled,
    'pile-cap',
    { 'materials.cover': 134, 'bottomX.diameter': 32 },
    {
      ...typedBase('pile-group', base),
      'pile-group.layout': { form: 'listed', piles: grid(n.xs, n.ys).map(([x, y]) => ({ x, y })) },
      ...option('pile.section', 'stated', { diameter: 1000 * n.D }),
    },
  );
  return { Ru_max: value('heads.punching.Ru'), mu: value('bottom-x.front.Mu'), vu: value('shear.front.front-up.Vu') };
}

export const groundCases = {
  'abutment.stability-service': stability,
  'abutment.stability-seismic-x': stability,
  'pier.stability-seismic-y': stability,
  'abutment.cap-actions': capActions,
  'pier.cap-actions': capActions,
  'pile.section'(inputs) {
    const { value } = calculated(
      projectOf('soil-profile', 'pile'),
      'pile',
      option('pile.section', 'stated', { fc: inputs.fc[0] }),
    );
    return {
      A_tip: value('section.Ab'),
      A_concrete: value('section.A'),
      I: value('section.I'),
      Ec: value('section.Ec'),
      weight: value('section.w'),
    };
  },
  'pile.spt-800': bySpt,
  'pile.spt-1000': bySpt,
  'pile.cpt-800'(inputs) {
    const { value } = pileIn(inputs);
    return {
      qc_tip: value('cpt.qc'),
      JHL: value('sondir.JHL'),
      Qall_direct: value('sondir.Qall'),
      Qu_deRuiter: value('cpt.Qu'),
      Qall_deRuiter: value('cpt.Qall'),
    };
  },
  'abutment.pile-capacity': capacity,
  'pier.pile-capacity': capacity,
  'pile.group'(inputs) {
    const { s, q, n, given } = sheetFor(inputs);
    const [a, b] = [n.m, n.n].map((count) => given((count - 1) * n.s + n.D, 'm'));
    return {
      Eg_converseLabarre: ground.efficiency.converseLabarre(s, { ...q, spacing: q.s } as never),
      Eg_kerisel: ground.efficiency.kerisel(s, given(n.s / n.D)),
      Qu_block: ground.blockLoad(s, { a, b, L: q.L, shaft: q.cuShaft, base: q.cuBase }),
    };
  },
  'abutment.piles-service': pileForces,
  'abutment.piles-seismic': pileForces,
  'pier.piles-seismic': pileForces,
  'abutment.piles-corrected'(inputs) {
    const sheet = sheetFor(inputs);
    const { under } = rigidCap(sheet, grid(sheet.n.xs, sheet.n.ys));
    const [serviceI] = loadingOf(sheet)(['service']);
    const [seismicX, seismicY] = loadingOf(sheet)(['earthquake']);
    return Object.fromEntries(
      Object.entries({ serviceI, seismicX, seismicY }).flatMap(([state, { values }]) =>
        Object.entries(under(values)).map(([name, value]) => [`${state}_${name}`, value]),
      ),
    );
  },
  'pile.broms'(inputs) {
    const { s, q, n } = sheetFor(inputs);
    const found = ground.bromsInClay(s, { ...q, head: n.head } as never, q.cu);
    const mode = ['short', 'intermediate', 'long'].find((each) => found[each].base === found.Hu.base);
    return {
      Hu_long: found.long,
      Hu: found.Hu,
      mode,
      Hall: valueIn(found.Hu) / s.factor(ground.safetyFactors.lateral).base,
    };
  },
  'pile.deflection'({ H: [H], cu: [cu], L: [L] }) {
    const { value } = calculated(
      projectOf('soil-profile', 'pile', 'pile-group'),
      'pile-group',
      { ...typedBase('pile-group', { loads: [load('TA', { Tx: H })] }), 'layout.alongX': 1, 'layout.alongY': 1 },
      { ...logOf([[30, 'clay', cu / 6]]), ...option('pile.section', 'stated', { fc: 60 }), 'pile.shaft.length': L },
    );
    return {
      betaL: value('lateral.beta') * L,
      y0: value('lateral.deflection-service.y0'),
      M_head: value('section.cracking.Mp'),
    };
  },
  'retaining-wall.static'() {
    const wall = calculated(only(whole.gempolsewu, 'basis', 'soil', 'earthquake', 'wall'), 'wall');
    const [overturning, sliding] = ['overturning-x', 'sliding-x'].map(
      (id) => wall.traced(`stability.${id}`, /Daya layan I, towards \+x/).value,
    );
    // The case leaves the traffic's weight off the heel.
    const bearing = wall.traced('stability.bearing', /Daya layan I, \+x \+y/).value;
    return {
      V: sliding('stability.sliding-x.P'),
      T: sliding('stability.sliding-x.T'),
      FS_overturning: overturning('stability.overturning-x.FS'),
      FS_sliding: sliding('stability.sliding-x.FS'),
      e: bearing('stability.bearing.ex'),
      qmax: bearing('stability.bearing.qmax'),
      qult: bearing('stability.bearing.qult'),
      FS_bearing: bearing('stability.bearing.FS'),
      Mu_stem: calculated(projectOf('retaining-wall'), 'retaining-wall').value('stem.Mx'),
    };
  },
  'approach.embankment'({ height: [height], gamma: [gamma], softThickness: [length] }) {
    const site = only(whole.gempolsewu, 'basis', 'soil', 'earthquake', 'fill', 'pile-800');
    const { value } = calculated(site, 'fill');
    const pile = calculated(site, 'pile-800', {
      downdrag: { from: 'fill', pressure: gamma * height, length, beta: 0.2 },
    });
    const soft = [1, 2, 3, 4, 5, 6].reduce((all, i) => all + value(`ground.layer${i}.S`), 0);
    return { FS_bearing: value('stability.bearing.FS'), settlement: soft / 1000, downdrag: pile.value('shaft.Qn') };
  },
  'approach.pavement'() {
    const pavement = (settings = {}) => calculated(only(whole.gempolsewu, 'pavement'), 'pavement', settings).value;
    const value = pavement();
    return {
      R_life: pavement({ 'design.overloaded': 0 })('traffic.power5.Rn'),
      CESA4: value('traffic.power4.CESA4'),
      CESA5: value('traffic.power5.CESA5'),
      column: `FFF${value('layers.FFF')}`,
      AC_base: value('layers.tbase'),
      LPA: value('layers.tLPA'),
    };
  },
};
