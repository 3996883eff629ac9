import { responseSpectrum, type Frame, type FrameSolution, type Modes, type SpectrumResponse } from '@bentang/analysis';
import { f, fill, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { buildingSeismic as code, buildingSteel } from '@bentang/standards';
import { accelerationAt } from '../building-site';
import type { Axis } from './grid';
import type { BuildingInputs } from './inputs';
import type { Layout } from './layout';
import { analysed, staticForce, type StaticForce } from './static-forces';
import { driftAt, edgesOf, fromTheTop, movement, pushes, twists } from './sway';
import type { LevelMass, Weights } from './weights';

export const GRAVITY = 9.80665;

const label = {
  section: text('Earthquake', 'Gempa'),
  hn: text('Height of the roof above the ground', 'Tinggi atap dari muka tanah'),
  Tz: text('Period of the mode with most mass in torsion', 'Periode ragam bermassa terbesar dalam torsi'),
  ratio: text('Greater ratio of edge drift, of both directions', 'Rasio simpangan tepi terbesar dari kedua arah'),
  Vt: text('Base shear of the combined modes, unscaled', 'Geser dasar gabungan ragam, belum diskalakan'),
  mass: text('Share of the mass in the modes', 'Partisipasi massa seluruh ragam'),
  Vd: text('Design base shear along {axis}', 'Geser dasar desain arah {axis}'),
  roof: text('Elastic displacement of the roof', 'Perpindahan elastis atap'),
  storeys: text('Storeys, along {axis}', 'Tingkat, arah {axis}'),
  P: text('Dead and live load over the storey', 'Beban mati dan hidup di atas tingkat'),
  V: text('Shear of the static forces', 'Geser akibat gaya statik'),
  static: text('Drift under the static forces', 'Simpangan akibat gaya statik'),
  centre: text('Elastic drift at the centre of mass', 'Simpangan elastis di pusat massa'),
  edge: text('Elastic drift at the worse edge', 'Simpangan elastis di tepi terburuk'),
  frames: text('Share of the base shear in the frames', 'Bagian geser dasar yang dipikul rangka'),
};

export interface Storey extends Readonly<Record<'h' | 'theta' | 'B2' | 'drift', Quantity>> {
  readonly mass: LevelMass;
  /** In kN/m, kN and m: its stiffness, its design shear, the frames' part of the static one, and its top's elastic movement at the worse edge. */
  readonly stiffness: number;
  readonly shear: number;
  readonly staticShear: number;
  readonly frameShear: number;
  readonly moved: number;
}

/** Solutions, each with a factor, whose magnitudes add. */
export type Parts = readonly (readonly [solution: FrameSolution, factor: number])[];

export interface Direction extends StaticForce {
  readonly Vd: Quantity;
  readonly frameShare: Quantity;
  readonly roof: Quantity;
  readonly modal?: { readonly response: SpectrumResponse; readonly scale: number; readonly mass: Quantity };
  /** What adds to the modal response, or all of it under the static method. */
  readonly parts: Parts;
  /** Of a dual system: its share of the design forces, on the frames alone. */
  readonly alone: Parts;
  readonly storeys: readonly Storey[];
}

export interface Earthquake
  extends Readonly<Record<'hn' | 'rho' | 'torsionRatio' | 'Tz', Quantity>>, Readonly<Record<Axis, Direction>> {
  readonly s: Sheet;
  readonly modes: Modes;
}

interface Setting {
  readonly sheet: Sheet;
  readonly given: BuildingInputs;
  readonly layout: Layout;
  readonly weights: Weights;
  readonly frame: Frame;
  readonly framesAlone: () => Frame;
  readonly modes: Modes;
  /** Set where torsion is amplified and drifts are those of the edges. */
  readonly irregular?: Quantity;
}

function directionOf(
  { sheet, given, layout, weights, frame, framesAlone, modes, irregular }: Setting,
  force: StaticForce,
): Direction {
  const { axis, s, system, V, solution } = force;
  const { levels, W } = weights;
  const { spectrum, Ie } = given.site;
  const { method } = given.earthquake;
  const torques = force.torques(irregular !== undefined);
  const twisted = frame.solve(twists(levels, torques));
  const forces = force.forces.map((each) => valueIn(each));
  const shears = fromTheTop(forces);
  const basis = [system.R, Ie, spectrum.SDS, spectrum.SD1];

  const response =
    method.option === 'modal'
      ? responseSpectrum(modes, {
          direction: axis === 'x' ? [1, 0, 0] : [0, 1, 0],
          acceleration: (period) => (accelerationAt(s, spectrum, period) * GRAVITY * Ie.base) / system.R.base,
        })
      : undefined;
  const cited = s.under(code.provisions.modal).given(method);
  const Vt =
    response &&
    analysed(cited, 'V_t', 'kN', label.Vt, response.baseShear, [
      ...basis,
      code.spectralAcceleration(s, spectrum, force.Tmodal),
    ]);
  const scaling = Vt && code.modalScaling(s, spectrum.edition, force, { Vt, W });
  const Vd = s.given(method).step('V_d', 'kN', fill(label.Vd, { axis }))`${scaling ? f`${scaling.forces} * ${Vt}` : V}`;
  const [design, unscaled] = [Vd.base / V.base, (Vt ?? V).base / V.base];
  /** Under the forces that give drifts, with the accidental torsion. */
  const elastic = (read: (shape: FrameSolution) => number): number =>
    (scaling?.drifts.base ?? 1) *
    ((response?.peak(read) ?? Math.abs(read(solution))) + unscaled * Math.abs(read(twisted)));

  const inertia = modes.modes.map(({ shape, period }) =>
    fromTheTop(
      levels.map(
        (mass) =>
          (valueIn(mass.w) / GRAVITY) * ((2 * Math.PI) / period) ** 2 * movement(shape, mass, axis, mass.centre),
      ),
    ),
  );
  const inFrames = levels.map(() => 0);
  // An upright member's local y is against x, and its local z against y.
  for (const { name, level } of layout.columns)
    inFrames[level.storey - 1] =
      (inFrames[level.storey - 1] ?? 0) + solution.endForces(name).from[axis === 'x' ? 'fy' : 'fz'];
  const loads = fromTheTop(levels.map(({ dead, live, w }) => Math.max(dead + live, valueIn(w))));
  const all = sheet.section(`storeys-${axis}`, fill(label.storeys, { axis }));
  const storeys = levels.map((mass, i): Storey => {
    const own = all.scope(String(i + 1));
    const h = mass.level.row.height;
    const pushed = Math.abs(driftAt(solution, levels, i, axis, mass.centre));
    const P = analysed(own, 'P', 'kN', label.P, loads[i] ?? 0);
    const [shear, drift] = [
      analysed(own, 'V', 'kN', label.V, shears[i] ?? 0, [V]),
      analysed(own, 'Delta_s', 'mm', label.static, 1000 * pushed, [V]),
    ];
    const theta = code.stabilityCoefficient(own, { P, elastic: drift, V: shear, h });
    const places = irregular ? edgesOf(mass, axis) : [mass.centre];
    const worst = Math.max(...places.map((at) => elastic((shape) => driftAt(shape, levels, i, axis, at))));
    const unamplified = analysed(
      own,
      'Delta_e',
      'mm',
      irregular ? label.edge : label.centre,
      1000 * worst,
      [Vd],
      `drift-${axis}`,
    );
    return {
      ...{ mass, h, theta, stiffness: (shears[i] ?? 0) / (pushed || Number.MIN_VALUE) },
      B2: buildingSteel.storeyAmplifier(own, { P: f`(1.2 + 0.2 * ${spectrum.SDS}) * ${P}`, drift, V: shear, h }),
      drift: code.designDrift(own, { Cd: system.Cd, Ie, elastic: unamplified, theta }),
      shear:
        response && scaling
          ? scaling.forces.base * response.ofModes(inertia.map((each) => each[i] ?? 0))
          : (shears[i] ?? 0),
      staticShear: shears[i] ?? 0,
      frameShear: inFrames[i] ?? 0,
      moved: Math.max(...edgesOf(mass, axis).map((at) => elastic((shape) => movement(shape, mass, axis, at)))),
    };
  });

  const share = system.row.action === 'dual' ? code.frameShare(s).base * design : 0;
  const top = levels.at(-1);
  return {
    ...{ ...force, Vd, storeys },
    roof: analysed(
      s,
      'delta_e',
      'mm',
      label.roof,
      1000 * elastic((shape) => (top ? movement(shape, top, axis, top.centre) : 0)),
      [Vd],
    ),
    frameShare: analysed(s, 'r_f', '%', label.frames, (100 * (inFrames[0] ?? 0)) / valueIn(V), [], `shear-${axis}`),
    modal: response &&
      scaling && {
        response,
        scale: scaling.forces.base,
        mass: analysed(cited, 'm', '%', label.mass, 100 * response.massRatio),
      },
    parts: response
      ? [[twisted, design]]
      : [
          [solution, 1],
          [twisted, 1],
        ],
    alone:
      share > 0
        ? [pushes(levels, axis, (_, i) => forces[i] ?? 0), twists(levels, torques)].map((each) => [
            framesAlone().solve(each),
            share,
          ])
        : [],
  };
}

/** Three for each floor are all that there are. A tall building's higher ones carry next to no mass. */
const MOST_MODES = 60;

export function earthquakeOf(setting: Omit<Setting, 'modes' | 'irregular'>): Earthquake {
  const { sheet, given, frame, weights } = setting;
  const { category } = given.site;
  const s = sheet.section('earthquake', label.section);
  const masses = weights.levels.map(({ node, w, spread }) => ({
    node,
    mass: valueIn(w) / GRAVITY,
    inertia: (spread * valueIn(w)) / GRAVITY,
  }));
  const modes = frame.modes(masses, Math.min(MOST_MODES, 3 * masses.length));
  const hn = s.step('h_n', 'm', label.hn)`${weights.levels.at(-1)?.z ?? given.grid.ground} - ${given.grid.ground}`;
  const turning = modes.modes.reduce((found, mode) => (mode.massRatio.rz > found.massRatio.rz ? mode : found));
  const Tz = analysed(s, 'T_z', 's', label.Tz, turning.period, [], 'modes');

  const [x, y] = [
    staticForce(sheet, given, 'x', frame, modes, weights, hn),
    staticForce(sheet, given, 'y', frame, modes, weights, hn),
  ];
  const torsionRatio = s.step('r_t', '-', label.ratio)`max(${x.torsionRatio}, ${y.torsionRatio})`;
  const fact = code.isTorsionallyIrregular(s, torsionRatio);
  const whole = { ...setting, modes, irregular: fact.base === 1 && code.reaches(category, 'C') ? fact : undefined };
  return {
    ...{ s, modes, hn, Tz, torsionRatio },
    rho: code.redundancyFactor(s, category, given.earthquake.redundancy, torsionRatio),
    x: directionOf(whole, x),
    y: directionOf(whole, y),
  };
}
