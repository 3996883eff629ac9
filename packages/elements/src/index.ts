export * from './fields';
export type { Dimension, Drawing, Layer, Plot, Series, Shape } from './figures';
export { frame, type FrameOutputs, type FrameLoading } from './frame';
export { jsonSchemaOf, type JsonSchema } from './json-schema';
export { declarationOf, defineKind, type Calculated, type ElementKind, type KindDeclaration } from './kind';
export { kinds } from './kinds';
export type { Physical, Prices } from './physical';
export type * from './scene';
export { readInputs, type LinkResolver } from './read-inputs';
