export type { Combined, DeckEffects, DeckLoad, Permanent, Sense } from './effects';
export { factored, type LoadEdition, type LoadRules, type Roadway, type ServiceState } from './rules';
export * from './simple-span';
