import type { Action as Reaction, FrameSolution } from '@bentang/analysis';
import { f, fill, literal, sum, text, type Case, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2016 } from '@bentang/standards';
import { componentStep, type Action } from '../substructure/actions';
import {
  laneActions,
  loadNames,
  PEDESTRIANS,
  permanentAction,
  VEHICLES,
  type BearingLine,
} from '../substructure/bearing-line';
import type { Analysis } from './analyse';
import { EITHER, extremeOf } from './design-forces';
import { rounded, type Effect } from './effects';
import { signOf } from './layout';
import { bearingsOf, type Bearing } from './model';

const label = {
  bearing: text('Support {line}, node {node}', 'Tumpuan {line}, titik {node}'),
  support: text('Support {line}', 'Tumpuan {line}'),
  reaction: text('Reaction', 'Reaksi'),
  across: text('Force across the bridge', 'Gaya melintang jembatan'),
  along: text('Force along the bridge', 'Gaya memanjang jembatan'),
  overturning: text('Overturning moment', 'Momen guling'),
  dead: text('Permanent load on one bearing', 'Beban tetap pada satu perletakan'),
  lift: text('lane load that lifts it (TD)', 'beban lajur yang mengangkat (TD)'),
  liftCrowd: text('pedestrians that lift it (TP)', 'pejalan kaki yang mengangkat (TP)'),
  warming: text('temperature difference (ET)', 'beda temperatur (ET)'),
  centroid: text('Height of the steel’s centroid', 'Tinggi titik berat baja'),
  weighed: text('From the members’ volumes.', 'Dari volume batang.'),
  mass: text('Height of the centre of mass', 'Tinggi pusat massa'),
  span: text('Span at this support', 'Bentang pada tumpuan ini'),
  movement: text('Distance from the fixed bearings', 'Jarak dari perletakan tetap'),
  bearings: text('Bearings in the line', 'Jumlah perletakan sebaris'),
  angle: text('Angle of the wind that pushes most along the bridge', 'Sudut angin dengan dorongan memanjang terbesar'),
  windAlong: text('Wind along the bridge', 'Angin memanjang jembatan'),
};

/** What the bearing exerts on the truss: upward, along x and along y. */
export interface BearingEffects extends Bearing, Case, Readonly<Record<'vertical' | 'along' | 'across', Effect>> {}

/** Of both bearings together. */
type LineEffects = Readonly<Record<'P' | 'Ty' | 'My', Effect>>;

export interface Reactions {
  readonly bearings: readonly BearingEffects[];
  readonly lines: readonly LineEffects[];
  readonly massHeight: Quantity;
  /** The greatest design reaction on a bearing of each support. */
  readonly greatest: readonly Quantity[];
}

export const reactionName = { letter: 'R', unit: 'kN', title: label.reaction };

/** Writes the reactions of each support. Its two bearings differ only under wind and earthquake. */
export function reactionsOf(sheet: Sheet, analysis: Analysis): Reactions {
  const { layout, effects, members, weights, lateral, combinations, writer } = analysis;
  const of = (nodes: readonly Bearing[], force: Reaction, arm: (bearing: Bearing) => number = () => 1): Effect =>
    effects.of((solution: FrameSolution) =>
      nodes.reduce((total, each) => total + arm(each) * solution.reaction(each.node)[force], 0),
    );
  const bearings = bearingsOf(layout).map((bearing) => ({
    ...bearing,
    label: fill(label.bearing, { line: bearing.line + 1, node: bearing.node }),
    vertical: of([bearing], 'fz'),
    along: of([bearing], 'fx'),
    across: of([bearing], 'fy'),
  }));
  const pairs = layout.plane.supports.map((_, line) => bearings.filter((each) => each.line === line));

  const greatest = pairs.map((pair, line) => {
    const title = fill(label.support, { line: line + 1 });
    const s = sheet.section(`support-${line + 1}`, title);
    const worst = (way: 'vertical' | 'along' | 'across', signs: readonly (1 | -1)[]): ReturnType<typeof extremeOf> =>
      extremeOf(
        pair.map((each) => each[way]),
        signs,
        combinations.ultimate,
      );
    writer.design(s, { letter: 'H_y', unit: 'kN', title: label.across }, worst('across', EITHER));
    if (pair.some(({ holds }) => holds.along))
      writer.design(s, { letter: 'H_x', unit: 'kN', title: label.along }, worst('along', EITHER));
    return writer.design(
      s,
      { ...reactionName, title: fill(text('{title}, one bearing', '{title}, satu perletakan'), { title }) },
      worst('vertical', [1]),
    );
  });

  const s = sheet.section('supports', text('Supports', 'Tumpuan'));
  const moment = (arm: (z: number) => number): number =>
    members.reduce(
      (total, { section, length, from, to }) => total + section.shape.A.base * length * arm((from.z + to.z) / 2),
      0,
    );
  const centroid = s.solved('z_s', 'm', label.centroid, {
    method: 'truss-centroid',
    description: label.weighed,
    inputs: [],
    value: rounded(moment((z) => z) / moment(() => 1)),
  });
  const moments = weights.totals.map(([load, weight]) => f`${weight} * ${load === 'steel' ? centroid : lateral.road}`);
  return {
    bearings,
    lines: pairs.map((pair) => ({
      P: of(pair, 'fz'),
      Ty: of(pair, 'fy'),
      My: of(pair, 'fz', ({ side }) => (signOf(side) * layout.spacing) / 2),
    })),
    massHeight: s.step('z_m', 'm', label.mass)`${sum(moments)} / ${weights.total}`,
    greatest,
  };
}

/** Between the extremes of temperature, over a length. */
export function thermalMovement(s: Sheet, { inputs: { loads }, lateral }: Analysis, length: Quantity): Quantity {
  return loads2016.thermalMovement(
    s.under(loads.rules.provisions.temperature),
    lateral.alpha,
    length,
    loads.temperature,
  );
}

function actionsOn(s: Sheet, analysis: Analysis, { P, Ty, My }: LineEffects): Action[] {
  const { inputs, writer, traffic } = analysis;
  const { deck, lanes, loadedWidth } = inputs.loads;
  const named = (id: keyof typeof loadNames): Pick<Action, 'id' | 'label'> => ({ id, label: loadNames[id] });
  const down = { letter: 'R', unit: 'kN', title: label.reaction };
  const [TD, TT, TP] = [
    writer.transient(s, down, P, 1, 'TD'),
    writer.transient(s, down, P, 1, 'TT'),
    writer.transient(s, down, P, 1, 'TP'),
  ];
  const walkers = componentStep(s, named('TPe'), 'P')`${TP} / 2`;
  const [lone, all] = [traffic.convoys[0]?.trucks ?? 1, Math.max(...traffic.convoys.map(({ trucks }) => trucks))];
  const truck = componentStep(s, named('TTe'), 'P')`${TT} * ${literal(lone)} / ${literal(all)}`;
  const eccentric = (id: 'TT' | 'TTe', force: Quantity, width: Quantity | ReturnType<typeof f>): Action => ({
    ...named(id),
    load: 'traffic',
    oneOf: VEHICLES,
    reverses: 'y',
    P: force,
    My: componentStep(s, named(id), 'My')`${force} * max(0, ${deck.carriageway} - ${width}) / 2`,
  });
  const [whole, ...half] = laneActions(s, TD, deck.carriageway);
  const offset = f`(2 * ${loadedWidth} - ${deck.carriageway}) * (${deck.carriageway} - ${loadedWidth}) / (2 * ${loadedWidth})`;
  const wind = (load: 'EWs' | 'EWL'): Action => {
    const worse = (effect: Effect): number => (effect.max[load] >= effect.min[load] ? 1 : -1);
    return {
      ...named(load),
      load,
      reverses: 'y',
      Ty: writer.transient(s, { letter: 'T_y', unit: 'kN', title: label.across }, Ty, worse(Ty), load),
      My: writer.transient(s, { letter: 'M_y', unit: 'kNm', title: label.overturning }, My, worse(My), load),
    };
  };
  const actions: Action[] = [
    ...writer.permanent(s, down, P).map(([load, force]) => permanentAction(load, force)),
    ...(whole ? [{ ...whole, reverses: 'y' as const, My: componentStep(s, whole, 'My')`${TD} * ${offset}` }] : []),
    ...half,
    eccentric('TT', TT, f`${lanes} * 2.75[m]`),
    eccentric('TTe', truck, f`2.75[m]`),
    { ...named('TP'), load: 'traffic', oneOf: PEDESTRIANS, P: TP },
    {
      ...named('TPe'),
      load: 'traffic',
      oneOf: PEDESTRIANS,
      reverses: 'y',
      P: walkers,
      My: componentStep(s, named('TPe'), 'My')`${walkers} * (${deck.carriageway} + ${deck.footwayWidth}) / 2`,
    },
    wind('EWs'),
    wind('EWL'),
  ];
  const up = { letter: 'U', unit: 'kN', title: text('Uplift', 'Gaya angkat') };
  const lifting = (action: Omit<Action, 'P'>, load: 'TD' | 'TP' | 'EWu' | 'ET'): Action[] =>
    P.min[load] > 0.01
      ? [{ ...action, P: componentStep(s, action, 'P')`-${writer.transient(s, up, P, -1, load)}` }]
      : [];
  const warming = { label: label.warming, load: 'EUn', oneOf: 'warming' } as const;
  return [
    ...actions,
    ...lifting({ id: 'TDu', label: label.lift, load: 'traffic', oneOf: VEHICLES }, 'TD'),
    ...lifting({ id: 'TPu', label: label.liftCrowd, load: 'traffic', oneOf: PEDESTRIANS }, 'TP'),
    ...lifting({ ...named('up'), load: 'uplift' }, 'EWu').map((action): Action => ({
      ...action,
      reverses: 'y',
      My: writer.transient(s, { letter: 'M_y', unit: 'kNm', title: label.overturning }, My, 1, 'EWu'),
    })),
    ...lifting({ ...warming, id: 'ETu' }, 'ET').flatMap((action) => [
      action,
      { ...warming, id: 'ETd', P: writer.transient(s, down, P, 1, 'ET') },
    ]),
  ];
}

/** The bearings are taken at the level of the deck chords. */
export function bearingLineOf(
  s: Sheet,
  analysis: Analysis,
  { lines, massHeight }: Reactions,
  index: number,
): BearingLine {
  const { inputs, layout, panel, weights, lateral } = analysis;
  const { wind } = inputs.loads;
  const { supports, fixed } = layout.plane;
  const [line, station] = [lines[index], supports[index]];
  if (!line || station === undefined) throw new RangeError(`There is no support ${index}`);
  const neighbours = [supports[index - 1], supports[index + 1]].filter((each) => each !== undefined);
  const panels = neighbours.reduce((total, each) => total + Math.abs(each - station), 0) / neighbours.length;
  const distance = s.step('L_T', 'm', label.movement)`${literal(Math.abs(station - fixed))} * ${panel}`;
  const skewed = wind && loads2016.skewedWind(s, s.constant('alpha_w', 'deg', label.angle, 60), 'truss');
  return {
    actions: actionsOn(s, analysis, line),
    weight: weights.total,
    braking: lateral.braking,
    windAlong: skewed && s.step('H_EWx', 'kN', label.windAlong)`${lateral.wind} * ${skewed.along} / 3.6[kPa]`,
    depth: lateral.road,
    brakingHeight: lateral.vehicleHeight,
    massHeight,
    movement: thermalMovement(s, analysis, distance),
    span: s.step('L_s', 'm', label.span)`${literal(panels)} * ${panel}`,
    bearings: s.constant('n_b', '-', label.bearings, 2),
    spacing: inputs.structure.spacing,
    wind,
  };
}
