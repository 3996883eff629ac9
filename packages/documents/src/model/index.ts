export { assemble, extentOf, extentOfAll, type Model, type Omission, type Piece } from './assemble';
export type { Described } from './bridges';
export { conditionFinder, type Condition } from './condition';
export { cornersOf, ringsOf, volumeOf } from './geometry';
