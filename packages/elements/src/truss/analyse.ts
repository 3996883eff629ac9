import { Frame, FrameError, type FrameSolution } from '@bentang/analysis';
import { CalculationProblem, f, least, remembered, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { concreteModulus, swayAmplifier } from '@bentang/standards';
import type { RoadLoads } from '../road-loads';
import { combinationsOf, type Combinations } from './combinations';
import { lumpedWeights, weightsOf, type Weights } from './deck-loads';
import { ForceWriter } from './design-forces';
import { Effects, mapCases, type MemberEffects, type StaticCases } from './effects';
import { geometryOf } from './geometry';
import type { TrussInputs } from './inputs';
import { lateralOf, type Lateral } from './lateral-loads';
import type { Layout } from './layout';
import { shakingOf, staticLoads } from './load-cases';
import { elasticModulus, membersOf, type Member } from './members';
import { modelOf } from './model';
import { bucklingOf, type Buckling } from './stability';
import { Traffic } from './traffic';

const label = {
  panel: text('Panel length', 'Panjang panel'),
  length: text('Length of the whole bridge', 'Panjang seluruh jembatan'),
  GA: text('Shear stiffness of the slab', 'Kekakuan geser pelat'),
  factor: text('Elastic buckling factor', 'Faktor tekuk elastis'),
  lowest: text('Lowest buckling factor', 'Faktor tekuk terendah'),
  buckling: text(
    'The lowest mode of the 3D frame under the factored permanent loads and traffic.',
    'Ragam terendah rangka 3D akibat beban tetap dan lalu lintas terfaktor.',
  ),
  unsolved: text(
    'The frame cannot be solved: its members differ too widely in stiffness. Look for a section far too small or too large.',
    'Rangka tidak dapat diselesaikan: kekakuan batangnya terlalu jauh berbeda. Cari penampang yang terlalu kecil atau terlalu besar.',
  ),
};

export interface Analysis {
  readonly inputs: TrussInputs;
  readonly layout: Layout;
  readonly members: readonly Member[];
  readonly panel: Quantity;
  readonly L: Quantity;
  readonly weights: Weights;
  readonly lateral: Lateral;
  readonly traffic: Traffic;
  readonly combinations: Combinations;
  readonly effects: Effects;
  /** Of every member but the stringers. */
  readonly forces: ReadonlyMap<Member, MemberEffects>;
  readonly buckling: readonly (Buckling & { readonly factor: Quantity })[];
  readonly lowestFactor: Quantity;
  readonly sway: Quantity;
  readonly writer: ForceWriter;
}

/** The solver's work for one frame under one set of loads, filled in as it is done. */
interface Solved {
  readonly key: string;
  readonly frame: Frame;
  readonly solutions: StaticCases<FrameSolution>;
  readonly forces: Map<string, MemberEffects>;
  effects?: Effects;
  buckling?: readonly Buckling[];
}

/** The latest for each set of road loads, so that opening another member's working, or changing a limit, solves nothing again. */
const latest = new WeakMap<RoadLoads, Solved>();

function analysed(sheet: Sheet, inputs: TrussInputs): Analysis {
  const { loads, form, structure, earthquake } = inputs;
  const { deck, rules, basis } = loads;
  const layout = geometryOf(inputs);
  const s = sheet.section('geometry', text('Geometry and steel', 'Geometri dan baja'));
  const panel = s.given(form.choice).step('a', 'm', label.panel)`${deck.span} / ${form.panels}`;
  const L = s.step(
    'L_t',
    'm',
    label.length,
  )`${form.type === 'arch' ? f`${deck.span} + 2 * ${form.sidePanels} * ${panel}` : deck.span}`;
  const E = elasticModulus(s);
  const G = basis.steel.members.shearModulus(s);
  const slab =
    structure.deckBracing.option === 'slab'
      ? s.step('GA', 'kN', label.GA)`${concreteModulus(s, deck.slab.fc)} / 2.4 * ${deck.slab.thickness} * ${deck.width}`
      : undefined;
  const members = membersOf(s, inputs, layout, E);

  const loading = sheet.section('loads', text('Loads', 'Beban'));
  const weights = weightsOf(loading, inputs, members, L);
  const traffic = new Traffic(loading, loads, layout, L);
  const lateral = lateralOf(loading, inputs, layout, members, L);
  const classes = weights.totals.map(([load]) => load);
  const combinations = combinationsOf(loading, loads, classes);

  const innerStations = [...layout.plane.deck.keys()].filter((station) => !layout.plane.supports.includes(station));
  const model = modelOf(layout, members, {
    E: valueIn(E, 'kPa'),
    G: valueIn(G, 'kPa'),
    unitWeight: valueIn(weights.unitWeight),
    pinned: structure.joints.option === 'pinned',
    pinnedBeams: new Set(structure.crossBeams.option === 'pinned' ? innerStations : []),
    slab: slab && valueIn(slab),
  });
  const lumped = lumpedWeights(layout, members, weights);
  const cases = staticLoads(inputs, layout, members, weights, lateral, lumped);
  const spectrum =
    earthquake && [earthquake.As, earthquake.SDS, earthquake.SD1, earthquake.Csm].map(({ base }) => base);
  const key = JSON.stringify([model, cases, spectrum]);
  let solved = latest.get(loads);
  if (solved?.key !== key) {
    const frame = new Frame(model);
    solved = { key, frame, solutions: mapCases(cases, (each) => frame.solve(each)), forces: new Map() };
    latest.set(loads, solved);
  }
  const { frame, solutions, forces } = solved;
  const [x, y] =
    earthquake && solutions.EQ
      ? [
          shakingOf(loading, earthquake, 'x', solutions.EQ[0], lumped),
          shakingOf(loading, earthquake, 'y', solutions.EQ[1], lumped),
        ]
      : [];
  const kv = loads.settings2005?.kv;
  const shaking = { x: x?.base ?? 0, y: y?.base ?? 0, vertical: kv?.base ?? 0 };
  const effects = (solved.effects ??= new Effects(
    frame,
    layout,
    valueIn(deck.carriageway, 'm'),
    traffic,
    solutions,
    shaking,
  ));

  const stability = sheet.section('stability', text('Stability', 'Stabilitas'));
  solved.buckling ??= combinations.ultimate
    .slice(0, 1)
    .flatMap((combination) => bucklingOf(frame, layout, members, { loads, weights, traffic, combination }));
  const buckling = solved.buckling.map((each, i) => ({
    ...each,
    factor: stability.solved(`lambda_cr,${i + 1}`, '-', label.factor, {
      method: 'truss-buckling',
      description: text(`${each.label.en}. ${label.buckling.en}`, `${each.label.id}. ${label.buckling.id}`),
      inputs: [structure.joints],
      value: Number(each.mode.factor.toPrecision(5)),
    }),
  }));
  const lowestFactor = stability.step('lambda_cr', '-', label.lowest)`${least(buckling.map(({ factor }) => factor))}`;

  const quake = [x, y, kv].filter((each) => each !== undefined);
  const writer = new ForceWriter(rules, traffic, classes, {
    ...Object.fromEntries(weights.totals.map(([load, weight]) => [load, [weight]])),
    TD: [loads.p, traffic.laneAllowance, loads.loadedWidth],
    TT: [loads.wheel, loads.lanes],
    TP: [deck.walkway],
    TB: [lateral.braking],
    EWs: [lateral.wind],
    EWL: [loads.vehicleWind],
    EWu: loads.uplift && [loads.uplift],
    ET: [structure.warming, lateral.alpha],
    EQ: quake.length > 0 ? quake : undefined,
  });
  return {
    ...{
      inputs,
      layout,
      members,
      panel,
      L,
      weights,
      lateral,
      traffic,
      combinations,
      effects,
      buckling,
      lowestFactor,
      writer,
    },
    forces: new Map(
      members
        .filter(({ role }) => role !== 'stringer')
        .map((member) => [member, remembered(forces, member.name, () => effects.ofMember(member))]),
    ),
    sway: swayAmplifier(stability, basis.steel, lowestFactor),
  };
}

export function analyse(sheet: Sheet, inputs: TrussInputs): Analysis {
  try {
    return analysed(sheet, inputs);
  } catch (error) {
    if (error instanceof FrameError) throw new CalculationProblem({ path: 'members', message: label.unsolved });
    throw error;
  }
}
