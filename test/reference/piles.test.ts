import { f, valueIn } from '@bentang/sheet';
import { concrete, ground, loads2016 } from '@bentang/standards';
import { describe, it } from 'vitest';
import { expectCase, sheetFor } from '../support/reference';
import { calculated, load, logOf, option, projectOf, typedBase } from '../support/substructure';
import reference from './piles.json';
import { rigidCap } from './substructure-ground';

const piled = projectOf('soil-profile', 'pile', 'pile-group', 'pile-cap');
const metreByMetre = (blows: number[], soil = 'sand') =>
  logOf([...blows, ...Array(12).fill(blows.at(-1))].map((n) => [1, soil, n] as const));
const bored = (D: number) => ({
  'pile.section.diameter': 1000 * D,
  'pile.shaft.length': 20,
  'pile.shaft.method': 'nakazawa',
});

/** With the published unit values. The case's φ for a spiral is that of buildings. */
function publishedAxial(inputs) {
  const { s, q, n, given } = sheetFor(inputs);
  const { Qb, Qs, Qu } = ground.ultimateLoad(s, ground.pileSection(s, q.D), q.qd, q.sumFL);
  const allowed = valueIn(ground.allowableLoad(s, Qu));
  const rows = { m: q.rows, n: q.columns, spacing: q.s, D: q.D };
  const [perimeter, converse] = [
    ground.efficiency.perimeter(s, rows).base,
    ground.efficiency.converseLabarre(s, rows).base,
  ];
  const section = { ...q, Ag: given((Math.PI * n.D ** 2) / 4, 'm2'), Ast: concrete.barArea(s, q.bars, q.bar) };
  s.override(concrete.phi.spiral, given(0.75), 'SNI 2847');
  return {
    Rp: Qb,
    Rf: Qs,
    Ru: Qu,
    RaPermanent: allowed,
    RaSeismic: allowed * ground.safetyFactors.overload.value,
    uplift: ground.allowableUplift(s, Qs),
    etaPerimeter: perimeter,
    eta: Math.min(perimeter, converse),
    groupPermanent: Math.min(perimeter, converse) * allowed,
    phiPnMax: concrete.axialResistance(s, section as never, 'spiral').phiPnMax,
  };
}

function lateral({ D: [D], N: [N], H: [H], nh: [nh] }) {
  const { value, ratio } = calculated(
    piled,
    'pile-group',
    {
      ...typedBase('pile-group', { loads: [load('EQX', { Tx: H })] }),
      'layout.alongX': 1,
      'layout.alongY': 1,
      lateral: { method: 'nakazawa', nh },
      'limits.earthquake': 10,
    },
    { ...metreByMetre(N), ...bored(D) },
  );
  return {
    Nmean: value('lateral.Nm'),
    k: value('lateral.kh'),
    beta: value('lateral.beta'),
    Ha: value('lateral.Ha'),
    ratio: ratio('lateral.capacity-earthquake'),
    zf: value('lateral.cantilever.zf'),
    y: value('lateral.deflection-earthquake.y0'),
    deflectionRatio: ratio('lateral.deflection-earthquake'),
  };
}

/** Every pile has the case's load and the cap is unfactored, so the factor on concrete is set to 1. */
function cap(inputs) {
  const { s, q, n, given } = sheetFor(inputs);
  const piles = n.pileX.flatMap((x) => n.pileY.map((y) => ({ x, y })));
  const loads = [load('cast-in-place', { P: piles.length * n.Ppile - n.gammaC * n.h * n.Lx * n.Ly })];
  const base = {
    length: n.Lx,
    width: n.Ly,
    edge: n.h,
    root: n.h,
    unitWeight: n.gammaC,
    stem: { depth: n.column, breadth: n.column },
    loads,
  };
  const { value, ratio } = calculated(
    piled,
    'pile-cap',
    {
      materials: { fc: n.fc, fy: n.fy, cover: 1000 * n.h - n.d - n.bar / 2, exposure: 'B1', leastSteel: 'full' },
      bottomX: { diameter: n.bar, spacing: n.spacing },
    },
    {
      'design-basis.overrides': Object.values(loads2016.permanentFactors['cast-in-place']).map(({ id }) => ({
        factor: id,
        value: 1,
        reason: 'Unfactored',
      })),
      ...typedBase('pile-group', base),
      'pile-group.layout': { form: 'listed', piles },
    },
  );
  const { phiVc } = concrete.columnPunching(s, { c1: q.column, c2: q.column }, { d: given(n.d, 'mm'), fc: q.fc });
  return {
    MuLong: value('bottom-x.front.Mu') * n.Ly,
    MuShort: value('bottom-y.plus.Mu') * n.Lx,
    flexureRatio: ratio('bottom-x.flexure'),
    columnPunchingPhiVc: phiVc,
    punchingRatio: n.Pcolumn / valueIn(phiVc),
  };
}

const calculations = {
  'cap.P1': cap,
  'cap.P2': cap,
  'pile.axial-1200': publishedAxial,
  'pile.axial-1800': publishedAxial,
  'pile.lateral-1200': lateral,
  'pile.lateral-1800': lateral,
  'pile.axial-1800-bored'(inputs) {
    const { n } = sheetFor(inputs);
    const layout = { form: 'grid', alongX: n.rows, alongY: n.columns, spacingX: n.s, spacingY: n.s };
    const settings = {
      ...typedBase('pile-group', { length: 14.4, width: 18.9 }),
      layout,
      'group.efficiency': 'perimeter',
    };
    const { all, value } = calculated(piled, 'pile-group', settings, { ...metreByMetre(n.N), ...bored(n.D) });
    const inGroup = value('axial.Qg') / (n.rows * n.columns);
    return {
      Rf: all.value('spt.Qs', 'pile'),
      Ru: all.value('spt.Qu', 'pile'),
      ratioPermanent: n.Pperm / inGroup,
      ratioSeismic: n.Pseis / (ground.safetyFactors.overload.value * inGroup),
    };
  },
  'pile.axial'({ tip: [tip], N: [N], sandDepths: [sand], gammaEff: [weights] }) {
    const layers = weights.map((each, i) => ({
      bottom: i + 1,
      soil: sand.includes(i + 1) ? 'sand' : 'clay',
      unitWeight: each + 9.8,
    }));
    const { value } = calculated(
      projectOf('soil-profile', 'pile'),
      'pile',
      { ...option('pile.section', 'stated'), 'shaft.length': tip, 'shaft.method': 'bazaraa' },
      { ...logOf(N.map((n) => [1, 'clay', n])), 'soil-profile.layers': layers },
    );
    return {
      N2tip: value(`spt.reading${tip}.N2`),
      Navg: value('spt.Nb'),
      Qp: value('spt.Qb'),
      Qs: value('spt.Qs'),
      Qult: value('spt.Qu'),
      Qall: value('spt.Qall'),
    };
  },
  'pile.group-5'(inputs) {
    const sheet = sheetFor(inputs);
    const { s, q, n } = sheet;
    const { layout, under } = rigidCap(sheet, n.piles);
    const P = n.P + n.Wcap;
    const { Pmax, Pmin } = under({ P, Mx: n.My + n.Hx * n.hCap, My: n.Mx + n.Hy * n.hCap });
    const rows = { m: layout.rows.x, n: layout.rows.y, spacing: layout.spacing, D: q.D };
    const etaSK = ground.efficiency.seilerKeeney(s, rows);
    const Qgroup = valueIn(s.step('Q', 'kN', etaSK.label)`${f`${etaSK} * ${layout.sums.count} * ${q.Qall}`}`);
    return {
      Pmax,
      Pmin,
      pilePasses: Number(Pmax <= n.Qall),
      etaSK,
      etaCL: ground.efficiency.converseLabarre(s, rows),
      Qgroup,
      ratio: P / Qgroup,
      groupPasses: Number(P <= Qgroup),
    };
  },
};

describe('the piles and caps of other structures', () => {
  it.each(reference.cases.map((each) => [each.id, each] as const))('%s', (id, { inputs, expected }) => {
    expectCase(calculations[id](inputs), expected);
  });
});
