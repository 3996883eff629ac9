import { Frame } from '@bentang/analysis';
import { judge, valueIn } from '@bentang/sheet';
import * as standards from '@bentang/standards';
import { describe, expect, it } from 'vitest';
import { archPlane } from '../../packages/elements/src/truss/planes';
import { calculate, only } from '../support/examples';
import { blankSheet } from '../support/sheet';
import { example, typedJoints } from '../support/trusses';
import reference from './arch-truss.json';

// A joint's case is read from the joint element, under the case's own inputs. A member's case calls the clauses that
// the truss calls.

const { steelCodes, iShape, boltOf } = standards;
const tayan = example('tayan');
const passes = ({ verdict }) => Number(verdict === 'pass');

function member({ edition = 2002, H, B = 300, tw, tf, fy, fu = 490 }) {
  const sheet = blankSheet();
  const mm = (value: number) => sheet.given(value, 'mm');
  const steel = { E: sheet.given(200_000, 'MPa'), fy: sheet.given(fy, 'MPa'), fu: sheet.given(fu, 'MPa') };
  const shape = iShape(sheet.s, steel, { H: mm(H), B: mm(B), tw: mm(tw), tf: mm(tf) });
  const properties = { Ag: sheet.read('Ag'), rx: sheet.read('rx'), ry: sheet.read('ry') };
  return { ...sheet, mm, shape, properties, code: steelCodes[String(edition)] as standards.SteelCode };
}

function tension(given) {
  const { s, code, shape, properties, read, mm } = member(given);
  const phiTn = valueIn(standards.tensionYield(s, code, shape.A, shape.fy));
  const slenderness = standards.slendernessOf(s, shape, { Lx: mm(given.L), Ly: mm(given.L) }).base;
  return { ...properties, Tn: read('Tny'), phiTn, RuPerFlange: phiTn / 2, slenderness };
}

function compression(given) {
  const { s, code, shape, properties, read, mm } = member(given);
  const { slenderness, fcr, Ae, phiNn } = code.members.compression(s, shape, { Lx: mm(given.Lx), Ly: mm(given.Ly) });
  return {
    ...properties,
    ...{
      Ae: Ae.base,
      fcr: fcr.base,
      slenderness: slenderness.base,
      phiNn: valueIn(phiNn),
      RuPerFlange: valueIn(phiNn) / 2,
    },
    ...{
      flangeRatio: read('lambdaf'),
      flangeLimit: read('lambdarf'),
      webRatio: read('lambdaw'),
      webLimit: read('lambdarw'),
    },
    ...{ lambdaC: read('lambdac'), slenderElement: read('slender') },
  };
}

function beamColumn(given) {
  const { s, code, shape, read, mm, given: input } = member(given);
  const L = mm(given.L);
  const { phiNn } = code.members.compression(s.scope('N'), shape, { Lx: L, Ly: L });
  const phiMn = {
    x: code.members.strongAxis(s.scope('x'), code, shape, { Lb: L, Cb: input(given.Cb) }),
    y: code.members.weakAxis(s.scope('y'), code, shape),
  };
  const outcome = standards.beamColumn(
    s,
    code,
    { Nu: input(given.Nu, 'kN'), phiNn },
    (['x', 'y'] as const).map((axis) => ({
      axis,
      Mu: input(given[`M${axis}`], 'kNm'),
      phiMn: phiMn[axis],
      Cm: input(given.Cm),
      Ne: standards.eulerLoad(s, code, shape, axis, L),
    })),
  );
  return {
    ...{
      phiNn: valueIn(phiNn),
      Lp: read('x.Lp'),
      Lr: read('x.Lr'),
      phiMnx: valueIn(phiMn.x),
      phiMny: valueIn(phiMn.y),
    },
    ...{ B1x: read('B1x'), B1y: read('B1y'), interaction: outcome.demand.base, passes: passes(judge(outcome)) },
  };
}

/** A published joint, alone, under the case's edition. */
function bolted(id: string, edition: number, settings = {}) {
  const changes = Object.entries(settings).map(([path, value]) => [`${id}.${path}`, value]);
  const found = calculate(
    { 'basis.standards.steel': String(edition), ...Object.fromEntries(changes) },
    only(tayan, 'basis', id),
  );
  return { value: (step: string) => found.value(step, id), check: (check: string) => found.check(check, id) };
}

const jointWith = (n: number) => (n === 36 ? 'joint-10' : 'joint-3');

function boltCheck(edition: number, check: string, scope: string, more: Record<string, string> = {}) {
  return (given) => {
    const joint = bolted(jointWith(given.n), edition);
    const found = joint.check(`bolts.${check}`);
    expect([found.demand! / given.Ru, joint.value('joint.n') / given.n]).toEqual([expect.closeTo(1, 3), 1]);
    return {
      ...{
        Rn: joint.value(`${scope}.Rn`),
        phiRn: joint.value(`${scope}.phiRn`),
        required: joint.value(`bolts.${check}.nreq`),
      },
      ...{ utilisation: found.ratio, passes: passes(found) },
      ...Object.fromEntries(Object.entries(more).map(([name, step]) => [name, joint.value(step)])),
    };
  };
}

function splice(id: string) {
  const { value, check } = bolted(id, 2002);
  const step = (name: string) => value(`plates.plate-tension.${name}`);
  return {
    ...{
      Ag: step('Ag'),
      An: step('An'),
      cap: step('Aemax'),
      Ae: step('Ae'),
      phiTnYield: step('phiTny'),
      phiTnFracture: step('phiTnu'),
    },
    ...{ tRequired: step('treq'), passes: passes(check('plates.plate-tension')) },
  };
}

function block({ edition, rows }) {
  const { value, check } = bolted(rows === 9 ? 'joint-10' : 'joint-3', edition);
  const steps = ['Agv', 'Anv', 'Agt', 'Ant', 'Rn', 'phiRn'].map((name) => [name, value(`plates.plate-edges.${name}`)]);
  return { ...Object.fromEntries(steps), passes: passes(check('plates.plate-edges')) };
}

function weld({ leg, t, length, fuw, fu, Vu }) {
  const settings = {
    'welded.member.section': { type: 'welded', H: 1100, B: 300, tw: t, tf: 28 },
    'welded.member.fu': fu,
    'welded.member.forces.V': Vu,
    'welded.weld': { leg, length, fuw },
  };
  const { value, check } = calculate(settings, typedJoints);
  const step = (name: string) => value(`weld.${name}`, 'welded');
  return {
    ...{
      throat: step('te'),
      lengthPerSide: step('lreq'),
      minLeg2002: step('least-size.wmin'),
      maxLeg: step('greatest-size.wmax'),
    },
    ...{
      phiRnWeld: step('phiRnw'),
      phiRnBase: step('phiRnb'),
      phiRn: step('phiRn'),
      passes: passes(check('weld.strength', 'welded')),
    },
  };
}

/** One pin-jointed plane of the element's own geometry, with the example's sections. */
function plane({ panel, rise, depthEnd, depthPier, depthCrown, nSide, nMain, zones, gSteel, wAll, wMain, Pmid }) {
  const shape = {
    panel,
    rise,
    sidePanels: nSide,
    panels: nMain,
    endDepth: depthEnd,
    pierDepth: depthPier,
    crownDepth: depthCrown,
    clearance: 7,
  };
  const { nodes, bars, deck, supports, fixed } = archPlane(shape);
  const { sections } = tayan.elements.find(({ id }) => id === 'truss')!.inputs.welded as { sections };
  const pins = ['ry', 'rz'] as const;
  const members = bars.map(({ prefix, number, place, from, to }) => {
    const zone = Math.min(6, Math.floor((from.x === to.x ? place : place - 1) / 5));
    const { H, B, tw, tf } = sections.find(
      ({ name }) => name === String(zones[prefix === 'TIE' ? 'MG' : prefix][zone]),
    );
    const A = (2 * B * tf + (H - 2 * tf) * tw) / 1e6;
    return {
      id: prefix + number,
      from: from.id,
      to: to.id,
      E: 2e8,
      G: 8e7,
      A,
      Iy: 1,
      Iz: 1,
      J: 0,
      unitWeight: gSteel,
      releases: { from: pins, to: pins },
    };
  });
  const seats = supports.map((station) => deck[station].node.id);
  const frame = new Frame({
    nodes: nodes.map((node) => ({ ...node, y: 0 })),
    members,
    supports: nodes.map(({ id }) => ({
      node: id,
      fixed: ['uy', ...(seats.includes(id) ? ['uz'] : []), ...(id === `B${fixed}` ? ['ux'] : [])] as never,
    })),
  });
  const carried = (i: number, from: number, to: number) =>
    i < from || i > to ? 0 : i === from || i === to ? panel / 2 : panel;
  const n = deck.length - 1;
  const solution = frame.solve([
    { type: 'self-weight' },
    ...deck.map(({ node }, i) => ({
      type: 'nodal' as const,
      node: node.id,
      fz: -(wAll * carried(i, 0, n) + wMain * carried(i, nSide, n - nSide) + (2 * i === n ? Pmid : 0)),
    })),
  ]);
  const N = (id: string) => solution.forces(id, frame.geometry(id).length / 2).N;
  const R = seats.map((id) => solution.reaction(id).fz);
  return {
    ...{ nodes: nodes.length, members: members.length, totalLoad: R.reduce((a, b) => a + b), Rend: R[0], Rpier: R[1] },
    ...{
      tie: N('TIE35'),
      topCrown: N('TC35'),
      bottomCrown: N('BC35'),
      topAtPier: N('TC15'),
      archSpringing: N('BC16'),
      hangerMid: N('HG35'),
    },
    deflectionMid: -1000 * solution.displacement('F35').uz,
  };
}

const cases: Record<string, (given) => Record<string, number | null>> = {
  'member.tension-s1': tension,
  'member.tension-s10': tension,
  'member.net-s10-2002': () => {
    const step = (name: string) => bolted('joint-10', 2002).value(`member.${name}`);
    return { An: step('An'), xBar: step('x'), U: step('U'), phiTnYield: step('phiTny'), phiTnFracture: step('phiTnu') };
  },
  'member.compression-s3-2002': compression,
  'member.compression-s3-braced-2002': compression,
  'member.compression-s24-2020': compression,
  'member.beam-column-2020': beamColumn,
  'member.beam-column-2002': beamColumn,
  'member.fatigue-hanger': ({ forceRange, A, category, cycles }) => {
    const { s, given } = blankSheet();
    const demand = s.step('f', 'MPa', { en: '', id: '' })`${given(forceRange, 'kN')} / ${given(A, 'mm2')}`;
    const capacity = standards.fatigue2020.stressRange(s, category, given(cycles));
    return {
      stressRange: demand.base,
      FSR: capacity.base,
      passes: passes(judge({ provision: standards.fatigue2020.provision, demand, capacity })),
    };
  },
  'bolts.shear-s10-2002': boltCheck(2002, 'shear', 'bolts', { Ab: 'joint.Ab' }),
  'bolts.shear-s3-2002': boltCheck(2002, 'shear', 'bolts'),
  'bolts.shear-s10-2020': boltCheck(2020, 'shear', 'bolts'),
  'bolts.shear-s10-bridge': boltCheck(2002, 'long-joint', 'bolts.long-joint', { kr: 'bolts.long-joint.kr' }),
  'bolts.bearing-s10-2002': boltCheck(2002, 'bearing', 'bolts.flange'),
  'bolts.bearing-s10-2020': () => {
    const { value, check } = bolted('joint-10', 2020);
    return {
      phiRnEnd: value('bolts.phiRbend'),
      phiRnInner: value('bolts.phiRb'),
      phiRnGroup: check('bolts.bearing').capacity,
    };
  },
  'bolts.slip-s10-2002': boltCheck(2002, 'slip', 'bolts.slip'),
  'bolts.slip-s3-2020': ({ Ru }) => {
    // The case keeps the demand of 2002.
    const { value, check } = bolted('joint-3', 2020, { demand: 'forces', 'member.forces.C': 2 * Ru });
    const slip = check('bolts.slip');
    return {
      Rn: value('bolts.slip.Rn'),
      phiRn: value('bolts.slip.phiRn'),
      required: value('bolts.slip.nreq'),
      utilisation: slip.ratio,
      passes: passes(slip),
    };
  },
  'bolts.shear-tension': ({ d, fub, Vbolt }) => {
    const { s, given, read } = blankSheet();
    const bolt = boltOf(s, steelCodes[2002], {
      grade: 'A325',
      threads: 'included',
      d: given(d, 'mm'),
      fub: given(fub, 'MPa'),
    });
    const strength = (edition: '2002' | '2020', V?) =>
      valueIn(steelCodes[edition].bolts.tension(s.scope(edition + !V), bolt, V));
    const V = given(Vbolt, 'kN');
    return {
      phiTnAlone2002: strength('2002'),
      phiTn2002: strength('2002', V),
      phiTn2020: strength('2020', V),
      fv: read('2020false.fv'),
    };
  },
  'bolts.layout-s1-2002': () => {
    const { value, check } = bolted('splice-1', 2002);
    const step = (name: string) => value(`layout.${name}`);
    return {
      minSpacing: step('smin'),
      minEdge: step('emin'),
      maxSpacing: step('smax'),
      maxEdge: step('emax'),
      minWidth: step('width.bmin'),
      fits: passes(check('layout.width')),
    };
  },
  'splice.original-s1': () => splice('splice-1'),
  'splice.resized-s1': () => splice('splice-1-resized'),
  'splice.block-s10-2002': block,
  'splice.block-s3-2002': block,
  'splice.block-s10-2020': block,
  'gusset.whitmore-2020': ({ t, Lg, fy, fu, K }) => {
    const plate = {
      type: 'gusset',
      thickness: t,
      width: 1500,
      fy,
      fu,
      freeLength: Lg,
      K,
      freeEdge: 600,
      cut: 1500,
      cutHoles: 0,
      angle: 60,
      members: 1,
    };
    const step = (name: string) => bolted('joint-3', 2020, { plate, demand: 'both' }).value(`plates.${name}`);
    return {
      ...{ whitmore: step('bw'), maxFreeEdge: step('free-edge.lmax'), slenderness: step('plate-compression.KLr') },
      ...{
        phiTnYield: step('plate-tension.phiTny'),
        phiTnFracture: step('plate-tension.phiTnu'),
        phiNn: step('plate-compression.phiNn'),
      },
    };
  },
  'weld.demand-cb1': (given) => {
    const { s, shape, read } = member(given);
    const shear = (edition: '2002' | '2020') =>
      valueIn(standards.memberShear(s.scope(edition), steelCodes[edition], shape));
    return {
      phiVy: valueIn(standards.webYield(s, steelCodes[2002], shape)),
      phiVn2002: shear('2002'),
      phiVn2020: shear('2020'),
      Cv: read('2002.Cv'),
    };
  },
  'weld.original-cb1': weld,
  'weld.resized-cb1': weld,
  'model.permanent': plane,
  'model.lane-main-span': plane,
};

describe('the arch truss reference cases', () => {
  it.each(reference.cases)('$id', ({ id, inputs, expected }) => {
    const found = cases[id](Object.fromEntries(Object.entries(inputs).map(([name, [value]]) => [name, value])));
    for (const [name, { value, tol }] of Object.entries(expected))
      expect(Math.abs(found[name]! - value), `${name} is ${found[name]}`).toBeLessThanOrEqual(tol * Math.abs(value));
  });
});
