import { CONCRETE_THICKNESSES, free, growing, PLAN_LENGTHS } from '../sizing/stock';
import type { Freedom } from '../sizing/types';

// A foundation's slab belongs to whichever abutment, pier or column base stands on it, or else is typed under `base`.

export const slabPlan: Freedom[] = [
  'base.length',
  'base.width',
  'base.toe',
  'base.heel',
  'cap.length',
  'cap.width',
].map((path) => free(path, PLAN_LENGTHS));

/** The foundation's own element checks it, so that of the support cannot make it thinner. */
export const slabThickness: Freedom[] = ['base.edge', 'base.root', 'cap.thickness'].map((path) =>
  free(path, CONCRETE_THICKNESSES, { growsOnly: true }),
);

/** For an element that does not check all that needs the slab's present size. */
export const largerSlab = growing(...slabPlan);
