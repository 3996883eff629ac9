export * from './bonded-flexure';
export * from './concrete';
export * from './fatigue';
export * from './girder';
export * from './losses';
export * from './provisions';
export * from './railing';
