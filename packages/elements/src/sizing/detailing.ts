import type { Sizing } from './types';

/** Least and greatest sizes, spacings and amounts, as the ids of checks name them. */
const SHARED =
  /(^|[.-])(least|greatest|minimum|proportions|layout|limits|slenderness)([.-]|$)|[.-](spacing|pitch|gauge|edge|cover|fit|height|diameter|ductility|secondary|shrinkage)$/;

/** Such a rule is met by its very limit, so a target below 1 is not asked of it. */
export const isDetailing = (checkId: string, sizing: Sizing | undefined): boolean =>
  SHARED.test(checkId) || (sizing?.detailing?.test(checkId) ?? false);
