import { f, fill, sum, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { loads2016 } from '@bentang/standards';

// x runs along the bridge and y across it. P is positive down. Mx is the moment that x forces cause, and P at a
// positive x; My likewise.

export const COMPONENTS = ['P', 'Tx', 'Ty', 'Mx', 'My'] as const;
export type Component = (typeof COMPONENTS)[number];
export type Forces = Partial<Readonly<Record<Component, Quantity>>>;

/** What sets an action's factors. `uplift` is the wind's, which only two combinations have. */
export type Load = loads2016.PermanentLoad | Exclude<loads2016.OtherLoad, 'EQ'> | 'traffic' | 'uplift' | 'EQX' | 'EQY';

/** A side of a base: `front` is towards positive x. */
export type Side = 'front' | 'back';

/** One unfactored load, as coincident forces about one point. */
export interface Action extends Forces {
  /** The subscript of its symbols: letters, digits and commas. */
  readonly id: string;
  readonly label: Text;
  readonly load: Load;
  /** The directions in which its force and moment can reverse, each by itself. */
  readonly reverses?: 'x' | 'y' | 'xy';
  /** Of the actions that share this name, at most one acts. */
  readonly oneOf?: string;
  /** A permanent load that may be absent, such as a surcharge or buoyancy. */
  readonly mayLack?: boolean;
  /** It comes from the superstructure. */
  readonly ofDeck?: boolean;
  /** Where it bears on the base slab itself: the mean downward pressure on each side of the stem. */
  readonly rests?: Partial<Readonly<Record<Side, Quantity>>>;
}

export const components: Readonly<Record<Component, { symbol: string; unit: string; label: Text }>> = {
  P: { symbol: 'P', unit: 'kN', label: text('Vertical force', 'Gaya vertikal') },
  Tx: { symbol: 'T_x', unit: 'kN', label: text('Force along x', 'Gaya arah x') },
  Ty: { symbol: 'T_y', unit: 'kN', label: text('Force along y', 'Gaya arah y') },
  Mx: { symbol: 'M_x', unit: 'kNm', label: text('Moment along x', 'Momen arah x') },
  My: { symbol: 'M_y', unit: 'kNm', label: text('Moment along y', 'Momen arah y') },
};

type Named = Pick<Action, 'id' | 'label'>;
const OF = text('{component}: {load}');

/** The step of one component of an action, such as `M_x,TA`. */
export function componentStep(s: Sheet, { id, label }: Named, component: Component): ReturnType<Sheet['step']> {
  const { symbol, unit, label: name } = components[component];
  return s.step(`${symbol}${component === 'P' ? '_' : ','}${id}`, unit, fill(OF, { component: name, load: label }));
}

/** Where a force acts, from the point that its moments are about. */
export type Place = Partial<Readonly<Record<'x' | 'y' | 'height', Operand>>>;

/** The same action about another point, from which its own point lies at `place`. */
export function moved(s: Sheet, action: Action, { x, y, height }: Place): Action {
  const moment = (component: 'Mx' | 'My', force?: Quantity, arm?: Operand): Quantity | undefined => {
    const own = action[component];
    const terms = [
      ...(force && height ? [f`${force} * ${height}`] : []),
      ...(action.P && arm ? [f`${action.P} * ${arm}`] : []),
    ];
    return terms.length > 0 ? componentStep(s, action, component)`${sum(own ? [own, ...terms] : terms)}` : own;
  };
  return { ...action, Mx: moment('Mx', action.Tx, x), My: moment('My', action.Ty, y) };
}

/** Actions with the same id become one, so that a load keeps one factor and one direction over all its parts. */
export function merged(s: Sheet, actions: readonly Action[]): Action[] {
  return actions
    .filter(({ id }, i) => actions.findIndex((other) => other.id === id) === i)
    .map((first) => {
      const parts = actions.filter(({ id }) => id === first.id);
      const totals = COMPONENTS.map((component): [Component, Quantity | undefined] => {
        const terms = parts.flatMap((part) => part[component] ?? []);
        return [component, terms.length > 1 ? componentStep(s, first, component)`${sum(terms)}` : terms[0]];
      });
      return { ...first, ...Object.fromEntries(totals) };
    });
}
