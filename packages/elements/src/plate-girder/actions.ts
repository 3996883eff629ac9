import { axleTrain, ContinuousBeam, peakMoment } from '@bentang/analysis';
import { f, fill, text, valueIn, type Formula, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { loads2005, type ISection } from '@bentang/standards';
import type { GirderShare, RoadLoads } from '../road-loads';
import type { GirderInputs } from './inputs';
import type { CompositeSection } from './section';

const label = {
  steel: text('Weight of the steel', 'Berat baja'),
  MS: text('Self weight (MS)', 'Berat sendiri (MS)'),
  lane: text('Uniform lane load on the girder', 'Beban terbagi rata pada gelagar'),
  knife: text('Knife-edge load on the girder', 'Beban garis pada gelagar'),
  centroid: text('Top of the slab above the composite centroid', 'Permukaan pelat dari titik berat komposit'),
  couple: text('Braking couple', 'Kopel gaya rem'),
  exposed: text('Depth exposed to the wind', 'Tinggi bidang yang terkena angin'),
  moment: text('Moment, {load}', 'Momen, {load}'),
  shear: text('Shear, {load}', 'Geser, {load}'),
  Mu: text('Design moment', 'Momen terfaktor'),
  Vu: text('Design shear', 'Geser terfaktor'),
  truckMethod: text(
    'Axles of 50, 225 and 225 kN, moved both ways over the influence line, with the rear spacing from 4 to 9 m',
    'Gandar 50, 225, dan 225 kN dijalankan dua arah pada garis pengaruh, dengan jarak gandar belakang 4 sampai 9 m',
  ),
};

const loadNames = {
  steel: text('steel', 'baja'),
  slab: text('slab', 'pelat'),
  MS: text('self weight', 'berat sendiri'),
  MA: text('superimposed dead load', 'beban mati tambahan'),
  TD: text('lane load D', 'beban lajur D'),
  truck: text('one whole truck', 'satu truk penuh'),
  TB: text('braking', 'gaya rem'),
  TP: text('pedestrians', 'pejalan kaki'),
  EW: text('wind on vehicles', 'angin pada kendaraan'),
  EQ: text('earthquake', 'gempa'),
};
type LoadName = keyof typeof loadNames;

const labelsFor = (template: Text): Record<LoadName, Text> =>
  Object.fromEntries(Object.entries(loadNames).map(([name, load]) => [name, fill(template, { load })])) as Record<
    LoadName,
    Text
  >;
const momentLabel = labelsFor(label.moment);
const shearLabel = labelsFor(label.shear);

const truck = axleTrain(loads2005.truck);

/** The unfactored loads on one girder. */
export interface Actions extends Readonly<Record<'L' | 'wSteel' | 'wMS' | 'wTD' | 'P' | 'couple' | 'wEQ', Quantity>> {
  readonly loads: RoadLoads;
  readonly share: GirderShare;
  readonly beam: ContinuousBeam;
}

export function actionsOf(
  s: Sheet,
  { loads, position, steel }: GirderInputs,
  section: ISection,
  { short, slab }: CompositeSection,
): Actions {
  const { deck } = loads;
  const L = deck.span;
  const share = loads[position.option];
  const own = s.under(loads2005.provisions.selfWeight);
  const wSteel = own.step('w_steel', 'kN/m', label.steel)`${section.A} * ${steel.unitWeight} + ${steel.fittings}`;
  const wMS = own.step('w_MS', 'kN/m', label.MS)`${wSteel} + ${share.wSlab}`;
  const lane = s.under(loads2005.provisions.laneSpread);
  const wTD = lane.step('w_TD', 'kN/m', label.lane)`${loads.q} * ${share.laneWidth}`;
  const P = lane.step('P_TD', 'kN', label.knife)`(1 + ${loads.laneAllowance}) * ${loads.p} * ${share.laneWidth}`;

  const braking = loads2005.brakingForce(s, { width: share.laneWidth, L, p: loads.p });
  const centroid = s.step('z_c', 'm', label.centroid)`${section.d} + ${slab.ts} - ${short.y}`;
  const couple = s.step(
    'C_TB',
    'kNm',
    label.couple,
  )`${braking} * ${loads2005.brakingArm(s, deck.surfacing.asphalt, centroid)}`;
  const wEQ = loads2005.verticalEarthquake(s, { kv: loads.kv, wMS, wMA: share.wMA });

  const depth = s.step('d_EW', 'm', label.exposed)`${section.d} + ${slab.ts} + ${deck.barrier.height}`;
  loads2005.windOnStructure(s, { Vw: loads.Vw, width: deck.width, depth, L });

  const beam = new ContinuousBeam({ spans: [valueIn(L, 'm')], EI: [1] });
  return { loads, share, beam, L, wSteel, wMS, wTD, P, couple, wEQ };
}

export interface DesignEffect {
  readonly effects: loads2005.Effects;
  /** One whole truck, before its share and dynamic allowance. */
  readonly truck: Quantity;
  readonly ultimate: Quantity;
}

type Uniform = Pick<loads2005.Effects, 'steel' | 'slab' | 'MA' | 'EW' | 'EQ'>;

function uniformEffects(
  { wSteel, wEQ, share, loads }: Actions,
  effect: (name: LoadName, w: Quantity) => Quantity,
): Uniform {
  return {
    steel: effect('steel', wSteel),
    slab: effect('slab', share.wSlab),
    MA: effect('MA', share.wMA),
    EW: effect('EW', loads.wEW),
    EQ: effect('EQ', wEQ),
  };
}

export function truckOn({ share, loads }: Actions, loaded: 'truck' | 'singleTruck' = 'truck'): loads2005.TruckOnGirder {
  return { share: share[loaded], allowance: loads.truckAllowance };
}

export function uniformMoment(w: Quantity, x: Quantity | Formula, L: Quantity): Formula {
  return f`${w} * ${x} * (${L} - ${x}) / 2`;
}

/**
 * The largest moment between `from` and `x`, which is at most midspan. Each load takes its own
 * maximum and the maxima are added, although the truck's lies a little to one side.
 */
export function designMoment(s: Sheet, actions: Actions, x: Quantity, from: Quantity = x): DesignEffect {
  const { L, beam, share, wTD, P, couple } = actions;
  const step = (name: LoadName): ReturnType<Sheet['step']> => s.step(`M_${name}`, 'kNm', momentLabel[name]);
  const uniform = (name: LoadName, w: Quantity): Quantity => step(name)`${uniformMoment(w, x, L)}`;
  const whole = s.under(loads2005.provisions.truck).solved('M_truck', 'kNm', momentLabel.truck, {
    method: 'axle-train peak moment',
    description: label.truckMethod,
    inputs: [...new Set([L, from, x])],
    value: peakMoment(beam, truck, 0, [valueIn(from, 'm'), valueIn(x, 'm')]).value,
    scale: 1000,
    see: 'moment',
  });
  const effects = {
    ...uniformEffects(actions, uniform),
    TD: step('TD')`${uniformMoment(wTD, x, L)} + ${P} * ${x} * (${L} - ${x}) / ${L}`,
    TT: loads2005.truckEffect(s, 'M_TT', whole, truckOn(actions)),
    TB: step('TB')`${couple} * (${L} - ${x}) / ${L}`,
    TP: share.wTP && uniform('TP', share.wTP),
  };
  return { effects, truck: whole, ultimate: loads2005.ultimate(s, 'M', label.Mu, effects, actions.loads.combination) };
}

/** The largest shear at `x` from a support. Traffic stands on the far side only, and so loads a shorter length. */
export function designShear(s: Sheet, actions: Actions, x: Quantity): DesignEffect {
  const { L, beam, share, P, couple } = actions;
  const step = (name: LoadName): ReturnType<Sheet['step']> => s.step(`V_${name}`, 'kN', shearLabel[name]);
  const farSide = f`(${L} - ${x})^2 / (2 * ${L})`;
  const whole = s.under(loads2005.provisions.truck).solved('V_truck', 'kN', shearLabel.truck, {
    method: 'axle-train shear',
    description: label.truckMethod,
    inputs: [L, x],
    value: truck.extremes(beam.shearLine({ span: 0, offset: valueIn(x, 'm') })).max.value,
    scale: 100,
    see: 'shear',
  });
  const effects = {
    ...uniformEffects(actions, (name, w) => step(name)`${w} * (${L} / 2 - ${x})`),
    TD: step(
      'TD',
    )`${loads2005.laneIntensity(s, f`${L} - ${x}`)} * ${share.laneWidth} * ${farSide} + ${P} * (${L} - ${x}) / ${L}`,
    TT: loads2005.truckEffect(s, 'V_TT', whole, truckOn(actions)),
    TB: step('TB')`${couple} / ${L}`,
    TP: share.wTP && step('TP')`${share.wTP} * ${farSide}`,
  };
  return { effects, truck: whole, ultimate: loads2005.ultimate(s, 'V', label.Vu, effects, actions.loads.combination) };
}

/** Self weight as one figure, as hand calculations give it. */
export function selfWeightMoment(s: Sheet, { steel, slab }: loads2005.Effects): Quantity {
  return s.step('M_MS', 'kNm', momentLabel.MS)`${steel} + ${slab}`;
}
