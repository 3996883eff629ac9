export { concreteModulus as elasticModulus } from '../steel/composite';
export * from './flexure';
export * from './prestressed';
export * from './provisions';
export * from './shear';
export * from './slab';
