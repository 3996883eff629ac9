import { judge } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { checkInteraction } from '../../packages/elements/src/reinforced/column';
import { columnOn } from '../support/columns';
import { sheetFor } from '../support/reference';
import { label } from '../support/sheet';

function strip(inputs) {
  const { s, q } = sheetFor(inputs);
  const section = { b: q.b, d: q.d, As: q.As, fc: q.fc, fy: q.fy };
  const resistance = concrete.flexure(s, section);
  const required = concrete.requiredSteel(s, section, q.Mu);
  const least = concrete.leastSteel(s, section, inputs.member[0], inputs.minSteelRelief[0] ? required : undefined);
  const web = { ...section, root: concrete.rootStrength(s, q.fc) };
  const stirrups = q.Av && { Av: q.Av, spacing: q.s, fy: q.fy };
  const phiVn = concrete.shearResistance(s, web, concrete.concreteShear(s, web), stirrups);
  return {
    As_required: Math.max(required.base, least.demand.base),
    As_max: concrete.ductility(s, resistance).capacity.base * q.b.base * q.d.base,
    phiMn: resistance.phiMn,
    flexureRatio: q.Mu.base / resistance.phiMn.base,
    phiVn,
    shearRatio: q.Vu.base / phiVn.base,
  };
}

function wall(inputs, bar: number) {
  const sheet = sheetFor(inputs);
  const { s, q, read, book } = sheet;
  const [[inset, area], [deepest]] = inputs.bars[0];
  const column = columnOn(sheet, {
    shape: 'wall',
    depth: q.h.base,
    width: q.b.base,
    bar,
    pitch: (q.b.base * Math.PI * bar ** 2) / 4 / area,
    tie: 10,
    cover: inset - 10 - bar / 2,
    fc: q.fc.base,
    fy: q.fy.base,
  });
  checkInteraction(s, label, column, [{ label, forces: () => ({ P: q.Pu, Mx: q.Mu }) }]);
  // The balanced point is the state whose neutral axis lies at the balanced depth.
  let [low, high] = [0, column.P0.base];
  while (high - low > 1) {
    const middle = (low + high) / 2;
    if (column.strength(middle, 1, 0).neutralAxisDepth < (600 * deepest) / (600 + q.fy.base)) low = middle;
    else high = middle;
  }
  return {
    phiPnMax: column.phiPnMax,
    Pb: low / 1e3,
    Mb: column.strength(low, 1, 0).Mx / 1e6,
    phi: read('interaction.phi'),
    phiMn: read('interaction.phiMn'),
    ratio: judge(book.checks.get('interaction').outcome).ratio,
  };
}

export const concreteCases = {
  'abutment.back-wall-section': strip,
  'wing-wall.horizontal-steel': strip,
  'abutment.breast-wall-pm': (inputs) => wall(inputs, 25),
  'pier.wall-pm': (inputs) => wall(inputs, 32),
  'abutment.corbel'(inputs) {
    const { s, q, given } = sheetFor(inputs);
    const Vu = 1.3 * inputs.P_MS[0] + 2 * inputs.P_MA[0] + 1.8 * inputs.P_traffic[0];
    const found = concrete.corbel(s, { ...q, Vu: given(Vu / inputs.width[0], 'kN'), b: given(1, 'm') } as never);
    return { ...found, Vu, As_strength: found.AsStrength, As_required: found.AsRequired };
  },
  'pier.slenderness'(inputs) {
    const sheet = sheetFor(inputs);
    const { s, q, read, given } = sheet;
    const { Ag, Ec, I } = columnOn(sheet, { depth: q.h.base, width: q.b.base, fc: q.fc.base });
    const strut = concrete.slenderness(s, { Ag, Ec, Ig: I.x, k: q.k, Lu: q.Lu, betaD: q.betaD });
    concrete.magnifiedMoment(s, strut, { Pu: q.Pu, Mu: given(1, 'kNm'), h: q.h }, 'x');
    return { slenderness: strut.lambda, Pc: strut.Pc, delta: read('deltax') };
  },
  'pier.confinement'(inputs) {
    const sheet = sheetFor(inputs);
    const { s, q, given } = sheet;
    const column = columnOn(sheet, { depth: q.h.base, width: q.b.base, cover: q.cover.base, fc: q.fc.base });
    const ties = concrete.hingeTies(s, column, { spacing: q.s, hc: given(1, 'm'), Av: q.AvWeak });
    const rhoH = concrete.wallSteelRatio(s, { Av: q.AvStrong, h: q.h, spacing: q.s });
    const Vr = concrete.wallShearResistance(s, { b: q.b, h: q.h, root: column.root, rhoH, fy: q.fy });
    return {
      Ash_required: ties.demand,
      areaRatio: judge(ties).ratio,
      spacingRatio: judge(concrete.hingeTieSpacing(s, q.s, q.h)).ratio,
      hingeLength: concrete.hingeLength(s, q.b, q.clearHeight),
      rho_h: rhoH.base,
      Vr_wall: Vr,
      wallShearRatio: q.VuStrong.base / Vr.base,
    };
  },
  'pier.cap-punching'(inputs) {
    const { s, q } = sheetFor(inputs);
    const found = concrete.pilePunching(s, { D: q.D, e1: q.edge1, e2: q.edge2 }, { d: q.d, fc: q.fc });
    return { ...found, ratio: q.Ru.base / found.phiVc.base };
  },
};
