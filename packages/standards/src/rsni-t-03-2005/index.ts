export * from './girder';
export * from './provisions';
export * from './studs';
