import type { Sizing } from '../sizing/types';

/** Its beams are sized through the elements that detail them, and each design tried is a whole analysis. */
export const sizing: Sizing = { trials: () => 25 };
