import { judge, valueIn, type Quantity } from '@bentang/sheet';
import * as standards from '@bentang/standards';
import { describe, expect, it } from 'vitest';
import { Seating } from '../../packages/elements/src/bearings/seat';
import { stressRange } from '../../packages/elements/src/continuous-girder/checks/fatigue';
import { stagedStress } from '../../packages/elements/src/continuous-girder/stresses';
import { saggingUnder } from '../../packages/elements/src/half-precast-deck/wheels';
import { calculate, only } from '../support/examples';
import { blankSheet, combinationBasis, label } from '../support/sheet';
import { example } from '../support/trusses';
import reference from './box-girder.json';

// A case on the published bridge is read from the example's elements. A case with inputs of its own calls the clauses
// that those elements call. The caps and the piles are tested with the foundations.

const { aashtoSteel, concrete, railway, seismic, steelBearings, transit } = standards;
const code = standards.steelCodes['2002'];
const jakarta = example('jakarta-lrt');
const ratio = (outcome) => judge(outcome).ratio;
const once = <T>(work: () => T) => {
  let found: T;
  return () => (found ??= work());
};

const part = (settings, ...ids: string[]) => calculate(settings, only(jakarta, 'basis', 'earthquake', 'loads', ...ids));
const SPLICES = [1, 2, 3, 4, 5, 6].map((n) => `splice-${n}`);
const bridge = once(() => part({}, 'girder', 'deck', ...SPLICES));
const atPier = once(() => part({ 'girder.view.x': 20 }, 'girder'));
/** The study weighs its concrete at 2.4 t/m³. */
const studyDeck = once(() =>
  part({ 'girder.carries.unitWeight': 23.536, 'deck.loads.strip': 'metre' }, 'girder', 'deck'),
);

/** A sheet, with each number of a case as a quantity in `q`. */
function sheetFor(inputs) {
  const sheet = blankSheet();
  const units = { year: '-', g: '-' };
  const numbers = Object.entries<[number, string]>(inputs).filter(([, [number]]) => typeof number === 'number');
  const q = Object.fromEntries(
    numbers.map(([name, [number, unit]]) => [name, sheet.given(number, units[unit] ?? unit)]),
  );
  const pick = (option: string) => sheet.s.choice(option, label, option, label) as never;
  return { ...sheet, q: { E: sheet.given(200_000, 'MPa'), ...q } as Record<string, never & Quantity>, pick };
}

/** A section of the example, as quantities. */
function sectionFrom(result: ReturnType<typeof part>, given: ReturnType<typeof blankSheet>['given']) {
  const read = (id: string, unit: string) => given(result.value(`section.${id}`), unit);
  const elastic = (term: string) => ({ y: read(`y${term}`, 'mm'), I: read(`I${term}`, 'mm4') });
  return {
    H: read('H', 'mm'),
    steel: elastic('s'),
    short: elastic('n'),
    long: elastic('3n'),
    cracked: elastic('cr'),
  } as never;
}

function impact(inputs) {
  const { s, q, pick } = sheetFor(inputs);
  const i = railway.impact(s, pick(inputs.track[0]), q.L).base;
  return { i, axleWithImpact: (1 + i) * inputs.axle[0] };
}

function deckFlexure(inputs) {
  const { s, q, read, given } = sheetFor(inputs);
  const section = { ...q, As: concrete.barArea(s, given(inputs.b[0] / inputs.spacing[0]), q.bar) } as never;
  const { phiMn, rhoB } = concrete.flexure(s, section);
  return {
    ...{ rhoB, phiMn, AsReq: concrete.requiredSteel(s, section, q.Mu), Rn: read('Rn'), AsProv: read('As') },
    rhoMin: concrete.leastSteel(s, section, 'railway-slab').demand.base / (inputs.b[0] * inputs.d[0]),
    ratio: inputs.Mu[0] / valueIn(phiMn),
  };
}

function stresses(inputs, result: ReturnType<typeof part>) {
  const { s, given } = sheetFor(inputs);
  const [[gD], [gL], [i]] = [inputs.gD, inputs.gL, inputs.i];
  const M = [gD * inputs.M1[0], gD * inputs.M2[0], gL * (1 + i) * inputs.M3[0]];
  const { top, bottom } = stagedStress(s, sectionFrom(result, given), M.map((each) => given(each, 'kNm')) as never);
  return { fTop: top, fBottom: bottom, Mu: M[0] + M[1] + M[2], later: M[1] + M[2] };
}

/** The stress that the girder's own check finds, for each kNm of stages 2 and 3. */
function perMoment(check: string, step: string, less = 0) {
  const { value } = bridge();
  return (value(`${check}.${step}`) - less) / (value(`${check}.M2`) + value(`${check}.M3`));
}

function boxFlange(inputs) {
  const { s, q, read } = sheetFor(inputs);
  const stiffeners = inputs.stiffeners[0] > 0 ? { count: q.stiffeners, Is: q.Is } : undefined;
  const Fnc = aashtoSteel.boxFlangeResistance(s, { ...q, stiffeners } as never, q as never);
  return {
    ...{ Fnc, k: read('k'), ks: read('ks'), Fcb: read('Fcb'), Fcv: read('Fcv') },
    ...{ lambdaF: read('lambdaf'), lambdaP: read('lambdap'), lambdaR: read('lambdar') },
    ratio: inputs.fbu[0] / (inputs.phi[0] * Fnc.base),
  };
}

function webShear(inputs) {
  const { s, q, read, given } = sheetFor(inputs);
  const Dw = given(atPier().value('section.Dw'), 'mm');
  const flanges = given(inputs.bt[0] * inputs.tt[0] + (inputs.bb[0] * inputs.tb[0]) / 2, 'mm2');
  const panel = inputs.panel[0] === 'interior' ? { r: given(inputs.do[0] / Dw.base), flanges } : undefined;
  const Vn = aashtoSteel.webShear(s, { ...q, Dw } as never, panel);
  const Vui = aashtoSteel.inclinedShear(s, q.VuBox, given(atPier().value('section.theta'), 'deg'), q.VTorsion);
  return { Vn, Vui, k: read('k'), C: read('C'), Vp: read('Vp'), ratio: Vui.base / (inputs.phi[0] * Vn.base) };
}

function slip(inputs) {
  const { s, q, given } = sheetFor(inputs);
  const [Tb, Vd] = ['bolt.Tb', 'bolt.phiRn'].map((id) => bridge().value(id, 'splice-1'));
  const plates = inputs.width[0].flatMap((width: number, i: number) => {
    const force = valueIn(standards.plateForce(s.untraced(), { stress: q.stress, t: q.t, width: given(width, 'mm') }));
    return [
      [`force${i + 1}`, force],
      [`bolts${i + 1}`, force / Vd],
    ];
  });
  return { Tb, Vd, ...Object.fromEntries(plates) };
}

function weld(inputs) {
  const { s, q, read } = sheetFor(inputs);
  const force = standards.plateForce(s, { stress: q.stress, t: q.t, width: q.length });
  const Lw = standards.filletLength(s, code, q as never, force);
  return {
    force,
    Lw,
    weldStrength: read('phiRnw'),
    baseStrength: read('phiRnb'),
    ratio: Lw.base / inputs.available[0],
  };
}

/** Through the combinations of a bearing, with the study's factors. */
function uplift(inputs) {
  const factors = { 'cast-in-place': inputs.gDmax[0], 'cast-in-place-min': inputs.gDmin[0], 'traffic-layan-2': 1 };
  const overrides = new Map(
    Object.entries(factors).map(([id, value]) => [`sni-1725-2016/${id}`, { value, reason: '' }]),
  );
  const { s, given } = blankSheet({ overrides });
  const actions = [
    { id: 'D', label, load: 'cast-in-place', P: given(inputs.RD[0], 'kN') },
    { id: 'L', label, load: 'traffic', P: given((1 + inputs.i[0]) * inputs.RL[0], 'kN') },
  ];
  const combining = { basis: { combinations: combinationBasis(s) } };
  const seating = new Seating(s, { actions, combining, bearings: given(1), lever: given(0, '1/m') } as never);
  return { service: seating.inService(s, -1), ultimate: -valueIn(seating.uplift(s)) };
}

const calculations = {
  'loads.train'() {
    const value = (id: string) => bridge().value(`trains.${id}`, 'loads');
    return { axle: value('P'), car: value('vehicle1.W'), train: value('W'), perMetre: value('vehicle1.w') };
  },
  'loads.impact-ballast': impact,
  'loads.impact-girder': (inputs) => ({ ...impact(inputs), i: bridge().value('traffic.span2.i') }),
  'loads.impact-aci'(inputs) {
    const { s, q, read } = sheetFor(inputs);
    const i = transit.impact(s, { ...q, isContinuous: true, isJointed: false } as never);
    return { i, VCF: read('VCF'), iRaw: read('if') };
  },
  'loads.horizontal'(inputs) {
    const curved = part({ 'loads.track.radius': 400 });
    const guides = part({ 'loads.rules': { code: 'transit', bogies: 'rigid' } });
    const value = (result, id: string) => result.value(`horizontal.${id}`, 'loads');
    return {
      brakingPM60: value(bridge(), 'HTB'),
      lateralPerAxlePM60: value(bridge(), 'HLR'),
      brakingEmergencyACI: value(guides, 'HTB'),
      brakingNormalACI: value(guides, 'kTBn') * inputs.trainWeight[0],
      huntingACI: value(guides, 'kH') * inputs.trainWeight[0],
      alpha: value(curved, 'alpha'),
      centrifugalPerAxle: value(curved, 'HLR') - value(bridge(), 'HLR'),
    };
  },
  'loads.derailment'() {
    const value = (id: string) => bridge().value(`derailment.${id}`, 'loads');
    return {
      verticalPerAxle: value('PDR'),
      torquePerCar: value('TDR'),
      barrierForce: value('HDR'),
      barrierLineLoad: value('wDR'),
    };
  },
  'loads.rail-structure'() {
    const { value, check } = part({ 'loads.track.radius': 400 });
    const { demand: gap, ratio: gapRatio } = check('rails.broken-rail', 'loads');
    return {
      gap,
      gapRatio,
      railForce: value('rails.Fr', 'loads'),
      radialPerRail: value('rails.wr', 'loads'),
      longRailPM60: bridge().value('traffic.HLR'),
    };
  },
  'loads.wind'(inputs) {
    const { s, q } = sheetFor(inputs);
    return railway.wind(s, q.hBridge, q.hTrain);
  },
  'loads.seismic'(inputs) {
    const { s, q, given } = sheetFor(inputs);
    const value = (id: string) => bridge().value(id, 'earthquake');
    const [As, SDS, Ts, T0, FPGA, Fa, zone] = ['As', 'SDS', 'Ts', 'T0', 'FPGA', 'Fa', 'Zone'].map((id) =>
      value(`spectrum.${id}`),
    );
    const spectrum = { As: given(As), SDS: given(SDS), SD1: q.SD1, Ts: given(Ts, 's'), T0: given(T0, 's') };
    return {
      As,
      SDS,
      Ts,
      T0,
      FPGA,
      Fa,
      zone,
      Nbar: value('site.Nmean'),
      Csm: seismic.responseCoefficient(s, spectrum as never, q.T),
    };
  },

  'deck.moments-1m-strip'(inputs) {
    const { s, q, given } = sheetFor(inputs);
    const wheel = given(((1 + inputs.i[0]) * inputs.axle[0]) / 2, 'kN');
    const places = [-0.5, 0.5].map((side) => given(side * inputs.gauge[0], 'm'));
    const ML = valueIn(saggingUnder(s, { S: q.S, b: given(1, 'm') }, wheel, q.stripWidth, places));
    const MD = studyDeck().value('span.MD', 'deck');
    return { MD, ML, Mu: inputs.gD[0] * MD + inputs.gL[0] * ML };
  },
  'deck.moments-distributed'(inputs) {
    const value = (id: string) => bridge().value(id, 'deck');
    // The element adds the superimposed and the lateral load, which the case leaves out.
    const added = inputs.gD[0] * value('span.MMA') + (inputs.gL[0] * value('loads.MH')) / 2;
    return { MD: value('span.MD'), ML: value('loads.ML'), Mu: value('span.Mu') - added };
  },
  'deck.flexure-1m-strip': deckFlexure,
  'deck.flexure-distributed': (inputs) => ({ ...deckFlexure(inputs), phiMn: bridge().value('span.phiMn', 'deck') }),
  'deck.erection'() {
    const { demand: Mu, capacity: phiMn, ratio } = studyDeck().check('erection.flexure', 'deck');
    return { Mu, phiMn, ratio, qu: studyDeck().value('erection.qu', 'deck') };
  },
  'deck.lifting'() {
    const { demand: Nu, ratio } = studyDeck().check('lifting.breakout', 'deck');
    return { Nu, ratio, hefReq: studyDeck().value('lifting.breakout.hefreq', 'deck') };
  },

  'girder.section-midspan'() {
    const ids = {
      theta: 'theta',
      Dw: 'Dw',
      A: 'A',
      y: 'ys',
      I: 'Is',
      yShort: 'yn',
      IShort: 'In',
      yLong: 'y3n',
      ILong: 'I3n',
      QSlabShort: 'Q',
    };
    const found = Object.entries(ids).map(([name, id]) => [name, bridge().value(`section.${id}`)]);
    return { ...Object.fromEntries(found), n: bridge().value('materials.n') };
  },
  'girder.section-pier'() {
    const [A, y, I, yCracked, ICracked] = ['A', 'ys', 'Is', 'ycr', 'Icr'].map((id) => atPier().value(`section.${id}`));
    return { A, y, I, yCracked, ICracked, rebarRatioToMinimum: bridge().check('hogging.least-bars').ratio };
  },
  'girder.torsion'(inputs) {
    const { s, q, given } = sheetFor(inputs);
    const value = (id: string) => atPier().value(`section.${id}`);
    const [closed, braced] = ['cell', 'braced'].map((cell) =>
      aashtoSteel.shearFlow(s.scope(cell), q.T, given(value(`${cell}.A0`), 'mm2')),
    );
    return {
      ...{
        JOpen: value('Jopen'),
        teq: value('braced.teq'),
        JQuasi: value('braced.J'),
        A0: value('cell.A0'),
        JClosed: value('cell.J'),
      },
      ...{ q: closed, fvFlange: closed.base / inputs.tb[0], webShear: (closed.base * value('Dw')) / 1000 },
      diagonalForce: aashtoSteel.diagonalForce(
        s,
        { pattern: 'warren' } as never,
        braced,
        given(value('braced.d'), 'mm'),
      ),
    };
  },
  'girder.analysis-permanent'() {
    const { value, element } = bridge();
    const first = (result, id: string) => result.value(`${id}steel`) + result.value(`${id}slab`);
    const midspan = (result, series: number) =>
      result
        .element('girder')
        .plots.find(({ id }) => id === 'camber')
        .series[series].points.find(([x]) => x === 60)[1];
    const unshrunk = part({ 'girder.imposed.shrinkage': 0 }, 'girder');
    return {
      ...{ plateWeight: value('loads.Wp'), totalWeight: value('loads.Wt'), f1: value('loads.f1') },
      ...{ REnd1: first(bridge(), 'support-1.R'), RPier1: first(bridge(), 'support-2.R') },
      ...{ MPier1: first(atPier(), 'effects.M'), MMid1: first(bridge(), 'effects.M') },
      ...{ REnd2: value('support-1.RMA'), RPier2: value('support-2.RMA') },
      ...{ MPier2: atPier().value('effects.MMA'), MMid2: value('effects.MMA') },
      ...{ deflection1: midspan({ element }, 1), deflection2: midspan(unshrunk, 0) - midspan(unshrunk, 1) },
    };
  },
  'girder.analysis-train'() {
    const { value, check } = bridge();
    return {
      ...{ MMidMax: value('effects.Mmax.Mtr'), MMidMin: value('effects.Mmin.Mtr') },
      ...{ MPierMin: atPier().value('effects.Mmin.Mtr'), VPierMax: atPier().value('effects.Vmax.Vtr') },
      ...{ RPierMax: value('support-2.down.Rtr'), REndMin: value('support-1.up.Rtr') },
      deflection: check('service.deflection').demand,
    };
  },
  'girder.stress-sagging'(inputs) {
    const found = stresses(inputs, bridge());
    const { value } = bridge();
    const perKNm =
      (1e6 * (value('section.H') + inputs.ts[0] - value('section.yn'))) / (value('materials.n') * value('section.In'));
    // The deck's check is at midspan too, and adds only the temperature's primary stress.
    expect(perMoment('sagging.deck', 'fc', 0.5 * Math.abs(value('section.temperature.fs'))) / perKNm).toBeCloseTo(1, 1);
    return { ...found, fDeck: -found.later * perKNm };
  },
  'girder.stress-hogging'(inputs) {
    const found = stresses(inputs, atPier());
    return { ...found, fRebar: found.later * perMoment('hogging.bars', 'fr') };
  },
  'girder.plastic-moment'(inputs) {
    const { s, q, read, given } = sheetFor(inputs);
    const areas = Object.fromEntries(
      ['At', 'Aw', 'Ab'].map((id) => [id, given(bridge().value(`section.${id}`), 'mm2')]),
    );
    const layers = { ...q, ...areas, be: q.bs } as never;
    const axis = aashtoSteel.plasticAxis(s, layers);
    const MnBeforeYieldCap = aashtoSteel.compactMoment(s, layers, axis);
    return { MnBeforeYieldCap, Dp: axis.Dp, Mp: read('Mp'), ductilityRatio: ratio(aashtoSteel.ductility(s, axis)) };
  },
  'girder.shrinkage'() {
    const [N, M, fBottom, fTop, fSlabMid] = ['N', 'M', 'fb', 'ft', 'fs'].map((id) =>
      bridge().value(`section.shrinkage.${id}`),
    );
    return { N, M, fBottom, fTop, fSlabMid };
  },
  'girder.proportions'() {
    const { check } = part({ 'girder.longitudinal': { layout: 'none' } }, 'girder');
    const atP2 = (id: string) =>
      check(`proportions.${id}`).cases.all.find(({ label }) => label.en === 'x = 20 m, left').ratio;
    const [slopeRatio, webRatio, flangeSlendernessRatio, flangeWidthRatio, flangeThicknessRatio] = [
      'slope',
      'web',
      'top-slenderness',
      'top-width',
      'top-thickness',
    ].map(atP2);
    return { slopeRatio, webRatio, flangeSlendernessRatio, flangeWidthRatio, flangeThicknessRatio };
  },
  'girder.box-flange': boxFlange,
  'girder.box-flange-stiffened': boxFlange,
  'girder.top-flange-casting'(inputs) {
    const { s, q, read } = sheetFor(inputs);
    const { Fnc } = aashtoSteel.bracedFlangeResistance(s, { ...q, b: q.bt, t: q.tt } as never);
    return {
      FncLocal: read('FncFLB'),
      FncLTB: read('FncLTB'),
      rt: read('rt'),
      Lp: read('Lp'),
      Lr: read('Lr'),
      ratio: aashtoSteel.castingRatio(s, { ...q, Fnc } as never),
    };
  },
  'girder.web-shear': webShear,
  'girder.web-shear-20mm': webShear,
  'girder.web-bend-buckling'(inputs) {
    const { s, q, read } = sheetFor(inputs);
    return {
      Fcrw: aashtoSteel.bendBuckling(s, q as never, q.Dc),
      k: read('kw'),
      Rb: aashtoSteel.loadShedding(s, q as never, q.Dc, q.Afc),
    };
  },
  'girder.transverse-stiffener'() {
    const { value, check } = bridge();
    const [It, It1, It2] = ['It', 'It1', 'It2'].map((id) => value(`stiffeners.rigidity.${id}`));
    return { It, It1, It2, bpMin: check('stiffeners.least-width').demand, ratio: check('stiffeners.rigidity').ratio };
  },
  'girder.fatigue'(inputs) {
    const { s, given } = sheetFor(inputs);
    const { value, check } = bridge();
    const [max, min] = [inputs.Mmax[0], inputs.Mmin[0]].map((M) => given((1 + inputs.i[0]) * M, 'kNm'));
    const range = stressRange(
      s,
      sectionFrom(bridge(), given),
      { max, min, MA: given(value('effects.MMA'), 'kNm') },
      given(50, 'mm'),
    );
    const N = value('trains.N', 'loads');
    const { capacity: resistance } = check('fatigue.stiffener-toe');
    return {
      N,
      resistance,
      stressRange: range,
      finiteLife: Math.cbrt(value('fatigue.stiffener-toe.A') / N),
      ratio: range.base / resistance,
    };
  },
  'girder.deflection-frequency'() {
    const { value, check } = bridge();
    const { demand, capacity: limitProject } = check('service.deflection');
    const limitPM60 = value('service.deflection.deltaPM');
    return {
      ...{
        limitPM60,
        limitProject,
        ratioPM60: demand / limitPM60,
        ratioTransit: check('service.deflection-impact').ratio,
      },
      ...{ fLower: value('service.frequency.flow'), fUpper: value('service.frequency.fhigh') },
      frequencyRatioTransit: check('service.frequency').ratio,
    };
  },

  'studs.strength'() {
    const { value, check } = part(
      { 'basis.overrides': [{ factor: 'rsni-t-03-2005/studs', value: 0.85, reason: 'AASHTO' }] },
      'girder',
    );
    const [Asc, Qn, Pp, P] = ['Asc', 'Qn', 'number.Pp', 'number.P'].map((id) => value(`studs.${id}`));
    return { Asc, Qn, Pp, P, nReq: check('studs.number').demand, pitchMin: check('studs.least-pitch').demand };
  },
  'studs.fatigue'(inputs) {
    const Zr = bridge().value('studs.fatigue.Zr');
    const shearFlow = (1000 * inputs.Vrange[0] * atPier().value('section.Q')) / atPier().value('section.In');
    const ratio = shearFlow / inputs.studsPerRow[0] / bridge().check('studs.fatigue').capacity;
    return { Zr, shearFlow, ratio, pitchMax: inputs.pitch[0] / ratio };
  },
  'splice.slip-web': slip,
  'splice.slip-flange': slip,
  'splice.flange-strength'() {
    const [An, Ae, designForce, boltResistance, nReq] = ['An', 'Ae', 'Pfy', 'phiRb', 'bolts.nreq'].map((id) =>
      bridge().value(`bottom.${id}`, 'splice-3'),
    );
    return { An, Ae, designForce, boltResistance, nReq, ratio: bridge().check('bottom.bolts', 'splice-3').ratio };
  },
  'splice.web-strength'() {
    const { demand: designShear, ratio } = bridge().check('web.bolts', 'splice-3');
    return { designShear, ratio, nReq: bridge().value('web.bolts.nreq', 'splice-3') };
  },
  'weld.transverse-stiffener': weld,
  'weld.longitudinal-stiffener': weld,

  'bearing.fixed'(inputs) {
    const { s, q, read, given } = sheetFor(inputs);
    const seatStressRatio = ratio(steelBearings.seatStress(s, q as never, q.S1));
    const hReq = steelBearings.ribHeight(s, q as never, { count: q.ribs, thickness: q.S3, height: q.S1 }).demand;
    steelBearings.pinSize(s, q as never, q.S1);
    const bolt = standards.boltOf(s, code, { d: q.d, fub: q.fub, grade: 'A490', threads: 'included' });
    const anchorResistance = code.bolts.shear(s, bolt, { planes: given(1) });
    return {
      ...{ seatStressRatio, hReq, anchorResistance, S1Req: read('S1req'), M: read('M'), pinRadius: read('rreq') },
      concreteResistance: steelBearings.concreteBearing(s, q.fc, given(inputs.L[0] * inputs.b[0], 'mm2'), q.A2),
      anchors: standards.boltsRequired(s, q.H, anchorResistance),
    };
  },
  'bearing.roller'(inputs) {
    const { s, q, read } = sheetFor(inputs);
    steelBearings.seatStress(s, q as never, q.L);
    const contact = steelBearings.rollerContact(s, q as never, { ...q, count: q.rollers } as never);
    return {
      S1Req: read('S1req'),
      hertz: read('pH'),
      NRd: contact.capacity,
      ratio: ratio(contact),
      friction: standards.loads2016.bearingFriction(s, q.mu, q.V),
    };
  },
  'bearing.uplift': uplift,
  'bearing.uplift-model': uplift,

  'pier.head-P2'(inputs) {
    const { s, q, given } = sheetFor(inputs);
    const AsProv = concrete.barArea(s, given(inputs.b[0] / inputs.spacing[0]), q.bar);
    const section = { ...q, As: AsProv, root: concrete.rootStrength(s, q.fc) } as never;
    const Vc = concrete.concreteShear(s, section);
    const phiVc = concrete.shearResistance(s, section, Vc);
    return {
      ...{ AsProv, phiVc, AsMin: concrete.leastSteel(s, section, 'beam').demand },
      flexureRatio: inputs.Mu[0] / valueIn(concrete.flexure(s, section).phiMn),
      VucBMS: valueIn(standards.olderConcrete.concreteShear(s.scope('older'), section), 'kN'),
      concreteShearRatio: inputs.Vu[0] / valueIn(phiVc),
      AvPerS: concrete.requiredStirrups(s, section, q.Vu, Vc, q.fy),
    };
  },
  'pier.column-P1'(inputs) {
    const { s, q, given } = sheetFor(inputs);
    const Ast = concrete.barArea(s, q.bars, q.bar);
    const web = { b: q.b, d: q.d, root: concrete.rootStrength(s, q.fc) };
    const phiVn = concrete.shearResistance(s, web, concrete.concreteShear(s, web), {
      Av: q.Av,
      spacing: q.s,
      fy: q.fy,
    });
    const { phiPnMax } = concrete.axialResistance(
      s,
      { Ag: given(inputs.b[0] ** 2, 'mm2'), Ast, fc: q.fc, fy: q.fy },
      'tied',
    );
    return { Ast, phiPnMax, phiVn, shearRatio: inputs.Vu[0] / valueIn(phiVn) };
  },
};

describe('the box girder’s cases', () => {
  it.each(reference.cases.filter(({ id }) => !/^(cap|pile)\./.test(id)).map((each) => [each.id, each] as const))(
    '%s',
    (id, { inputs, expected }) => {
      const found: Record<string, number | Quantity> = calculations[id](inputs);
      for (const [name, { value, tol }] of Object.entries<{ value: number; tol: number }>(expected)) {
        const actual = typeof found[name] === 'number' ? found[name] : valueIn(found[name]);
        expect(Math.abs(actual / value - 1), `${name}: ${actual}, not ${value}`).toBeLessThanOrEqual(tol);
      }
    },
  );
});
