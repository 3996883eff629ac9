import { areaUnder, ContinuousBeam, ordinate } from '@bentang/analysis';
import { valueIn } from '@bentang/sheet';
import { steelCodes, trialProportions } from '@bentang/standards';
import { describe, expect, it } from 'vitest';
import { calculate } from '../support/examples';
import { iSection } from '../support/steel';
import reference from './plate-girder.json';

// A case is read from the whole calculated example wherever the example has the case's inputs.
// The others, which fix Cb or a moment, call the clause.

type Given = Record<string, number>;

const editions = { 2002: calculate(), 2020: calculate({ 'basis.standards.steel': '2020' }) };
const { value, check } = editions[2002];
const under = (given: Given) => editions[given.edition as 2002 | 2020];
const loads = (id: string) => value(id, 'loads');
const passes = (verdict: string) => Number(verdict === 'pass');

function clauseSheet({ bf = 400, tf = 40, h, tw, fy }: Given) {
  return iSection({ top: [bf, tf], bottom: [bf, tf], h, tw, fy });
}

function unbraced(given: Given) {
  const { s, section, given: input, read } = clauseSheet(given);
  const code = steelCodes[String(given.edition) as '2002'];
  const { Kg, phiMn } = code.flexure(s, section, { Lb: input(given.Lb, 'mm'), Cb: input(given.Cb) });
  return {
    Kg: valueIn(Kg),
    phiMn: valueIn(phiMn),
    utilisation: given.Mu / valueIn(phiMn),
    rt: read('ltb.rt'),
    fcrLTB: read('ltb.fcrLTB'),
  };
}

function panel(given: Given) {
  const { check, element, value } = under(given);
  const id = given.endPanel ? 'shear.end-panel' : 'shear.interior-panel';
  const optional = (name: string) => element('girder').steps.find((step) => step.id === `${id}.${name}`)?.value;
  expect(value(`${id}.a`)).toBeCloseTo(given.a);
  return {
    kn: value(`${id}.kn`),
    elasticLimit: value(`${id}.lambdar`),
    utilisation: check(id).ratio,
    Vn: value(`${id}.Vn`),
    phiVn: check(id).capacity,
    tensionField: optional('tension-field') ?? 0,
    passes: passes(check(id).verdict),
    Cv: optional('Cv'),
    Cv1: optional('Cv1'),
    Cv2: optional('Cv2'),
    aspectLimit: value('shear.interior-panel.' + (given.edition === 2002 ? 'alphamax' : 'alpha')),
  };
}

function stiffener(given: Given) {
  const { check, value } = under(given);
  return {
    Is: value('stiffener.Is'),
    bt: check('stiffener.slenderness').demand,
    btLimit: check('stiffener.slenderness').capacity,
  };
}

function interiorPanel(given: Given, edition: '2002' | '2020') {
  const sheet = clauseSheet(given);
  const { s, section, given: input } = sheet;
  const code = steelCodes[edition];
  const panel = { kind: 'interior', a: input(given.a, 'mm'), alpha: input(given.a / given.h) } as const;
  code.stiffenerInertia(s, { section, panel, shear: code.shear(s, section, panel), Vu: input(given.Vu, 'kN') });
  return sheet.read;
}

const actual: Record<string, (given: Given) => Record<string, number | null | undefined>> = {
  'girder.section': () => ({
    A: value('section.A'),
    Aw: value('shear.end-panel.Aw'),
    Ix: value('section.Ix'),
    Sx: value('section.Sxc'),
    webSlenderness: value('section.lambdaw'),
    flangeSlenderness: value('flexure.steel.flb.lambda'),
  }),
  'loads.permanent': ({ L }) => ({
    girderWeight: value('loads.wsteel') * L,
    wSteel: value('loads.wsteel'),
    wSlab: loads('interior.wslab'),
    wMS: value('loads.wMS'),
    wMA: loads('interior.wMA'),
    M_MS: value('moment.MMS'),
    M_MA: value('moment.MMA'),
  }),
  'loads.lane': () => ({
    q: loads('traffic.q'),
    DLA: loads('traffic.DLA'),
    w: value('loads.wTD'),
    P: value('loads.PTD'),
    Vmax: value('end-shear.VTD'),
    Mmax: value('moment.MTD'),
  }),
  'loads.truck': () => ({
    Mtruck: value('moment.Mtruck'),
    Mgirder: value('moment.MTT'),
    Vtruck: value('end-shear.Vtruck'),
    Vgirder: value('end-shear.VTT'),
  }),
  'loads.braking': () => ({
    T: value('loads.TTB'),
    V: value('end-shear.VTB'),
    arm: value('loads.eTB'),
    couple: value('loads.CTB'),
    Mmid: value('moment.MTB'),
  }),
  'loads.wind-quake': () => ({
    T_EW: loads('traffic.TEW'),
    wEW: loads('traffic.wEW'),
    wEQ: value('loads.wEQ'),
    V_EW: value('end-shear.VEW'),
    V_EQ: value('end-shear.VEQ'),
    M_EW: value('moment.MEW'),
    M_EQ: value('moment.MEQ'),
  }),
  'loads.published-sum': ({ L, wMS, wMA, wTD, wEW, wEQ, P, couple }) => {
    const beam = new ContinuousBeam({ spans: [L], EI: [1] });
    const effect = (line: ReturnType<typeof beam.momentLine>) =>
      (wMS + wMA + wTD + wEW + wEQ) * areaUnder(line) + P * ordinate(line, L / 2);
    return {
      Msum: effect(beam.momentLine({ span: 0, offset: L / 2 })) + couple / 2,
      Vsum: effect(beam.reactionLine(0)) + couple / L,
    };
  },
  'loads.ultimate': () => ({
    MuPermanentPlusLane: value('moment.MG') + value('factor.rsni-t-02-2005/traffic') * value('moment.MTD'),
    VuPermanentPlusLane: value('end-shear.VG') + value('factor.rsni-t-02-2005/traffic') * value('end-shear.VTD'),
    Mu: value('moment.Mu'),
    Vu: check('shear.end-panel').demand,
    VuAtX: check('shear.interior-panel').demand,
  }),
  'girder.proportions': (given) => {
    const limit = (edition: '2002' | '2020', alpha: number, id: string) => {
      const { s, section, given: input, read } = clauseSheet(given);
      steelCodes[edition].webSlendernessLimit(s, section, {
        kind: 'interior',
        a: input(alpha * given.h, 'mm'),
        alpha: input(alpha),
      });
      return read(id);
    };
    const { s, section, given: input, read } = clauseSheet(given);
    trialProportions(s, section, input(given.L, 'm'), input(given.Mu, 'kNm'));
    return {
      depthL10: read('dmax'),
      depthL12: read('dmin'),
      AfTrial: read('Af'),
      slenderLimit2002: value('flexure.steel.lambdarw'),
      slenderLimit2020: editions[2020].value('flexure.steel.lambdarw'),
      maxClose2002: limit('2002', 1.2, 'lambdav'),
      maxWide2002: limit('2002', 2, 'lambdav'),
      maxClose2020: limit('2020', 1.2, 'lambdamax'),
      maxWide2020: limit('2020', 2, 'lambdamax'),
    };
  },
  'flexure.restrained-2002': () => ({
    ar: value('flexure.steel.ar'),
    Kg: value('flexure.steel.Kg'),
    lambdaPFlange: value('flexure.steel.flb.lambdap'),
    utilisation: check('flexure.steel').ratio,
    rt: value('flexure.pour.ltb.rt'),
    fcrLTB: value('flexure.steel.ltb.fcrLTB'),
    fcrFLB: value('flexure.steel.flb.fcrFLB'),
    Mn: value('flexure.steel.Mn'),
    phiMn: check('flexure.steel').capacity,
  }),
  'flexure.pour-2002': unbraced,
  'flexure.pour-2020': unbraced,
  'flexure.unbraced-2020': unbraced,
  'shear.end-panel-2002': panel,
  'shear.end-panel-2020': panel,
  'shear.interior-2002': panel,
  'shear.interior-2020': panel,
  'shear.end-spacing-2002': () => ({
    CvRequired: value('shear.end-panel.Cvreq'),
    knRequired: value('shear.end-panel.knreq'),
    aMax: value('shear.end-panel.amax'),
  }),
  'shear.interaction-2002': (given) => {
    const { s, given: input } = clauseSheet({ h: 1420, tw: 8, fy: 250 });
    const [Mn, Vn] = [value('flexure.steel.Mn'), value('shear.interior-panel.Vn')];
    const forces = {
      Mu: input(given.Mu, 'kNm'),
      Vu: input(given.Vu, 'kN'),
      phiMn: input(0.9 * Mn, 'kNm'),
      phiVn: input(0.9 * Vn, 'kN'),
    };
    return {
      ratioLow: (0.6 * Vn) / Mn,
      ratioHigh: Vn / (0.75 * Mn),
      sum: steelCodes['2002'].interaction?.(s, forces).demand.base,
    };
  },
  'stiffener.intermediate-2002': (given) => ({
    ...stiffener(given),
    As: check('stiffener.area').capacity,
    AsMin: check('stiffener.area').demand,
    IsMinJ: value('stiffener.inertia.Isj'),
    IsMinSNI: value('stiffener.inertia.Ismin'),
  }),
  'stiffener.intermediate-2020': (given) => {
    const read = interiorPanel(given, '2020');
    return { ...stiffener(given), Ist1: read('Ist1'), Ist2: read('Ist2'), IsMin: read('Isreq'), rhoW: read('rhow') };
  },
  'stiffener.bearing-2002': ({ bs }) => ({
    tsMin: bs / value('bearing.slenderness.lambdamax'),
    r: value('bearing.column.r'),
    Apb: value('bearing.contact.Apb'),
    Ag: value('bearing.column.Ag'),
    I: value('bearing.column.I'),
    slenderness: value('bearing.column.KLr'),
    lambdaC: value('bearing.column.lambdac'),
    phiRnBearing: check('bearing.contact').capacity,
    Nn: value('bearing.column.Nn'),
    phiNn: check('bearing.column').capacity,
    fitsFlange: passes(check('bearing.fit').verdict),
  }),
  'stiffener.bare-web-2020': () => {
    const { check } = calculate({ 'basis.standards.steel': '2020', 'girder.bearingStiffeners.layout': 'none' });
    return {
      phiRnYield: check('bearing.web-yielding').capacity,
      phiRnCrippling: check('bearing.web-crippling').capacity,
    };
  },
  'composite.elastic': () => ({
    Ec: value('transformed.Ec'),
    be: value('transformed.be'),
    n: value('transformed.n'),
    fBottom: check('composite.bottom-flange').demand,
    fTop: check('composite.top-flange').demand,
    fSlab: check('composite.slab').demand,
    yShort: value('transformed.yn'),
    yLong: value('transformed.y3n'),
    IShort: value('transformed.In'),
    ILong: value('transformed.I3n'),
    QSlab: value('transformed.Qn'),
    utilisationBottom: check('composite.bottom-flange').ratio,
  }),
  'composite.studs': () => ({
    Qn2002: value('studs.building.Qn'),
    Qn2020: editions[2020].value('studs.building.Qn'),
    Vh: value('studs.Vh'),
    nHalfSpan2002: value('studs.building.nreq'),
    nHalfSpan2020: editions[2020].value('studs.building.nreq'),
    nHalfSpanBridge: check('studs.number').demand,
    shearFlow: check('studs.shear-flow').demand,
    pitch2002: value('studs.shear-flow.pmax'),
  }),
  'service.deflection': () => ({
    live: check('deflection.live').demand,
    limit: check('deflection.live').capacity,
    camber: value('deflection.deltac'),
    passes: passes(check('deflection.live').verdict),
  }),
  'service.fatigue': () => {
    const { demand, capacity, verdict } = check('fatigue.stiffener-toe');
    return { stressRange: demand, FSR: capacity, passes: passes(verdict) };
  },
  'weld.flange-to-web': () => ({
    shearFlow: check('weld.strength').demand,
    phiRn: check('weld.strength').capacity,
    minLeg2002: check('weld.minimum-size').demand,
    minLeg2020: editions[2020].check('weld.minimum-size').demand,
  }),
  'quantities.comparison': () => ({
    steel: value('volumes.Vsteel', 'volumes'),
    concrete: value('volumes.Vconcrete', 'volumes'),
    steelWeight: value('volumes.Wsteel', 'volumes'),
    concreteWeight: value('volumes.Wconcrete', 'volumes'),
  }),
};

describe('the plate-girder reference cases', () => {
  it.each(reference.cases)('$id', ({ id, inputs, expected }) => {
    const found = actual[id](Object.fromEntries(Object.entries(inputs).map(([name, [number]]) => [name, number])));
    for (const [name, { value, tol }] of Object.entries(expected)) {
      expect(found[name], name).toBeTypeOf('number');
      expect(Math.abs(Number(found[name]) - value), `${name} = ${found[name]}, expected ${value}`).toBeLessThanOrEqual(
        tol * Math.abs(value),
      );
    }
  });
});
