export * from './anchors';
export * from './flexure';
export * from './provisions';
export * from './shear';
export * from './walls';
