import {
  BOLT_DISTANCES,
  BOLTS,
  BRIDGE_PLATES,
  FLANGE_WIDTHS,
  free,
  rising,
  steps,
  unranked,
  upTo,
} from '../sizing/stock';
import type { Freedom, Given, Sizing, StockValue } from '../sizing/types';

/** A325 is weaker above this diameter, in mm and MPa. */
const LARGE_A325 = { above: 24, fub: 725 };

function freeBolts(given: Given): Freedom[] {
  // A stated pretension belongs to the present bolt.
  if (given.number('slip.pretension') > 0) return [];
  const [d, dh, fub] = [given.number('bolts.d'), given.number('bolts.dh'), given.number('bolts.fub')];
  const weakens = given.word('bolts.grade') === 'A325' && d <= LARGE_A325.above;
  const clearance = (size: number): number => (size <= 24 ? 2 : 3);
  const follows = (value: StockValue): Record<string, number> => {
    const size = Number(value);
    return {
      'bolts.dh': size + clearance(size) + Math.max(0, dh - d - clearance(d)),
      'bolts.fub': weakens && size > LARGE_A325.above ? Math.min(fub, LARGE_A325.fub) : fub,
    };
  };
  return [free('bolts.d', unranked([...BOLTS.values]), { follows })];
}

export const sizing: Sizing = {
  variables: (given) => [
    ...freeBolts(given),
    free('layout.lines', upTo(16, 2, 2)),
    free('layout.rows', upTo(40, 2)),
    ...['pitch', 'end', 'spacing'].map((name) => free(`layout.${name}`, BOLT_DISTANCES)),
    free('layout.gauge', unranked(steps(60, 300, 10), steps(325, 900, 25))),
    free('plate.thickness', BRIDGE_PLATES),
    // A gusset is shared with the other members at its node.
    free('plate.width', FLANGE_WIDTHS, { growsOnly: given.word('plate.type') === 'gusset' }),
    free('plate.inner', rising(0, ...BRIDGE_PLATES.values)),
  ],
  detailing: /\.holes$/,
  mayLapse: /^plates\.inner-|^bolts\.long-joint$/,
};
