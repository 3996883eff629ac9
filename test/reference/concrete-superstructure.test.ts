import { valueIn, type Quantity } from '@bentang/sheet';
import { aashto, bearings, concrete, loads2016, pci, seismic } from '@bentang/standards';
import { describe, expect, it } from 'vitest';
import { Outline } from '../../packages/elements/src/prestressed-girder/outline';
import { calculate, gempolsewu } from '../support/examples';
import { blankSheet, combinationBasis, label } from '../support/sheet';
import reference from './concrete-superstructure.json';

// A case is read from the whole calculated example wherever the example has the case's inputs.
// The others, which fix a moment or a size of their own, call the clause.

const { value, check, traced } = calculate({}, gempolsewu);
const of = (element: string) => (id: string) => value(id, element);
const [loads, quake, railing, sidewalk, slab, panel, bearing, approach] = [
  'loads',
  'earthquake',
  'railing',
  'sidewalk',
  'slab',
  'panel',
  'bearing',
  'approach',
].map(of);
const mid = (id: string) => value(`midspan.${id}`);
const UNITS = { g: '-', microstrain: '-' };

/** A sheet, with each number of a case as a quantity. */
function sheetFor(inputs, options?) {
  const sheet = blankSheet(options);
  const numbers = Object.entries<[number, string]>(inputs).filter(([, [number]]) => typeof number === 'number');
  const q = Object.fromEntries(
    numbers.map(([name, [number, unit]]) => [
      name,
      sheet.given(unit === 'microstrain' ? number / 1e6 : number, UNITS[unit] ?? unit),
    ]),
  );
  const chosen = <Option extends string>(option: Option) => sheet.s.choice(option, label, option, label);
  return { ...sheet, q, chosen };
}

function flexure(inputs) {
  const { s, q, read, book } = sheetFor(inputs);
  const { h, cover, bar } = q;
  const section = {
    b: q.b,
    fc: q.fc,
    fy: q.fy,
    d: concrete.effectiveDepth(s, { h, cover, bar }),
    As: concrete.barArea(s, q.bars, bar),
  };
  const resistance = concrete.flexure(s, section);
  const required = concrete.requiredSteel(s, section, q.Mu);
  const AsMin = valueIn(concrete.leastSteel(s, section, inputs.member[0]).demand);
  return {
    ...section,
    ...resistance,
    AsMin,
    a: book.steps.get('a'),
    Rn: read('Rn'),
    rhoMax: concrete.ductility(s, resistance).capacity,
    AsReq: required && Math.max(valueIn(required), AsMin),
    utilisation: q.Mu.base / resistance.phiMn.base,
  };
}

function secondary(inputs) {
  const { s, q } = sheetFor(inputs);
  const { demand, capacity, advice } = concrete.secondarySteel(s, { ...q, main: q.AsMain } as never);
  return { AsReq: demand, As: capacity, sMax: advice?.[0], utilisation: demand.base / capacity.base };
}

/** The case lists factors. The combinations must arrive at them from the loads that they belong to. */
function cantilever({ loads: [rows] }) {
  const { s, given } = blankSheet();
  const moment = (factor: number) =>
    given(
      rows.filter(([each]) => each === factor).reduce((total, [, force, arm]) => total + force * arm, 0),
      'kNm',
    );
  const effects = {
    permanent: [
      ['cast-in-place', moment(1.3)],
      ['MA', moment(2)],
    ] as const,
    TP: moment(1.8),
  };
  return { Mu: loads2016.envelope(s, combinationBasis(s), effects, { letter: 'M', title: label }).value };
}

function stage(inputs) {
  const { s, q } = sheetFor(inputs);
  const [top, bottom] = [q.h, undefined].map(
    (z, i) => concrete.fibreStress(s, `f_${i}`, label, q as never, q as never, z).base,
  );
  const compression = concrete.compressionLimit(s, q.fcStage, 'temporary').base;
  const tensionLimit = concrete.tensionLimit(s, q.fcStage, inputs.stageName[0] === 'transfer' ? 'low' : 'usual').base;
  return {
    top,
    bottom,
    tensionLimit,
    compressionLimit: -compression,
    utilisation: Math.max(-Math.min(top, bottom) / compression, Math.max(top, bottom) / tensionLimit),
  };
}

function ultimate(inputs) {
  const { s, q, read, given } = sheetFor(inputs);
  const side = (sign: number) => inputs.outline[0].map(([z, width]) => [(sign * width) / 2, z]);
  const outline = new Outline([...side(1), ...side(-1).reverse()]);
  const section = {
    ...q,
    h: given(outline.height, 'mm'),
    betaDeck: concrete.stressBlockFactor(s, q.fcDeck, 'beta_d'),
    beta: concrete.stressBlockFactor(s, q.fc),
    k: aashto.strandFactor(s, q as never),
    topPart: (depth: number) => outline.topPart(depth),
    outline: [],
    bars: q.As.base > 0 ? q : undefined,
  };
  const { phiMn, c, de } = aashto.bondedFlexure(s, section as never, q.dp);
  return {
    a: read('a'),
    c,
    fps: read('fps'),
    Mn: read('Mn'),
    phiMn,
    cOverDe: c.base / de.base,
    utilisation: q.Mu.base / phiMn.base,
  };
}

/** The working of one station of a check, as a reviewer would open it. */
function station(checkId: string, x: number) {
  const index = check(checkId).cases?.all.findIndex((each) => each.label.en.startsWith(`x = ${x} m`));
  return traced(checkId, index);
}

function shear(x: number, id: string) {
  const at = station('interior.shear', x);
  const step = (name: string) => at.value(`${id}.interior.shear.${name}`);
  return {
    d: step('d'),
    Vci: step('Vci'),
    Vcw: step('Vcw'),
    Vs: step('Vs'),
    phiVn: at.check.capacity,
    VuOverHalfPhiVc: at.check.demand / (0.35 * step('Vc')),
    AvOverSReq: at.value('interior.shear.Avsreq'),
    utilisation: at.check.ratio,
  };
}

function guyon(inputs) {
  const { s, q } = sheetFor(inputs);
  return pci.guyonEndBlock(s, q as never);
}

function pad(inputs) {
  const sheet = sheetFor(inputs);
  return { ...sheet, pad: bearings.laminatedPad(sheet.s, { ...sheet.q, G: sheet.q.Gr } as never) };
}

function padProperties(inputs) {
  const { s, given, pad: found } = pad(inputs);
  const shearCapacity = bearings.shearCapacity(s, found, given(0.7));
  const rated = (ds, rotated: boolean) => bearings.ratedLoad(s.untraced(), 'V', found, ds, rotated);
  return {
    ...found,
    shearCapacity,
    ratedNoRotationNoShear: rated(given(0, 'mm'), false),
    ratedNoRotationMaxShear: rated(shearCapacity, false),
    ratedMaxRotationNoShear: rated(given(0, 'mm'), true),
    ratedMaxRotationMaxShear: rated(shearCapacity, true),
  };
}

/** With a change of spacing at 5 m, that becomes a station. */
const atFiveMetres = () => {
  const found = calculate({ 'girder.shear.zones.1.from': 5 }, gempolsewu);
  return found.traced(
    'interior.shear',
    found.check('interior.shear').cases?.all.findIndex(({ label }) => label.en.startsWith('x = 5 m')),
  );
};

const cases: Record<string, (inputs) => Record<string, number | Quantity | undefined | null | object>> = {
  'loads.permanent': () => ({ MS: value('reactions.WMS'), MA: value('reactions.WMA'), total: value('reactions.Wt') }),
  'loads.lane': () => ({
    q: loads('traffic.q'),
    dla: loads('traffic.DLA'),
    p: loads('traffic.p') * (1 + loads('traffic.DLA')),
    w: value('interior.loads.wTD'),
    P: value('interior.loads.PTD'),
    Mmid: mid('interior.MTD'),
    Vend: value('support.interior.VTD'),
  }),
  'loads.truck': () => ({
    wheel: loads('traffic.PT'),
    MmidOneTruck: mid('interior.Mtruck') * (1 + loads('traffic.DLAT')),
    MmidGirder: mid('interior.MTT'),
  }),
  'loads.braking': () => ({ perLane: loads('traffic.TTB1'), total: loads('traffic.TTB') }),
  'loads.wind': (inputs) => {
    const { s, q, read, chosen } = sheetFor(inputs);
    const wind = loads2016.designWind(s, { ...q, terrain: chosen('suburban') } as never);
    const EWs = loads2016.windOnStructure(s, wind, q.area, q.span);
    const vehicleMoment = loads2016.vehicleWindMoment(s, loads2016.windOnVehicles(s).horizontal, q.vehicleArm);
    return { VDZ: wind.VDZ, PD: read('PD'), EWs, EWl: value('reactions.HEWL'), vehicleMoment };
  },
  'loads.thermal': () => ({ movement: 2 * value('reactions.DeltaT') }),
  'loads.site-class': () => ({ Nbar: value('site.Nmean', 'soil') }),
  'loads.spectrum': (inputs) => {
    const { s, q, given } = sheetFor(inputs);
    const found = Object.fromEntries(
      ['As', 'SDS', 'SD1', 'Ts', 'T0', 'Csm'].map((id) => [id, quake(`spectrum.${id}`)]),
    );
    return { ...found, EQ: seismic.earthquakeForce(s, { Csm: given(found.Csm), R: q.R, Wt: q.Wt }) };
  },
  'parapet.post-load': () => ({ H: railing('post.H'), Mu: railing('post.Mu') }),
  'parapet.post-flexure': () => ({
    d: railing('post.d'),
    As: railing('post.As'),
    phiMn: railing('post.phiMn'),
    utilisation: check('post.flexure', 'railing').ratio,
  }),
  'parapet.wall-flexure': flexure,
  'sidewalk.moment': cantilever,
  'sidewalk.flexure': flexure,
  'sidewalk.secondary': secondary,
  'kerb.moment': () => ({ Mu: sidewalk('kerb.Mu') }),
  'kerb.flexure': flexure,
  'kerb.secondary': secondary,
  'deck.moments': () => ({
    tMin: check('slab.thickness', 'slab').demand,
    qu: slab('slab.qu'),
    MuDead: slab('slab.MG'),
    MuTruck: slab('slab.MK1') - slab('slab.MG'),
    Mu: check('slab.sagging.flexure', 'slab').demand,
    distributionPercent: slab('slab.sagging.kd'),
  }),
  'deck.flexure': flexure,
  'deck.flexure-printed-moment': flexure,
  'deck.punching': () => {
    const { demand, capacity, ratio } = check('slab.punching', 'slab');
    return {
      u: slab('slab.punching.u'),
      fcv: slab('slab.punching.fcv'),
      phiVn: capacity,
      Vu: demand,
      utilisation: ratio,
    };
  },
  // The case leaves the services off the overhang.
  'deck.overhang': () => ({
    Mu: calculate({ 'deck.barrier.services': 0 }, gempolsewu).value('overhang.kerb.Muk', 'slab'),
  }),
  'diaphragm.moment': () => {
    const { value: found } = calculate({ 'girder.diaphragms.construction': 'cast-in-place' }, gempolsewu);
    const step = (id: string) => found(`diaphragm.${id}`, 'diaphragm');
    return { Mu: step('sagging.MG'), qu: (step('w') * step('sagging.MG')) / step('MMS') };
  },
  'diaphragm.flexure': flexure,
  'panel.construction': () => {
    const { value: found, check: checked } = calculate({ 'deck.girders.spacing': 1.84 }, gempolsewu);
    const { demand, capacity } = checked('panel.deflection', 'panel');
    return {
      qu: panel('panel.qu'),
      Mu: found('panel.Mu', 'panel'),
      Ec: panel('panel.deflection.Ec'),
      deflection: demand,
      limit: capacity,
    };
  },
  'panel.flexure': flexure,
  'girder.section': () => ({
    A: 1e6 * value('section.A'),
    yb: value('section.yb'),
    I: 1e12 * value('section.I'),
    St: 1e9 * value('section.St'),
    Sb: 1e9 * value('section.Sb'),
    VS: value('section.VS'),
    weight: value('section.wg'),
  }),
  'girder.composite': () => {
    const step = (id: string) => value(`interior.section.${id}`);
    return {
      be: step('be'),
      n: value('section.n'),
      beTransformed: step('btr'),
      Ac: 1e6 * step('Ac'),
      ybc: step('ybc'),
      Ic: 1e12 * step('Ic'),
      Sbc: 1e9 * step('Sbc'),
    };
  },
  'girder.actions-midspan': () => {
    const dead = mid('interior.Mnc') + mid('interior.Msdl');
    const { value: at } = station('interior.shear', 20);
    // The case has lane load alone. At midspan the truck's shear is greater, and the product takes that.
    const Vll = at('midspan.interior.VTD');
    expect(at('midspan.interior.Vu')).toBeCloseTo(1.8 * at('midspan.interior.VTT'), 6);
    return {
      Mg: mid('Mg'),
      Mdeck: mid('interior.Mdeck'),
      Msdl: mid('interior.Msdl'),
      Mll: mid('interior.MI'),
      MserviceI: dead + mid('interior.MI'),
      MserviceIII: dead + mid('interior.MIII'),
      Mu: mid('interior.Mu'),
      Vll,
      VserviceI: at('midspan.interior.Vd') + Vll,
      Vu: at('midspan.interior.VG') + value('factor.sni-1725-2016/traffic-kuat-1') * Vll,
    };
  },
  'girder.actions-support': () => {
    const [Vd, Vll, Vu] = ['Vd', 'VL', 'Vu'].map((id) => value(`support.interior.${id}`));
    return { Vd, Vll, Vu, VserviceI: Vd + value('reactions.interior.RLL') };
  },
  'girder.profile-5m': () => {
    const at = atFiveMetres();
    const step = (id: string) => at.value(`zone-2-left.${id}`);
    return {
      z1: step('t1.z'),
      z2: step('t2.z'),
      z3: step('t3.z'),
      z4: step('t4.z'),
      zc: step('zc'),
      e: step('e'),
      slope: step('thetap'),
    };
  },
  'girder.profile-midspan': () => ({ zc: mid('zc'), e: mid('e') }),
  'girder.jacking': () => ({
    fpj: value('tendon.fpj'),
    perStrand: value('tendon.P1'),
    per19: value('tendon.t2.Pj'),
    Aps: value('tendon.Aps'),
    Pj: value('tendon.Pj'),
  }),
  'girder.friction-set-tendon1': () => {
    const { value: at } = station('interior.shear', 10);
    const [seated, setLoss] = [at('at-25.t1.fx'), at('at-25.t1.DeltafA')];
    const first = (id: string) => traced(id, 0).check.demand;
    return {
      friction: 1395 - seated,
      Lset: value('tendon.t1.left.Lset'),
      setLoss,
      stress: seated - setLoss,
      atAnchor: first('tendon.anchor'),
      peak: first('tendon.peak'),
    };
  },
  'girder.friction-set-midspan': () => ({ friction: mid('DeltafF'), stress: mid('fp0') }),
  'girder.elastic-shortening': () => ({
    fcgp: value('losses.fcgp'),
    loss: value('losses.DeltafES'),
    fpt: mid('fpt'),
    Pi: mid('Pi'),
  }),
  'girder.creep-shrinkage': () => ({
    psiDI: value('losses.psidi'),
    psiFI: value('losses.psifi'),
    psiFD: value('losses.psifd'),
    epsDI: 1e6 * value('losses.epsilondi'),
    epsFI: 1e6 * value('losses.epsilonfi'),
  }),
  'girder.long-term-losses': () => {
    const late = (id: string) => value(`interior.losses.${id}`);
    return {
      Kid: value('losses.Kid'),
      Kdf: late('Kdf'),
      shrinkage: late('DeltafSH'),
      creep: late('DeltafC'),
      relaxation: late('DeltafR'),
      lossToDeck: value('losses.Deltafid'),
      lossLongTerm: late('DeltafLT'),
      fpe: mid('interior.fpe'),
      Pdeck: station('interior.pour-compression', 20).value('midspan.interior.pour.Pd'),
      Pe: mid('interior.Pe'),
    };
  },
  'girder.shrinkage-simplified': (inputs) => {
    const { s, q } = sheetFor(inputs);
    return { loss: pci.simplifiedShrinkage(s, q as never) };
  },
  'girder.tendon-limits': () => ({
    serviceLimit: check('interior.tendon-stress').capacity,
    jackingUtil: check('tendon.jacking').ratio,
    anchorUtil: check('tendon.anchor').ratio,
    peakUtil: check('tendon.peak').ratio,
    serviceUtil: station('interior.tendon-stress', 20).check.ratio,
  }),
  'girder.stress-transfer': stage,
  'girder.stress-deck-pour': stage,
  'girder.stress-service': () => {
    const step = (id: string) => mid(`interior.service.${id}`);
    return {
      topPermanent: step('ftG'),
      topServiceI: step('ftI'),
      deckTop: step('fdI'),
      bottomPermanent: step('fbG'),
      bottomServiceI: step('fbI'),
      bottomServiceIII: step('fbIII'),
      compressionUtil: -step('ftI') / check('interior.service-compression').capacity,
      tensionLimit: check('interior.service-tension').capacity,
    };
  },
  'girder.deflection': () => {
    const step = (id: string) => value(`interior.deflection.delta${id}`);
    const { demand, capacity } = check('interior.live-deflection');
    return {
      prestress: value('camber.deltaP'),
      selfWeight: value('camber.deltag'),
      transfer: value('camber.deltatransfer'),
      erection: step('erection'),
      deck: step('deck'),
      sdl: step('sdl'),
      final: step('final'),
      live: demand,
      liveLimit: capacity,
      liveRotation: value('reactions.interior.thetaLL'),
    };
  },
  'girder.flexure-tendons-only': ultimate,
  'girder.flexure-with-bars': ultimate,
  'girder.cracking-moment': () => {
    const at = station('interior.least-strength', 20);
    return { Mcr: at.value('interior.least-strength.Mcr'), required: at.check.demand };
  },
  'girder.shear-support': () => shear(1.15, 'critical-left'),
  'girder.shear-quarter': () => shear(10, 'at-25'),
  'girder.interface': () => {
    const { demand, capacity, ratio } = check('interior.interface');
    return { vu: demand, phiVn: capacity, AvfOverSReq: value('interior.interface.Avfsreq'), utilisation: ratio };
  },
  'girder.end-block-tendon1': guyon,
  'girder.end-block-tendon2': guyon,
  'girder.anchorage': (inputs) => {
    const { s, q, given } = sheetFor(inputs);
    const Pu = aashto.anchorForce(s, q.Pj);
    const burst = aashto.burstingForce(s, { ...q, Pu, slope: given(0, 'rad') } as never);
    return {
      Pu,
      burst,
      AsBurst: aashto.anchorageTies(s, burst, q.fy),
      bearingResistance: aashto.anchorBearing(s, q as never),
    };
  },
  'girder.full-chain': () => ({
    Pi: mid('Pi'),
    Pe: mid('interior.Pe'),
    totalLoss: value('interior.losses.DeltafT'),
    bottomTransfer: mid('transfer.fb'),
    topServiceI: mid('interior.service.ftI'),
    bottomServiceIII: mid('interior.service.fbIII'),
    Mu: check('interior.flexure').demand,
    phiMn: check('interior.flexure').capacity,
  }),
  'bearing.properties': padProperties,
  'bearing.properties-tall': padProperties,
  'bearing.checks': (inputs) => {
    expect(value('reactions.interior.RD') / inputs.Vdead[0]).toBeCloseTo(1, 3);
    expect(bearing('service.Ha')).toBe(inputs.H[0]);
    const { s, q, given, read, pad: found } = pad(inputs);
    const movement = bearings.shearMovement(s, found, q as never);
    const checks = bearings.loadedChecks(found, movement, { plate: q.plate, fyPlate: q.fyPlate, tilt: given(4) });
    const ratios = Object.entries(checks).map(([id, compare]) => {
      const { demand, capacity } = compare(s.scope(id), { dead: q.Vdead, live: q.Vlive, rotation: q.rotation });
      return [`${id}Util`, demand.base / capacity.base];
    });
    return {
      ...Object.fromEntries(ratios),
      shearDisplacement: movement.ds,
      areaRatio: movement.Aeff.base / found.A.base,
      epsCompression: read('strain.epsilonsc'),
      epsRotation: read('strain.epsilonsr'),
      epsShear: movement.strain,
      meanStress: read('stress.sigma'),
    };
  },
  'approach.actions': () => ({
    qu: approach('slab.qu'),
    MuDead: approach('slab.MG'),
    MuLive: approach('slab.MK1') - approach('slab.MG'),
    Mu: approach('slab.Mu'),
    Vu: approach('slab.Vu'),
    phiVc: check('slab.shear', 'approach').capacity,
  }),
  'approach.arithmetic': (inputs) => {
    const { s, q, read } = sheetFor(inputs, {
      overrides: new Map([[concrete.phi.flexure.id, { value: inputs.phi[0], reason: 'As published' }]]),
    });
    return { As: concrete.requiredSteel(s, q as never, q.Mu), Mn: read('Mnreq'), Rn: read('Rn') };
  },
  'approach.flexure': flexure,
};

describe('the concrete superstructure cases', () => {
  it.each(reference.cases)('$id', ({ id, inputs, expected }) => {
    const found = cases[id](inputs);
    for (const [name, { value: wanted, tol }] of Object.entries<{ value: number; tol: number }>(expected as never)) {
      const got = typeof found[name] === 'object' ? valueIn(found[name] as Quantity) : found[name];
      expect(Math.abs(got / wanted - 1), `${name}: ${got} for ${wanted}`).toBeLessThanOrEqual(tol);
    }
  });
});
