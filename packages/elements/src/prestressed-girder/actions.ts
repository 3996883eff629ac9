import { f, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2005, truckMoment, truckShear, uniformMoment } from '@bentang/standards';
import type { Combined, DeckEffects, Permanent } from '@bentang/standards';
import { momentLabel, shearLabel, type LoadName } from '../effect-labels';
import type { GirderShare, RoadLoads } from '../road-loads';
import type { GirderInputs } from './inputs';

const label = {
  Mdeck: text('Moment from the slab, panels and diaphragms', 'Momen akibat pelat, pelat dek, dan diafragma'),
  Mnc: text('Moment on the girder alone', 'Momen pada gelagar saja'),
  Msdl: text('Permanent moment on the composite section', 'Momen tetap pada penampang komposit'),
  utilities: text('Moment, utilities within MA', 'Momen, utilitas dalam MA'),
  MI: text('Transient moment, for compression', 'Momen transien, untuk tekan'),
  MIII: text('Transient moment, for tension', 'Momen transien, untuk tarik'),
  Mu: text('Design moment', 'Momen terfaktor'),
  Vd: text('Shear from permanent load', 'Geser akibat beban tetap'),
  Vu: text('Design shear', 'Geser terfaktor'),
};

/** The unfactored loads on one girder. */
export interface LineLoads extends Readonly<Record<'wGirder' | 'wDiaphragms' | 'wTD' | 'P' | 'shearP', Quantity>> {
  readonly inputs: GirderInputs;
  readonly loads: RoadLoads;
  readonly share: GirderShare;
  readonly wPanels?: Quantity;
  readonly couple?: Quantity;
  readonly wEQ?: Quantity;
}

interface Stages extends Pick<DeckEffects, 'permanent' | 'EWL' | 'EQ'> {
  readonly deck: Permanent;
  readonly composite: Permanent;
}

function uniformEffects(
  { inputs, loads, share, wPanels, wDiaphragms, wEQ }: LineLoads,
  girder: Quantity,
  effect: (name: LoadName, w: Quantity) => Quantity,
): Stages {
  const deck: Permanent = [
    ...(wPanels ? [['precast', effect('pan', wPanels)] as const] : []),
    [inputs.diaphragms.construction.option, effect('dia', wDiaphragms)],
    [loads.deck.slab.construction.option, effect('slab', share.wSlab)],
  ];
  const composite: Permanent = [
    ...(share.wBarrier ? [['cast-in-place', effect('barrier', share.wBarrier)] as const] : []),
    ['MA', effect('MA', share.wMA)],
  ];
  return {
    deck,
    composite,
    permanent: [['precast', girder], ...deck, ...composite],
    EWL: loads.wEW && effect('EW', loads.wEW),
    EQ: wEQ && effect('EQ', wEQ),
  };
}

const total = (loads: Permanent): Operand => sum(loads.map(([, effect]) => effect));

export interface Moments extends Readonly<
  Record<'TD' | 'TT' | 'truck' | 'Mdeck' | 'Mnc' | 'Msdl' | 'MI' | 'MIII', Quantity>
> {
  readonly ultimate: Combined;
}

/** The greatest moments at `x` from the nearer support. */
export function momentsAt(s: Sheet, line: LineLoads, x: Quantity, Mg: Quantity): Moments {
  const { loads, share, wTD, P, couple } = line;
  const {
    rules,
    deck: { span: L },
  } = loads;
  const step = (name: LoadName): ReturnType<Sheet['step']> => s.step(`M_${name}`, 'kNm', momentLabel[name]);
  const uniform = (name: LoadName, w: Quantity): Quantity => step(name)`${uniformMoment(w, x, L)}`;
  const { deck, composite, permanent, EWL, EQ } = uniformEffects(line, Mg, uniform);
  const truck = step('truck')`${truckMoment(L, x)}`;
  const effects = {
    permanent,
    EWL,
    EQ,
    TD: step('TD')`${uniformMoment(wTD, x, L)} + ${P} * ${x} * (${L} - ${x}) / ${L}`,
    TT: loads2005.truckEffect(s, 'M_TT', truck, {
      share: share.truck,
      allowance: loads.truckAllowance,
      provision: rules.provisions.truck,
    }),
    TB: couple && step('TB')`${couple} * (${L} - ${x}) / ${L}`,
    TP: share.wTP && uniform('TP', share.wTP),
  };
  const Mdeck = s.step('M_deck', 'kNm', label.Mdeck)`${total(deck)}`;
  const service = s.under(rules.provisions.combinations);
  const utilities =
    share.wUtilities && s.step('M_ut', 'kNm', label.utilities)`${uniformMoment(share.wUtilities, x, L)}`;
  const sustained = utilities
    ? f`${total(composite)} + ${rules.serviceTransient(s, 'general', { utilities })}`
    : total(composite);
  return {
    TD: effects.TD,
    TT: effects.TT,
    truck,
    Mdeck,
    Mnc: s.step('M_nc', 'kNm', label.Mnc)`${Mg} + ${Mdeck}`,
    Msdl: s.step('M_sdl', 'kNm', label.Msdl)`${sustained}`,
    MI: service.step('M_I', 'kNm', label.MI)`${rules.serviceTransient(s, 'general', effects)}`,
    MIII: service.step('M_III', 'kNm', label.MIII)`${rules.serviceTransient(s, 'tension', effects)}`,
    ultimate: rules.ultimate(s, 'M', label.Mu, effects),
  };
}

export interface Shears {
  readonly effects: DeckEffects & Readonly<Record<'TD' | 'TT', Quantity>>;
  readonly Vd: Quantity;
  readonly ultimate: Combined;
}

/** The greatest shears at `x` from the nearer support. Traffic stands on the far side only, and so loads a shorter length. */
export function shearsAt(s: Sheet, line: LineLoads, x: Quantity): Shears {
  const {
    loads,
    share: { shear: share },
    shearP,
    couple,
  } = line;
  const {
    rules,
    deck: { span: L },
  } = loads;
  const step = (name: LoadName): ReturnType<Sheet['step']> => s.step(`V_${name}`, 'kN', shearLabel[name]);
  const uniform = (name: LoadName, w: Quantity): Quantity => step(name)`${w} * (${L} / 2 - ${x})`;
  const { permanent, EWL, EQ } = uniformEffects(line, uniform('g', line.wGirder), uniform);
  const farSide = f`(${L} - ${x})^2 / (2 * ${L})`;
  const truck = step('truck')`${truckShear(L, x)}`;
  const effects = {
    permanent,
    EWL,
    EQ,
    TD: step(
      'TD',
    )`${rules.laneIntensity(s, f`${L} - ${x}`)} * ${share.laneWidth} * ${farSide} + ${shearP} * (${L} - ${x}) / ${L}`,
    TT: loads2005.truckEffect(s, 'V_TT', truck, {
      share: share.truck,
      allowance: loads.truckAllowance,
      provision: rules.provisions.truck,
    }),
    TB: couple && step('TB')`${couple} / ${L}`,
    TP: share.wTP && step('TP')`${share.wTP} * ${farSide}`,
  };
  return {
    effects,
    Vd: s.step('V_d', 'kN', label.Vd)`${total(permanent)}`,
    ultimate: rules.ultimate(s, 'V', label.Vu, effects),
  };
}
