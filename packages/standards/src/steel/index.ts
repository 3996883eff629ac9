export { boltGroup, boltOf, boltSlip, boltsRequired, slipCoefficient, widthForBolts } from './bolts';
export type {
  Bearing as BoltBearing,
  Bolt,
  BoltGrade,
  BoltLimits,
  EdgeCut,
  FayingSurface,
  HoleType,
  Ply,
  Threads,
} from './bolts';
export type * from './code';
export { concreteModulus, elasticStressLimit, plasticCompositeMoment, slabForce, type Slab } from './composite';
export type { FatigueCategory, FatigueCurves } from './fatigue';
export { trialProportions } from './flexure';
export { blockOf, blockShear, netArea, plateShear, plateTension, tensionFracture, tensionYield } from './plates';
export type { Block, BlockPath, Steel } from './plates';
export { webAreaLimit } from './proportions';
export { stiffenerOutstand, stiffenerSecondMoment, weldStopLimit } from './stiffeners';
export { stiffenerBearing, stiffenerColumn, webCrippling, webYielding } from './support';
export { baseMetal, doubleFillet, filletStrength, shortestFillet } from './weld';
export { gussetFreeEdge, plateBuckling, whitmoreWidth } from './gusset';
export {
  beamColumn,
  eulerLoad,
  holeShare,
  memberFracture,
  memberShear,
  slendernessOf,
  swayAmplifier,
  systemBuckling,
  webYield,
} from './members';
export type { Bending, BucklingLengths, Compression, MemberEnd } from './members';
export {
  iShape,
  pipeShape,
  shapeLabel,
  type IPlates,
  type IShape,
  type Material,
  type PipeShape,
  type SteelShape,
} from './shapes';
