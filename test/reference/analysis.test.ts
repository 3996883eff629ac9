import {
  elastic,
  elasticPlastic,
  polygonSection,
  rectangle,
  rectangleTorsion,
  ReinforcedSection,
  solidTorsion,
  stressBlock,
} from '@bentang/analysis';
import { analyseBeam } from '@bentang/cli';
import { f, valueIn } from '@bentang/sheet';
import * as steel from '@bentang/standards';
import { describe, expect, it } from 'vitest';
import { blankSheet, label } from '../support/sheet';
import { iSection } from '../support/steel';
import reference from './analysis.json';

describe('the moving-load reference cases', () => {
  it.each(reference.movingLoads)('$id', ({ beam, vehicle, expected, tolerance }) => {
    const found = analyseBeam({ beam, vehicle });
    for (const table of ['stations', 'reactions'] as const) {
      expect(found[table]).toHaveLength(expected[table].length);
      for (const [i, row] of expected[table].entries()) {
        for (const [name, value] of Object.entries(row)) {
          const allowed = ['span', 'x', 'support'].includes(name)
            ? 1e-9
            : Math.max(tolerance.relative * Math.abs(value), tolerance.absoluteForce);
          expect(Math.abs(found[table][i][name] - value), `${table} ${i} ${name}`).toBeLessThanOrEqual(allowed);
        }
      }
    }
  });
});

describe('the design cases whose clauses exist', () => {
  const design = (id: string) => {
    const { inputs, expected, tolerance } = reference.design.find((each) => each.id === id)!;
    const matches = (name: string, found: number) =>
      expect(Math.abs(found / expected[name].value - 1), name).toBeLessThanOrEqual(tolerance.relative);
    return { inputs, matches };
  };

  it('design-plate-girder-shear', () => {
    const { inputs, matches } = design('design-plate-girder-shear');
    const flange = ({ width, thickness }): [number, number] => [width * 1000, thickness * 1000];
    const h = inputs.web.clearDepth * 1000;
    const strength = (kind, a: number) => {
      const plates = {
        top: flange(inputs.topFlange),
        bottom: flange(inputs.bottomFlange),
        h,
        tw: inputs.web.thickness * 1000,
      };
      const { s, section, given, read } = iSection({ ...plates, fy: inputs.Fy / 1000, E: inputs.E / 1000 });
      steel.steelCodes['2020'].shear(s, section, { kind, a: given(a, 'm'), alpha: given((a * 1000) / h) });
      return read('Vn');
    };
    matches('VnUnstiffened', strength('unstiffened', 20));
    matches('VnEndPanel', strength('end', inputs.endPanelLength));
    matches('VnInnerPanel', strength('interior', inputs.innerPanelLength));
  });

  const code = steel.steelCodes['2020'];

  /** In the cases' kPa and m. */
  function shapeOf({ E = 2e8, Fy, Fu = 450_000 }, plates: Record<'H' | 'B' | 'tw' | 'tf', number>) {
    const sheet = blankSheet();
    const { s, given } = sheet;
    const sizes = Object.fromEntries(Object.entries(plates).map(([name, size]) => [name, given(size, 'm')]));
    const material = { E: given(E, 'kPa'), fy: given(Fy, 'kPa'), fu: given(Fu, 'kPa') };
    return { ...sheet, shape: steel.iShape(s.scope('shape'), material, sizes as never) };
  }

  it('design-rolled-beam-ltb', () => {
    const { inputs, matches } = design('design-rolled-beam-ltb');
    const { Zx, Sx, ry, rts, J, ho, Lb, Cb } = inputs as Record<string, number>;
    // The plates of a W18x50 only show that it is compact. The properties are the case's.
    const { s, given, read, shape } = shapeOf(inputs as never, { H: ho + 0.0145, B: 0.19, tw: 0.009, tf: 0.0145 });
    const Iy = (2 * Sx * rts ** 2) / ho;
    const listed = {
      Zx: given(Zx, 'm3'),
      Sx: given(Sx, 'm3'),
      ry: given(ry, 'm'),
      J: given(J, 'm4'),
      Iy: given(Iy, 'm4'),
      Cw: given((Iy * ho ** 2) / 4, 'm6'),
    };
    code.members.strongAxis(s, code, { ...shape, ...listed, type: 'rolled' }, { Lb: given(Lb, 'm'), Cb: given(Cb) });
    matches('Mn', read('Mn'));
  });

  it('design-column-slender-web', () => {
    const { inputs, matches } = design('design-column-slender-web');
    const { topFlange: flange, web, effectiveLength } = inputs as never as Record<string, never> & { topFlange; web };
    const plates = {
      H: web.clearDepth + 2 * flange.thickness,
      B: flange.width,
      tw: web.thickness,
      tf: flange.thickness,
    };
    const { s, given, read, shape } = shapeOf(inputs as never, plates);
    const L = given(effectiveLength, 'm');
    const { fcr, phiNn } = code.members.compression(s, shape, { Lx: L, Ly: L });
    matches('Fcr', valueIn(fcr, 'kPa'));
    matches('Pn', read('Nn'));
    matches('phiPn', valueIn(phiNn));
  });

  it('design-composite-beam-partial', () => {
    const { inputs, matches } = design('design-composite-beam-partial');
    const { A, d, bf, tf, tw, Ix, sumQn, Y2 } = inputs as Record<string, number>;
    const { s, given, shape: plates } = shapeOf(inputs as never, { H: d, B: bf, tw, tf });
    const shape = { ...plates, A: given(A, 'm2'), Ix: given(Ix, 'm4') };
    const [C, height] = [given(sumQn, 'kN'), f`${given(Y2, 'm')}`];
    matches('phiMn', valueIn(steel.buildingSteel.momentWith(s, shape, C, height).phiMn));
    matches('lowerBoundInertia', valueIn(steel.buildingSteel.lowerBoundInertia(s, shape, C, height), 'm4'));
  });

  it('design-truss-diagonal-bolted', () => {
    const { inputs, matches } = design('design-truss-diagonal-bolted');
    const {
      Ag,
      bf,
      tf,
      shearLagEccentricity,
      boltDiameter,
      holeWidthForNetArea,
      lines,
      boltsPerLine,
      pitch,
      endDistance,
      gauge,
    } = inputs as Record<string, number>;
    const { s: sheet, given, shape } = shapeOf(inputs as never, { H: 0.311, B: bf, tw: 0.011, tf });
    const s = sheet.untraced();
    const m = (value: number) => given(value, 'm');
    const [A, w, t, rows, Lj] = [
      given(Ag, 'm2'),
      m(holeWidthForNetArea),
      m(tf),
      given(boltsPerLine),
      m((boltsPerLine - 1) * pitch),
    ];
    matches('phiYield', valueIn(steel.tensionYield(s, code, A, shape.fy)));
    const U = code.members.shearLag(f`1 - ${m(shearLagEccentricity)} / ${Lj}`);
    const Ae = s.step('A_e', 'mm2', label)`${U} * ${steel.netArea(s, A, { holes: given(lines), w, t })}`;
    matches('phiRupture', valueIn(steel.tensionFracture(s, code, Ae, shape.fu)));
    const path = {
      planes: given(lines),
      shearLength: f`${m(endDistance)} + ${Lj}`,
      rows,
      tensionLength: m((lines * (bf - gauge)) / 2),
      tensionHoles: given(lines / 2),
      t,
      w,
    };
    matches('phiBlockShear', valueIn(steel.blockShear(s, code, steel.blockOf(s, path), shape)));
    // The hole is 1/16 in narrower than its width in the net area.
    const bolt = steel.boltOf(s, code, {
      grade: 'A325',
      threads: 'excluded',
      d: m(boltDiameter),
      fub: given(830, 'MPa'),
      dh: m(holeWidthForNetArea - 0.0015875),
    });
    matches('phiBoltShear', lines * boltsPerLine * valueIn(code.bolts.shear(s, bolt, { planes: given(1), Lj })));
    const bearing = code.bolts.bearing(s, bolt, {
      t,
      fu: shape.fu,
      end: m(endDistance),
      pitch: m(pitch),
      rows,
      holesMayDeform: true,
    });
    // The source gives every bolt 3.0 d t Fu. The end bolts tear out sooner, and the clause counts that.
    matches('phiBearing', lines * boltsPerLine * valueIn(bearing.inner));
    expect(valueIn(steel.boltGroup(s, bearing, { lines: given(lines), rows }))).toBeCloseTo(7083, -1);
  });

  it('design-prestressed-girder-stress', () => {
    const { inputs, matches } = design('design-prestressed-girder-stress');
    const side = (sign: number) => inputs.widthProfile.map(({ depth, width }) => [(sign * width) / 2, depth] as const);
    const { area, centroid, Ix } = polygonSection([...side(1), ...side(-1).reverse()]);
    matches('grossArea', area);
    matches('grossCentroidDepth', centroid[1]);
    matches('grossInertia', Ix);

    const steel =
      (E: number, prestrain: number) =>
      ({ area, depth }) => ({ at: [0, -depth] as const, area, material: elastic(E), prestrain });
    const section = new ReinforcedSection({
      concrete: [
        { outline: [...side(1), ...side(-1).reverse()].map(([x, depth]) => [x, -depth]), material: elastic(inputs.Ec) },
      ],
      bars: [
        ...inputs.bars.map(steel(inputs.Es, 0)),
        ...inputs.strands.map(steel(inputs.Ep, inputs.strandInitialTension / inputs.Ep)),
      ],
      reference: [0, -inputs.axialForceDepth],
    });
    const state = section.equilibrium({ N: inputs.axialCompression, Mx: inputs.saggingMoment, My: 0 })!;
    matches('concreteTop', inputs.Ec * section.strainAt(state, [0, 0]));
    matches('concreteBottom', inputs.Ec * section.strainAt(state, [0, -inputs.widthProfile.at(-1).depth]));
    matches('topBars', state.bars[0].stress);
    matches('bottomBars', state.bars[1].stress);
    matches('lowestStrands', state.bars.at(-1)!.stress);
  });

  it('design-rc-column-interaction', () => {
    const { inputs, matches } = design('design-rc-column-interaction');
    const section = new ReinforcedSection({
      concrete: [
        { outline: rectangle(inputs.b, inputs.h), material: stressBlock(inputs.alpha * inputs.fc, inputs.beta, 0.003) },
      ],
      bars: inputs.bars.map(({ area, depth }) => ({
        at: [0, inputs.h - depth],
        area,
        material: elasticPlastic(inputs.Es, inputs.fy),
      })),
    });
    for (const [name, N] of Object.entries<number>(inputs.axialCompression))
      matches(`MnAt${name}`, section.ultimate(N)!.Mx);
  });

  it('design-torsion-rectangle', () => {
    const { inputs, matches } = design('design-torsion-rectangle');
    matches('J', rectangleTorsion(inputs.b, inputs.h));
    matches('J', solidTorsion({ outline: rectangle(inputs.b, inputs.h) }));
  });
});
