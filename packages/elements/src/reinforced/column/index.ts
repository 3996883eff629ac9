export type { ColumnCase, ColumnForces } from './cases';
export { checkColumnBars, checkConfinement } from './detailing';
export { columnDrawing, columnFields } from './drawing';
export { columnSection, columnShapes, hoops, ring, ties, type Axis, type ColumnInputs } from './inputs';
export { checkInteraction, checkSlenderness, type Bracing, type InteractionOptions } from './interaction';
export { columnProblems } from './layout';
export { describeColumn, type BeamColumn, type Column } from './section';
export { checkColumnShear, type Hinging } from './shear';
