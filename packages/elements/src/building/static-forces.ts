import type { Frame, FrameSolution, Modes } from '@bentang/analysis';
import { fill, sum, text, valueIn, type Choice, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingSeismic as code } from '@bentang/standards';
import { greatestBy } from './effects';
import type { Axis } from './grid';
import type { BuildingInputs } from './inputs';
import { driftAt, edgesOf, movement, pushes, twists, widthOf, type Place } from './sway';
import type { LevelMass, Weights } from './weights';

// The equivalent static force along one axis. The modal analysis is scaled to it, and takes its accidental torsion.

const label = {
  section: text('Earthquake along {axis}', 'Gempa arah {axis}'),
  T: text('Period of the mode with most mass along {axis}', 'Periode ragam bermassa terbesar arah {axis}'),
  share: text('Share of the mass in that mode', 'Partisipasi massa ragam tersebut'),
  width: text('Width of the floor across the force', 'Lebar lantai tegak lurus gaya'),
  ratio: text('Greatest drift of an edge over the mean of both', 'Simpangan tepi terbesar dibagi rata-rata kedua tepi'),
  moved: text('Movement of an edge over the mean of both', 'Perpindahan tepi dibagi rata-rata kedua tepi'),
  analysis: text('From the analysis of the building', 'Dari analisis gedung'),
};

/** A result of the solver, to seven digits so that its noise rarely moves a fingerprint. */
export function analysed(
  s: Sheet,
  symbol: string,
  unit: string,
  title: Text,
  value: number,
  inputs: readonly Quantity[] = [],
  see?: string,
): Quantity {
  return s.solved(symbol, unit, title, {
    method: 'building-frame',
    description: label.analysis,
    inputs,
    value: Number(value.toPrecision(7)),
    see,
  });
}

export interface System extends code.SystemFactors {
  readonly choice: Choice<code.SystemName>;
  readonly row: code.SystemRow;
}

export interface StaticForce extends code.Periods, code.BaseShear, code.Distribution {
  readonly axis: Axis;
  readonly s: Sheet;
  readonly system: System;
  readonly Tmodal: Quantity;
  readonly massShare: Quantity;
  readonly solution: FrameSolution;
  readonly torsionRatio: Quantity;
  /** In kNm, for each level. They are amplified where the building is irregular in torsion. */
  torques(isAmplified: boolean): number[];
}

/** The worse of the two senses of the torque. It stops at 10, where the mean is next to nothing. */
function unevenness(pushed: readonly number[], twisted: readonly number[]): number {
  const ratios = [1, -1].map((sign) => {
    const [a = 0, b = 0] = pushed.map((value, i) => value + sign * (twisted[i] ?? 0));
    return Math.min(10, Math.max(Math.abs(a), Math.abs(b)) / (Math.abs(a + b) / 2 || Number.MIN_VALUE));
  });
  return Math.max(...ratios);
}

export function staticForce(
  sheet: Sheet,
  { site, earthquake }: BuildingInputs,
  axis: Axis,
  frame: Frame,
  modes: Modes,
  { levels, W }: Weights,
  hn: Quantity,
): StaticForce {
  const s = sheet.section(axis, fill(label.section, { axis }));
  const chosen = earthquake[axis];
  const row = code.systems[chosen.system.option];
  const system = {
    ...(chosen.from === 'stated' ? chosen : code.systemFactors(s, chosen.system)),
    choice: chosen.system,
    row,
  };
  const { spectrum, Ie } = site;

  const mode = greatestBy(modes.modes, ({ massRatio }) => massRatio[axis]);
  const Tmodal = analysed(s, 'T_1', 's', fill(label.T, { axis }), mode.period, [], 'modes');
  const shares = analysed(s, 'm_1', '-', label.share, mode.massRatio[axis], [Tmodal]);
  const coefficients = code.periodCoefficients(s.given(chosen.system), row.action === 'frames');
  const periods = code.designPeriod(s, { ...coefficients, hn, SD1: spectrum.SD1, Tmodal });
  const shear = code.baseShear(s, spectrum, { R: system.R, Ie, T: periods.T, W });
  const distribution = code.verticalDistribution(s, { V: shear.V, T: periods.T }, levels);
  const forces = distribution.forces.map((force) => valueIn(force));
  levels.forEach(({ w }, i) => {
    const above = { shear: sum(distribution.forces.slice(i)), above: sum(levels.slice(i).map((level) => level.w)) };
    code.diaphragmForce(s, `F_p,${i + 1}`, { SDS: spectrum.SDS, Ie, w }, above);
  });

  const widths = new Map<number, number>();
  const plain = levels.map((mass, i) => {
    const width = widthOf(mass, axis);
    if (!widths.has(width)) {
      const own = s.scope(`from-${i + 1}`);
      widths.set(width, valueIn(code.accidentalEccentricity(own, analysed(own, 'B', 'm', label.width, width))));
    }
    return (forces[i] ?? 0) * (widths.get(width) ?? 0);
  });
  const solution = frame.solve(pushes(levels, axis, (_, i) => forces[i] ?? 0));
  const twisted = frame.solve(twists(levels, plain));
  const ratiosOf = (read: (shape: FrameSolution, mass: LevelMass, index: number, at: Place) => number): number[] =>
    levels.map((mass, i) => {
      const atEdges = (shape: FrameSolution): number[] => edgesOf(mass, axis).map((at) => read(shape, mass, i, at));
      return unevenness(atEdges(solution), atEdges(twisted));
    });
  const ratios = ratiosOf((shape, _, i, at) => driftAt(shape, levels, i, axis, at));
  return {
    ...{ axis, s, system, Tmodal, solution, ...periods, ...shear, ...distribution },
    massShare: shares,
    torsionRatio: analysed(s, 'r_t', '-', label.ratio, Math.max(...ratios)),
    torques(isAmplified) {
      if (!isAmplified) return plain;
      return ratiosOf((shape, mass, _, at) => movement(shape, mass, axis, at)).map((ratio, i) => {
        const own = s.scope(`level-${i + 1}`);
        return (plain[i] ?? 0) * code.torsionAmplifier(own, analysed(own, 'r', '-', label.moved, ratio)).base;
      });
    },
  };
}
