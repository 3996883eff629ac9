import { f, text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { loads2016, type DeckLoad } from '@bentang/standards';
import type { RoadLoads } from '../road-loads';
import type { Superstructure } from '../superstructure';
import { componentStep, type Action } from './actions';

/** What a superstructure puts on one line of bearings, unfactored. */
export interface BearingLine {
  /**
   * About the middle of the line, at the level of the bearings: permanent loads, each arrangement of traffic, and wind
   * across the bridge. Whatever acts along the bridge depends on the bearings, and is given below for them to share.
   */
  readonly actions: readonly Action[];
  /** On the whole superstructure, from joint to joint. Braking includes traction. */
  readonly weight: Quantity;
  readonly braking: Quantity;
  readonly windAlong?: Quantity;
  /** Heights above the bearings: of the road or rail, of the braking force, and of the centre of mass. */
  readonly depth: Quantity;
  readonly brakingHeight: Quantity;
  readonly massHeight: Quantity;
  /** At this line, between the extremes of temperature, if the superstructure moves about its middle. */
  readonly movement: Quantity;
  /** The span that ends here, or the mean of the two that meet. */
  readonly span: Quantity;
  /** The bearings are evenly spaced. */
  readonly bearings: Quantity;
  readonly spacing: Quantity;
  /** Where they are not, `spacing` is their mean: the y of each in m, and its reaction under a unit My. */
  readonly places?: readonly Readonly<Record<'y' | 'perMoment', number>>[];
  readonly steelBox?: boolean;
  /** Then EWL is what the wind with a train adds to 0.3 EWs. */
  readonly rail?: boolean;
  readonly wind?: loads2016.Wind;
  /** Of a simple road span, so that a pier can load two of them together. */
  readonly road?: RoadLoads;
}

/** The outputs of a superstructure that is not one simple span on girders. */
export interface Supported {
  readonly supports: number;
  /** Lines are counted from 0. The steps are written on the support's sheet. */
  bearingLine(s: Sheet, index: number): BearingLine;
}

export const loadNames = {
  steel: text('steel of the deck (MS)', 'baja bangunan atas (MS)'),
  precast: text('precast concrete of the deck (MS)', 'beton pracetak bangunan atas (MS)'),
  'cast-in-place': text('concrete of the deck (MS)', 'beton bangunan atas (MS)'),
  MA: text('superimposed dead load (MA)', 'beban mati tambahan (MA)'),
  TD: text('lane load (TD)', 'beban lajur (TD)'),
  TDe: text('lane load on one side (TD)', 'beban lajur pada satu sisi (TD)'),
  TT: text('a truck in every lane (TT)', 'truk pada tiap lajur (TT)'),
  TTe: text('one truck at the kerb (TT)', 'satu truk di tepi (TT)'),
  TP: text('pedestrians (TP)', 'pejalan kaki (TP)'),
  TPe: text('pedestrians on one side (TP)', 'pejalan kaki pada satu sisi (TP)'),
  EWs: text('wind on the structure (EWs)', 'angin pada struktur (EWs)'),
  EWL: text('wind on vehicles (EWL)', 'angin pada kendaraan (EWL)'),
  up: text('wind uplift', 'gaya angkat angin'),
} satisfies Record<string, Text>;

const label = {
  braking: text('Height of the braking force above the bearings', 'Tinggi gaya rem di atas perletakan'),
  mass: text('Height of the deck’s mass above the bearings', 'Tinggi massa bangunan atas di atas perletakan'),
  movement: text('Thermal movement at this end', 'Pergerakan temperatur pada ujung ini'),
  angle: text('Angle of the wind that pushes most along the bridge', 'Sudut angin dengan dorongan memanjang terbesar'),
  along: text('Wind along the span', 'Angin memanjang pada bentang'),
};

const PERMANENT_IDS: Readonly<Record<DeckLoad, string>> = {
  steel: 'MSs',
  precast: 'MSp',
  'cast-in-place': 'MSc',
  MA: 'MA',
};

/** The same load has the same id on every line, so that two spans on one pier share its factor. */
export function permanentAction(load: DeckLoad, P: Quantity): Action {
  return { id: PERMANENT_IDS[load], label: loadNames[load], load, P };
}

/** The alternatives for vehicles and for pedestrians. */
export const VEHICLES = 'vehicles';
export const PEDESTRIANS = 'pedestrians';

const named = (id: keyof typeof loadNames): Pick<Action, 'id' | 'label'> => ({ id, label: loadNames[id] });

/** Lane load on the whole carriageway, and on one half of it. */
export function laneActions(s: Sheet, P: Quantity, carriageway: Quantity): Action[] {
  const half = componentStep(s, named('TDe'), 'P')`${P} / 2`;
  const My = componentStep(s, named('TDe'), 'My')`${half} * ${carriageway} / 4`;
  return [
    { ...named('TD'), load: 'traffic', oneOf: VEHICLES, P },
    { ...named('TDe'), load: 'traffic', oneOf: VEHICLES, reverses: 'y', P: half, My },
  ];
}

/** A force across the bridge, `height` above the bearings. */
export function windAction(s: Sheet, load: 'EWs' | 'EWL', Ty: Quantity, height: ReturnType<typeof f>): Action {
  return { ...named(load), load, reverses: 'y', Ty, My: componentStep(s, named(load), 'My')`${Ty} * ${height}` };
}

export function simpleSpanLine(s: Sheet, { loads, reactions, depth }: Superstructure): BearingLine {
  const { deck, lanes, rules } = loads;
  const step = (id: keyof typeof loadNames, component: 'P' | 'Ty' | 'My'): ReturnType<Sheet['step']> =>
    componentStep(s, named(id), component);
  const lone = rules.lonePresence?.(s);
  const truck = step(
    'TTe',
    'P',
  )`${lone ? f`${reactions.TT} * ${lone} / max(${lanes}, ${lone})` : f`${reactions.TT} / ${lanes}`}`;
  const walkers = step('TPe', 'P')`${reactions.TP} / 2`;
  const brakingHeight = s.step('z_TB', 'm', label.braking)`${depth} + 1.8[m]`;
  const actions: Action[] = [
    ...reactions.permanent.map(([load, P]) => permanentAction(load, P)),
    ...laneActions(s, reactions.TD, deck.carriageway),
    { ...named('TT'), load: 'traffic', oneOf: VEHICLES, P: reactions.TT },
    {
      ...named('TTe'),
      load: 'traffic',
      oneOf: VEHICLES,
      reverses: 'y',
      P: truck,
      My: step('TTe', 'My')`${truck} * max(0, ${deck.carriageway} - 2.75[m]) / 2`,
    },
    { ...named('TP'), load: 'traffic', oneOf: PEDESTRIANS, P: reactions.TP },
    {
      ...named('TPe'),
      load: 'traffic',
      oneOf: PEDESTRIANS,
      reverses: 'y',
      P: walkers,
      My: step('TPe', 'My')`${walkers} * (${deck.carriageway} + ${deck.footwayWidth}) / 2`,
    },
    windAction(s, 'EWs', step('EWs', 'Ty')`${reactions.EWs} / 2`, f`(${depth} + ${deck.barrier.height}) / 2`),
    windAction(s, 'EWL', step('EWL', 'Ty')`${reactions.EWL} / 2`, f`${brakingHeight}`),
  ];
  if (reactions.uplift) {
    const P = step('up', 'P')`-${reactions.uplift} / 2`;
    actions.push({ ...named('up'), load: 'uplift', reverses: 'y', P, My: step('up', 'My')`${P} * ${deck.width} / 4` });
  }
  const skewed = loads.wind && loads2016.skewedWind(s, s.constant('alpha_w', 'deg', label.angle, 60), 'girder');
  return {
    actions,
    weight: reactions.weight,
    braking: reactions.TB,
    windAlong: skewed && s.step('H_EWx', 'kN', label.along)`${reactions.EWs} * ${skewed.along} / 2.4[kPa]`,
    depth,
    brakingHeight,
    // The slab and what lies on it are about half of the weight, and the girders the rest.
    massHeight: s.step('z_m', 'm', label.mass)`0.75 * ${depth}`,
    movement: s.step('Delta_T', 'mm', label.movement)`${reactions.movement} / 2`,
    span: deck.span,
    bearings: deck.girders.count,
    spacing: deck.girders.spacing,
    wind: loads.wind,
    road: loads,
  };
}
