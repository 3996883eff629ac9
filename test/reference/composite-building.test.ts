import { judge, valueIn } from '@bentang/sheet';
import * as standards from '@bentang/standards';
import { describe, expect, it } from 'vitest';
import { chosen, rolled, typed } from '../support/buildings';
import { only } from '../support/examples';
import { expectCase, sheetFor } from '../support/reference';
import { label } from '../support/sheet';
import { calculated, load, logOf, option, projectOf, typedBase } from '../support/substructure';
import { example } from '../support/trusses';
import reference from './composite-building.json';

// A case is read from an element under the case's own inputs. Where it takes a table's section properties, which
// leave out the root fillets, it calls the clauses that the element calls.

const { buildingSeismic, buildingSteel, seismicSteel } = standards;
const code = standards.steelCodes['2020'];
const oneEast = example('one-east');
const passes = (...checks) => Number(checks.every(({ verdict }) => verdict === 'pass'));
const published = (...ids: string[]) => calculated(only(oneEast, 'basis', 'site', ...ids), ids.at(-1));
const PROFILES = { 194: 'WF 194x150x6x9', 396: 'WF 396x199x7x11', 400: 'WF 400x200x8x13', 600: 'WF 600x200x11x17' };
const slab = { h: 90, hr: 53, wr: 170, pitch: 200, deck: 0.099047, fc: 30 };

function bareSteel(inputs) {
  const { s, q, n, given, read } = sheetFor(inputs);
  const material = { E: given(200_000, 'MPa'), fy: q.Fy, fu: given(410, 'MPa') };
  const plates = standards.iShape(s.scope('shape'), material, { H: q.d, B: q.bf, tw: q.tw, tf: q.tf, r: q.r });
  const shape = { ...plates, Sx: q.Sx, Zx: q.Zx, ry: given(Math.sqrt(n.Iy / n.A), 'mm') };
  const phiMn = code.members.strongAxis(s, code, shape, { Lb: q.Lb, Cb: q.Cb });
  const outcome = judge({ provision: code.provisions.beam, demand: q.Mu, capacity: phiMn });
  const phiVn = buildingSteel.beamShear(s.scope('shear'), shape);
  return {
    lambdaF: shape.lambdaF,
    lambdaW: shape.lambda,
    Lp: read('Lp'),
    Lr: read('Lr'),
    phiMn,
    phiVn,
    ratio: outcome.ratio,
    passes: passes(outcome),
  };
}

/** Pairs of studs at 460 mm, or so many that the action is full. */
function beam(depth: number, { L = 10, full = true, actions = {} }) {
  return typed('composite-beam', {
    'source.span': L,
    'source.section': rolled(PROFILES[depth]),
    'source.slab': { ...slab, ...(full && { wr: 100, pitch: 100 }) },
    'source.studs': { diameter: 16, fu: 400, perRow: 2, pitch: full ? 100 : 460 },
    ...actions,
  });
}

function loaded(depth: number, dead: number, live: number) {
  return beam(depth, { actions: { 'source.actions': { type: 'loads', dead, live, construction: 1, allowance: 10 } } });
}

const beamLoads = (depth: number) => (inputs) => {
  const { value } = loaded(depth, inputs.wSdl[0], inputs.wL[0]);
  const steps = { qWet: 'qwet', MuWet: 'Muwet', qD: 'qD', qL: 'qL', qu: 'qu', Mu: 'Mu', Vu: 'Vu' };
  return Object.fromEntries(Object.entries(steps).map(([name, id]) => [name, value(`loads.${id}`)]));
};

const withMoment = (sagging = 0, more = {}) =>
  chosen('composite-beam.source.actions', 'forces', { sagging, run: 0.5, ...more });

const composite = (action: 'full' | 'partial') => (inputs) => {
  const { n } = sheetFor(inputs);
  const { value, check } = beam(n.d, { L: n.L / 1000, full: action === 'full', actions: withMoment(n.Mu) });
  const [own, sagging] = [(id: string) => value(`composite.${action}.${id}`), check('strength.sagging')];
  return {
    ...{
      be: value('composite.be'),
      Cc: value('composite.Cc'),
      Py: value('composite.Py'),
      degree: value('composite.eta'),
    },
    ...{
      a: own('a'),
      pnaInSteel: own('yp'),
      Mn: own('Mn'),
      phiMn: own('phiMn'),
      ratio: sagging.ratio,
      passes: passes(sagging),
    },
  };
};

function deflection(inputs) {
  const { n } = sheetFor(inputs);
  const { value, check } = loaded(n.d, n.qSdl / 3.3, n.qL / 3);
  const own = (id: string) => value(`service.total.${id}`);
  return {
    ...{ n: own('n'), yNA: own('yNA'), Itr: own('Itr'), dWet: own('deltawet'), dTotal: own('deltaT') },
    dLive: check('service.live').demand,
    passes: passes(check('service.live'), check('service.total')),
  };
}

function interaction(inputs) {
  const { s, q, read } = sheetFor(inputs);
  const bending = (['x', 'y'] as const).map((axis) => ({ axis, Mu: q[`Mu${axis}`], phiMn: q[`Mc${axis}`] }));
  const outcome = judge(standards.beamColumn(s, code, { Nu: q.Pu, phiNn: q.Pc }, bending));
  return { axialRatio: read('p'), ratio: outcome.ratio, passes: passes(outcome) };
}

const columnRow = (index: number) => () => {
  const { check, value } = published('column').traced('strength.interaction', new RegExp(`Row ${index}`));
  return { axialRatio: value('strength.interaction.p'), ratio: check.ratio, passes: passes(check) };
};

const editionOf = (s, option: string) => s.choice('edition', label, option, label);

function spectrum(inputs) {
  const { s, q, n } = sheetFor(inputs);
  const found = buildingSeismic.designSpectrum(
    s,
    editionOf(s, String(n.edition)),
    { siteClass: n.site, because: [] },
    q as never,
  );
  return { ...found, Sa: buildingSeismic.spectralAcceleration(s, found, q.T) };
}

function baseShear(inputs) {
  const { s, q, n } = sheetFor(inputs);
  const edition = editionOf(s, n.fraction < 1 ? '2012' : '2019');
  const { Ta, Tmax, T } = buildingSeismic.designPeriod(s, q as never);
  const shear = buildingSeismic.baseShear(s, { ...q, edition } as never, { ...q, T } as never);
  const { least, forces } = buildingSeismic.modalScaling(s, edition, shear, q as never);
  return { ...shear, Ta, CuTa: Tmax, T, Vdesign: least, scale: forces };
}

let analysed: ReturnType<typeof published>;
const building = () => (analysed ??= published('building'));

function webBolts(inputs) {
  const { n } = sheetFor(inputs);
  const { value, check } = typed('web-cleats', {
    'source.section': rolled(PROFILES[n.t === 8 ? 400 : 600]),
    'source.Vu': n.Vu,
    bolts: { diameter: n.db, grade: 'A325', threads: 'excluded', rows: n.n, pitch: n.pitch, end: n.edge },
  });
  const web = check('bolts.web');
  return {
    ...{ phiShearPlane: value('bolts.single.phiRn'), phiRn: web.capacity, ratio: web.ratio, passes: passes(web) },
    ...{ phiEndBearing: value('bolts.web.end.phiRn'), phiInnerBearing: value('bolts.web.inner.phiRn') },
  };
}

/** The published cap under a column load that is all 1.2D + 1.6L, with the cover that gives its depth. */
function cap(Pu: number, cover: number) {
  const loads = [load('D', { P: 5921 }), load('L', { P: (Pu - 1.2 * 5921) / 1.6 })];
  const project = only(oneEast, 'basis', 'site', 'soil', 'pile', 'column-base', 'column-piles', 'column-cap');
  return calculated(project, 'column-cap', { 'materials.cover': cover }, { 'column-base.source.loads': loads });
}

const calculations = {
  'slab.floor'(inputs) {
    const { n } = sheetFor(inputs);
    // The case takes the soffit as solid.
    const { value, check } = typed('steel-deck-slab', {
      'source.slab': { ...slab, wr: 200 },
      'source.dead': n.wD - 2.21728,
      'source.live': n.wL,
      'bars.fy': n.fy,
      'bars.tabled': n.AsTable,
    });
    const hogging = check('slab.hogging');
    return {
      As: value('slab.As'),
      sMax: value('limits.tabled.smax'),
      Mu: hogging.demand,
      phiMn: hogging.capacity,
      passes: passes(hogging, check('limits.tabled')),
    };
  },
  'slab.deck-limits'() {
    const { check } = beam(400, { full: false });
    return {
      topping: check('studs.topping').capacity,
      hMin: check('studs.room').demand,
      passes: passes(check('studs.topping')),
    };
  },
  'stair.stringer-actions'() {
    const { value, check } = calculated(only(oneEast, 'stair'), 'stair', { source: { from: 'typed', height: 3.5 } });
    const sag = check('stringer.deflection');
    return {
      RA: value('loads.RA'),
      RC: value('loads.RC'),
      Mu: value('loads.Mu'),
      Mknee: value('loads.MB'),
      dMid: sag.demand,
      dLimit: sag.capacity,
      passes: passes(sag),
    };
  },
  'stair.stringer-steel': bareSteel,
  'stair.stringer-composite': composite('full'),
  'secondary-roof.loads': beamLoads(396),
  'secondary-roof.steel': bareSteel,
  'secondary-roof.composite': composite('full'),
  'secondary-roof.deflection': deflection,
  'secondary-floor.loads': beamLoads(400),
  'secondary-floor.steel': bareSteel,
  'secondary-floor.composite': composite('full'),
  'secondary-floor.studs'() {
    const { value } = beam(400, { full: false });
    const own = (id: string) => value(`composite.${id}`);
    return {
      Qconcrete: own('Qnc'),
      Qn: own('Qn'),
      nHalfSpan: own('nfull'),
      sumQn: own('SigmaQn'),
      fullComposite: Number(own('eta') >= 1),
    };
  },
  'secondary-floor.partial': composite('partial'),
  'secondary-floor.deflection': deflection,
  'lift-beam.actions'(inputs) {
    const { q } = sheetFor(inputs);
    const { value, check } = published('lift-beam');
    const ratio = value('loads.Mu') / valueIn(q.phiMn);
    return {
      P: value('loads.P'),
      Mu: value('loads.Mu'),
      Vu: value('loads.Vu'),
      dMid: value('beam.delta'),
      ratio,
      passes: passes(check('beam.flexure')),
    };
  },
  'girder.steel': bareSteel,
  'girder.hogging-ltb': bareSteel,
  'girder.sagging': composite('full'),
  'girder.hogging'() {
    const own = (id: string) => published('girder').value(`composite.hogging.${id}`);
    return { T: own('T'), pnaInSteel: own('yp'), Mn: own('Mn'), phiMn: own('phiMn') };
  },
  'column.axial'() {
    const { value, check } = published('column');
    const [steel, bars] = [check('detailing.steel'), check('detailing.bars')];
    return {
      ...{
        Ec: value('section.Ec'),
        Pno: value('section.Pno'),
        C1: value('section.C1'),
        EIeff: value('section.x.EIeff'),
      },
      ...{ steelRatio: steel.capacity, rebarRatio: bars.capacity, limitsPass: passes(steel, bars) },
      ...{ Pe: value('axial.Pe'), phiPn: value('axial.phiPn'), phiTn: value('section.phiTn') },
    };
  },
  'column.plastic-moment'() {
    const { value } = published('column');
    return {
      Zs: value('section.x.Zs'),
      yPna: value('section.x.yp'),
      Mn: value('section.x.Mn'),
      phiMn: value('section.y.phiMn'),
    };
  },
  'column.interaction-printed': interaction,
  'column.interaction': columnRow(1),
  'column.interaction-base': columnRow(2),
  'seismic.site-class'({ N: [N] }) {
    const site = chosen('building-site.site', 'log', { layers: N.map((value) => ({ thickness: 1, value })) });
    const { value, result } = calculated(projectOf('building-site'), 'building-site', site);
    return { Nbar: value('site.Nmean'), isSD: Number(result.plots[0].title.en.includes('class SD')) };
  },
  'seismic.spectrum-2012': spectrum,
  'seismic.spectrum': spectrum,
  'seismic.weight'({ w: [w] }) {
    // The levels' dead and live loads are data. The example states its weights in their proportion.
    const total = w.reduce((all, each) => all + each);
    return { total, factor: building().value('weight.W') / total, roofMass: building().value('weight.w16') / 9.80665 };
  },
  'seismic.base-shear-2012': baseShear,
  'seismic.base-shear': baseShear,
  'seismic.vertical-distribution'() {
    const { value } = building();
    return { k: value('x.k'), Froof: value('x.F16'), Flowest: value('x.F1'), Mbase: value('x.Mo') };
  },
  'frame.modal-rsa'({ z: [z] }) {
    const { value, result } = building();
    const along = (axis: string, name: string) => ({
      [`T${name}`]: value(`${axis}.T1`),
      [`massRatio${name}`]: value(`${axis}.m1`),
      [`Vt${name}`]: value(`${axis}.Vt`),
      [`roof${name}`]: value(`${axis}.deltae`),
      [`driftRatio${name}`]: Math.max(
        ...z.map((top, i) => value(`storeys-${axis}.${i + 1}.Delta`) / (1000 * (top - (z[i - 1] ?? 0)))),
      ),
    });
    const torsion = /([\d.]+)% in torsion/.exec(result.scene.states[2].note.en)[1];
    return { ...along('x', 'X'), ...along('y', 'Y'), TRz: value('earthquake.Tz'), massRatioRz: Number(torsion) / 100 };
  },
  'wall.shear'() {
    const { value, check } = published('wall');
    const own = (id: string) => value(`strength.shear.${id}`);
    return {
      rho: own('rhot'),
      Vtwo: own('Vtwo'),
      Vmax: own('Vmax'),
      Vn: own('Vn'),
      phiVn: own('phiVn'),
      passes: passes(check('strength.shear')),
    };
  },
  'wall.boundary'() {
    const { value, check } = published('wall');
    const displaced = calculated(only(oneEast, 'wall'), 'wall', { 'boundary.method': 'displacement' });
    expect(displaced.check('boundary.length').verdict).toBe('not-applicable');
    return {
      ...{ stress: value('boundary.length.need.sigma'), boundaryByStress: value('boundary.length.need.needed') },
      ...{ c: value('axis.c'), Mn: value('axis.Mn'), cLimit: displaced.value('boundary.length.need.base.clim') },
      ...{ lb: check('boundary.length').demand, lengthPasses: passes(check('boundary.length')) },
    };
  },
  'connection.secondary-web': webBolts,
  'connection.girder-demand'(inputs) {
    const { s, q, n } = sheetFor(inputs);
    const Mpr = seismicSteel.probableMoment(s, { fy: q.Fy, Zx: q.Zx }, q.Ry);
    const tees = calculated(only(oneEast, 'tees'), 'tees');
    const flangeForce = (valueIn(Mpr) * tees.value('demand.Fu')) / tees.value('demand.Mpr');
    expect(flangeForce * n.lever).toBeCloseTo(valueIn(Mpr), 6);
    return { Mpr, Vu: seismicSteel.hingeShear(s, { Mpr, Lh: q.Lh, Vg: q.Vg }), flangeForce };
  },
  'connection.girder-web': webBolts,
  'connection.girder-cleats'() {
    const { value, check } = published('tees', 'girder-cleats-checked');
    return {
      ...{ phiYield: value('angles.shear.phiVny'), phiRupture: value('angles.shear.phiVnu') },
      ...{ phiBlock: check('angles.block').capacity, passes: passes(check('angles.shear'), check('angles.block')) },
    };
  },
  'connection.tee-stub'(inputs) {
    const demand = { type: 'forces', Mu: 1.8 * inputs.F[0], Vu: 0 };
    const { value, check } = calculated(only(oneEast, 'tees'), 'tees', { 'source.demand': demand });
    const [prying, own] = [check('tension.prying'), (id: string) => value(`tension.${id}`)];
    return {
      ...{
        B: own('phiTn'),
        delta: own('delta'),
        tc: own('tc'),
        Q: own('Q'),
        Tavail: prying.capacity,
        Tbolt: prying.demand,
      },
      ...{ passes: passes(prying), stemBolts: value('stem.bolts.nreq'), stemPasses: passes(check('stem.bolts')) },
    };
  },
  'connection.column-splice'() {
    const { value, check } = published('splice');
    return {
      ...{ Pwebs: value('flange.bolts.Pw'), Mweb: value('flange.bolts.Mw'), flangeForce: check('flange.bolts').demand },
      ...{ flangeBolts: value('flange.bolts.nreq'), flangePasses: passes(check('flange.bolts')) },
      ...{ webPlaneForce: check('web.bolts').demand / 2, webPasses: passes(check('web.bolts')) },
    };
  },
  'base-plate.bearing'() {
    const { value, check } = published('base-plate');
    const own = (id: string) => value(`plate.thickness.${id}`);
    return {
      ...{
        fpMax: value('plate.fpmax'),
        m: value('plate.y.m'),
        e: own('e'),
        eCrit: own('ecrit'),
        Y: own('Y'),
        fp: own('fp'),
      },
      ...{ Tu: own('Tu'), tReq: own('treq'), passes: passes(check('plate.thickness')) },
    };
  },
  'base-plate.weld-anchors'(inputs) {
    // The case's outline is the printed one, of a smaller section. The element takes the true one, and fails too.
    const { s, q, n } = sheetFor(inputs);
    const line = buildingSteel.weldLineForce(s, q as never, { P: q.Pu, Mx: q.Mux, My: q.Muy });
    const fillet = standards.filletStrength(s, code, { leg: q.leg, fuw: q.FEXX });
    const { value, check } = published('base-plate');
    expect(value('weld.strength.wreq')).toBeCloseTo(17.7, 0);
    return {
      ...{ lineForce: line, legReq: (n.leg * line.base) / fillet.base, passes: passes(check('weld.strength')) },
      ...{ phiAnchorShear: value('anchors.phiRn'), anchors: value('anchors.shear.nreq') },
    };
  },
  'pile.lateral'(inputs) {
    const { n } = sheetFor(inputs);
    const settings = {
      ...typedBase('pile-group', { loads: [load('cast-in-place', { P: 500, Tx: n.H })] }),
      layout: { form: 'listed', piles: [{ x: 0, y: 0 }] },
      lateral: { method: 'navfac', growth: n.nh, Fd: n.Fd, Fm: n.Fm },
    };
    const pile = { ...option('pile.section', 'stated', { fc: (n.Ep / 4700) ** 2 }), ...logOf([[40, 'clay', 10]]) };
    const { all, value, check } = calculated(
      projectOf('soil-profile', 'pile', 'pile-group'),
      'pile-group',
      settings,
      pile,
    );
    const I = all.element('pile').steps.find(({ symbol }) => symbol === 'I');
    return {
      I: I.value * (I.unit === 'm4' ? 1e12 : 1),
      T: value('lateral.T'),
      y: check('lateral.deflection-service').demand,
      M: check('section.cracking').demand,
    };
  },
  'pile-cap.punching'(inputs) {
    const { value, check } = cap(inputs.Pu[0], 59);
    const [column, corner] = [check('slab.punching'), check('heads.punching')];
    return {
      ...{ R: corner.demand, bo: value('slab.punching.b0'), Vu: column.demand, Vc: value('slab.punching.Vc') },
      ...{
        phiVc: column.capacity,
        passes: passes(column),
        boCorner: value('heads.punching.b0'),
        phiVcCorner: corner.capacity,
      },
    };
  },
  'pile-cap.shear-flexure'(inputs) {
    const { n } = sheetFor(inputs);
    const { value, check } = cap(5 * n.R - 1.2 * 461.474, 75);
    const [shear, flexure, B] = [check('shear.front.shear'), check('bottom-x.flexure'), n.B / 1000];
    return {
      ...{ Vu: B * shear.demand, phiVc: B * shear.capacity, shearPasses: passes(shear), Mu: B * flexure.demand },
      ...{ Rn: value('bottom-x.Rn'), AsReq: value('bottom-x.Asreq'), flexurePasses: passes(flexure) },
    };
  },
  'basement-wall.stability'(inputs) {
    const { n } = sheetFor(inputs);
    const wall = (support: string) =>
      typed('basement-wall', { support, surcharge: 0, 'soil.gamma': n.gamma, 'soil.cu': n.cu });
    const { value, check } = wall('cantilever');
    return {
      ...{
        pBase: value('pressures.pb'),
        Pa: value('pressures.Pa'),
        netPassive: value('pressures.q'),
        cuMin: value('pressures.cumin'),
      },
      ...{ stable: passes(check('wall.stability')), Mpropped: wall('propped').check('wall.moment').demand },
    };
  },
  'tie-beam.axial'() {
    const { value, check } = published('tie-beam');
    return { Tu: value('forces.Tu'), AsReq: value('beam.Asreq'), minSize: check('beam.side').demand };
  },
};

/** These two are among the piles' own cases. */
const ELSEWHERE = ['pile.axial', 'pile.group-5'];

describe('the One East Residence', () => {
  const cases = reference.cases.filter(({ id }) => !ELSEWHERE.includes(id));
  it.each(cases.map((each) => [each.id, each] as const))('%s', (id, { inputs, expected }) => {
    expectCase(calculations[id](inputs), expected);
  });

  it('has the published design base shear, and fails its girders and walls under it', () => {
    const { value, failing } = building();
    expect([value('x.Vd'), value('y.Vd')]).toEqual([expect.closeTo(9667, 0), expect.closeTo(9667, 0)]);
    expect(failing()).toEqual([
      'weight.stated',
      'beam-G1.hogging',
      'beam-B1.slip',
      'wall-SW1.interaction',
      'earthquake.dual',
    ]);
  });
});
