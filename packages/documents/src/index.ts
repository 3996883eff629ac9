export { checkExtent, exportAs, type Exported } from './export';
export * from './formats';
export * from './source';
