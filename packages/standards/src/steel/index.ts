export type * from './code';
export { concreteModulus, elasticStressLimit, plasticCompositeMoment, slabForce, type Slab } from './composite';
export type { FatigueCategory, FatigueCurves } from './fatigue';
export { trialProportions } from './flexure';
export { webAreaLimit } from './proportions';
export { stiffenerOutstand, stiffenerSecondMoment, weldStopLimit } from './stiffeners';
export { stiffenerBearing, stiffenerColumn, webCrippling, webYielding } from './support';
export { doubleFillet } from './weld';
