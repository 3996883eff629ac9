import { f, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { seismic } from '@bentang/standards';
import { componentStep, moved, type Action } from '../substructure/actions';
import type { Mass } from '../substructure/blocks';
import type { SeatedLine } from '../substructure/deck';
import { thrusts, type Fill } from '../substructure/earth';
import { earthActions } from '../substructure/wall';
import type { Inputs } from './inputs';
import { partNames, type Masses, type Shape } from './shape';

const label = {
  across: text('earthquake across the bridge', 'gempa melintang jembatan'),
  seat: text('Height of the seat above the section', 'Tinggi dudukan di atas penampang'),
  depth: text('Depth of the section below the road', 'Kedalaman penampang di bawah muka jalan'),
  W: text('Weight that moves with the ground', 'Berat yang bergerak bersama tanah'),
  Wz: text('Its moment about the section', 'Momennya terhadap penampang'),
};

export interface Abutment extends Shape {
  readonly given: Inputs;
  readonly line: SeatedLine;
  readonly fill: Fill;
  readonly masses: Masses;
}

/** A level through the abutment, and the x that moments are taken about. Both are zero for the base. */
export interface Level {
  readonly x?: Operand;
  readonly z?: Quantity;
  /** All that stands above it and moves with the ground. */
  readonly moving: readonly Mass[];
}

/** The deck, the walls' weight, earth pressure and the earthquake, with no reduction by R. */
export function actionsAbove(
  s: Sheet,
  { given, line, fill, masses, bearing }: Abutment,
  { x, z, moving }: Level,
): Action[] {
  const { levels, base, earthquake } = given;
  const height = z ? s.step('z_s', 'm', label.seat)`${levels.seat} - ${z}` : levels.seat;
  const depth = z ? s.step('h', 'm', label.depth)`${levels.road} - ${z}` : levels.road;
  const deck = line.actions.map((action) => moved(s, action, { x: x ? f`${bearing} - ${x}` : bearing, height }));
  const weight = (id: string, name: Action['label'], { W, Wx }: Mass): Action => {
    const action = { id, label: name, load: 'cast-in-place', P: W } as const;
    return { ...action, Mx: x ? componentStep(s, action, 'Mx')`${Wx} - ${W} * ${x}` : Wx };
  };
  // The wings stand on the heel, so their weight does not hold the breast wall back.
  const wings = masses.wings && !z ? [weight('MSw', partNames.wings, masses.wings)] : [];
  const walls = [weight('MSa', partNames.body, masses.body), ...wings];

  const quake = s.under(seismic.provisions.force);
  const kh = fill.earthquake?.kh ?? earthquake.As;
  const W = quake.step('W_EQ', 'kN', label.W)`${sum(moving.map((each) => each.W))}`;
  const moments = sum(moving.map((each) => each.Wz));
  const Wz = quake.step('Sigma Wz', 'kNm', label.Wz)`${z ? f`${moments} - ${W} * ${z}` : moments}`;
  const inertia = (restrained: Quantity | undefined, arm: Operand): Record<'T' | 'M', Operand> =>
    restrained
      ? {
          T: f`${kh} * ${W} + ${earthquake.Csm} * ${restrained}`,
          M: f`${kh} * ${Wz} + ${earthquake.Csm} * ${restrained} * ${arm}`,
        }
      : { T: f`${kh} * ${W}`, M: f`${kh} * ${Wz}` };
  const across = { id: 'EQY', label: label.across, load: 'EQY', reverses: 'y' } as const;
  const { T, M } = inertia(line.restrained.across, f`${height} + ${line.massHeight}`);
  return [
    ...deck,
    ...walls,
    ...earthActions(s, thrusts(s, fill, depth, base.width), inertia(line.restrained.along, height)),
    { ...across, Ty: componentStep(quake, across, 'Ty')`${T}`, My: componentStep(quake, across, 'My')`${M}` },
  ];
}
