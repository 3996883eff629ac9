import { f, fill, literal, sum, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { loads2016 } from '@bentang/standards';
import { componentStep, merged, moved, type Action } from './actions';
import {
  laneActions,
  loadNames,
  PEDESTRIANS,
  permanentAction,
  simpleSpanLine,
  VEHICLES,
  windAction,
} from './bearing-line';
import type { BearingLine } from './bearing-line';
import { isPermanent } from './combinations';
import type { DeckInputs, TypedReactions } from './deck-inputs';

const label = {
  count: text('This superstructure has {count} supports.', 'Bangunan atas ini memiliki {count} tumpuan.'),
  light: text(
    'The whole superstructure cannot weigh less than it puts on this line.',
    'Berat seluruh bangunan atas tidak mungkin kurang dari beban pada baris ini.',
  ),
  braking: text('Height of the braking force above the bearings', 'Tinggi gaya rem di atas perletakan'),
  mass: text('Height of the deck’s mass above the bearings', 'Tinggi massa bangunan atas di atas perletakan'),
  permanent: text('Permanent load on the line', 'Beban tetap pada baris perletakan'),
  stiffness: text('Shear stiffness of the line', 'Kekakuan geser baris perletakan'),
  along: text('Weight that the line restrains along the bridge', 'Berat yang ditahan baris pada arah memanjang'),
  across: text('Weight that the line restrains across the bridge', 'Berat yang ditahan baris pada arah melintang'),
  both: text('Lane load on both spans (TD)', 'Beban lajur pada kedua bentang (TD)'),
  on: text('{load}, span {n}', '{load}, bentang {n}'),
};

const along = {
  TB: { id: 'TB', label: text('braking (TB)', 'gaya rem (TB)'), load: 'traffic', reverses: 'x' },
  EWx: { id: 'EWx', label: text('wind along the bridge (EWs)', 'angin memanjang (EWs)'), load: 'EWs', reverses: 'x' },
  EUn: { id: 'EUn', label: text('temperature (EUn)', 'temperatur (EUn)'), load: 'EUn', reverses: 'x' },
  BF: { id: 'BF', label: text('bearing friction (BF)', 'gesekan perletakan (BF)'), load: 'BF', reverses: 'x' },
} as const satisfies Record<string, Action>;

function typedLine(s: Sheet, given: TypedReactions): BearingLine {
  const { depth, weight } = given;
  s.require(f`${weight} >= ${given.MS} + ${given.MA}`, weight, label.light);
  const brakingHeight = s.step('z_TB', 'm', label.braking)`${depth} + 1.8[m]`;
  return {
    ...given,
    actions: [
      permanentAction(given.material.option, given.MS),
      permanentAction('MA', given.MA),
      ...laneActions(s, given.TD, given.carriageway),
      { id: 'TP', label: loadNames.TP, load: 'traffic', oneOf: PEDESTRIANS, P: given.TP },
      windAction(s, 'EWs', given.EWs, f`${depth} / 2`),
      windAction(s, 'EWL', given.EWL, f`${brakingHeight}`),
    ],
    brakingHeight,
    massHeight: s.step('z_m', 'm', label.mass)`0.75 * ${depth}`,
    bearings: given.count,
  };
}

function lineOf(s: Sheet, reactions: DeckInputs['reactions']): BearingLine {
  if (reactions.from === 'typed') return typedLine(s, reactions);
  const { superstructure, support } = reactions;
  const count = 'bearingLine' in superstructure ? superstructure.supports : 2;
  s.require(f`${support} <= ${literal(count)}`, support, fill(label.count, { count }));
  return 'bearingLine' in superstructure
    ? superstructure.bearingLine(s.given(support), support.base - 1)
    : simpleSpanLine(s, superstructure);
}

/** A line of bearings, with all that passes through it. */
export interface SeatedLine extends BearingLine {
  readonly permanent: Quantity;
  /** For an earthquake. Nothing is restrained along the bridge by bearings that slide. */
  readonly restrained: { readonly along?: Quantity; readonly across: Quantity };
  /** Of pads. Other bearings are rigid, or free. */
  readonly stiffness?: Quantity;
}

/** Every action but the earthquake, about the middle of the line. Temperature and friction are positive away from the span. */
export function seatedLine(sheet: Sheet, { reactions, bearings }: DeckInputs): SeatedLine {
  const line = lineOf(sheet, reactions);
  const s = sheet.given(bearings.choice);
  const weights = line.actions.flatMap(({ load, mayLack, P }) => (isPermanent(load) && !mayLack && P ? [P] : []));
  const permanent = s.step('P_G', 'kN', label.permanent)`${sum(weights)}`;
  const actions = [...line.actions];
  const push = (action: Action, force: Operand, height?: Quantity): void => {
    const Tx = componentStep(s, action, 'Tx')`${force}`;
    actions.push(moved(s, { ...action, Tx }, { height }));
  };

  const share = bearings.type === 'sliding' ? undefined : bearings.share;
  if (share) push(along.TB, f`${share} * ${line.braking}`, line.brakingHeight);
  if (share && line.windAlong) push(along.EWx, f`${share} * ${line.windAlong}`, line.massHeight);

  // A line that is held down slides, and restrains the deck, under its uplift.
  const pressed = permanent.base < 0 ? f`-${permanent}` : f`max(0, ${permanent})`;
  // A fixed line resists the friction of all the others.
  const sliding = bearings.type === 'fixed' ? f`max(0, ${line.weight} - ${permanent})` : pressed;
  const friction = loads2016.bearingFriction(s, bearings.friction, sliding);
  const pad = bearings.type === 'pads' ? { ...bearings.pad, stiffness: bearings.pad.Ks } : bearings;
  let stiffness: Quantity | undefined;
  if ('stiffness' in pad) {
    stiffness = s.step('K_x', 'kN/m', label.stiffness)`${line.bearings} * ${pad.stiffness}`;
    push(along.EUn, f`${stiffness} * ${line.movement} / 2`);
    push(along.BF, f`max(${friction}, ${stiffness} * ${pad.shrinkage})`);
  } else push(along.BF, friction);

  const restrained = {
    along: share && s.step('W_x', 'kN', label.along)`${share} * ${line.weight}`,
    across: s.step('W_y', 'kN', label.across)`${pressed}`,
  };
  return { ...line, actions: actions.map((action) => ({ ...action, ofDeck: true })), permanent, restrained, stiffness };
}

/** Two simple spans loaded together take the intensity of their whole length, and one knife edge. */
function laneOnBoth(s: Sheet, [first, second]: readonly Seat[]): Action[] {
  const [a, b] = [first?.line.road, second?.line.road];
  if (!first || !second || !a || !b) return [];
  const q = a.rules.laneIntensity(s, f`${a.deck.span} + ${b.deck.span}`);
  const uniform = (road: typeof a): Operand => f`${q} * ${road.loadedWidth} * ${road.deck.span} / 2`;
  const knife = (road: typeof a): Operand => f`(1 + ${road.laneAllowance}) * ${road.p} * ${road.loadedWidth}`;
  const P = s.step('P_both', 'kN', label.both)`${uniform(a)} + ${uniform(b)} + max(${knife(a)}, ${knife(b)})`;
  return laneActions(s, P, a.deck.carriageway).map((action) => {
    const both = {
      ...action,
      ofDeck: true,
      id: `${action.id},12`,
      label: fill(label.on, { load: action.label, n: '1 + 2' }),
    };
    // The knife edge stands over the pier, so only the uniform load is eccentric.
    const Mx = componentStep(
      s,
      both,
      'Mx',
    )`(${uniform(a)} * ${first.x} + ${uniform(b)} * ${second.x}) * ${action.P ?? P} / ${P}`;
    return { ...both, Mx };
  });
}

/** A line of bearings, `x` from the centre of its support. */
export interface Seat {
  readonly line: SeatedLine;
  readonly x: Operand;
}

/**
 * The actions of one or two lines about the centre of a support, at the level of the bearings. Either of two spans may
 * be loaded alone, and as they expand they push against each other.
 */
export function onSupport(s: Sheet, seats: readonly [Seat] | readonly [Seat, Seat]): Action[] {
  if (seats.length === 1) return seats[0].line.actions.map((action) => moved(s, action, { x: seats[0].x }));
  const together = laneOnBoth(s.scope('both'), seats);
  const placed = seats.flatMap(({ line, x }, i) =>
    line.actions.map((action): Action => {
      const own = s.scope(`span${i + 1}`);
      if (action.Tx && i === 1 && (action.load === 'EUn' || action.load === 'BF'))
        return { ...action, Tx: componentStep(own, action, 'Tx')`-${action.Tx}` };
      if (action.load !== 'traffic') return moved(own, action, { x });
      const name: Text = fill(label.on, { load: action.label, n: i + 1 });
      // One vehicle brakes on one span; vehicles on both spans have an action of their own where the code gives it.
      const isExclusive = together.length > 0 && (action.oneOf === VEHICLES || action.id === along.TB.id);
      const oneOf = isExclusive ? (action.oneOf ?? action.id) : action.oneOf && `${action.oneOf}${i}`;
      return moved(own, { ...action, id: `${action.id},${i + 1}`, label: name, oneOf }, { x });
    }),
  );
  return [...merged(s, placed), ...together];
}
