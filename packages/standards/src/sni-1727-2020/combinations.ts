import { f, fill, text } from '@bentang/sheet';
import type { Case, Formula, Operand, Provision, Quantity, Sheet, Text } from '@bentang/sheet';
import { provisions as seismic } from '../sni-1726-2019/provisions';
import { provisions } from './provisions';

/** `Dw` is the dead load on the bare steel, and `Lc` the live load while the concrete is placed. */
export const GRAVITY_LOADS = ['D', 'L', 'Lr', 'Dw', 'Lc'] as const;
/** Each may act either way. `N` is the notional load, and `F` the share of the earthquake on the frames alone. */
export const LATERAL_LOADS = ['N', 'Wx', 'Wy', 'Ex', 'Ey', 'Fx', 'Fy'] as const;
export type GravityLoad = (typeof GRAVITY_LOADS)[number];
export type LateralLoad = (typeof LATERAL_LOADS)[number];
export type Load = GravityLoad | LateralLoad;

export interface Combination extends Case {
  readonly provision: Provision;
  readonly hasEarthquake: boolean;
  readonly factors: Partial<Readonly<Record<Load, Operand>>>;
}

export type Axis = 'x' | 'y';
export const AXES: readonly Axis[] = ['x', 'y'];

const label = {
  alone: text('{name}, frames alone', '{name}, rangka saja'),
  governing: text('Factored load', 'Beban terfaktor'),
};

const named = (name: string): Text => text(name, name.replaceAll('.', ','));

function plain(provision: Provision, name: string, factors: Combination['factors']): Combination {
  return { label: named(name), provision, hasEarthquake: false, factors };
}

const [ONE, DEAD, LIVE] = [f`1`, f`1.2`, f`1.6`];
const { strength, service } = provisions;

export const gravityCombinations: readonly Combination[] = [
  plain(strength, '1.4D', { D: f`1.4`, N: ONE }),
  plain(strength, '1.2D + 1.6L + 0.5Lr', { D: DEAD, L: LIVE, Lr: f`0.5`, N: ONE }),
  plain(strength, '1.2D + 1.6Lr + L', { D: DEAD, L: ONE, Lr: LIVE, N: ONE }),
];

export const wetCombinations: readonly Combination[] = [
  plain(strength, '1.4D', { Dw: f`1.4` }),
  plain(strength, '1.2D + 1.6Lc', { Dw: DEAD, Lc: LIVE }),
];

export const windCombinations: readonly Combination[] = AXES.flatMap((axis) => {
  const W = `W${axis}` as const;
  return [
    plain(strength, `1.2D + 1.6Lr + 0.5${W}`, { D: DEAD, Lr: LIVE, [W]: f`0.5` }),
    plain(strength, `1.2D + ${W} + L + 0.5Lr`, { D: DEAD, L: ONE, Lr: f`0.5`, [W]: ONE }),
    plain(strength, `0.9D + ${W}`, { D: f`0.9`, [W]: ONE }),
  ];
});

/** `horizontal` is ρ, or the overstrength factor, for the earthquake along each axis. */
export interface Shaking {
  readonly SDS: Quantity;
  readonly horizontal: Readonly<Record<Axis, Quantity>>;
}

/** All of the earthquake along one axis, with 30% of that along the other. */
function both({ horizontal }: Shaking, axis: Axis, load: 'E' | 'F', times?: Formula): Combination['factors'] {
  const other = axis === 'x' ? 'y' : 'x';
  const scaled = (factor: Operand): Operand => (times ? f`${times} * ${factor}` : factor);
  return { [load + axis]: scaled(horizontal[axis]), [load + other]: scaled(f`0.3 * ${horizontal[other]}`) };
}

export function seismicCombinations(shaking: Shaking, kind: 'design' | 'overstrength' | 'frames-alone'): Combination[] {
  const { SDS } = shaking;
  return AXES.flatMap((axis) => {
    const lateral = both(shaking, axis, kind === 'frames-alone' ? 'F' : 'E');
    const E = `${kind === 'overstrength' ? 'Ω0·' : ''}E${axis}`;
    const row = (name: string, factors: Combination['factors']): Combination => ({
      label: kind === 'frames-alone' ? fill(label.alone, { name: named(name) }) : named(name),
      provision: seismic.combinations,
      hasEarthquake: true,
      factors: { ...factors, ...lateral },
    });
    return [
      row(`1.2D + Ev + L + ${E}`, { D: f`1.2 + 0.2 * ${SDS}`, L: ONE }),
      row(`0.9D − Ev + ${E}`, { D: f`0.9 - 0.2 * ${SDS}` }),
    ];
  });
}

/** For allowable loads on foundations. */
export function serviceCombinations(shaking: Shaking): Combination[] {
  const { SDS } = shaking;
  const most = f`0.75`;
  const shaken = (name: string, factors: Combination['factors']): Combination => ({
    ...plain(service, name, factors),
    hasEarthquake: true,
  });
  return [
    plain(service, 'D + L', { D: ONE, L: ONE }),
    plain(service, 'D + Lr', { D: ONE, Lr: ONE }),
    plain(service, 'D + 0.75L + 0.75Lr', { D: ONE, L: most, Lr: most }),
    ...AXES.flatMap((axis) => {
      const W = `W${axis}` as const;
      return [
        plain(service, `D + 0.6${W}`, { D: ONE, [W]: f`0.6` }),
        plain(service, `D + 0.75L + 0.45${W} + 0.75Lr`, { D: ONE, L: most, Lr: most, [W]: f`0.45` }),
        plain(service, `0.6D + 0.6${W}`, { D: f`0.6`, [W]: f`0.6` }),
        shaken(`D + 0.7Ev + 0.7E${axis}`, { D: f`1 + 0.14 * ${SDS}`, ...both(shaking, axis, 'E', f`0.7`) }),
        shaken(`D + 0.525Ev + 0.75L + 0.525E${axis}`, {
          D: f`1 + 0.105 * ${SDS}`,
          L: most,
          ...both(shaking, axis, 'E', f`0.525`),
        }),
        shaken(`0.6D − 0.7Ev + 0.7E${axis}`, { D: f`0.6 - 0.14 * ${SDS}`, ...both(shaking, axis, 'E', f`0.7`) }),
      ];
    }),
  ];
}

/** For a member that carries dead load and one kind of live load. */
export function factoredLoad(
  s: Sheet,
  symbol: string,
  unit: string,
  D: Operand,
  L: Operand,
  title = label.governing,
): Quantity {
  return s.under(strength).step(symbol, unit, title)`max(1.4 * ${D}, 1.2 * ${D} + 1.6 * ${L})`;
}
