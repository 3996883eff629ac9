import { judge, valueIn, type Quantity } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { describe, expect, it } from 'vitest';
import { checkInteraction } from '../../packages/elements/src/reinforced/column';
import { columnOn } from '../support/columns';
import { blankSheet, label } from '../support/sheet';
import reference from './substructure.json';

// The substructure's cases of reinforced concrete, and those of the pier's own weight and water.

/** A sheet, with each number of a case as a quantity. */
function sheetFor(inputs) {
  const sheet = blankSheet();
  const numbers = Object.entries<[number, string]>(inputs).filter(([, [number]]) => typeof number === 'number');
  // A strip's area for each metre is that of a strip 1 m wide.
  const unitOf = (unit: string) => (unit === 'mm2/m' ? 'mm2' : unit);
  return {
    ...sheet,
    q: Object.fromEntries(numbers.map(([name, [number, unit]]) => [name, sheet.given(number, unitOf(unit))])),
  };
}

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

const calculations = {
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

describe('the substructure’s concrete and pier cases', () => {
  it.each(Object.entries(calculations))('%s', (id, calculate) => {
    const { inputs, expected } = reference.cases.find((each) => each.id === id);
    const found: Record<string, number | Quantity> = calculate(inputs);
    for (const [name, { value, tol }] of Object.entries<{ value: number; tol: number }>(expected)) {
      const actual = typeof found[name] === 'number' ? found[name] : valueIn(found[name]);
      expect(Math.abs(actual / value - 1), `${name}: ${actual}, not ${value}`).toBeLessThanOrEqual(tol);
    }
  });
});

describe('punching', () => {
  it('is weaker round a long column, and round a pile only near an edge', () => {
    const { s, given } = blankSheet();
    const mm = (value: number) => given(value, 'mm');
    const [slab, quiet] = [{ d: mm(1000), fc: given(36, 'MPa') }, s.untraced()];
    const column = (c1: number, c2: number) =>
      valueIn(concrete.columnPunching(quiet, { c1: mm(c1), c2: mm(c2) }, slab).phiVc);
    expect([column(1000, 1000), column(1600, 400)]).toEqual([expect.closeTo(11_200, 6), expect.closeTo(8400, 6)]);
    const perimeter = (e1: number, e2: number) =>
      concrete.pilePunching(quiet, { D: mm(1000), e1: mm(e1), e2: mm(e2) }, slab).b0.base;
    expect([perimeter(9000, 9000), perimeter(9000, 800)]).toEqual([2000 * Math.PI, 1000 * Math.PI + 1600]);
  });
});
