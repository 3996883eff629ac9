export * from './axial';
export * from './group';
export * from './lateral';
export * from './liquefaction';
export * from './provisions';
export * from './soil';
export * from './stability';
