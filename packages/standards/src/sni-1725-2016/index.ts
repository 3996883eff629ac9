export * from './combinations';
export * from './earth-and-water';
export * from './environment';
export * from './factors';
export * from './provisions';
export * from './rules';
export * from './traffic';
