import { axleTrain, ContinuousBeam, peakMoment } from '@bentang/analysis';
import { f, remembered, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2005, uniformMoment, type DeckEffects, type ISection, type Permanent } from '@bentang/standards';
import { brakingCouple, distribute, type GirderStiffness } from '../distribution';
import { momentLabel, shearLabel, type LoadName } from '../effect-labels';
import type { GirderShare, RoadLoads, TrafficShare } from '../road-loads';
import type { GirderInputs } from './inputs';
import type { CompositeSection } from './section';

const label = {
  steel: text('Weight of the steel', 'Berat baja'),
  MS: text('Self weight (MS)', 'Berat sendiri (MS)'),
  lane: text('Uniform lane load on the girder', 'Beban terbagi rata pada gelagar'),
  knife: text('Knife-edge load on the girder', 'Beban garis pada gelagar'),
  J: text('Torsion constant of the steel', 'Konstanta puntir baja'),
  Mu: text('Design moment', 'Momen terfaktor'),
  Vu: text('Design shear', 'Geser terfaktor'),
  truckMethod: text(
    'Axles of 50, 225 and 225 kN, moved both ways over the influence line, with the rear spacing from 4 to 9 m',
    'Gandar 50, 225, dan 225 kN dijalankan dua arah pada garis pengaruh, dengan jarak gandar belakang 4 sampai 9 m',
  ),
};

const truck = axleTrain(loads2005.truck);

/** The unfactored loads on one girder. */
export interface Actions extends Readonly<Record<'L' | 'wSteel' | 'wMS' | 'wTD' | 'P', Quantity>> {
  readonly loads: RoadLoads;
  readonly share: GirderShare;
  readonly beam: ContinuousBeam;
  /** The truck's peak moment in each stretch searched so far. Mirror-image panels ask for the same one. */
  readonly peaks: Map<string, number>;
  /** The knife edge as it is shared near a support. */
  readonly shearP: Quantity;
  readonly couple?: Quantity;
  readonly wEQ?: Quantity;
}

function stiffnessOf(
  s: Sheet,
  { A, Ix, d, h, tw, top, bottom }: ISection,
  { short, n }: CompositeSection,
): GirderStiffness {
  const J = s.step('J', 'mm4', label.J)`(${top.b} * ${top.t}^3 + ${h} * ${tw}^3 + ${bottom.b} * ${bottom.t}^3) / 3`;
  return {
    A,
    I: Ix,
    J,
    Ic: short.I,
    modularRatio: n,
    toTop: f`(${top.b} * ${top.t}^2 / 2 + ${h} * ${tw} * (${top.t} + ${h} / 2) + ${bottom.b} * ${bottom.t} * (${d} - ${bottom.t} / 2)) / ${A}`,
    crossBeams: 'rigid',
  };
}

export function actionsOf(
  s: Sheet,
  { loads, position, distribution, steel }: GirderInputs,
  section: ISection,
  composite: CompositeSection,
): Actions {
  const { deck, rules } = loads;
  const L = deck.span;
  const share = distribute(s.scope('share'), loads, distribution, (s) => stiffnessOf(s, section, composite))(
    s.scope('share'),
    position.option,
  );
  const own = s.under(rules.provisions.selfWeight);
  const wSteel = own.step('w_steel', 'kN/m', label.steel)`${section.A} * ${steel.unitWeight} + ${steel.fittings}`;
  const wMS = own.step('w_MS', 'kN/m', label.MS)`${wSteel} + ${share.wSlab}`;
  const lane = s.under(rules.provisions.laneSpread);
  const wTD = lane.step('w_TD', 'kN/m', label.lane)`${loads.q} * ${share.laneWidth}`;
  const knife = (symbol: string, { laneWidth }: TrafficShare): Quantity =>
    lane.step(symbol, 'kN', label.knife)`(1 + ${loads.laneAllowance}) * ${loads.p} * ${laneWidth}`;
  const P = knife('P_TD', share);
  return {
    loads,
    share,
    beam: new ContinuousBeam({ spans: [valueIn(L, 'm')], EI: [1] }),
    peaks: new Map(),
    L,
    wSteel,
    wMS,
    wTD,
    P,
    shearP: share.shear.laneWidth === share.laneWidth ? P : knife('P_TD,V', share.shear),
    couple: brakingCouple(s, loads, share, f`${section.d} + ${composite.slab.ts} - ${composite.short.y}`),
    wEQ: rules.verticalEarthquake?.(s, [wMS, share.wMA, ...(share.wBarrier ? [share.wBarrier] : [])]),
  };
}

type Uniform = Pick<DeckEffects, 'permanent' | 'EWL' | 'EQ'> & Readonly<Record<'steel' | 'slab', Quantity>>;
export type GirderEffects = DeckEffects & Uniform & Readonly<Record<'TD' | 'TT', Quantity>>;

export interface DesignEffect {
  readonly effects: GirderEffects;
  /** One whole truck, before its share and dynamic allowance. */
  readonly truck: Quantity;
  readonly ultimate: Quantity;
}

/** Of the permanent loads, the steel and the slab come first: they act on the bare steel. */
function uniformEffects(
  { wSteel, wEQ, share, loads }: Actions,
  effect: (name: LoadName, w: Quantity) => Quantity,
): Uniform {
  const [steel, slab] = [effect('steel', wSteel), effect('slab', share.wSlab)];
  const barrier: Permanent = share.wBarrier ? [['cast-in-place', effect('barrier', share.wBarrier)]] : [];
  return {
    steel,
    slab,
    permanent: [
      ['steel', steel],
      [loads.deck.slab.construction.option, slab],
      ...barrier,
      ['MA', effect('MA', share.wMA)],
    ],
    EWL: loads.wEW && effect('EW', loads.wEW),
    EQ: wEQ && effect('EQ', wEQ),
  };
}

/** The permanent effects on the bare steel, and those on the composite section. */
export function stages({ permanent }: GirderEffects): readonly [bare: Permanent, composite: Permanent] {
  return [permanent.slice(0, 2), permanent.slice(2)];
}

export function truckOn(
  { share, loads }: Actions,
  effect: 'moment' | 'shear',
  loaded: 'truck' | 'singleTruck' = 'truck',
): loads2005.TruckOnGirder {
  return {
    share: (effect === 'shear' ? share.shear : share)[loaded],
    allowance: loads.truckAllowance,
    provision: loads.rules.provisions.truck,
  };
}

const bySpan = new WeakMap<Quantity, Map<string, number>>();

/** The truck's effects rest on the span alone, and are most of the work for a girder whose plates alone have changed. */
function onSpan(L: Quantity, key: string, find: () => number): number {
  return remembered(
    remembered(bySpan, L, () => new Map<string, number>()),
    key,
    find,
  );
}

/**
 * The largest moment between `from` and `x`, which is at most midspan. Each load takes its own
 * maximum and the maxima are added, although the truck's lies a little to one side.
 */
export function designMoment(s: Sheet, actions: Actions, x: Quantity, from: Quantity = x): DesignEffect {
  const { L, beam, share, wTD, P, couple, loads } = actions;
  const step = (name: LoadName): ReturnType<Sheet['step']> => s.step(`M_${name}`, 'kNm', momentLabel[name]);
  const uniform = (name: LoadName, w: Quantity): Quantity => step(name)`${uniformMoment(w, x, L)}`;
  const stretch = [valueIn(from, 'm'), valueIn(x, 'm')] as const;
  const whole = s.under(loads.rules.provisions.truck).solved('M_truck', 'kNm', momentLabel.truck, {
    method: 'axle-train peak moment',
    description: label.truckMethod,
    inputs: [...new Set([L, from, x])],
    value: remembered(actions.peaks, stretch.map((at) => at.toFixed(9)).join(), () =>
      onSpan(L, `M ${stretch.join()}`, () => peakMoment(beam, truck, 0, stretch).value),
    ),
    scale: 1000,
    see: 'moment',
  });
  const effects = {
    ...uniformEffects(actions, uniform),
    TD: step('TD')`${uniformMoment(wTD, x, L)} + ${P} * ${x} * (${L} - ${x}) / ${L}`,
    TT: loads2005.truckEffect(s, 'M_TT', whole, truckOn(actions, 'moment')),
    TB: couple && step('TB')`${couple} * (${L} - ${x}) / ${L}`,
    TP: share.wTP && uniform('TP', share.wTP),
  };
  return { effects, truck: whole, ultimate: loads.rules.ultimate(s, 'M', label.Mu, effects).value };
}

/** The largest shear at `x` from a support. Traffic stands on the far side only, and so loads a shorter length. */
export function designShear(s: Sheet, actions: Actions, x: Quantity): DesignEffect {
  const { L, beam, shearP: P, couple, loads } = actions;
  const share = actions.share.shear;
  const step = (name: LoadName): ReturnType<Sheet['step']> => s.step(`V_${name}`, 'kN', shearLabel[name]);
  const farSide = f`(${L} - ${x})^2 / (2 * ${L})`;
  const whole = s.under(loads.rules.provisions.truck).solved('V_truck', 'kN', shearLabel.truck, {
    method: 'axle-train shear',
    description: label.truckMethod,
    inputs: [L, x],
    value: onSpan(
      L,
      `V ${x.base}`,
      () => truck.extremes(beam.shearLine({ span: 0, offset: valueIn(x, 'm') })).max.value,
    ),
    scale: 100,
    see: 'shear',
  });
  const effects = {
    ...uniformEffects(actions, (name, w) => step(name)`${w} * (${L} / 2 - ${x})`),
    TD: step(
      'TD',
    )`${loads.rules.laneIntensity(s, f`${L} - ${x}`)} * ${share.laneWidth} * ${farSide} + ${P} * (${L} - ${x}) / ${L}`,
    TT: loads2005.truckEffect(s, 'V_TT', whole, truckOn(actions, 'shear')),
    TB: couple && step('TB')`${couple} / ${L}`,
    TP: share.wTP && step('TP')`${share.wTP} * ${farSide}`,
  };
  return { effects, truck: whole, ultimate: loads.rules.ultimate(s, 'V', label.Vu, effects).value };
}

/** Self weight as one figure, as hand calculations give it. */
export function selfWeightMoment(s: Sheet, { steel, slab }: GirderEffects): Quantity {
  return s.step('M_MS', 'kNm', momentLabel.MS)`${steel} + ${slab}`;
}
