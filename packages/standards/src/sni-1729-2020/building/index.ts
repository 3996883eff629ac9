export * from './base';
export * from './beams';
export * from './columns';
export * from './deck';
export * from './joints';
export * from './provisions';
