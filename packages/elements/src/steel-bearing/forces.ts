import { f, fill, literal, sum, text, type Operand, type Sheet } from '@bentang/sheet';
import { loads2016, seismic } from '@bentang/standards';
import { rigidSeat, weightsOf, type Seat } from '../bearings/seat';
import { SUPPORTS } from '../bearings/uplift';
import { item } from '../continuous-girder/layout';
import { componentStep, type Action } from '../substructure/actions';
import { simpleSpanLine } from '../substructure/bearing-line';
import type { BearingInputs } from './inputs';

const label = {
  length: text('Length of the deck', 'Panjang bangunan atas'),
  permanent: text('Permanent load on the line', 'Beban tetap pada baris perletakan'),
  TB: text('braking (TB)', 'gaya rem (TB)'),
  EWx: text('wind along the bridge (EWs)', 'angin memanjang (EWs)'),
  BF: text('bearing friction (BF)', 'gesekan perletakan (BF)'),
  EQX: text('earthquake along the bridge', 'gempa memanjang'),
  EQY: text('earthquake across the bridge', 'gempa melintang'),
  restrained: text('Weight restrained', 'Berat yang ditahan'),
};

export function seatOf(s: Sheet, { superstructure, support }: BearingInputs): Seat {
  const count =
    'seats' in superstructure
      ? superstructure.seats.length
      : 'bearingLine' in superstructure
        ? superstructure.supports
        : 2;
  s.require(f`${support} <= ${literal(count)}`, support, fill(SUPPORTS, { count }));
  if ('seats' in superstructure) return item(superstructure.seats, support.base - 1);
  const line =
    'bearingLine' in superstructure
      ? superstructure.bearingLine(s.given(support), support.base - 1)
      : simpleSpanLine(s, superstructure);
  return rigidSeat(
    s,
    line,
    superstructure.loads,
    s.step('L_d', 'm', label.length)`${literal(count - 1)} * ${line.span}`,
  );
}

/** What the type of bearing and the site add to the superstructure's own actions. The pins take all that acts along the bridge. */
export function addedActions(sheet: Sheet, { device, plate, earthquake }: BearingInputs, seat: Seat): Action[] {
  const s = sheet.given(device.choice);
  const permanent = s.step('P_G', 'kN', label.permanent)`${sum(weightsOf(seat))}`;
  const along = (id: 'TB' | 'EWx' | 'BF' | 'EQX', load: Action['load'], force: Operand): Action => {
    const name = { id, label: label[id] };
    return { ...name, load, reverses: 'x', Tx: componentStep(s, name, 'Tx')`${force}` };
  };
  const isPin = device.type === 'pin';
  const actions = [
    along(
      'BF',
      'BF',
      loads2016.bearingFriction(
        s,
        plate.friction,
        isPin ? f`abs(${seat.weight} - ${permanent})` : f`abs(${permanent})`,
      ),
    ),
  ];
  if (isPin)
    actions.push(
      along('TB', 'traffic', seat.braking),
      ...(seat.windAlong ? [along('EWx', 'EWs', seat.windAlong)] : []),
    );
  if (!earthquake) return actions;

  // A connection is not let off by the ductility of what stands under it.
  const shaken = (axis: string, weight: Operand): Operand => {
    const own = s.scope(axis);
    const W = own.step('W', 'kN', label.restrained)`${weight}`;
    const isAtJoint = seat.continuous?.isEnd ?? true;
    const R = seismic.responseModification(
      own,
      isAtJoint ? 'abutment-connection' : 'pier-connection',
      earthquake.basis.combinations.importance,
    );
    return f`max(${seismic.earthquakeForce(own, { Csm: earthquake.Csm, R, Wt: W })}, ${seismic.leastConnectionForce(own, earthquake, W)})`;
  };
  const name = { id: 'EQY', label: label.EQY };
  const Ty = componentStep(
    s,
    name,
    'Ty',
  )`${shaken('y', f`max(abs(${permanent}), ${seat.weight} * ${seat.span} / (2 * ${seat.length}))`)}`;
  const across: Action = {
    ...name,
    load: 'EQY',
    reverses: 'y',
    Ty,
    My: componentStep(s, name, 'My')`${Ty} * ${seat.massHeight}`,
  };
  return [...actions, across, ...(isPin ? [along('EQX', 'EQX', shaken('x', seat.weight))] : [])];
}
