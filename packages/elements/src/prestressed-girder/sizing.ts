import { BARS, CONCRETES, falling, free, LINK_BARS, reserve, rising, steps, unranked, upTo } from '../sizing/stock';
import type { Freedom, Given, Sizing, StockValue } from '../sizing/types';

const SPACINGS = falling(steps(75, 300, 25), steps(350, 600, 50));

/** At the same age, the concrete has the same share of its strength. */
function strongerBy(given: Given): Freedom {
  const share = given.number('concrete.fci') / given.number('concrete.fc');
  const follows = (fc: StockValue): Record<string, number> => ({ 'concrete.fci': Math.round(share * Number(fc)) });
  return free('concrete.fc', CONCRETES, { growsOnly: true, follows });
}

export const sizing: Sizing = {
  variables: (given) => [
    strongerBy(given),
    ...given
      .rows('tendons')
      .map((row) => free(`${row}.strands`, upTo(Math.max(22, given.number(`${row}.strands`) + 3), 3))),
    free('bars.layers.*.count', upTo(20)),
    free('bars.layers.*.diameter', BARS),
    free('shear.stirrup', LINK_BARS),
    free('shear.connector', LINK_BARS),
    free('shear.connectorLegs', upTo(4)),
    free('shear.zones.*.stirrups', SPACINGS),
    free('shear.zones.*.connectors', SPACINGS),
    free('handling.liftPoint', unranked(steps(0.5, 6, 0.25))),
    ...reserve(
      free('section.name', unranked('H90', 'H125', 'H160', 'H170', 'H210-600', 'H210')),
      free('handling.liftRise', unranked(steps(0, 600, 100))),
      free('prestress.duct', rising(steps(50, 130, 5)), { growsOnly: true }),
      free('anchorage.tie', LINK_BARS),
      free('anchorage.spacing', SPACINGS),
      free('handling.truckPoint', unranked(steps(0.5, 6, 0.25))),
    ),
  ],
  trials: () => 60,
  detailing: /^tendon\.|effective-prestress$/,
};
