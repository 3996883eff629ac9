import { free, rising, steps, upTo } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

const SIDES = rising(steps(150, 400, 25), steps(450, 1200, 50));

export const sizing: Sizing = {
  variables: () => [
    free('pad.length', SIDES),
    free('pad.width', SIDES),
    free('pad.layers', upTo(16)),
    free('pad.ti', rising(6, 8, 10, 12, 15, 18, 20)),
    free('plates.thickness', rising(3, 4, 5, 6, 8)),
  ],
  mayLapse: /^overturning\.uplift$/,
};
