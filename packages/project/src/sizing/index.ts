export type { Estimator } from './costs';
export { LEAST_TARGET, SIZING_SECONDS, type FreeRange, type SizingOrder } from './order';
export type { CheckChange, LinkedChange, Proposal, ProposedChange, ProposedCheck, QuantityChange } from './proposal';
export { sizeElement } from './size';
export type { SizingHost } from './stages';
export { withSettings } from './settings';
export { variablesOf, type Variable } from './variables';
