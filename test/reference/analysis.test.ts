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
import { steelCodes } from '@bentang/standards';
import { describe, expect, it } from 'vitest';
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
      steelCodes['2020'].shear(s, section, { kind, a: given(a, 'm'), alpha: given((a * 1000) / h) });
      return read('Vn');
    };
    matches('VnUnstiffened', strength('unstiffened', 20));
    matches('VnEndPanel', strength('end', inputs.endPanelLength));
    matches('VnInnerPanel', strength('interior', inputs.innerPanelLength));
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
