export * from './fatigue';
export * from './girder';
export * from './provisions';
