export * from './combinations';
export * from './environment';
export * from './provisions';
export * from './traffic';
export * from './rules';
export * from './water';
